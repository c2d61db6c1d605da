//! How things look on this terminal: its abilities, the theme, and plain ASCII.

mod abilities;
pub(super) mod ascii;
mod theme;

pub(super) use abilities::{Abilities, ColourDepth};
pub(super) use theme::Theme;

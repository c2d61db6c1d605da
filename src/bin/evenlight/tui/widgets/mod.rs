//! Pieces that screens are drawn from.

pub(super) mod board;
pub(super) mod buttons;
pub(super) mod chart;
pub(super) mod fields;
pub(super) mod header;
pub(super) mod key_bar;
pub(super) mod logo;
pub(super) mod scoreboard;
mod showing;
pub(super) mod solid;
pub(super) mod stars;
pub(super) mod tabs;
pub(super) mod waiting;

pub(super) use key_bar::KeyHint;
pub(super) use showing::Showing;

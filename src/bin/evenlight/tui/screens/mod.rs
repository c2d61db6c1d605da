//! The screens, one file or folder each.

mod browser;
mod calendar;
mod code_entry;
mod copied;
mod editor;
mod entries;
mod explanation;
mod help;
mod loading;
mod menu;
mod new_puzzle;
mod play;
mod proof;
mod router;
mod settings;
mod share;
mod start;
mod summary;
mod walkthrough;

pub(super) use copied::Copied;
pub(crate) use editor::Draft;
pub(super) use help::Help;
#[cfg(test)]
pub(super) use play::Play;
pub(super) use router::open;
pub(crate) use start::Start;

//! The levels that can be played: where each comes from, and the lists that they stand in.

mod chapter;
#[cfg(test)]
mod chapter_tests;
mod daily;
mod fingerprint;
mod lessons;
mod level_list;
mod place;
mod real_path;
mod reasoning;
mod source;
#[cfg(test)]
mod tests;

pub(crate) use chapter::Chapter;
pub(crate) use daily::{Daily, rest_of_today, today};
pub(crate) use fingerprint::Fingerprint;
pub(crate) use lessons::{Idea, Lesson};
pub(crate) use level_list::{LevelList, ListName};
pub(crate) use place::Place;
pub(crate) use real_path::path_in_saves;
pub(crate) use reasoning::Reasoning;
pub(crate) use source::{OpenError, Opened, Source};

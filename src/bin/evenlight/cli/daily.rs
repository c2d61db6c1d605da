use super::Failure;
use crate::catalogue::{Source, today};
use crate::tui::{self, Start};

pub(super) fn run() -> Result<(), Failure> {
    Ok(tui::run(Start::Source(Source::Daily(today())))?)
}

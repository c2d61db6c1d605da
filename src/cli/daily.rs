use super::Failure;
use crate::store::{Source, today};
use crate::tui::{self, Start};

pub(super) fn run() -> Result<(), Failure> {
    Ok(tui::run(Start::Source(Source::Daily(today())))?)
}

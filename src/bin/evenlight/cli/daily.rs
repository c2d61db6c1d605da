use super::Failure;
use crate::tui::{self, Start};

pub(super) fn run() -> Result<(), Failure> {
    Ok(tui::run(Start::Today)?)
}

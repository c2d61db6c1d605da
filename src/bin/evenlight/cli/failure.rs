//! How a command fails, and how that is told.

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use evenlight::level::{LevelError, printable};

use crate::catalogue::OpenError;
use crate::tui::TerminalError;

#[derive(Debug, thiserror::Error)]
pub(super) enum Failure {
    #[error(transparent)]
    Level(#[from] LevelError),
    #[error(transparent)]
    Open(#[from] OpenError),
    #[error(transparent)]
    Terminal(#[from] TerminalError),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
    #[error("{0}")]
    Refused(String),
    /// Options that each parse, but do not go together.
    #[error("{0}")]
    Usage(String),
}

impl Failure {
    pub(super) fn about(place: impl Display, cause: impl Display) -> Self {
        Self::Refused(printable(&format!("{:.300}: {cause}", place.to_string())))
    }

    pub(super) fn report(&self) -> ExitCode {
        if matches!(self, Self::Output(error) if error.kind() == io::ErrorKind::BrokenPipe) {
            return ExitCode::SUCCESS;
        }
        remark(format_args!("error: {self}"));
        if matches!(self, Self::Usage(_)) { ExitCode::from(2) } else { ExitCode::FAILURE }
    }
}

/// Writes a line to standard error. Unlike `eprintln!`, it survives a closed one.
pub(super) fn remark(line: impl Display) {
    let _ = writeln!(io::stderr(), "{line}");
}

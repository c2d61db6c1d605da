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

    /// Output that nobody is left to read, as a pipe or the terminal has closed, is no failure.
    pub(super) fn report(&self) -> ExitCode {
        if let Self::Output(error) | Self::Terminal(TerminalError::Failed(error)) = self
            && (error.kind() == io::ErrorKind::BrokenPipe || is_hang_up(error))
        {
            return ExitCode::SUCCESS;
        }
        remark(format_args!("error: {self}"));
        if matches!(self, Self::Usage(_)) { ExitCode::from(2) } else { ExitCode::FAILURE }
    }
}

/// A closed terminal gives the same error as a failing disk, so this also asks where the output goes.
#[cfg(unix)]
fn is_hang_up(error: &io::Error) -> bool {
    use std::fs::File;
    use std::os::fd::AsFd;
    use std::os::unix::fs::FileTypeExt;

    use rustix::io::Errno;

    let output = io::stdout().as_fd().try_clone_to_owned().and_then(|it| File::from(it).metadata());
    matches!(Errno::from_io_error(error), Some(Errno::IO | Errno::NXIO))
        && output.is_ok_and(|output| output.file_type().is_char_device())
}

/// Windows ends a program when its console closes.
#[cfg(not(unix))]
fn is_hang_up(_: &io::Error) -> bool {
    false
}

/// Writes a line to standard error. Unlike `eprintln!`, it survives a closed one.
pub(super) fn remark(line: impl Display) {
    let _ = writeln!(io::stderr(), "{line}");
}

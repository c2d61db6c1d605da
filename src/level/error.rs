use std::fmt;

use super::text::excerpt;

/// Why a level could not be read: its source, the line if there is one, and the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct LevelError {
    origin: String,
    fault: Fault,
}

impl LevelError {
    /// The message without the name of the source.
    pub fn cause(&self) -> String {
        let Fault { line, cause } = &self.fault;
        line.map_or_else(|| cause.clone(), |line| format!("line {line}: {cause}"))
    }
}

impl fmt::Display for LevelError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.origin, self.cause())
    }
}

/// A [`LevelError`] that does not yet know which file it is about.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Fault {
    line: Option<usize>,
    cause: String,
}

impl Fault {
    pub(super) fn new(cause: impl fmt::Display) -> Self {
        Self { line: None, cause: excerpt(&cause.to_string(), 300) }
    }

    pub(super) fn at(line: usize, cause: impl fmt::Display) -> Self {
        Self { line: Some(line), ..Self::new(cause) }
    }

    pub(super) fn line(&self) -> Option<usize> {
        self.line
    }

    /// The same fault, for text that is part of a longer file.
    pub(super) fn moved(self, line_in_file: impl FnOnce(usize) -> usize) -> Self {
        Self { line: self.line.map(line_in_file), ..self }
    }

    pub(super) fn with_advice(self, advice: &str) -> Self {
        Self { cause: format!("{}; {advice}", self.cause), ..self }
    }

    pub(super) fn of(self, origin: &str) -> LevelError {
        LevelError { origin: excerpt(origin, 300), fault: self }
    }
}

//! Where a level came from, which is how saves know it again.

use std::path::{Path, PathBuf};

use evenlight::board::{Goal, ShapeError};
use evenlight::level::{BuiltIn, Level, LevelError, ParsedLevel, printable};
use evenlight::solver::Monitor;
use serde::{Deserialize, Serialize};

use super::real_path::real_path;
use super::{Daily, Fingerprint, ListName};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Source {
    BuiltIn(String),
    File(PathBuf),
    Daily(Daily),
    /// A level with no home: generated, shared or piped in.
    Code {
        code: String,
        name: String,
        description: String,
    },
}

#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum OpenError {
    #[error(transparent)]
    Level(#[from] LevelError),
    #[error(transparent)]
    Shape(#[from] ShapeError),
    #[error("there is no built-in level {}", printable(.0))]
    NoSuchLevel(String),
    #[error("generating the puzzle was cancelled")]
    Cancelled,
}

impl Source {
    /// A short name that needs no loading.
    pub(crate) fn label(&self) -> String {
        printable(&match self {
            Self::BuiltIn(id) => {
                let level = BuiltIn::find(id).and_then(|level| level.load().ok());
                level.map_or_else(|| id.clone(), |level| level.name().to_owned())
            }
            Self::File(path) => path.file_name().unwrap_or_default().to_string_lossy().into_owned(),
            Self::Daily(daily) => format!("Daily {}", daily.date()),
            Self::Code { name, .. } => name.clone(),
        })
    }

    pub(crate) fn open(&self) -> Result<Opened, OpenError> {
        self.open_unless_cancelled(&Monitor::default())
    }

    pub(crate) fn open_unless_cancelled(&self, monitor: &Monitor) -> Result<Opened, OpenError> {
        let build = |parsed: ParsedLevel| {
            parsed.build_unless_cancelled(monitor).ok_or(OpenError::Cancelled)
        };
        let level = match self {
            Self::BuiltIn(id) => {
                BuiltIn::find(id).ok_or_else(|| OpenError::NoSuchLevel(id.clone()))?.load()?
            }
            Self::File(path) => {
                let parsed = ParsedLevel::load(path)?;
                let notes = parsed.notes().to_vec();
                return Ok(Opened::file(path, build(parsed)?).with_notes(notes));
            }
            Self::Daily(daily) => daily.generate(monitor)?.with_name(&self.label()),
            Self::Code { code, name, description } => {
                let level = build(ParsedLevel::from_share_code(code)?)?;
                level.with_name(name).with_description(description)
            }
        };
        Ok(Opened::new(self.clone(), level))
    }
}

/// A level together with its source.
#[derive(Clone, Debug)]
pub(crate) struct Opened {
    source: Source,
    level: Level,
    fingerprint: Fingerprint,
    notes: Vec<String>,
    /// The list that it is being played in.
    list: Option<ListName>,
}

impl Opened {
    fn new(source: Source, level: Level) -> Self {
        Self {
            source,
            fingerprint: Fingerprint::of_puzzle(level.puzzle()),
            level,
            notes: Vec::new(),
            list: None,
        }
    }

    /// A level that will be known again by its share code.
    pub(crate) fn loose(level: Level) -> Self {
        let (name, description) = (level.name().to_owned(), level.description().to_owned());
        Self::new(Source::Code { code: level.share_code(), name, description }, level)
    }

    /// A path that a save cannot hold, or that cannot be read twice, makes the level loose.
    pub(crate) fn file(path: &Path, level: Level) -> Self {
        match real_path(path).ok().filter(|path| path.to_str().is_some() && path.is_file()) {
            Some(path) => Self::new(Source::File(path), level),
            None => Self::loose(level),
        }
    }

    /// Under another goal it is another puzzle, with saves and stars of its own.
    pub(crate) fn with_goal(self, goal: Option<Goal>) -> Self {
        match goal.filter(|&goal| goal != self.level.puzzle().goal()) {
            Some(goal) => Self::loose(self.level.with_goal(goal)).with_notes(self.notes),
            None => self,
        }
    }

    pub(crate) fn with_notes(self, notes: Vec<String>) -> Self {
        Self { notes, ..self }
    }

    pub(crate) fn within(self, list: Option<ListName>) -> Self {
        Self { list, ..self }
    }

    pub(crate) fn list(&self) -> Option<&ListName> {
        self.list.as_ref()
    }

    /// What the reader skipped, which the player must be told.
    pub(crate) fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Its name, short enough to keep in a save.
    pub(crate) fn title(&self) -> String {
        format!("{:.100}", self.level.name())
    }

    pub(crate) fn source(&self) -> &Source {
        &self.source
    }

    pub(crate) fn level(&self) -> &Level {
        &self.level
    }

    pub(crate) fn fingerprint(&self) -> Fingerprint {
        self.fingerprint
    }
}

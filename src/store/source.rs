//! Where a level came from, which is how saves know it again.

use std::fmt;
use std::path::{Path, PathBuf};

use crc::{CRC_64_XZ, Crc};
use evenlight::board::{Puzzle, ShapeError};
use evenlight::level::{BuiltIn, Level, LevelError, printable};
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::daily_recipe;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Source {
    BuiltIn(String),
    File(PathBuf),
    Daily(Date),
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
            Self::Daily(day) => format!("Daily {day}"),
            Self::Code { name, .. } => name.clone(),
        })
    }

    pub(crate) fn open(&self) -> Result<Opened, OpenError> {
        let level = match self {
            Self::BuiltIn(id) => {
                BuiltIn::find(id).ok_or_else(|| OpenError::NoSuchLevel(id.clone()))?.load()?
            }
            Self::File(path) => return Ok(Opened::file(path, Level::load(path)?)),
            Self::Daily(day) => daily_recipe(*day)?.generate().level.with_name(&self.label()),
            Self::Code { code, name, description } => {
                Level::from_share_code(code)?.with_name(name).with_description(description)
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
}

impl Opened {
    fn new(source: Source, level: Level) -> Self {
        Self { source, fingerprint: Fingerprint::of_puzzle(level.puzzle()), level }
    }

    /// A level that will be known again by its share code.
    pub(crate) fn loose(level: Level) -> Self {
        let (name, description) = (level.name().to_owned(), level.description().to_owned());
        Self::new(Source::Code { code: level.share_code(), name, description }, level)
    }

    /// A path that a save cannot hold, or that cannot be read twice, makes the level loose.
    pub(crate) fn file(path: &Path, level: Level) -> Self {
        match path.canonicalize().ok().filter(|path| path.to_str().is_some() && path.is_file()) {
            Some(path) => Self::new(Source::File(path), level),
            None => Self::loose(level),
        }
    }

    pub(crate) fn source(&self) -> &Source {
        &self.source
    }

    pub(crate) fn level(&self) -> &Level {
        &self.level
    }

    pub(super) fn fingerprint(&self) -> Fingerprint {
        self.fingerprint
    }

    /// Stars belong to a puzzle: editing a file loses them, and undoing the edit brings them back.
    pub(super) fn star_key(&self) -> StarKey {
        match &self.source {
            Source::BuiltIn(id) => StarKey::built_in(id),
            Source::File(path) => StarKey(format!("{} {}", self.fingerprint, path.display())),
            Source::Daily(_) | Source::Code { .. } => StarKey(self.fingerprint.to_string()),
        }
    }

    /// The name of its unfinished game's file.
    pub(super) fn game_key(&self) -> String {
        match &self.source {
            Source::BuiltIn(id) => id.replace('/', "-"),
            Source::File(path) => format!("file-{}", Fingerprint::of(&path.to_string_lossy())),
            Source::Daily(_) | Source::Code { .. } => format!("puzzle-{}", self.fingerprint),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) struct StarKey(String);

impl StarKey {
    pub(super) fn built_in(id: &str) -> Self {
        Self(id.to_owned())
    }
}

/// A checksum that is the same on every platform and in every release.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Fingerprint(u64);

impl Fingerprint {
    fn of(text: &str) -> Self {
        static CRC: Crc<u64> = Crc::<u64>::new(&CRC_64_XZ);
        // Tools that read JSON numbers as doubles keep 53 bits.
        Self(CRC.checksum(text.as_bytes()) >> 12)
    }

    fn of_puzzle(puzzle: &Puzzle) -> Self {
        Self::of(&format!(
            "{} {} {}\n{}",
            puzzle.shape(),
            puzzle.goal(),
            puzzle.jammed(),
            puzzle.board()
        ))
    }
}

impl fmt::Display for Fingerprint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:013x}", self.0)
    }
}

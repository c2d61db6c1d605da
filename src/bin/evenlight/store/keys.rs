//! The names under which a level's stars and its unfinished game are kept.

use std::ffi::OsStr;

use serde::{Deserialize, Serialize};

use crate::catalogue::{Fingerprint, Opened, Source, path_in_saves};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) struct StarKey(String);

impl StarKey {
    pub(super) fn built_in(id: &str) -> Self {
        Self(id.to_owned())
    }

    /// The key of a daily or loose level, from the name that `game_file` gave it.
    pub(super) fn of_game_file(name: &OsStr) -> Option<Self> {
        let key = name.to_str()?.strip_prefix("puzzle-")?.strip_suffix(".json")?;
        Some(Self(key.to_owned())).filter(Self::is_fingerprint)
    }

    pub(super) fn is_fingerprint(&self) -> bool {
        self.0.chars().all(|c| c.is_ascii_hexdigit())
    }

    /// Stars belong to a puzzle: editing a file loses them, and undoing the edit brings them back.
    pub(super) fn of(opened: &Opened) -> Self {
        match opened.source() {
            Source::BuiltIn(id) => Self::built_in(id),
            Source::File(path) => Self(format!("{} {}", opened.fingerprint(), path_in_saves(path))),
            Source::Daily(_) | Source::Code { .. } => Self(opened.fingerprint().to_string()),
        }
    }
}

/// The name of the file that holds the level's unfinished game.
pub(super) fn game_file(source: &Source, puzzle: Fingerprint) -> String {
    match source {
        Source::BuiltIn(id) => format!("{}.json", id.replace('/', "-")),
        Source::File(path) => format!("file-{}.json", Fingerprint::of(&path_in_saves(path))),
        Source::Daily(_) | Source::Code { .. } => format!("puzzle-{puzzle}.json"),
    }
}

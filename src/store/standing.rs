//! How far the player has come with a level.

use std::collections::HashSet;
use std::ffi::OsString;
use std::fs;

use evenlight::game::Stars;

use super::{Progress, Store, keys};
use crate::catalogue::Opened;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Standing {
    New,
    Begun,
    Solved,
}

/// The saves as they stood at one moment. Jobs and drawing can read it without touching the disk.
#[derive(Default)]
pub(crate) struct Standings {
    progress: Progress,
    game_files: HashSet<OsString>,
}

impl Standings {
    pub(crate) fn of(&self, opened: &Opened) -> Standing {
        if self.progress.stars(opened).is_some() {
            Standing::Solved
        } else if self.is_begun(opened) {
            Standing::Begun
        } else {
            Standing::New
        }
    }

    /// Whether it has an unfinished game.
    pub(crate) fn is_begun(&self, opened: &Opened) -> bool {
        self.game_files.contains(&OsString::from(keys::game_file(opened)))
    }

    pub(crate) fn stars(&self, opened: &Opened) -> Stars {
        self.progress.stars(opened).unwrap_or_default()
    }
}

impl Store {
    pub(crate) fn standings(&self) -> Standings {
        let games = self.folders.iter().filter_map(|folders| fs::read_dir(folders.games()).ok());
        let game_files = games.flatten().flatten().map(|file| file.file_name()).collect();
        Standings { progress: self.progress.clone(), game_files }
    }
}

//! Progress and settings on disk.
//!
//! Nothing here stops the game. Whatever goes wrong becomes a notice for the player, once.

mod atomic;
mod backup;
mod config;
mod days;
#[cfg(test)]
mod disk_tests;
mod encoding;
mod folders;
#[cfg(test)]
mod fuzz;
mod games;
mod keys;
mod lock;
mod owed;
#[cfg(test)]
mod owed_tests;
mod progress;
mod resume;
mod save_file;
mod standing;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};

use evenlight::level::printable;
use serde::de::DeserializeOwned;

pub(crate) use atomic::{Durability, write_atomically};
pub(crate) use backup::Backup;
pub(crate) use config::{Change, Characters, Config, KeyNames, Settings};
pub(crate) use days::Timing;
pub(crate) use folders::Folders;
use games::Seen;
use keys::StarKey;
use owed::{Owed, Write};
use progress::AboutLast;
pub(crate) use progress::{Progress, PuzzleChoice};
pub(crate) use resume::Bookmark;
use save_file::Reading;
pub(crate) use standing::{Standing, Standings, Tally};

use crate::catalogue::Opened;

pub(crate) struct Store {
    folders: Option<Folders>,
    progress: Progress,
    /// How many of each open game's clues are in its day's record already.
    clues_counted: BTreeMap<StarKey, usize>,
    games_seen: BTreeMap<StarKey, Seen>,
    /// Files that must not be written: a newer version's, or ones that could not be read.
    left_alone: HashSet<PathBuf>,
    notices: Vec<String>,
    owed: Vec<Owed>,
    /// The notice for each thing that could not be saved, since the last time that nothing was owed.
    failures_told: BTreeMap<&'static str, String>,
    failures_mended: Vec<String>,
}

impl Store {
    fn unread(folders: Option<Folders>) -> Self {
        Self {
            folders,
            progress: Progress::default(),
            clues_counted: BTreeMap::new(),
            games_seen: BTreeMap::new(),
            left_alone: HashSet::new(),
            notices: Vec::new(),
            owed: Vec::new(),
            failures_told: BTreeMap::new(),
            failures_mended: Vec::new(),
        }
    }

    pub(crate) fn open(folders: Option<Folders>) -> Self {
        let mut store = Self::unread(folders);
        match store.folders.as_ref().map(Folders::progress) {
            Some(path) => {
                let progress = store.read(&path).unwrap_or_default();
                store.progress = store.inherit(progress);
                store.tell_of_conflict_copies(&path);
            }
            None => store.tell("There is no home folder, so progress will not be saved."),
        }
        store
    }

    /// A sync tool that finds two versions of the file keeps one of them under a longer name, such as
    /// `progress (conflicted copy).json`. That copy may hold stars, so the player hears of it once.
    fn tell_of_conflict_copies(&mut self, progress: &Path) {
        let files = progress.parent().and_then(|folder| std::fs::read_dir(folder).ok());
        for file in files.into_iter().flatten().flatten() {
            let (path, name) = (file.path(), file.file_name().to_string_lossy().into_owned());
            let is_json = path.extension().is_some_and(|it| it == "json");
            let is_copy = name.starts_with("progress") && (is_json || name.contains("conflict"));
            if is_copy && path != progress && self.progress.copies_told.insert(name) {
                self.tell(&format!(
                    "A conflict copy of progress.json is not read, and may hold other stars: {}",
                    path.display()
                ));
                self.write_progress();
            }
        }
    }

    /// For a look at the saves from outside the game. A damaged file stays where it is.
    pub(crate) fn peek(folders: Option<Folders>) -> Progress {
        let store = Self::unread(folders);
        let progress = match store.folders.as_ref().map(|it| save_file::read(&it.progress())) {
            Some(Reading::Found(progress)) => progress,
            _ => Progress::default(),
        };
        store.inherit(progress)
    }

    pub(crate) fn folders(&self) -> Option<&Folders> {
        self.folders.as_ref()
    }

    pub(crate) fn progress(&self) -> &Progress {
        &self.progress
    }

    /// What the player has not been told yet.
    pub(crate) fn take_notices(&mut self) -> Vec<String> {
        std::mem::take(&mut self.notices)
    }

    /// Makes this the level that Continue starts from.
    pub(crate) fn remember(&mut self, opened: &Opened) {
        let is_known = self.progress.about_last() == Some(&AboutLast::of(opened));
        if !is_known || self.progress.last() != Some(opened.source()) {
            self.progress.set_last(opened);
            self.write_progress();
        }
    }

    /// Notes that the player knows of the Rooms chapter. True if that is news.
    pub(crate) fn introduce_rooms(&mut self) -> bool {
        let is_news = !std::mem::replace(&mut self.progress.knows_of_rooms, true);
        if is_news {
            self.write_progress();
        }
        is_news
    }

    pub(crate) fn puzzle_choice(&self) -> Option<&PuzzleChoice> {
        self.progress.new_puzzle.as_ref()
    }

    pub(crate) fn remember_choice(&mut self, choice: PuzzleChoice) {
        self.progress.new_puzzle = Some(choice);
        self.write_progress();
    }

    fn write_progress(&mut self) {
        if let Some(folders) = &self.folders {
            self.write(folders.progress(), Write::Progress);
        }
    }

    /// A newer version's progress file protects the games beside it too.
    fn may_write(&self, path: &Path) -> bool {
        let progress = self.folders.as_ref().map(Folders::progress);
        !self.left_alone.contains(path) && progress.is_some_and(|it| !self.left_alone.contains(&it))
    }

    fn read<T: DeserializeOwned>(&mut self, path: &Path) -> Option<T> {
        match save_file::read(path) {
            Reading::Found(value) => return Some(value),
            Reading::Missing => {}
            Reading::Damaged(cause) => self.set_aside(path, &cause),
            Reading::Newer => self.leave_alone(path, "is from a newer version of Evenlight"),
            Reading::Unreadable(error) => {
                self.leave_alone(path, &format!("cannot be read ({error})"));
            }
        }
        None
    }

    fn set_aside(&mut self, path: &Path, cause: &str) {
        match save_file::set_aside(path) {
            Ok(aside) => {
                self.tell(&format!(
                    "A damaged save ({cause}) was set aside as {}",
                    aside.display()
                ));
            }
            Err(error) => {
                self.leave_alone(path, &format!("is damaged and cannot be moved ({error})"));
            }
        }
    }

    fn leave_alone(&mut self, path: &Path, why: &str) {
        if self.may_write(path) {
            self.tell(&format!(
                "A save {why}. It is left alone, and this game is not saved: {}",
                path.display()
            ));
        }
        self.left_alone.insert(path.to_owned());
    }

    fn tell(&mut self, notice: &str) {
        self.notices.push(printable(notice));
    }
}

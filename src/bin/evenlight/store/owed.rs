//! Writes that are still to be made.
//!
//! Every write is first owed, and is struck off once it succeeds. So one that fails, say on a full
//! disk, is tried again until there is room. A later write to the same file takes its place.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use evenlight::level::printable;

use super::games::SavedGame;
use super::{Change, Config, Durability, Store, lock, save_file, write_atomically};

pub(super) enum Write {
    /// The store's progress, as it stands when the write is made.
    Progress,
    Game(Box<SavedGame>),
    /// Removes a game that is over.
    EndOfGame,
    /// The text of an editor's unsaved level.
    Backup(String),
    /// Changes to the config file, oldest first.
    Settings(Vec<Change>),
}

impl Write {
    /// What the player is told cannot be saved.
    fn subject(&self) -> &'static str {
        match self {
            Self::Progress | Self::Game(_) | Self::EndOfGame => "Progress",
            Self::Backup(_) => "The editor's spare copy",
            Self::Settings(_) => "Settings",
        }
    }
}

pub(super) struct Owed {
    pub(super) path: PathBuf,
    pub(super) write: Write,
    /// Why the last try failed, with the name of the file.
    failure: Option<String>,
    /// The file as it was when this write last had to wait.
    left_as: Option<FileState>,
}

#[derive(PartialEq)]
enum FileState {
    Missing,
    Written { at: Option<SystemTime>, length: u64 },
}

impl FileState {
    fn of(path: &Path) -> Self {
        let written =
            |file: fs::Metadata| Self::Written { at: file.modified().ok(), length: file.len() };
        fs::metadata(path).ok().filter(fs::Metadata::is_file).map_or(Self::Missing, written)
    }
}

impl Owed {
    fn kept_waiting(self) -> Self {
        Self { left_as: Some(FileState::of(&self.path)), ..self }
    }

    /// Whether another window has saved a later turn of this game while the write was waiting.
    fn is_overtaken(&self) -> bool {
        let is_game = matches!(self.write, Write::Game(_) | Write::EndOfGame);
        self.left_as.as_ref().filter(|_| is_game).is_some_and(|before| {
            let now = FileState::of(&self.path);
            now != FileState::Missing && now != *before
        })
    }
}

impl Store {
    /// Writes to a file now if it can, and otherwise as soon as it can.
    pub(super) fn write(&mut self, path: PathBuf, write: Write) {
        self.take_owed(&path);
        self.owed.push(Owed { path, write, failure: None, left_as: None });
        self.write_what_is_owed();
    }

    pub(super) fn take_owed(&mut self, path: &Path) -> Option<Write> {
        let place = self.owed.iter().position(|owed| owed.path == path)?;
        Some(self.owed.remove(place).write)
    }

    pub(crate) fn save_setting(&mut self, change: Change) {
        let Some(path) = self.folders.as_ref().map(super::Folders::config) else { return };
        // A broken file needs the player, and their mend must not be written over afterwards.
        if let Some(fault) = Config::at(&path).fault() {
            return self.tell(&format!("Settings are not saved: {fault}"));
        }
        let mut changes = match self.take_owed(&path) {
            Some(Write::Settings(earlier)) => earlier,
            _ => Vec::new(),
        };
        changes.push(change);
        self.write(path, Write::Settings(changes));
    }

    /// Tries every write that is owed. The player hears once that saving fails, and once that
    /// nothing is waiting.
    pub(crate) fn write_what_is_owed(&mut self) {
        let mut queue = std::mem::take(&mut self.owed);
        queue.retain(|owed| !owed.is_overtaken());
        queue.sort_by_key(|owed| !matches!(owed.write, Write::Progress));
        for mut owed in queue {
            // A won game stays on disk until its stars are there, so that a crash cannot lose both.
            let owes_stars = self.owed.iter().any(|it| matches!(it.write, Write::Progress));
            if owes_stars && matches!(owed.write, Write::EndOfGame) {
                self.owed.push(owed.kept_waiting());
            } else if let Err(cause) = self.try_to_write(&owed) {
                let subject = owed.write.subject();
                if !self.failures_told.contains_key(subject) {
                    let notice = printable(&format!("{subject} cannot be saved yet: {cause}"));
                    self.tell(&notice);
                    self.failures_told.insert(subject, notice);
                }
                owed.failure = Some(cause);
                self.owed.push(owed.kept_waiting());
            }
        }
        if self.owed.is_empty() {
            self.failures_mended.extend(std::mem::take(&mut self.failures_told).into_values());
        }
    }

    /// The notices of failure that are no longer true, as every write that was owed has been made.
    pub(crate) fn take_mended_failures(&mut self) -> Vec<String> {
        std::mem::take(&mut self.failures_mended)
    }

    /// Tries once more, and gives a sentence for each file that is then left unwritten.
    pub(crate) fn finish_writing(&mut self) -> Vec<String> {
        self.write_what_is_owed();
        let loss = |owed: &Owed| {
            let (subject, cause) = (owed.write.subject(), owed.failure.as_ref()?);
            Some(printable(&format!("{subject} could not be saved: {cause}")))
        };
        self.owed.iter().filter_map(loss).collect()
    }

    /// A file that must be left alone is owed nothing, so that counts as success.
    fn try_to_write(&mut self, Owed { path, write, .. }: &Owed) -> Result<(), String> {
        let outcome = match write {
            Write::Settings(changes) => {
                return Config::at(path).save(changes).map_err(|error| error.to_string());
            }
            Write::Backup(text) => write_atomically(path, text.as_bytes(), Durability::Cached),
            _ if !self.may_write(path) => Ok(()),
            Write::Progress => self.merge_and_write_progress(path),
            Write::Game(game) => save_file::write(path, game, Durability::Cached),
            Write::EndOfGame => remove_if_there(path),
        };
        outcome.map_err(|error| format!("{error}, writing {}", path.display()))
    }

    /// Merges with the file under a lock, so that games open at once keep each other's stars.
    fn merge_and_write_progress(&mut self, path: &Path) -> io::Result<()> {
        let _turn = self.folders.as_ref().map(|it| lock::lock(&it.lock())).transpose()?;
        if let Some(on_disk) = self.read(path) {
            self.progress.merge(self.inherit(on_disk));
        }
        if self.may_write(path) {
            save_file::write(path, &self.progress, Durability::Synced)?;
        }
        Ok(())
    }
}

fn remove_if_there(path: &Path) -> io::Result<()> {
    match fs::remove_file(path) {
        Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => {
            Ok(())
        }
        outcome => outcome,
    }
}

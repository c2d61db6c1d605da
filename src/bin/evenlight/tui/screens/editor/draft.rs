//! The level being edited: its undo history, and the file that it belongs to.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use evenlight::board::{Board, Goal, Puzzle, Shape, ShapeError};
use evenlight::level::{Level, LevelError, ParsedLevel, read_text};

use super::history::History;
use crate::store::{Durability, write_atomically};

#[derive(Debug, thiserror::Error)]
pub(super) enum SaveError {
    #[error("the file is unchanged, as the new text would not load ({})", .0.cause())]
    Unloadable(#[from] LevelError),
    #[error("the file is unchanged, as the new text would load as a different level")]
    Different,
    #[error(transparent)]
    Disk(#[from] io::Error),
}

pub(crate) struct Draft {
    level: Level,
    done: History,
    undone: History,
    /// The level as it was last opened or saved.
    clean: Level,
    path: Option<PathBuf>,
    /// The file's text at that time, whose comments a save keeps.
    text: Option<String>,
    /// What the reader skipped.
    pub(super) notes: Vec<String>,
}

impl Draft {
    pub(crate) fn copy_of(level: Level) -> Self {
        Self {
            clean: level.clone(),
            level,
            done: History::default(),
            undone: History::default(),
            path: None,
            text: None,
            notes: Vec::new(),
        }
    }

    /// A new level, for a file that does not exist yet.
    pub(crate) fn blank(path: Option<PathBuf>) -> Result<Self, ShapeError> {
        let puzzle = Puzzle::new(Board::from_fn(Shape::rectangle(4, 6)?, |_| true), Goal::Balance);
        let name = path
            .as_deref()
            .and_then(Path::file_stem)
            .map_or("Untitled".into(), |stem| stem.to_string_lossy());
        let draft = Self::copy_of(Level::new(&name, puzzle));
        Ok(Self { path, ..draft })
    }

    /// A bare grid opens too, but is never written over, since it cannot hold a name or a goal.
    pub(crate) fn open(path: &Path) -> Result<Self, LevelError> {
        let parsed = ParsedLevel::load(path)?;
        let (notes, level) = (parsed.notes().to_vec(), parsed.build());
        let text = text_of(path).filter(|text| level.to_toml_over(text).is_some());
        Ok(Self {
            path: text.is_some().then(|| path.to_owned()),
            text,
            notes,
            ..Self::copy_of(level)
        })
    }

    pub(crate) fn level(&self) -> &Level {
        &self.level
    }

    pub(super) fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    pub(super) fn is_changed(&self) -> bool {
        self.level != self.clean
    }

    pub(crate) fn set(&mut self, level: Level) {
        if level != self.level {
            self.done.push(&self.level);
            self.undone = History::default();
            self.level = level;
        }
    }

    pub(super) fn set_puzzle(&mut self, puzzle: Puzzle) {
        self.set(Level::new(self.level.name(), puzzle).with_description(self.level.description()));
    }

    pub(super) fn discard_changes(&mut self) {
        self.set(self.clean.clone());
    }

    pub(super) fn undo(&mut self) {
        if let Some(level) = self.done.pop() {
            self.undone.push(&self.level);
            self.restore(level);
        }
    }

    pub(super) fn redo(&mut self) {
        if let Some(level) = self.undone.pop() {
            self.done.push(&self.level);
            self.restore(level);
        }
    }

    /// The history does not keep a generated level's seed. The clean level still has it, so a
    /// return to that puzzle starts from the clean level, and then counts as unchanged.
    fn restore(&mut self, level: Level) {
        self.level = if level.puzzle() == self.clean.puzzle() {
            self.clean.clone().with_name(level.name()).with_description(level.description())
        } else {
            level
        };
    }

    fn is_own_file(&self, path: &Path) -> bool {
        self.path().is_some_and(|own| own.canonicalize().ok() == path.canonicalize().ok())
    }

    /// Whether saving there would replace something other than this draft's own file as it was read.
    pub(super) fn would_overwrite(&self, path: &Path) -> bool {
        let is_as_read = || self.text.is_some() && text_of(path) == self.text;
        path.exists() && !(self.is_own_file(path) && is_as_read())
    }

    /// Writes only text that reads back as this level. If the old file's text cannot take the
    /// edits, a save to another file leaves that text out, so that the work can always be kept.
    pub(super) fn save(&mut self, path: &Path) -> Result<(), SaveError> {
        let edited = self.text.as_ref().and_then(|old| self.level.to_toml_over(old));
        let text = match edited.map(|text| self.checked(text)) {
            Some(Ok(text)) => text,
            Some(Err(error)) if self.is_own_file(path) => return Err(error),
            _ => self.checked(self.level.to_toml())?,
        };
        write_atomically(path, text.as_bytes(), Durability::Synced)?;
        (self.clean, self.path, self.text) =
            (self.level.clone(), Some(path.to_owned()), Some(text));
        Ok(())
    }

    /// The text, if a file that held it would load as this level.
    fn checked(&self, text: String) -> Result<String, SaveError> {
        let read = Level::parse(&read_text(text.as_bytes(), "")?, "")?;
        let is_same = read.name() == self.level.name()
            && read.description() == self.level.description()
            && read.puzzle() == self.level.puzzle();
        if is_same { Ok(text) } else { Err(SaveError::Different) }
    }
}

fn text_of(path: &Path) -> Option<String> {
    read_text(File::open(path).ok().filter(|_| path.is_file())?, "").ok()
}

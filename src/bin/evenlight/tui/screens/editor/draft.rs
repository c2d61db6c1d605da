//! The level being edited: its undo history, and the file that it belongs to.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use evenlight::board::{Board, Goal, Puzzle, Shape, ShapeError};
use evenlight::level::{Level, LevelError, ParsedLevel, read_text};

use crate::store::{Durability, write_atomically};

/// The undo history holds whole boards, up to about this many lights in all.
const UNDO_LIGHTS: usize = 1 << 26;

pub(crate) struct Draft {
    level: Level,
    done: Vec<Level>,
    undone: Vec<Level>,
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
            done: Vec::new(),
            undone: Vec::new(),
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

    /// A bare grid opens too, but is never written over: it has no room for a name or a goal.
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
            self.done.push(std::mem::replace(&mut self.level, level));
            self.undone.clear();
            let most = UNDO_LIGHTS / self.level.puzzle().shape().lights();
            self.done.drain(..self.done.len().saturating_sub(most));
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
            self.undone.push(std::mem::replace(&mut self.level, level));
        }
    }

    pub(super) fn redo(&mut self) {
        if let Some(level) = self.undone.pop() {
            self.done.push(std::mem::replace(&mut self.level, level));
        }
    }

    /// Whether saving there would replace something other than this draft's own file as it was read.
    pub(super) fn would_overwrite(&self, path: &Path) -> bool {
        let is_own = self
            .path
            .as_deref()
            .is_some_and(|own| own.canonicalize().ok() == path.canonicalize().ok());
        path.exists() && !(is_own && self.text.is_some() && text_of(path) == self.text)
    }

    pub(super) fn save(&mut self, path: &Path) -> io::Result<()> {
        let text = self
            .text
            .as_ref()
            .and_then(|old| self.level.to_toml_over(old))
            .unwrap_or_else(|| self.level.to_toml());
        write_atomically(path, text.as_bytes(), Durability::Synced)?;
        (self.clean, self.path, self.text) =
            (self.level.clone(), Some(path.to_owned()), Some(text));
        Ok(())
    }
}

fn text_of(path: &Path) -> Option<String> {
    read_text(File::open(path).ok().filter(|_| path.is_file())?, "").ok()
}

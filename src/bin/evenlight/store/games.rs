//! Unfinished games, a file each.

use std::cmp::Reverse;
use std::fs;
use std::path::PathBuf;

use evenlight::board::Switch;
use evenlight::game::{Game, History, Outcome, Verdict};
use evenlight::level::{BuiltIn, printable};
use serde::{Deserialize, Serialize};

use super::save_file::{self, Reading};
use super::{Bookmark, Durability, StarKey, Store, keys};
use crate::catalogue::{Fingerprint, Opened, Source};

#[derive(Serialize, Deserialize)]
struct SavedGame {
    /// Tells whether the level's file has changed since.
    puzzle: Fingerprint,
    history: History,
    /// Only format 2 has these. Later ones keep marks in the history.
    #[serde(default, skip_serializing)]
    marks: Vec<Switch>,
    /// How to open it again. Format 1 does not say.
    level: Option<Bookmark>,
    #[serde(default)]
    is_balanced: bool,
}

pub(crate) struct Unfinished {
    pub(crate) level: Bookmark,
    /// It has its optimum and its stars, and lacks only par.
    pub(super) is_balanced: bool,
}

impl Store {
    /// The level's unfinished game, or else a new one.
    pub(crate) fn resume(&mut self, opened: &Opened) -> Game {
        let puzzle = opened.level().puzzle();
        let resumed = self.game_path(opened).and_then(|path| {
            let saved: SavedGame = self.read(&path)?;
            if saved.puzzle != opened.fingerprint() {
                self.tell("This level's file has changed, so it starts afresh.");
                self.discard_game(opened);
                return None;
            }
            let game = Game::resume(puzzle.clone(), saved.history.with_marks(saved.marks));
            game.map_err(|error| self.set_aside(&path, &error.to_string())).ok()
        });
        let game = resumed.unwrap_or_else(|| Game::new(puzzle.clone()));
        self.clues_counted.insert(StarKey::of(opened), game.history().clues());
        game
    }

    /// Saves a game and what it has earned. Once it is over, the level starts afresh next time.
    pub(crate) fn record(&mut self, opened: &Opened, game: &Game, outcome: Option<Outcome>) {
        let is_balanced = outcome.is_some_and(|outcome| outcome.verdict == Verdict::Balanced);
        if let Some(outcome) = outcome {
            let before = self.progress.clone();
            self.progress.award(opened, outcome);
            // A game wanders in and out of balance, and only the first time is news.
            let is_kept = (is_balanced && self.progress == before) || self.write_progress();
            if !is_balanced {
                if is_kept {
                    self.discard_game(opened);
                }
                return;
            }
        }
        if let Some(path) = self.game_path(opened).filter(|path| self.may_write(path)) {
            let saved = SavedGame {
                puzzle: opened.fingerprint(),
                history: game.history().clone(),
                marks: Vec::new(),
                level: Some(Bookmark::at(opened)),
                is_balanced,
            };
            let outcome = save_file::write(&path, &saved, Durability::Cached);
            self.note_write(&path, outcome);
        }
    }

    /// The games that can be opened again, latest first. A damaged one is left for `resume` to tell of.
    pub(crate) fn unfinished(&self) -> Vec<Unfinished> {
        let mut files = self.game_files();
        files.sort_by_cached_key(|file| Reverse(file.metadata().and_then(|it| it.modified()).ok()));
        let read = |file: fs::DirEntry| {
            let path = Some(file.path())
                .filter(|path| path.extension().is_some_and(|it| it == "json") && path.is_file())?;
            let Reading::Found(SavedGame { level, is_balanced, puzzle, .. }) =
                save_file::read(&path)
            else {
                return None;
            };
            let by_name = || {
                let id = BuiltIn::find(&path.file_stem()?.to_str()?.replace('-', "/"))?.id();
                Some(Bookmark::of(Source::BuiltIn(id), None))
            };
            let mut level = level.or_else(by_name).filter(Bookmark::can_open)?;
            level.title = printable(&level.title);
            // A sync tool's copy has another name, so it would never be resumed or removed.
            let is_ours = file.file_name() == *keys::game_file(&level.source, puzzle);
            is_ours.then_some(Unfinished { level, is_balanced })
        };
        files.into_iter().filter_map(read).collect()
    }

    /// The daily and loose puzzles that format 1 left unfinished.
    pub(super) fn nameless_games(&self) -> impl Iterator<Item = StarKey> {
        let is_nameless = |file: &fs::DirEntry| {
            let path = file.path();
            path.is_file()
                && matches!(save_file::read(&path), Reading::Found(SavedGame { level: None, .. }))
        };
        let files = self.game_files().into_iter().filter(is_nameless);
        files.filter_map(|file| StarKey::of_game_file(&file.file_name()))
    }

    pub(super) fn game_files(&self) -> Vec<fs::DirEntry> {
        let games = self.folders.iter().filter_map(|folders| fs::read_dir(folders.games()).ok());
        games.flatten().flatten().collect()
    }

    fn discard_game(&self, opened: &Opened) {
        if let Some(path) = self.game_path(opened).filter(|path| self.may_write(path)) {
            // A file that stays behind only resumes a game that was over.
            let _ = fs::remove_file(path);
        }
    }

    fn game_path(&self, opened: &Opened) -> Option<PathBuf> {
        Some(
            self.folders
                .as_ref()?
                .games()
                .join(keys::game_file(opened.source(), opened.fingerprint())),
        )
    }
}

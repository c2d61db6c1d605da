//! Unfinished games, a file each.

use std::cmp::Reverse;
use std::fs;
use std::path::{Path, PathBuf};

use evenlight::board::{Switch, SwitchSet, Ties};
use evenlight::game::{Game, History, Outcome, Verdict};
use evenlight::level::{BuiltIn, printable};
use serde::{Deserialize, Serialize};

use super::save_file::{self, Reading};
use super::{Bookmark, StarKey, Store, Write, keys};
use crate::catalogue::{Fingerprint, Opened, Source};

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct SavedGame {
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

impl SavedGame {
    fn history(self) -> History {
        self.history.with_marks(self.marks)
    }
}

/// A game as this window last read or saved it.
pub(super) struct Seen {
    history: History,
    turns: Turns,
}

impl Seen {
    fn of(game: &Game) -> Self {
        Self { history: game.history().clone(), turns: Turns::of(game) }
    }
}

/// What the turns of a game have come to. A clue or a hint is no turn, and changes none of this.
#[derive(PartialEq)]
struct Turns {
    count: usize,
    thrown: SwitchSet,
    marks: SwitchSet,
    ties: Ties,
}

impl Turns {
    fn of(game: &Game) -> Self {
        Self {
            count: game.history().turns(),
            thrown: game.thrown().clone(),
            marks: game.marks().clone(),
            ties: game.ties().clone(),
        }
    }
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
            let saved = match self.owed_to(&path) {
                Some(write) => game_in(write)?,
                None => self.read(&path)?,
            };
            if saved.puzzle != opened.fingerprint() {
                self.tell("This level's file has changed, so it starts afresh.");
                self.discard_game(opened);
                return None;
            }
            let game = Game::resume(puzzle.clone(), saved.history());
            game.map_err(|error| self.set_aside(&path, &error.to_string())).ok()
        });
        let game = resumed.unwrap_or_else(|| Game::new(puzzle.clone()));
        self.clues_counted.insert(StarKey::of(opened), game.history().clues());
        self.games_seen.insert(StarKey::of(opened), Seen::of(&game));
        game
    }

    /// Saves a game and what it has earned. Once it is over, the level starts afresh next time.
    pub(crate) fn record(&mut self, opened: &Opened, game: &Game, outcome: Option<Outcome>) {
        let is_balanced = outcome.is_some_and(|outcome| outcome.verdict == Verdict::Balanced);
        if let Some(outcome) = outcome {
            let before = self.progress.clone();
            self.progress.award(opened, outcome);
            // A game wanders in and out of balance, and only the first time is news.
            if !is_balanced || self.progress != before {
                self.write_progress();
            }
        }
        let Some(path) = self.game_path(opened) else { return };
        if !self.may_replace(&path, opened, game) {
            return;
        }
        self.games_seen.insert(StarKey::of(opened), Seen::of(game));
        if outcome.is_some() && !is_balanced {
            return self.discard_game(opened);
        }
        let saved = SavedGame {
            puzzle: opened.fingerprint(),
            history: game.history().clone(),
            marks: Vec::new(),
            level: Some(Bookmark::at(opened)),
            is_balanced,
        };
        self.write(path, Write::Game(Box::new(saved)));
    }

    /// Only a turn may replace a game that another window has saved. Any other change, such as a
    /// clue, is saved only if the file still holds what this window last saw there.
    fn may_replace(&self, path: &Path, opened: &Opened, game: &Game) -> bool {
        let Some(seen) = self.games_seen.get(&StarKey::of(opened)) else { return true };
        let saved = || self.peek_game(path).map(SavedGame::history).unwrap_or_default();
        seen.turns != Turns::of(game) || seen.history == saved()
    }

    /// The games that can be opened again, latest first. A damaged one is left for `resume` to tell of.
    pub(crate) fn unfinished(&self) -> Vec<Unfinished> {
        let mut paths = self.game_paths();
        paths.sort_by_cached_key(|path| {
            let written = path.metadata().and_then(|it| it.modified()).ok();
            Reverse((self.owed.iter().position(|owed| owed.path == *path), written))
        });
        let read = |path: PathBuf| {
            let SavedGame { level, is_balanced, puzzle, .. } = self.peek_game(&path)?;
            let by_name = || {
                let id = BuiltIn::find(&path.file_stem()?.to_str()?.replace('-', "/"))?.id();
                Some(Bookmark::of(Source::BuiltIn(id), None))
            };
            let mut level = level.or_else(by_name).filter(Bookmark::can_open)?;
            level.title = printable(&level.title);
            // A sync tool's copy has another name, so it would never be resumed or removed.
            let is_ours = *path.file_name()? == *keys::game_file(&level.source, puzzle);
            is_ours.then_some(Unfinished { level, is_balanced })
        };
        paths.into_iter().filter_map(read).collect()
    }

    /// The daily and loose puzzles that format 1 left unfinished.
    pub(super) fn nameless_games(&self) -> impl Iterator<Item = StarKey> {
        let is_nameless =
            |path: &PathBuf| self.peek_game(path).is_some_and(|it| it.level.is_none());
        let paths = self.game_paths().into_iter().filter(is_nameless);
        paths.filter_map(|path| StarKey::of_game_file(path.file_name()?))
    }

    /// The game files, as they will be once every write that is owed has been made.
    pub(super) fn game_paths(&self) -> Vec<PathBuf> {
        let folder = self.folders.iter().filter_map(|folders| fs::read_dir(folders.games()).ok());
        let on_disk = folder.flatten().flatten().map(|file| file.path()).filter(|path| {
            path.extension().is_some_and(|it| it == "json") && self.owed_to(path).is_none()
        });
        let owed = self.owed.iter().filter(|owed| matches!(owed.write, Write::Game(_)));
        on_disk.chain(owed.map(|owed| owed.path.clone())).collect()
    }

    /// Reads a game without telling of a file that is damaged, or moving it.
    fn peek_game(&self, path: &Path) -> Option<SavedGame> {
        if let Some(write) = self.owed_to(path) {
            return game_in(write);
        }
        match path.is_file().then(|| save_file::read(path))? {
            Reading::Found(game) => Some(game),
            _ => None,
        }
    }

    fn owed_to(&self, path: &Path) -> Option<&Write> {
        self.owed.iter().find(|owed| owed.path == path).map(|owed| &owed.write)
    }

    fn discard_game(&mut self, opened: &Opened) {
        if let Some(path) = self.game_path(opened) {
            self.write(path, Write::EndOfGame);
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

fn game_in(write: &Write) -> Option<SavedGame> {
    if let Write::Game(game) = write { Some(game.as_ref().clone()) } else { None }
}

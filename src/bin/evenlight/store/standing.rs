//! How far the player has come with a level, or with a pack.

use std::collections::HashSet;
use std::ffi::OsString;

use evenlight::game::Stars;

use super::keys::{self, StarKey};
use super::{Progress, Store};
use crate::catalogue::{LevelList, Opened, Source};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Standing {
    New,
    Begun,
    /// At the optimum, but never in par.
    Balanced,
    Solved,
}

/// The totals of some levels.
#[derive(Clone, Copy, Default)]
pub(crate) struct Tally {
    pub(crate) levels: usize,
    pub(crate) solved: usize,
    pub(crate) stars: usize,
}

impl Tally {
    pub(crate) fn of_level(standing: Standing, stars: Stars) -> Self {
        Self { levels: 1, solved: usize::from(standing == Standing::Solved), stars: stars.count() }
    }

    pub(crate) fn most_stars(self) -> usize {
        self.levels * Stars::MOST.count()
    }

    pub(crate) fn is_complete(self) -> bool {
        self.solved == self.levels
    }
}

impl std::iter::Sum for Tally {
    fn sum<I: Iterator<Item = Self>>(tallies: I) -> Self {
        tallies.fold(Self::default(), |a, b| Self {
            levels: a.levels + b.levels,
            solved: a.solved + b.solved,
            stars: a.stars + b.stars,
        })
    }
}

/// The saves as they stood at one moment. Jobs and drawing can read it without touching the disk.
#[derive(Default)]
pub(crate) struct Standings {
    progress: Progress,
    game_files: HashSet<OsString>,
}

impl Standings {
    pub(crate) fn of(&self, opened: &Opened) -> Standing {
        let key = StarKey::of(opened);
        let has_stars = self.progress.stars_of_key(&key).count() > 0;
        // Where par is no prize any stars mean a win, though format 2 may not list it.
        if self.progress.is_solved(&key)
            || (has_stars && !opened.level().puzzle().goal().prizes_par())
        {
            Standing::Solved
        } else if has_stars {
            Standing::Balanced
        } else if self
            .game_files
            .contains(&OsString::from(keys::game_file(opened.source(), opened.fingerprint())))
        {
            Standing::Begun
        } else {
            Standing::New
        }
    }

    pub(crate) fn stars(&self, opened: &Opened) -> Stars {
        self.progress.stars(opened).unwrap_or_default()
    }

    /// Without loading the level, as a rule. It does not tell begun from new.
    pub(super) fn of_built_in(&self, source: &Source) -> Standing {
        let Source::BuiltIn(id) = source else { return Standing::New };
        match StarKey::built_in(id) {
            key if self.progress.is_solved(&key) => Standing::Solved,
            key if self.progress.stars_of_key(&key).count() == 0 => Standing::New,
            _ => source.open().map_or(Standing::New, |opened| self.of(&opened)),
        }
    }

    /// Any level that is not built in counts as unsolved.
    pub(crate) fn of_pack(&self, pack: &LevelList) -> Tally {
        let stars = |source: &Source| match source {
            Source::BuiltIn(id) => self.progress.stars_of_key(&StarKey::built_in(id)),
            _ => Stars::default(),
        };
        pack.sources().iter().map(|it| Tally::of_level(self.of_built_in(it), stars(it))).sum()
    }

    pub(crate) fn of_campaign(&self) -> Tally {
        LevelList::campaign().map(|pack| self.of_pack(&pack)).sum()
    }
}

impl Store {
    pub(crate) fn standings(&self) -> Standings {
        let game_files =
            self.game_paths().iter().filter_map(|it| it.file_name()).map(OsString::from).collect();
        Standings { progress: self.progress.clone(), game_files }
    }
}

//! Where Continue leads.

use evenlight::level::{BuiltIn, printable};
use serde::{Deserialize, Serialize};

use super::{Standing, Store};
use crate::catalogue::{LevelList, Source};

/// A level to come back to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Bookmark {
    pub(crate) source: Source,
    pub(crate) title: String,
}

impl Bookmark {
    pub(super) fn of(source: Source) -> Self {
        Self { title: source.label(), source }
    }

    pub(super) fn can_open(&self) -> bool {
        match &self.source {
            Source::BuiltIn(id) => BuiltIn::find(id).is_some(),
            Source::File(path) => path.is_file(),
            Source::Daily(_) | Source::Code { .. } => true,
        }
    }
}

impl Store {
    /// An unfinished game, or else the next unsolved level. `None` once there is neither.
    pub(crate) fn level_to_continue(&self) -> Option<Bookmark> {
        let (last, about) = (self.progress.last(), self.progress.about_last());
        let mut games = self.unfinished();
        // A balanced game has its stars, so it only calls the player back if they left off there.
        games.retain(|game| !game.is_balanced || Some(&game.level.source) == last);
        // Nor does a level of the path that they skipped.
        let (path, reached) = (LevelList::path(), self.place_on_path());
        games.retain(|game| {
            Some(&game.level.source) == last
                || path.position(&game.level.source).is_none_or(|it| it >= reached)
        });
        games.sort_by_key(|game| Some(&game.level.source) != last);
        let unfinished = games.into_iter().next().map(|game| game.level);

        let outside_campaign = last.filter(|last| !matches!(last, Source::BuiltIn(_)));
        let unsolved_last =
            outside_campaign.filter(|_| about.is_none_or(|it| !self.progress.is_solved(&it.key)));
        let unsolved_last = unsolved_last.map(|last| Bookmark {
            title: about.map_or_else(|| last.label(), |about| printable(&about.title)),
            source: last.clone(),
        });
        // Format 1 does not say whose a game is, so its last level may have one that is not listed.
        let mut choices = [unfinished, unsolved_last.filter(Bookmark::can_open)];
        if about.is_none() {
            choices.reverse();
        }
        choices.into_iter().flatten().next().or_else(|| self.next_unsolved())
    }

    /// It is saved with the level that was open last.
    pub(crate) fn reach_on_path(&mut self, level: &Source) {
        self.progress.on_path = Some(level.clone());
    }

    /// A player who has not set foot on the path is at its start.
    fn place_on_path(&self) -> usize {
        self.progress
            .on_path
            .as_ref()
            .and_then(|level| LevelList::path().position(level))
            .unwrap_or(0)
    }

    /// The path's first unsolved level from the player's place, coming round at the end, and after
    /// those the first in the packs.
    pub(crate) fn next_unsolved(&self) -> Option<Bookmark> {
        let (standings, mut levels) = (self.standings(), LevelList::path().sources().to_vec());
        levels.rotate_left(self.place_on_path());
        let in_packs = LevelList::campaign().flat_map(|list| list.sources().to_vec());
        let mut levels = levels.into_iter().chain(in_packs);
        levels.find(|level| standings.of_built_in(level) != Standing::Solved).map(Bookmark::of)
    }
}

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

    /// The campaign's first unsolved level from the last one played, coming round at the end.
    pub(crate) fn next_unsolved(&self) -> Option<Bookmark> {
        let standings = self.standings();
        let mut levels: Vec<Source> =
            LevelList::campaign().flat_map(|list| list.sources().to_vec()).collect();
        let from = levels.iter().position(|level| Some(level) == self.progress.last()).unwrap_or(0);
        levels.rotate_left(from);
        levels
            .into_iter()
            .find(|level| standings.of_built_in(level) != Standing::Solved)
            .map(Bookmark::of)
    }
}

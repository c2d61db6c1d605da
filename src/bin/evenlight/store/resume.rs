//! Where Continue leads.

use evenlight::level::{BuiltIn, printable};
use serde::{Deserialize, Serialize};

use super::{Standing, Store};
use crate::catalogue::{LevelList, ListName, Opened, Source};

/// A level to come back to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Bookmark {
    pub(crate) source: Source,
    pub(crate) title: String,
    /// The list that it was played in. Saves of formats 1 to 3 do not say.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) list: Option<ListName>,
}

impl Bookmark {
    pub(crate) fn of(source: Source, list: Option<ListName>) -> Self {
        Self { title: source.label(), source, list }
    }

    pub(super) fn at(opened: &Opened) -> Self {
        Self {
            source: opened.source().clone(),
            title: opened.title(),
            list: opened.list().cloned(),
        }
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
        for game in &mut games {
            game.level.list = self.list_of(&game.level);
        }
        // A balanced game has its stars, so it only calls the player back if they left off there.
        games.retain(|game| !game.is_balanced || Some(&game.level.source) == last);
        // Nor does a level of the path that they skipped, or one that the path no longer holds.
        // Older saves name no list, so any built-in level of theirs may have been one of those.
        let (path, reached) = (LevelList::path(), self.place_on_path().unwrap_or(0));
        games.retain(|game| match (&game.level.list, &game.level.source) {
            (_, source) if Some(source) == last => true,
            (Some(ListName::Path), source) | (None, source @ Source::BuiltIn(_)) => {
                path.position(source).is_some_and(|it| it >= reached)
            }
            _ => true,
        });
        games.sort_by_key(|game| Some(&game.level.source) != last);
        let unfinished = games.into_iter().next().map(|game| game.level);

        let outside_campaign = last.filter(|last| !matches!(last, Source::BuiltIn(_)));
        let unsolved_last =
            outside_campaign.filter(|_| about.is_none_or(|it| !self.progress.is_solved(&it.key)));
        let unsolved_last = unsolved_last.map(|last| Bookmark {
            title: about.map_or_else(|| last.label(), |about| printable(&about.title)),
            source: last.clone(),
            list: about.and_then(|about| about.list.clone()),
        });
        // Format 1 does not say whose a game is, so its last level may have one that is not listed.
        let mut choices = [unfinished, unsolved_last.filter(Bookmark::can_open)];
        if about.is_none() {
            choices.reverse();
        }
        choices.into_iter().flatten().next().or_else(|| self.next_unsolved())
    }

    /// The list that a game was last open in. That may be later than its last turn, which is when its
    /// own file was written. Older saves name no list, but they do name the place on the path.
    fn list_of(&self, level: &Bookmark) -> Option<ListName> {
        let is_last = self.progress.last() == Some(&level.source);
        let lately = self.progress.about_last().filter(|_| is_last).and_then(|it| it.list.clone());
        let is_on_path =
            self.progress.on_path.as_ref() == Some(&level.source) && self.place_on_path().is_some();
        lately.or_else(|| level.list.clone()).or(is_on_path.then_some(ListName::Path))
    }

    /// `None` if the player has not set foot on the path, or if their level has left it or has moved
    /// past lessons that they have not seen.
    fn place_on_path(&self) -> Option<usize> {
        let is_current =
            |place: &&Source| self.progress.is_on_short_path || !place.has_moved_later();
        let place = self.progress.on_path.as_ref().filter(is_current);
        place.and_then(|level| LevelList::path().position(level))
    }

    /// The path's first unsolved level from the player's place, coming round at the end, and after
    /// those the first in the packs.
    pub(crate) fn next_unsolved(&self) -> Option<Bookmark> {
        let (standings, mut path) = (self.standings(), LevelList::path().sources().to_vec());
        path.rotate_left(self.place_on_path().unwrap_or(0));
        let is_unsolved = |level: &Source| standings.of_built_in(level) != Standing::Solved;
        if let Some(level) = path.into_iter().find(is_unsolved) {
            return Some(Bookmark::of(level, Some(ListName::Path)));
        }
        let mut in_packs = LevelList::campaign().flat_map(|list| list.sources().to_vec());
        in_packs.find(is_unsolved).map(|level| Bookmark::of(level, Some(ListName::Pack)))
    }
}

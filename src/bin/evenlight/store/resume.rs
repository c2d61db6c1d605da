//! Where Continue leads.

use evenlight::level::{BuiltIn, printable};
use evenlight::solver::Monitor;
use serde::{Deserialize, Serialize};

use super::{Standing, Standings, Store};
use crate::catalogue::{LevelList, ListName, OpenError, Opened, Place, Source};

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

    /// A built-in level whose save names no list goes on in its chapter.
    fn with_a_list(self) -> Self {
        let is_built_in = matches!(self.source, Source::BuiltIn(_));
        Self { list: self.list.or(is_built_in.then_some(ListName::Chapter)), ..self }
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
    /// The game that was last left unfinished, or else the next unsolved level. `None` once there is
    /// neither.
    pub(crate) fn level_to_continue(&self) -> Option<Bookmark> {
        let level = self.game_left_last().or_else(|| self.unsolved_from_last_level());
        level.or_else(|| self.first_unsolved()).map(Bookmark::with_a_list)
    }

    /// The first unsolved level of the chapters, and after those of the packs.
    pub(crate) fn first_unsolved(&self) -> Option<Bookmark> {
        let standings = self.standings();
        LevelList::built_in().find_map(|list| standings.first_unsolved(&list))
    }

    /// The level that was open last, in the list that it was opened from.
    fn last_level(&self) -> Option<Bookmark> {
        let source = self.progress.last()?.clone();
        Some(match self.progress.about_last() {
            Some(about) => {
                Bookmark { source, title: printable(&about.title), list: about.list.clone() }
            }
            None => Bookmark::of(source, None),
        })
    }

    fn game_left_last(&self) -> Option<Bookmark> {
        let games = self.unfinished();
        // Opening a game does not write its file, so the last level's game may not be the latest.
        let has_game = |last: &Bookmark| games.iter().any(|game| game.level.source == last.source);
        // A game file of format 1 does not name its level, and only a built-in one can be told by the
        // file's name. So any other last level of that format is taken to have a game.
        let may_have_nameless_game = |last: &Bookmark| {
            self.progress.about_last().is_none() && !matches!(last.source, Source::BuiltIn(_))
        };
        let last = self.last_level().filter(Bookmark::can_open);
        last.filter(|last| has_game(last) || may_have_nameless_game(last)).or_else(|| {
            // A balanced game has its stars, so the player who went on from it is not called back.
            games.into_iter().find(|game| !game.is_balanced).map(|game| game.level)
        })
    }

    /// The last level if it is unsolved, or else the next such in its list, coming round at the end.
    fn unsolved_from_last_level(&self) -> Option<Bookmark> {
        let last = self.last_level()?.with_a_list();
        let Some(place) = last.list.as_ref().and_then(|list| Place::of(&last.source, list)) else {
            let is_solved = self.progress.is_solved(&self.progress.about_last()?.key);
            return (!is_solved && last.can_open()).then_some(last);
        };
        let (standings, (before, onwards)) =
            (self.standings(), place.list.sources().split_at(place.index));
        onwards.iter().chain(before).find_map(|level| standings.if_unsolved(level, &place.list))
    }
}

impl Standings {
    pub(crate) fn first_unsolved(&self, list: &LevelList) -> Option<Bookmark> {
        list.sources().iter().find_map(|level| self.if_unsolved(level, list))
    }

    /// `None` for a level that is solved, or that does not open.
    fn if_unsolved(&self, source: &Source, list: &LevelList) -> Option<Bookmark> {
        let bookmark = || Bookmark::of(source.clone(), list.name().cloned());
        if matches!(source, Source::BuiltIn(_)) {
            return (self.of_built_in(source) != Standing::Solved).then(bookmark);
        }
        // The menu cannot wait for a seed to be generated, so such a file counts as unsolved.
        let without_generating = Monitor::default();
        without_generating.cancel();
        match source.open_unless_cancelled(&without_generating) {
            Ok(opened) if self.of(&opened) != Standing::Solved => {
                Some(Bookmark { title: opened.title(), ..bookmark() })
            }
            Err(OpenError::Cancelled) => Some(bookmark()),
            _ => None,
        }
    }
}

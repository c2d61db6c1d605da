//! Stars, solved levels and days, and the level that was open last.

use std::collections::{BTreeMap, BTreeSet};

use evenlight::game::{Outcome, Stars, Verdict};
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::days::{DayRecord, Inherited};
use super::keys::StarKey;
use crate::catalogue::{ListName, Opened, Source};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Progress {
    pub(super) stars: BTreeMap<StarKey, Stars>,
    /// The levels that were won, and not only balanced. Format 1 has no such list.
    solved: Option<BTreeSet<StarKey>>,
    /// The days that count for a streak: at the optimum without auto-solve, and from format 3 on,
    /// on their own date.
    pub(super) days: BTreeSet<Date>,
    /// The stars of these days and of late ones, which `stars` could only give by generating each.
    #[serde(default)]
    pub(super) day_stars: BTreeMap<Date, Stars>,
    #[serde(default)]
    pub(super) day_records: BTreeMap<Date, DayRecord>,
    /// The days that were opened on their own date, and so count whenever they are finished.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub(super) days_begun: BTreeSet<Date>,
    /// The conflict copies of this file that the player has been told of, by name.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub(super) copies_told: BTreeSet<String>,
    /// `None` in formats 1 and 2.
    pub(super) inherited: Option<Inherited>,
    last: Option<Source>,
    about_last: Option<AboutLast>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) new_puzzle: Option<PuzzleChoice>,
    /// The player has opened the Rooms chapter, or has been told that it is there.
    #[serde(default)]
    pub(super) knows_of_rooms: bool,
}

/// What New puzzle was last asked for, in the words of its form. A word that a release does not
/// know only loses the choice.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct PuzzleChoice {
    pub(crate) kind: String,
    pub(crate) size: String,
    pub(crate) grade: String,
}

/// What the menu needs to know of the last level without opening it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct AboutLast {
    pub(super) title: String,
    pub(super) key: StarKey,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) list: Option<ListName>,
}

impl AboutLast {
    pub(super) fn of(opened: &Opened) -> Self {
        Self { title: opened.title(), key: StarKey::of(opened), list: opened.list().cloned() }
    }
}

impl Progress {
    /// The best award so far, if the level was ever finished.
    pub(crate) fn stars(&self, opened: &Opened) -> Option<Stars> {
        self.stars.get(&StarKey::of(opened)).copied()
    }

    pub(super) fn stars_of_key(&self, key: &StarKey) -> Stars {
        self.stars.get(key).copied().unwrap_or_default()
    }

    /// In format 1, any way to the optimum that earned a star was a win.
    pub(super) fn is_solved(&self, key: &StarKey) -> bool {
        let by_stars = || self.stars_of_key(key).count() > 0;
        self.solved.as_ref().map_or_else(by_stars, |solved| solved.contains(key))
    }

    fn solved(&self) -> BTreeSet<StarKey> {
        let listed = self.stars.keys().chain(self.solved.iter().flatten());
        listed.filter(|key| self.is_solved(key)).cloned().collect()
    }

    pub(crate) fn last(&self) -> Option<&Source> {
        self.last.as_ref()
    }

    pub(super) fn about_last(&self) -> Option<&AboutLast> {
        self.about_last.as_ref()
    }

    pub(super) fn set_last(&mut self, opened: &Opened) {
        self.last = Some(opened.source().clone());
        self.about_last = Some(AboutLast::of(opened));
    }

    pub(super) fn award(&mut self, opened: &Opened, Outcome { verdict, stars, .. }: Outcome) {
        let mut solved = self.solved();
        solved.extend((verdict == Verdict::Solved).then(|| StarKey::of(opened)));
        self.solved = Some(solved);
        raise(&mut self.stars, StarKey::of(opened), stars);
    }

    pub(super) fn merge(&mut self, other: Self) {
        self.solved = Some(self.solved().union(&other.solved()).cloned().collect());
        other.stars.into_iter().for_each(|(key, stars)| raise(&mut self.stars, key, stars));
        other.day_stars.into_iter().for_each(|(day, stars)| raise(&mut self.day_stars, day, stars));
        self.days.extend(other.days);
        self.days_begun.extend(other.days_begun);
        self.copies_told.extend(other.copies_told);
        self.knows_of_rooms |= other.knows_of_rooms;
        for (day, record) in other.day_records {
            self.day_records.entry(day).or_default().merge(record);
        }
        if let (Some(ours), Some(theirs)) = (&mut self.inherited, other.inherited) {
            ours.days.extend(theirs.days);
            ours.puzzles.extend(theirs.puzzles);
        }
        self.new_puzzle = self.new_puzzle.take().or(other.new_puzzle);
        if self.last.is_none() {
            (self.last, self.about_last) = (other.last, other.about_last);
        }
    }
}

fn raise<K: Ord>(awards: &mut BTreeMap<K, Stars>, key: K, stars: Stars) {
    let best = awards.entry(key).or_default();
    *best = stars.max(*best);
}

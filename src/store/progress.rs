//! Stars, solved days and the level that was open last.

use std::collections::{BTreeMap, BTreeSet};

use evenlight::game::Stars;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::keys::StarKey;
use crate::catalogue::{Opened, Source};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Progress {
    stars: BTreeMap<StarKey, Stars>,
    /// The days whose puzzle was solved without auto-solve.
    days: BTreeSet<Date>,
    last: Option<Source>,
}

impl Progress {
    /// The best award so far, if the level was ever finished.
    pub(crate) fn stars(&self, opened: &Opened) -> Option<Stars> {
        self.stars.get(&StarKey::of(opened)).copied()
    }

    /// The stars of a built-in level, without loading it.
    pub(crate) fn stars_of_id(&self, id: &str) -> Stars {
        self.stars.get(&StarKey::built_in(id)).copied().unwrap_or_default()
    }

    pub(crate) fn last(&self) -> Option<&Source> {
        self.last.as_ref()
    }

    pub(crate) fn has_solved(&self, day: Date) -> bool {
        self.days.contains(&day)
    }

    /// Days solved in a row. A streak lives until the day after its last is over.
    pub(crate) fn streak(&self, today: Date) -> usize {
        let days = std::iter::successors(Some(today), |day| day.yesterday().ok());
        days.skip(usize::from(!self.has_solved(today)))
            .take_while(|&day| self.has_solved(day))
            .count()
    }

    pub(super) fn set_last(&mut self, source: Source) {
        self.last = Some(source);
    }

    pub(super) fn award(&mut self, opened: &Opened, stars: Stars) {
        self.raise(StarKey::of(opened), stars);
        if let Source::Daily(day) = opened.source()
            && stars.count() > 0
        {
            self.days.insert(*day);
        }
    }

    pub(super) fn merge(&mut self, other: Self) {
        for (key, stars) in other.stars {
            self.raise(key, stars);
        }
        self.days.extend(other.days);
        self.last = self.last.take().or(other.last);
    }

    fn raise(&mut self, key: StarKey, stars: Stars) {
        let best = self.stars.entry(key).or_default();
        *best = stars.max(*best);
    }
}

//! The daily puzzles: which board a date has, the help that it took, and the streak.

use std::collections::BTreeSet;
use std::fmt;

use evenlight::game::{Help, History, Outcome, Stars};
use evenlight::solver::Monitor;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::keys::StarKey;
use super::{Progress, Store};
use crate::catalogue::{Daily, Opened, Source};

/// What the saves held before format 3, when every day was of the first series and no clue was
/// counted.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Inherited {
    /// Those that were solved or left unfinished, and the one that was open last.
    pub(super) days: BTreeSet<Date>,
    /// Auto-solved days, and format 1's unfinished ones, are known only by their boards.
    pub(super) puzzles: BTreeSet<StarKey>,
}

/// The help taken over every game of one day.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Aid {
    clues: usize,
    help: Help,
    /// The day was begun before clues were counted.
    is_partial: bool,
}

impl Aid {
    fn most(self, other: Self) -> Self {
        Self {
            clues: self.clues.max(other.clues),
            help: self.help.max(other.help),
            is_partial: self.is_partial || other.is_partial,
        }
    }
}

impl fmt::Display for Aid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let plural = if self.clues == 1 { "" } else { "s" };
        match (self.clues, self.is_partial) {
            (0, false) => write!(f, "no clues"),
            (0, true) => write!(f, "clues not counted"),
            (count, false) => write!(f, "{count} clue{plural}"),
            (count, true) => write!(f, "at least {count} clue{plural}"),
        }?;
        f.write_str(match self.help {
            Help::None => "",
            Help::Hints => ", after a hint",
            _ => ", after auto-solve",
        })
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct DayRecord {
    taken: Aid,
    /// As it stood when the day earned its stars, so that looking back at it costs nothing.
    result: Option<Aid>,
    /// It earned stars before its date.
    is_early: bool,
}

impl DayRecord {
    pub(super) fn merge(&mut self, other: Self) {
        self.taken = self.taken.most(other.taken);
        self.result = self.result.into_iter().chain(other.result).reduce(Aid::most);
        self.is_early |= other.is_early;
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Timing {
    Early,
    OnTheDay,
    Late,
}

impl Progress {
    /// The date's puzzle, as far as the saves tell without generating a board. That is enough for
    /// any day that they name.
    pub(crate) fn likely_daily(&self, date: Date) -> Daily {
        let is_held = self.inherited.as_ref().is_some_and(|old| old.days.contains(&date));
        if is_held { Daily::First(date) } else { Daily::on(date) }
    }

    /// The date's puzzle for this player. It can take a second, if the saves hold a nameless board.
    pub(crate) fn daily(&self, date: Date, monitor: &Monitor) -> Daily {
        let (likely, first) = (self.likely_daily(date), Daily::First(date));
        let holds_board = |old: &Inherited| {
            let opened = Source::Daily(first).open_unless_cancelled(monitor);
            opened.is_ok_and(|it| old.puzzles.contains(&StarKey::of(&it)))
        };
        let in_doubt =
            self.inherited.as_ref().filter(|old| likely != first && !old.puzzles.is_empty());
        if in_doubt.is_some_and(holds_board) { first } else { likely }
    }

    /// How a win of the day's puzzle would stand, if it came today.
    pub(crate) fn timing_if_won(&self, day: Date, today: Date) -> Timing {
        if day == today || self.days_begun.contains(&day) || self.days.contains(&day) {
            Timing::OnTheDay
        } else if day < today {
            Timing::Late
        } else {
            Timing::Early
        }
    }

    /// `None` for a day that is unsolved.
    pub(crate) fn timing(&self, day: Date) -> Option<Timing> {
        if self.days.contains(&day) {
            return Some(Timing::OnTheDay);
        }
        let record = self.day_records.get(&day).filter(|record| record.result.is_some())?;
        Some(if record.is_early { Timing::Early } else { Timing::Late })
    }

    /// `None` for a day that is unsolved, or was solved in format 1.
    pub(crate) fn stars_on(&self, day: Date) -> Option<Stars> {
        self.day_stars.get(&day).copied()
    }

    /// A line to share, which tells how a solved day went and nothing about the board's answer.
    pub(crate) fn result_line(&self, daily: Daily) -> Option<String> {
        let (day, recipe) = (daily.date(), daily.recipe().ok()?);
        let timing = match self.timing(day)? {
            Timing::Early => "early".to_owned(),
            Timing::OnTheDay => format!("streak {}", self.streak(day)),
            Timing::Late => "late".to_owned(),
        };
        let stars = self.stars_on(day).map_or("solved".to_owned(), |earned| {
            "★".repeat(earned.count()) + &"☆".repeat(Stars::MOST.count() - earned.count())
        });
        let aid = self.day_records.get(&day).and_then(|record| record.result);
        let aid = aid.map(|aid| format!("{aid}, ")).unwrap_or_default();
        let series = if daily.is_held_over() { " (first series)" } else { "" };
        Some(format!(
            "Evenlight {day}{series} {} {} {stars} {aid}{timing}",
            recipe.shape, recipe.goal
        ))
    }

    /// Days in a row, each solved on its date. A streak lives until the day after its last is over.
    pub(crate) fn streak(&self, today: Date) -> usize {
        let days = std::iter::successors(Some(today), |day| day.yesterday().ok());
        days.skip(usize::from(!self.days.contains(&today)))
            .take_while(|day| self.days.contains(day))
            .count()
    }
}

impl Store {
    /// Notes what a progress file from before format 3 holds, and the games beside it.
    pub(super) fn inherit(&self, mut progress: Progress) -> Progress {
        if progress.inherited.is_some() {
            return progress;
        }
        let named: Vec<Source> = self.unfinished().into_iter().map(|it| it.level.source).collect();
        let mut days = progress.days.clone();
        for source in named.iter().chain(progress.last()) {
            if let Source::Daily(Daily::First(day)) = source {
                days.insert(*day);
            }
        }
        let starless = progress.stars.iter().filter(|(_, stars)| stars.count() == 0);
        let auto_solved = starless.map(|(key, _)| key.clone()).filter(StarKey::is_fingerprint);
        let puzzles = auto_solved.chain(self.nameless_games()).collect();
        progress.inherited = Some(Inherited { days, puzzles });
        progress
    }

    /// The help that the day has taken, up to this point of the game in hand.
    pub(crate) fn aid_so_far(&self, day: Date, opened: &Opened, history: &History) -> Aid {
        let key = StarKey::of(opened);
        let is_old = |old: &Inherited| old.days.contains(&day) || old.puzzles.contains(&key);
        let is_partial = self.progress.inherited.as_ref().is_some_and(is_old);
        // The stars are all that is left of a game that was finished before format 3.
        let help = match self.progress.stars(opened).map(Stars::count) {
            Some(0) => Help::AutoSolve,
            Some(1) => Help::Hints,
            _ => Help::None,
        };
        let before = self.progress.day_records.get(&day).map(|record| record.taken);
        let mut aid = before.unwrap_or(Aid { clues: 0, help, is_partial });
        let counted = self.clues_counted.get(&key).copied().unwrap_or_default();
        aid.clues = aid.clues.saturating_add(history.clues().saturating_sub(counted));
        aid.most(Aid { clues: history.clues(), help: history.help(), is_partial })
    }

    /// Notes that the day's puzzle is open on its own date.
    pub(crate) fn begin_day(&mut self, day: Date) {
        if self.progress.days_begun.insert(day) {
            self.write_progress();
        }
    }

    /// Keeps a daily's help and result, which outlast its game. Other levels have nothing to keep.
    pub(crate) fn record_day(
        &mut self,
        opened: &Opened,
        history: &History,
        outcome: Option<Outcome>,
        played_on: Date,
    ) {
        let Source::Daily(daily) = opened.source() else { return };
        let (day, before) = (daily.date(), self.progress.clone());
        let taken = self.aid_so_far(day, opened, history);
        self.clues_counted.insert(StarKey::of(opened), history.clues());
        // A board that was nameless has its date now.
        if let Some(old) = &mut self.progress.inherited
            && old.puzzles.contains(&StarKey::of(opened))
        {
            old.days.insert(day);
        }
        let record = self.progress.day_records.entry(day).or_default();
        record.taken = taken;
        if let Some(Outcome { stars, .. }) = outcome.filter(|it| it.stars.count() > 0) {
            let best = stars.max(before.stars(opened).unwrap_or_default());
            let is_better = before.stars_on(day) < Some(best);
            if is_better {
                self.progress.day_stars.insert(day, best);
            }
            let timing = before.timing_if_won(day, played_on);
            let joins_streak = timing == Timing::OnTheDay && self.progress.days.insert(day);
            if is_better || joins_streak {
                record.result = Some(taken);
                record.is_early |= timing == Timing::Early;
            }
        }
        if self.progress != before {
            self.write_progress();
        }
    }
}

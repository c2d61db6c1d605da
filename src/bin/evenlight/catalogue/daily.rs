//! The puzzle of the day. Saves name it by its series and date, so these tables must never change.

use std::time::Duration;

use evenlight::board::{Goal, Shape, ShapeError};
use evenlight::level::{Difficulty, Level, Recipe};
use evenlight::solver::Monitor;
use jiff::civil::{Date, Time, Weekday, date};
use serde::{Deserialize, Serialize};

use super::OpenError;

const SECOND_SERIES_BEGINS: Date = date(2026, 12, 24);
/// From one of a day's seeds to its next. Every date's first seed is smaller, so none is shared.
const SEED_STEP: u64 = 100_000_000;

/// The date where the player is.
pub(crate) fn today() -> Date {
    jiff::ZonedDateTime::now().date()
}

/// How long it is until the date changes, on a day when the clocks do not.
pub(crate) fn rest_of_today() -> Duration {
    jiff::ZonedDateTime::now().time().duration_until(Time::MAX).unsigned_abs()
}

/// One day's puzzle in one series.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Daily {
    /// Every day is fair.
    #[serde(rename = "second-series")]
    Second(Date),
    /// Saved as a bare date, as it was in formats 1 and 2.
    #[serde(untagged)]
    First(Date),
}

impl Daily {
    /// The puzzle for a player whose saves do not hold another.
    pub(crate) fn on(date: Date) -> Self {
        if date < SECOND_SERIES_BEGINS { Self::First(date) } else { Self::Second(date) }
    }

    pub(crate) fn date(self) -> Date {
        let (Self::First(date) | Self::Second(date)) = self;
        date
    }

    /// Whether other players have another board on this date.
    pub(crate) fn is_held_over(self) -> bool {
        self != Self::on(self.date())
    }

    /// With the day's first seed.
    pub(crate) fn recipe(self) -> Result<Recipe, ShapeError> {
        let day = self.date();
        let seed =
            i64::from(day.year()) * 10_000 + i64::from(day.month()) * 100 + i64::from(day.day());
        match self {
            Self::First(_) => first_series(day.weekday(), seed as u64),
            Self::Second(_) => second_series(day.weekday(), seed as u64),
        }
    }

    /// The second series passes over any seed that falls short of a fair puzzle of the day's grade.
    pub(super) fn generate(self, monitor: &Monitor) -> Result<Level, OpenError> {
        let mut recipe = self.recipe()?;
        loop {
            let made = recipe.generate_unless_cancelled(monitor).ok_or(OpenError::Cancelled)?;
            if !made.fell_short || matches!(self, Self::First(_)) {
                return Ok(made.level);
            }
            recipe.seed = recipe.seed.wrapping_add(SEED_STEP);
        }
    }
}

fn first_series(weekday: Weekday, seed: u64) -> Result<Recipe, ShapeError> {
    let (shape, goal, difficulty) = match weekday {
        Weekday::Monday => (Shape::rectangle(6, 6), Goal::Balance, Difficulty::Medium),
        Weekday::Tuesday => (Shape::rectangle(5, 5), Goal::Blackout, Difficulty::Hard),
        Weekday::Wednesday => (Shape::cube(3, 3, 3), Goal::Balance, Difficulty::Hard),
        Weekday::Thursday => (Shape::rectangle(6, 6), Goal::Balance, Difficulty::Hard),
        Weekday::Friday => (Shape::rectangle(6, 6), Goal::Blackout, Difficulty::Hard),
        Weekday::Saturday => (Shape::cube(4, 4, 4), Goal::Balance, Difficulty::Hard),
        Weekday::Sunday => (Shape::rectangle(8, 8), Goal::Balance, Difficulty::Hard),
    };
    Ok(Recipe::new(shape?, goal, difficulty, seed))
}

fn second_series(weekday: Weekday, seed: u64) -> Result<Recipe, ShapeError> {
    let logic = |shape, difficulty| Recipe::logic(shape, difficulty, seed);
    let rooms = |shape, difficulty| Recipe::new(shape, Goal::Rooms, difficulty, seed);
    Ok(match weekday {
        Weekday::Monday => logic(Shape::rectangle(6, 7)?, Difficulty::Easy),
        Weekday::Tuesday => rooms(Shape::rectangle(5, 6)?, Difficulty::Easy),
        Weekday::Wednesday => logic(Shape::cube(3, 4, 4)?, Difficulty::Easy),
        Weekday::Thursday => logic(Shape::rectangle(7, 9)?, Difficulty::Medium),
        Weekday::Friday => rooms(Shape::rectangle(6, 8)?, Difficulty::Medium),
        Weekday::Saturday => logic(Shape::rectangle(8, 9)?, Difficulty::Hard),
        Weekday::Sunday => rooms(Shape::rectangle(8, 10)?, Difficulty::Hard),
    })
}

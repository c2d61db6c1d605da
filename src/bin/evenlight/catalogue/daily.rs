//! The puzzle of the day. Saves name it by its date, so this table must never change.

use evenlight::board::{Goal, Shape, ShapeError};
use evenlight::level::{Difficulty, Recipe};
use jiff::civil::{Date, Weekday};

/// The date where the player is.
pub(crate) fn today() -> Date {
    jiff::ZonedDateTime::now().date()
}

pub(crate) fn daily_recipe(day: Date) -> Result<Recipe, ShapeError> {
    let (shape, goal, difficulty) = match day.weekday() {
        Weekday::Monday => (Shape::rectangle(6, 6), Goal::Balance, Difficulty::Medium),
        Weekday::Tuesday => (Shape::rectangle(5, 5), Goal::Blackout, Difficulty::Hard),
        Weekday::Wednesday => (Shape::cube(3, 3, 3), Goal::Balance, Difficulty::Hard),
        Weekday::Thursday => (Shape::rectangle(6, 6), Goal::Balance, Difficulty::Hard),
        Weekday::Friday => (Shape::rectangle(6, 6), Goal::Blackout, Difficulty::Hard),
        Weekday::Saturday => (Shape::cube(4, 4, 4), Goal::Balance, Difficulty::Hard),
        Weekday::Sunday => (Shape::rectangle(8, 8), Goal::Balance, Difficulty::Hard),
    };
    let seed = i64::from(day.year()) * 10_000 + i64::from(day.month()) * 100 + i64::from(day.day());
    Ok(Recipe::new(shape?, goal, difficulty, seed as u64))
}

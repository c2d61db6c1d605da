//! Puzzles from seeds.
//!
//! A seed must give the same puzzle in every release: share codes, saves and the daily puzzle all
//! rest on it. So the search is bounded by counted work and uses only integers, [`Dice`], and facts
//! from the census. Changing any number or any order of draws in this folder breaks that promise.

mod balance;
mod blackout;
mod climb;
#[cfg(test)]
mod tests;

use super::{Difficulty, Level};
use crate::board::{Board, Goal, Puzzle, Shape};
use crate::solver::dice::Dice;

/// Everything that decides a generated puzzle.
///
/// ```
/// use evenlight::board::Goal;
/// use evenlight::level::{Difficulty, Recipe};
///
/// let recipe = Recipe::new("6x6".parse()?, Goal::Blackout, Difficulty::Hard, 7);
/// assert_eq!(recipe.generate().level, recipe.generate().level);
/// # Ok::<(), evenlight::board::ShapeError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Recipe {
    /// The board's size.
    pub shape: Shape,
    /// The goal.
    pub goal: Goal,
    /// The grade to aim for.
    pub difficulty: Difficulty,
    /// The seed.
    pub seed: u64,
}

/// A generated level.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Generated {
    /// The level. If it fell short, its description says so.
    pub level: Level,
    /// Whether the grade was out of reach on this shape, so that this is only the hardest found.
    pub fell_short: bool,
}

/// A puzzle and the grade that it is known to reach.
struct Graded {
    puzzle: Puzzle,
    grade: Difficulty,
}

impl Recipe {
    /// A recipe.
    pub const fn new(shape: Shape, goal: Goal, difficulty: Difficulty, seed: u64) -> Self {
        Self { shape, goal, difficulty, seed }
    }

    /// Makes the puzzle. Except at `random`, it does not start solved, unless every board of the
    /// shape does: that is balance with a single light.
    pub fn generate(self) -> Generated {
        let Self { shape, goal, difficulty, seed } = self;
        let dice = &mut Dice::new(seed);
        let Graded { puzzle, grade } = match goal {
            _ if difficulty == Difficulty::Random => Graded {
                puzzle: Puzzle::new(Board::from_fn(shape, |_| dice.coin()), goal),
                grade: difficulty,
            },
            Goal::Balance => balance::generate(shape, difficulty, dice),
            Goal::Blackout => blackout::generate(shape, difficulty, dice),
        };
        let fell_short = grade < difficulty;
        let description = if fell_short {
            format!("No {difficulty} puzzle turned up at {shape}; this is the hardest found.")
        } else {
            String::new()
        };
        let mut name = format!("{difficulty} {shape} #{seed}");
        name[..1].make_ascii_uppercase();
        Generated { level: Level { name, description, puzzle, recipe: Some(self) }, fell_short }
    }
}

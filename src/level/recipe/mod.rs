//! Levels from seeds. The searches themselves are frozen, in `seed`.

#[cfg(test)]
mod tests;

use std::convert::Infallible;

use super::{Difficulty, Level};
use crate::board::{Goal, Shape};
use crate::seed::{self, CarryOn, Graded};
use crate::solver::Monitor;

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

impl Recipe {
    /// A recipe.
    pub const fn new(shape: Shape, goal: Goal, difficulty: Difficulty, seed: u64) -> Self {
        Self { shape, goal, difficulty, seed }
    }

    /// Makes the puzzle. Except at `random`, it does not start solved, unless every board of the
    /// shape does: that is balance with a single light.
    pub fn generate(self) -> Generated {
        let Ok(generated) = self.run(&|| Ok::<(), Infallible>(()));
        generated
    }

    /// [`Recipe::generate`], or `None` soon after the monitor is cancelled.
    pub fn generate_unless_cancelled(self, monitor: &Monitor) -> Option<Generated> {
        self.run(&|| if monitor.is_cancelled() { Err(()) } else { Ok(()) }).ok()
    }

    fn run<E>(self, carry_on: CarryOn<E>) -> Result<Generated, E> {
        let Self { shape, goal, difficulty, seed } = self;
        let Graded { puzzle, grade } = seed::generate(shape, goal, difficulty, seed, carry_on)?;
        let fell_short = grade < difficulty;
        let description = if fell_short {
            format!("No {difficulty} puzzle turned up at {shape}; this is the hardest found.")
        } else {
            String::new()
        };
        let mut name = format!("{difficulty} {shape} #{seed}");
        name[..1].make_ascii_uppercase();
        Ok(Generated { level: Level { name, description, puzzle, recipe: Some(self) }, fell_short })
    }
}

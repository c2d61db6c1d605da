//! Levels from seeds. The searches themselves are frozen, in `seed`.

#[cfg(test)]
mod tests;

use std::convert::Infallible;

use super::{Difficulty, Level};
use crate::board::{Goal, Puzzle, Shape};
use crate::seed::{self, CarryOn, Graded, bright, logic, rooms};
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
    /// Which generator to use.
    pub style: Style,
}

/// A kind of generated puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Style {
    /// Graded by par and by how greedy play fares. Rooms puzzles are fair in either style, and
    /// graded by their [parity steps](crate::deduction::RoomChain::parity_steps). Only they
    /// can be expert, and any other goal falls short of that grade.
    Classic,
    /// [Fair](crate::deduction::Fairness::Fair), with par 2, 3 or 4 for easy, medium or hard. It is
    /// for balance at those grades; with another goal, or at `random` or `bright`,
    /// it is the same as classic.
    Logic,
}

/// A generated level.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Generated {
    /// The level. If it fell short, its description says so.
    pub level: Level,
    /// Whether the grade was out of reach on this shape, so that this is only the nearest found.
    pub fell_short: bool,
}

impl Recipe {
    /// A recipe.
    pub const fn new(shape: Shape, goal: Goal, difficulty: Difficulty, seed: u64) -> Self {
        Self { shape, goal, difficulty, seed, style: Style::Classic }
    }

    /// A recipe for a fair balance puzzle.
    pub const fn logic(shape: Shape, difficulty: Difficulty, seed: u64) -> Self {
        Self { style: Style::Logic, ..Self::new(shape, Goal::Balance, difficulty, seed) }
    }

    /// Whether the search aims at the grade's par and routes. A blackout board that is too large
    /// for that is only scrambled from a darker one, more or less.
    pub fn aims_at_par(self) -> bool {
        self.asks_for_a_grade()
            && match self.goal {
                Goal::Balance => true,
                Goal::Rooms => false,
                Goal::Blackout => seed::blackout::is_counted(self.shape),
            }
    }

    pub(super) fn is_logic(self) -> bool {
        self.style == Style::Logic && self.goal.prizes_par() && self.asks_for_a_grade()
    }

    fn asks_for_a_grade(self) -> bool {
        !matches!(self.difficulty, Difficulty::Random | Difficulty::Bright)
    }

    /// Makes the puzzle. Except at `random`, it does not start solved, unless every board of the
    /// shape does: that is balance or rooms with a single light.
    pub fn generate(self) -> Generated {
        let Ok(generated) = self.run(&|| Ok::<(), Infallible>(()));
        generated
    }

    /// [`Recipe::generate`], or `None` soon after the monitor is cancelled.
    pub fn generate_unless_cancelled(self, monitor: &Monitor) -> Option<Generated> {
        self.run(&|| if monitor.is_cancelled() { Err(()) } else { Ok(()) }).ok()
    }

    fn run<E>(self, carry_on: CarryOn<E>) -> Result<Generated, E> {
        match self.goal {
            _ if self.difficulty == Difficulty::Bright => carry_on().map(|()| self.deal_bright()),
            Goal::Rooms => self.run_rooms(carry_on),
            _ if self.is_logic() => self.run_logic(carry_on),
            _ => self.run_classic(carry_on),
        }
    }

    fn deal_bright(self) -> Generated {
        let shortfall = if self.goal != Goal::Balance {
            Some(format!("Only balance can be bright; this is its board, played as {}.", self.goal))
        } else if self.shape.lights() == 1 {
            Some("A single light cannot be evened out, so this board starts solved.".to_owned())
        } else {
            None
        };
        self.named(Puzzle::new(bright::board(self.shape, self.seed), self.goal), shortfall)
    }

    fn run_classic<E>(self, carry_on: CarryOn<E>) -> Result<Generated, E> {
        let Self { shape, goal, difficulty, seed, .. } = self;
        let aim = difficulty.min(Difficulty::Hard);
        let Graded { puzzle, grade } = seed::generate(shape, goal, aim, seed, carry_on)?;
        let shortfall = (grade < difficulty).then(|| {
            format!("No {difficulty} puzzle turned up at {shape}; this is the hardest found.")
        });
        Ok(self.named(puzzle, shortfall))
    }

    fn run_logic<E>(self, carry_on: CarryOn<E>) -> Result<Generated, E> {
        let Self { shape, goal, difficulty, seed, .. } = self;
        let aim = difficulty.min(Difficulty::Hard);
        let Some(logic::Fair { puzzle, par }) = logic::generate(shape, aim, seed, carry_on)? else {
            let plain = seed::generate(shape, goal, Difficulty::Easy, seed, carry_on)?.puzzle;
            let why = format!("No fair puzzle turned up at {shape}; this is a plain easy one.");
            return Ok(self.named(plain, Some(why)));
        };
        let wanted = logic::par_of(difficulty);
        let shortfall = (par < wanted).then(|| {
            format!(
                "No fair puzzle of par {wanted} turned up at {shape}; this fair one has par {par}."
            )
        });
        let only_rooms = || format!("Only rooms can be {difficulty}; this fair one has par {par}.");
        Ok(self.named(puzzle, (aim < difficulty).then(only_rooms).or(shortfall)))
    }

    fn run_rooms<E>(self, carry_on: CarryOn<E>) -> Result<Generated, E> {
        let Self { shape, goal, difficulty, seed, .. } = self;
        let found = match difficulty {
            Difficulty::Expert => rooms::expert::generate(shape, seed, carry_on)?,
            _ => rooms::generate(shape, difficulty, seed, carry_on)?,
        };
        let Some(fair) = found else {
            let easy = difficulty.min(Difficulty::Easy);
            let plain = seed::generate(shape, goal, easy, seed, carry_on)?.puzzle;
            let cause = if rooms::can_wall(shape) {
                format!("No fair plan of rooms turned up at {shape}")
            } else {
                format!("Rooms are made for rectangles of up to {} a side", rooms::MOST_A_SIDE)
            };
            return Ok(self.named(plain, Some(format!("{cause}; this board is all one room."))));
        };
        let shortfall = (!fair.is_on_grade).then(|| {
            // The generator asks more of an expert puzzle than the rating does, such as a weighing in
            // its second half. So the puzzle that came nearest may still be rated expert, and the
            // message says only that no good one was found.
            let good = if difficulty == Difficulty::Expert { "good " } else { "" };
            format!(
                "No {good}{difficulty} puzzle turned up at {shape}; this fair one came nearest."
            )
        });
        Ok(self.named(fair.puzzle, shortfall))
    }

    fn named(self, puzzle: Puzzle, shortfall: Option<String>) -> Generated {
        let style = match self.goal {
            Goal::Rooms => " rooms",
            _ if self.is_logic() => " logic",
            _ => "",
        };
        let mut name = format!("{}{style} {} #{}", self.difficulty, self.shape, self.seed);
        name[..1].make_ascii_uppercase();
        let (fell_short, description) = (shortfall.is_some(), shortfall.unwrap_or_default());
        Generated { level: Level { name, description, puzzle, recipe: Some(self) }, fell_short }
    }
}

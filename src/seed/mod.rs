//! Everything that a seed depends on. **This folder is frozen.**
//!
//! A seed must give the same puzzle in every release: share codes, saves and the daily puzzle all
//! rest on it. So each search here is bounded by counted work and not by the clock, uses only
//! integers and [`SeededRng`], and imports nothing but the rules in `board`. The solver may change
//! freely, but changing a number or the order of draws here breaks the promise. A new kind of
//! puzzle gets a new file. `tests/fixtures/*seeds.txt` pin every path.

mod balance;
pub(crate) mod blackout;
pub(crate) mod bright;
mod climb;
pub(crate) mod fairness;
mod grade;
pub(crate) mod greedy_play;
pub(crate) mod logic;
mod rng;
pub(crate) mod rooms;
pub(crate) mod route_count;

pub use grade::{Difficulty, GreedyPlay};
pub(crate) use rng::SeededRng;

use crate::board::{Board, Goal, Puzzle, Shape};

/// A puzzle and the grade that it is known to reach.
pub(crate) struct Graded {
    pub(crate) puzzle: Puzzle,
    pub(crate) grade: Difficulty,
}

/// Asked between steps. Once it gives an error, the search ends with that error and no puzzle, so
/// stopping can never change what a seed gives.
pub(crate) type CarryOn<'a, E> = &'a dyn Fn() -> Result<(), E>;

pub(crate) fn generate<E>(
    shape: Shape,
    goal: Goal,
    difficulty: Difficulty,
    seed: u64,
    carry_on: CarryOn<E>,
) -> Result<Graded, E> {
    let rng = &mut SeededRng::new(seed);
    match goal {
        _ if difficulty == Difficulty::Random => {
            Ok(Graded { puzzle: Puzzle::new(random_board(shape, rng), goal), grade: difficulty })
        }
        Goal::Balance => balance::generate(shape, difficulty, rng, carry_on),
        // One room over the whole board, which serves where `rooms::generate` finds nothing.
        Goal::Rooms => balance::generate(shape, difficulty, rng, carry_on)
            .map(|it| Graded { puzzle: it.puzzle.with_goal(goal), ..it }),
        Goal::Blackout => blackout::generate(shape, difficulty, rng, carry_on),
    }
}

/// A fair coin for every light.
pub(crate) fn random_board(shape: Shape, rng: &mut SeededRng) -> Board {
    Board::from_fn(shape, |_| rng.coin())
}

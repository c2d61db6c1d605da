//! The routine of Le Viet Hung and Xu Yu (arXiv 2108.09290), stage by stage.
//!
//! The switches of one axis only change the signs of that axis's sums. So the other switches first
//! make those sums small (`round` on a rectangle, `average` on a cube), and then able to cancel
//! (`adjust`), and last the sums are signed (`greedy`). Nothing here searches for the optimum, and
//! the guarantees hold at any size. Rows of odd length go beyond the paper: see `repair`.

pub(super) mod cube;
mod event;
pub(super) mod greedy;
#[cfg(test)]
mod lemma_one;
pub(super) mod lemma_two;
pub(super) mod rectangle;
pub(super) mod repair;
pub(super) mod round;
mod story;
mod trace;

pub use event::Event;
pub use story::Passage;
pub use trace::{Stage, Step, Trace};

use crate::board::{Axis, Board, Goal, Puzzle};

/// Why the paper's routine cannot run on a puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NotApplicable {
    /// The goal is not balance.
    #[error("the paper's routine balances a board, and this level's goal is {0}")]
    Goal(Goal),
    /// A switch is jammed.
    #[error("the paper's routine needs every switch, and this level has jammed ones")]
    Jammed,
}

impl NotApplicable {
    /// Whether the routine can run on this puzzle.
    ///
    /// # Errors
    /// The reason, if it cannot.
    pub fn check(puzzle: &Puzzle) -> Result<(), Self> {
        match puzzle.played_as() {
            Goal::Balance if puzzle.jammed().is_empty() => Ok(()),
            Goal::Balance => Err(Self::Jammed),
            Goal::Blackout | Goal::Rooms => Err(Self::Goal(puzzle.goal())),
        }
    }
}

/// Runs the routine as the paper gives it, but with Lemma 2 corrected, on every board that it covers.
///
/// That differs from [`run`] only when the short side is odd and the long side is even, as in 3×4.
/// There `run` sums the short lines, because lines of odd length have a stronger guarantee. The
/// paper sums the long lines, so this function does too.
pub(super) fn run_as_published(board: &Board) -> Trace {
    let shape = board.shape();
    let (short, long) = (shape.rows().min(shape.columns()), shape.rows().max(shape.columns()));
    if shape.is_cube() || short % 2 == 0 || long % 2 == 1 {
        return run(board);
    }
    let summed = if shape.rows() == short { Axis::Row } else { Axis::Column };
    rectangle::run_walking_if_needed(board, summed)
}

/// Runs every stage except `finish`, which is the solver's search. On a rectangle it sums rows or
/// columns, whichever guarantees the lower score.
pub(super) fn run(board: &Board) -> Trace {
    if board.shape().is_cube() { cube::run(board) } else { rectangle::run(board) }
}

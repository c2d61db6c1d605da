//! How a coach leads the player home. One plan is chosen for a puzzle, and answers every request.

mod optimum;
mod par;

use super::{Game, Hint};
use crate::board::{Goal, Puzzle, SwitchSet};
use crate::deduction::Step;
use crate::solver::{Solution, Solver};
use optimum::ToOptimum;
use par::ToPar;

/// A plan only reads the game. The coach notes what its answers cost.
pub(super) trait Plan {
    /// The free clues for the position, which may be none.
    fn clues(&mut self, game: &Game, solver: &Solver) -> Vec<Step>;

    fn hint(&mut self, game: &Game, solver: &Solver) -> Option<Hint>;

    /// The way from the position to the end.
    fn route(&mut self, game: &Game, solver: &Solver) -> Route;
}

pub(super) struct Route {
    pub(super) switches: SwitchSet,
    pub(super) is_shortest: bool,
}

#[derive(Clone, Debug)]
pub(super) enum Chosen {
    Par(ToPar),
    Optimum(ToOptimum),
}

impl Chosen {
    pub(super) fn of(start: &Puzzle, best: &Solution, solver: &Solver) -> Self {
        match start.goal() {
            Goal::Balance if best.is_shortest() => Self::Par(ToPar::new(best)),
            Goal::Balance | Goal::Blackout => Self::Optimum(ToOptimum::new(start, best, solver)),
        }
    }

    pub(super) fn get(&mut self) -> &mut dyn Plan {
        match self {
            Self::Par(plan) => plan,
            Self::Optimum(plan) => plan,
        }
    }
}

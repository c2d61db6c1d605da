//! How a coach leads the player home. One plan is chosen for a puzzle, and answers every request.

mod optimum;
mod par;
mod rooms;

use super::{Advice, Game, Hint};
use crate::board::{Goal, Puzzle, SwitchSet, Ties};
use crate::deduction::{RoomStep, Step};
use crate::solver::{Solution, Solver};
use optimum::ToOptimum;
use par::ToPar;
use rooms::ByRooms;

/// A plan only reads the game. The coach notes what its answers cost.
pub(super) trait Plan {
    /// The free clues for the position, which may be none.
    fn clues(&mut self, game: &Game, solver: &Solver) -> Vec<Step>;

    fn hint(&mut self, game: &Game, solver: &Solver) -> Option<Hint>;

    /// Whether, with those switches thrown, one of the ties is one that the clues will not reason from.
    fn has_wrong_tie(&self, _thrown: &SwitchSet, _ties: &Ties) -> bool {
        false
    }

    /// What the press after the last clue gives.
    fn after_clues(&mut self, game: &Game, solver: &Solver) -> Option<Advice> {
        self.hint(game, solver).map(Advice::Hint)
    }

    /// The shortest way that is known from the position to the end.
    fn route(&mut self, game: &Game, solver: &Solver) -> Route;

    /// The way that is best to watch.
    fn reasoned_route(&mut self, game: &Game, solver: &Solver) -> Route {
        self.route(game, solver)
    }
}

pub(super) struct Route {
    pub(super) switches: SwitchSet,
    pub(super) is_shortest: bool,
    pub(super) steps: Vec<RoomStep>,
}

impl Route {
    fn plain(switches: SwitchSet, is_shortest: bool) -> Self {
        Self { switches, is_shortest, steps: Vec::new() }
    }
}

#[derive(Clone, Debug)]
pub(super) enum Chosen {
    Par(ToPar),
    Optimum(ToOptimum),
    Rooms(ByRooms),
}

impl Chosen {
    pub(super) fn of(start: &Puzzle, best: &Solution, solver: &Solver) -> Self {
        match start.played_as() {
            Goal::Balance if best.is_shortest() => Self::Par(ToPar::new(best)),
            Goal::Balance | Goal::Blackout => Self::Optimum(ToOptimum::new(start, best, solver)),
            Goal::Rooms => Self::Rooms(ByRooms::new(start, best)),
        }
    }

    pub(super) fn get(&mut self) -> &mut dyn Plan {
        match self {
            Self::Par(plan) => plan,
            Self::Optimum(plan) => plan,
            Self::Rooms(plan) => plan,
        }
    }
}

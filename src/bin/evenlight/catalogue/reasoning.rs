//! How a level yields to reasoning, whichever its goal.

use evenlight::board::Puzzle;
use evenlight::deduction::{Deduction, Fairness, NoDeduction, RoomChain};
use evenlight::solver::Solution;

use crate::mode::Mode;

pub(crate) enum Reasoning {
    Balance(Deduction),
    Rooms(RoomChain),
}

impl Reasoning {
    pub(crate) fn of(puzzle: &Puzzle, best: &Solution) -> Result<Self, NoDeduction> {
        match Mode::of(puzzle) {
            Mode::Rooms => RoomChain::of(puzzle, best).map(Self::Rooms),
            Mode::Balance | Mode::Blackout => Deduction::of(puzzle, best).map(Self::Balance),
        }
    }

    pub(crate) fn fairness(&self) -> Fairness {
        match self {
            Self::Balance(deduction) => deduction.fairness(),
            Self::Rooms(chain) => chain.fairness(),
        }
    }

    pub(crate) fn cases(&self) -> Option<&Deduction> {
        if let Self::Balance(deduction) = self { Some(deduction) } else { None }
    }

    pub(crate) fn chain(&self) -> Option<&RoomChain> {
        if let Self::Rooms(chain) = self { Some(chain) } else { None }
    }
}

//! The goals, as the shell tells them apart.
//!
//! The library's `Goal` may grow, so a match on it needs a catch-all arm, and that would hide a new
//! goal. The shell matches on a `Mode` instead, so that the compiler points at every place to extend.

use evenlight::board::{Goal, Puzzle, Shape};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    Balance,
    Blackout,
    Rooms,
}

const _: () = assert!(Goal::ALL.len() == 3, "a new goal needs its Mode");

impl Mode {
    pub(crate) fn of_goal(goal: Goal) -> Self {
        match goal {
            Goal::Rooms => Self::Rooms,
            Goal::Blackout => Self::Blackout,
            _ => Self::Balance,
        }
    }

    pub(crate) fn of(puzzle: &Puzzle) -> Self {
        Self::of_goal(puzzle.played_as())
    }

    pub(crate) fn fits(self, shape: Shape) -> bool {
        self != Self::Rooms || !shape.is_cube()
    }

    /// Whether the number of switches thrown matters for the stars.
    pub(crate) fn counts_moves(self) -> bool {
        self != Self::Rooms
    }

    /// The goal in a sentence.
    pub(crate) fn aim(self) -> &'static str {
        match self {
            Self::Balance => "Even out the lights on and off, with as few switches as you can.",
            Self::Blackout => "Leave as few lights on as you can.",
            Self::Rooms => "Leave every walled room half lit: as many lights on as off.",
        }
    }
}

//! What the shell does differently for each goal.
//!
//! The library's `Goal` may grow, so a match on it needs a catch-all arm, and that would hide a new
//! goal. The shell asks a `Mode` instead: for a fact from the table here, or in a match with no
//! catch-all arm where it chooses code.

use evenlight::board::{Goal, Puzzle, Shape};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    Balance,
    Blackout,
    Rooms,
}

const _: () = assert!(Goal::ALL.len() == 3, "a new goal needs its Mode");

#[derive(Clone, Copy)]
#[expect(clippy::struct_excessive_bools, reason = "they are a table's columns, not a state")]
pub(crate) struct Facts {
    /// The score is counted room by room, so a line's sum and the paper's routine say nothing of it.
    pub(crate) has_walls: bool,
    pub(crate) has_ties: bool,
    fits_cubes: bool,
    /// The number of switches thrown matters for the stars.
    pub(crate) counts_moves: bool,
    /// Every generated puzzle yields to reasoning, without being asked to.
    pub(crate) is_always_fair: bool,
    pub(crate) has_expert_grade: bool,
    /// How "t again ..." goes on, once the free clues have run out.
    pub(crate) a_hint_does: &'static str,
}

impl Mode {
    pub(crate) fn of_goal(goal: Goal) -> Self {
        match goal {
            Goal::Rooms => Self::Rooms,
            Goal::Blackout => Self::Blackout,
            _ => Self::Balance,
        }
    }

    /// A cube has no plan of rooms, so under that goal it is one room, and is shown as balance.
    pub(crate) fn of(puzzle: &Puzzle) -> Self {
        let mode = Self::of_goal(puzzle.goal());
        if mode.facts().has_walls && puzzle.rooms().is_none() { Self::Balance } else { mode }
    }

    pub(crate) fn fits(self, shape: Shape) -> bool {
        !shape.is_cube() || self.facts().fits_cubes
    }

    /// The goal in a sentence.
    pub(crate) fn aim(self) -> &'static str {
        match self {
            Self::Balance => "Even out the lights on and off, with as few switches as you can.",
            Self::Blackout => "Leave as few lights on as you can.",
            Self::Rooms => "Leave every walled room half lit: as many lights on as off.",
        }
    }

    pub(crate) fn facts(self) -> Facts {
        let by_lines = Facts {
            has_walls: false,
            has_ties: false,
            fits_cubes: true,
            counts_moves: true,
            is_always_fair: false,
            has_expert_grade: false,
            a_hint_does: "names the switch",
        };
        match self {
            Self::Balance | Self::Blackout => by_lines,
            Self::Rooms => Facts {
                has_walls: true,
                has_ties: true,
                fits_cubes: false,
                counts_moves: false,
                is_always_fair: true,
                has_expert_grade: true,
                a_hint_does: "says what to do",
            },
        }
    }
}

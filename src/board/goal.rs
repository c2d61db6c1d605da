//! What differs between the goals. Their facts are in one table, `Goal::rules`, and four places
//! match on a goal to choose its code:
//!
//! | For | See |
//! |---|---|
//! | the optimum and par | `search` in `solver/mod.rs` |
//! | clues, hints and auto-solve | `Chosen::of` in `game/plan/mod.rs` |
//! | the grade | `Rating::of` in `level/rating.rs` |
//! | new puzzles | `generate` in `seed/mod.rs` |

use std::fmt;

use serde::{Deserialize, Serialize};

use super::Board;

/// What the player minimises.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Goal {
    /// The imbalance: the gap between lights on and lights off.
    #[default]
    Balance,
    /// The number of lights on.
    Blackout,
    /// The sum of the imbalances of the puzzle's [rooms](super::Puzzle::rooms). A board without a
    /// plan is one room.
    Rooms,
}

pub(crate) struct Rules {
    id: &'static str,
    title: &'static str,
    score_name: &'static str,
    aim: Aim,
    pub(crate) par: Par,
    /// Its bits in the first byte of a share code, within `GOAL_BITS` there. They never change.
    pub(crate) share_bits: u8,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Aim {
    HalfLit,
    Dark,
}

/// What it is worth to reach the optimum in the fewest switches.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Par {
    /// The optimum is so easy to reach that nothing less solves a level.
    Prize,
    /// The third star.
    Star,
    /// Nothing: finding the answer at all is the puzzle.
    Free,
}

impl Goal {
    /// Every goal.
    pub const ALL: &'static [Self] = &[Self::Balance, Self::Blackout, Self::Rooms];

    pub(crate) const fn rules(self) -> Rules {
        match self {
            Self::Balance => Rules {
                id: "balance",
                title: "Balance",
                score_name: "Imbalance",
                aim: Aim::HalfLit,
                par: Par::Prize,
                share_bits: 0x00,
            },
            Self::Blackout => Rules {
                id: "blackout",
                title: "Blackout",
                score_name: "Lit",
                aim: Aim::Dark,
                par: Par::Star,
                share_bits: 0x01,
            },
            Self::Rooms => Rules {
                id: "rooms",
                title: "Rooms",
                score_name: "Imbalance",
                aim: Aim::HalfLit,
                par: Par::Free,
                share_bits: 0x10,
            },
        }
    }

    /// The board's score; lower is better. A board has no walls: [`super::Puzzle::score`] counts them.
    pub fn score(self, board: &Board) -> u32 {
        self.score_of_total(board.total(), board.shape().lights())
    }

    /// The score of a board of so many lights, given its [total](Board::total).
    pub fn score_of_total(self, total: i32, lights: usize) -> u32 {
        match self.rules().aim {
            Aim::HalfLit => total.unsigned_abs(),
            Aim::Dark => total.midpoint(lights as i32).unsigned_abs(),
        }
    }

    /// Its word in files, flags and saves, which never changes.
    pub fn id(self) -> &'static str {
        self.rules().id
    }

    /// Its name as a heading.
    pub fn title(self) -> &'static str {
        self.rules().title
    }

    /// What its score is called.
    pub fn score_name(self) -> &'static str {
        self.rules().score_name
    }

    /// How many of so many lights a player aims to leave on, given the optimum if it is known.
    pub fn lights_aimed_at(self, lights: usize, optimum: Option<u32>) -> f32 {
        match self.rules().aim {
            Aim::HalfLit => lights as f32 / 2.0,
            Aim::Dark => optimum.unwrap_or(0) as f32,
        }
    }

    /// Whether the optimum is so easy to reach that only reaching it in par solves a level.
    pub fn prizes_par(self) -> bool {
        self.rules().par == Par::Prize
    }

    /// Whether a board scores the same with every light flipped.
    pub(crate) fn ignores_negation(self) -> bool {
        self.rules().aim == Aim::HalfLit
    }
}

impl fmt::Display for Goal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.id())
    }
}

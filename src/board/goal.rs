//! What differs between the goals.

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
}

impl Goal {
    /// Every goal.
    pub const ALL: &'static [Self] = &[Self::Balance, Self::Blackout];

    /// The board's score; lower is better.
    pub fn score(self, board: &Board) -> u32 {
        self.score_of_total(board.total(), board.shape().lights())
    }

    /// The score of a board of so many lights, given its [total](Board::total).
    pub fn score_of_total(self, total: i32, lights: usize) -> u32 {
        match self {
            Self::Balance => total.unsigned_abs(),
            Self::Blackout => total.midpoint(lights as i32).unsigned_abs(),
        }
    }

    /// Its word in files, flags and saves, which never changes.
    pub fn id(self) -> &'static str {
        match self {
            Self::Balance => "balance",
            Self::Blackout => "blackout",
        }
    }

    /// Its name as a heading.
    pub fn title(self) -> &'static str {
        match self {
            Self::Balance => "Balance",
            Self::Blackout => "Blackout",
        }
    }

    /// What its score is called.
    pub fn score_name(self) -> &'static str {
        match self {
            Self::Balance => "Imbalance",
            Self::Blackout => "Lit",
        }
    }

    /// How many of so many lights a player aims to leave on, given the optimum if it is known.
    pub fn lights_aimed_at(self, lights: usize, optimum: Option<u32>) -> f32 {
        match self {
            Self::Balance => lights as f32 / 2.0,
            Self::Blackout => optimum.unwrap_or(0) as f32,
        }
    }

    /// Whether the optimum is so easy to reach that only reaching it in par solves a level.
    pub fn prizes_par(self) -> bool {
        match self {
            Self::Balance => true,
            Self::Blackout => false,
        }
    }

    /// Whether a board scores the same with every light flipped.
    pub(crate) fn ignores_negation(self) -> bool {
        match self {
            Self::Balance => true,
            Self::Blackout => false,
        }
    }
}

impl fmt::Display for Goal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.id())
    }
}

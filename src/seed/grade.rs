//! The grades of puzzle, which the generator aims at and ratings report.

use std::fmt;

use super::greedy_play::GreedyEnd;

/// A grade of puzzle. Rooms are graded by their parity steps instead of par: none, up to 3, or
/// more, unless they are expert. The order is stored in share codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Difficulty {
    /// Every light by a fair coin, or for rooms a grade that the seed picks. Only a request; never a rating.
    Random,
    /// Par is 2 or less, and greedy play makes it.
    Easy,
    /// Neither easy nor hard.
    Medium,
    /// Greedy play gets stuck, and par is at least 4.
    Hard,
    /// A fair rooms puzzle that needs weighing or a far tie. No other goal reaches it.
    Expert,
    /// A balance board with no jams and about four lights in five on. Only a request; never a
    /// rating, and no harder for coming last.
    Bright,
}

impl Difficulty {
    /// Every grade.
    pub const ALL: &'static [Self] =
        &[Self::Random, Self::Easy, Self::Medium, Self::Hard, Self::Expert, Self::Bright];
    pub(crate) const HARD_PAR: usize = 4;

    pub(crate) fn of(par: usize, greedy: GreedyPlay) -> Self {
        match greedy {
            GreedyPlay::Perfect if par <= 2 => Self::Easy,
            GreedyPlay::Stuck if par >= Self::HARD_PAR => Self::Hard,
            _ => Self::Medium,
        }
    }
}

impl fmt::Display for Difficulty {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Random => "random",
            Self::Easy => "easy",
            Self::Medium => "medium",
            Self::Hard => "hard",
            Self::Expert => "expert",
            Self::Bright => "bright",
        })
    }
}

/// What becomes of always throwing the switch that improves the score most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum GreedyPlay {
    /// It reaches the optimum in par.
    Perfect,
    /// It reaches the optimum, in more moves than par.
    Slow,
    /// It stops short of the optimum.
    Stuck,
}

impl GreedyPlay {
    pub(crate) fn of(end: GreedyEnd, optimum: u32, par: usize) -> Self {
        match end {
            GreedyEnd { score, .. } if score > optimum => Self::Stuck,
            GreedyEnd { moves, .. } if moves.len() > par => Self::Slow,
            _ => Self::Perfect,
        }
    }
}

impl fmt::Display for GreedyPlay {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Perfect => "wins",
            Self::Slow => "slow",
            Self::Stuck => "stuck",
        })
    }
}

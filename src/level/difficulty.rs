//! How hard a puzzle is.

use std::fmt;

use crate::board::{Goal, Puzzle};
use crate::solver::greedy_play::{GreedyEnd, greedy_play};
use crate::solver::{Solution, census};

/// A grade of puzzle. The order is stored in share codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Difficulty {
    /// Every light by a fair coin. Only a request; never a rating.
    Random,
    /// Par is 2 or less, and greedy play makes it.
    Easy,
    /// Neither easy nor hard.
    Medium,
    /// Greedy play gets stuck, and par is at least 4.
    Hard,
}

impl Difficulty {
    /// Every grade.
    pub const ALL: &'static [Self] = &[Self::Random, Self::Easy, Self::Medium, Self::Hard];
    pub(super) const HARD_PAR: usize = 4;

    pub(super) fn of(par: usize, greedy: GreedyPlay) -> Self {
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
    pub(super) fn on(puzzle: &Puzzle, optimum: u32, par: usize) -> Self {
        match greedy_play(puzzle) {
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

/// The most sets of switches that a rating will try in order to count routes.
const COUNTING_WORK: u64 = 50_000_000;

/// How hard a solved puzzle is, and why. Unless the solution is proven shortest, it is relative to
/// the best found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rating {
    /// The grade.
    pub difficulty: Difficulty,
    /// How greedy play fares.
    pub greedy: GreedyPlay,
    /// The number of shortest routes, where par is proven and they are few enough to count.
    pub routes: Option<u64>,
}

impl Rating {
    /// Rates a puzzle, given its solution.
    pub fn of(puzzle: &Puzzle, solution: &Solution) -> Self {
        let (optimum, par) = (solution.score(), solution.switches().len());
        let greedy = GreedyPlay::on(puzzle, optimum, par);
        let free = puzzle.free_switches().count();
        let routes = match puzzle.goal() {
            _ if !solution.is_shortest() => None,
            Goal::Balance => (census::sets_up_to(free, par) <= COUNTING_WORK)
                .then(|| census::balance_routes(puzzle, optimum, par)[par]),
            Goal::Blackout => (census::sets_up_to(census::leads(puzzle), free)
                <= COUNTING_WORK / free.max(1) as u64)
                .then(|| census::survey_blackout(puzzle).routes),
        };
        Self { difficulty: Difficulty::of(par, greedy), greedy, routes }
    }
}

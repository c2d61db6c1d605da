//! What a position earns.

use super::{Game, Help, Stars};
use crate::board::{Axis, Par, Puzzle, SwitchSet};
use crate::solver::Solution;

/// How a game at the optimum stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// The optimum is reached, but par is proven, is the prize, and is still to be made.
    Balanced,
    /// The level is won.
    Solved,
    /// The solver played in this try.
    AutoSolved,
}

/// A verdict and its stars.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// How the game stands.
    pub verdict: Verdict,
    /// Three in par, two in more moves, one after a hint, none after auto-solve.
    pub stars: Stars,
}

impl Game {
    /// What the position earns, if it is as good as `best`, the solution of the start. It counts the
    /// switches now thrown, and the help in this try. A puzzle set at its optimum cannot be won.
    pub fn outcome(&self, best: &Solution) -> Option<Outcome> {
        let score = self.score;
        if score > best.score() || score >= best.start() {
            return None;
        }
        let is_over_par = score == best.score()
            && moves_that_count(&self.start, &self.thrown()) > best.switches().len();
        let help = self.history.help_in_this_try();
        let stars = match help {
            Help::AutoSolve => Stars(0),
            Help::Hints => Stars(1),
            Help::None if is_over_par => Stars(2),
            Help::None => Stars::MOST,
        };
        let verdict = if help == Help::AutoSolve {
            Verdict::AutoSolved
        } else if is_over_par && best.is_shortest() && self.start.played_as().prizes_par() {
            Verdict::Balanced
        } else {
            Verdict::Solved
        };
        Some(Outcome { verdict, stars })
    }
}

fn moves_that_count(start: &Puzzle, thrown: &SwitchSet) -> usize {
    match start.played_as().rules().par {
        Par::Prize => thrown.len(),
        Par::Star => shortest_mirror(start, thrown),
        Par::Free => 0,
    }
}

/// Throwing every switch on two axes changes no light. So the complement of a route on two axes is
/// the same answer, and which of them a player meets is luck.
fn shortest_mirror(start: &Puzzle, thrown: &SwitchSet) -> usize {
    let shape = start.shape();
    let is_whole =
        |axis| shape.count(axis) > 0 && start.free_switches_on(axis).count() == shape.count(axis);
    let pairs = [[Axis::Row, Axis::Column], [Axis::Row, Axis::Plane], [Axis::Column, Axis::Plane]];
    let complement = |pair: [Axis; 2]| {
        thrown.clone().then(pair.into_iter().flat_map(|axis| shape.switches_on(axis))).len()
    };
    let free_pairs = pairs.into_iter().filter(|pair| pair.iter().copied().all(is_whole));
    free_pairs.map(complement).fold(thrown.len(), usize::min)
}

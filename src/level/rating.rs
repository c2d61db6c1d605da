//! How hard a solved puzzle is.

use crate::board::{Goal, Puzzle};
use crate::seed::greedy_play::greedy_play;
use crate::seed::{Difficulty, GreedyPlay, route_count};
use crate::solver::Solution;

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
        let greedy = GreedyPlay::of(greedy_play(puzzle), optimum, par);
        let free = puzzle.free_switches().count();
        let routes = match puzzle.goal() {
            _ if !solution.is_shortest() => None,
            Goal::Balance => (route_count::sets_up_to(free, par) <= COUNTING_WORK)
                .then(|| route_count::balance_routes(puzzle, optimum, par)[par]),
            Goal::Blackout => (route_count::sets_up_to(route_count::leads(puzzle), free)
                <= COUNTING_WORK / free.max(1) as u64)
                .then(|| route_count::blackout_routes(puzzle).routes),
        };
        Self { difficulty: Difficulty::of(par, greedy), greedy, routes }
    }
}

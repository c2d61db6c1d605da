//! How hard a solved puzzle is.

use crate::board::{Axis, Goal, Puzzle};
use crate::deduction::RoomChain;
use crate::seed::greedy_play::GreedyEnd;
use crate::seed::{Difficulty, GreedyPlay, route_count};
use crate::solver::{Solution, Solver, greedy_play};

/// The most sets of switches that a rating will try in order to count routes.
const COUNTING_WORK: u64 = 50_000_000;

/// How hard a solved puzzle is, and why. Unless the solution is proven shortest, it is relative to
/// the best found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rating {
    /// The grade. A fair rooms puzzle goes by its reasoning, and any other by par and greedy play.
    pub difficulty: Difficulty,
    /// How greedy play fares.
    pub greedy: GreedyPlay,
    /// The number of shortest routes, where par is proven and they are few enough to count.
    pub routes: Option<u64>,
}

impl Rating {
    /// Rates a puzzle, given its solution. No time limit applies.
    pub fn of(puzzle: &Puzzle, solution: &Solution) -> Self {
        Self::after(greedy_play(puzzle), puzzle, solution)
    }

    /// Solves a puzzle as [`Solver::shortest`] does and rates it, both within the solver's limits.
    /// There is no rating if they stop greedy play before its end.
    pub fn with_solution(puzzle: &Puzzle, solver: &Solver) -> (Option<Self>, Solution) {
        let (solution, end) = solver.shortest_and_greedy(puzzle);
        (end.map(|end| Self::after(end, puzzle, &solution)), solution)
    }

    fn after(end: GreedyEnd, puzzle: &Puzzle, solution: &Solution) -> Self {
        let (optimum, par) = (solution.score(), solution.switches().len());
        let greedy = GreedyPlay::of(end, optimum, par);
        let by_chain = RoomChain::of(puzzle, solution).ok().and_then(|chain| chain.difficulty());
        let free = puzzle.free_switches().count();
        let routes = match puzzle.goal() {
            _ if !solution.is_shortest() => None,
            // A fair puzzle has one answer, and a jam on each axis rules out its mirror images.
            Goal::Rooms if puzzle.walls().is_some() => {
                let has_jam = |axis| puzzle.jammed().iter().any(|jam| jam.axis() == axis);
                (by_chain.is_some() && has_jam(Axis::Row) && has_jam(Axis::Column)).then_some(1)
            }
            Goal::Balance | Goal::Rooms => (route_count::sets_up_to(free, par) <= COUNTING_WORK)
                .then(|| route_count::balance_routes(puzzle, optimum, par)[par]),
            Goal::Blackout => (route_count::sets_up_to(route_count::leads(puzzle), free)
                <= COUNTING_WORK / free.max(1) as u64)
                .then(|| route_count::blackout_routes(puzzle).routes),
        };
        Self { difficulty: by_chain.unwrap_or(Difficulty::of(par, greedy)), greedy, routes }
    }
}

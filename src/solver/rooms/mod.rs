//! The rooms goal, exactly.
//!
//! A room with an odd number of lights is off by at least 1, so their number is a *floor* for the
//! score. Nearly every puzzle can reach it, and a search that accepts nothing else prunes hardest,
//! so that is tried first. Only if it fails does a search close in from the best found.

mod search;
#[cfg(test)]
mod tests;

use super::bound::{Bound, Proof};
use super::greedy::Greedy;
use super::limits::Limits;
use super::route::Route;
use super::{Effort, Outcome};
use crate::board::{Puzzle, RoomPlan, SwitchSet};
use search::Search;

/// What a search at the floor may spend unless par has to be proven: under a second's worth.
const FLOOR_WORK: u64 = 200_000_000;

pub(super) fn solve(puzzle: &Puzzle, plan: &RoomPlan, effort: Effort, limits: &Limits) -> Outcome {
    let search = Search::new(puzzle, plan);
    let floor = Bound { score: search.floor(), proof: Proof::OddRooms };
    let mut greedy = Greedy::new(puzzle);
    // Greedy play that is stopped early has still found a route.
    let _ = greedy.play(&mut limits.open_meter());
    let mut route = Route {
        score: greedy.so_far.score,
        switches: SwitchSet::default().then(greedy.so_far.moves),
    };
    limits.report(route.score);

    let mut at_floor = search.improve(&mut route, floor.score, &mut limits.meter(FLOOR_WORK));
    if route.score == floor.score {
        if at_floor.is_err() && effort == Effort::ProvePar {
            at_floor = search.improve(&mut route, floor.score, &mut limits.open_meter());
        }
        return Outcome { route, bound: floor, shortest: at_floor.is_ok() };
    }
    let is_complete = search.improve(&mut route, u32::MAX, &mut limits.open_meter()).is_ok();
    let is_searched = is_complete && route.score > floor.score;
    let bound = if is_searched { Bound::searched(route.score) } else { floor };
    Outcome { route, bound, shortest: is_complete }
}

/// Whether a second way to put every room at its best turns up, within a fixed amount of work.
/// Throwing every row, or every column, does not count as another way.
pub(crate) fn has_several_answers(puzzle: &Puzzle, plan: &RoomPlan) -> bool {
    let search = Search::new(puzzle, plan);
    let settings = if search.has_idle_jam(puzzle) { 1 } else { 2 };
    search.finds_at_the_floor(settings, &mut Limits::none().meter(FLOOR_WORK))
}

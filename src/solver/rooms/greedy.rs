//! Greedy play among rooms, which gives a search its first score to beat.

use std::collections::BTreeMap;

use crate::board::{Axis, Cell, Puzzle, RoomPlan, Switch, SwitchSet};
use crate::seed::greedy_play::GreedyEnd;
use crate::solver::limits::Limits;
use crate::solver::route::Route;

/// Throws the switch that improves the score most (the first, on a tie) until none does.
pub(crate) fn greedy_play(puzzle: &Puzzle, plan: &RoomPlan) -> GreedyEnd {
    play(puzzle, plan, &Limits::none())
}

pub(super) fn descend(puzzle: &Puzzle, plan: &RoomPlan, limits: &Limits) -> Route {
    let GreedyEnd { score, moves } = play(puzzle, plan, limits);
    Route { score, switches: SwitchSet::default().then(moves) }
}

fn play(puzzle: &Puzzle, plan: &RoomPlan, limits: &Limits) -> GreedyEnd {
    let (mut position, mut moves) = (puzzle.clone(), Vec::new());
    while !limits.reached() {
        let totals = plan.totals(position.board());
        let changes =
            puzzle.free_switches().map(|line| (change(&position, plan, &totals, line), line));
        let Some((_, line)) = changes.min().filter(|&(change, _)| change < 0) else { break };
        position.throw(line);
        moves.push(line);
    }
    GreedyEnd { score: position.score(), moves }
}

/// What throwing a line adds to the score. It looks only at that line, so that large boards stay quick.
fn change(position: &Puzzle, plan: &RoomPlan, totals: &[i32], line: Switch) -> i32 {
    let across = if line.axis() == Axis::Row { Axis::Column } else { Axis::Row };
    let start = Cell::default().onto(line);
    let mut sums: BTreeMap<usize, i32> = BTreeMap::new();
    for cell in position.shape().switches_on(across).map(|other| start.onto(other)) {
        if let Some(room) = plan.room_of(cell) {
            *sums.entry(room).or_default() += i32::from(position.board().sign(cell));
        }
    }
    sums.into_iter().map(|(room, sum)| (totals[room] - 2 * sum).abs() - totals[room].abs()).sum()
}

//! The obvious strategy, which a good puzzle defeats.

use std::convert::Infallible;

use super::CarryOn;
use crate::board::{Axis, Puzzle, Switch};

/// Where greedy play ends.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct GreedyEnd {
    pub(crate) score: u32,
    pub(crate) moves: Vec<Switch>,
}

/// Throws the switch that improves the score most (the first, on a tie) until none does.
pub(crate) fn greedy_play(puzzle: &Puzzle) -> GreedyEnd {
    let Ok(end) = greedy_play_while(puzzle, &|| Ok::<(), Infallible>(()));
    end
}

pub(super) fn greedy_play_while<E>(puzzle: &Puzzle, carry_on: CarryOn<E>) -> Result<GreedyEnd, E> {
    let (goal, lights) = (puzzle.goal(), puzzle.shape().lights());
    let free: Vec<Switch> = puzzle.free_switches().collect();
    let mut board = puzzle.board().clone();
    let mut total = board.total();
    let mut moves = Vec::new();
    loop {
        carry_on()?;
        let sums = Axis::ALL.map(|axis| board.sums(axis));
        let total_after = |switch: Switch| total - 2 * sums[switch.axis() as usize][switch.index()];
        let score_after = |switch: Switch| goal.score_of_total(total_after(switch), lights);
        let score = goal.score_of_total(total, lights);
        match free.iter().copied().min_by_key(|&switch| score_after(switch)) {
            Some(switch) if score_after(switch) < score => {
                total = total_after(switch);
                board.throw(switch);
                moves.push(switch);
            }
            _ => return Ok(GreedyEnd { score, moves }),
        }
    }
}

//! A solution told step by step.

use evenlight::board::Puzzle;
use evenlight::solver::Solution;
use serde::Serialize;

#[derive(Serialize)]
pub(super) struct Sentence {
    /// A stage of the paper's routine, or `route` for the other methods.
    pub(super) stage: String,
    pub(super) text: String,
}

pub(super) fn explain(puzzle: &Puzzle, solution: &Solution) -> Vec<Sentence> {
    if let Some(trace) = solution.trace() {
        let steps = trace.steps().iter();
        return steps
            .map(|step| Sentence { stage: step.stage.to_string(), text: step.sentence.clone() })
            .collect();
    }
    let mut board = puzzle.board().clone();
    let mut total = board.total();
    let score = |total| puzzle.goal().score_of_total(total, puzzle.shape().lights());
    let throws = solution.switches().iter().map(|switch| {
        let (before, sum) = (score(total), board.sum(switch));
        board.throw(switch);
        total -= 2 * sum;
        format!("Throw {}, whose sum is {sum:+}: {before} becomes {}.", switch.name(), score(total))
    });
    throws
        .chain([solution.reason()])
        .map(|text| Sentence { stage: "route".to_owned(), text })
        .collect()
}

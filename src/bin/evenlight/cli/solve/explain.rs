//! A solution told step by step.

use evenlight::board::Puzzle;
use evenlight::deduction::Deduction;
use evenlight::solver::Solution;
use serde::Serialize;

#[derive(Serialize)]
pub(super) struct Sentence {
    /// A stage of the paper's routine, a rule of deduction, or `route` for the other methods.
    pub(super) stage: String,
    pub(super) text: String,
}

pub(super) fn chain(deduction: &Deduction) -> Vec<Sentence> {
    let steps = deduction.steps().iter();
    steps.map(|step| Sentence { stage: step.rule.to_string(), text: step.text.clone() }).collect()
}

pub(super) fn explain(puzzle: &Puzzle, solution: &Solution) -> Vec<Sentence> {
    if let Some(trace) = solution.trace() {
        let steps = trace.steps().iter();
        return steps
            .map(|step| Sentence { stage: step.stage.to_string(), text: step.sentence.clone() })
            .collect();
    }
    let mut position = puzzle.clone();
    let throws = solution.switches().iter().map(|switch| {
        let (before, after) = (position.score(), position.score_after(switch));
        let sum = position.board().sum(switch);
        position = position.after([switch]);
        format!("Throw {}, whose sum is {sum:+}: {before} becomes {after}.", switch.name())
    });
    throws
        .chain([solution.reason()])
        .map(|text| Sentence { stage: "route".to_owned(), text })
        .collect()
}

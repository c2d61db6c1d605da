//! A solution told step by step.

use evenlight::board::Puzzle;
use evenlight::solver::{Passage, Solution};
use serde::Serialize;

use crate::catalogue::Reasoning;
use crate::mode::Mode;

#[derive(Serialize)]
pub(super) struct Sentence {
    /// A stage of the paper's routine, a rule of deduction, or `route` for the other methods.
    pub(super) stage: String,
    pub(super) text: String,
    /// One of a run of like steps, which the text form may shorten.
    #[serde(skip)]
    pub(super) is_repeated: bool,
}

impl Sentence {
    fn new(stage: &impl ToString, text: String) -> Self {
        Self { stage: stage.to_string(), text, is_repeated: false }
    }
}

pub(super) fn chain(reasoning: &Reasoning) -> Vec<Sentence> {
    match reasoning {
        Reasoning::Balance(it) => {
            it.steps().iter().map(|step| Sentence::new(&step.rule, step.text.clone())).collect()
        }
        Reasoning::Rooms(it) => it
            .steps()
            .iter()
            .map(|step| Sentence::new(&step.argument.rule, step.told_alone()))
            .collect(),
    }
}

pub(super) fn explain(puzzle: &Puzzle, solution: &Solution) -> Vec<Sentence> {
    if let Some(trace) = solution.trace() {
        let sentence = |passage: Passage| Sentence {
            stage: passage.stage.to_string(),
            text: if passage.is_repeated {
                passage.text
            } else {
                format!("{}. {}", passage.heading, passage.text)
            },
            is_repeated: passage.is_repeated,
        };
        return trace.story().into_iter().map(sentence).collect();
    }
    let mut position = puzzle.clone();
    let throws = solution.switches().iter().map(|switch| {
        let (before, after) = (position.score(), position.score_after(switch));
        let sum = position.board().sum(switch);
        position = position.after([switch]);
        let why = if Mode::of(puzzle) == Mode::Rooms {
            String::new()
        } else {
            format!(", whose sum is {sum:+}")
        };
        format!("Throw {}{why}: {before} becomes {after}.", switch.name())
    });
    throws.chain([solution.reason()]).map(|text| Sentence::new(&"route", text)).collect()
}

//! The state of the routine after one step.

use evenlight::board::{Goal, Puzzle};
use evenlight::solver::{Stage, Trace};

pub(super) struct Moment {
    pub(super) index: usize,
    pub(super) position: Puzzle,
    /// Empty outside the round stage.
    pub(super) dials: Vec<f32>,
    pub(super) sums: Vec<f32>,
}

impl Moment {
    pub(super) fn of(trace: &Trace, index: usize) -> Self {
        // The step that closes the round stage moves no dial, so they stay where they were.
        let mut round =
            trace.steps()[..=index].iter().rev().take_while(|step| step.stage == Stage::Round);
        let dials = round.find_map(|step| step.dials.as_ref()).cloned().unwrap_or_default();
        Self {
            index,
            position: Puzzle::new(trace.board_after(index), Goal::Balance),
            dials,
            sums: trace.sums_after(index),
        }
    }
}

/// Values part of the way from one step to another. Sums are linear in the dials, so the rows that
/// the walk holds at 0 stay there all the way.
pub(super) fn between(from: &[f32], to: &[f32], progress: f32) -> Vec<f32> {
    if from.len() != to.len() {
        return to.to_vec();
    }
    let eased = 1.0 - (1.0 - progress).powi(2);
    from.iter().zip(to).map(|(from, to)| from + (to - from) * eased).collect()
}

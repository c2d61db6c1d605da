//! The state of the routine at one passage of its story.

use evenlight::board::{Goal, Puzzle};
use evenlight::solver::{Passage, Stage, Trace};

pub(super) struct Moment {
    pub(super) index: usize,
    pub(super) position: Puzzle,
    /// Empty outside the round stage.
    pub(super) dials: Vec<f32>,
    pub(super) sums: Vec<f32>,
}

impl Moment {
    pub(super) fn of(trace: &Trace, story: &[Passage], index: usize) -> Self {
        let Passage { stage, steps_taken, .. } = story[index];
        // The first step throws nothing, so its board is also the one before it.
        let mut board = trace.board_after(steps_taken.saturating_sub(1));
        let lines = board.shape().switches().filter(|line| line.axis() == trace.summed_axis());
        let sums: Vec<f32> = match steps_taken.checked_sub(1) {
            Some(step) => trace.sums_after(step),
            None => lines.map(|line| board.sum(line) as f32).collect(),
        };
        let moved = trace.steps()[..steps_taken].iter().rev().find_map(|step| step.dials.clone());
        let dials = match stage {
            Stage::Round => moved.unwrap_or(vec![1.0; board.shape().lights() / sums.len()]),
            _ => Vec::new(),
        };
        if !dials.is_empty() && trace.steps()[steps_taken.saturating_sub(1)].dials.is_some() {
            // Dials that reach -1 together are thrown together, though the trace takes them in turn.
            let columns = board.shape().switches().filter(|it| it.axis() != trace.summed_axis());
            board = trace.board_after(0).after(columns.filter(|it| dials[it.index()] < -0.999));
        }
        Self { index, position: Puzzle::new(board, Goal::Balance), dials, sums }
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

//! The record of one run of the routine.
//!
//! It keeps the first board and each step's switches, and replays any other board on demand. A copy
//! for every step would take gigabytes at 1024×1024.

use std::fmt;

use super::Event;
use crate::board::{Axis, Board, Cell, Switch, SwitchSet};
use crate::solver::{Outcome, wording};

/// A stage of the routine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    /// Lemma 1, on a rectangle: walk through null spaces to column signs that keep row sums small.
    Round,
    /// Lemma 4A, on a cube: make the layer sums small.
    Average,
    /// Prepare for the greedy stage: Lemma 2 on a rectangle, or repairs if it has an odd side, or
    /// the cases of Table 1 on a cube.
    Adjust,
    /// Lemma 3 or 4B: sign the sums, largest first.
    Greedy,
    /// Not in the paper: whatever the optimum still needs.
    Finish,
}

impl fmt::Display for Stage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Round => "round",
            Self::Average => "average",
            Self::Adjust => "adjust",
            Self::Greedy => "greedy",
            Self::Finish => "finish",
        })
    }
}

/// One thing that the routine did.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Step {
    /// The stage that it belongs to.
    pub stage: Stage,
    /// What happened, as facts.
    pub event: Event,
    /// What happened and why, in plain words.
    pub sentence: String,
    /// The switches thrown; often none.
    pub switches: SwitchSet,
    /// The line that the step is about, if it is about one.
    pub focus: Option<Switch>,
    /// During Lemma 1's walk, each column's value between −1 (thrown) and +1 (left alone).
    pub dials: Option<Vec<f32>>,
    /// During the greedy stage, the total of the lines signed so far.
    pub running_total: Option<i32>,
}

impl Step {
    /// It gets its sentence on joining a trace.
    pub(super) fn new(stage: Stage, event: Event) -> Self {
        let (sentence, switches) = (String::new(), SwitchSet::default());
        Self { stage, event, sentence, switches, focus: None, dials: None, running_total: None }
    }

    pub(super) fn throwing(self, switches: impl IntoIterator<Item = Switch>) -> Self {
        Self { switches: switches.into_iter().collect(), ..self }
    }

    pub(super) fn about(self, line: Switch) -> Self {
        Self { focus: Some(line), ..self }
    }
}

/// Every step of one run, from which each intermediate board can be replayed.
#[derive(Clone, Debug)]
pub struct Trace {
    start: Board,
    /// The board after the steps so far.
    pub(super) board: Board,
    summed: Axis,
    pub(super) guarantee: Option<u32>,
    steps: Vec<Step>,
}

impl Trace {
    pub(super) fn new(board: &Board, summed: Axis, guarantee: Option<u32>) -> Self {
        Self { start: board.clone(), board: board.clone(), summed, guarantee, steps: Vec::new() }
    }

    pub(super) fn push(&mut self, mut step: Step) {
        step.sentence = wording::sentence(&step, self);
        step.switches.iter().for_each(|switch| self.board.throw(switch));
        self.steps.push(step);
    }

    /// Adds a step that throws every summed line whose sum is negative.
    pub(super) fn push_throwing_negatives(&mut self, step: Step) {
        let lines = self.start.shape().switches_on(self.summed).zip(self.board.sums(self.summed));
        self.push(step.throwing(lines.filter(|&(_, sum)| sum < 0).map(|(line, _)| line)));
    }

    pub(in crate::solver) fn finish(&mut self, outcome: &Outcome) {
        let Outcome { route, bound, .. } = outcome;
        let event = Event::Finished {
            from: self.board.total().unsigned_abs(),
            to: route.score,
            lower_bound: bound.score,
            proof: bound.proof,
        };
        self.push(Step::new(Stage::Finish, event).throwing(route.switches.iter()));
    }

    pub(in crate::solver) fn net_switches(&self) -> SwitchSet {
        SwitchSet::default().then(self.steps.iter().flat_map(|step| step.switches.iter()))
    }

    /// The steps, in order. Every stage has at least one.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The stages, in order.
    pub fn stages(&self) -> Vec<Stage> {
        let mut stages: Vec<Stage> = self.steps.iter().map(|step| step.stage).collect();
        stages.dedup();
        stages
    }

    /// The net switches of one stage.
    pub fn switches_of(&self, stage: Stage) -> SwitchSet {
        let steps = self.steps.iter().filter(|step| step.stage == stage);
        SwitchSet::default().then(steps.flat_map(|step| step.switches.iter()))
    }

    /// The imbalance once a stage is done. For a stage that this run does not have, the start's.
    pub fn imbalance_after(&self, stage: Stage) -> u32 {
        let last = self.steps.iter().rposition(|step| step.stage == stage);
        last.map_or_else(|| self.start.total(), |step| self.board_after(step).total())
            .unsigned_abs()
    }

    /// The imbalance that is promised after `greedy`, or `None` for a shape with no promise.
    ///
    /// The paper gives 2 for a rectangle, 2 for a 2×2×2 cube and 4 for a 4×4×4 one. A run that
    /// [goes beyond it](Trace::goes_beyond_the_paper) gets 0, or 1 if both sides are odd.
    pub fn guarantee(&self) -> Option<u32> {
        self.guarantee
    }

    /// Whether this is the routine for rows of odd length. Its `adjust` stage and its
    /// guarantee, which is the optimum, are not in the paper.
    pub fn goes_beyond_the_paper(&self) -> bool {
        !self.start.shape().is_cube() && self.has_odd_lines()
    }

    /// The lines whose sums the routine works on: rows, or columns if it turned the board on its
    /// side, or the planes of a cube.
    pub fn summed_axis(&self) -> Axis {
        self.summed
    }

    /// On a rectangle, the axis whose switches are the dials of Lemma 1's walk.
    pub(in crate::solver) fn dial_axis(&self) -> Axis {
        across(self.summed)
    }

    /// Whether each summed line has an odd number of lights, and so an odd sum.
    pub(in crate::solver) fn has_odd_lines(&self) -> bool {
        let shape = self.start.shape();
        shape.lights() / shape.count(self.summed) % 2 == 1
    }

    /// Lemma 1's limit on the sum of the line at `index` on [`Trace::summed_axis`]: twice the
    /// index, and one more if the lines have odd length.
    #[deprecated(since = "1.1.0", note = "use `Trace::tight_limit`")]
    pub fn limit(&self, index: usize) -> usize {
        index.saturating_mul(2).saturating_add(self.has_odd_lines().into())
    }

    /// Lemma 1's limit on the size of the sum of the line at `index` on [`Trace::summed_axis`]. It
    /// runs 0, 2, 4, …, or 1, 1, 3, 5, … if the lines have odd length.
    pub fn tight_limit(&self, index: usize) -> usize {
        let twice = index.saturating_mul(2);
        if self.has_odd_lines() { twice.saturating_sub(1).max(1) } else { twice }
    }

    /// The board once the step at this index is done.
    pub fn board_after(&self, step: usize) -> Board {
        let steps = self.steps.iter().take(step.saturating_add(1));
        self.start
            .after(SwitchSet::default().then(steps.flat_map(|step| step.switches.iter())).iter())
    }

    /// The sums along [`Trace::summed_axis`] once that step is done. During Lemma 1's walk, each
    /// light is weighted by its column's dial.
    pub fn sums_after(&self, step: usize) -> Vec<f32> {
        let Some(dials) = self.steps.get(step).and_then(|step| step.dials.as_ref()) else {
            return self
                .board_after(step)
                .sums(self.summed)
                .into_iter()
                .map(|sum| sum as f32)
                .collect();
        };
        let weighted = |line: Switch| -> f32 {
            let cell = |index| Cell { layer: 0, row: index, column: index }.onto(line);
            let light = |index| f32::from(self.start.sign(cell(index)));
            dials.iter().enumerate().map(|(index, dial)| dial * light(index)).sum()
        };
        self.start.shape().switches_on(self.summed).map(weighted).collect()
    }
}

/// A rectangle's other axis.
pub(super) fn across(summed: Axis) -> Axis {
    if summed == Axis::Row { Axis::Column } else { Axis::Row }
}

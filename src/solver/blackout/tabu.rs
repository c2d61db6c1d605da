//! Tabu search: always throw the best switch not thrown lately, even uphill.
//!
//! Throwing a line takes twice its sum off the total, so the best move is the line with the largest
//! sum. Plain descent stops when no sum is positive. This search goes on, and forbids undoing a move
//! for a few steps, so that it climbs out of the dip and does not fall straight back. When it stops
//! making progress, it is shaken. It proves nothing: it only supplies routes.

use std::ops::Range;
use std::sync::Arc;

use crate::board::Switch;
use crate::seed::SeededRng;
use crate::solver::folded::FoldedBoard;
use crate::solver::limits::Limits;
use crate::solver::route::Route;

/// Steps without a new low, per switch, before the search is shaken.
const PATIENCE: u64 = 6;
/// A thrown switch rests for two steps, and one more for every so many switches: a larger board has
/// wider dips.
const SWITCHES_PER_REST: usize = 40;
/// It also rests for a random number of steps under this, which breaks cycles.
const REST_SPREAD: usize = 10;
/// The percentage of the switches that a shake throws. Fewer fall back into the same dip, and half
/// would forget the best position altogether.
const SHAKE_PERCENT: Range<usize> = 10..50;
/// Restarts are for boards whose dips are far wider. At 500×500, a smaller shake nearly always
/// leads back to where it began.
const RESTART_PERCENT: Range<usize> = 35..50;

pub(super) struct Tabu<'a> {
    folded: &'a FoldedBoard,
    axes: [Lines; 3],
    rng: SeededRng,
    step: u64,
    total: i32,
    /// The lowest total since the last shake, and when it was reached.
    recent: i32,
    recent_step: u64,
    best: i32,
    best_signs: [Vec<i32>; 3],
}

/// The slots of one axis.
#[derive(Clone)]
struct Lines {
    signs: Vec<i32>,
    sums: Vec<i32>,
    /// The step from which each may be thrown again. The jammed slot never may.
    free_from: Vec<u64>,
    /// Each slot's weights over the other two axes, contiguous so that a throw is one pass.
    /// Restarts share them.
    weights: Arc<Vec<i32>>,
}

impl<'a> Tabu<'a> {
    pub(super) fn new(folded: &'a FoldedBoard) -> Self {
        let sides = [folded.depth(), folded.height(), folded.width()];
        let strides = [sides[1] * sides[2], sides[2], 1];
        let axes = [[0, 1, 2], [1, 0, 2], [2, 0, 1]].map(|[own, short, long]| {
            let mut weights = Vec::with_capacity(folded.weights().len());
            for slot in 0..sides[own] {
                for across in 0..sides[short] {
                    let line = &folded.weights()[slot * strides[own] + across * strides[short]..];
                    weights.extend(line.iter().step_by(strides[long]).take(sides[long]));
                }
            }
            let slices = weights.chunks_exact(sides[short] * sides[long]);
            let sums = slices.map(|slice| slice.iter().sum()).collect();
            let weights = Arc::new(weights);
            Lines { signs: vec![1; sides[own]], sums, free_from: vec![0; sides[own]], weights }
        });
        let total = folded.total();
        Self {
            folded,
            best_signs: sides.map(|side| vec![1; side]),
            axes,
            rng: SeededRng::new(0),
            step: 0,
            total,
            recent: total,
            recent_step: 0,
            best: total,
        }
    }

    /// The best score so far.
    pub(super) fn score(&self) -> u32 {
        self.folded.score(self.best)
    }

    /// Goes on for so many steps, or until the score reaches `floor`.
    pub(super) fn run(&mut self, steps: u64, floor: u32, limits: &Limits) {
        let (mut meter, work) = (limits.open_meter(), self.work_per_step());
        for _ in 0..steps {
            let before = self.best;
            if self.score() <= floor || meter.spend(work).is_err() {
                return;
            }
            self.take_step();
            if self.best < before {
                limits.report(self.score());
            }
            if self.is_stale() {
                self.shake(SHAKE_PERCENT);
            }
        }
    }

    /// A copy that is shaken once, and then runs until it is stale, reaches `floor` or is no longer
    /// wanted. Left to finish, its result depends only on this search and the `seed`.
    pub(super) fn restart(
        &self,
        seed: u64,
        floor: u32,
        limits: &Limits,
        is_wanted: &dyn Fn() -> bool,
    ) -> Self {
        let (axes, best_signs) = (self.axes.clone(), self.best_signs.clone());
        let mut copy = Self { axes, best_signs, rng: SeededRng::new(seed), ..*self };
        let (mut meter, work) = (limits.open_meter(), self.work_per_step());
        copy.shake(RESTART_PERCENT);
        while !copy.is_stale() && copy.score() > floor && is_wanted() && meter.spend(work).is_ok() {
            copy.take_step();
        }
        copy
    }

    pub(super) fn switches(&self) -> usize {
        self.folded.leads() + self.folded.inner.len()
    }

    fn work_per_step(&self) -> usize {
        self.switches() + self.folded.weights().len() / self.folded.height()
    }

    fn is_stale(&self) -> bool {
        self.step - self.recent_step > PATIENCE * self.switches() as u64
    }

    fn take_step(&mut self) {
        self.step += 1;
        if let Some(slot) = self.best_move() {
            self.throw(slot);
            let switches = self.switches();
            let rest = 2 + switches / SWITCHES_PER_REST + self.rng.below(REST_SPREAD.min(switches));
            self.axes[slot.axis].free_from[slot.index] = self.step + rest as u64;
        }
        if self.total < self.recent {
            (self.recent, self.recent_step) = (self.total, self.step);
        }
        if self.total < self.best {
            self.best = self.total;
            for (best, lines) in self.best_signs.iter_mut().zip(&self.axes) {
                best.copy_from_slice(&lines.signs);
            }
        }
    }

    pub(super) fn route(&self) -> Route {
        let free: [&[Switch]; 3] = [&self.folded.outer, &self.folded.middle, &self.folded.inner];
        let slots = free
            .iter()
            .zip(&self.best_signs)
            .flat_map(|(free, signs)| free.iter().zip(&signs[1..]));
        let switches = slots.filter(|&(_, &sign)| sign < 0).map(|(&switch, _)| switch).collect();
        Route { score: self.score(), switches }
    }

    fn best_move(&self) -> Option<Slot> {
        // A throw that would set a record is allowed even if it is tabu.
        let record = (self.total - self.best) / 2;
        let mut choice = None;
        let mut highest = i32::MIN;
        for (axis, lines) in self.axes.iter().enumerate() {
            for (index, (&sum, &free_from)) in
                lines.sums.iter().zip(&lines.free_from).enumerate().skip(1)
            {
                if sum > highest && (free_from <= self.step || sum > record) {
                    (highest, choice) = (sum, Some(Slot { axis, index }));
                }
            }
        }
        choice
    }

    /// Starts again from the best position, with a random share of its switches thrown.
    fn shake(&mut self, percent: Range<usize>) {
        let share = percent.start + self.rng.below(percent.len());
        for axis in 0..self.axes.len() {
            for index in 1..self.axes[axis].signs.len() {
                let differs = self.axes[axis].signs[index] != self.best_signs[axis][index];
                if differs != self.rng.percent(share) {
                    self.throw(Slot { axis, index });
                }
            }
        }
        (self.recent, self.recent_step) = (self.total, self.step);
    }

    fn throw(&mut self, Slot { axis, index }: Slot) {
        let [outer, middle, inner] = &mut self.axes;
        let (own, short, long) = match axis {
            0 => (outer, middle, inner),
            1 => (middle, outer, inner),
            _ => (inner, outer, middle),
        };
        let size = short.signs.len() * long.signs.len();
        let rows = own.weights[index * size..][..size].chunks_exact(long.signs.len());
        for ((row, across), sum) in rows.zip(&short.signs).zip(&mut short.sums) {
            let factor = 2 * own.signs[index] * across;
            let mut row_change = 0;
            for ((weight, along), sum) in row.iter().zip(&long.signs).zip(&mut long.sums) {
                let change = factor * along * weight;
                *sum -= change;
                row_change += change;
            }
            *sum -= row_change;
        }
        self.total -= 2 * own.sums[index];
        own.sums[index] *= -1;
        own.signs[index] *= -1;
    }
}

#[derive(Clone, Copy)]
struct Slot {
    axis: usize,
    index: usize,
}

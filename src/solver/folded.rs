//! A puzzle as the searches see it: the total as a function of the free switches.
//!
//! Give each switch a sign, −1 if it is thrown. The total is the sum, over the lights, of each light
//! times the signs of the switches that reach it. A jammed switch always has the sign +1, so all the
//! jammed lines of an axis can be added into one without changing any total. After that folding, jams
//! need no special case.
//!
//! With `r1` and `r2` jammed, a 3×3 board folds like this:
//!
//! ```text
//!                jammed  c1  c2  c3
//! ##.    jammed     0     2   0  -2
//! #..    r3         0     1  -1   1
//! #.#
//! ```
//!
//! Its total is (2·c1 − 2·c3) + r3·(c1 − c2 + c3). The rows have fewer free switches, so `r3` is the
//! one *lead*, of which a search tries both signs. The columns are the *inner* axis.

use super::route::Route;
use crate::board::{Axis, Goal, Puzzle, Switch, SwitchSet};

/// The board with its axes sorted by their number of free switches, fewest first.
///
/// On each axis, slot 0 holds the sum of the jammed lines and slot `k + 1` the line of free switch
/// `k`. A rectangle is a cube whose only plane is jammed, so one search serves every puzzle. The
/// outer and middle switches are the *leads*, which are enumerated; the inner axis is then solved
/// outright.
pub(super) struct FoldedBoard {
    pub(super) goal: Goal,
    pub(super) lights: usize,
    pub(super) outer: Vec<Switch>,
    pub(super) middle: Vec<Switch>,
    pub(super) inner: Vec<Switch>,
    weights: Vec<i32>,
}

impl FoldedBoard {
    pub(super) fn new(puzzle: &Puzzle) -> Self {
        let mut free = [Axis::Plane, Axis::Row, Axis::Column].map(|axis| free_on(puzzle, axis));
        free.sort_by_key(Vec::len);
        Self::of_switches(puzzle, free)
    }

    /// A cube folded with its layers on the inner axis, whatever their number.
    pub(super) fn by_layers(puzzle: &Puzzle) -> Self {
        Self::of_switches(puzzle, Axis::ALL.map(|axis| free_on(puzzle, axis)))
    }

    fn of_switches(puzzle: &Puzzle, free: [Vec<Switch>; 3]) -> Self {
        let shape = puzzle.shape();
        // Each line adds its own offset into the weights, whichever place its axis took.
        let mut offsets = [shape.rows(), shape.columns(), shape.layers()].map(|side| vec![0; side]);
        let mut stride = 1;
        for switches in free.iter().rev() {
            for (slot, switch) in (1..).zip(switches) {
                offsets[switch.axis() as usize][switch.index()] = slot * stride;
            }
            stride *= switches.len() + 1;
        }
        let [rows, columns, layers] = offsets;
        let mut weights = vec![0; stride];
        for (index, lights) in puzzle.board().rows().enumerate() {
            let start = layers[index / shape.rows()] + rows[index % shape.rows()];
            for (&light, column) in lights.iter().zip(&columns) {
                weights[start + column] += i32::from(light);
            }
        }
        let [outer, middle, inner] = free;
        Self { goal: puzzle.goal(), lights: shape.lights(), outer, middle, inner, weights }
    }

    /// Slots on the inner axis.
    pub(super) fn width(&self) -> usize {
        self.inner.len() + 1
    }

    /// Slots on the middle axis.
    pub(super) fn height(&self) -> usize {
        self.middle.len() + 1
    }

    /// Slots on the outer axis.
    pub(super) fn depth(&self) -> usize {
        self.outer.len() + 1
    }

    pub(super) fn leads(&self) -> usize {
        self.outer.len() + self.middle.len()
    }

    pub(super) fn lead(&self, lead: usize) -> Switch {
        lead.checked_sub(self.outer.len()).map_or_else(|| self.outer[lead], |k| self.middle[k])
    }

    pub(super) fn weights(&self) -> &[i32] {
        &self.weights
    }

    /// The middle × inner matrix of one outer slot.
    pub(super) fn slice(&self, outer_slot: usize) -> &[i32] {
        let size = self.height() * self.width();
        &self.weights[outer_slot * size..][..size]
    }

    pub(super) fn total(&self) -> i32 {
        self.weights.iter().sum()
    }

    pub(super) fn score(&self, total: i32) -> u32 {
        self.goal.score_of_total(total, self.lights)
    }

    /// The route that throws nothing.
    pub(super) fn empty_route(&self) -> Route {
        Route { score: self.score(self.total()), switches: SwitchSet::default() }
    }
}

fn free_on(puzzle: &Puzzle, axis: Axis) -> Vec<Switch> {
    puzzle.free_switches_on(axis).collect()
}

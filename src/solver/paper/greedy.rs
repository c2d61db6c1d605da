//! Lemmas 3 and 4B: sign the sums, largest first, each against the running total.
//!
//! Suppose that no size exceeds all the smaller ones together by more than some *slack*. Then the
//! running total never exceeds the sizes still to come by more than the slack either: a step either
//! shrinks it by the size just used, or carries it past 0 by no more than that size. At the end
//! nothing is to come, so the total is within the slack.
//!
//! The sizes 6, 4, 2, 2 have a slack of 2, and the running total goes 6, 2, 0, −2.

use std::cmp::Reverse;

use super::{Event, Stage, Step, Trace};
use crate::board::Switch;

struct Signed {
    line: usize,
    /// The line's sum with its chosen sign.
    value: i32,
    running_total: i32,
}

fn sign(sums: &[i32]) -> impl Iterator<Item = Signed> {
    let mut order: Vec<usize> = (0..sums.len()).collect();
    order.sort_by_key(|&line| Reverse(sums[line].abs()));
    let mut running_total = 0;
    order.into_iter().enumerate().map(move |(done, line)| {
        let value =
            if done > 0 && running_total >= 0 { -sums[line].abs() } else { sums[line].abs() };
        running_total += value;
        Signed { line, value, running_total }
    })
}

/// The imbalance that the greedy stage would leave.
pub(in crate::solver) fn imbalance(sums: &[i32]) -> u32 {
    sign(sums).last().map_or(0, |last| last.running_total.unsigned_abs())
}

/// Whether no size exceeds all the smaller ones together by more than `slack`.
pub(in crate::solver) fn can_cancel(sums: &[i32], slack: i32) -> bool {
    let mut sizes: Vec<i32> = sums.iter().map(|sum| sum.abs()).collect();
    sizes.sort_unstable();
    let add = |smaller, size| (size <= smaller + slack).then_some(smaller + size);
    sizes.into_iter().try_fold(0, add).is_some()
}

pub(super) fn run(trace: &mut Trace) {
    let axis = trace.summed_axis();
    let sums = trace.board.sums(axis);
    for (earlier, Signed { line, value, running_total }) in sign(&sums).enumerate() {
        let switch = Switch::new(axis, line);
        let thrown = (value != sums[line]).then_some(switch);
        let event = Event::Signed { value, earlier };
        let step = Step::new(Stage::Greedy, event).about(switch).throwing(thrown);
        trace.push(Step { running_total: Some(running_total), ..step });
    }
}

//! `adjust` for rows of odd length, which the paper leaves open: repair any row too large to cancel.
//!
//! Every sum is odd, so every row is worth at least 1. Take the rows in order. If one exceeds all
//! the earlier ones together by more than 1, those must be tiny, and three of them have size 1.
//! Some column that was still loose when the walk let the row go then agrees with its sign and with
//! the signs of two of the three. Throwing it takes 2 off the row, and only turns those two from 1
//! to −1. The other earlier rows grow by 2 at most, which they can afford. `docs/proofs.md` proves
//! each of these steps.
//!
//! The sizes 1, 1, 1, 5 cannot get under 2. One repair makes them 1, 1, 1, 3 or 1, 1, 3, 3, and
//! either cancels to 0.
//!
//! A repair costs O(m + n) on m rows of length n. Fewer than n rows need any, and each fewer than
//! n, so the stage stays within O(n³).

#[cfg(test)]
mod tests;

use super::{Event, Stage, Step, Trace, greedy};
use crate::board::Switch;

/// Afterwards, no size exceeds all the smaller ones together by more than this.
pub(in crate::solver) const SLACK: i32 = 1;

/// One column to throw.
pub(super) struct Repair {
    row: usize,
    /// The row's size before the throw.
    size: u32,
    /// The sizes of the earlier rows together, before the throw.
    earlier: u32,
    column: usize,
    /// The earlier rows that stay at size 1.
    kept: [usize; 2],
}

/// The repairs that let the sums of `rows` cancel, given the column `signs` that the walk ended
/// with, and the columns that were `loose` when it let each row go.
///
/// The loose columns come from floating point, so this may in principle fail. A plan that it does
/// return has been confirmed in integers.
pub(super) fn plan(
    rows: &[Vec<i8>],
    mut signs: Vec<i8>,
    loose: &dyn Fn(usize) -> Vec<usize>,
) -> Option<Vec<Repair>> {
    let mut sums = signed_sums(rows, &signs);
    let mut repairs = Vec::new();
    for row in 0..rows.len() {
        loop {
            let size = sums[row].unsigned_abs();
            let earlier: u32 = sums[..row].iter().map(|sum| sum.unsigned_abs()).sum();
            if size <= earlier + SLACK.unsigned_abs() {
                break;
            }
            // Any three will do, and looking at more would cost a factor of n.
            let ones: Vec<usize> = (0..row).filter(|&one| sums[one].abs() == 1).take(3).collect();
            let repair = loose(row).into_iter().find_map(|column| {
                let agrees = |&row: &usize| (rows[row][column] == signs[column]) == (sums[row] > 0);
                let mut agreeing = ones.iter().copied().filter(agrees);
                let kept = [agreeing.next()?, agreeing.next()?];
                agrees(&row).then_some(Repair { row, size, earlier, column, kept })
            })?;
            signs[repair.column] *= -1;
            for (sum, lights) in sums.iter_mut().zip(rows) {
                *sum += i32::from(2 * lights[repair.column] * signs[repair.column]);
            }
            repairs.push(repair);
        }
    }
    greedy::can_cancel(&sums, SLACK).then_some(repairs)
}

/// Each row's sum, once the columns have these signs.
pub(super) fn signed_sums(rows: &[Vec<i8>], signs: &[i8]) -> Vec<i32> {
    let sum = |lights: &Vec<i8>| lights.iter().zip(signs).map(|(a, x)| i32::from(a * x)).sum();
    rows.iter().map(sum).collect()
}

pub(super) fn adjust(trace: &mut Trace, repairs: &[Repair]) {
    if repairs.is_empty() {
        return trace.push(Step::new(Stage::Adjust, Event::NoRepairNeeded));
    }
    let (summed, dials) = (trace.summed_axis(), trace.dial_axis());
    for &Repair { row, size, earlier, column, kept } in repairs {
        let (line, column) = (Switch::new(summed, row), Switch::new(dials, column));
        let found = Event::SumTooLarge { line, size, earlier };
        trace.push(Step::new(Stage::Adjust, found).about(line));
        let mended = Event::Repaired { line, size, kept: kept.map(|row| Switch::new(summed, row)) };
        trace.push(Step::new(Stage::Adjust, mended).about(column).throwing([column]));
    }
    trace.push_throwing_negatives(Step::new(Stage::Adjust, Event::SumsCanCancel));
}

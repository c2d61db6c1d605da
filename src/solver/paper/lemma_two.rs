//! `adjust` for rows of even length: Lemma 2, which lets the small sums cancel the large.
//!
//! After `round`, the i-th smallest sum is at most 2(i − 1). The smaller sums could cancel it if
//! they were worth 2 each, but zeros are worth nothing. Throwing any column turns every 0 into a 2.
//! It also turns each 2 into 0 or 4, so take a column in which those rows are dark at least as
//! often as lit. Then they lose nothing in total.
//!
//! The rows `###...`, `####..` and `.#####` sum to 0, 2 and 4. Column 5 makes the sizes 2, 4, 2.
//! The paper prints the condition the other way round, which allows column 1 and gives 0, 2, 6.

use super::trace::across;
use super::{Event, Stage, Step, Trace};
use crate::board::{Axis, Board, Cell, Switch};

/// Property II: no size exceeds all the smaller ones together by more than this.
pub(in crate::solver) const SLACK: i32 = 2;

/// Which way round to read Lemma 2's condition on the rows whose sum is 2.
#[derive(Clone, Copy)]
pub(in crate::solver) enum Reading {
    /// The column holds at least as many −1 as +1, so those rows do not lose in total.
    Corrected,
    /// At most as many, as the paper prints it, which can break Property II.
    Printed,
}

/// Every column that Lemma 2 allows. There is none if it needs none: half as many twos as a row
/// has lights can cancel any row.
pub(in crate::solver) fn columns(board: &Board, summed: Axis, reading: Reading) -> Vec<Switch> {
    let (shape, twos) = (board.shape(), rows_of_two(board, summed));
    if 2 * twos.len() >= shape.count(across(summed)) {
        return Vec::new();
    }
    let is_allowed = |&column: &Switch| {
        let light = |&row: &Switch| i32::from(board.sign(Cell::default().onto(row).onto(column)));
        let sum: i32 = twos.iter().map(light).sum();
        match reading {
            Reading::Corrected => sum <= 0,
            Reading::Printed => sum >= 0,
        }
    };
    shape.switches_on(across(summed)).filter(is_allowed).collect()
}

fn rows_of_two(board: &Board, summed: Axis) -> Vec<Switch> {
    let sums = board.sums(summed);
    board.shape().switches_on(summed).filter(|row| sums[row.index()] == 2).collect()
}

pub(super) fn adjust(trace: &mut Trace) {
    let twos = rows_of_two(&trace.board, trace.summed_axis()).len();
    let [column, ..] = columns(&trace.board, trace.summed_axis(), Reading::Corrected)[..] else {
        return trace.push(Step::new(Stage::Adjust, Event::EnoughTwos { twos }));
    };
    trace.push(Step::new(Stage::Adjust, Event::TooFewTwos { twos }).about(column));
    trace.push(Step::new(Stage::Adjust, Event::ZerosMadeTwos).about(column).throwing([column]));
    trace.push_throwing_negatives(Step::new(Stage::Adjust, Event::SumsCanCancel));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solver::paper::greedy;
    use crate::testing::rectangle;

    #[test]
    fn lemma_two_takes_the_corrected_column() {
        let mut trace = Trace::new(&rectangle("###... ####.. .#####"), Axis::Row, Some(2));
        let printed = columns(&trace.board, Axis::Row, Reading::Printed)[0];
        assert_eq!(printed.to_string(), "c1");
        assert!(!greedy::can_cancel(&trace.board.after([printed]).sums(Axis::Row), SLACK));

        adjust(&mut trace);
        assert_eq!(trace.switches_of(Stage::Adjust).to_string(), "c5");
        assert_eq!(trace.board.sums(Axis::Row), [2, 4, 2]);
        greedy::run(&mut trace);
        assert_eq!(trace.board.total(), 0);
    }
}

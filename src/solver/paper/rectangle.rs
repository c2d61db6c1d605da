//! Beck–Spencer on a rectangle: `round`, `adjust`, `greedy`.
//!
//! The code says rows and columns as the paper does. On a board that fits the theorem only on its
//! side, those are the player's columns and rows.

use fearless_simd::Level;

use super::round::{self, Fixing};
use super::trace::across;
use super::{Event, Stage, Step, Trace, greedy};
use crate::board::{Axis, Board, Cell, Shape, Switch, SwitchSet};

/// How many different walks to try before giving up on floating point.
const WALKS: usize = 8;

pub(super) fn run(board: &Board) -> Trace {
    run_with(board, |rows, turn| round::walk(Level::new(), rows, turn))
}

fn run_with(board: &Board, walk: impl Fn(&[Vec<i8>], usize) -> Vec<Fixing>) -> Trace {
    let shape = board.shape();
    let summed = summed_axis(shape);
    let (height, width) = (shape.count(summed), shape.count(across(summed)));
    let mut trace = Trace::new(board, summed, (width % 2 == 0 && height <= width).then_some(2));
    round(&mut trace, walk);
    if trace.steps()[0].event == Event::WalksFailed || trace.has_odd_lines() {
        trace.push(Step::new(Stage::Adjust, Event::LeftToFinish));
    } else {
        adjust(&mut trace);
    }
    greedy::run(&mut trace);
    trace
}

/// The theorem wants rows of even length, and no more of them than that length.
fn summed_axis(shape: Shape) -> Axis {
    let fitness = |length: usize| (length.is_multiple_of(2), length);
    if fitness(shape.columns()) >= fitness(shape.rows()) { Axis::Row } else { Axis::Column }
}

fn rows_of(board: &Board, summed: Axis) -> Vec<Vec<i8>> {
    let width = board.shape().count(across(summed));
    let lights = |line: Switch| {
        (0..width).map(|k| board.sign(Cell { layer: 0, row: k, column: k }.onto(line))).collect()
    };
    board.shape().switches_on(summed).map(lights).collect()
}

fn round(trace: &mut Trace, walk: impl Fn(&[Vec<i8>], usize) -> Vec<Fixing>) {
    let (row, column) = (trace.summed_axis(), across(trace.summed_axis()));
    let rows = rows_of(&trace.board, row);
    let has_property_one = |fixings: &[Fixing]| {
        let signs = fixings.last().map_or(&[][..], |last| &last.dials);
        rows.iter().enumerate().all(|(index, lights)| {
            let signed =
                lights.iter().zip(signs).map(|(&a, &x)| i32::from(if x < 0.0 { -a } else { a }));
            signed.sum::<i32>().unsigned_abs() as usize <= trace.limit(index)
        })
    };
    let fixings =
        (0..WALKS).map(|turn| walk(&rows, turn)).find(|fixings| has_property_one(fixings));
    let Some(fixings) = fixings else {
        trace.guarantee = None;
        return trace.push(Step::new(Stage::Round, Event::WalksFailed));
    };

    let width = fixings.len();
    trace.push(Step {
        dials: Some(vec![0.0; width]),
        ..Step::new(Stage::Round, Event::DialsCentred)
    });
    let mut before = vec![0.0_f32; width];
    for (done, Fixing { column: index, dials }) in fixings.into_iter().enumerate() {
        let switch = Switch::new(column, index);
        let thrown = dials[index] < 0.0;
        let event = if before[index].abs() > 0.999_999 {
            Event::DialAtEnd
        } else {
            Event::DialSlid { held: rows.len().min(width - done - 1) }
        };
        before.clone_from(&dials);
        let step = Step::new(Stage::Round, event).about(switch).throwing(thrown.then_some(switch));
        trace.push(Step { dials: Some(dials), ..step });
    }
    make_sums_non_negative(trace, Stage::Round, Event::SumsLimited);
}

fn make_sums_non_negative(trace: &mut Trace, stage: Stage, event: Event) {
    let row = trace.summed_axis();
    let sums = trace.board.sums(row).into_iter().enumerate();
    let negative: SwitchSet =
        sums.filter(|&(_, sum)| sum < 0).map(|(index, _)| Switch::new(row, index)).collect();
    trace.push(Step::new(stage, event).throwing(negative.iter()));
}

/// Which way round to read Lemma 2's condition on the rows whose sum is 2.
#[derive(Clone, Copy)]
pub(in crate::solver) enum Reading {
    /// The column holds at least as many −1 as +1, so those rows do not lose in total.
    Corrected,
    /// At most as many, as the paper prints it, which can break Property II.
    Printed,
}

/// The first column that Lemma 2 allows.
pub(in crate::solver) fn lemma_two_column(
    board: &Board,
    summed: Axis,
    reading: Reading,
) -> Option<Switch> {
    let sums = board.sums(summed);
    let twos: Vec<Switch> =
        board.shape().switches_on(summed).filter(|row| sums[row.index()] == 2).collect();
    board.shape().switches_on(across(summed)).find(|&column| {
        let light = |&row: &Switch| i32::from(board.sign(Cell::default().onto(row).onto(column)));
        let sum: i32 = twos.iter().map(light).sum();
        match reading {
            Reading::Corrected => sum <= 0,
            Reading::Printed => sum >= 0,
        }
    })
}

fn adjust(trace: &mut Trace) {
    let (row, column) = (trace.summed_axis(), across(trace.summed_axis()));
    let width = trace.board.shape().count(column);
    let twos = trace.board.sums(row).iter().filter(|&&sum| sum == 2).count();
    let chosen = lemma_two_column(&trace.board, row, Reading::Corrected);
    let Some(switch) = chosen.filter(|_| 2 * twos < width) else {
        return trace.push(Step::new(Stage::Adjust, Event::EnoughTwos { twos }));
    };
    trace.push(Step::new(Stage::Adjust, Event::TooFewTwos { twos }).about(switch));
    trace.push(Step::new(Stage::Adjust, Event::ZerosMadeTwos).about(switch).throwing([switch]));
    make_sums_non_negative(trace, Stage::Adjust, Event::SumsCanCancel);
}

#[cfg(test)]
/// Whether each magnitude exceeds the sum of the smaller ones by at most 2.
pub(in crate::solver) fn has_property_two(sums: &[i32]) -> bool {
    let mut sorted: Vec<i32> = sums.iter().map(|sum| sum.abs()).collect();
    sorted.sort_unstable();
    sorted
        .into_iter()
        .try_fold(0, |smaller, sum| (sum <= smaller + 2).then_some(smaller + sum))
        .is_some()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::rectangle;

    #[test]
    fn lemma_two_takes_the_corrected_column() {
        let mut trace = Trace::new(&rectangle("###... ####.. .#####"), Axis::Row, Some(2));
        let printed = lemma_two_column(&trace.board, Axis::Row, Reading::Printed).unwrap();
        assert_eq!(printed.to_string(), "c1");
        assert!(!has_property_two(&trace.board.after([printed]).sums(Axis::Row)));

        adjust(&mut trace);
        assert_eq!(trace.switches_of(Stage::Adjust).to_string(), "c5");
        assert_eq!(trace.board.sums(Axis::Row), [2, 4, 2]);
        greedy::run(&mut trace);
        assert_eq!(trace.board.total(), 0);
    }

    fn spoiled(rows: &[Vec<i8>]) -> Vec<Fixing> {
        let width = rows[0].len();
        (0..width).map(|column| Fixing { column, dials: vec![1.0; width] }).collect()
    }

    #[test]
    fn a_walk_that_fails_in_integers_is_replaced() {
        let trace = run_with(&rectangle("#### #### ####"), |rows, turn| {
            if turn < 2 { spoiled(rows) } else { round::walk(Level::new(), rows, turn) }
        });
        assert_eq!((trace.guarantee(), trace.board.total().abs()), (Some(2), 2));
    }

    #[test]
    fn if_every_walk_fails_the_guarantee_is_withdrawn() {
        let trace = run_with(&rectangle("#### #### ####"), |rows, _| spoiled(rows));
        assert_eq!(trace.guarantee(), None);
        assert_eq!(trace.stages(), [Stage::Round, Stage::Adjust, Stage::Greedy]);
    }
}

//! Beck–Spencer on a rectangle: `round`, `adjust`, `greedy`.
//!
//! Row switches only change the signs of the row sums. So `round` picks columns that make those
//! sums small, `adjust` makes sure that the small ones can cancel the large, and `greedy` signs
//! them. Rows of even length follow the paper, and end within 2. Rows of odd length have their own
//! `adjust`, and end at 0 or 1, whichever the number of lights allows.
//!
//! The code says rows and columns as the paper does. On a board that is turned on its side, those
//! are the player's columns and rows.

use fearless_simd::Level;

use super::repair::{self, Repair};
use super::round::{self, Fixing};
use super::trace::across;
use super::{Event, Stage, Step, Trace, greedy, lemma_two};
use crate::board::{Axis, Board, Cell, Shape, Switch};

/// How many different walks to try before giving up on floating point. No board is known that
/// needs a second.
const WALKS: usize = 8;
/// A dial beyond this is at its end, but for rounding.
pub(super) const AT_END: f32 = 0.999_999;

type Walker<'a> = &'a dyn Fn(&[Vec<i8>], usize) -> Vec<Fixing>;

pub(super) fn run(board: &Board) -> Trace {
    run_along(board, summed_axis(board.shape()))
}

/// Runs the routine on the lines of one axis, whether or not that is the better choice.
pub(in crate::solver) fn run_along(board: &Board, summed: Axis) -> Trace {
    run_with(board, summed, &|rows, turn| round::walk(Level::new(), rows, turn))
}

/// For rows of even length. A board that is within Lemma 1's limits goes to Lemma 2 as it stands.
pub(super) fn run_walking_if_needed(board: &Board, summed: Axis) -> Trace {
    let mut trace = Trace::new(board, summed, guarantee(board.shape(), summed));
    if !is_within_limits(&board.sums(summed), &trace) {
        return run_along(board, summed);
    }
    trace.push(Step::new(Stage::Round, Event::SumsSmallEnough));
    trace.push_throwing_negatives(Step::new(Stage::Round, Event::SumsLimited));
    lemma_two::adjust(&mut trace);
    greedy::run(&mut trace);
    trace
}

fn is_within_limits(sums: &[i32], trace: &Trace) -> bool {
    sums.iter().enumerate().all(|(row, sum)| sum.unsigned_abs() as usize <= trace.tight_limit(row))
}

fn run_with(board: &Board, summed: Axis, walk: Walker) -> Trace {
    let mut trace = Trace::new(board, summed, guarantee(board.shape(), summed));
    let rows = rows_of(board, summed);
    if let Some(plan) = (0..WALKS).find_map(|turn| Plan::confirm(walk(&rows, turn), &rows, &trace))
    {
        round(&mut trace, plan.fixings);
        match plan.repairs {
            Some(repairs) => repair::adjust(&mut trace, &repairs),
            None => lemma_two::adjust(&mut trace),
        }
    } else {
        trace.guarantee = None;
        trace.push(Step::new(Stage::Round, Event::WalksFailed));
        trace.push(Step::new(Stage::Adjust, Event::LeftToFinish));
    }
    greedy::run(&mut trace);
    trace
}

/// Rows of odd length have the stronger guarantee, however many there are. Rows of even length must
/// be the longer side.
fn summed_axis(shape: Shape) -> Axis {
    let fitness = |length: usize| (length % 2, length);
    if fitness(shape.columns()) >= fitness(shape.rows()) { Axis::Row } else { Axis::Column }
}

fn guarantee(shape: Shape, summed: Axis) -> Option<u32> {
    let (height, width) = (shape.count(summed), shape.count(across(summed)));
    if width % 2 == 1 { Some(height as u32 % 2) } else { (height <= width).then_some(2) }
}

fn rows_of(board: &Board, summed: Axis) -> Vec<Vec<i8>> {
    let width = board.shape().count(across(summed));
    let lights = |line: Switch| {
        (0..width).map(|k| board.sign(Cell { layer: 0, row: k, column: k }.onto(line))).collect()
    };
    board.shape().switches_on(summed).map(lights).collect()
}

/// A walk that has been checked in integers.
struct Plan {
    fixings: Vec<Fixing>,
    /// Only for rows of odd length.
    repairs: Option<Vec<Repair>>,
}

impl Plan {
    fn confirm(fixings: Vec<Fixing>, rows: &[Vec<i8>], trace: &Trace) -> Option<Self> {
        let signs: Vec<i8> = fixings.last()?.dials.iter().map(|dial| dial.signum() as i8).collect();
        if !is_within_limits(&repair::signed_sums(rows, &signs), trace) {
            return None;
        }
        let repairs = if trace.has_odd_lines() {
            Some(repair::plan(rows, signs, &|row| loose_columns(&fixings, row))?)
        } else {
            None
        };
        Some(Self { fixings, repairs })
    }
}

/// The dials that were between their ends at the last moment when the walk held this row at 0.
fn loose_columns(fixings: &[Fixing], row: usize) -> Vec<usize> {
    let moment = fixings.len().checked_sub(row + 2).map(|step| &fixings[step].dials);
    (0..fixings.len())
        .filter(|&column| moment.is_none_or(|dials| dials[column].abs() <= AT_END))
        .collect()
}

fn round(trace: &mut Trace, fixings: Vec<Fixing>) {
    let (height, width) = (trace.board.shape().count(trace.summed_axis()), fixings.len());
    let mut before = vec![0.0_f32; width];
    trace
        .push(Step { dials: Some(before.clone()), ..Step::new(Stage::Round, Event::DialsCentred) });
    for (done, Fixing { column, dials }) in fixings.into_iter().enumerate() {
        let switch = Switch::new(trace.dial_axis(), column);
        let thrown = (dials[column] < 0.0).then_some(switch);
        let event = if before[column].abs() > AT_END {
            Event::DialAtEnd
        } else {
            Event::DialSlid { held: height.min(width - done - 1) }
        };
        before.clone_from(&dials);
        let step = Step::new(Stage::Round, event).about(switch).throwing(thrown);
        trace.push(Step { dials: Some(dials), ..step });
    }
    trace.push_throwing_negatives(Step::new(Stage::Round, Event::SumsLimited));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::rectangle;

    fn spoiled(rows: &[Vec<i8>]) -> Vec<Fixing> {
        let width = rows[0].len();
        (0..width).map(|column| Fixing { column, dials: vec![1.0; width] }).collect()
    }

    #[test]
    fn a_walk_that_fails_in_integers_is_replaced() {
        for (rows, end) in [("#### #### ####", 2), ("### ### ###", 1)] {
            let trace = run_with(&rectangle(rows), Axis::Row, &|rows, turn| {
                if turn < 2 { spoiled(rows) } else { round::walk(Level::new(), rows, turn) }
            });
            assert_eq!(trace.guarantee(), Some(end));
            assert!(trace.board.total().unsigned_abs() <= end);
        }
    }

    #[test]
    fn if_every_walk_fails_the_guarantee_is_withdrawn() {
        // The second board is within the limits, but has no loose column to repair it with.
        for rows in ["#### #### ####", "###.. ###.. ###.. #####"] {
            let trace = run_with(&rectangle(rows), Axis::Row, &|rows, _| spoiled(rows));
            assert_eq!(trace.guarantee(), None);
            assert_eq!(trace.stages(), [Stage::Round, Stage::Adjust, Stage::Greedy]);
        }
    }
}

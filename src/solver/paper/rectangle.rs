//! Beck–Spencer on a rectangle: `round`, `adjust`, `greedy`.
//!
//! The code says rows and columns as the paper does. On a board that fits the theorem only on its
//! side, those are the player's columns and rows.

use fearless_simd::Level;

use super::round::{self, Fixing};
use super::trace::listing;
use super::{Stage, Step, Trace, greedy};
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
    adjust(&mut trace);
    greedy::run(&mut trace);
    trace
}

/// The theorem wants rows of even length, and no more of them than that length.
fn summed_axis(shape: Shape) -> Axis {
    let fitness = |length: usize| (length.is_multiple_of(2), length);
    if fitness(shape.columns()) >= fitness(shape.rows()) { Axis::Row } else { Axis::Column }
}

fn across(summed: Axis) -> Axis {
    if summed == Axis::Row { Axis::Column } else { Axis::Row }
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
        let sentence =
            "Rounding error spoiled every walk, so the finish takes over Lemma 1's work.";
        trace.push(Step::new(Stage::Round, sentence.to_owned()));
        return make_sums_non_negative(trace, Stage::Round, "");
    };

    let width = fixings.len();
    let opening = format!(
        "Treat each {column} switch as a dial from -1 (thrown) to +1 (left alone): with every \
         dial at 0, every {row} sums to 0."
    );
    trace.push(Step { dials: Some(vec![0.0; width]), ..Step::new(Stage::Round, opening) });
    let mut before = vec![0.0_f32; width];
    for (done, Fixing { column: index, dials }) in fixings.into_iter().enumerate() {
        let switch = Switch::new(column, index);
        let thrown = dials[index] < 0.0;
        let end = if thrown { "-1, so throw it" } else { "+1, so leave it" };
        let name = switch.name();
        let sentence = match rows.len().min(width - done - 1) {
            _ if before[index].abs() > 0.999_999 => {
                format!("The dial of {name} is already at {end}.")
            }
            0 => format!("Slide the last dial to its nearer end: {name} reaches {end}."),
            1 => {
                format!("Slide the loose dials, holding {row} 1 at 0, until {name} reaches {end}.")
            }
            held => format!(
                "Slide the loose dials, holding {row}s 1-{held} at 0, until {name} reaches {end}."
            ),
        };
        before.clone_from(&dials);
        let step =
            Step::new(Stage::Round, sentence).about(switch).throwing(thrown.then_some(switch));
        trace.push(Step { dials: Some(dials), ..step });
    }
    let limit = if width % 2 == 0 { "2(i-1): Property I" } else { "2i-1, as its length is odd" };
    make_sums_non_negative(trace, Stage::Round, &format!(", and {row} i sums to at most {limit}"));
}

fn make_sums_non_negative(trace: &mut Trace, stage: Stage, and_so: &str) {
    let row = trace.summed_axis();
    let sums = trace.board.sums(row).into_iter().enumerate();
    let negative: SwitchSet =
        sums.filter(|&(_, sum)| sum < 0).map(|(index, _)| Switch::new(row, index)).collect();
    let sentence = if negative.is_empty() {
        format!("No {row} sum is negative{and_so}.")
    } else {
        format!("Throw {} so that no {row} sum is negative{and_so}.", listing(&negative))
    };
    trace.push(Step::new(stage, sentence).throwing(negative.iter()));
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
    let needed = width.is_multiple_of(2) && 2 * twos < width;
    let chosen = needed.then(|| lemma_two_column(&trace.board, row, Reading::Corrected)).flatten();
    let Some(switch) = chosen else {
        let sentence = if width.is_multiple_of(2) {
            format!(
                "Enough {row}s sum to 2 ({twos}) to cancel any other, so Lemma 2 needs no {column}."
            )
        } else {
            format!("Lemma 2 needs {row}s of even length, so this stage has nothing to do.")
        };
        return trace.push(Step::new(Stage::Adjust, sentence));
    };
    let name = switch.name();
    let choice = if twos == 0 {
        format!(
            "No {row} sums to 2, so the large sums have no small change: any {column} will do, say {name}."
        )
    } else {
        format!(
            "Too few {row}s sum to 2, so Lemma 2 picks {name}, where those {row}s have at least as \
             many lights off as on."
        )
    };
    trace.push(Step::new(Stage::Adjust, choice).about(switch));
    let effect = format!(
        "Throw {name}: every sum of 0 becomes 2 in size, and the 2s lose nothing in total."
    );
    trace.push(Step::new(Stage::Adjust, effect).about(switch).throwing([switch]));
    let property = ", and none exceeds all the smaller ones together by more than 2: Property II";
    let confirmed = has_property_two(&trace.board.sums(row));
    make_sums_non_negative(trace, Stage::Adjust, if confirmed { property } else { "" });
}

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

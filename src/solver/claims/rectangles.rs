//! The rectangle theorem and its first two lemmas, and the routine for odd sides.

use fearless_simd::Level;

use super::Claim;
use super::counting::{Tally, binomial};
use super::plain::{board_of_bits, number_of_classes, switching_classes};
use crate::board::{Axis, Board, Shape, Switch};
use crate::seed::SeededRng;
use crate::solver::Trace;
use crate::solver::paper::lemma_two::{self, Reading};
use crate::solver::paper::{self, greedy, rectangle, round};

/// What the routine's own stages leave, with no finish. The switches are thrown afresh.
fn imbalance_after(trace: &Trace, board: &Board) -> u32 {
    board.after(trace.net_switches().iter()).total().unsigned_abs()
}

/// The paper's own way, even where an odd number of rows allows a better one.
fn imbalance_by_theorem(board: &Board) -> u32 {
    imbalance_after(&rectangle::run_along(board, Axis::Row), board)
}

/// The shapes that the theorem covers, up to a size.
fn theorem_shapes(tallest: usize, widest: usize) -> impl Iterator<Item = Shape> {
    let of_width = move |n: usize| (1..=n.min(tallest)).flat_map(move |m| Shape::rectangle(m, n));
    (2..=widest).step_by(2).flat_map(of_width)
}

/// A few boards of each shape, from even odds to nearly all lit.
fn sample(shapes: impl Iterator<Item = Shape>) -> Vec<Board> {
    let mut rng = SeededRng::new(0);
    let boards = |shape| [50, 50, 70, 95].map(|lit| Board::from_fn(shape, |_| rng.percent(lit)));
    shapes.flat_map(boards).collect()
}

pub(super) fn theorem_on_small_boards() -> Claim {
    let (mut worst, mut boards) = (0, Tally::default());
    for shape in theorem_shapes(4, 4) {
        boards.formula += 1 << shape.lights();
        for bits in 0..1 << shape.lights() {
            worst = imbalance_by_theorem(&board_of_bits(shape, bits)).max(worst);
            boards.counted += 1;
        }
    }
    let statement = "Rectangle theorem: <= 2, to 4x4";
    Claim::exhaustive(statement, format!("worst {worst}"), boards, worst <= 2)
}

pub(super) fn theorem_on_large_boards() -> Claim {
    let boards = sample(theorem_shapes(32, 32));
    let worst = boards.iter().map(imbalance_by_theorem).max().unwrap_or(u32::MAX);
    let statement = "Rectangle theorem: <= 2, to 32x32";
    Claim::sampled(statement, format!("worst {worst}"), boards.len(), worst <= 2)
}

pub(super) fn odd_routine() -> Claim {
    let shapes =
        (1..=21).step_by(2).flat_map(|n| (1..=21).flat_map(move |m| Shape::rectangle(m, n)));
    let boards = sample(shapes);
    let misses = |board: &&Board| {
        imbalance_after(&paper::run(board), board) as usize != board.shape().lights() % 2
    };
    let missed = boards.iter().filter(misses).count();
    let statement = "Odd rectangles to 21x21: the routine reaches 0 or 1";
    Claim::sampled(statement, format!("{missed} fail"), boards.len(), missed == 0)
}

/// Signs that suit one board of a class suit the others, once adjusted by the switches between them.
pub(super) fn lemma_1() -> Claim {
    let (mut failures, mut classes) = (0, Tally::default());
    for shape in theorem_shapes(4, 6) {
        classes.formula += number_of_classes(shape);
        for board in switching_classes(shape) {
            let rows: Vec<Vec<i8>> = board.rows().map(<[i8]>::to_vec).collect();
            let thrown = round::walk(Level::new(), &rows, 0)
                .into_iter()
                .filter(|fixing| fixing.dials[fixing.column] < 0.0)
                .map(|fixing| Switch::new(Axis::Column, fixing.column));
            let sums = board.after(thrown).sums(Axis::Row);
            failures += u64::from((0..).zip(sums).any(|(index, sum)| sum.abs() > 2 * index));
            classes.counted += 1;
        }
    }
    let statement = "Lemma 1: Property I, to 4x6";
    Claim::exhaustive(statement, format!("{failures} fail"), classes, failures == 0)
}

/// Every board with Property I, with its columns in the order that puts row 1's lit half first.
fn with_property_one(shape: Shape) -> Vec<Board> {
    let (width, half) = (shape.columns(), shape.columns() as u32 / 2);
    let mut boards: Vec<u64> = vec![(1 << half) - 1];
    for index in 1..shape.rows() {
        let fits = |row: &u64| (half..=half + index as u32).contains(&row.count_ones());
        let rows = (0..1 << width).filter(fits);
        boards = rows
            .flat_map(|row| boards.iter().map(move |bits| bits | row << (index * width)))
            .collect();
    }
    boards.into_iter().map(|bits| board_of_bits(shape, bits)).collect()
}

/// Tries every column that the lemma allows, and not only the one that the routine takes.
fn lemma_2_as(reading: Reading, shapes: impl Iterator<Item = Shape>) -> Claim {
    let has_property_two =
        |board: &Board| greedy::can_cancel(&board.sums(Axis::Row), lemma_two::SLACK);
    let (mut failures, mut boards) = (0, Tally::default());
    for shape in shapes {
        let width = shape.columns();
        let rows_within = |index| (0..=index).map(|k| binomial(width, width / 2 + k)).sum::<u64>();
        boards.formula += (1..shape.rows()).map(rows_within).product::<u64>();
        for board in with_property_one(shape) {
            let holds = match &lemma_two::columns(&board, Axis::Row, reading)[..] {
                [] => has_property_two(&board),
                columns => columns.iter().all(|&column| has_property_two(&board.after([column]))),
            };
            failures += u64::from(!holds);
            boards.counted += 1;
        }
    }
    let statement = "Lemma 2, corrected: Property II, to 4x6";
    Claim::exhaustive(statement, format!("{failures} fail"), boards, failures == 0)
}

pub(super) fn lemma_2() -> Claim {
    lemma_2_as(Reading::Corrected, theorem_shapes(4, 6))
}

/// One counterexample settles the printed rule. The rows are `###...`, `####..` and `.#####`.
pub(super) fn lemma_2_misprint() -> Claim {
    const SHAPE: Shape = Shape::known(0, 3, 6);
    let lit = [0..3, 0..4, 1..6];
    let board = Board::from_fn(SHAPE, |cell| lit[cell.row].contains(&cell.column));
    let [printed, corrected] = [Reading::Printed, Reading::Corrected].map(|reading| {
        let first = lemma_two::columns(&board, Axis::Row, reading).first().copied();
        greedy::imbalance(&board.after(first).sums(Axis::Row))
    });
    let found = format!("printed {printed}, corrected {corrected}");
    Claim::counterexample("Lemma 2 is printed reversed", found, printed > 2 && corrected <= 2)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lemma_2_fails_as_printed() {
        assert!(lemma_2_as(Reading::Corrected, theorem_shapes(3, 6)).holds);
        assert!(!lemma_2_as(Reading::Printed, theorem_shapes(3, 6)).holds);
    }
}

//! The rectangle theorem and Lemma 2.

use super::{Claim, Coverage};
use crate::board::{Axis, Board, Shape};
use crate::seed::SeededRng;
use crate::solver::paper::rectangle::{Reading, lemma_two_column};
use crate::solver::paper::{self, greedy};

/// What the paper's own stages leave, with no finish.
pub(super) fn imbalance_after_routine(board: &Board) -> u32 {
    board.after(paper::run(board).net_switches().iter()).total().unsigned_abs()
}

/// The board whose light `k`, in reading order, is bit `k`.
pub(super) fn board_of_bits(shape: Shape, mut bits: u64) -> Board {
    Board::from_fn(shape, |_| {
        let on = bits & 1 == 1;
        bits >>= 1;
        on
    })
}

fn theorem_shapes(widest: usize) -> impl Iterator<Item = Shape> {
    (2..=widest).step_by(2).flat_map(|n| (1..=n).flat_map(move |m| Shape::rectangle(m, n)))
}

fn theorem(
    statement: &'static str,
    coverage: Coverage,
    boards: impl Iterator<Item = Board>,
) -> Claim {
    let imbalances: Vec<u32> = boards.map(|board| imbalance_after_routine(&board)).collect();
    let worst = imbalances.iter().max().copied().unwrap_or(u32::MAX);
    let found = format!("worst {worst}, {} boards", imbalances.len());
    Claim { statement, found, coverage, holds: worst <= 2 }
}

pub(super) fn theorem_on_small_boards() -> Claim {
    let every_board =
        |shape: Shape| (0..1 << shape.lights()).map(move |bits| board_of_bits(shape, bits));
    let boards = theorem_shapes(4).flat_map(every_board);
    theorem("Rectangle theorem: <= 2, to 4x4", Coverage::Exhaustive, boards)
}

pub(super) fn theorem_on_large_boards() -> Claim {
    let mut rng = SeededRng::new(0);
    let boards = theorem_shapes(32).flat_map(|shape| {
        [50, 50, 50, 70, 90, 98].map(|lit| Board::from_fn(shape, |_| rng.percent(lit)))
    });
    theorem("Rectangle theorem: <= 2, to 32x32", Coverage::Sampled, boards)
}

/// One counterexample settles the printed rule. The rows are `###...`, `####..` and `.#####`.
pub(super) fn lemma_two_correction() -> Claim {
    const SHAPE: Shape = Shape::known(0, 3, 6);
    let lit = [0..3, 0..4, 1..6];
    let board = Board::from_fn(SHAPE, |cell| lit[cell.row].contains(&cell.column));
    let [printed, corrected] = [Reading::Printed, Reading::Corrected].map(|reading| {
        greedy::imbalance(
            &board.after(lemma_two_column(&board, Axis::Row, reading)).sums(Axis::Row),
        )
    });
    Claim {
        statement: "Lemma 2 is printed reversed",
        found: format!("printed {printed}, corrected {corrected}"),
        coverage: Coverage::Exhaustive,
        holds: (printed, corrected) == (4, 0),
    }
}

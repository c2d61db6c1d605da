//! The paper's claims about small cubes, and a box that its kind of bound does not explain.

use super::Claim;
use super::counting::Tally;
use super::plain::{
    board_of_bits, every_total, least_imbalance, number_of_classes, switching_classes,
};
use crate::board::{Axis, Board, Cell, Goal, Puzzle, Shape, Switch};
use crate::seed::SeededRng;
use crate::solver::bound::Bound;
use crate::solver::folded::FoldedBoard;

pub(super) const SIDE_FOUR: Shape = Shape::known(4, 4, 4);

pub(super) fn side_two() -> Claim {
    const SHAPE: Shape = Shape::known(2, 2, 2);
    let optima: Vec<u32> =
        (0..256).map(|bits| least_imbalance(&board_of_bits(SHAPE, bits))).collect();
    let worst = optima.iter().max().copied().unwrap_or(0);
    let count = optima.iter().filter(|&&optimum| optimum == worst).count();
    let cubes = Tally { counted: optima.len() as u64, formula: 1 << SHAPE.lights() };
    Claim::exhaustive("P2 = 2", format!("{worst}, on {count} cubes"), cubes, worst == 2)
}

/// Switching a layer only reorders its settings, so one layer of each class is enough.
pub(super) fn lemma_4a() -> Claim {
    const LAYER: Shape = Shape::known(0, 4, 4);
    let summed = |layer: Board| every_total(&layer).iter().map(|total| total.abs()).sum();
    let sums: Vec<i32> = switching_classes(LAYER).map(summed).collect();
    let largest = sums.iter().max().copied().unwrap_or(0);
    let average = (f64::from(largest) / 256.0).to_string();
    let layers = Tally { counted: sums.len() as u64, formula: number_of_classes(LAYER) };
    Claim::exhaustive("Lemma 4A: largest average is 3.5", average, layers, 2 * largest == 7 * 256)
}

/// A random cube in which every plane sum is a multiple of 4.
pub(super) fn with_property_three(rng: &mut SeededRng) -> Board {
    let mut board = Board::from_fn(SIDE_FOUR, |_| rng.coin());
    // Mending a plane disturbs only planes of index 0, which the last step mends together.
    let planes = SIDE_FOUR.switches().filter(|switch| switch.index() > 0);
    for switch in planes.chain([Switch::new(Axis::Row, 0)]) {
        if board.sum(switch) % 4 != 0 {
            board.toggle(Cell::default().onto(switch));
        }
    }
    board
}

pub(super) fn has_property_three(board: &Board) -> bool {
    board.shape().switches().all(|switch| board.sum(switch) % 4 == 0)
}

pub(super) fn lemma_5() -> Claim {
    const CUBES: usize = 200;
    let mut rng = SeededRng::new(0);
    let keeps_residue = |board: &Board| {
        has_property_three(board)
            && every_total(board).iter().all(|total| (total - board.total()) % 8 == 0)
    };
    let failures = (0..CUBES).filter(|_| !keeps_residue(&with_property_three(&mut rng))).count();
    let statement = "Lemma 5: total is fixed mod 8";
    Claim::sampled(statement, format!("{failures} fail"), CUBES, failures == 0)
}

/// The layers are `.##/###/###` and `#.#/..#/###`.
pub(super) fn box_beyond_its_residue() -> Claim {
    const SHAPE: Shape = Shape::known(2, 3, 3);
    let off = [[0, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]];
    let board = Board::from_fn(SHAPE, |cell| !off.contains(&[cell.layer, cell.row, cell.column]));
    let optimum = least_imbalance(&board);
    let bound = Bound::residue(&FoldedBoard::new(&Puzzle::new(board, Goal::Balance))).score;
    let found = format!("bound {bound}, optimum {optimum}");
    Claim::counterexample("A 2x3x3 box can miss its residue bound", found, optimum > bound)
}

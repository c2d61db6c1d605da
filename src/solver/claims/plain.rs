//! Boards and optima made the slow, obvious way, so that a claim need not trust the solver.

use crate::board::{Board, Shape, Switch};

/// The board whose light `k`, in reading order, is bit `k`.
pub(super) fn board_of_bits(shape: Shape, mut bits: u64) -> Board {
    Board::from_fn(shape, |_| take_bit(&mut bits))
}

/// One rectangle from each class that switches connect: the one whose first row and column are lit.
pub(super) fn switching_classes(shape: Shape) -> impl Iterator<Item = Board> {
    (0..1 << ((shape.rows() - 1) * (shape.columns() - 1))).map(move |mut bits| {
        Board::from_fn(shape, |cell| cell.row == 0 || cell.column == 0 || take_bit(&mut bits))
    })
}

/// Each class holds one board for every setting of the switches, less one: throwing them all
/// changes nothing.
pub(super) fn number_of_classes(shape: Shape) -> u64 {
    (1 << shape.lights()) >> (shape.rows() + shape.columns() - 1)
}

fn take_bit(bits: &mut u64) -> bool {
    let lowest = *bits & 1 == 1;
    *bits >>= 1;
    lowest
}

/// The total under every setting of the switches, by throwing them in Gray-code order.
pub(super) fn every_total(board: &Board) -> Vec<i32> {
    let switches: Vec<Switch> = board.shape().switches().collect();
    let mut board = board.clone();
    let mut totals = vec![board.total()];
    for step in 1..1_usize << switches.len() {
        board.throw(switches[step.trailing_zeros() as usize]);
        totals.push(board.total());
    }
    totals
}

pub(super) fn least_imbalance(board: &Board) -> u32 {
    every_total(board).into_iter().map(i32::unsigned_abs).min().unwrap_or(u32::MAX)
}

/// The size of the total under every signing of the sums.
pub(super) fn every_signing(sums: &[i32]) -> impl Iterator<Item = u32> {
    (0..1_u32 << sums.len()).map(move |signs| {
        let signed = (0..).zip(sums).map(|(k, &sum)| if signs >> k & 1 == 1 { -sum } else { sum });
        signed.sum::<i32>().unsigned_abs()
    })
}

pub(super) fn can_sign_within(sums: &[i32], most: u32) -> bool {
    every_signing(sums).any(|imbalance| imbalance <= most)
}

/// The even sums 0, 2, 4, … that these numbers index.
pub(super) fn doubled(halves: &[usize]) -> Vec<i32> {
    halves.iter().map(|&half| 2 * half as i32).collect()
}

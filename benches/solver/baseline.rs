//! The plain ways of doing what the solver does, on one thread.

use evenlight::board::{Board, Cell, Puzzle};

pub(crate) fn matrix<T: From<i8>>(board: &Board) -> Vec<Vec<T>> {
    let light = |row, column| if board.is_on(Cell { layer: 0, row, column }) { 1 } else { -1 };
    (0..board.shape().rows())
        .map(|row| (0..board.shape().columns()).map(|column| light(row, column).into()).collect())
        .collect()
}

/// The fewest lights on, by branch and bound a row at a time, in the given order, from no guess.
pub(crate) fn blackout(board: &Board) -> u32 {
    fn descend(rows: &[Vec<i16>], allowances: &[i16], sums: &mut [i16], best: &mut i16) {
        let norm: i16 = sums.iter().map(|sum| sum.abs()).sum();
        let Some((row, rest)) = rows.split_first() else { return *best = norm.max(*best) };
        if norm + allowances[0] > *best {
            for factor in [1, -2] {
                sums.iter_mut().zip(row).for_each(|(sum, light)| *sum += factor * light);
                descend(rest, &allowances[1..], sums, best);
            }
            sums.iter_mut().zip(row).for_each(|(sum, light)| *sum += light);
        }
    }
    let rows: Vec<Vec<i16>> = matrix(board);
    let mut optima = vec![0; rows.len() + 1];
    for first in (0..rows.len()).rev() {
        let mut best = optima[first + 1];
        descend(&rows[first + 1..], &optima[first + 1..], &mut rows[first].clone(), &mut best);
        optima[first] = best;
    }
    (board.shape().lights() as u32 - optima[0] as u32) / 2
}

/// The optimum, by trying every set of free switches.
pub(crate) fn brute_force(puzzle: &Puzzle) -> u32 {
    let free: Vec<_> =
        puzzle.shape().switches().filter(|&switch| puzzle.can_throw(switch)).collect();
    let mut board = puzzle.board().clone();
    let scores = (1..1_usize << free.len()).map(|step| {
        board.throw(free[step.trailing_zeros() as usize]);
        puzzle.goal().score(&board)
    });
    scores.fold(puzzle.score(), u32::min)
}

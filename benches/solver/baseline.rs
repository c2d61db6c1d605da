//! The plain ways of doing what the solver does, on one thread.

use evenlight::board::{Board, Cell, Puzzle};

fn matrix(board: &Board) -> Vec<Vec<i16>> {
    let light = |row, column| if board.is_on(Cell { layer: 0, row, column }) { 1 } else { -1 };
    (0..board.shape().rows())
        .map(|row| (0..board.shape().columns()).map(|column| light(row, column)).collect())
        .collect()
}

/// Lemma 1 as the paper has it, in O(n⁴): a fresh elimination for every step of the walk.
/// Returns whether the signs have Property I.
pub(crate) fn lemma_one(board: &Board) -> bool {
    let rows = matrix(board);
    let mut dials = vec![0.0_f64; board.shape().columns()];
    loop {
        let loose: Vec<usize> =
            (0..dials.len()).filter(|&column| dials[column].abs() < 1.0 - 1e-9).collect();
        let Some(held) = loose.len().checked_sub(1) else { break };
        let system = rows
            .iter()
            .take(held)
            .map(|row| loose.iter().map(|&column| row[column].into()).collect());
        let direction = null_vector(system.collect(), loose.len());
        let moving = loose.iter().zip(&direction).filter(|(_, step)| step.abs() > 1e-12);
        let distance = moving
            .map(|(&column, step)| (step.signum() - dials[column]) / step)
            .fold(f64::MAX, f64::min);
        loose.iter().zip(direction).for_each(|(&column, step)| dials[column] += distance * step);
    }
    rows.iter().enumerate().all(|(index, row)| {
        let sum: f64 =
            row.iter().zip(&dials).map(|(&light, dial)| f64::from(light) * dial.signum()).sum();
        sum.abs() <= 2.0 * index as f64
    })
}

/// Gaussian elimination, on fewer equations than unknowns.
fn null_vector(mut rows: Vec<Vec<f64>>, width: usize) -> Vec<f64> {
    let mut rank = 0;
    while let Some(pivot) =
        (rank..rows.len()).max_by(|&a, &b| rows[a][rank].abs().total_cmp(&rows[b][rank].abs()))
    {
        if rows[pivot][rank].abs() < 1e-9 {
            break;
        }
        rows.swap(rank, pivot);
        let (above, below) = rows.split_at_mut(rank + 1);
        for row in below {
            let share = row[rank] / above[rank][rank];
            row[rank..]
                .iter_mut()
                .zip(&above[rank][rank..])
                .for_each(|(value, pivot)| *value -= share * pivot);
        }
        rank += 1;
    }
    let mut vector = vec![0.0; width];
    vector[rank] = 1.0;
    for (index, row) in rows.iter().enumerate().take(rank).rev() {
        vector[index] = -row.iter().zip(&vector).map(|(a, b)| a * b).sum::<f64>() / row[index];
    }
    vector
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
    let rows = matrix(board);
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

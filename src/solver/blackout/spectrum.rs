//! A bound on the total from the board's largest singular value, at any size.
//!
//! A matrix stretches no vector by more than that value, and every vector of signs has the same
//! length, so one number limits every setting at once. The rows of a 4×4 Hadamard matrix are
//! orthogonal and of length 2. Its total then stays within 2 · √16 = 8, so at least 4 lights stay on.

use fearless_simd::{Level, dispatch};

use crate::board::{Axis, Board};
use crate::seed::SeededRng;
use crate::solver::limits::Limits;
use crate::solver::linear;

/// Brings the estimate within a few percent on a random board. A poor one only weakens the bound.
const POWER_STEPS: usize = 60;
/// How far above the estimate to look for a value that can be certified.
const MARGINS: [f64; 5] = [1e-7, 1e-3, 1e-2, 4e-2, 0.25];
/// Covers the rounding in a Cholesky factorisation of order 1024, which is under 2e-10.
const ROUNDING: f64 = 1e-9;

/// A number that the total's magnitude never exceeds, whatever is thrown.
///
/// Lay the lines of one axis out as the rows of a matrix A. The total is `yᵀAx` for vectors of signs,
/// so it is at most √(λ · lights), where λ is the largest eigenvalue of `AAᵀ`. Power iteration only
/// estimates λ; a Cholesky factorisation of `λI − AAᵀ` is what shows that none is larger.
pub(super) fn greatest_total(board: &Board, limits: &Limits) -> Option<i32> {
    let gram = gram(board);
    let estimate = estimate_largest_eigenvalue(&gram);
    let certified = MARGINS
        .iter()
        .map(|margin| estimate * (1.0 + margin))
        .find(|&value| exceeds_every_eigenvalue(value, &gram, limits))?;
    Some((certified * (1.0 + ROUNDING) * board.shape().lights() as f64).sqrt() as i32)
}

/// The inner products of the lines on the shortest axis.
fn gram(board: &Board) -> Vec<Vec<f64>> {
    let shape = board.shape();
    let present = Axis::ALL.into_iter().filter(|&axis| shape.count(axis) > 0);
    let axis = present.min_by_key(|&axis| shape.count(axis)).unwrap_or(Axis::Row);
    let length = shape.lights() / shape.count(axis);
    let mut lines = vec![vec![0_u64; length.div_ceil(64)]; shape.count(axis)];
    let mut filled = vec![0; lines.len()];
    shape.cells().for_each(|cell| {
        let line = cell.switch(axis).index();
        lines[line][filled[line] / 64] |= u64::from(board.is_on(cell)) << (filled[line] % 64);
        filled[line] += 1;
    });
    let product = |a: &[u64], b: &[u64]| {
        let differing: u32 = a.iter().zip(b).map(|(a, b)| (a ^ b).count_ones()).sum();
        length as f64 - 2.0 * f64::from(differing)
    };
    lines.iter().map(|a| lines.iter().map(|b| product(a, b)).collect()).collect()
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    dispatch!(Level::new(), simd => linear::dot(simd, a, b))
}

fn estimate_largest_eigenvalue(gram: &[Vec<f64>]) -> f64 {
    let mut rng = SeededRng::new(0);
    let mut vector: Vec<f64> = gram.iter().map(|_| rng.below(1 << 20) as f64 - 500_000.5).collect();
    let mut length = 0.0;
    for _ in 0..POWER_STEPS {
        let scale = dot(&vector, &vector).sqrt();
        vector = gram.iter().map(|row| dot(row, &vector) / scale).collect();
        length = dot(&vector, &vector).sqrt();
    }
    length
}

fn exceeds_every_eigenvalue(value: f64, gram: &[Vec<f64>], limits: &Limits) -> bool {
    let mut meter = limits.open_meter();
    let mut factor: Vec<Vec<f64>> = Vec::new();
    for (index, products) in gram.iter().enumerate() {
        let mut row = Vec::with_capacity(index + 1);
        for (column, above) in factor.iter().enumerate() {
            row.push((-products[column] - dot(&row, &above[..column])) / above[column]);
        }
        let pivot = value - products[index] - dot(&row, &row);
        // A bound for a small board is worth having even after the time is up.
        let out_of_time = index > 256 && meter.spend(index * index).is_err();
        if pivot.is_nan() || pivot <= 0.0 || out_of_time {
            return false;
        }
        row.push(pivot.sqrt());
        factor.push(row);
    }
    true
}

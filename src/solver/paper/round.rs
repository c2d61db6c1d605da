//! Lemma 1's walk, made fast. Read `lemma_one.rs` first: it has the lemma, in plain code.
//!
//! One QR factorisation gives a direction for every step, the k-th orthogonal to the first k − 1
//! rows. Fixing a dial subtracts a multiple of the direction just used from each one still to come,
//! so that none moves that dial again. The used one held every row that they must hold, so they stay
//! valid, and the walk costs O(n³). Each slide goes whichever way ends sooner, so the dial that it
//! fixes moves by 1 at most. That brings row i under 2i − 1 from the second row on.
//!
//! Floating point only proposes the signs. The caller confirms the limits in integers.

// Only inlined code is compiled for the instruction set that is chosen at run time.
#![allow(clippy::inline_always)]

use fearless_simd::{Level, Simd, dispatch};
use rayon::prelude::*;

use crate::solver::linear::{add_scaled, boundary, dot, padded};

/// Entries under this share of a direction's largest are rounding noise.
const NOISE: f64 = 1e-9;
/// Vectors that take each reflection together, so that it is read from memory once.
const PANEL: usize = 8;
/// Narrower boards are done before threads would start.
const FEWEST_SHARED_COLUMNS: usize = 192;

/// One step of the walk.
pub(in crate::solver) struct Fixing {
    /// The column that reached ±1.
    pub(in crate::solver) column: usize,
    /// Every column's value afterwards.
    pub(in crate::solver) dials: Vec<f32>,
}

/// Walks from 0 to a corner of the cube, fixing one column a step. While `k` columns float, the
/// first `k − 1` rows keep the sum 0. Each `turn` lists the columns differently, and so takes
/// another path.
pub(in crate::solver) fn walk(simd: Level, rows: &[Vec<i8>], turn: usize) -> Vec<Fixing> {
    let width = rows.first().map_or(0, Vec::len);
    let columns: Vec<usize> = (0..width).map(|place| (place + turn) % width).collect();
    let mut reflectors = dispatch!(simd, simd => reflectors(simd, rows, &columns));
    let directions = directions(simd, reflectors.all(), width);
    drop(reflectors);
    dispatch!(simd, _ => slide(directions, columns))
}

/// Equal-length vectors in one allocation, each starting on a cache line.
struct Vectors {
    values: Vec<f64>,
    start: usize,
    stride: usize,
}

impl Vectors {
    fn zeros(count: usize, length: usize) -> Self {
        let stride = padded(length);
        let values = vec![0.0; count * stride + 8];
        Self { start: values.as_ptr().align_offset(64).min(8), values, stride }
    }

    #[inline(always)]
    fn all(&mut self) -> &mut [f64] {
        let end = self.start + self.values.len() - 8;
        &mut self.values[self.start..end]
    }
}

/// The reflections of a Householder QR of the transposed board.
#[inline(always)]
fn reflectors<S: Simd>(simd: S, rows: &[Vec<i8>], columns: &[usize]) -> Vectors {
    let count = rows.len().min(columns.len() - 1);
    let mut vectors = Vectors::zeros(count, columns.len());
    let stride = vectors.stride;
    let reflectors = vectors.all();
    for (vector, row) in reflectors.chunks_exact_mut(stride).zip(rows) {
        vector.iter_mut().zip(columns).for_each(|(value, &column)| *value = row[column].into());
    }
    for first in (0..count).step_by(PANEL) {
        let end = count.min(first + PANEL);
        for index in 0..end {
            let (done, rest) =
                reflectors[..end * stride].split_at_mut(first.max(index + 1) * stride);
            let reflector = &mut done[index * stride..][..stride];
            if index >= first {
                make_reflector(simd, reflector, index);
            }
            reflect(simd, rest, reflector, index);
        }
    }
    vectors
}

/// An orthonormal basis whose vector `i` is orthogonal to rows `0..i`, whatever their rank: the
/// columns of Q. Each is worked out on its own, so threads cannot change a bit of it.
fn directions(simd: Level, reflectors: &[f64], width: usize) -> Vectors {
    let mut basis = Vectors::zeros(width, width);
    let stride = basis.stride;
    let fill = |(number, panel): (usize, &mut [f64])| {
        let first = number * PANEL;
        // Reading a fresh page before writing it would cost a second fault, which stalls every core.
        panel.fill(0.0);
        for (offset, vector) in panel.chunks_exact_mut(stride).enumerate() {
            vector[first + offset] = 1.0;
        }
        let reflectors = reflectors.chunks_exact(stride).enumerate().take(first + PANEL);
        dispatch!(simd, simd => for (index, reflector) in reflectors.rev() {
            reflect(simd, panel, reflector, index);
        });
    };
    if width < FEWEST_SHARED_COLUMNS {
        basis.all().chunks_mut(PANEL * stride).enumerate().for_each(fill);
    } else {
        basis.all().par_chunks_mut(PANEL * stride).with_max_len(1).enumerate().for_each(fill);
    }
    basis
}

/// Turns `vector` into the reflector, of length √2, that folds its tail from `index` onto one axis.
/// A row that depends on earlier ones has no tail, and gets a reflector that does nothing.
#[inline(always)]
fn make_reflector<S: Simd>(simd: S, vector: &mut [f64], index: usize) {
    vector[..index].fill(0.0);
    let length = dot(simd, vector, vector).sqrt();
    if length < NOISE {
        return vector.fill(0.0);
    }
    vector[index] += length.copysign(vector[index]);
    let scale = (length * vector[index].abs()).sqrt().recip();
    for value in vector {
        *value *= scale;
    }
}

#[inline(always)]
fn reflect<S: Simd>(simd: S, vectors: &mut [f64], reflector: &[f64], index: usize) {
    let tail = &reflector[boundary(index)..];
    // All the products come first, so that the processor can overlap them.
    let mut shares = [0.0; PANEL];
    for (vector, share) in vectors.chunks_exact(reflector.len()).zip(&mut shares) {
        *share = dot(simd, tail, &vector[boundary(index)..]);
    }
    for (vector, share) in vectors.chunks_exact_mut(reflector.len()).zip(shares) {
        add_scaled(&mut vector[boundary(index)..], -share, tail);
    }
}

/// Takes the fixed column at `place` out of `vectors`, by subtracting the direction that fixed it.
#[inline(always)]
fn eliminate(vectors: &mut [f64], stride: usize, direction: &[f64], place: usize) {
    for vector in vectors.chunks_exact_mut(stride) {
        let share = vector[place] / direction[place];
        add_scaled(vector, -share, direction);
        vector[place] = vector[direction.len() - 1];
    }
}

/// Takes the directions last to first. Floating columns are kept at the front of every vector.
#[inline(always)]
fn slide(mut directions: Vectors, mut columns: Vec<usize>) -> Vec<Fixing> {
    let stride = directions.stride;
    let mut dials = vec![0.0_f64; columns.len()];
    let mut fixings = Vec::with_capacity(columns.len());
    let mut places = vec![0; columns.len()];
    for last in (0..columns.len()).rev() {
        // A panel catches up on all earlier steps when its turn comes, while it sits in the cache.
        let panel = last / PANEL * PANEL;
        if last == panel + PANEL - 1 {
            let (waiting, used) = directions.all().split_at_mut((last + 1) * stride);
            for (step, direction) in (last + 1..places.len()).zip(used.chunks_exact(stride)).rev() {
                eliminate(
                    &mut waiting[panel * stride..],
                    stride,
                    &direction[..=step],
                    places[step],
                );
            }
        }
        let (earlier, rest) = directions.all().split_at_mut(last * stride);
        let direction = &rest[..=last];
        let floor = NOISE * direction.iter().fold(0.0, |largest, entry| entry.abs().max(largest));
        // The nearest face, in either sense. The slack favours large entries among faces that are
        // already touched, which keeps the elimination stable.
        let distance =
            |place: usize| (1.0 + 1e-13 - dials[columns[place]].abs()) / direction[place].abs();
        let moving = (0..=last).filter(|&place| direction[place].abs() > floor);
        let nearest = moving.min_by(|&a, &b| distance(a).total_cmp(&distance(b))).unwrap_or(last);

        let column = columns[nearest];
        let face = if dials[column] < 0.0 { -1.0 } else { 1.0 };
        let step = (face - dials[column]) / direction[nearest];
        for (&column, entry) in columns.iter().zip(direction) {
            dials[column] = (dials[column] + step * entry).clamp(-1.0, 1.0);
        }
        dials[column] = face;
        fixings.push(Fixing { column, dials: dials.iter().map(|&dial| dial as f32).collect() });

        eliminate(&mut earlier[panel * stride..], stride, direction, nearest);
        places[last] = nearest;
        columns.swap_remove(nearest);
    }
    fixings
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solver::paper::lemma_one;
    use crate::testing::{awkward_rectangles, random_board};

    #[test]
    fn every_vector_path_holds_the_rows_and_keeps_the_limits_as_the_plain_lemma_does() {
        let mut boards = awkward_rectangles();
        boards.push(random_board("200x200".parse().unwrap(), 1));
        for board in boards {
            let rows: Vec<Vec<i8>> = board.rows().map(<[i8]>::to_vec).collect();
            let widen = |fixing: Fixing| fixing.dials.into_iter().map(f64::from).collect();
            let [fast, portable]: [Vec<Vec<f64>>; 2] = [Level::new(), Level::baseline()]
                .map(|simd| walk(simd, &rows, 0).into_iter().map(widen).collect());
            assert_eq!(fast, portable, "{board}");
            for slides in [fast, lemma_one::walk(&rows)] {
                let mut loose = rows[0].len();
                for dials in slides {
                    for (number, row) in (1..).zip(&rows) {
                        let sum: f64 = row.iter().zip(&dials).map(|(&a, x)| f64::from(a) * x).sum();
                        let limit = if number < loose { 1e-4 } else { 2.0 * number as f64 - 1e-4 };
                        assert!(sum.abs() < limit, "row {number} sums to {sum} on\n{board}");
                    }
                    loose = dials.iter().filter(|dial| (dial.abs() - 1.0).abs() > 1e-6).count();
                }
                assert_eq!(loose, 0, "{board}");
            }
        }
    }
}

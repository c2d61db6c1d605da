//! Vector arithmetic that gives the same bits on every processor.
//!
//! Sums run in a fixed number of lanes, and nothing is fused, so the compiler may use any vector
//! width without changing a result. A board then gets the same route everywhere.

// Only inlined code is compiled for the instruction set that is chosen at run time.
#![allow(clippy::inline_always)]

const LANES: usize = 32;

#[inline(always)]
pub(super) fn dot(a: &[f64], b: &[f64]) -> f64 {
    let (a_chunks, a_rest) = a.as_chunks::<LANES>();
    let (b_chunks, b_rest) = b[..a.len()].as_chunks::<LANES>();
    let mut lanes = [0.0; LANES];
    for (a, b) in a_chunks.iter().zip(b_chunks) {
        for lane in 0..LANES {
            lanes[lane] += a[lane] * b[lane];
        }
    }
    let eights: [f64; 8] =
        std::array::from_fn(|k| (lanes[k] + lanes[k + 8]) + (lanes[k + 16] + lanes[k + 24]));
    let fours: [f64; 4] = std::array::from_fn(|k| eights[k] + eights[k + 4]);
    let chunked = (fours[0] + fours[2]) + (fours[1] + fours[3]);
    a_rest.iter().zip(b_rest).fold(chunked, |sum, (a, b)| sum + a * b)
}

/// `target += factor * source`
#[inline(always)]
pub(super) fn add_scaled(target: &mut [f64], factor: f64, source: &[f64]) {
    for (target, source) in target.iter_mut().zip(source) {
        *target += factor * source;
    }
}

/// The length to pad a vector to, so that [`dot`] has no remainder.
pub(super) fn padded(length: usize) -> usize {
    length.next_multiple_of(LANES)
}

/// The last padding boundary at or before `index`.
#[inline(always)]
pub(super) fn boundary(index: usize) -> usize {
    index / LANES * LANES
}

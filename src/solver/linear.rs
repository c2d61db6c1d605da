//! Vector arithmetic that gives the same bits on every processor.
//!
//! Sums run in a fixed number of lanes, and nothing is fused, so the compiler may use any vector
//! width without changing a result. A board then gets the same route everywhere.

// Only inlined code is compiled for the instruction set that is chosen at run time.
#![allow(clippy::inline_always)]

use fearless_simd::f64x8;
use fearless_simd::prelude::*;

/// Four vectors of eight: enough separate sums that no addition waits for the one before it.
const LANES: usize = 32;

/// Left to itself, the compiler uses only 128-bit vectors here, at a third of the speed.
#[inline(always)]
pub(super) fn dot<S: Simd>(simd: S, a: &[f64], b: &[f64]) -> f64 {
    let (a_chunks, a_rest) = a.as_chunks::<LANES>();
    let (b_chunks, b_rest) = b[..a.len()].as_chunks::<LANES>();
    let mut sums = [f64x8::splat(simd, 0.0); LANES / 8];
    for (a, b) in a_chunks.iter().zip(b_chunks) {
        for ((sum, a), b) in sums.iter_mut().zip(a.as_chunks().0).zip(b.as_chunks().0) {
            *sum += f64x8::load_array_ref(simd, a) * f64x8::load_array_ref(simd, b);
        }
    }
    let mut eights = [0.0; 8];
    ((sums[0] + sums[1]) + (sums[2] + sums[3])).store_array(&mut eights);
    let four = |k: usize| eights[k] + eights[k + 4];
    let chunked = (four(0) + four(2)) + (four(1) + four(3));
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

//! Lower bounds on the score, each with the kind of proof behind it.
//!
//! The *residue bound* needs no search. Write 1 for a thrown switch and 0 for one left alone, and the
//! total is a polynomial in the switches. If g divides every coefficient but the constant, no set of
//! switches changes the total modulo g. The imbalance is then at least the distance from the total
//! to a multiple of g.
//!
//! The board `##` over `#.` has the total
//!
//! ```text
//! 2 − 4·r1 − 4·c1 + 4·r1·c1 + 4·r1·c2 + 4·r2·c1 − 4·r2·c2
//! ```
//!
//! So g is 4, the total is always 2 modulo 4, and nothing beats an imbalance of 2.

use num_integer::Integer;

use super::folded::FoldedBoard;

/// A score that no set of switches can beat.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Bound {
    pub(super) score: u32,
    pub(super) proof: Proof,
}

/// Why no set of switches beats a lower bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Proof {
    /// The total always leaves the same remainder.
    #[non_exhaustive]
    Residue {
        /// What every change in the total is a multiple of; 0 if it never changes.
        modulus: u32,
    },
    /// Every setting of the switches was tried or ruled out.
    Search,
    /// The board's largest singular value limits how far the total can fall.
    Spectrum,
    /// Lights that only ever flip together cannot all be off.
    Counting,
    /// A room with an odd number of lights is off by at least 1.
    OddRooms,
}

impl Bound {
    pub(super) fn searched(score: u32) -> Self {
        Self { score, proof: Proof::Search }
    }

    /// The least imbalance that the total's residue allows.
    pub(super) fn residue(folded: &FoldedBoard) -> Self {
        let modulus = modulus(folded);
        let total = folded.total().unsigned_abs();
        let score = total.checked_rem(modulus).map_or(total, |rest| rest.min(modulus - rest));
        Self { score, proof: Proof::Residue { modulus } }
    }
}

/// The greatest number that divides every change in the total, or 0 if it never changes.
///
/// As a polynomial in the free switches, the total has the coefficients 2 × (sums over one
/// switch), 4 × (sums where two cross) and 8 × (weights where three cross).
pub(super) fn modulus(folded: &FoldedBoard) -> u32 {
    let (height, width) = (folded.height(), folded.width());
    let mut divisor = 0;
    let mut include = |factor: i32, sums: &[i32]| {
        // Slot 0 is jammed, and has no term of its own.
        for coefficient in sums[1..].iter().map(|sum| (factor * sum).unsigned_abs()) {
            let divides = match divisor {
                0 => false,
                2 | 4 | 8 => coefficient & (divisor - 1) == 0,
                _ => coefficient % divisor == 0,
            };
            if !divides {
                divisor = coefficient.gcd(&divisor);
            }
        }
    };
    let row_sums = |matrix: &[i32]| -> Vec<i32> {
        matrix.chunks_exact(width).map(|row| row.iter().sum()).collect()
    };
    let column_sums = |matrix: &[i32], width: usize| {
        let mut sums = vec![0; width];
        for row in matrix.chunks_exact(width) {
            sums.iter_mut().zip(row).for_each(|(sum, weight)| *sum += weight);
        }
        sums
    };
    let mut include_matrix = |factor: i32, matrix: &[i32], whole: i32| {
        include(1, &[0, whole]);
        include(factor, &row_sums(matrix));
        include(factor, &column_sums(matrix, width));
        matrix.chunks_exact(width).skip(1).for_each(|row| include(2 * factor, row));
    };
    include_matrix(2, &column_sums(folded.weights(), height * width), 0);
    for slice in (1..folded.depth()).map(|slot| folded.slice(slot)) {
        include_matrix(4, slice, 2 * slice.iter().sum::<i32>());
    }
    divisor
}

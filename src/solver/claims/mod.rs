//! The paper's claims, and a few beyond it, each recomputed.

pub(super) mod cubes;
mod rectangles;
mod worst_case;

use std::fmt;

use rayon::prelude::*;

/// Whether a claim was checked on every case or on a sample.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Coverage {
    /// Every case, up to symmetry.
    Exhaustive,
    /// Some cases, from a fixed seed.
    Sampled,
}

impl fmt::Display for Coverage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Exhaustive => "exhaustive",
            Self::Sampled => "sampled",
        })
    }
}

/// A claim, and what recomputing it found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Claim {
    /// What is claimed.
    pub statement: &'static str,
    /// The value found.
    pub found: String,
    /// How much was checked.
    pub coverage: Coverage,
    /// Whether the value agrees with the claim.
    pub holds: bool,
}

/// Recomputes every claim. It takes a second or two.
pub fn verify() -> Vec<Claim> {
    let checks: [fn() -> Claim; 14] = [
        rectangles::theorem_on_small_boards,
        rectangles::theorem_on_large_boards,
        rectangles::lemma_two_correction,
        cubes::side_two,
        cubes::lemma_4a,
        cubes::table_one,
        cubes::lemma_4c,
        cubes::lemma_5,
        cubes::side_four_lower,
        cubes::side_four_upper,
        worst_case::side_three,
        worst_case::odd_rectangles,
        worst_case::blackout_squares,
        worst_case::blackout_cube,
    ];
    checks.par_iter().with_max_len(1).map(|check| check()).collect()
}

//! The paper's claims, and some beyond it, each recomputed.
//!
//! A claim says only what was checked: its statement names the sizes covered, and its [`Coverage`]
//! says whether every case was seen. `docs/proofs.md` gives the arguments that reduce the larger
//! cubes to these checks.

mod counting;
mod cubes;
pub(super) mod even_cubes;
mod plain;
mod rectangles;
mod side_five;
mod small_sizes;
mod sums;
pub(super) mod worst_case;

use std::fmt;

use rayon::prelude::*;

use counting::Tally;

/// How much of a claim was checked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Coverage {
    /// Every case, up to symmetry. The number of cases must also agree with a formula.
    Exhaustive,
    /// Some cases, from a fixed seed.
    Sampled,
    /// One case, which is enough to show that a rule fails.
    Counterexample,
}

impl fmt::Display for Coverage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Exhaustive => "exhaustive",
            Self::Sampled => "sampled",
            Self::Counterexample => "counterexample",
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
    /// How many cases were checked.
    pub cases: u64,
    /// How much was checked.
    pub coverage: Coverage,
    /// Whether the value agrees with the claim.
    pub holds: bool,
}

impl Claim {
    fn exhaustive(statement: &'static str, found: String, tally: Tally, holds: bool) -> Self {
        let Tally { counted, formula } = tally;
        let is_complete = counted == formula;
        let found =
            if is_complete { found } else { format!("{found}; but there are {formula} cases") };
        let holds = holds && is_complete;
        Self { statement, found, cases: counted, coverage: Coverage::Exhaustive, holds }
    }

    fn sampled(statement: &'static str, found: String, cases: usize, holds: bool) -> Self {
        Self { statement, found, cases: cases as u64, coverage: Coverage::Sampled, holds }
    }

    fn counterexample(statement: &'static str, found: String, holds: bool) -> Self {
        Self { statement, found, cases: 1, coverage: Coverage::Counterexample, holds }
    }
}

/// The paper's claims in its own order, and then those beyond it.
const CHECKS: &[fn() -> Claim] = &[
    rectangles::theorem_on_small_boards,
    rectangles::theorem_on_large_boards,
    rectangles::lemma_1,
    rectangles::lemma_2_misprint,
    rectangles::lemma_2,
    sums::lemma_3,
    cubes::side_two,
    cubes::lemma_4a,
    sums::lemma_4b,
    sums::table_one,
    sums::lemma_4c,
    cubes::lemma_5,
    even_cubes::side_four,
    even_cubes::side_four_exactly,
    small_sizes::side_three,
    side_five::claim,
    even_cubes::side_six,
    small_sizes::odd_rectangles,
    rectangles::odd_routine,
    cubes::box_beyond_its_residue,
    small_sizes::blackout_squares,
    small_sizes::blackout_cube,
];

/// Recomputes every claim, on every core. It takes a second or two.
pub fn verify() -> Vec<Claim> {
    verify_with_progress(&|_| {})
}

/// Like [`verify`], but calls `on_checked` once as each claim is done, from any thread. Its argument
/// is the number of claims in all.
pub fn verify_with_progress(on_checked: &(dyn Fn(usize) + Sync)) -> Vec<Claim> {
    let run = |check: &fn() -> Claim| {
        let claim = check();
        on_checked(CHECKS.len());
        claim
    };
    CHECKS.par_iter().with_max_len(1).map(run).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_enumeration_that_skips_a_case_fails_whatever_it_found() {
        let claim =
            Claim::exhaustive("P3 = 1", "1".to_owned(), Tally { counted: 9, formula: 10 }, true);
        assert!(!claim.holds && claim.found.contains("10"));
    }
}

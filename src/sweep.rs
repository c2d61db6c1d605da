//! Long sweeps in tests. The library and the shell both include this file.
//!
//! `cargo test` tries a sample of each, and `FULL_SWEEPS=1 cargo test` tries every case.

use proptest::test_runner::{RngAlgorithm, TestRng};
use rand::RngExt;

pub(crate) fn is_full() -> bool {
    std::env::var_os("FULL_SWEEPS").is_some()
}

/// The usual sample: one case in six.
pub(crate) fn sample<T: Clone>(cases: impl IntoIterator<Item = T>) -> Vec<T> {
    one_in(6, cases)
}

/// One case from each run of so many, so that the sample covers the whole list. The choice is
/// seeded, and so is the same every time.
pub(crate) fn one_in<T: Clone>(run: usize, cases: impl IntoIterator<Item = T>) -> Vec<T> {
    let cases: Vec<T> = cases.into_iter().collect();
    if is_full() {
        return cases;
    }
    let mut rng = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    cases.chunks(run).map(|run| run[rng.random_range(0..run.len())].clone()).collect()
}

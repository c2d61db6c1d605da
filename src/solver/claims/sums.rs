//! The paper's claims about lists of sums, which need no board: each is checked on every list.

use super::Claim;
use super::counting::for_each_ascending;
use super::plain::{can_sign_within, doubled};
use crate::solver::paper::cube::{LEMMA_4A_SIZES, TABLE_ONE};
use crate::solver::paper::{greedy, lemma_two};

const LEMMA_4C_EXCEPTIONS: [[i32; 4]; 6] =
    [[0, 0, 0, 6], [0, 0, 0, 8], [0, 0, 2, 8], [0, 6, 8, 8], [0, 8, 8, 8], [2, 8, 8, 8]];
/// A 4×4 layer's sum has one of the sizes 0, 2, …, 16.
const LAYER_SIZES: usize = 9;

/// Greedy signing's worst result on the lists of `length` even sums, of so many sizes, that can
/// cancel to within `slack`. Zeros stand in for the shorter lists.
fn greedy_lemma(
    statement: &'static str,
    sizes: usize,
    length: usize,
    slack: i32,
    goal: u32,
) -> Claim {
    let mut worst = 0;
    let lists = for_each_ascending(sizes, length, &mut |halves| {
        let sums = doubled(halves);
        if greedy::can_cancel(&sums, slack) {
            worst = greedy::imbalance(&sums).max(worst);
        }
    });
    Claim::exhaustive(statement, format!("worst {worst}"), lists, worst <= goal)
}

pub(super) fn lemma_3() -> Claim {
    greedy_lemma("Lemma 3: greedy reaches 2, on 6 even sums up to 32", 17, 6, lemma_two::SLACK, 2)
}

pub(super) fn lemma_4b() -> Claim {
    greedy_lemma("Lemma 4B: greedy reaches 4", LAYER_SIZES, 4, 4, 4)
}

/// Whether `listed` is exactly the layer sums that pass `filter` and cannot be signed to 4 or less.
fn stuck_sums(statement: &'static str, filter: fn(&[i32]) -> bool, listed: &[[i32; 4]]) -> Claim {
    let mut stuck = Vec::new();
    let lists = for_each_ascending(LAYER_SIZES, 4, &mut |halves| {
        let sums = doubled(halves);
        if filter(&sums) && !can_sign_within(&sums, 4) {
            stuck.push(sums);
        }
    });
    let mut listed = listed.to_vec();
    listed.sort_unstable();
    let holds = stuck == listed;
    let found = format!("{}, {}", stuck.len(), if holds { "as listed" } else { "not as listed" });
    Claim::exhaustive(statement, found, lists, holds)
}

pub(super) fn table_one() -> Claim {
    stuck_sums("Table 1: 10 cases", |sums| sums.iter().sum::<i32>() <= LEMMA_4A_SIZES, &TABLE_ONE)
}

pub(super) fn lemma_4c() -> Claim {
    let applies =
        |sums: &[i32]| sums[3] <= 8 && sums.iter().filter(|&&sum| sum % 4 == 2).count() <= 2;
    stuck_sums("Lemma 4C: 6 exceptions", applies, &LEMMA_4C_EXCEPTIONS)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn false_claims_about_sums_fail() {
        assert!(!greedy_lemma("greedy beats its slack", LAYER_SIZES, 4, 4, 2).holds);
        assert!(!stuck_sums("Table 1 lists every stuck sum", |_| true, &TABLE_ONE).holds);
    }
}

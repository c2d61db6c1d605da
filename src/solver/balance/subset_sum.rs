//! The best signs for the inner lines, as a subset sum.
//!
//! Start with every line positive. Making some of them negative takes twice their sizes off the
//! total, so only the sum of those sizes matters. One bit for each sum records whether a subset makes
//! it, and each further line is a shift and an or.
//!
//! The sizes 3, 3, 2, 2, 2 add up to 12, and 3 + 3 makes half of that, so the imbalance is 0. Greedy
//! signing goes 3, 0, 2, 0, 2 and misses it, which is why it only serves as a quick first try.

use std::cmp::Reverse;

/// Which lines to throw, and the imbalance that leaves.
pub(super) struct Signing {
    pub(super) imbalance: u32,
    pub(super) thrown: Vec<usize>,
}

/// Roughly the work of one [`Reachable::of`]: for each line a pass over the words in use, half
/// of them on average, and then a look at every sum.
pub(super) fn cost(sums: &[i32]) -> usize {
    let weight: usize = sums.iter().map(|sum| sum.unsigned_abs() as usize).sum();
    sums.len() * (weight / 128 + 16) + weight / 4
}

/// Signs the lines largest first, each against the running total. Quick, and often optimal.
pub(super) fn greedy(fixed: i32, sums: &[i32]) -> Signing {
    let mut order: Vec<usize> = (0..sums.len()).collect();
    order.sort_by_key(|&line| Reverse(sums[line].abs()));
    let mut total = fixed;
    order.retain(|&line| {
        let throw = total.signum() * sums[line].signum() > 0;
        total += if throw { -sums[line] } else { sums[line] };
        throw
    });
    Signing { imbalance: total.unsigned_abs(), thrown: order }
}

/// The least imbalance over every signing.
pub(super) fn exact(fixed: i32, sums: &[i32]) -> Signing {
    let reachable = Reachable::of(sums);
    let highest = fixed + sums.iter().map(|sum| sum.abs()).sum::<i32>();
    let imbalance = |negated: usize| (highest - 2 * negated as i32).unsigned_abs();
    let candidates = (0..reachable.reached_by.len()).filter(|&negated| reachable.has(negated));
    let best = candidates.min_by_key(|&negated| imbalance(negated)).unwrap_or(0);

    let mut negative = vec![false; sums.len()];
    let mut rest = best;
    while rest > 0 {
        let line = usize::from(reachable.reached_by[rest]);
        negative[line] = true;
        rest -= sums[line].unsigned_abs() as usize;
    }
    let thrown = (0..sums.len()).filter(|&line| negative[line] != (sums[line] < 0)).collect();
    Signing { imbalance: imbalance(best), thrown }
}

/// The sums that subsets of the lines' magnitudes can make.
struct Reachable {
    bits: Vec<u64>,
    /// The line that first made each sum; the rest of its subset comes from earlier lines.
    reached_by: Vec<u16>,
}

impl Reachable {
    fn of(sums: &[i32]) -> Self {
        let most: usize = sums.iter().map(|sum| sum.unsigned_abs() as usize).sum();
        let mut bits = vec![0_u64; most / 64 + 1];
        let mut reached_by = vec![0; most + 1];
        bits[0] = 1;
        let mut top = 0;
        for (line, sum) in sums.iter().enumerate() {
            let weight = sum.unsigned_abs() as usize;
            let (words, shift) = (weight / 64, weight % 64);
            top += weight;
            for word in (words..=top / 64).rev() {
                let below = if word > words { bits[word - words - 1] } else { 0 };
                let pair = u128::from(bits[word - words]) << 64 | u128::from(below);
                let mut fresh = (pair << shift >> 64) as u64 & !bits[word];
                bits[word] |= fresh;
                while fresh != 0 {
                    reached_by[word * 64 + fresh.trailing_zeros() as usize] = line as u16;
                    fresh &= fresh - 1;
                }
            }
        }
        Self { bits, reached_by }
    }

    fn has(&self, sum: usize) -> bool {
        self.bits[sum / 64] >> (sum % 64) & 1 == 1
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn exact_matches_every_signing(
            fixed in -300..300_i32,
            sums in prop::collection::vec(-200..200_i32, 0..9),
        ) {
            let imbalance = |thrown: &dyn Fn(usize) -> bool| {
                let signed = sums.iter().enumerate().map(|(k, &s)| if thrown(k) { -s } else { s });
                (fixed + signed.sum::<i32>()).unsigned_abs()
            };
            let least = (0..1 << sums.len()).map(|set| imbalance(&|k| set >> k & 1 == 1)).min();
            prop_assert_eq!(Some(exact(fixed, &sums).imbalance), least);
            for signing in [exact(fixed, &sums), greedy(fixed, &sums)] {
                prop_assert_eq!(imbalance(&|k| signing.thrown.contains(&k)), signing.imbalance);
            }
        }
    }
}

//! How many ways of signing a matrix of sizes leave it unable to reach a goal.
//!
//! Switches can make the first row and last column positive, which leaves 2¹⁶ classes: 16 choices of
//! signs for each other row. They are chosen a row at a time. For each of the 16 settings of the
//! matrix's columns, one word holds the totals that the rows so far can make. A branch ends as soon
//! as one setting reaches the goal whatever sums the remaining rows turn out to have, which is what
//! makes 600 million classes quick.

use std::array;

use super::{SIDE, Sizes};

/// The signs of a row's first four entries, or the columns thrown, as a mask.
const MASKS: usize = 1 << (SIDE - 1);
const ZERO_BIT: u32 = 32;

/// A set of totals: bit 32 + t stands for t. A total that leaves the word is forgotten, which can
/// only make a class look stuck, and never the reverse.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Totals(u64);

impl Totals {
    fn within(most: u32) -> Self {
        Self(((2 << (2 * most)) - 1) << (ZERO_BIT - most))
    }

    fn plus_or_minus(self, size: u32) -> Self {
        Self(self.0 << size | self.0 >> size)
    }

    fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

struct Search {
    /// The size of each row's sum, with the entries in a mask negated.
    row_sizes: [[u32; MASKS]; SIDE],
    /// For each way that the rows from this one on can turn out, the totals that they can take to
    /// the goal.
    endings: [Vec<Totals>; SIDE + 1],
}

pub(super) fn stuck_classes(sizes: &Sizes, goal: u32) -> u64 {
    let row_sizes: [[u32; MASKS]; SIDE] = sizes.map(|row| {
        array::from_fn(|mask| {
            let negated: u32 = (0..SIDE).filter(|k| mask >> k & 1 == 1).map(|k| row[k]).sum();
            row.iter().sum::<u32>().abs_diff(2 * negated)
        })
    });
    let mut endings: [Vec<Totals>; SIDE + 1] = Default::default();
    endings[SIDE].push(Totals::within(goal));
    for row in (1..SIDE).rev() {
        let before = |ending: &Totals| row_sizes[row].map(|size| ending.plus_or_minus(size));
        endings[row] = endings[row + 1].iter().flat_map(before).collect();
        endings[row].sort_unstable();
        endings[row].dedup();
    }
    let first = row_sizes[0].map(|size| Totals::within(0).plus_or_minus(size));
    Search { row_sizes, endings }.stuck_from(1, &first)
}

impl Search {
    /// `so_far` holds what the earlier rows can total, under each setting of the columns.
    fn stuck_from(&self, row: usize, so_far: &[Totals; MASKS]) -> u64 {
        let always_ends = |totals: &Totals| self.endings[row].iter().all(|end| totals.meets(*end));
        if so_far.iter().any(always_ends) {
            return 0;
        }
        let Some(sizes) = self.row_sizes.get(row) else { return 1 };
        let mut stuck = 0;
        for signs in 0..MASKS {
            let mut next = *so_far;
            for (columns, totals) in next.iter_mut().enumerate() {
                *totals = totals.plus_or_minus(sizes[signs ^ columns]);
            }
            stuck += self.stuck_from(row + 1, &next);
        }
        stuck
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solver::claims::plain::can_sign_within;
    use crate::solver::claims::side_five::tests::CROSS;

    /// The plain twin: every class, under every setting of the switches.
    fn plainly_stuck(sizes: &Sizes, goal: u32) -> u64 {
        let is_stuck = |&class: &usize| {
            (0..MASKS).all(|columns| {
                let sums: [i32; SIDE] = array::from_fn(|row| {
                    let negated = (class << 4 >> (4 * row) ^ columns) % MASKS;
                    let sign = |k: usize| if negated >> k & 1 == 1 { -1 } else { 1 };
                    (0..SIDE).map(|k| sign(k) * sizes[row][k] as i32).sum()
                });
                !can_sign_within(&sums, goal)
            })
        };
        (0..1 << 16).filter(is_stuck).count() as u64
    }

    #[test]
    fn pruning_finds_the_same_stuck_classes_as_trying_everything() {
        let mut heavy = [[3; SIDE]; SIDE];
        heavy[4] = [1, 1, 1, 1, 5];
        heavy[3][0] = 1;
        let mut lopsided = CROSS;
        lopsided[0] = [5; SIDE];
        for sizes in [CROSS, heavy, lopsided, [[1; SIDE]; SIDE]] {
            assert_eq!(stuck_classes(&sizes, 1), plainly_stuck(&sizes, 1), "{sizes:?}");
        }
        assert_eq!(stuck_classes(&CROSS, 1), 1);
        assert_eq!(stuck_classes(&CROSS, 0), 1 << 16);
    }
}

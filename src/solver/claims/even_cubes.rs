//! P₄ = 4 and P₆ = 4 over every cube, by Lemma 4A's averaging with prices in place of sizes.
//!
//! Give each size of layer sum a price, and fix a budget. If every layer's price, averaged over the
//! row and column settings, is under the budget's share for one layer, then in any cube some setting
//! makes the layers cost less than the budget. If every list of sizes that cheap can be signed to
//! reach the goal, so can every cube. Both conditions are finite, and are checked here in integers.
//!
//! The paper prices each size at itself, and is left with the ten cases of Table 1. Charging for
//! zeros, which cancel nothing, leaves no case at all: 0, 0, 0, 8 costs 2 + 2 + 2 + 3, which is
//! over the budget of 7.

use super::Claim;
use super::counting::{Tally, for_each_ascending};
use super::cubes::SIDE_FOUR;
use super::plain::{can_sign_within, doubled, every_signing, least_imbalance};
use crate::board::{Board, Shape};

/// Any prices that pass the two checks make a proof. Nothing else about them matters.
#[derive(Clone, Copy)]
struct PriceList {
    cube: Shape,
    /// For the sizes 0, 2, 4, …; the last also serves for every larger size.
    prices: &'static [u32],
    budget: u32,
}

const FOUR: PriceList =
    PriceList { cube: SIDE_FOUR, prices: &[2, 1, 0, 3, 3, 4, 5, 6, 6], budget: 7 };
const SIX: PriceList = PriceList {
    cube: Shape::known(6, 6, 6),
    prices: &[17, 10, 0, 16, 17, 27, 34, 44, 51, 61, 68, 78, 85, 95],
    budget: 95,
};

/// Bits for counting a layer's rows of one size: a layer has fewer than 8 rows.
const COUNT_BITS: usize = 3;

impl PriceList {
    fn side(self) -> usize {
        self.cube.rows()
    }

    fn price(self, size: u32) -> u32 {
        self.prices[(size as usize / 2).min(self.prices.len() - 1)]
    }

    /// Every setting of a layer's switches that leaves its last column alone. The rest only negate
    /// these.
    fn settings(self) -> u32 {
        1 << (2 * self.side() - 1)
    }

    /// The highest price of any layer, summed over the [settings](Self::settings).
    ///
    /// Switching a layer or reordering its rows leaves that sum alone. So its first row and last
    /// column are taken as lit, and the other rows, as masks of dark lights, in ascending order.
    fn dearest_layer(self) -> (u32, Tally) {
        let (side, masks) = (self.side(), 1_usize << (self.side() - 1));
        // With the columns set, the sum over the row settings depends only on how many rows have
        // each size. Those counts, packed into one number, index a table.
        let mut by_counts = vec![0; 1 << (COUNT_BITS * (side / 2 + 1))];
        for_each_ascending(side / 2 + 1, side, &mut |halves| {
            let counts: usize = halves.iter().map(|half| 1 << (COUNT_BITS * half)).sum();
            by_counts[counts] = every_signing(&doubled(halves)).map(|size| self.price(size)).sum();
        });
        let one_row: Vec<usize> = (0..masks)
            .map(|dark| 1 << (COUNT_BITS * (side / 2).abs_diff(dark.count_ones() as usize)))
            .collect();
        let mut dearest = 0;
        let layers = for_each_ascending(masks, side - 1, &mut |rows| {
            let counts = |columns: usize| {
                rows.iter().fold(one_row[columns], |counts, row| counts + one_row[row ^ columns])
            };
            dearest =
                (0..masks).map(|columns| by_counts[counts(columns)]).sum::<u32>().max(dearest);
        });
        (dearest, layers)
    }

    /// Every ascending list of layer sizes that costs less than the budget.
    fn cheap_lists(self) -> (Vec<Vec<i32>>, Tally) {
        let mut cheap = Vec::new();
        let lists = for_each_ascending(self.side().pow(2) / 2 + 1, self.side(), &mut |halves| {
            if halves.iter().map(|&half| self.price(2 * half as u32)).sum::<u32>() < self.budget {
                cheap.push(doubled(halves));
            }
        });
        (cheap, lists)
    }

    /// Whether every cube can be brought to layer sums that meet `goal`, and one cube stops at 4.
    fn prove(self, statement: &'static str, goal: fn(&[i32]) -> bool) -> Claim {
        let ((dearest, layers), (cheap, lists)) = (self.dearest_layer(), self.cheap_lists());
        let cost = self.side() as u32 * dearest;
        let failures = cheap.iter().filter(|sizes| !goal(sizes)).count();
        let example = least_imbalance(&stops_at_four(self.cube));
        let found = format!(
            "mean cost {:.2} of {}; {failures} of {} cheap lists fail; a cube stops at {example}",
            f64::from(cost) / f64::from(self.settings()),
            self.budget,
            cheap.len(),
        );
        let holds = cost < self.budget * self.settings() && failures == 0 && example == 4;
        Claim::exhaustive(statement, found, layers.plus(lists), holds)
    }
}

/// Every light on but six, of which each plane holds none or two.
pub(in crate::solver) fn stops_at_four(cube: Shape) -> Board {
    let off = [[0, 0, 0], [0, 1, 1], [1, 1, 2], [1, 2, 0], [2, 2, 1], [2, 0, 2]];
    Board::from_fn(cube, |cell| !off.contains(&[cell.layer, cell.row, cell.column]))
}

pub(super) fn side_four() -> Claim {
    FOUR.prove("P4 = 4, over all 2^64 cubes", |sizes| can_sign_within(sizes, 4))
}

/// No switch changes a layer sum modulo 4, and any axis can serve as the layers. So one plane sum
/// that is not a multiple of 4 lets a cube reach 2 or less. Lemma 5 settles the other cubes.
pub(super) fn side_four_exactly() -> Claim {
    let statement = "A 4x4x4 cube stops at 4 exactly when all 12 plane sums are 0 mod 4, and the total is 4 mod 8";
    FOUR.prove(statement, |sizes| {
        can_sign_within(sizes, if sizes.iter().all(|size| size % 4 == 0) { 4 } else { 2 })
    })
}

pub(super) fn side_six() -> Claim {
    SIX.prove("P6 = 4, over all 2^216 cubes", |sizes| can_sign_within(sizes, 4))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::seed::SeededRng;
    use crate::solver::claims::cubes::{has_property_three, with_property_three};
    use crate::solver::claims::plain::{every_total, switching_classes};
    use crate::testing::random_board;

    #[test]
    fn false_goals_fail() {
        for list in [FOUR, SIX] {
            assert!(!list.prove("2 or less", |sizes| can_sign_within(sizes, 2)).holds);
        }
    }

    #[test]
    fn a_true_goal_fails_with_prices_that_do_not_prove_it() {
        let proves =
            |list: PriceList| list.prove("4 or less", |sums| can_sign_within(sums, 4)).holds;
        assert!(proves(FOUR));
        assert!(!proves(PriceList { budget: 6, ..FOUR }), "under the dearest average");
        let the_papers = PriceList { prices: &[0, 2, 4, 6, 8, 10, 12, 14, 16], budget: 15, ..FOUR };
        assert!(!proves(the_papers), "Table 1 is left over");
    }

    #[test]
    fn the_dearest_layer_matches_throwing_every_switch() {
        // Pricing one size at a time makes different layers the dearest.
        for prices in [FOUR.prices, &[1, 0], &[0, 1, 0], &[0, 0, 1, 0], &[0, 0, 0, 1, 0]] {
            let list = PriceList { prices, ..FOUR };
            let cost = |layer: Board| -> u32 {
                every_total(&layer).iter().map(|total| list.price(total.unsigned_abs())).sum()
            };
            let plain = switching_classes("4x4".parse().unwrap()).map(cost).max();
            assert_eq!(Some(2 * list.dearest_layer().0), plain);
        }
    }

    #[test]
    fn the_rule_for_side_four_matches_brute_force() {
        let mut rng = SeededRng::new(1);
        let mut seen = [0; 5];
        for seed in 0..60 {
            for cube in [with_property_three(&mut rng), random_board(SIDE_FOUR, seed)] {
                let modulus = if has_property_three(&cube) { 8 } else { 4 };
                let optimum = least_imbalance(&cube);
                assert_eq!(optimum, cube.total().unsigned_abs() % modulus, "{cube}");
                seen[optimum as usize] += 1;
            }
        }
        assert!(seen.iter().step_by(2).all(|&count| count > 0));
    }
}

//! P₅ = 1 over every cube.
//!
//! Once the column switches are set, each of the 25 rows of five lights sums to ±1, ±3 or ±5. These
//! sums form a 5×5 matrix, and the row and plane switches sign its lines. Price the sizes at 0, 2
//! and 7. A row costs 17/16 on average over the column settings, so some setting costs 26 or less.
//! `patterns` lists the matrices of sizes that cheap, and `signs` tries each with every choice of
//! signs.
//!
//! A matrix that cannot reach 1 is forgiven if it has a *cross*, a whole row and column of 3s, and
//! if one more column switch can keep it within the budget. That switch turns every 3 into 1 or 5.
//! Any two crosses meet, so the new matrix has none, and is not stuck.

mod patterns;
mod signs;

use rayon::prelude::*;

use super::Claim;
use super::counting::{Tally, binomial};

const SIDE: usize = 5;

/// The sizes of the 25 sums, each 1, 3 or 5.
type Sizes = [[u32; SIDE]; SIDE];

#[derive(Clone, Copy)]
struct PriceList {
    three: u32,
    five: u32,
    /// The most that a cheap matrix costs.
    budget: u32,
}

const PRICES: PriceList = PriceList { three: 2, five: 7, budget: 26 };

impl PriceList {
    fn price(self, size: u32) -> u32 {
        match size {
            1 => 0,
            3 => self.three,
            _ => self.five,
        }
    }

    /// The price of a row of five lights, of which so many are lit.
    fn price_of_row(self, lit: u32) -> u32 {
        self.price((2 * lit).abs_diff(SIDE as u32))
    }

    /// Prices are whole numbers, so an average under the budget plus 1 puts some case within it.
    fn some_is_cheap(self, total_cost: u32, cases: u32) -> bool {
        total_cost < (self.budget + 1) * cases
    }

    /// The column settings take any row through every pattern of lights once.
    fn every_cube_has_a_cheap_setting(self) -> bool {
        let one_row: u32 = (0..1_u32 << SIDE).map(|row| self.price_of_row(row.count_ones())).sum();
        self.some_is_cheap((SIDE * SIDE) as u32 * one_row, 1 << SIDE)
    }

    /// Whether one of the five column switches leads to a cheap matrix that has no cross.
    fn can_escape(self, sizes: &Sizes) -> bool {
        let has_cross = sizes.contains(&[3; SIDE])
            && (0..SIDE).any(|column| sizes.iter().all(|row| row[column] == 3));
        let over_five_switches = |&size: &u32| {
            let lit = size.midpoint(SIDE as u32);
            lit * self.price_of_row(lit - 1) + (SIDE as u32 - lit) * self.price_of_row(lit + 1)
        };
        let cost = sizes.as_flattened().iter().map(over_five_switches).sum();
        has_cross && self.some_is_cheap(cost, SIDE as u32)
    }

    /// How many matrices of sizes are cheap: choose the places of the 5s, and then of the 3s.
    fn cheap_matrices(self) -> u64 {
        let places = SIDE * SIDE;
        let mut count = 0;
        for fives in 0..=places {
            for threes in 0..=places - fives {
                if fives as u32 * self.five + threes as u32 * self.three <= self.budget {
                    count += binomial(places, fives) * binomial(places - fives, threes);
                }
            }
        }
        count
    }

    /// Whether every cube reaches an imbalance of `goal` or less.
    fn prove(self, statement: &'static str, goal: u32) -> Claim {
        let patterns = patterns::within(self);
        let counted = patterns.iter().map(|pattern| pattern.copies).sum();
        let matrices = Tally { counted, formula: self.cheap_matrices() };
        let exceptions: Option<u64> = (patterns.par_iter())
            .map(|pattern| {
                let stuck = signs::stuck_classes(&pattern.sizes, goal);
                (stuck == 0 || self.can_escape(&pattern.sizes)).then_some(stuck)
            })
            .sum();
        let found = match exceptions {
            Some(stuck) => format!("{} patterns; {stuck} stuck, with a way out", patterns.len()),
            None => "a pattern is stuck with no way out".to_owned(),
        };
        let holds = exceptions.is_some() && self.every_cube_has_a_cheap_setting();
        Claim::exhaustive(statement, found, matrices, holds)
    }
}

/// No cube does better, since 125 lights have an odd total.
pub(super) fn claim() -> Claim {
    PRICES.prove("P5 = 1, over all 2^125 cubes", 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    pub(super) const CROSS: Sizes =
        [[3, 3, 3, 3, 3], [3, 1, 1, 1, 1], [3, 1, 1, 1, 1], [3, 1, 1, 1, 1], [3, 1, 1, 1, 1]];

    #[test]
    fn a_false_goal_fails() {
        assert!(!PRICES.prove("every cube reaches 0", 0).holds);
    }

    #[test]
    fn a_budget_under_the_average_proves_nothing() {
        assert!(!PriceList { budget: 25, ..PRICES }.every_cube_has_a_cheap_setting());
        let claim = PriceList { budget: 8, ..PRICES }.prove("every cube reaches 1", 1);
        assert!(claim.found.contains("0 stuck") && !claim.holds);
    }

    #[test]
    fn only_a_cross_with_cheap_neighbours_escapes() {
        assert!(PRICES.can_escape(&CROSS));
        assert!(!PriceList { budget: 24, ..PRICES }.can_escape(&CROSS), "they average 25.4");
        for (row, column) in [(0, 4), (4, 0)] {
            let mut broken = CROSS;
            broken[row][column] = 1;
            assert!(!PRICES.can_escape(&broken));
        }
    }
}

//! Every cheap matrix of sizes, once for all its reorderings and its transpose.
//!
//! A row is a number in base 3, and a matrix is its rows in descending order. Of the 120 orders of
//! the columns, only the one that makes this list greatest is kept. If some order would make the
//! first few rows greater, it would make the whole list greater too, so matrices are built a row at
//! a time and dropped early. Each pattern says how many matrices it stands for, and the caller
//! checks that these add up.

use std::array;
use std::cmp::Reverse;

use super::{PriceList, SIDE, Sizes};

const ROW_CODES: usize = 3_usize.pow(SIDE as u32);
const ORDERS: u64 = 120;

/// The rows' codes. Those not yet chosen are 0.
type Rows = [u8; SIDE];

pub(super) struct Pattern {
    pub(super) sizes: Sizes,
    /// The matrices that reordering and transposing make of it.
    pub(super) copies: u64,
}

pub(super) fn within(prices: PriceList) -> Vec<Pattern> {
    let cost = |code| sizes_of(code as u8).iter().map(|&size| prices.price(size)).sum();
    let mut builder =
        Builder { costs: array::from_fn(cost), column_orders: column_orders(), found: Vec::new() };
    builder.extend([0; SIDE], 0, prices.budget);
    builder.found
}

struct Builder {
    costs: [u32; ROW_CODES],
    /// For each order of the columns, what each row's code becomes.
    column_orders: Vec<[u8; ROW_CODES]>,
    found: Vec<Pattern>,
}

impl Builder {
    fn extend(&mut self, mut rows: Rows, chosen: usize, budget: u32) {
        if chosen == SIDE {
            return self.keep(rows);
        }
        let greatest = chosen.checked_sub(1).map_or(ROW_CODES as u8 - 1, |last| rows[last]);
        for code in 0..=greatest {
            rows[chosen] = code;
            if let Some(left) = budget.checked_sub(self.costs[usize::from(code)])
                && self.reorderings(rows).all(|other| other <= rows)
            {
                self.extend(rows, chosen + 1, left);
            }
        }
    }

    fn keep(&mut self, rows: Rows) {
        let sizes = rows.map(sizes_of);
        let columns = array::from_fn(|column| code_of(sizes.map(|row| row[column])));
        let transposed = self.reorderings(columns).max().unwrap_or(columns);
        if transposed <= rows {
            let unchanged = self.reorderings(rows).filter(|&other| other == rows).count() as u64;
            let repeats = rows.chunk_by(u8::eq).flat_map(|equal| 1..=equal.len() as u64);
            let reordered = (ORDERS / unchanged) * (ORDERS / repeats.product::<u64>());
            let copies = if transposed == rows { reordered } else { 2 * reordered };
            self.found.push(Pattern { sizes, copies });
        }
    }

    fn reorderings(&self, rows: Rows) -> impl Iterator<Item = Rows> {
        self.column_orders.iter().map(move |order| {
            let mut rows = rows.map(|code| order[usize::from(code)]);
            rows.sort_unstable_by_key(|&code| Reverse(code));
            rows
        })
    }
}

fn column_orders() -> Vec<[u8; ROW_CODES]> {
    let lists = (0..SIDE.pow(SIDE as u32)).map(|number| digits(number, SIDE));
    let orders = lists.filter(|list| (0..SIDE).all(|column| list.contains(&column)));
    let recode = |order: [usize; SIDE]| {
        array::from_fn(|code| code_of(order.map(|column| sizes_of(code as u8)[column])))
    };
    orders.map(recode).collect()
}

/// The most significant comes first.
fn digits(number: usize, base: usize) -> [usize; SIDE] {
    array::from_fn(|place| number / base.pow((SIDE - 1 - place) as u32) % base)
}

fn sizes_of(code: u8) -> [u32; SIDE] {
    digits(code.into(), 3).map(|digit| 2 * digit as u32 + 1)
}

fn code_of(sizes: [u32; SIDE]) -> u8 {
    sizes.iter().fold(0, |code, &size| 3 * code + size as u8 / 2)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solver::claims::side_five::PRICES;

    #[test]
    fn up_to_two_threes_make_four_patterns() {
        let patterns = within(PriceList { budget: 2 * PRICES.three, ..PRICES });
        let mut copies: Vec<u64> = patterns.iter().map(|pattern| pattern.copies).collect();
        copies.sort_unstable();
        // None; one; two that share a line; and two that do not.
        assert_eq!(copies, [1, 25, 100, 200]);
    }
}

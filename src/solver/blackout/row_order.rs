//! The order in which branch and bound signs the rows.
//!
//! Any order gives the same optimum, but a good one prunes far sooner. Two rows *agree* by the square
//! of their inner product: `####` agrees fully with `####` and with `....`, and not at all with `##..`.

/// Larger matrices are only searched when they are easy in any order.
const MOST_ROWS: usize = 64;
/// Fewer rows are searched sooner than they are ordered.
const FEWEST_ROWS: usize = 21;

/// Puts last the rows that agree least with each other.
///
/// The last rows' own optimum is the allowance that every prefix gets, and nearly orthogonal rows
/// have a low one. The first rows then agree most, so their sums spread widely and prune early.
pub(super) fn order(rows: &[&[i32]]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..rows.len()).collect();
    if !(FEWEST_ROWS..=MOST_ROWS).contains(&rows.len()) {
        return order;
    }
    let agreement = |a: &[i32], b: &[i32]| {
        a.iter().zip(b).map(|(&a, &b)| i64::from(a) * i64::from(b)).sum::<i64>().pow(2)
    };
    let agreements: Vec<Vec<i64>> =
        rows.iter().map(|a| rows.iter().map(|b| agreement(a, b)).collect()).collect();
    for first in 0..order.len() {
        let rest = &order[first..];
        let with_rest = |&place: &usize| -> i64 {
            rest.iter().map(|&other| agreements[order[place]][other]).sum()
        };
        let most_agreeable = (first..order.len()).max_by_key(with_rest).unwrap_or(first);
        order.swap(first, most_agreeable);
    }
    order
}

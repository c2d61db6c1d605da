//! Enumerating cases, and counting them by formula.
//!
//! Many claims expect the lowest value that parity allows, so a search that skipped cases would
//! still agree. Every exhaustive check therefore counts what it visits, and must match a number
//! worked out without visiting anything.

/// How many cases a check visited, and how many there are.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::solver) struct Tally {
    pub(in crate::solver) counted: u64,
    pub(in crate::solver) formula: u64,
}

impl Tally {
    pub(super) fn plus(self, other: Self) -> Self {
        Self { counted: self.counted + other.counted, formula: self.formula + other.formula }
    }
}

pub(super) fn binomial(from: usize, chosen: usize) -> u64 {
    num_integer::binomial(from as u64, chosen as u64)
}

/// How many ascending lists of this length can be made from so many values, with repeats.
pub(super) fn ascending_lists(values: usize, length: usize) -> u64 {
    checked_ascending_lists(values, length).unwrap_or(u64::MAX)
}

/// [`ascending_lists`], or `None` if there are too many to count.
pub(super) fn checked_ascending_lists(values: usize, length: usize) -> Option<u64> {
    let (fewer, more) = ((values - 1).min(length) as u64, (values - 1).max(length) as u64);
    (1..=fewer).try_fold(1_u64, |lists, k| Some(lists.checked_mul(more + k)? / k))
}

/// Visits every ascending list of numbers under `values`, as an odometer would.
pub(super) fn for_each_ascending(
    values: usize,
    length: usize,
    visit: &mut dyn FnMut(&[usize]),
) -> Tally {
    let (mut list, mut counted) = (vec![0; length], 0);
    loop {
        visit(&list);
        counted += 1;
        let Some(place) = list.iter().rposition(|&value| value + 1 < values) else {
            return Tally { counted, formula: ascending_lists(values, length) };
        };
        let next = list[place] + 1;
        list[place..].fill(next);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ascending_lists_are_each_visited_once() {
        let mut lists = Vec::new();
        let tally = for_each_ascending(3, 2, &mut |list| lists.push(list.to_vec()));
        assert_eq!(lists, [[0, 0], [0, 1], [0, 2], [1, 1], [1, 2], [2, 2]]);
        assert_eq!((tally.counted, tally.formula), (6, 6));
        assert_eq!(checked_ascending_lists(3, 2), Some(6));
        assert_eq!(checked_ascending_lists(2048, 63), None);
    }
}

//! Counting routes by plain enumeration, to say how hard a puzzle is.
//!
//! Every figure here is a mathematical fact about the puzzle, and owes nothing to a heuristic.
//! This shares no code with the solver, so it also serves as the solver's plain twin on boards too
//! large for brute force.

use crate::board::{Equation, Puzzle};

/// A puzzle's optimum, its par, and how many routes take par moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct RouteCount {
    pub(crate) optimum: u32,
    pub(crate) par: usize,
    pub(crate) routes: u64,
}

/// The switches that [`blackout_routes`] tries every setting of.
pub(crate) fn leads(puzzle: &Puzzle) -> usize {
    let mut free = [0; 3];
    puzzle.free_switches().for_each(|switch| free[switch.axis() as usize] += 1);
    free.sort_unstable();
    free[0] + free[1]
}

/// The number of sets of at most `most` out of so many switches, saturating.
pub(crate) fn sets_up_to(switches: usize, most: usize) -> u64 {
    let (mut exactly, mut sum) = (1_u64, 1_u64);
    for size in 1..=most.min(switches) {
        let Some(product) = exactly.checked_mul((switches + 1 - size) as u64) else {
            return u64::MAX;
        };
        exactly = product / size as u64;
        sum = sum.saturating_add(exactly);
    }
    sum
}

/// Once the leads are set, the best is to throw each line of the last axis that is mostly lit.
pub(crate) fn blackout_routes(puzzle: &Puzzle) -> RouteCount {
    let equation = Equation::of(puzzle);
    let leads = equation.axes()[2].start;
    let mut best = RouteCount { optimum: u32::MAX, par: 0, routes: 0 };
    visit(&equation, leads, leads, |thrown, total, sums| {
        let lit = sums[leads..].iter().filter(|&&sum| sum > 0);
        let total = total - 2 * lit.clone().sum::<i32>();
        let optimum = puzzle.goal().score_of_total(total, puzzle.shape().lights());
        if optimum <= best.optimum {
            let par = thrown.len() + lit.count();
            if (optimum, par) < (best.optimum, best.par) {
                best = RouteCount { optimum, par, routes: 0 };
            }
            best.routes += u64::from(par == best.par);
        }
    });
    best
}

/// For each length up to `most`, how many routes leave exactly this imbalance.
pub(crate) fn balance_routes(puzzle: &Puzzle, imbalance: u32, most: usize) -> Vec<u64> {
    let equation = Equation::of(puzzle);
    let mut counts = vec![0; most + 1];
    counts[0] = u64::from(equation.total().unsigned_abs() == imbalance);
    if let Some(before_last) = most.checked_sub(1) {
        // The last switch of a route needs no throw: its sum says where it leads.
        visit(&equation, equation.lines().len(), before_last, |thrown, total, sums| {
            let later = &sums[thrown.last().map_or(0, |last| last + 1)..];
            let wins = |sum: &&i32| (total - 2 * **sum).unsigned_abs() == imbalance;
            counts[thrown.len() + 1] += later.iter().filter(wins).count() as u64;
        });
    }
    counts
}

/// Shows `each` every set of at most `most` of the first `lines` lines, with the total that it
/// leaves and the sums. Only the sums of lines after the set's last are kept up to date.
fn visit(
    equation: &Equation,
    lines: usize,
    most: usize,
    mut each: impl FnMut(&[usize], i32, &[i32]),
) {
    let count = equation.lines().len();
    let mut sums_by_depth = equation.sums().repeat(most + 1);
    let mut totals = vec![equation.total(); most + 1];
    let mut thrown = Vec::with_capacity(most);
    each(&thrown, equation.total(), equation.sums());
    let mut next = 0;
    loop {
        let depth = thrown.len();
        if depth < most && next < lines {
            let (before, after) = sums_by_depth[depth * count..].split_at_mut(count);
            let after = &mut after[..count];
            totals[depth + 1] = totals[depth] - 2 * before[next];
            equation.later_sums_after(&thrown, next, before, after);
            thrown.push(next);
            each(&thrown, totals[depth + 1], after);
            next += 1;
        } else if let Some(last) = thrown.pop() {
            next = last + 1;
        } else {
            return;
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::board::Goal;
    use crate::testing::{any_small_puzzle, brute_force, seeded};

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn route_counts_match_brute_force(puzzle in any_small_puzzle(prop_oneof![Just(Goal::Balance), Just(Goal::Blackout)])) {
            let truth = brute_force(&puzzle);
            if puzzle.goal() == Goal::Blackout {
                prop_assert_eq!(blackout_routes(&puzzle), truth);
            } else {
                let mut expected = vec![0; truth.par];
                expected.push(truth.routes);
                prop_assert_eq!(balance_routes(&puzzle, truth.optimum, truth.par), expected);
            }
        }
    }
}

//! Counting routes by plain enumeration, to say how hard a puzzle is.
//!
//! Every figure here is a mathematical fact about the puzzle, and owes nothing to a heuristic. The
//! generator relies on that to give the same puzzle for a seed in every release.

use super::form::Form;
use super::limits::Limits;
use super::position::{Position, Sweep, Twins};
use crate::board::Puzzle;

/// A puzzle's optimum, its par, and how many routes take par moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Survey {
    pub(crate) optimum: u32,
    pub(crate) par: usize,
    pub(crate) routes: u64,
}

/// The switches that [`survey_blackout`] tries every setting of.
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

pub(crate) fn survey_blackout(puzzle: &Puzzle) -> Survey {
    let form = Form::new(puzzle);
    let mut survey = Survey { optimum: u32::MAX, par: 0, routes: 0 };
    visit(&form, form.leads(), |position| {
        let fixed = position.fixed_sum();
        let optimum = form.score(fixed + fixed.abs() - position.norm());
        if optimum <= survey.optimum {
            let par =
                position.moves() + position.free_sums().iter().filter(|&&sum| sum > 0).count();
            if (optimum, par) < (survey.optimum, survey.par) {
                survey = Survey { optimum, par, routes: 0 };
            }
            survey.routes += u64::from(par == survey.par);
        }
    });
    survey
}

/// For each length up to `most`, how many routes leave exactly this imbalance.
pub(crate) fn balance_routes(puzzle: &Puzzle, imbalance: u32, most: usize) -> Vec<u64> {
    fn extend(total: i32, sums: &[i32], imbalance: u32, counts: &mut [u64]) {
        counts[0] += u64::from(total.unsigned_abs() == imbalance);
        match &mut counts[1..] {
            [] => {}
            [last] => {
                *last += sums
                    .iter()
                    .filter(|&sum| (total - 2 * sum).unsigned_abs() == imbalance)
                    .count() as u64;
            }
            longer => {
                for (line, sum) in sums.iter().enumerate() {
                    extend(total - 2 * sum, &sums[line + 1..], imbalance, longer);
                }
            }
        }
    }
    let mut counts = vec![0; most + 1];
    visit(&Form::new(puzzle), most, |position| {
        extend(position.total(), position.free_sums(), imbalance, &mut counts[position.moves()..]);
    });
    counts
}

fn visit(form: &Form, most_leads: usize, mut each: impl FnMut(&Position)) {
    let limits = Limits::none();
    // With no limits, nothing stops the sweep.
    let _ = Position::new(form).sweep(
        &(0..=most_leads),
        &Twins::none(form),
        &mut limits.open_meter(),
        &mut |position, _| {
            each(position);
            Ok(Sweep::Continue)
        },
    );
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::board::Goal;
    use crate::testing::{any_goal, any_small_puzzle, brute_force, seeded};

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn route_counts_match_brute_force(puzzle in any_small_puzzle(any_goal())) {
            let truth = brute_force(&puzzle);
            if puzzle.goal() == Goal::Blackout {
                prop_assert_eq!(survey_blackout(&puzzle), truth);
            } else {
                let mut expected = vec![0; truth.par];
                expected.push(truth.routes);
                prop_assert_eq!(balance_routes(&puzzle, truth.optimum, truth.par), expected);
            }
        }
    }
}

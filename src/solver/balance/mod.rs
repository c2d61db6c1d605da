//! The least imbalance, and the fewest switches that reach it.
//!
//! These are two searches, because the first is nearly always easy and the second is not. `optimum`
//! finds any route that meets the residue bound, or shows that none does. `shorten` then tries sets of
//! 0, 1, 2, … leads, and asks `fewest` to complete each more cheaply than the best route so far. Once
//! the leads alone are as many as that route, nothing shorter is left, and its length is par.
//!
//! The plain twins are `brute_force` in `src/testing.rs` and `balance_routes` in
//! `src/seed/route_count.rs`.

mod fewest;
mod optimum;
mod subset_sum;

use super::bound::Bound;
use super::folded::FoldedBoard;
use super::lead_setting::{IdenticalLeads, LeadSetting, Sweep};
use super::limits::{Limits, Meter, Stopped};
use super::route::Route;
use super::{Effort, Outcome};
use crate::board::Puzzle;
use fewest::LinePicker;

/// The work that `auto` spends on par, beyond the sizes where it always proves it: some
/// tens of milliseconds, so that a hint on a large board still feels immediate.
const ROUTE_WORK: u64 = 20_000_000;

pub(super) fn solve(
    puzzle: &Puzzle,
    folded: &FoldedBoard,
    effort: Effort,
    limits: &Limits,
) -> Outcome {
    let residue = Bound::residue(folded);
    let mut route = folded.empty_route();
    if route.score == residue.score {
        return Outcome { route, bound: residue, shortest: true };
    }
    let identical = IdenticalLeads::of(folded);
    let searched = optimum::search(folded, &identical, residue.score, &mut route, limits).is_ok();
    let bound = if searched && route.score > residue.score {
        Bound::searched(route.score)
    } else {
        residue
    };
    route.shorten_by_symmetry(puzzle);
    let mut meter = match effort {
        Effort::ProvePar => limits.open_meter(),
        Effort::ShortRoute => limits.meter(ROUTE_WORK),
    };
    let shortest =
        route.score == bound.score && shorten(folded, &identical, &mut route, &mut meter).is_ok();
    Outcome { route, bound, shortest }
}

/// Replaces `route` with a shortest one of the same score, trying few leads before many.
fn shorten(
    folded: &FoldedBoard,
    identical: &IdenticalLeads,
    route: &mut Route,
    meter: &mut Meter,
) -> Result<(), Stopped> {
    let mut setting = LeadSetting::new(folded);
    let mut picker = LinePicker::default();
    for leads in 0..=folded.leads() {
        if leads >= route.switches.len() {
            break;
        }
        setting.sweep(&(leads..=leads), identical, meter, &mut |setting, meter| {
            let most = route.switches.len() - leads - 1;
            if let Some(inner) = picker.fewest(setting, route.score, most, meter)? {
                route.switches = setting.switches_with(inner);
            }
            Ok(if route.switches.len() == leads { Sweep::Done } else { Sweep::Continue })
        })?;
    }
    Ok(())
}

//! The least imbalance, and the fewest switches that reach it.

mod fewest;
mod optimum;
mod subset_sum;

use super::bound::Bound;
use super::form::{Form, Route};
use super::limits::{Limits, Meter, Stopped};
use super::position::{Position, Sweep, Twins};
use super::{Effort, Outcome};
use crate::board::Puzzle;
use fewest::Picker;

/// The work that `auto` spends on par, beyond the sizes where it always proves it.
const ROUTE_WORK: u64 = 20_000_000;

pub(super) fn solve(puzzle: &Puzzle, form: &Form, effort: Effort, limits: &Limits) -> Outcome {
    let residue = Bound::residue(form);
    let mut route = form.stay();
    if route.score == residue.score {
        return Outcome { route, bound: residue, shortest: true };
    }
    let twins = Twins::of(form);
    let searched = optimum::search(form, &twins, residue.score, &mut route, limits).is_ok();
    let bound = if searched && route.score > residue.score {
        Bound::searched(route.score)
    } else {
        residue
    };
    route.tidy(puzzle);
    let mut meter = match effort {
        Effort::ProvePar => limits.open_meter(),
        Effort::ShortRoute => limits.meter(ROUTE_WORK),
    };
    let shortest =
        route.score == bound.score && shorten(form, &twins, &mut route, &mut meter).is_ok();
    Outcome { route, bound, shortest }
}

/// Replaces `route` with a shortest one of the same score, trying few leads before many.
fn shorten(
    form: &Form,
    twins: &Twins,
    route: &mut Route,
    meter: &mut Meter,
) -> Result<(), Stopped> {
    let mut position = Position::new(form);
    let mut picker = Picker::default();
    for leads in 0..=form.leads() {
        if leads >= route.switches.len() {
            break;
        }
        position.sweep(&(leads..=leads), twins, meter, &mut |position, meter| {
            let most = route.switches.len() - leads - 1;
            if let Some(inner) = picker.fewest(position, route.score, most, meter)? {
                route.switches = position.switches_with(inner);
            }
            Ok(if route.switches.len() == leads { Sweep::Done } else { Sweep::Continue })
        })?;
    }
    Ok(())
}

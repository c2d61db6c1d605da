//! The least imbalance: meet the residue bound, or rule out everything lower.

use super::subset_sum;
use crate::seed::SeededRng;
use crate::solver::form::{Form, Route};
use crate::solver::limits::{Limits, Meter, Stopped};
use crate::solver::position::{Position, Sweep, Twins};

/// With this few leads, trying every setting is as quick as sampling.
const FEW_LEADS: usize = 8;
const SAMPLES_PER_ROUND: usize = 512;
const FIRST_SWEEP_WORK: u64 = 1 << 24;

/// Improves `best` until it meets `floor` or every setting of the leads has been tried.
pub(super) fn search(
    form: &Form,
    twins: &Twins,
    floor: u32,
    best: &mut Route,
    limits: &Limits,
) -> Result<(), Stopped> {
    let mut judge = |position: &Position, meter: &mut Meter| {
        let (fixed, sums) = (position.fixed_sum(), position.free_sums());
        let mut signing = subset_sum::greedy(fixed, sums);
        let mut work = 16 * sums.len() + 64;
        let largest = sums.iter().fold(fixed.abs(), |largest, sum| largest.max(sum.abs()));
        // Greedy is exact when one line outweighs all the others.
        if signing.imbalance > floor && 2 * largest < position.norm() {
            signing = subset_sum::exact(fixed, sums);
            work += subset_sum::cost(sums);
        }
        if signing.imbalance < best.score {
            let switches = position.switches_with(signing.thrown);
            *best = Route { score: signing.imbalance, switches };
            limits.report(best.score);
        }
        if best.score == floor {
            Ok(Sweep::Done)
        } else {
            meter.spend(work).map(|()| Sweep::Continue)
        }
    };

    let mut sampled = Position::new(form);
    if judge(&sampled, &mut limits.open_meter())? == Sweep::Done {
        return Ok(());
    }
    // Sampling meets the bound quickly on large boards, and only a sweep can show that nothing
    // does. They take turns, with the effort doubling, so neither starves the other.
    let mut rng = SeededRng::new(0);
    let mut swept = Position::new(form);
    for round in 0..32 {
        let meter = &mut limits.open_meter();
        let tries = if form.leads() > FEW_LEADS { SAMPLES_PER_ROUND << round.min(16) } else { 0 };
        for sample in 0..tries {
            if sample % 2 == 0 {
                scatter(&mut sampled, form, &mut rng, meter)?;
            } else {
                shrink(&mut sampled, form, meter)?;
            }
            if judge(&sampled, meter)? == Sweep::Done {
                return Ok(());
            }
        }
        let meter = &mut limits.meter(FIRST_SWEEP_WORK << (2 * round).min(39));
        if swept.sweep(&(0..=form.leads()), twins, meter, &mut judge).is_ok() {
            return Ok(());
        }
        if limits.reached() {
            break;
        }
    }
    Err(Stopped)
}

fn scatter(
    position: &mut Position,
    form: &Form,
    rng: &mut SeededRng,
    meter: &mut Meter,
) -> Result<(), Stopped> {
    (0..form.leads()).filter(|_| rng.coin()).try_for_each(|lead| meter.spend(position.flip(lead)))
}

/// Makes the inner sums small, which structured boards need: on an all-on board they are all equal.
fn shrink(position: &mut Position, form: &Form, meter: &mut Meter) -> Result<(), Stopped> {
    (0..form.leads()).try_for_each(|lead| meter.spend(3 * position.flip_if_smaller(lead)))
}

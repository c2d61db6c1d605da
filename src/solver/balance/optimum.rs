//! The least imbalance: meet the residue bound, or rule out everything lower.
//!
//! For one setting of the leads, the best signs for the inner lines are a subset sum, which is solved
//! exactly. So trying every setting finds the optimum. That is seldom needed: a large board has so
//! many signings that almost any setting meets the residue bound, and meeting it is a proof.
//!
//! An all-on 3×3 board has the column sums 3, 3, 3, which no signs bring under 3. Throwing one row
//! makes them 1, 1, 1. Those reach 1, which is the bound, so the search ends there.

use super::subset_sum;
use crate::seed::SeededRng;
use crate::solver::folded::FoldedBoard;
use crate::solver::lead_setting::{IdenticalLeads, LeadSetting, Sweep};
use crate::solver::limits::{Limits, Meter, Stopped};
use crate::solver::route::Route;

/// With this few leads, trying every setting is as quick as sampling.
const FEW_LEADS: usize = 8;
/// Random settings in the first round. A board that meets its bound usually does so in a few.
const SAMPLES_PER_ROUND: usize = 512;
/// The work of the first sweep, enough to finish most boards that a person would play. A sweep
/// starts afresh each round with four times the work, so the repeats add a third at most.
const FIRST_SWEEP_WORK: u64 = 1 << 24;

/// Improves `best` until it meets `floor` or every setting of the leads has been tried.
pub(super) fn search(
    folded: &FoldedBoard,
    identical: &IdenticalLeads,
    floor: u32,
    best: &mut Route,
    limits: &Limits,
) -> Result<(), Stopped> {
    let mut try_setting = |setting: &LeadSetting, meter: &mut Meter| {
        let (fixed, sums) = (setting.fixed_sum(), setting.free_sums());
        let mut signing = subset_sum::greedy(fixed, sums);
        let mut work = 16 * sums.len() + 64;
        let largest = sums.iter().fold(fixed.abs(), |largest, sum| largest.max(sum.abs()));
        // Greedy is exact when one line outweighs all the others.
        if signing.imbalance > floor && 2 * largest < setting.sum_of_sizes() {
            signing = subset_sum::exact(fixed, sums);
            work += subset_sum::cost(sums);
        }
        if signing.imbalance < best.score {
            let switches = setting.switches_with(signing.thrown);
            *best = Route { score: signing.imbalance, switches };
            limits.report(best.score);
        }
        if best.score == floor {
            Ok(Sweep::Done)
        } else {
            meter.spend(work).map(|()| Sweep::Continue)
        }
    };

    let mut sampled = LeadSetting::new(folded);
    if try_setting(&sampled, &mut limits.open_meter())? == Sweep::Done {
        return Ok(());
    }
    // Sampling meets the bound quickly on large boards, and only a sweep can show that nothing
    // does. They take turns, with the effort growing, so neither starves the other.
    let mut rng = SeededRng::new(0);
    let mut swept = LeadSetting::new(folded);
    for round in 0..32 {
        let meter = &mut limits.open_meter();
        let tries = if folded.leads() > FEW_LEADS { SAMPLES_PER_ROUND << round.min(16) } else { 0 };
        for sample in 0..tries {
            if sample % 2 == 0 {
                randomise(&mut sampled, folded, &mut rng, meter)?;
            } else {
                shrink_sums(&mut sampled, folded, meter)?;
            }
            if try_setting(&sampled, meter)? == Sweep::Done {
                return Ok(());
            }
        }
        let meter = &mut limits.meter(FIRST_SWEEP_WORK << (2 * round).min(39));
        if swept.sweep(&(0..=folded.leads()), identical, meter, &mut try_setting).is_ok() {
            return Ok(());
        }
        if limits.reached() {
            break;
        }
    }
    Err(Stopped)
}

fn randomise(
    setting: &mut LeadSetting,
    folded: &FoldedBoard,
    rng: &mut SeededRng,
    meter: &mut Meter,
) -> Result<(), Stopped> {
    (0..folded.leads()).filter(|_| rng.coin()).try_for_each(|lead| meter.spend(setting.flip(lead)))
}

/// Makes the inner sums small, which structured boards need: on an all-on board they are all equal.
fn shrink_sums(
    setting: &mut LeadSetting,
    folded: &FoldedBoard,
    meter: &mut Meter,
) -> Result<(), Stopped> {
    (0..folded.leads()).try_for_each(|lead| meter.spend(3 * setting.flip_if_smaller(lead)))
}

//! The solver's facts in English. `paper/story/` sets these sentences in a whole proof.
//!
//! A sentence says what a step achieves before it names a lemma. One that throws switches is also
//! shown alone, as a hint, so it must make sense without its neighbours and fit two lines.

use super::bound::Bound;
use super::paper::cube::{LEMMA_4A_SIZES, TABLE_ONE};
use super::{Event, Proof, Step, Trace};
use crate::board::{Switch, SwitchSet};

/// More switches than this are counted and not named.
const MOST_NAMED: usize = 6;

/// Why `found` cannot be beaten, or that this is unproven.
pub(super) fn reason(Bound { score, proof }: Bound, found: u32) -> String {
    if found == 0 {
        return "No score is lower than 0.".to_owned();
    }
    if score == 0 {
        return format!("The search ended early: {found} is the best found, and is unproven.");
    }
    let cause = match proof {
        Proof::Residue { modulus: 0 } => "No free switch changes the total",
        Proof::Residue { modulus } => {
            &format!("Every switch changes the total by a multiple of {modulus}")
        }
        Proof::Search => "An exact search ruled out anything lower",
        Proof::Spectrum => "The board's largest singular value limits the total",
        Proof::Counting => "Some lights only ever flip together",
        Proof::OddRooms => "A room with an odd number of lights cannot be even",
    };
    if found == score {
        format!("{cause}, so {score} is the best.")
    } else {
        format!("{cause}, so nothing beats {score}; {found} is the best found, and is unproven.")
    }
}

/// The sentence for a step of `trace`.
#[allow(clippy::too_many_lines, reason = "a table with one arm for each event")]
pub(super) fn sentence(step: &Step, trace: &Trace) -> String {
    let (line, dial) = (trace.summed_axis(), trace.dial_axis());
    let focus = step.focus.map(Switch::name).unwrap_or_default();
    let thrown = listing(&step.switches);
    let fixed = |how: &str| {
        let (verb, end) = if step.switches.is_empty() { ("Leave", "+1") } else { ("Throw", "-1") };
        format!("{verb} {focus} to keep the {line} sums small: {how} {end}.")
    };
    let none_negative = |and_so: &str| {
        if step.switches.is_empty() {
            format!("No {line} sum is negative. {and_so}.")
        } else {
            format!("Throw {thrown} so that no {line} sum is negative. {and_so}.")
        }
    };
    match step.event {
        Event::DialsCentred => format!(
            "Treat each {dial} switch as a dial from -1 (thrown) to +1 (left alone): with every \
             dial at 0, every {line} sums to 0."
        ),
        Event::DialSlid { held: 0 } => fixed("as a dial, the last one loose, its nearer end is"),
        Event::DialSlid { held } => {
            let held = if held == 1 { format!("{line} 1") } else { format!("{line}s 1-{held}") };
            fixed(&format!(
                "as the loose {dial}s slide like dials, holding {held} at 0, it reaches"
            ))
        }
        Event::DialAtEnd => fixed("as a dial, it has already slid to"),
        Event::SumsLimited if trace.has_odd_lines() => {
            none_negative("All are small: in order, at most 1, 1, 3, 5 and so on")
        }
        Event::SumsLimited => {
            none_negative("All are small: in order, at most 0, 2, 4 and so on (Property I)")
        }
        Event::SumsSmallEnough => {
            format!("Every {line} is within its limit already, so no {dial} is thrown.")
        }
        Event::WalksFailed => {
            "Rounding error spoiled every walk, so the sums may not be small.".to_owned()
        }
        Event::EnoughTwos { twos } => format!(
            "Enough {line}s sum to 2 ({twos}) to cancel any other, so no {dial} is needed (Lemma 2)."
        ),
        Event::TooFewTwos { twos: 0 } => format!(
            "No {line} sums to 2, but any {dial} will turn the 0s into 2s: take {focus} (Lemma 2)."
        ),
        Event::TooFewTwos { .. } => format!(
            "Too few {line}s sum to 2 to be sure of cancelling the rest. Take {focus}, where those \
             {line}s have at least as many lights off as on (Lemma 2)."
        ),
        Event::ZerosMadeTwos => format!(
            "Throw {focus} so that the small sums can cancel the large: every {line} sum of 0 becomes \
             2 in size."
        ),
        Event::NoRepairNeeded => format!(
            "The sums can cancel as they are: no {line} tops the earlier ones together by over 1, so \
             none needs a repair."
        ),
        Event::SumTooLarge { size, earlier, .. } => format!(
            "The sum of {focus} has size {size}, and the earlier {line}s only make {earlier} \
             together. That is too little to cancel it, so it needs a repair."
        ),
        Event::Repaired { line: large, size, kept } => {
            let [first, second] = kept.map(|kept| kept.index() + 1);
            format!(
                "Throw {focus} to repair {}, which is too large to cancel: its size falls from \
                 {size} to {}, while {line}s {first} and {second} stay at size 1.",
                large.name(),
                size - 2
            )
        }
        Event::SumsCanCancel if trace.has_odd_lines() => {
            none_negative("They can cancel: none tops the smaller ones together by over 1")
        }
        Event::SumsCanCancel => none_negative(
            "They can cancel: none tops the smaller ones together by over 2 (Property II)",
        ),
        Event::LayersMeasured { sizes } => format!(
            "Plane switches only change the signs of the layer sums, so first shrink their sizes, \
             which add up to {sizes}."
        ),
        Event::LayersSmallEnough => format!(
            "That is small enough already, so nothing is thrown (Lemma 4A promises \
             {LEMMA_4A_SIZES} or less)."
        ),
        Event::LayersShrunk { sizes, settings } => {
            let least = match settings {
                Some(settings) => format!("the least of all {settings} row and column settings"),
                None => "the least found by trying rows and columns one at a time".to_owned(),
            };
            if step.switches.is_empty() {
                format!("Nothing is thrown: {sizes} is {least}.")
            } else {
                format!("Throw {thrown} to shrink the layer sums to {sizes} in all, {least}.")
            }
        }
        Event::LayersCanCancel { target } => {
            format!("Signing these sums will leave {target} or less, so nothing needs adjusting.")
        }
        Event::LayersStuck { target, case } => {
            let source = case.map_or_else(String::new, |case| {
                format!(
                    " The sizes {:?} are case {case} of the paper's Table 1.",
                    TABLE_ONE[case - 1]
                )
            });
            format!(
                "Signing these sums would leave more than {target}, so rows or columns must change \
                 them.{source}"
            )
        }
        Event::LayersFreed { target } => format!(
            "Throw {thrown}, the shortest way to layer sums that can cancel to {target} or less."
        ),
        Event::LeftToFinish => {
            "This stage cannot make the sums cancel, so that is left to the finish.".to_owned()
        }
        Event::Signed { value, earlier } => {
            let total = step.running_total.unwrap_or(value);
            let verb = if step.switches.is_empty() { "keep" } else { "throw" };
            if value == 0 {
                format!("The sum of {focus} is 0, so the running total stays at {total}.")
            } else if earlier == 0 {
                format!(
                    "Start with the largest sum: {verb} {focus}, for a running total of {value}."
                )
            } else {
                format!(
                    "The running total is {}, so {verb} {focus} to count {value:+}, making {total}.",
                    total - value
                )
            }
        }
        Event::Finished { from, to, lower_bound, proof } => {
            let reason = reason(Bound { score: lower_bound, proof }, to);
            if step.switches.is_empty() {
                format!("Nothing is left to do at imbalance {to}. {reason}")
            } else {
                format!("Throw {thrown} to go on from {from} to {to}. {reason}")
            }
        }
    }
}

fn listing(switches: &SwitchSet) -> String {
    match switches.len() {
        0..=MOST_NAMED => switches.to_string(),
        many => format!("{many} switches"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_reason_calls_a_score_the_best_only_at_its_bound() {
        let proofs =
            [Proof::Residue { modulus: 8 }, Proof::Search, Proof::Spectrum, Proof::Counting];
        for proof in proofs {
            assert!(reason(Bound { score: 4, proof }, 4).ends_with("so 4 is the best."));
            for score in [0, 4] {
                assert!(reason(Bound { score, proof }, 12).ends_with("unproven."));
            }
        }
    }
}

//! Facts in plain words. Nothing else in `deduction` writes a sentence about balance.

pub(super) mod phrases;
mod preview;

use std::collections::BTreeSet;

use super::Need;
use super::cases::{Case, Summand};
use super::fact::Fact;
use super::mix::{Mix, Pool};
use super::need::signed;
use super::reach::{End, Extreme, Miss};
use super::telling::Link;
use crate::board::{Axis, SwitchSet};
use phrases::{capital, counted, either, list, mix_name, names, number, plural};

/// A clue has to fit the panel of an 80×24 window, so detail is dropped to stay within this.
pub(super) const LONGEST: usize = 200;

/// The first of these wordings that fits, or else the last.
fn fitted(wordings: impl Iterator<Item = String>) -> String {
    wordings.reduce(|it, next| if it.len() <= LONGEST { it } else { next }).unwrap_or_default()
}

pub(super) fn sentence(link: &Link) -> String {
    let need = link.known.need;
    match link.fact {
        Fact::Need { total, optimum, size } => format!(
            "The total is {} and the optimum {optimum}, and a throw takes twice its worth off the \
             total. So par's {} must be worth {need}.",
            signed(*total),
            if *size == 1 { "one switch".into() } else { number(*size) + " switches" },
        ),
        Fact::AllOdd { size, dropped, .. } => format!(
            "Every sum is odd and crossings are even, so {} worth an {} number. Aim for {need}, not {}.",
            if *size == 1 { "one line is".into() } else { number(*size) + " lines are" },
            parity(need),
            signed(*dropped),
        ),
        Fact::OddAxis { axis, allowed, .. } => odd_axis(*axis, allowed, need),
        Fact::Reach { mix, miss, extreme } => {
            concluded(&[reach(*mix, *miss, extreme.as_ref(), need)], link)
        }
        Fact::Narrowing(narrowing) if narrowing.ends_mix() => {
            concluded(&preview::emptied(narrowing, need), link)
        }
        Fact::Narrowing(narrowing) => preview::narrowed(narrowing, link.likewise, need),
        Fact::Remainder { among } => concluded(&[remainder(among, link)], link),
        Fact::Cases { count, listed } => cases(*count, listed),
        Fact::Parallel { case, finish } => parallel(case, finish.as_deref()),
        Fact::LastSwitch => {
            format!("One switch will do, so look for a line whose sum, lit minus dark, is {need}.")
        }
    }
}

pub(super) fn astray(lines: &SwitchSet, is_on_no_route: bool) -> String {
    let (is, it) = if lines.len() == 1 { ("is", "it") } else { ("are", "them") };
    let company = if is_on_no_route { "" } else { " together with the rest that you have thrown" };
    capital(&format!(
        "{} {is} on no shortest route{company}. Throw {it} back, which costs nothing, and the clues go on from there.",
        names(lines)
    ))
}

fn parity(need: Need) -> &'static str {
    if need.low() % 2 == 0 { "even" } else { "odd" }
}

fn odd_axis(axis: Axis, allowed: &[usize], need: Need) -> String {
    let so = match allowed {
        [0] => format!("no {axis} at all"),
        [only] => format!("exactly {} {}", number(*only), plural(axis, *only)),
        several => {
            let counts = several
                .iter()
                .map(|&count| if count == 0 { "none".to_owned() } else { number(count) });
            format!("an {} number of {axis}s: {}", parity(need), list(counts, "or"))
        }
    };
    format!(
        "Only {axis}s have odd sums, and crossings are always even. The need, {need}, is {}, so the route has {so}.",
        parity(need)
    )
}

/// A limit, put so that it reads rightly on either side of 0.
fn limit(end: End, worth: i32) -> String {
    let words = match end {
        End::Most if worth < 0 => "or lower",
        End::Most => "at most",
        End::Least => "or higher",
    };
    format!("{} {words}", signed(worth))
}

/// "+13 at most". Two limits at once are hard to hold in mind, so neither is quoted.
fn missing(miss: Miss) -> String {
    match (miss.at_most, miss.at_least, miss.is_between) {
        (Some(most), None, false) => limit(End::Most, most),
        (None, Some(least), false) => limit(End::Least, least),
        (None, None, _) => "something between the need's values".to_owned(),
        _ => "too much or too little".to_owned(),
    }
}

fn reach(mix: Mix, miss: Miss, extreme: Option<&Extreme>, need: Need) -> String {
    let (name, are) = (mix_name(mix), if mix.size() == 1 { "is" } else { "are" });
    let Some((extreme, end)) = extreme.zip(miss.end()) else {
        return capital(&format!("{name} can only land between the need's two values, {need}."));
    };
    let is_short = (end == End::Most) == (need.low() + need.high() >= 0);
    let verdict = if is_short { "short of" } else { "past" };
    let which = if end == End::Most { "highest" } else { "lowest" };
    let sums = list(extreme.summands.iter().map(|summand| signed(summand.sum)), "and");
    let sums = match mix.size() {
        1 => String::new(),
        2..=6 => format!(": the {which} sums are {sums}"),
        _ => format!(": the {which} sums, which are marked, make {}", signed(extreme.sums())),
    };
    let crossings = format!(", and crossings come to {}", limit(end, extreme.crossings));
    let crossings = if mix.is_parallel() { "" } else { &crossings };
    capital(&format!("{name} {are} worth {}, {verdict} {need}{sums}{crossings}.", missing(miss)))
}

/// Quotes the sums, so that the reader can see that they go up in fours.
fn remainder(among: &Pool, link: &Link) -> String {
    let mix = among.mix;
    let sample = mix.axes().flat_map(|axis| among.on(axis).take(mix.on(axis)));
    let sample: SwitchSet = sample.map(|line| line.switch).collect();
    let (name, worth, need) = (mix_name(mix), signed(link.known.worth(&sample)), link.known.need);
    let sums_on = |axis: Axis| {
        let sums: BTreeSet<i32> = among.on(axis).map(|line| line.sum).collect();
        format!("{axis}s {}", list(sums.into_iter().map(signed), "or"))
    };
    let sums = mix.axes().map(sums_on).collect::<Vec<_>>().join("; ");
    let so = format!("{} make {worth}, so {name} cannot make {need}.", capital(&names(&sample)));
    let quoted = [format!(" ({sums})"), String::new()];
    fitted(quoted.into_iter().map(|sums| format!("The marked sums go in fours{sums}. {so}")))
}

/// Adds the mixes that are left, or else those that the same argument rules out. Mixes that there
/// is no room to name go unmentioned, as the last clue names the cases in any event.
fn concluded(arguments: &[String], link: &Link) -> String {
    let mixes = link.known.mixes();
    let others = either(link.likewise.iter().filter_map(Fact::mix));
    let left = either(mixes.iter().copied());
    let must_cross =
        link.fact.mix().is_some_and(Mix::is_parallel) && mixes.iter().all(|mix| !mix.is_parallel());
    let count = link.likewise.len();
    let what_is_left = [
        (count == 0).then(|| format!(" That leaves {left}.")),
        (count == 1).then(|| format!(" Nor will {others} do, which leaves {left}.")),
        (count > 0).then(|| format!(" Such tests leave {left}.")),
    ];
    let what_is_out = [
        (count > 0).then(|| format!(" Nor will {others} do.")),
        (count == 0 && must_cross).then(|| " So some lines must cross.".to_owned()),
        Some(String::new()),
    ];
    let mut wordings = Vec::new();
    for endings in [what_is_left.map(|it| it.filter(|_| mixes.len() <= 3)), what_is_out] {
        for argument in arguments {
            wordings.extend(endings.iter().flatten().map(|ending| format!("{argument}{ending}")));
        }
    }
    fitted(wordings.into_iter())
}

/// "No two free rows have sums that add up to"
fn none_make(axis: Axis, count: usize) -> String {
    match count {
        1 => format!("No free {axis} has a sum of"),
        _ => format!("No {} free {axis}s have sums that add up to", number(count)),
    }
}

/// "two rows whose sums add up to"
fn sought(case: &Case) -> String {
    let verb = if case.count == 1 { "whose sum is" } else { "whose sums add up to" };
    format!("{} {verb}", counted(case.axis, case.count))
}

fn cases(count: u64, listed: &[Case]) -> String {
    let advice = |case: &Case| {
        if case.chosen.is_empty() {
            format!("look for {} {}", sought(case), case.need)
        } else {
            format!("throw {}, then look for {} {}", names(&case.chosen), sought(case), case.need)
        }
    };
    match listed {
        [case] if count == 1 => format!("One case is left: {}.", advice(case)),
        [case] => {
            format!("The rules run out, with {count} cases left. Try this one: {}.", advice(case))
        }
        _ => {
            let opening = capital(&format!("{} cases are still possible", number(listed.len())));
            let brief = |case: &Case| {
                let find = format!("find {} in {}", case.need, counted(case.axis, case.count));
                if case.chosen.is_empty() {
                    find
                } else {
                    format!("throw {}, then {find}", names(&case.chosen))
                }
            };
            let all = listed.iter().map(brief).collect::<Vec<_>>().join("; or ");
            let terse = all.replace("throw ", "").replace("find ", "");
            let first = listed.first().map(advice).unwrap_or_default();
            let wordings =
                [format!(": {all}"), format!(": {terse}"), format!(". Start with this: {first}")];
            fitted(wordings.into_iter().map(|rest| format!("{opening}{rest}.")))
        }
    }
}

fn parallel(case: &Case, finish: Option<&[Summand]>) -> String {
    let opening = if case.chosen.is_empty() {
        format!("With only {}s, the sums simply add.", case.axis)
    } else {
        format!("With {} thrown, the need is {}.", names(&case.chosen), case.need)
    };
    let Some(finish) = finish else {
        let none = none_make(case.axis, case.count);
        return format!("{opening} {none} {}, so this case fails.", case.need);
    };
    let lines = capital(&names(&finish.iter().map(|summand| summand.line).collect()));
    let total = signed(finish.iter().map(|summand| summand.sum).sum());
    if let [_] = finish {
        return format!("{opening} {lines} has a sum of {total}, which makes par.");
    }
    let sums = list(finish.iter().map(|summand| signed(summand.sum)), "and");
    format!("{opening} {lines} have {sums}, or {total} in all, which makes par.")
}

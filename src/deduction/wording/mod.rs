//! Facts in plain words. Nothing else in `deduction` writes a sentence about balance.

pub(super) mod phrases;

use super::Need;
use super::cases::{Case, Summand};
use super::fact::{Fact, Narrowing};
use super::mix::Mix;
use super::need::signed;
use super::reach::{End, Extreme, ForcedCrossings, Miss};
use super::telling::Link;
use crate::board::{Axis, SwitchSet};
use phrases::{capital, counted, list, mix_name, names, number, plural};

/// A clue has to fit the panel of an 80×24 window, so detail is dropped to stay within this.
const LONGEST: usize = 200;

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
            concluded(&reach(*mix, *miss, extreme.as_ref(), need), link)
        }
        Fact::Narrowing(narrowing) if narrowing.ends_mix() => {
            concluded(&emptied(narrowing, need), link)
        }
        Fact::Narrowing(narrowing) => narrowed(narrowing, link.likewise, need),
        Fact::Remainder { among, remainder } => {
            let more =
                if *remainder == 0 { String::new() } else { format!("{remainder} more than ") };
            let why = format!(
                "Of the {} marked lines, parallel ones differ in sum by multiples of 4. So {} are \
                 worth {more}a multiple of 4, never {need}.",
                number(among.switches().count()),
                mix_name(among.mix)
            );
            concluded(&capital(&why), link)
        }
        Fact::Cases { count, listed } => cases(*count, listed),
        Fact::Parallel { case, finish } => parallel(case, finish.as_deref()),
        Fact::LastSwitch => format!("One switch will do, so look for a line whose sum is {need}."),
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

/// "+13 at most, or +19 at least"
fn missing(miss: Miss) -> String {
    let at_most = miss.at_most.map(|most| format!("{} at most", signed(most)));
    let at_least = miss.at_least.map(|least| {
        if least > 0 {
            format!("{} or higher", signed(least))
        } else {
            format!("no lower than {}", signed(least))
        }
    });
    let between = miss.is_between.then(|| "something between the two".to_owned());
    [at_most, at_least, between].into_iter().flatten().collect::<Vec<_>>().join(", or else ")
}

fn reach(mix: Mix, miss: Miss, extreme: Option<&Extreme>, need: Need) -> String {
    let (name, are) = (mix_name(mix), if mix.size() == 1 { "is" } else { "are" });
    let Some(Extreme { summands, crossings }) = extreme else {
        return capital(&format!("{name} can only land between the need's two values, {need}."));
    };
    let sums: Vec<i32> = summands.iter().map(|summand| summand.sum).collect();
    let is_short = miss.at_most.is_some() == (need.low() + need.high() >= 0);
    let verdict = if is_short { "short of" } else { "past" };
    let which = if miss.at_most.is_some() { "highest" } else { "lowest" };
    let terms = match sums.len() {
        1 => String::new(),
        2..=4 => format!("the {which} sums are {}", list(sums.iter().copied().map(signed), "and")),
        _ => format!("the {which} sums make {}", signed(sums.iter().sum())),
    };
    let why = match *crossings {
        _ if terms.is_empty() => terms,
        // The total of many parallel sums is the figure that was just given.
        _ if mix.is_parallel() && sums.len() > 4 => format!(": that takes the {which} sums"),
        _ if mix.is_parallel() => format!(": {terms}"),
        crossings => format!(": {terms}, and crossings add {} at best", signed(crossings)),
    };
    capital(&format!("{name} {are} worth {}, {verdict} {need}{why}.", missing(miss)))
}

/// Adds what else the same argument rules out, and what is left, as far as there is room.
fn concluded(argument: &str, link: &Link) -> String {
    let mixes = link.known.mixes();
    let others = list(link.likewise.iter().filter_map(Fact::mix).map(mix_name), "or");
    let left = mixes.iter().copied().map(mix_name).collect::<Vec<_>>().join(", or ");
    let count = mixes.len();
    let how_many = format!("{} {}", number(count), if count == 1 { "mix" } else { "mixes" });
    let must_cross = mixes.iter().all(|mix| !mix.is_parallel());
    let was_parallel = link.fact.mix().is_some_and(Mix::is_parallel);
    let endings = match (link.likewise.len(), count) {
        (0, 1 | 2) => vec![format!("That leaves {left}."), format!("That leaves {how_many}.")],
        (0, _) if must_cross && was_parallel => vec!["So some lines must cross.".to_owned()],
        (0, _) => vec![format!("That leaves {how_many} of lines.")],
        (1, 1 | 2) => vec![
            format!("Nor will {others} do, which leaves {left}."),
            format!("Such tests leave only {left}."),
            format!("Nor will {others} do."),
        ],
        (1, _) if must_cross && was_parallel => {
            vec![format!("Nor will {others} do, so some lines must cross.")]
        }
        (1, _) => vec![format!("Nor will {others} do.")],
        (_, 1..=3) => {
            vec![
                format!("Such tests leave only {left}."),
                format!("Left: {left}."),
                format!("Such tests leave {how_many}."),
            ]
        }
        _ => vec![format!("Such tests leave {how_many} of lines.")],
    };
    let mut whole = endings.into_iter().map(|ending| format!("{argument} {ending}"));
    whole.find(|text| text.len() <= LONGEST).unwrap_or_else(|| argument.to_owned())
}

/// How to try a line, as a clause that follows "For two rows and a column, ".
fn method(narrowing: &Narrowing) -> String {
    let mix = narrowing.kept.mix;
    if let Some(ForcedCrossings { end, sums, forced, of }) = narrowing.forced {
        let (limit, state) = match end {
            End::Most => (format!("{} at most", signed(sums)), "dark"),
            End::Least => (format!("no lower than {}", signed(sums)), "lit"),
        };
        let which = match (forced, of) {
            (_, 1) => "the crossing".to_owned(),
            (2, 2) => "both crossings".to_owned(),
            _ if forced == of => format!("all {} crossings", number(of)),
            _ => format!("{} of the {} crossings", number(forced), number(of)),
        };
        return format!("the sums make {limit}, so {which} must be {state}");
    }
    let Some(axis) = narrowing.axis else {
        return "strike out lines that miss even with the best partners left, and repeat"
            .to_owned();
    };
    let rest = mix.with_one_fewer(axis);
    let left = if narrowing.is_first { "" } else { " still in" };
    match rest.axes().collect::<Vec<_>>()[..] {
        [] => format!("read the {axis} sums"),
        [_] if mix.is_parallel() => {
            format!("put each {axis}{left} with the highest or lowest others")
        }
        [other] => match rest.on(other) {
            1 => {
                format!("preview each {axis}{left}, and add one of the {other} sums that it leaves")
            }
            count => format!(
                "preview each {axis}{left}, and add {} of the {other} sums that it leaves",
                number(count)
            ),
        },
        _ => {
            format!("preview each {axis}{left}, and add the best sums and crossings that it leaves")
        }
    }
}

fn emptied(narrowing: &Narrowing, need: Need) -> String {
    let mix = narrowing.kept.mix;
    let (name, gives) = (mix_name(mix), missing(narrowing.miss));
    let axes: Vec<Axis> = mix.axes().collect();
    let lone = axes.iter().copied().find(|&axis| mix.on(axis) == 1);
    let why = match (&axes[..], lone, narrowing.axis) {
        (&[axis], ..) => return format!("{} {need}.", none_make(axis, mix.on(axis))),
        (_, _, Some(axis)) if narrowing.forced.is_some() && narrowing.kept_on(axis).is_empty() => {
            return format!("For {name}, {}; yet any {axis} gives {gives}.", method(narrowing));
        }
        (_, _, Some(axis)) if narrowing.is_first && narrowing.kept_on(axis).is_empty() => {
            format!("preview any {axis}, and the whole comes to {gives}")
        }
        (&[a, b], Some(lone), _) => {
            let other = if a == lone { b } else { a };
            match mix.on(other) {
                1 => format!("preview any {lone}, and no {other} sum that it leaves makes up the rest"),
                count => format!("preview any {lone}, and no {} {other} sums that it leaves make up the rest", number(count)),
            }
        }
        _ => "preview each line, strike out those that miss even with the best partners, and too few are left".to_owned(),
    };
    capital(&format!("{name} cannot make {need}: {why}."))
}

/// "No two free rows have sums that add up to"
fn none_make(axis: Axis, count: usize) -> String {
    match count {
        1 => format!("No free {axis} has a sum of"),
        _ => format!("No {} free {axis}s have sums that add up to", number(count)),
    }
}

/// The lines left on the axes that were cut.
fn survivors(narrowing: &Narrowing) -> String {
    let Narrowing { among, kept, .. } = narrowing;
    let is_cut = |axis| kept.on(axis).count() < among.on(axis).count();
    names(&kept.switches().filter(|line| is_cut(line.axis())).collect())
}

fn narrowed(narrowing: &Narrowing, likewise: &[Fact], need: Need) -> String {
    let opening = format!("For {}, {}.", mix_name(narrowing.kept.mix), method(narrowing));
    let only = format!("Only {} can make {need}", survivors(narrowing));
    let dropped = narrowing.among.switches().collect::<SwitchSet>().then(narrowing.kept.switches());
    let second = match likewise {
        [Fact::Narrowing(other)] => {
            format!("{only}; for {}, only {}.", mix_name(other.kept.mix), survivors(other))
        }
        [] if narrowing.axis.is_some_and(|axis| dropped.len() < narrowing.kept_on(axis).len()) => {
            let gives = if dropped.len() == 1 { "gives" } else { "give" };
            capital(&format!(
                "{} {gives} {}, missing {need}.",
                names(&dropped),
                missing(narrowing.miss)
            ))
        }
        [] => format!("{only}: any other gives {}.", missing(narrowing.miss)),
        _ => format!("{only}, and the other mixes narrow alike."),
    };
    let endings = [second, format!("{only}."), format!("Only the marked lines can make {need}.")];
    let mut whole = endings.into_iter().map(|ending| format!("{opening} {ending}"));
    whole.find(|text| text.len() <= LONGEST).unwrap_or(opening)
}

/// "column 3 with two rows"
fn case_name(case: &Case) -> String {
    let rest = counted(case.axis, case.count);
    if case.chosen.is_empty() { rest } else { format!("{} with {rest}", names(&case.chosen)) }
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
            let (count, names) = (number(listed.len()), listed.iter().map(case_name));
            let cases = capital(&format!(
                "{count} cases are left: {}.",
                names.collect::<Vec<_>>().join(", or ")
            ));
            let whole = format!(
                "{cases} Try each: with its numbered lines thrown, the other sums must add up to the need."
            );
            if whole.len() <= LONGEST { whole } else { cases }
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

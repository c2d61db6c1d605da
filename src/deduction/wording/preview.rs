//! Reach with one line in words. A line that passes has not been shown to make the need: it is only
//! still possible. One that fails is worked through, with the figures that its preview shows.

use super::phrases::{capital, counted, list, mix_name, names, number};
use super::{fitted, limit, missing, none_make};
use crate::board::{Axis, SwitchSet};
use crate::deduction::Need;
use crate::deduction::fact::{Fact, Narrowing};
use crate::deduction::need::signed;
use crate::deduction::reach::{End, ForcedCrossings, Trial};

/// Why no set of the mix makes the need, in the fullest wording first.
pub(super) fn emptied(narrowing: &Narrowing, need: Need) -> Vec<String> {
    let Narrowing { among, miss, .. } = narrowing;
    let (mix, name) = (among.mix, capital(&mix_name(among.mix)));
    let axes: Vec<Axis> = mix.axes().collect();
    if let [axis] = axes[..] {
        return vec![format!("{} {need}.", none_make(axis, mix.on(axis)))];
    }
    let cannot = format!("{name} cannot make {need}.");
    let bound = format!("{name} are worth {}, never {need}.", missing(*miss));
    let [first, .., last] = &narrowing.passes[..] else {
        let none_kept = narrowing.axis.is_some_and(|axis| narrowing.kept_on(axis).is_empty());
        let claim = if narrowing.is_first && none_kept {
            bound
        } else {
            format!("{cannot} {}.", capital(&failures(narrowing)))
        };
        return [with_example(&claim, narrowing), vec![claim]].concat();
    };
    // With a lone line previewed the other sums simply add, which is quicker than several passes.
    let lone = axes.iter().copied().find(|&axis| axes.len() == 2 && mix.on(axis) == 1);
    let tempting = lone.and_then(|it| among.on(it).min_by_key(|line| need.distance(line.sum)));
    if let Some(line) = tempting {
        let (axis, left) = (line.switch.axis(), need.after(line.sum));
        let other = axes[usize::from(axes[0] == axis)];
        let none = match mix.on(other) {
            1 => format!("no {other} with that sum"),
            count => format!("no {} that add up to it", counted(other, count)),
        };
        let line = line.switch.name();
        return vec![format!(
            "{cannot} Try each {axis}: {line}, say, leaves a need of {left}, and {none}."
        )];
    }
    let then = if narrowing.passes.len() == 2 { "then" } else { "in the end" };
    let story = format!("{cannot} {}; {then} {}.", capital(&failures(first)), failures(last));
    [with_example(&story, last), vec![story], with_example(&bound, narrowing), vec![bound]].concat()
}

/// "every row but row 2 gives +14 at most", of one pass.
fn failures(pass: &Narrowing) -> String {
    let (axis, gives) = (pass.axis.unwrap_or(Axis::Row), missing(pass.miss));
    let (kept, dropped) = (pass.kept_on(axis), pass.dropped());
    let left = if pass.is_first { "" } else { " left" };
    match kept.len() {
        0 => format!("every {axis}{left} gives {gives}"),
        _ if pass.ends_mix() => {
            let needed = number(pass.among.mix.on(axis));
            format!("every {axis}{left} but {} gives {gives}, and it takes {needed}", names(&kept))
        }
        few if few <= dropped.len() => {
            format!("every {axis}{left} but {} gives {gives}", names(&kept))
        }
        _ if dropped.len() == 1 => format!("{} gives {gives}", names(&dropped)),
        _ => format!("{} give {gives}", names(&dropped)),
    }
}

/// The claim with its nearest miss worked through, in full and then in short.
fn with_example(claim: &str, narrowing: &Narrowing) -> Vec<String> {
    let trial = narrowing.nearest.as_ref().filter(|it| !it.rest.summands.is_empty());
    let Some(trial @ Trial { line, rest }) = trial else { return Vec::new() };
    let mut partners = rest.summands.clone();
    partners.sort_by_key(|partner| partner.line);
    let named = names(&partners.iter().map(|partner| partner.line).collect());
    let add = if partners.len() == 1 { "adds" } else { "add" };
    let sums = list(partners.iter().map(|partner| signed(partner.sum)), "and");
    let crossings = match rest.crossings {
        0 => String::new(),
        worth => format!(", and crossings {}", signed(worth)),
    };
    let opening = format!("{claim} Try {} ({}):", line.switch.name(), signed(line.sum));
    let total = signed(trial.worth());
    vec![
        format!("{opening} at best {named} {add} {sums}{crossings}, making {total}."),
        format!("{opening} at best the rest add {}, making {total}.", signed(rest.worth())),
    ]
}

/// "only rows 1 and 3 are", of the axes that were cut.
fn survivors(Narrowing { among, kept, .. }: &Narrowing) -> String {
    let is_cut = |axis| kept.on(axis).count() < among.on(axis).count();
    let lines: SwitchSet = kept.switches().filter(|line| is_cut(line.axis())).collect();
    format!("only {} {}", names(&lines), if lines.len() == 1 { "is" } else { "are" })
}

/// "the sums alone make +18 at most, so for +20 both crossings must be dark"
fn forcing(ForcedCrossings { end, sums, forced, of }: ForcedCrossings, need: Need) -> String {
    let which = match (forced, of) {
        (_, 1) => "the crossing".to_owned(),
        (2, 2) => "both crossings".to_owned(),
        _ if forced == of => format!("all {} crossings", number(of)),
        _ => format!("{} of the {} crossings", number(forced), number(of)),
    };
    let state =
        if end == End::Most { "dark (+2), not lit (-2)" } else { "lit (-2), not dark (+2)" };
    format!("the sums alone make {}, so for {need} {which} must be {state}", limit(end, sums))
}

pub(super) fn narrowed(narrowing: &Narrowing, likewise: &[Fact], need: Need) -> String {
    let (name, gives) = (mix_name(narrowing.among.mix), missing(narrowing.miss));
    let only = format!("{} still possible", survivors(narrowing));
    let is_direct = narrowing.is_first && narrowing.axis.is_some();
    let partners = if is_direct { "" } else { "with the lines left, " };
    let claim = format!("For {name}, {only}: {partners}any other gives {gives}, never {need}.");
    let marked = narrowing.axis.map_or("lines".to_owned(), |axis| format!("{axis}s"));
    let marked = format!("only the marked {marked} are still possible");
    let mut wordings = Vec::new();
    if let Some(forced) = narrowing.forced {
        let endings = [format!("{only}: any other gives {gives}"), only, marked.clone()];
        let forced = forcing(forced, need);
        wordings.extend(endings.map(|it| format!("For {name}, {forced}. {}.", capital(&it))));
    }
    wordings.extend(with_example(&claim, narrowing));
    let brief = format!("For {name}, {marked}: {partners}any other misses {need}.");
    wordings.extend(with_example(&brief, narrowing));
    wordings.push(claim);
    let others = likewise.iter().filter_map(Fact::narrowing);
    let others = others.map(|it| format!(" For {}, {}.", mix_name(it.among.mix), survivors(it)));
    let others: String = others.collect();
    let last_resort = format!("For {name}, {marked}: any other gives {gives}.");
    let with_others = wordings.iter().map(|it| format!("{it}{others}"));
    fitted(with_others.chain(wordings.clone()).chain([last_resort]))
}

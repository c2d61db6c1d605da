//! Choosing what to tell of the facts: the whole chain, or at most four clues.

use super::MOST_FAIR_CASES_LEFT;
use super::cases::Case;
use super::fact::{Fact, Narrowing};
use super::known::Known;
use super::mix::Mix;
use crate::board::SwitchSet;

const MOST_CLUES: usize = 4;

/// One thing to say, and what its reader knows afterwards.
pub(super) struct Link<'a> {
    pub(super) fact: &'a Fact,
    /// Facts of the same kind that a clue passes over in a few words.
    pub(super) likewise: &'a [Fact],
    pub(super) known: &'a Known<'a>,
}

/// Tells each group of facts in turn, to a reader who starts from `start`.
pub(super) fn tell<T>(start: &Known, groups: &[Vec<Fact>], say: impl Fn(&Link) -> T) -> Vec<T> {
    let mut known = start.clone();
    let told = groups.iter().filter_map(|group| {
        let (fact, likewise) = group.split_first()?;
        known.learn_all(group);
        Some(say(&Link { fact, likewise, known: &known }))
    });
    told.collect()
}

/// The need, every fact, the cases, and each case tried. It ends with the route.
pub(super) fn chain(start: &Known, facts: &[Fact], route: &SwitchSet) -> Vec<Vec<Fact>> {
    let (puzzle, total) = (start.puzzle, start.equation.total());
    let need = Fact::Need { total, optimum: puzzle.after(route.iter()).score(), size: start.par };
    let (count, mut listed) = cases(start, &gist(facts), route);
    let mut chain = [&[need], facts, &[Fact::Cases { count, listed: listed.clone() }]].concat();
    listed.sort_by_key(|case| case.leads_to(route));
    for case in listed {
        let own = case.leads_to(route).then(|| case.summands(puzzle, route.iter()));
        let finish = own.or_else(|| case.finishes(puzzle).into_iter().next());
        chain.push(Fact::Parallel { case, finish });
    }
    chain.into_iter().map(|fact| vec![fact]).collect()
}

/// Facts of one kind make one clue. The last names the cases, and none goes on to settle them.
pub(super) fn clues(start: &Known, facts: &[Fact], route: &SwitchSet) -> Vec<Vec<Fact>> {
    if start.par == 1 {
        let parity = facts.iter().filter(|fact| matches!(fact, Fact::AllOdd { .. })).cloned();
        return vec![[Fact::LastSwitch].into_iter().chain(parity).collect()];
    }
    let gist = gist(facts);
    let (count, listed) = cases(start, &gist, route);
    let is_lost = |mix| gist.iter().any(|it| it.mix() == Some(mix) && it.ends_mix());
    let [mut parity, mut parallel, mut crossing, mut emptied] = [const { Vec::new() }; 4];
    let mut narrowed = Vec::new();
    for fact in gist.iter().cloned() {
        match &fact {
            Fact::Reach { mix, .. } if mix.is_parallel() => parallel.push(fact),
            Fact::Reach { .. } => crossing.push(fact),
            _ if fact.ends_mix() => emptied.push(fact),
            Fact::Narrowing(it) if is_lost(it.kept.mix) => {}
            Fact::Narrowing(_) => narrowed.push(vec![fact]),
            _ => parity.push(fact),
        }
    }
    // An example with crossings teaches more than one without, and one pass more than several.
    emptied.sort_by_key(|fact| match fact {
        Fact::Narrowing(it) => (it.kept.mix.is_parallel(), it.axis.is_none()),
        _ => (true, true),
    });
    let room = MOST_CLUES - 1 - parity.len();
    let mut lost = vec![parallel, crossing, emptied];
    let is_over = |lost: &[Vec<Fact>], narrowed: &[Vec<Fact>]| {
        lost.iter().chain(narrowed).filter(|group| !group.is_empty()).count() > room
    };
    if is_over(&lost, &narrowed) {
        let parallel = lost.remove(0);
        lost[0].extend(parallel);
    }
    if is_over(&lost, &narrowed) {
        narrowed = vec![narrowed.concat()];
    }
    if is_over(&lost, &narrowed) {
        lost = vec![lost.into_iter().rev().flatten().collect()];
    }
    [vec![parity], lost, narrowed, vec![vec![Fact::Cases { count, listed }]]].concat()
}

/// The facts with each mix's passes as one, as far as they brought its cases down. What later
/// passes find is left to the player, who has only sums to add by then.
fn gist(facts: &[Fact]) -> Vec<Fact> {
    let are_passes =
        |a: &Fact, b: &Fact| a.narrowing().and(b.narrowing()).is_some() && a.mix() == b.mix();
    let as_one = |run: &[Fact]| {
        let passes: Vec<Narrowing> = run.iter().filter_map(Fact::narrowing).cloned().collect();
        if passes.is_empty() {
            return run.first().cloned();
        }
        let last = passes.iter().rposition(|pass| pass.kept.cases() < pass.among.cases())?;
        Narrowing::of_passes(&passes[..=last]).map(Fact::Narrowing)
    };
    facts.chunk_by(are_passes).filter_map(as_one).collect()
}

/// How many cases are left, and which, or just the route's own if they are too many to list.
fn cases(start: &Known, gist: &[Fact], route: &SwitchSet) -> (u64, Vec<Case>) {
    let mut known = start.clone();
    known.learn_all(gist);
    if known.cases() <= MOST_FAIR_CASES_LEFT {
        return (known.cases(), known.list_cases());
    }
    let own = known.pool(Mix::of(route)).map(|pool| known.case(pool, route));
    (known.cases(), Vec::from_iter(own))
}

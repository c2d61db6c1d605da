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
    /// More facts of the same kind. A clue explains `fact` in full, and only mentions these.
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

/// The whole proof, one fact to a group: the need, every fact that the rules found, the cases that
/// are left, and a trial of each. The route's own case is tried last, so the proof ends in success.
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

/// Groups the facts into at most [`MOST_CLUES`] clues, with facts of one kind in the same clue.
/// The last clue names the cases that are left. No clue tries them, as that is the player's part.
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
    // A clue explains only its first fact, so the best example goes first. A mix whose lines cross
    // teaches more than a parallel one, and a single pass is easier to follow than several.
    emptied.sort_by_key(|fact| match fact {
        Fact::Narrowing(it) => (it.kept.mix.is_parallel(), it.axis.is_none()),
        _ => (true, true),
    });
    // While there are too many groups, more of them are merged, beginning with the most alike.
    let clues_left = MOST_CLUES - 1 - parity.len();
    let mut lost = vec![parallel, crossing, emptied];
    let is_over = |lost: &[Vec<Fact>], narrowed: &[Vec<Fact>]| {
        lost.iter().chain(narrowed).filter(|group| !group.is_empty()).count() > clues_left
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

/// Shortens the facts for a player to read.
///
/// The rules narrow a mix in several passes, each of which drops some of its lines. This merges
/// those passes into one fact, and stops at the last pass that lowered the number of cases. Later
/// passes are left out: they drop only lines that the player rules out anyway by adding up sums.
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

/// Counts and lists the cases that the facts leave. If they are too many to read, the list holds
/// only the case that leads to the route.
fn cases(start: &Known, gist: &[Fact], route: &SwitchSet) -> (u64, Vec<Case>) {
    let mut known = start.clone();
    known.learn_all(gist);
    if known.cases() <= MOST_FAIR_CASES_LEFT {
        return (known.cases(), known.list_cases());
    }
    let own = known.pool(Mix::of(route)).map(|pool| known.case(pool, route));
    (known.cases(), Vec::from_iter(own))
}

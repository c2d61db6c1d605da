//! Boiling a chain down to at most four clues.
//!
//! Facts of one kind make one clue, which works the first of them through and mentions the rest.
//! The last clue always names the cases, and none goes on to settle them.

use super::fact::{Fact, Link};
use super::mix::Mix;
use super::rules::Reasoning;
use crate::board::{Switch, SwitchSet};

const MOST_CLUES: usize = 4;

pub(super) fn choose(reasoning: &Reasoning) -> Vec<Link> {
    let chain = &reasoning.chain;
    let find = |wanted: fn(&Fact) -> bool| chain.iter().find(|link| wanted(&link.fact)).cloned();
    let Some(cases) = find(|fact| matches!(fact, Fact::Cases { .. })) else { return Vec::new() };
    if cases.mixes.iter().all(|mix| mix.size() == 1) {
        let (lines, ruled_out) = Default::default();
        return vec![Link { fact: Fact::LastSwitch, lines, ruled_out, ..cases }];
    }
    let parity = find(|fact| matches!(fact, Fact::AllOdd { .. } | Fact::OddAxis { .. }));
    let groups = group(reasoning, &cases.mixes, MOST_CLUES - 1 - usize::from(parity.is_some()));

    let mut known = Known::after(parity.as_ref().unwrap_or(&chain[0]), reasoning);
    let mut clues: Vec<Link> = parity.into_iter().collect();
    clues.extend(groups.into_iter().filter_map(|group| known.learn(group, &cases)));
    clues.push(Link { ruled_out: known.ruled_out(), ..cases });
    clues
}

/// The facts that bring the cases down, in at most `room` groups.
fn group(reasoning: &Reasoning, survivors: &[Mix], room: usize) -> Vec<Vec<Link>> {
    let (mut parallel, mut crossing, mut emptied, mut narrowed) = (vec![], vec![], vec![], vec![]);
    for link in &reasoning.chain {
        match &link.fact {
            Fact::Reach { mix, .. } if mix.is_parallel() => parallel.push(link.clone()),
            Fact::Reach { .. } => crossing.push(link.clone()),
            Fact::Narrowing(first) if first.is_first => {
                let Some(whole) = reasoning.summaries.iter().find(|it| it.mix == first.mix) else {
                    continue;
                };
                let lines =
                    whole.axis.map_or_else(|| whole.kept.clone(), |axis| whole.kept_on(axis));
                let link = Link { fact: Fact::Narrowing(whole.clone()), lines, ..link.clone() };
                if whole.ends_mix() {
                    emptied.push(Link { lines: SwitchSet::default(), ..link });
                } else if survivors.contains(&whole.mix) {
                    narrowed.push(vec![link]);
                }
            }
            Fact::Remainder { .. } => emptied.push(link.clone()),
            _ => {}
        }
    }
    // An example with crossings teaches more than one without, and one pass more than several.
    emptied.sort_by_key(|link| match &link.fact {
        Fact::Narrowing(it) => (it.mix.is_parallel(), it.axis.is_none()),
        _ => (true, true),
    });
    let mut groups = [vec![parallel, crossing, emptied], narrowed];
    let count =
        |groups: &[Vec<Vec<Link>>; 2]| groups.iter().flatten().filter(|it| !it.is_empty()).count();
    if count(&groups) > room {
        let parallel = groups[0].remove(0);
        groups[0][0].extend(parallel);
    }
    if count(&groups) > room {
        groups[1] = vec![groups[1].concat()];
    }
    if count(&groups) > room {
        groups[0].reverse();
        groups[0] = vec![groups[0].concat()];
    }
    groups.concat()
}

/// What the clues so far have told the player.
struct Known {
    free: SwitchSet,
    /// Each mix that is still possible, and its lines.
    mixes: Vec<(Mix, SwitchSet)>,
}

impl Known {
    fn after(link: &Link, reasoning: &Reasoning) -> Self {
        let free: SwitchSet = reasoning.puzzle.free_switches().collect();
        let lines = |mix: Mix| free.iter().filter(|line| mix.on(line.axis()) > 0).collect();
        Self { mixes: link.mixes.iter().map(|&mix| (mix, lines(mix))).collect(), free }
    }

    fn learn(&mut self, group: Vec<Link>, cases: &Link) -> Option<Link> {
        for link in &group {
            let is_about = |mix: &Mix| link.fact.mix() == Some(*mix);
            self.mixes.retain(|(mix, _)| !is_about(mix) || cases.mixes.contains(mix));
            if let Fact::Narrowing(narrowing) = &link.fact {
                let known = self.mixes.iter_mut().filter(|(mix, _)| is_about(mix));
                known.for_each(|(_, lines)| *lines = narrowing.kept.clone());
            }
        }
        let mut links = group.into_iter();
        let mut clue = links.next()?;
        for link in links {
            if link.fact.mix().is_some_and(|mix| cases.mixes.contains(&mix)) {
                clue.lines = clue.lines.iter().chain(link.lines.iter()).collect();
            }
            clue.likewise.push(link.fact);
        }
        let mixes = self.mixes.iter().map(|(mix, _)| *mix).collect();
        Some(Link { mixes, ruled_out: self.ruled_out(), ..clue })
    }

    fn ruled_out(&self) -> SwitchSet {
        let is_out = |&line: &Switch| !self.mixes.iter().any(|(_, lines)| lines.contains(line));
        self.free.iter().filter(is_out).collect()
    }
}

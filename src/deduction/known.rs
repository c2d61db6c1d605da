//! What is known about the shortest routes, to the rules or to a player who has read some clues.

use super::Need;
use super::cases::Case;
use super::fact::Fact;
use super::mix::{Mix, Pool};
use crate::board::{Equation, Puzzle, Switch, SwitchSet};

#[derive(Clone)]
pub(super) struct Known<'a> {
    pub(super) puzzle: &'a Puzzle,
    pub(super) equation: &'a Equation<'a>,
    pub(super) par: usize,
    /// The values of the need that are still possible.
    pub(super) need: Need,
    /// The mixes that are still possible, each with its lines.
    pub(super) pools: Vec<Pool>,
}

impl<'a> Known<'a> {
    /// Only the length of the route, and the score that it reaches.
    pub(super) fn at_first(puzzle: &'a Puzzle, equation: &'a Equation, route: &SwitchSet) -> Self {
        let need = Need::new(equation.total(), puzzle.after(route.iter()).score());
        Self { puzzle, equation, par: route.len(), need, pools: Pool::all(equation, route.len()) }
    }

    pub(super) fn learn_all(&mut self, facts: &[Fact]) {
        for fact in facts {
            self.learn(fact);
        }
    }

    pub(super) fn learn(&mut self, fact: &Fact) {
        match fact {
            Fact::AllOdd { kept, .. } => self.need = *kept,
            Fact::OddAxis { axis, allowed, .. } => {
                self.pools.retain(|pool| allowed.contains(&pool.mix.on(*axis)));
            }
            Fact::Narrowing(it) if !it.ends_mix() => {
                let pools = self.pools.iter_mut().filter(|pool| pool.mix == it.kept.mix);
                pools.for_each(|pool| pool.clone_from(&it.kept));
            }
            _ => self.pools.retain(|pool| Some(pool.mix) != fact.mix()),
        }
    }

    pub(super) fn worth(&self, set: &SwitchSet) -> i32 {
        (self.equation.total() - self.puzzle.board().after(set.iter()).total()) / 2
    }

    pub(super) fn mixes(&self) -> Vec<Mix> {
        self.pools.iter().map(|pool| pool.mix).collect()
    }

    pub(super) fn pool(&self, mix: Mix) -> Option<&Pool> {
        self.pools.iter().find(|pool| pool.mix == mix)
    }

    pub(super) fn cases(&self) -> u64 {
        self.pools.iter().map(Pool::cases).fold(0, u64::saturating_add)
    }

    /// The pool's case that holds these lines.
    pub(super) fn case(&self, pool: &Pool, lines: &SwitchSet) -> Case {
        let axis = pool.summed_axis();
        let chosen: SwitchSet = lines.iter().filter(|line| line.axis() != axis).collect();
        let need = self.need.after(self.worth(&chosen));
        Case { chosen, axis, count: pool.mix.on(axis), need }
    }

    /// Every case that is left. Call it only when they are few.
    pub(super) fn list_cases(&self) -> Vec<Case> {
        let mut cases = Vec::new();
        for pool in &self.pools {
            let mut choices = vec![SwitchSet::default()];
            for axis in pool.mix.axes().filter(|&axis| axis != pool.summed_axis()) {
                let lines: Vec<Switch> = pool.on(axis).map(|line| line.switch).collect();
                let extend = |so_far| choose(so_far, &lines, pool.mix.on(axis));
                choices = choices.iter().flat_map(extend).collect();
            }
            cases.extend(choices.iter().map(|chosen| self.case(pool, chosen)));
        }
        cases
    }

    pub(super) fn candidates(&self) -> SwitchSet {
        self.pools.iter().flat_map(Pool::switches).collect()
    }
}

/// Every way to add `count` of these lines to the set.
fn choose(so_far: &SwitchSet, lines: &[Switch], count: usize) -> Vec<SwitchSet> {
    let Some(fewer) = count.checked_sub(1) else { return vec![so_far.clone()] };
    let firsts = 0..lines.len().saturating_sub(fewer);
    firsts.flat_map(|k| choose(&so_far.clone().then([lines[k]]), &lines[k + 1..], fewer)).collect()
}

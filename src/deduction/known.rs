//! What is known about the shortest routes, to the rules or to a player who has read some clues.

use super::Need;
use super::fact::Fact;
use super::mix::{Mix, Pool};
use crate::board::{Equation, Puzzle, SwitchSet};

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

    pub(super) fn candidates(&self) -> SwitchSet {
        self.pools.iter().flat_map(Pool::switches).collect()
    }
}

//! Cases, and the rule that settles one: lines that never cross simply add.
//! `rules::reach_with_one_line` settles one on its worked board.

use std::collections::HashSet;

use super::Need;
use super::known::Known;
use super::mix::Pool;
use crate::board::{Axis, Puzzle, Switch, SwitchSet};

/// Some lines, with so many more to be found on another axis.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Case {
    pub(super) chosen: SwitchSet,
    pub(super) axis: Axis,
    pub(super) count: usize,
    /// The need once the chosen lines are thrown.
    pub(super) need: Need,
}

/// A line and its sum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Summand {
    pub(super) line: Switch,
    pub(super) sum: i32,
}

impl Case {
    /// The pool's case that holds these lines.
    pub(super) fn new(known: &Known, pool: &Pool, lines: impl Iterator<Item = Switch>) -> Self {
        let axis = pool.summed_axis();
        let chosen: SwitchSet = lines.filter(|line| line.axis() != axis).collect();
        let need = known.need.after(known.worth(&chosen));
        Self { chosen, axis, count: pool.mix.on(axis), need }
    }

    /// Every case that is left. Call it only when they are few.
    pub(super) fn all(known: &Known) -> Vec<Self> {
        let mut cases = Vec::new();
        for pool in &known.pools {
            let mut choices = vec![SwitchSet::default()];
            for axis in pool.mix.axes().filter(|&axis| axis != pool.summed_axis()) {
                let lines: Vec<Switch> = pool.on(axis).map(|line| line.switch).collect();
                let extend = |so_far| choose(so_far, &lines, pool.mix.on(axis));
                choices = choices.iter().flat_map(extend).collect();
            }
            cases.extend(choices.iter().map(|chosen| Self::new(known, pool, chosen.iter())));
        }
        cases
    }

    pub(super) fn leads_to(&self, route: &SwitchSet) -> bool {
        route.iter().filter(|switch| switch.axis() != self.axis).eq(self.chosen.iter())
    }

    /// These lines with their sums, once the chosen ones are thrown.
    pub(super) fn summands(
        &self,
        puzzle: &Puzzle,
        lines: impl Iterator<Item = Switch>,
    ) -> Vec<Summand> {
        let board = puzzle.board().after(self.chosen.iter());
        let lines = lines.filter(|line| line.axis() == self.axis);
        lines.map(|line| Summand { line, sum: board.sum(line) }).collect()
    }

    /// Up to two ways to finish the case.
    pub(super) fn finishes(&self, puzzle: &Puzzle) -> Vec<Vec<Summand>> {
        let summands = self.summands(puzzle, puzzle.free_switches());
        let mut search = Finishes::default();
        for &target in self.need.values() {
            search.extend(&summands, self.count, target);
        }
        search.found
    }
}

fn choose(so_far: &SwitchSet, lines: &[Switch], count: usize) -> Vec<SwitchSet> {
    let Some(fewer) = count.checked_sub(1) else { return vec![so_far.clone()] };
    let firsts = 0..lines.len().saturating_sub(fewer);
    firsts.flat_map(|k| choose(&so_far.clone().then([lines[k]]), &lines[k + 1..], fewer)).collect()
}

#[derive(Default)]
struct Finishes {
    picked: Vec<Summand>,
    found: Vec<Vec<Summand>>,
    /// How many lines were left, how many to pick, and the sum that they could not make.
    dead_ends: HashSet<(usize, usize, i32)>,
}

impl Finishes {
    fn extend(&mut self, summands: &[Summand], count: usize, target: i32) {
        let (state, before) = ((summands.len(), count, target), self.found.len());
        if before >= 2 || summands.len() < count || self.dead_ends.contains(&state) {
            return;
        }
        match summands.split_first().filter(|_| count > 0) {
            None => self.found.extend((target == 0).then(|| self.picked.clone())),
            Some((&first, rest)) => {
                self.picked.push(first);
                self.extend(rest, count - 1, target - first.sum);
                self.picked.pop();
                self.extend(rest, count, target);
            }
        }
        if self.found.len() == before {
            self.dead_ends.insert(state);
        }
    }
}

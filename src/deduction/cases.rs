//! Cases, and the rule that settles one: lines that never cross simply add.
//! `rules::reach_with_one_line` settles one on its worked board.

use std::collections::HashSet;

use super::Need;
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

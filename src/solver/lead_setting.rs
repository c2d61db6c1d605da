//! A setting of the lead switches, kept up to date one flip at a time.
//!
//! With the leads set, all that matters about the board is the sum of each inner line. Flipping a
//! lead takes twice its own lights off those sums, so a step costs one line and not the whole board.
//! Under the rows `##.` and `#.#` the column sums are 2, 0, 0. Flipping the second row takes off
//! 2 × (1, −1, 1), and leaves 0, 2, −2.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use super::folded::FoldedBoard;
use super::limits::{Meter, Stopped};
use crate::board::SwitchSet;

pub(super) struct LeadSetting<'a> {
    folded: &'a FoldedBoard,
    thrown: Vec<bool>,
    moves: usize,
    /// The slices summed under the outer switches: a middle × inner matrix.
    matrix: Vec<i32>,
    /// The matrix's rows summed under the middle switches: one sum per inner slot.
    sums: Vec<i32>,
}

/// For each lead, the last earlier one on its axis whose lights are identical.
///
/// Only the number of identical lines thrown matters, so a search may throw them in order. That
/// makes all-on and repeated-row boards cheap at any size.
pub(super) struct IdenticalLeads(Vec<Option<usize>>);

impl IdenticalLeads {
    pub(super) fn of(folded: &FoldedBoard) -> Self {
        let width = folded.width();
        let mut seen = HashMap::new();
        let mut identical: Vec<_> = (1..folded.depth())
            .map(|slot| seen.insert(vec![folded.slice(slot)], slot - 1))
            .collect();
        seen.clear();
        for slot in 1..folded.height() {
            let line =
                (0..folded.depth()).map(|outer| &folded.slice(outer)[slot * width..][..width]);
            identical.push(seen.insert(line.collect(), identical.len()));
        }
        Self(identical)
    }
}

/// Whether a sweep should go on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Sweep {
    Continue,
    Done,
}

impl<'a> LeadSetting<'a> {
    pub(super) fn new(folded: &'a FoldedBoard) -> Self {
        let mut matrix = folded.slice(0).to_vec();
        for slot in 1..folded.depth() {
            add(&mut matrix, folded.slice(slot), 1);
        }
        let thrown = vec![false; folded.leads()];
        let mut setting = Self { folded, thrown, moves: 0, matrix, sums: vec![0; folded.width()] };
        setting.sum_matrix();
        setting
    }

    /// The sum of the lights on jammed inner lines.
    pub(super) fn fixed_sum(&self) -> i32 {
        self.sums[0]
    }

    /// The sum of each free inner line.
    pub(super) fn free_sums(&self) -> &[i32] {
        &self.sums[1..]
    }

    pub(super) fn total(&self) -> i32 {
        self.sums.iter().sum()
    }

    /// The inner sums added up without their signs: the furthest from 0 that the total can get.
    pub(super) fn sum_of_sizes(&self) -> i32 {
        self.sums.iter().map(|sum| sum.abs()).sum()
    }

    pub(super) fn matrix(&self) -> &[i32] {
        &self.matrix
    }

    /// How many leads are thrown.
    pub(super) fn moves(&self) -> usize {
        self.moves
    }

    /// The thrown leads together with these inner switches.
    pub(super) fn switches_with(&self, inner: impl IntoIterator<Item = usize>) -> SwitchSet {
        let leads = (0..self.thrown.len()).filter(|&lead| self.thrown[lead]);
        let inner = inner.into_iter().map(|index| self.folded.inner[index]);
        leads.map(|lead| self.folded.lead(lead)).chain(inner).collect()
    }

    /// Flips a lead, and returns the work that took.
    pub(super) fn flip(&mut self, lead: usize) -> usize {
        self.thrown[lead] ^= true;
        let factor = if self.thrown[lead] { -2 } else { 2 };
        self.moves = if self.thrown[lead] { self.moves + 1 } else { self.moves - 1 };
        if let Some(middle) = lead.checked_sub(self.folded.outer.len()) {
            let width = self.sums.len();
            add(&mut self.sums, &self.matrix[(middle + 1) * width..][..width], factor);
            width
        } else {
            add(&mut self.matrix, self.folded.slice(lead + 1), factor);
            self.sum_matrix();
            2 * self.matrix.len()
        }
    }

    /// Flips a lead only if that lowers the sum of sizes, and returns the work of one flip.
    pub(super) fn flip_if_smaller(&mut self, lead: usize) -> usize {
        let before = self.sum_of_sizes();
        let work = self.flip(lead);
        if self.sum_of_sizes() >= before {
            self.flip(lead);
        }
        work
    }

    fn sum_matrix(&mut self) {
        let mut rows = self.matrix.chunks_exact(self.sums.len());
        self.sums.copy_from_slice(rows.next().unwrap_or_default());
        for (row, &thrown) in rows.zip(&self.thrown[self.folded.outer.len()..]) {
            add(&mut self.sums, row, if thrown { -1 } else { 1 });
        }
    }

    /// Visits every set of leads whose size is in `sizes`, starting from none thrown.
    pub(super) fn sweep(
        &mut self,
        sizes: &RangeInclusive<usize>,
        identical: &IdenticalLeads,
        meter: &mut Meter,
        visit: &mut impl FnMut(&Self, &mut Meter) -> Result<Sweep, Stopped>,
    ) -> Result<Sweep, Stopped> {
        self.sweep_from(0, sizes, identical, meter, visit)
    }

    fn sweep_from(
        &mut self,
        first: usize,
        sizes: &RangeInclusive<usize>,
        identical: &IdenticalLeads,
        meter: &mut Meter,
        visit: &mut impl FnMut(&Self, &mut Meter) -> Result<Sweep, Stopped>,
    ) -> Result<Sweep, Stopped> {
        if sizes.contains(&self.moves) && visit(self, meter)? == Sweep::Done {
            return Ok(Sweep::Done);
        }
        if self.moves == *sizes.end() {
            return Ok(Sweep::Continue);
        }
        let reserved = sizes.start().saturating_sub(self.moves + 1);
        let candidates = first..self.thrown.len().saturating_sub(reserved);
        meter.spend(candidates.len())?;
        for lead in candidates {
            if identical.0[lead].is_some_and(|earlier| !self.thrown[earlier]) {
                continue;
            }
            let work = self.flip(lead);
            let outcome = meter
                .spend(work + 16)
                .and_then(|()| self.sweep_from(lead + 1, sizes, identical, meter, visit));
            self.flip(lead);
            if outcome? == Sweep::Done {
                return Ok(Sweep::Done);
            }
        }
        Ok(Sweep::Continue)
    }
}

fn add(sums: &mut [i32], line: &[i32], factor: i32) {
    sums.iter_mut().zip(line).for_each(|(sum, weight)| *sum += factor * weight);
}

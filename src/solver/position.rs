//! A setting of the lead switches, kept up to date one flip at a time.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use super::form::Form;
use super::limits::{Meter, Stopped};
use crate::board::SwitchSet;

pub(super) struct Position<'a> {
    form: &'a Form,
    thrown: Vec<bool>,
    moves: usize,
    /// The slices summed under the outer switches: a middle × inner matrix.
    sheet: Vec<i32>,
    /// The sheet's rows summed under the middle switches: one sum per inner slot.
    sums: Vec<i32>,
}

/// For each lead, the last earlier one on its axis whose lights are identical.
///
/// Only the number of identical lines thrown matters, so a search may throw them in order. That
/// makes all-on and repeated-row boards cheap at any size.
pub(super) struct Twins(Vec<Option<usize>>);

impl Twins {
    pub(super) fn of(form: &Form) -> Self {
        let width = form.width();
        let mut seen = HashMap::new();
        let mut twins: Vec<_> =
            (1..form.depth()).map(|slot| seen.insert(vec![form.slice(slot)], slot - 1)).collect();
        seen.clear();
        for slot in 1..form.height() {
            let line = (0..form.depth()).map(|outer| &form.slice(outer)[slot * width..][..width]);
            twins.push(seen.insert(line.collect(), twins.len()));
        }
        Self(twins)
    }
}

/// Whether a sweep should go on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Sweep {
    Continue,
    Done,
}

impl<'a> Position<'a> {
    pub(super) fn new(form: &'a Form) -> Self {
        let mut sheet = form.slice(0).to_vec();
        for slot in 1..form.depth() {
            add(&mut sheet, form.slice(slot), 1);
        }
        let thrown = vec![false; form.leads()];
        let mut position = Self { form, thrown, moves: 0, sheet, sums: vec![0; form.width()] };
        position.sum_sheet();
        position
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

    pub(super) fn norm(&self) -> i32 {
        self.sums.iter().map(|sum| sum.abs()).sum()
    }

    pub(super) fn sheet(&self) -> &[i32] {
        &self.sheet
    }

    /// How many leads are thrown.
    pub(super) fn moves(&self) -> usize {
        self.moves
    }

    /// The thrown leads together with these inner switches.
    pub(super) fn switches_with(&self, inner: impl IntoIterator<Item = usize>) -> SwitchSet {
        let leads = (0..self.thrown.len()).filter(|&lead| self.thrown[lead]);
        let inner = inner.into_iter().map(|index| self.form.inner[index]);
        leads.map(|lead| self.form.lead(lead)).chain(inner).collect()
    }

    /// Flips a lead, and returns the work that took.
    pub(super) fn flip(&mut self, lead: usize) -> usize {
        self.thrown[lead] ^= true;
        let factor = if self.thrown[lead] { -2 } else { 2 };
        self.moves = if self.thrown[lead] { self.moves + 1 } else { self.moves - 1 };
        if let Some(middle) = lead.checked_sub(self.form.outer.len()) {
            let width = self.sums.len();
            add(&mut self.sums, &self.sheet[(middle + 1) * width..][..width], factor);
            width
        } else {
            add(&mut self.sheet, self.form.slice(lead + 1), factor);
            self.sum_sheet();
            2 * self.sheet.len()
        }
    }

    /// Flips a lead only if that lowers the norm, and returns the work of one flip.
    pub(super) fn flip_if_smaller(&mut self, lead: usize) -> usize {
        let before = self.norm();
        let work = self.flip(lead);
        if self.norm() >= before {
            self.flip(lead);
        }
        work
    }

    fn sum_sheet(&mut self) {
        let mut rows = self.sheet.chunks_exact(self.sums.len());
        self.sums.copy_from_slice(rows.next().unwrap_or_default());
        for (row, &thrown) in rows.zip(&self.thrown[self.form.outer.len()..]) {
            add(&mut self.sums, row, if thrown { -1 } else { 1 });
        }
    }

    /// Visits every set of leads whose size is in `sizes`, starting from none thrown.
    pub(super) fn sweep(
        &mut self,
        sizes: &RangeInclusive<usize>,
        twins: &Twins,
        meter: &mut Meter,
        visit: &mut impl FnMut(&Self, &mut Meter) -> Result<Sweep, Stopped>,
    ) -> Result<Sweep, Stopped> {
        self.sweep_from(0, sizes, twins, meter, visit)
    }

    fn sweep_from(
        &mut self,
        first: usize,
        sizes: &RangeInclusive<usize>,
        twins: &Twins,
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
            if twins.0[lead].is_some_and(|twin| !self.thrown[twin]) {
                continue;
            }
            let work = self.flip(lead);
            let outcome = meter
                .spend(work + 16)
                .and_then(|()| self.sweep_from(lead + 1, sizes, twins, meter, visit));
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

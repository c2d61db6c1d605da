//! Branch and bound over a whole puzzle, by the method of arXiv 1707.04719.
//!
//! Each run of last rows is solved on its own, shortest first. A signing of the first rows is then
//! dropped when its value plus the optimum of the remaining rows cannot win.

use std::sync::atomic::{AtomicI32, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use fearless_simd::Level;
use rayon::prelude::*;

use super::branch::{Branch, take_lowest};
use super::sheet::{BLOCK_ROWS, Block, LANES, Prefix, Sheet};
use crate::board::{Switch, SwitchSet};
use crate::solver::form::{Form, Route};
use crate::solver::limits::{Limits, Meter, Stopped};
use crate::solver::position::Position;

/// Whether to look among the routes that only equal the first guess for a shorter one.
///
/// Routes that beat the guess are always all compared. That is what makes the answer independent
/// of which thread gets where first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Ties {
    Skip,
    Compare,
}

#[derive(Clone, Copy)]
pub(super) enum Threads {
    /// One thread, so that running out of `work` happens at the same place every time.
    One {
        work: u64,
    },
    All,
}

/// Smaller searches end before threads would start.
const FEWEST_SHARED_BLOCKS: usize = 5;
/// A cube's sheets are dealt to the threads by the signs of this many outer switches.
const SHARED_OUTER: usize = 6;

#[derive(Clone, Copy)]
pub(super) struct Exact<'a> {
    pub(super) simd: Level,
    pub(super) form: &'a Form,
    pub(super) limits: &'a Limits,
}

impl Exact<'_> {
    /// Improves `route` to the optimum.
    pub(super) fn search(
        self,
        route: &mut Route,
        ties: Ties,
        threads: Threads,
    ) -> Result<(), Stopped> {
        let value = self.form.lights as i32 - 2 * route.score as i32;
        let hunt = Hunt {
            exact: self,
            guess: route.switches.clone(),
            need: AtomicI32::new(value + i32::from(ties == Ties::Skip)),
            best: Mutex::new(route.clone()),
            pairs_sheets: self.pairs_sheets(),
        };
        let outer = self.form.outer.len() - usize::from(hunt.pairs_sheets);
        let outcome = match threads {
            Threads::One { work } => {
                hunt.sheets(&mut Position::new(self.form), outer, &mut self.limits.meter(work))
            }
            Threads::All if outer == 0 => {
                hunt.sheet(&Position::new(self.form), Threads::All, &mut self.limits.open_meter())
            }
            Threads::All => {
                let shared = outer.min(SHARED_OUTER);
                (0..1_usize << shared).into_par_iter().with_max_len(1).try_for_each(|signs| {
                    let mut position = Position::new(self.form);
                    for bit in (0..shared).filter(|bit| signs >> bit & 1 == 1) {
                        position.flip(outer - shared + bit);
                    }
                    hunt.sheets(&mut position, outer - shared, &mut self.limits.open_meter())
                })
            }
        };
        *route = hunt.best.into_inner().unwrap_or_else(PoisonError::into_inner);
        outcome
    }

    /// Whether throwing every outer switch only negates the sheet and keeps its optimum, so that
    /// one search serves both. Jams on the outer or inner axis break that.
    fn pairs_sheets(self) -> bool {
        let form = self.form;
        let mut jammed = form.slice(0).iter().chain(form.weights().iter().step_by(form.width()));
        !form.outer.is_empty() && jammed.all(|&weight| weight == 0)
    }

    /// Runs a [`Branch`], split between threads by the signings of its first two blocks.
    fn run(
        self,
        branch: &Branch,
        start: &Prefix,
        first: u32,
        threads: Threads,
        meter: &mut Meter,
        found: &(impl Fn(i32, &[usize]) + Sync),
    ) -> Result<(), Stopped> {
        if matches!(threads, Threads::One { .. }) || branch.blocks.len() < FEWEST_SHARED_BLOCKS {
            return branch
                .search(start, first, meter, &mut |value, signings| found(value, signings));
        }
        let rest =
            Branch { blocks: &branch.blocks[1..], allowances: &branch.allowances[1..], ..*branch };
        let mut open = first;
        let tops: Vec<usize> = std::iter::from_fn(|| take_lowest(&mut open)).collect();
        (0..tops.len() * LANES).into_par_iter().with_max_len(1).try_for_each(|task| {
            let top = tops[task / LANES];
            let mut start = start.clone();
            start.add(&branch.blocks[0], top);
            if self.limits.reached() {
                return Err(Stopped);
            }
            let mut found = |value, below: &[usize]| found(value, &[&[top], below].concat());
            rest.search(&start, 1 << (task % LANES), &mut self.limits.open_meter(), &mut found)
        })
    }
}

/// The state that the threads of one search share.
struct Hunt<'a> {
    exact: Exact<'a>,
    guess: SwitchSet,
    need: AtomicI32,
    best: Mutex<Route>,
    pairs_sheets: bool,
}

impl Hunt<'_> {
    /// Searches the sheet of every setting of the first `outer` outer switches.
    fn sheets(
        &self,
        position: &mut Position,
        outer: usize,
        meter: &mut Meter,
    ) -> Result<(), Stopped> {
        let Some(last) = outer.checked_sub(1) else {
            return self.sheet(position, Threads::One { work: u64::MAX }, meter);
        };
        self.sheets(position, last, meter)?;
        position.flip(last);
        self.sheets(position, last, meter)
    }

    fn sheet(
        &self,
        position: &Position,
        threads: Threads,
        meter: &mut Meter,
    ) -> Result<(), Stopped> {
        let Exact { simd, form, .. } = self.exact;
        meter.spend(16 * position.sheet().len())?;
        let sheet = Sheet::new(position.sheet(), form.width());
        let allowances = self.allowances(&sheet, threads, meter)?;
        let mirrored = sheet.mirrored && sheet.start.free_sums().all(|sum| sum == 0);
        let first = first_signings(&sheet.blocks, mirrored);
        let branch =
            Branch { simd, blocks: &sheet.blocks, allowances: &allowances, need: &self.need };
        self.exact.run(&branch, &sheet.start, first, threads, meter, &|value, signings| {
            self.need.fetch_max(value, Relaxed);
            self.record(position, &sheet, signings, mirrored);
        })
    }

    /// For each block, the most that the blocks after it can add to a value.
    fn allowances(
        &self,
        sheet: &Sheet,
        threads: Threads,
        meter: &mut Meter,
    ) -> Result<Vec<i32>, Stopped> {
        let count = sheet.blocks.len();
        let rows = self.exact.form.middle.len();
        let mut allowances = vec![0; count];
        for first in (1..count).rev() {
            // The longest runs cost more to solve than they prune, so a block is added on its own.
            let alone = 10 * (count - first) * BLOCK_ROWS > 7 * rows && first + 1 < count;
            let (blocks, after, beyond) = if alone {
                (&sheet.blocks[first..=first], &[0][..], allowances[first])
            } else {
                (&sheet.blocks[first..], &allowances[first..], 0)
            };
            meter.spend(blocks.len() * sheet.start.free.len() * LANES)?;
            let need = AtomicI32::new(self.value_of_guess(sheet, blocks) + 1);
            let branch = Branch { simd: self.exact.simd, blocks, allowances: after, need: &need };
            let signings = first_signings(blocks, sheet.mirrored);
            self.exact.run(
                &branch,
                &sheet.empty_prefix(),
                signings,
                threads,
                meter,
                &|value, _| {
                    need.fetch_max(value + 1, Relaxed);
                },
            )?;
            allowances[first - 1] = need.into_inner() - 1 + beyond;
        }
        Ok(allowances)
    }

    /// The value of some blocks, signed as in the first guess.
    fn value_of_guess(&self, sheet: &Sheet, blocks: &[Block]) -> i32 {
        let mut prefix = sheet.empty_prefix();
        for block in blocks {
            let thrown =
                |&row: &usize| usize::from(self.guess.contains(self.exact.form.middle[row]));
            prefix.add(block, block.rows.iter().rev().fold(0, |bits, row| bits << 1 | thrown(row)));
        }
        prefix.value()
    }

    /// Offers a leaf as a route, along with the mirror images that the search leaves out.
    fn record(&self, position: &Position, sheet: &Sheet, signings: &[usize], mirrored: bool) {
        let form = self.exact.form;
        let mut prefix = sheet.start.clone();
        let mut leads = position.switches_with([]);
        for (block, &signing) in sheet.blocks.iter().zip(signings) {
            prefix.add(block, signing);
            let thrown = block.rows.iter().enumerate().filter(|(bit, _)| signing >> bit & 1 == 1);
            leads = leads.then(thrown.map(|(_, &row)| form.middle[row]));
        }
        let score = form.score(-prefix.value());
        let mirrors: [Option<&[Switch]>; 2] =
            [mirrored.then_some(&form.middle), self.pairs_sheets.then_some(&form.outer)];
        let mut images = vec![(leads, 1)];
        for whole in mirrors.into_iter().flatten() {
            for (leads, sign) in images.clone() {
                images.push((leads.then(whole.iter().copied()), -sign));
            }
        }
        let mut best = self.best.lock().unwrap_or_else(PoisonError::into_inner);
        for (leads, sign) in images {
            let lit = form.inner.iter().zip(prefix.free_sums()).filter(|(_, sum)| sign * sum > 0);
            best.keep_better(Route { score, switches: leads.then(lit.map(|(&line, _)| line)) });
        }
        self.exact.limits.report(best.score);
    }
}

fn first_signings(blocks: &[Block], mirrored: bool) -> u32 {
    blocks
        .first()
        .map_or(0, |block| if mirrored { block.half_of_signings() } else { block.signings() })
}

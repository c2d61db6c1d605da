//! Branch and bound over a whole puzzle, by the method of arXiv 1707.04719.
//!
//! Sign the rows, and let each column take its darker sign. The total is then minus the sizes of the
//! column sums; call those sizes together the signing's *value*, which is to be made large. As
//! |a + b| ≤ |a| + |b|, the value of all the rows is at most that of the first few plus that of the
//! rest. So each run of last rows is solved on its own, shortest first, and its optimum becomes the
//! *allowance* for whatever comes before it. A signing of the first rows is dropped when its value
//! plus the allowance cannot win.
//!
//! Say that the best value so far is 20, and the last three rows can make 10 at most. First rows
//! that are worth 8 can end no higher than 18, so all eight ways to go on are skipped.
//!
//! A cube becomes one such matrix for each setting of its outer switches. The plain twin is
//! `blackout` in `benches/solver/baseline.rs`: the same bound, a row at a time, on one thread.

use std::sync::atomic::{AtomicI32, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use fearless_simd::Level;
use rayon::prelude::*;

use super::blocks::{BLOCK_ROWS, Block, BlockedMatrix, LANES, Prefix};
use super::branch::{Branch, take_lowest};
use crate::board::{Switch, SwitchSet};
use crate::solver::folded::FoldedBoard;
use crate::solver::lead_setting::LeadSetting;
use crate::solver::limits::{Limits, Meter, Stopped};
use crate::solver::route::Route;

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
/// A cube's matrices are dealt to the threads by the signs of this many outer switches. That makes
/// 64 tasks, enough to keep the cores busy though some end far sooner than others.
const SHARED_OUTER: usize = 6;

#[derive(Clone, Copy)]
pub(super) struct ExactSearch<'a> {
    pub(super) simd: Level,
    pub(super) folded: &'a FoldedBoard,
    pub(super) limits: &'a Limits,
}

impl ExactSearch<'_> {
    /// Improves `route` to the optimum.
    pub(super) fn search(
        self,
        route: &mut Route,
        ties: Ties,
        threads: Threads,
    ) -> Result<(), Stopped> {
        let value = self.folded.lights as i32 - 2 * route.score as i32;
        let search = SharedSearch {
            exact: self,
            guess: route.switches.clone(),
            need: AtomicI32::new(value + i32::from(ties == Ties::Skip)),
            best: Mutex::new(route.clone()),
            outer_is_symmetric: self.outer_is_symmetric(),
        };
        let outer = self.folded.outer.len() - usize::from(search.outer_is_symmetric);
        let unthrown = || LeadSetting::new(self.folded);
        let outcome = match threads {
            Threads::One { work } => {
                search.search_matrices(&mut unthrown(), outer, &mut self.limits.meter(work))
            }
            Threads::All if outer == 0 => {
                search.search_matrix(&unthrown(), Threads::All, &mut self.limits.open_meter())
            }
            Threads::All => search.share_matrices(outer),
        };
        *route = search.best.into_inner().unwrap_or_else(PoisonError::into_inner);
        outcome
    }

    /// Whether throwing every outer switch only negates the matrix and keeps its optimum, so that
    /// one search serves both. Jams on the outer or inner axis break that.
    fn outer_is_symmetric(self) -> bool {
        let folded = self.folded;
        let mut jammed =
            folded.slice(0).iter().chain(folded.weights().iter().step_by(folded.width()));
        !folded.outer.is_empty() && jammed.all(|&weight| weight == 0)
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
struct SharedSearch<'a> {
    exact: ExactSearch<'a>,
    guess: SwitchSet,
    /// The least value that is still of interest.
    need: AtomicI32,
    best: Mutex<Route>,
    outer_is_symmetric: bool,
}

impl SharedSearch<'_> {
    /// Deals the matrices of the first `outer` outer switches out to the threads.
    fn share_matrices(&self, outer: usize) -> Result<(), Stopped> {
        let shared = outer.min(SHARED_OUTER);
        (0..1_usize << shared).into_par_iter().with_max_len(1).try_for_each(|signs| {
            let mut setting = LeadSetting::new(self.exact.folded);
            for bit in (0..shared).filter(|bit| signs >> bit & 1 == 1) {
                setting.flip(outer - shared + bit);
            }
            self.search_matrices(&mut setting, outer - shared, &mut self.exact.limits.open_meter())
        })
    }

    /// Searches the matrix of every setting of the first `outer` outer switches.
    fn search_matrices(
        &self,
        setting: &mut LeadSetting,
        outer: usize,
        meter: &mut Meter,
    ) -> Result<(), Stopped> {
        let Some(last) = outer.checked_sub(1) else {
            return self.search_matrix(setting, Threads::One { work: u64::MAX }, meter);
        };
        self.search_matrices(setting, last, meter)?;
        setting.flip(last);
        self.search_matrices(setting, last, meter)
    }

    fn search_matrix(
        &self,
        setting: &LeadSetting,
        threads: Threads,
        meter: &mut Meter,
    ) -> Result<(), Stopped> {
        let ExactSearch { simd, folded, .. } = self.exact;
        meter.spend(16 * setting.matrix().len())?;
        let matrix = BlockedMatrix::new(setting.matrix(), folded.width());
        let allowances = self.allowances(&matrix, threads, meter)?;
        let symmetric = matrix.symmetric && matrix.start.free_sums().all(|sum| sum == 0);
        let first = first_signings(&matrix.blocks, symmetric);
        let branch =
            Branch { simd, blocks: &matrix.blocks, allowances: &allowances, need: &self.need };
        self.exact.run(&branch, &matrix.start, first, threads, meter, &|value, signings| {
            self.need.fetch_max(value, Relaxed);
            self.record(setting, &matrix, signings, symmetric);
        })
    }

    /// For each block, the most that the blocks after it can add to a value.
    fn allowances(
        &self,
        matrix: &BlockedMatrix,
        threads: Threads,
        meter: &mut Meter,
    ) -> Result<Vec<i32>, Stopped> {
        let count = matrix.blocks.len();
        let rows = self.exact.folded.middle.len();
        let mut allowances = vec![0; count];
        for first in (1..count).rev() {
            // The longest runs cost more to solve than they prune, so a block is added on its own
            // once a run would hold over seven tenths of the rows.
            let alone = 10 * (count - first) * BLOCK_ROWS > 7 * rows && first + 1 < count;
            let (blocks, after, beyond) = if alone {
                (&matrix.blocks[first..=first], &[0][..], allowances[first])
            } else {
                (&matrix.blocks[first..], &allowances[first..], 0)
            };
            meter.spend(blocks.len() * matrix.start.free.len() * LANES)?;
            let need = AtomicI32::new(self.value_of_guess(matrix, blocks) + 1);
            let branch = Branch { simd: self.exact.simd, blocks, allowances: after, need: &need };
            let signings = first_signings(blocks, matrix.symmetric);
            let raise_need = |value: i32, _: &[usize]| _ = need.fetch_max(value + 1, Relaxed);
            self.exact.run(
                &branch,
                &matrix.empty_prefix(),
                signings,
                threads,
                meter,
                &raise_need,
            )?;
            allowances[first - 1] = need.into_inner() - 1 + beyond;
        }
        Ok(allowances)
    }

    /// The value of some blocks, signed as in the first guess.
    fn value_of_guess(&self, matrix: &BlockedMatrix, blocks: &[Block]) -> i32 {
        let mut prefix = matrix.empty_prefix();
        for block in blocks {
            let thrown =
                |&row: &usize| usize::from(self.guess.contains(self.exact.folded.middle[row]));
            prefix.add(block, block.rows.iter().rev().fold(0, |bits, row| bits << 1 | thrown(row)));
        }
        prefix.value()
    }

    /// Offers a leaf as a route, along with the opposite signings that the search leaves out.
    fn record(
        &self,
        setting: &LeadSetting,
        matrix: &BlockedMatrix,
        signings: &[usize],
        symmetric: bool,
    ) {
        let folded = self.exact.folded;
        let mut prefix = matrix.start.clone();
        let mut leads = setting.switches_with([]);
        for (block, &signing) in matrix.blocks.iter().zip(signings) {
            prefix.add(block, signing);
            let thrown = block.rows.iter().enumerate().filter(|(bit, _)| signing >> bit & 1 == 1);
            leads = leads.then(thrown.map(|(_, &row)| folded.middle[row]));
        }
        let score = folded.score(-prefix.value());
        let symmetric_axes: [Option<&[Switch]>; 2] =
            [symmetric.then_some(&folded.middle), self.outer_is_symmetric.then_some(&folded.outer)];
        let mut images = vec![(leads, 1)];
        for whole in symmetric_axes.into_iter().flatten() {
            for (leads, sign) in images.clone() {
                images.push((leads.then(whole.iter().copied()), -sign));
            }
        }
        let mut best = self.best.lock().unwrap_or_else(PoisonError::into_inner);
        for (leads, sign) in images {
            let lit = folded.inner.iter().zip(prefix.free_sums()).filter(|(_, sum)| sign * sum > 0);
            best.keep_better(Route { score, switches: leads.then(lit.map(|(&line, _)| line)) });
        }
        self.exact.limits.report(best.score);
    }
}

fn first_signings(blocks: &[Block], symmetric: bool) -> u32 {
    blocks
        .first()
        .map_or(0, |block| if symmetric { block.half_of_signings() } else { block.signings() })
}

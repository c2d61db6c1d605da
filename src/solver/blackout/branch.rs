//! The inner loop of branch and bound: 32 children of a node, judged in one vector.
//!
//! A node has signed some blocks of rows, and its children are the 32 signings of the next block.
//! Each child takes one lane, so one pass over the columns gives all 32 values, and one comparison
//! says which may still win. The bound is that of `exact.rs`; only the order of the arithmetic differs
//! from `blackout` in `benches/solver/baseline.rs`, its plain twin.

// Only inlined code is compiled for the instruction set that is chosen at run time.
#![allow(clippy::inline_always)]

use std::sync::atomic::{AtomicI32, Ordering::Relaxed};

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, i16x32};

use super::blocks::{Block, LANES, Lanes, Prefix, ZEROS};
use crate::solver::limits::{Meter, Stopped};

/// A search for signings of `blocks` whose value reaches `need`.
pub(super) struct Branch<'a> {
    pub(super) simd: Level,
    pub(super) blocks: &'a [Block],
    /// For each block, the most that the blocks after it can add.
    pub(super) allowances: &'a [i32],
    /// Shared between threads, and raised by whoever finds something.
    pub(super) need: &'a AtomicI32,
}

/// A node on the current path.
struct Node {
    prefix: Prefix,
    value: i32,
    /// What each child adds to the value.
    gains: Lanes,
    /// The children that may still reach the need, and are not yet visited.
    open: u32,
}

impl Branch<'_> {
    /// Searches below `start`, allowing only the signings in `first` for the first block, and
    /// tells `found` the value and the signings of each leaf that reaches the need.
    pub(super) fn search(
        &self,
        start: &Prefix,
        first: u32,
        meter: &mut Meter,
        found: &mut dyn FnMut(i32, &[usize]),
    ) -> Result<(), Stopped> {
        dispatch!(self.simd, simd => self.descend(simd, start, first, meter, found))
    }

    #[inline(always)]
    fn descend<S: Simd>(
        &self,
        simd: S,
        start: &Prefix,
        first: u32,
        meter: &mut Meter,
        found: &mut dyn FnMut(i32, &[usize]),
    ) -> Result<(), Stopped> {
        let value = start.value();
        let node = || Node { prefix: start.clone(), value, gains: ZEROS, open: 0 };
        let mut path: Vec<Node> = self.blocks.iter().map(|_| node()).collect();
        let mut signings = vec![0; self.blocks.len()];
        let Some(root) = path.first_mut() else {
            if value >= self.need.load(Relaxed) {
                found(value, &[]);
            }
            return Ok(());
        };
        self.expand(simd, root, 0);
        root.open &= first;

        let work = self.blocks[0].negated.len() + 16;
        let mut depth = 0;
        loop {
            let (above, below) = path.split_at_mut(depth + 1);
            let parent = &mut above[depth];
            if parent.open == 0 {
                let Some(up) = depth.checked_sub(1) else { return Ok(()) };
                depth = up;
                continue;
            }
            let Some(child) = below.first_mut() else {
                while let Some(signing) = take_lowest(&mut parent.open) {
                    signings[depth] = signing;
                    let value = parent.value + i32::from(parent.gains.0[signing]);
                    if value >= self.need.load(Relaxed) {
                        meter.spend(8 * work)?;
                        found(value, &signings);
                    }
                }
                continue;
            };
            let block = &self.blocks[depth];
            while let Some(signing) = take_lowest(&mut parent.open) {
                meter.spend(work)?;
                let addend = block.addend(signing, parent.prefix.free.len());
                for ((sum, old), more) in
                    child.prefix.free.iter_mut().zip(&parent.prefix.free).zip(addend)
                {
                    (load(simd, old) + load(simd, more)).store_array(&mut sum.0);
                }
                child.prefix.jammed = parent.prefix.jammed + i32::from(block.jammed.0[signing]);
                child.value = parent.value + i32::from(parent.gains.0[signing]);
                self.expand(simd, child, depth + 1);
                if child.open != 0 {
                    signings[depth] = signing;
                    depth += 1;
                    break;
                }
            }
        }
    }

    /// Finds every child's gain, and opens those that may reach the need.
    ///
    /// It rests on |s + t| = 2 max(s, −t) − s + t, which costs two operations a column. The lanes
    /// may wrap on the way; the gain itself fits, so it comes out exact.
    #[inline(always)]
    fn expand<S: Simd>(&self, simd: S, node: &mut Node, depth: usize) {
        let block = &self.blocks[depth];
        let mut maxima = [i16x32::splat(simd, 0); 4];
        let mut sums = i16x32::splat(simd, 0);
        for (chunk, negated) in node.prefix.free.iter().zip(block.negated.chunks(LANES)) {
            sums += load(simd, chunk);
            let (quads, rest) = negated.as_chunks::<4>();
            for (quad, sums) in quads.iter().zip(chunk.0.as_chunks::<4>().0) {
                for k in 0..4 {
                    maxima[k] += load(simd, &quad[k]).max(sums[k]);
                }
            }
            for (negated, &sum) in rest.iter().zip(&chunk.0[4 * quads.len()..]) {
                maxima[0] += load(simd, negated).max(sum);
            }
        }
        let maxima = (maxima[0] + maxima[1]) + (maxima[2] + maxima[3]);
        let before = sums.reduce_sum().wrapping_add((node.value + node.prefix.jammed) as i16);
        let gains = maxima + maxima + load(simd, &block.offsets) - before;
        gains.store_array(&mut node.gains.0);

        let least = self.need.load(Relaxed) - self.allowances[depth] - node.value;
        let least = least.clamp(i16::MIN.into(), i16::MAX.into()) as i16;
        node.open = gains.simd_ge(least).to_bitmask() as u32 & block.signings();
    }
}

#[inline(always)]
fn load<S: Simd>(simd: S, lanes: &Lanes) -> i16x32<S> {
    i16x32::load_array_ref(simd, &lanes.0)
}

#[inline(always)]
pub(super) fn take_lowest(mask: &mut u32) -> Option<usize> {
    let lowest = (*mask != 0).then(|| mask.trailing_zeros() as usize);
    *mask &= mask.wrapping_sub(1);
    lowest
}

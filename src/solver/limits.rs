//! What ends a search early: the clock, a cancellation, or a fixed amount of work.
//!
//! The clock stops a search at a different place on every run. So wherever the solver gives up by
//! its own choice, it counts work instead, and the answer is the same on every machine. A unit of
//! work is about one addition. The small factors that callers pass to [`Meter::spend`] are rough
//! costs in those units; they decide when a search gives up, and never whether a proof is valid.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};
use std::time::{Duration, Instant};

/// A handle for watching and cancelling a solve from another thread. Clones share one state.
#[derive(Clone, Debug, Default)]
pub struct Monitor(Arc<Shared>);

#[derive(Debug, Default)]
struct Shared {
    cancelled: AtomicBool,
    /// The score plus one, so that zero means none yet.
    best: AtomicU32,
}

impl Monitor {
    /// Makes the solve return soon, with the best it has found.
    pub fn cancel(&self) {
        self.0.cancelled.store(true, Relaxed);
    }

    /// Whether it has been cancelled.
    pub fn is_cancelled(&self) -> bool {
        self.0.cancelled.load(Relaxed)
    }

    /// The best score reported so far.
    pub fn best(&self) -> Option<u32> {
        self.0.best.load(Relaxed).checked_sub(1)
    }
}

/// The limits of one solve.
pub(super) struct Limits {
    deadline: Option<Instant>,
    monitor: Monitor,
}

impl Limits {
    pub(super) fn new(time_limit: Duration, monitor: Monitor) -> Self {
        Self { deadline: Instant::now().checked_add(time_limit), monitor }
    }

    pub(super) fn none() -> Self {
        Self { deadline: None, monitor: Monitor::default() }
    }

    pub(super) fn reached(&self) -> bool {
        self.monitor.is_cancelled() || self.deadline.is_some_and(|end| Instant::now() >= end)
    }

    pub(super) fn report(&self, score: u32) {
        self.monitor.0.best.store(score + 1, Relaxed);
    }

    /// A meter that also runs out after `work` elementary steps, on every machine alike.
    pub(super) fn meter(&self, work: u64) -> Meter<'_> {
        Meter { limits: self, left: work, until_check: CHECK_EVERY }
    }

    pub(super) fn open_meter(&self) -> Meter<'_> {
        self.meter(u64::MAX)
    }
}

/// Work between looks at the clock: well under a millisecond's worth.
const CHECK_EVERY: u64 = 1 << 17;

/// The search ran into a limit before it finished.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Stopped;

/// Counts one thread's work against the limits.
pub(super) struct Meter<'a> {
    limits: &'a Limits,
    left: u64,
    until_check: u64,
}

impl Meter<'_> {
    #[inline]
    pub(super) fn spend(&mut self, work: usize) -> Result<(), Stopped> {
        let work = work as u64;
        self.left = self.left.checked_sub(work).ok_or(Stopped)?;
        self.until_check = self.until_check.saturating_sub(work);
        if self.until_check == 0 {
            if self.limits.reached() {
                return Err(Stopped);
            }
            self.until_check = CHECK_EVERY;
        }
        Ok(())
    }
}

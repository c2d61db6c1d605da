//! One time limit for both generating a level and solving it.

use std::path::Path;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use evenlight::level::{Level, ParsedLevel};
use evenlight::solver::Monitor;

use super::Failure;

pub(super) struct Deadline {
    began: Instant,
    limit: Duration,
}

impl Deadline {
    pub(super) fn after(limit: Duration) -> Self {
        Self { began: Instant::now(), limit }
    }

    pub(super) fn left(&self) -> Duration {
        self.limit.saturating_sub(self.began.elapsed())
    }

    /// The level, unless it has to be generated and the time runs out first.
    pub(super) fn build(&self, parsed: ParsedLevel, name: &Path) -> Result<Level, Failure> {
        let monitor = &Monitor::default();
        let (building, built) = mpsc::channel::<()>();
        let level = thread::scope(|scope| {
            scope.spawn(move || {
                if built.recv_timeout(self.left()) == Err(RecvTimeoutError::Timeout) {
                    monitor.cancel();
                }
            });
            let level = parsed.build_unless_cancelled(monitor);
            drop(building);
            level
        });
        level.ok_or_else(|| {
            let cause = format!(
                "the time limit of {} s ran out while the puzzle was being generated from its \
                 seed, so nothing was solved; raise --time-limit",
                self.limit.as_secs_f64()
            );
            Failure::about(name.display(), cause)
        })
    }
}

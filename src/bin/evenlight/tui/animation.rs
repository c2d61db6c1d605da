//! A stretch of time, read as a fraction.

use std::time::{Duration, Instant};

#[derive(Clone, Copy)]
pub(super) struct Animation {
    began: Instant,
    length: Duration,
}

impl Animation {
    pub(super) fn new(began: Instant, length: Duration) -> Self {
        Self { began, length }
    }

    /// From 0 up to 1, and `None` once it is over.
    pub(super) fn progress(self, now: Instant) -> Option<f32> {
        let elapsed = now.saturating_duration_since(self.began);
        (elapsed < self.length).then(|| elapsed.div_duration_f32(self.length))
    }
}

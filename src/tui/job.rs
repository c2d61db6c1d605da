//! Slow work, off the UI thread.

use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::Duration;

use evenlight::solver::{Monitor, Solver};

use super::terminal::{Event, Waker};

/// After this, the game shows the best found and marks it unproven.
const TIME_LIMIT: Duration = Duration::from_secs(3);
/// Nearly every job ends this soon. Waiting for it spares the player a flash of "working".
const GRACE: Duration = Duration::from_millis(4);

/// Dropping a job cancels it, so an answer for a position that the player has left never arrives.
pub(super) struct Job<T> {
    answer: Receiver<T>,
    monitor: Monitor,
    grace: Duration,
}

impl<T: Send + 'static> Job<T> {
    pub(super) fn spawn(waker: &Waker, work: impl FnOnce(Solver) -> T + Send + 'static) -> Self {
        let (sender, answer) = mpsc::channel();
        let (monitor, waker) = (Monitor::default(), waker.clone());
        let solver = Solver::default().with_time_limit(TIME_LIMIT).with_monitor(monitor.clone());
        thread::spawn(move || {
            if sender.send(work(solver)).is_ok() {
                waker.send(Event::JobDone);
            }
        });
        Self { answer, monitor, grace: GRACE }
    }

    /// The answer, once.
    pub(super) fn take(&mut self) -> Option<T> {
        self.answer.recv_timeout(std::mem::take(&mut self.grace)).ok()
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.monitor.cancel();
    }
}

/// A value that a job is working out, and then keeps.
pub(super) enum Pending<T> {
    Working(Job<T>),
    Ready(T),
}

impl<T: Send + 'static> Pending<T> {
    pub(super) fn spawn(waker: &Waker, work: impl FnOnce(Solver) -> T + Send + 'static) -> Self {
        Self::Working(Job::spawn(waker, work))
    }

    pub(super) fn poll(&mut self) -> Option<&mut T> {
        if let Self::Working(job) = self {
            *self = Self::Ready(job.take()?);
        }
        match self {
            Self::Ready(value) => Some(value),
            Self::Working(_) => None,
        }
    }

    pub(super) fn get(&self) -> Option<&T> {
        match self {
            Self::Ready(value) => Some(value),
            Self::Working(_) => None,
        }
    }
}

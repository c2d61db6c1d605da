//! Slow work, off the UI thread.

use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use evenlight::solver::{Monitor, Solver};

use super::terminal::{Event, Waker};

/// After this, the game shows the best found and marks it unproven.
const TIME_LIMIT: Duration = Duration::from_secs(3);
/// Nearly every job ends this soon. Waiting for it spares the player a flash of "working".
const GRACE: Duration = Duration::from_millis(4);

/// What a job works with. Both stop soon after the job is dropped.
pub(super) struct Tools {
    pub(super) solver: Solver,
    pub(super) monitor: Monitor,
}

/// Dropping a job cancels it, so an answer for a position that the player has left never arrives.
pub(super) struct Job<T> {
    answers: Receiver<T>,
    monitor: Monitor,
    /// Until then, taking an answer waits for it.
    grace_ends: Instant,
    is_over: bool,
}

impl<T: Send + 'static> Job<T> {
    pub(super) fn spawn(waker: &Waker, work: impl FnOnce(Tools) -> T + Send + 'static) -> Self {
        Self::stream(waker, |tools, give| give(work(tools)))
    }

    /// A job that gives its answers one by one, as it finds them.
    pub(super) fn stream(
        waker: &Waker,
        work: impl FnOnce(Tools, &dyn Fn(T)) + Send + 'static,
    ) -> Self {
        let (sender, answers) = mpsc::channel();
        let (monitor, waker) = (Monitor::default(), waker.clone());
        let solver = Solver::default().with_time_limit(TIME_LIMIT).with_monitor(monitor.clone());
        let tools = Tools { solver, monitor: monitor.clone() };
        in_background(Box::new(move || {
            let monitor = tools.monitor.clone();
            let wake = || {
                if !monitor.is_cancelled() {
                    waker.send(Event::JobDone);
                }
            };
            work(tools, &|answer| {
                if sender.send(answer).is_ok() {
                    wake();
                }
            });
            drop(sender);
            wake();
        }));
        Self { answers, monitor, grace_ends: Instant::now() + GRACE, is_over: false }
    }

    /// The next answer, if it is ready.
    pub(super) fn take(&mut self) -> Option<T> {
        let patience = self.grace_ends.saturating_duration_since(Instant::now());
        let answer = self.answers.recv_timeout(patience);
        self.is_over = matches!(answer, Err(RecvTimeoutError::Disconnected));
        answer.ok()
    }

    /// Whether every answer has been taken.
    pub(super) fn is_over(&self) -> bool {
        self.is_over
    }
}

/// Boxing the work keeps one copy of the thread machinery in the binary, not one for each job.
fn in_background(work: Box<dyn FnOnce() + Send>) {
    thread::spawn(work);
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
    pub(super) fn spawn(waker: &Waker, work: impl FnOnce(Tools) -> T + Send + 'static) -> Self {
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

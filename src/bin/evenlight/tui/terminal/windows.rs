//! The Windows console, which has no job control and no paste events.

use std::io;
use std::thread;
use std::time::Duration;

use crossterm::event;

use super::burst::Burst;
use super::{Event, Waker};

/// A long paste reaches the console in pieces, no further apart than this.
const PASTE_GAP: Duration = Duration::from_millis(20);

pub(super) struct Platform {
    /// It goes to the thread that reads keys, once there is one.
    waker: Option<Waker>,
}

#[expect(clippy::unused_self, clippy::unnecessary_wraps, reason = "it matches the Unix one")]
impl Platform {
    pub(super) fn watch(waker: &Waker) -> io::Result<Self> {
        Ok(Self { waker: Some(waker.clone()) })
    }

    pub(super) fn read_keys(&mut self) {
        let Some(waker) = self.waker.take() else { return };
        thread::spawn(move || {
            loop {
                match read_burst() {
                    Ok(burst) => {
                        for input in burst.events() {
                            waker.send(Event::Input(input));
                        }
                    }
                    Err(error) => return waker.send(Event::InputFailed(error)),
                }
            }
        });
    }

    /// The console's mouse events are records and not text, so a shell never shows them.
    pub(super) fn drain_input(_output: &mut impl io::Write) {}

    pub(super) fn can_suspend(&self) -> bool {
        false
    }

    pub(super) fn is_in_foreground() -> bool {
        true
    }

    pub(super) fn wait_for_foreground(&self) {}

    pub(super) fn signal_job_to_stop() {}

    pub(super) fn stop() {}
}

/// One event, and all that came with it. A lone key waits for nothing.
fn read_burst() -> io::Result<Burst> {
    let mut burst = Burst::default();
    loop {
        burst.push(event::read()?);
        if !event::poll(if burst.is_paste() { PASTE_GAP } else { Duration::ZERO })? {
            return Ok(burst);
        }
    }
}

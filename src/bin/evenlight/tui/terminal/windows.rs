//! The Windows console, which has no job control and no paste events.

use std::io;
use std::thread;

use crossterm::event;

use super::burst::Burst;
use super::{Event, Waker};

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
                match Burst::read(event::read, event::poll) {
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

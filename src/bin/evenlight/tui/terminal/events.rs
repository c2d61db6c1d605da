//! Everything that wakes the event loop, on one channel.

use std::io;
use std::sync::mpsc::{self, Receiver, Sender};

#[cfg_attr(not(unix), allow(dead_code))]
pub(in crate::tui) enum Event {
    Input(crossterm::event::Event),
    /// A background job has its answer.
    JobDone,
    Resized,
    Suspend,
    Continue,
    End(Signal),
    /// The terminal has gone.
    Closed,
    InputFailed(io::Error),
}

#[derive(Clone, Copy)]
pub(in crate::tui) struct Signal(pub(super) i32);

impl Signal {
    pub(in crate::tui) fn take_default_action(self) {
        // If the signal cannot be raised, the caller goes on to exit normally.
        let _ = signal_hook::low_level::emulate_default_handler(self.0);
    }
}

#[derive(Clone)]
pub(in crate::tui) struct Waker(Sender<Event>);

impl Waker {
    pub(in crate::tui) fn channel() -> (Self, Receiver<Event>) {
        let (sender, receiver) = mpsc::channel();
        (Self(sender), receiver)
    }

    /// Once the loop has ended, nobody needs the event.
    pub(in crate::tui) fn send(&self, event: Event) {
        let _ = self.0.send(event);
    }
}

//! Turning signals into events.

use std::io::{self, IsTerminal};
use std::thread;
use std::time::Duration;

use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH, SIGXFSZ};
use signal_hook::iterator::Signals;

use super::Platform;
use crate::ignored_signals;
use crate::tui::terminal::{Event, Signal, Waker, modes};

/// How long the event loop gets to end tidily. It may be stuck writing to a stalled terminal.
const GRACE: Duration = Duration::from_millis(700);

/// Returns the signals that are heard. One that the parent set to be ignored stays so.
pub(super) fn watch(waker: Waker) -> io::Result<Vec<i32>> {
    let mut heard = ignored_signals::leave_out(&[SIGTERM, SIGINT, SIGHUP, SIGQUIT, SIGTSTP]);
    heard.extend([SIGCONT, SIGWINCH, SIGXFSZ]);
    let mut signals = Signals::new(&heard)?;
    thread::spawn(move || {
        for signal in &mut signals {
            match signal {
                SIGTSTP => waker.send(Event::Suspend),
                SIGCONT => waker.send(Event::Continue),
                SIGWINCH => waker.send(Event::Resized),
                // A write has passed the limit on file size. It fails, and is reported as any other is.
                SIGXFSZ => {}
                _ => end(Signal(signal), &waker),
            }
        }
    });
    Ok(heard)
}

fn end(signal: Signal, waker: &Waker) {
    if Platform::is_in_foreground() {
        // A terminal that has really hung up is a clean quit, whether this or the reader notices first.
        let has_hung_up = signal.0 == SIGHUP && !io::stdout().is_terminal();
        waker.send(if has_hung_up { Event::Closed } else { Event::End(signal) });
        thread::sleep(GRACE);
        modes::leave_raw_mode();
    } else {
        // The event loop has saved, and is waiting for the foreground.
        modes::leave();
    }
    signal.take_default_action();
}

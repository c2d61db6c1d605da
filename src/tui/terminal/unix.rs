//! Signals, job control, and noticing that the terminal has closed.

use std::io;
use std::thread;
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, poll};
use rustix::{process, termios};
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
use signal_hook::iterator::Signals;
use signal_hook::low_level;

use super::{Event, Signal, Waker};

/// How long the event loop gets to end tidily. It may be stuck writing to a stalled terminal.
const GRACE: Duration = Duration::from_millis(700);

pub(super) fn watch(waker: &Waker) -> io::Result<()> {
    let mut signals = Signals::new([SIGTERM, SIGINT, SIGHUP, SIGQUIT, SIGTSTP, SIGCONT])?;
    let (on_signal, on_close) = (waker.clone(), waker.clone());
    thread::spawn(move || {
        for signal in &mut signals {
            match signal {
                SIGTSTP => on_signal.send(Event::Suspend),
                SIGCONT => on_signal.send(Event::Continue),
                _ => {
                    on_signal.send(Event::End(Signal(signal)));
                    thread::sleep(GRACE);
                    let _ = crossterm::terminal::disable_raw_mode();
                    Signal(signal).take_default_action();
                }
            }
        }
    });
    // Only the leader of the terminal's session is sure to be sent SIGHUP.
    thread::spawn(move || {
        let output = io::stdout();
        let mut watched = [PollFd::new(&output, PollFlags::empty())];
        while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
        if watched[0].revents().intersects(PollFlags::HUP | PollFlags::ERR) {
            on_close.send(Event::Closed);
        }
    });
    Ok(())
}

/// The shell only takes over once the whole foreground job has stopped, wrappers included.
pub(super) fn signal_job_to_stop() {
    let in_foreground = termios::tcgetpgrp(io::stdout()) == Ok(process::getpgrp());
    if !in_foreground || process::kill_current_process_group(process::Signal::TSTP).is_err() {
        let _ = low_level::raise(SIGTSTP);
    }
}

pub(super) fn stop() -> io::Result<()> {
    low_level::emulate_default_handler(SIGTSTP)
}

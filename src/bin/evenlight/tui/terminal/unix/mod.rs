//! A Unix terminal: its signals, its job control and its bytes.

mod decoder;
#[cfg(test)]
mod decoder_fuzz;
#[cfg(test)]
mod decoder_tests;
mod frame;
mod keyboard;
mod sequence;
mod signals;

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::thread::{self, Thread};
use std::time::Duration;

use rustix::process::{self, Signal};
use rustix::termios;
use signal_hook::consts::{SIGCONT, SIGSTOP, SIGTSTP};
use signal_hook::{flag, low_level};

use super::Waker;

/// `kill %1` continues a stopped job so that it can die. This is how long it gets.
const TIME_TO_DIE: Duration = Duration::from_millis(500);

pub(super) struct Platform {
    waker: Waker,
    keyboard: Option<Thread>,
    hears_suspension: bool,
    was_continued: Arc<AtomicBool>,
}

impl Platform {
    pub(super) fn watch(waker: &Waker) -> io::Result<Self> {
        let heard = signals::watch(waker.clone())?;
        let was_continued = Arc::default();
        flag::register(SIGCONT, Arc::clone(&was_continued))?;
        Ok(Self {
            was_continued,
            waker: waker.clone(),
            keyboard: None,
            hears_suspension: heard.contains(&SIGTSTP),
        })
    }

    /// Starts reading keys, or takes it up again after a spell in the background.
    pub(super) fn read_keys(&mut self) {
        self.keyboard.get_or_insert_with(|| keyboard::start(self.waker.clone())).unpark();
    }

    /// Keeps mouse reports that are still on their way from reaching the shell.
    pub(super) fn drain_input(output: &mut impl io::Write) {
        if Self::is_in_foreground() {
            let _ = keyboard::drain(output);
        }
    }

    /// A shell with job control gives each job a process group of its own. A game that is still in
    /// its session's first group, as under `ssh -t` or `xterm -e`, has nobody to continue it.
    pub(super) fn can_suspend(&self) -> bool {
        self.hears_suspension && process::getsid(None) != Ok(process::getpgrp())
    }

    /// A terminal that does not control this process has no background.
    pub(super) fn is_in_foreground() -> bool {
        termios::tcgetpgrp(io::stdout()).ok().is_none_or(|group| group == process::getpgrp())
    }

    /// Stops the job as the kernel would at its first change to the terminal's modes. The kernel
    /// would stop it again the moment it was continued, before it could act on a signal.
    pub(super) fn wait_for_foreground(&self) {
        while !Self::is_in_foreground() {
            self.was_continued.store(false, SeqCst);
            let _ = process::kill_current_process_group(Signal::TTOU);
            Self::allow_time_to_die();
            if !self.was_continued.load(SeqCst) {
                // The kernel would not stop a job that has lost its shell, so no turn is coming.
                return;
            }
        }
    }

    /// The shell only takes over once the whole foreground job has stopped, wrappers included.
    pub(super) fn signal_job_to_stop() {
        let leads = termios::tcgetpgrp(io::stdout()) == Ok(process::getpgrp());
        if !leads || process::kill_current_process_group(Signal::TSTP).is_err() {
            let _ = low_level::raise(SIGTSTP);
        }
    }

    /// Returns once the process has been continued.
    pub(super) fn stop() {
        let _ = low_level::raise(SIGSTOP);
        Self::allow_time_to_die();
    }

    fn allow_time_to_die() {
        if !Self::is_in_foreground() {
            thread::sleep(TIME_TO_DIE);
        }
    }
}

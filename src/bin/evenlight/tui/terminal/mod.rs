//! Taking over the terminal, and giving it back whatever happens.

#[cfg(any(not(unix), test))]
mod burst;
mod clipboard;
mod display;
mod events;
mod modes;
#[cfg(unix)]
mod unix;
#[cfg(not(unix))]
mod windows;

use std::env;
use std::io::{self, IsTerminal, Write};

use evenlight::level::printable;
use ratatui::buffer::Buffer;
use ratatui::layout::Size;

pub(super) use clipboard::copy;
use display::Display;
pub(super) use display::{Focus, window};
pub(super) use events::{Event, Signal, Waker};
#[cfg(unix)]
use unix::Platform;
#[cfg(not(unix))]
use windows::Platform;

#[derive(Debug, thiserror::Error)]
pub(crate) enum TerminalError {
    #[error("the game needs a terminal to play in; without one, try `evenlight solve LEVEL`")]
    Missing,
    #[error(
        "TERM=dumb says that this terminal cannot move its cursor, which the game needs; \
         set TERM to its real type, or try `evenlight solve LEVEL`"
    )]
    Dumb,
    #[error("the terminal failed: {0}")]
    Failed(#[from] io::Error),
}

/// No shell could resume the game, or the program that started it has it ignore Ctrl-Z.
#[derive(Debug, thiserror::Error)]
#[error("Ctrl-Z cannot suspend the game, as no shell here could resume it.")]
pub(super) struct CannotSuspend;

/// The terminal, in the game's modes until this is dropped.
pub(super) struct Guard {
    display: Display,
    platform: Platform,
}

impl Guard {
    /// From here on, input and signals are reported to `waker`.
    pub(super) fn take(waker: &Waker) -> Result<Self, TerminalError> {
        if !io::stdout().is_terminal() {
            return Err(TerminalError::Missing);
        }
        if env::var_os("TERM").is_some_and(|term| term == "dumb") {
            return Err(TerminalError::Dumb);
        }
        std::panic::set_hook(Box::new(leave_on_panic));
        let mut guard = Self { display: Display::default(), platform: Platform::watch(waker)? };
        guard.retake().map_err(|_| TerminalError::Missing)?;
        Ok(guard)
    }

    pub(super) fn draw(
        &mut self,
        window: Size,
        paint: impl FnOnce(&mut Buffer) -> Option<Focus>,
    ) -> io::Result<()> {
        // Under the lock, no other thread can give the terminal back in mid-frame.
        let mut output = io::stdout().lock();
        if modes::are_set() { self.display.draw(&mut output, window, paint) } else { Ok(()) }
    }

    pub(super) fn take_mouse(is_wanted: bool) -> io::Result<()> {
        modes::take_mouse(is_wanted)
    }

    /// Takes the terminal once the shell hands it over, and forgets what was on it.
    pub(super) fn retake(&mut self) -> io::Result<()> {
        self.platform.wait_for_foreground();
        modes::enter()?;
        self.display = Display::default();
        self.platform.read_keys();
        Ok(())
    }

    /// What Ctrl-Z does outside raw mode. [`Event::Suspend`] follows.
    pub(super) fn request_suspension(&self) -> Result<(), CannotSuspend> {
        if !self.platform.can_suspend() {
            return Err(CannotSuspend);
        }
        modes::leave();
        Platform::signal_job_to_stop();
        Ok(())
    }

    /// Returns once the game is in the foreground again.
    pub(super) fn suspend(&mut self) -> io::Result<()> {
        if !self.platform.can_suspend() {
            return Ok(());
        }
        modes::leave();
        Platform::stop();
        self.retake()
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        modes::leave();
    }
}

/// A panic on any thread ends the game, since the others would wait for it for ever.
fn leave_on_panic(panic: &std::panic::PanicHookInfo) {
    modes::leave();
    let what = printable(&panic.to_string().replace('\n', " "));
    let _ = writeln!(
        io::stderr(),
        "Evenlight hit a bug and has to stop. Your moves so far are saved.\n{what}"
    );
    std::process::exit(101);
}

#[cfg(test)]
#[cfg(unix)]
mod tests;

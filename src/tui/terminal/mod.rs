//! Taking over the terminal, and giving it back whatever happens.

mod events;
#[cfg(unix)]
mod unix;

use std::io::{self, BufWriter, IsTerminal, Stdout, Write};
use std::mem::ManuallyDrop;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

use crossterm::clipboard::CopyToClipboard;
use crossterm::cursor::{Hide, Show};
use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::execute;
use crossterm::style::{Attribute, SetAttribute};
use crossterm::terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen};
use evenlight::level::printable;
use ratatui::buffer::Buffer;
use ratatui::prelude::CrosstermBackend;

use super::canvas::Focus;
pub(super) use events::{Event, Signal, Waker, read_input};

/// Whether the terminal is in the game's modes. Any thread may have to give it back.
static TAKEN: AtomicBool = AtomicBool::new(false);
/// Room for a whole frame, so that it reaches the terminal in one piece.
const FRAME_BYTES: usize = 1 << 20;

#[derive(Debug, thiserror::Error)]
pub(crate) enum TerminalError {
    #[error("the game needs a terminal to play in; without one, try `evenlight solve LEVEL`")]
    Missing,
    #[error("the terminal failed: {0}")]
    Failed(#[from] io::Error),
}

/// The terminal, in the game's modes until this is dropped.
pub(super) struct Guard {
    /// Never dropped: on a terminal that has closed, its `Drop` panics while reporting the failure.
    terminal: ManuallyDrop<ratatui::Terminal<CrosstermBackend<BufWriter<Stdout>>>>,
}

impl Guard {
    /// Signals are reported to `waker` from before the terminal changes.
    pub(super) fn take(waker: &Waker) -> Result<Self, TerminalError> {
        if !io::stdout().is_terminal() {
            return Err(TerminalError::Missing);
        }
        std::panic::set_hook(Box::new(leave_on_panic));
        #[cfg(unix)]
        unix::watch(waker)?;
        #[cfg(not(unix))]
        let _ = waker;
        let backend = CrosstermBackend::new(BufWriter::with_capacity(FRAME_BYTES, io::stdout()));
        let guard = Self { terminal: ManuallyDrop::new(ratatui::Terminal::new(backend)?) };
        enter().map_err(|_| TerminalError::Missing)?;
        Ok(guard)
    }

    pub(super) fn draw(
        &mut self,
        paint: impl FnOnce(&mut Buffer) -> Option<Focus>,
    ) -> io::Result<()> {
        // Under the lock, no other thread can give the terminal back in mid-frame.
        let _output = io::stdout().lock();
        if TAKEN.load(SeqCst) {
            self.terminal.draw(|frame| {
                if let Some(Focus::Caret(place)) = paint(frame.buffer_mut()) {
                    frame.set_cursor_position(place);
                }
            })?;
        }
        Ok(())
    }

    /// Asks the terminal to fill the clipboard. Some terminals ignore this.
    pub(super) fn copy(&mut self, text: &str) -> io::Result<()> {
        execute!(self.terminal.backend_mut(), CopyToClipboard::to_clipboard_from(text))
    }

    /// Takes the terminal again after a suspension, and forgets what was on it.
    pub(super) fn retake(&mut self) -> io::Result<()> {
        enter()?;
        // `Terminal::clear` would ask for the cursor's place, and the input thread would eat the reply.
        self.terminal.swap_buffers();
        Ok(())
    }

    /// What Ctrl-Z does outside raw mode.
    pub(super) fn request_suspension() {
        #[cfg(unix)]
        {
            leave();
            unix::signal_job_to_stop();
        }
    }

    /// Returns once the process has been continued.
    pub(super) fn suspend(&mut self) -> io::Result<()> {
        leave();
        #[cfg(unix)]
        unix::stop()?;
        self.retake()
    }

    /// Gives the terminal back, and dies of the signal as the parent expects.
    pub(super) fn end_by(self, signal: Signal) {
        drop(self);
        signal.take_default_action();
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        leave();
    }
}

fn enter() -> io::Result<()> {
    let mut output = io::stdout().lock();
    if TAKEN.load(SeqCst) {
        // A shell may have reset the modes while the process was stopped.
        terminal::disable_raw_mode()?;
    }
    terminal::enable_raw_mode()?;
    if !TAKEN.swap(true, SeqCst) {
        execute!(output, EnterAlternateScreen)?;
    }
    // Old Windows consoles have no bracketed paste.
    let _ = execute!(output, EnableBracketedPaste);
    execute!(output, EnableMouseCapture, Hide, Clear(ClearType::All))
}

/// Every step is tried, even if the terminal has gone.
fn leave() {
    let mut output = io::stdout().lock();
    if TAKEN.swap(false, SeqCst) {
        let _ = execute!(output, DisableMouseCapture);
        let _ = execute!(output, DisableBracketedPaste);
        let _ = execute!(output, SetAttribute(Attribute::Reset), LeaveAlternateScreen, Show);
        let _ = terminal::disable_raw_mode();
    }
}

/// A panic on any thread ends the game, since the others would wait for it for ever.
fn leave_on_panic(panic: &std::panic::PanicHookInfo) {
    leave();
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

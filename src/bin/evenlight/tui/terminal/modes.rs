//! Switching the terminal between the shell's modes and the game's.

use std::io;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

use crossterm::cursor::{Hide, Show};
use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::execute;
use crossterm::style::{Attribute, SetAttribute};
use crossterm::terminal::{self, EnterAlternateScreen, LeaveAlternateScreen};

use super::Platform;

/// These are global because any thread may have to give the terminal back, as after a panic.
static ARE_SET: AtomicBool = AtomicBool::new(false);
static TAKES_MOUSE: AtomicBool = AtomicBool::new(false);

pub(super) fn are_set() -> bool {
    ARE_SET.load(SeqCst)
}

pub(super) fn enter() -> io::Result<()> {
    let mut output = io::stdout().lock();
    // A shell may have reset the modes while the process was stopped, and crossterm would not know.
    if terminal::is_raw_mode_enabled()? {
        terminal::disable_raw_mode()?;
    }
    terminal::enable_raw_mode()?;
    if !ARE_SET.swap(true, SeqCst) {
        execute!(output, EnterAlternateScreen)?;
    }
    // Old Windows consoles have no bracketed paste.
    let _ = execute!(output, EnableBracketedPaste);
    if TAKES_MOUSE.load(SeqCst) {
        execute!(output, EnableMouseCapture)?;
    }
    execute!(output, Hide)
}

/// Takes the mouse, or leaves it to the terminal. It writes only if that is a change.
pub(super) fn take_mouse(is_wanted: bool) -> io::Result<()> {
    let mut output = io::stdout().lock();
    match (TAKES_MOUSE.swap(is_wanted, SeqCst), is_wanted) {
        (false, true) if are_set() => execute!(output, EnableMouseCapture),
        (true, false) if are_set() => execute!(output, DisableMouseCapture),
        _ => Ok(()),
    }
}

/// Every step is tried, even if the terminal has gone.
pub(super) fn leave() {
    let mut output = io::stdout().lock();
    if ARE_SET.swap(false, SeqCst) {
        let _ = execute!(output, DisableMouseCapture);
        let _ = execute!(output, DisableBracketedPaste);
        let _ = execute!(output, SetAttribute(Attribute::Reset), LeaveAlternateScreen, Show);
        // This may wait, so it follows the steps above in case a signal ends the game meanwhile.
        Platform::drain_input(&mut output);
        leave_raw_mode();
    }
}

/// In the background, the modes are the shell's, and touching them would stop the process.
pub(super) fn leave_raw_mode() {
    if Platform::is_in_foreground() {
        let _ = terminal::disable_raw_mode();
    }
}

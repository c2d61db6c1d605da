//! The thread that reads the terminal, and so also notices when it closes.

use std::fs::File;
use std::io::{self, ErrorKind, IsTerminal, Read, Write};
use std::os::fd::AsFd;
use std::sync::Mutex;
use std::thread::{self, Thread};
use std::time::{Duration, Instant};

use crossterm::event::Event as Input;
use rustix::io::Errno;

use super::decoder::{Decoder, Link};
use crate::tui::terminal::{Event, Waker, modes};

/// Asks what kind of terminal this is. Every one answers, with `ESC [ ?`, numbers and `c`.
const QUESTION: &[u8] = b"\x1b[c";
/// An answer that comes after the game has gone is typed into the shell, so the wait is generous.
/// It ends as soon as the answer comes.
const ANSWER_WAIT: Duration = Duration::from_secs(2);
/// A mouse that has been silent for this long is at rest, and has no reports on their way.
const MOUSE_REST: Duration = Duration::from_millis(500);

/// Held for each read, so that bytes which were seen to be ready are still there.
static READING: Mutex<()> = Mutex::new(());
static LAST_MOUSE_REPORT: Mutex<Option<Instant>> = Mutex::new(None);

/// Discards the mouse reports that are still on their way, once the mouse has been turned off.
///
/// It asks the terminal a question, and reads up to the answer, which comes after the last report.
/// Keys typed before the answer are lost with the reports, so it asks only if the mouse is in use.
pub(super) fn drain(output: &mut impl Write) -> io::Result<()> {
    let last_report = LAST_MOUSE_REPORT.lock().ok().and_then(|mut last| last.take());
    if last_report.is_none_or(|time| time.elapsed() > MOUSE_REST) {
        return Ok(());
    }
    let mut terminal = open()?;
    let _reading = READING.lock();
    output.write_all(QUESTION)?;
    output.flush()?;
    let deadline = Instant::now() + ANSWER_WAIT;
    let mut decoder = Decoder::new(Link::default());
    while !decoder.has_heard_identity()
        && let Some(patience) = deadline.checked_duration_since(Instant::now())
    {
        // A signal may interrupt the wait, which then goes round again.
        if is_ready(&terminal, Some(patience)).unwrap_or(false) {
            // One byte is read at a time, so that keys after the answer are left for the shell.
            let mut byte = [0];
            terminal.read_exact(&mut byte)?;
            decoder.feed(&byte, Instant::now());
        }
    }
    Ok(())
}

/// The thread parks while the shell has the terminal, and must then be unparked.
pub(super) fn start(waker: Waker) -> Thread {
    let reader = thread::spawn(move || match read_until_closed(&waker) {
        Err(error) if Errno::from_io_error(&error) != Some(Errno::IO) => {
            waker.send(Event::InputFailed(error));
        }
        // Only the leader of the terminal's session is sure to be sent SIGHUP.
        _ => waker.send(Event::Closed),
    });
    reader.thread().clone()
}

fn read_until_closed(waker: &Waker) -> io::Result<()> {
    let mut terminal = open()?;
    let mut decoder = Decoder::new(Link::of_environment());
    let mut bytes = [0; 4096];
    loop {
        let events = match read(&mut terminal, &mut bytes, decoder.deadline()) {
            Ok(Some(0)) => return Ok(()),
            Ok(Some(count)) => decoder.feed(&bytes[..count], Instant::now()),
            Ok(None) => decoder.give_up(Instant::now()),
            Err(error)
                if matches!(error.kind(), ErrorKind::Interrupted | ErrorKind::WouldBlock) =>
            {
                continue;
            }
            Err(error) => return Err(error),
        };
        if events.iter().any(Input::is_mouse)
            && let Ok(mut last) = LAST_MOUSE_REPORT.lock()
        {
            *last = Some(Instant::now());
        }
        for event in events {
            waker.send(Event::Input(event));
        }
    }
}

/// The same terminal that crossterm puts in raw mode.
fn open() -> io::Result<File> {
    if io::stdin().is_terminal() {
        io::stdin().as_fd().try_clone_to_owned().map(File::from)
    } else {
        File::open("/dev/tty")
    }
}

/// `None` if nothing came in time.
fn read(
    terminal: &mut File,
    bytes: &mut [u8],
    deadline: Option<Instant>,
) -> io::Result<Option<usize>> {
    let patience = deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()));
    if !is_ready(terminal, patience)? {
        return Ok(None);
    }
    let reading = READING.lock();
    if !modes::are_set() {
        // Those keys are the shell's, and reading them would stop the process.
        drop(reading);
        thread::park();
    } else if is_ready(terminal, Some(Duration::ZERO))? {
        return terminal.read(bytes).map(Some);
    }
    Err(ErrorKind::Interrupted.into())
}

#[cfg(not(target_os = "macos"))]
fn is_ready(terminal: &File, patience: Option<Duration>) -> io::Result<bool> {
    use rustix::event::{PollFd, PollFlags, Timespec, poll};

    let patience = patience.and_then(|patience| Timespec::try_from(patience).ok());
    Ok(poll(&mut [PollFd::new(terminal, PollFlags::IN)], patience.as_ref())? > 0)
}

/// On macOS, `poll` refuses `/dev/tty`. This one is made of `select`, which does not.
#[cfg(target_os = "macos")]
fn is_ready(terminal: &File, patience: Option<Duration>) -> io::Result<bool> {
    use std::os::fd::AsRawFd;

    use filedescriptor::{Error, POLLIN, poll, pollfd};

    match poll(&mut [pollfd { fd: terminal.as_raw_fd(), events: POLLIN, revents: 0 }], patience) {
        Ok(ready) => Ok(ready > 0),
        Err(Error::Io(error) | Error::Poll(error)) => Err(error),
        Err(error) => Err(io::Error::other(error)),
    }
}

//! The thread that reads the terminal, and so also notices when it closes.

use std::fs::File;
use std::io::{self, ErrorKind, IsTerminal, Read};
use std::os::fd::AsFd;
use std::thread::{self, Thread};
use std::time::Duration;

use rustix::io::Errno;

use super::decoder::{Decoder, Link};
use crate::tui::terminal::{Event, Waker, modes};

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
        let events = match read(&mut terminal, &mut bytes, decoder.patience()) {
            Ok(Some(0)) => return Ok(()),
            Ok(Some(count)) => decoder.feed(&bytes[..count]),
            Ok(None) => decoder.give_up(),
            Err(error)
                if matches!(error.kind(), ErrorKind::Interrupted | ErrorKind::WouldBlock) =>
            {
                continue;
            }
            Err(error) => return Err(error),
        };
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
    patience: Option<Duration>,
) -> io::Result<Option<usize>> {
    if !is_ready(terminal, patience)? {
        return Ok(None);
    }
    if !modes::are_set() {
        // Those keys are the shell's, and reading them would stop the process.
        thread::park();
        return Err(ErrorKind::Interrupted.into());
    }
    terminal.read(bytes).map(Some)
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

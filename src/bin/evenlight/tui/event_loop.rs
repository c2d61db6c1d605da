//! Draw, save, wait, update.

use std::io::{self, Write};
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

use crossterm::event::{Event as TerminalEvent, MouseEvent, MouseEventKind};

use super::Start;
use super::app::{App, Request};
use super::appearance::Abilities;
use super::context::Context;
use super::screen::Pace;
use super::terminal::{Event, Guard, Signal, TerminalError, Waker, copy, window};
use crate::catalogue::{rest_of_today, today};
use crate::store::Folders;

const FRAME: Duration = Duration::from_millis(16);
/// A spinner needs few frames.
const SLOW_FRAME: Duration = Duration::from_millis(100);
/// A timer stops while the computer sleeps, so one that is set for midnight could run hours late.
const LONGEST_WATCH: Duration = Duration::from_secs(60);

pub(crate) fn run(start: Start) -> Result<(), TerminalError> {
    let (waker, events) = Waker::channel();
    let mut terminal = Guard::take(&waker)?;
    let folders = Folders::of_user().inspect(Folders::prepare);
    let mut app = App::new(start, Context::new(folders, Abilities::of_environment(), waker, today));
    let outcome = play(&mut app, &mut terminal, &events);
    // The last turn is saved however the game ends, even if the terminal failed in mid-frame.
    let losses = app.finish();
    // Whatever is printed before the terminal is given back vanishes with the game's screen.
    drop(terminal);
    for loss in losses {
        let _ = writeln!(io::stderr(), "error: {loss}");
    }
    if let Some(signal) = outcome? {
        // The game dies of the signal, as its parent expects.
        signal.take_default_action();
    }
    Ok(())
}

/// Returns the signal that ended the game, or `None` if the player quit or the terminal closed.
fn play(
    app: &mut App,
    terminal: &mut Guard,
    events: &Receiver<Event>,
) -> io::Result<Option<Signal>> {
    loop {
        app.tick(Instant::now());
        show(app, terminal)?;
        app.persist();

        let mut next = wait(events, app);
        let batch_began = Instant::now();
        while let Some(event) = next {
            let request = match event {
                Event::Input(TerminalEvent::Mouse(mouse)) if is_pointing(mouse) => {
                    app.point(mouse);
                    None
                }
                Event::Input(input) => {
                    if matches!(
                        input,
                        TerminalEvent::Mouse(MouseEvent { kind: MouseEventKind::Down(_), .. })
                    ) {
                        // Drawing records what can be clicked, so earlier input is drawn first.
                        show(app, terminal)?;
                    }
                    app.handle(&input, Instant::now())
                }
                Event::JobDone | Event::Resized => None,
                Event::Suspend => terminal.suspend().map(|()| None)?,
                Event::Continue => terminal.retake().map(|()| None)?,
                Event::Closed => Some(Request::Quit),
                Event::InputFailed(error) => return Err(error),
                Event::End(signal) => return Ok(Some(signal)),
            };
            match request {
                Some(Request::Quit) => return Ok(None),
                Some(Request::Suspend) => {
                    terminal
                        .request_suspension()
                        .unwrap_or_else(|why| app.notify(&why.to_string()));
                }
                Some(Request::Copy(text)) => copy(&text)?,
                None => {}
            }
            // Keys that are already waiting share a frame, so that a held key never lags.
            next = (batch_began.elapsed() < FRAME).then(|| events.try_recv().ok()).flatten();
            if next.is_some() {
                app.persist();
            }
        }
    }
}

fn show(app: &mut App, terminal: &mut Guard) -> io::Result<()> {
    // Not every terminal signals a change of size, so it is asked each time.
    let window = window();
    app.resize(window);
    // While the mouse is tracked, GNU screen holds back a lone Esc until the next key.
    Guard::take_mouse(app.wants_mouse() && !Abilities::is_under_gnu_screen())?;
    terminal.draw(window, |buffer| app.draw(buffer))
}

fn is_pointing(mouse: MouseEvent) -> bool {
    matches!(mouse.kind, MouseEventKind::Moved | MouseEventKind::Drag(_))
}

/// The next event that needs a frame, or `None` when the passing of time needs one first.
fn wait(events: &Receiver<Event>, app: &mut App) -> Option<Event> {
    let due = match app.pace() {
        Pace::Resting => None,
        Pace::Watching => Some(Instant::now() + rest_of_today().min(LONGEST_WATCH) + FRAME),
        Pace::Waiting => Some(Instant::now() + SLOW_FRAME),
        Pace::Animating => Some(Instant::now() + FRAME),
    };
    let due = due.into_iter().chain(app.notice_ends()).min();
    loop {
        let patience =
            due.map_or(Duration::MAX, |due| due.saturating_duration_since(Instant::now()));
        match events.recv_timeout(patience) {
            Ok(Event::Input(TerminalEvent::Mouse(mouse))) if is_pointing(mouse) => {
                if app.point(mouse) {
                    return Some(Event::Input(TerminalEvent::Mouse(mouse)));
                }
            }
            Ok(Event::Input(input)) if super::input::is_noise(&input) => {}
            Ok(event) => return Some(event),
            Err(RecvTimeoutError::Timeout) => return None,
            Err(RecvTimeoutError::Disconnected) => return Some(Event::Closed),
        }
    }
}

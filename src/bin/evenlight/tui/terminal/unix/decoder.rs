//! From a terminal's bytes to events, however the bytes are split or joined on the way.
//!
//! Esc is the byte that also begins an arrow. So a lone ESC is held for a moment, in case the rest
//! follows, and no other key is. An ESC before an ordinary key is Esc and then that key: tmux
//! sends the two together, and the game has no Alt shortcuts but a prompt's word keys.

use std::env;
use std::time::Duration;

use crossterm::event::{Event, KeyCode, KeyModifiers, MouseEventKind};

use super::sequence::{self, ESC, Meaning, Scan};

/// Too short to feel, and longer than a nearby terminal takes between two bytes.
const ESC_WAIT: Duration = Duration::from_millis(50);
const REMOTE_ESC_WAIT: Duration = Duration::from_millis(120);
/// `ESC [` is nearly always the start of a sequence, but could be two keys.
const INTRODUCER_WAIT: Duration = Duration::from_millis(300);
/// For the rest of something that cannot be keys in its own right.
const REST_WAIT: Duration = Duration::from_secs(3);
const PASTE_END: &[u8] = b"\x1b[201~";

/// What lies between the keyboard and the game.
#[derive(Clone, Copy, Default)]
pub(super) struct Link {
    pub(super) is_remote: bool,
    /// tmux turns Esc and then an arrow into Alt with that arrow.
    pub(super) is_tmux: bool,
}

impl Link {
    pub(super) fn of_environment() -> Self {
        let is_set = |name| env::var_os(name).is_some();
        let term = env::var("TERM").unwrap_or_default();
        Self {
            is_remote: is_set("SSH_CONNECTION") || is_set("SSH_TTY"),
            is_tmux: is_set("TMUX") || term.starts_with("tmux") || term.starts_with("screen"),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Keys,
    /// A lone ESC was taken for Esc, perhaps too soon.
    AfterEsc,
    /// So many of the bytes in hand are known to be pasted text.
    Pasting(usize),
}

pub(super) struct Decoder {
    link: Link,
    state: State,
    unfinished: Vec<u8>,
}

impl Decoder {
    pub(super) fn new(link: Link) -> Self {
        Self { link, state: State::Keys, unfinished: Vec::new() }
    }

    /// How long to wait for more before calling [`Self::give_up`]. At rest, that is for ever.
    pub(super) fn patience(&self) -> Option<Duration> {
        match self.unfinished[..] {
            _ if matches!(self.state, State::Pasting(_)) => Some(REST_WAIT),
            [] => None,
            [ESC] if self.link.is_remote => Some(REMOTE_ESC_WAIT),
            [ESC] => Some(ESC_WAIT),
            [ESC, _] => Some(INTRODUCER_WAIT),
            _ => Some(REST_WAIT),
        }
    }

    pub(super) fn feed(&mut self, bytes: &[u8]) -> Vec<Event> {
        if self.state == State::AfterEsc {
            self.state = State::Keys;
            // The Esc cannot be taken back, but a late tail need not be played as letters.
            if sequence::is_tail(bytes) {
                self.unfinished.push(ESC);
            }
        }
        self.unfinished.extend(bytes);
        let (mut events, mut used) = (Vec::new(), 0);
        while let Some(length) = self.step(used, &mut events) {
            used += length;
        }
        self.unfinished.drain(..used);
        // Only where the pointer ends up matters.
        events.dedup_by(|later, earlier| {
            let is_stale = is_motion(earlier) && is_motion(later);
            if is_stale {
                std::mem::swap(later, earlier);
            }
            is_stale
        });
        events
    }

    /// Makes what it can of the bytes in hand, as no more are coming.
    pub(super) fn give_up(&mut self) -> Vec<Event> {
        let bytes = std::mem::take(&mut self.unfinished);
        let key = |code: KeyCode| Event::Key(code.into());
        match (std::mem::replace(&mut self.state, State::Keys), &bytes[..]) {
            (State::Pasting(_), text) => vec![paste(text)],
            (_, [ESC]) => {
                self.state = State::AfterEsc;
                vec![key(KeyCode::Esc)]
            }
            (_, &[ESC, second]) => vec![key(KeyCode::Esc), key(KeyCode::Char(second.into()))],
            _ => Vec::new(),
        }
    }

    /// Decodes one thing, and returns how many bytes it took.
    fn step(&mut self, from: usize, events: &mut Vec<Event>) -> Option<usize> {
        let bytes = &self.unfinished[from..];
        if let State::Pasting(known) = self.state {
            let end = bytes[known..].windows(PASTE_END.len()).position(|it| it == PASTE_END);
            self.state = State::Pasting(bytes.len().saturating_sub(PASTE_END.len()));
            let length = known + end?;
            events.push(paste(&bytes[..length]));
            self.state = State::Keys;
            return Some(length + PASTE_END.len());
        }
        let Scan { length, meaning } = sequence::scan(bytes)?;
        match meaning {
            Meaning::Key(mut key) => {
                if self.link.is_tmux && key.modifiers.contains(KeyModifiers::ALT) {
                    events.push(Event::Key(KeyCode::Esc.into()));
                    key.modifiers.remove(KeyModifiers::ALT);
                }
                events.push(Event::Key(key));
            }
            Meaning::Mouse(mouse) => events.push(Event::Mouse(mouse)),
            Meaning::PasteBegins => self.state = State::Pasting(0),
            Meaning::Nothing => {}
        }
        Some(length)
    }
}

fn paste(text: &[u8]) -> Event {
    Event::Paste(String::from_utf8_lossy(text).into_owned())
}

fn is_motion(event: &Event) -> bool {
    matches!(event, Event::Mouse(mouse) if mouse.kind == MouseEventKind::Moved)
}

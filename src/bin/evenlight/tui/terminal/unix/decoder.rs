//! From a terminal's bytes to events, however the bytes are split or joined on the way.
//!
//! Esc is the byte that also begins an arrow. So a lone ESC is held for a moment, in case the rest
//! follows, and no other key is. An ESC before an ordinary key is Esc and then that key: tmux
//! sends the two together, and the game has no Alt shortcuts but a prompt's word keys.

use std::env;
use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyCode, MouseEventKind};

use super::frame::ESC;
use super::sequence::{self, LONGEST, Meaning, Scan};

/// Too short to feel, and longer than a nearby terminal takes between two bytes.
const ESC_WAIT: Duration = Duration::from_millis(50);
const REMOTE_ESC_WAIT: Duration = Duration::from_millis(120);
/// `ESC [` is nearly always the start of a sequence, but could be two keys.
const INTRODUCER_WAIT: Duration = Duration::from_millis(300);
/// How long the rest of a sequence may take, once its start cannot be ordinary keys.
const REST_WAIT: Duration = Duration::from_secs(1);
/// For this long after Esc is reported, bytes that would have finished a sequence still do.
const TAIL_WAIT: Duration = Duration::from_millis(700);
const PASTE_WAIT: Duration = Duration::from_secs(3);
const PASTE_END: &[u8] = b"\x1b[201~";
/// The rest of a paste is dropped. This is more than a level may hold, so no board is cut short.
pub(super) const LONGEST_PASTE: usize = 16 << 20;

/// What lies between the keyboard and the game.
#[derive(Clone, Copy, Default)]
pub(super) struct Link {
    pub(super) is_remote: bool,
    /// Apple's Terminal sends Option with ← and → as `ESC b` and `ESC f`.
    pub(super) is_apple: bool,
}

impl Link {
    pub(super) fn of_environment() -> Self {
        let is_set = |name| env::var_os(name).is_some();
        let begins = |name, start| env::var(name).is_ok_and(|value| value.starts_with(start));
        Self {
            is_remote: is_set("SSH_CONNECTION") || is_set("SSH_TTY"),
            is_apple: begins("TERM_PROGRAM", "Apple_Terminal") || begins("TERM", "nsterm"),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Keys,
    /// At this time a lone ESC was taken for Esc, though the rest of a sequence may yet come.
    AfterEsc(Instant),
    /// So many of the bytes in hand are known to be pasted text.
    Pasting(usize),
}

pub(super) struct Decoder {
    link: Link,
    state: State,
    unfinished: Vec<u8>,
    waiting_since: Instant,
    has_heard_identity: bool,
}

impl Decoder {
    pub(super) fn new(link: Link) -> Self {
        Self {
            link,
            state: State::Keys,
            unfinished: Vec::new(),
            waiting_since: Instant::now(),
            has_heard_identity: false,
        }
    }

    /// Whether the terminal has answered the question of what kind it is.
    pub(super) fn has_heard_identity(&self) -> bool {
        self.has_heard_identity
    }

    /// When to call [`Self::give_up`], if no more has come. At rest, that is never.
    pub(super) fn deadline(&self) -> Option<Instant> {
        let wait = match self.unfinished[..] {
            _ if self.is_pasting() => PASTE_WAIT,
            [] => return None,
            [ESC] | [ESC, ESC] if self.link.is_remote => REMOTE_ESC_WAIT,
            [ESC] | [ESC, ESC] => ESC_WAIT,
            [ESC, _] | [ESC, ESC, _] => INTRODUCER_WAIT,
            _ => REST_WAIT,
        };
        Some(self.waiting_since + wait)
    }

    fn is_pasting(&self) -> bool {
        matches!(self.state, State::Pasting(_))
    }

    #[cfg(test)]
    pub(super) fn bytes_in_hand(&self) -> usize {
        self.unfinished.len()
    }

    pub(super) fn feed(&mut self, bytes: &[u8], now: Instant) -> Vec<Event> {
        let has_just_begun = self.unfinished.len() <= 2;
        if let State::AfterEsc(since) = self.state {
            self.state = State::Keys;
            // The Esc cannot be taken back, but a late tail need not be played as letters.
            if now < since + TAIL_WAIT && sequence::is_tail(bytes) {
                self.unfinished.push(ESC);
            }
        }
        self.unfinished.extend(bytes);
        let (mut events, mut used) = (Vec::new(), 0);
        while let Some(length) = self.step(used, &mut events) {
            used += length;
        }
        self.unfinished.drain(..used);
        self.forget_excess();
        // Keys typed into a sequence that never ends do not restart the wait, or they would be
        // swallowed for ever. A long read does restart it, since that cannot be typing.
        if has_just_begun || used > 0 || bytes.len() > LONGEST || self.is_pasting() {
            self.waiting_since = now;
        }
        // Of a run of motion, only the last place matters. A drag keeps every place that it crosses.
        events.dedup_by(|later, earlier| {
            let is_stale = is_motion(earlier) && is_motion(later);
            if is_stale {
                std::mem::swap(later, earlier);
            }
            is_stale
        });
        events
    }

    /// Keeps only the beginning of something overlong, and enough to recognise its end.
    fn forget_excess(&mut self) {
        let most = if self.is_pasting() { LONGEST_PASTE } else { 2 * LONGEST };
        let end = self.unfinished.len().saturating_sub(PASTE_END.len());
        if end > most {
            self.unfinished.drain(most..end);
            if let State::Pasting(known) = &mut self.state {
                *known = most;
            }
        }
    }

    /// Makes what it can of the bytes in hand, as no more are coming.
    pub(super) fn give_up(&mut self, now: Instant) -> Vec<Event> {
        let bytes = std::mem::take(&mut self.unfinished);
        if self.is_pasting() {
            self.state = State::Keys;
            return vec![paste(&bytes)];
        }
        let typed = match bytes[..] {
            [ESC] | [ESC, _] | [ESC, ESC, _] | [ESC, _, ESC] => &bytes[..],
            [.., ESC] => &[ESC],
            _ => &[],
        };
        self.state = if typed.ends_with(&[ESC]) { State::AfterEsc(now) } else { State::Keys };
        typed.iter().map(|&byte| Event::Key(sequence::ascii(byte))).collect()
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
            Meaning::Key(key) => events.push(Event::Key(match bytes[..length] {
                [ESC, b'b'] if self.link.is_apple => KeyCode::Left.into(),
                [ESC, b'f'] if self.link.is_apple => KeyCode::Right.into(),
                _ => key,
            })),
            Meaning::Mouse(mouse) => events.push(Event::Mouse(mouse)),
            Meaning::PasteBegins => self.state = State::Pasting(0),
            Meaning::Identity => self.has_heard_identity = true,
            Meaning::Nothing => {}
        }
        Some(length)
    }
}

fn paste(text: &[u8]) -> Event {
    Event::Paste(String::from_utf8_lossy(&text[..text.len().min(LONGEST_PASTE)]).into_owned())
}

fn is_motion(event: &Event) -> bool {
    matches!(event, Event::Mouse(mouse) if mouse.kind == MouseEventKind::Moved)
}

//! Telling a paste from typing where the console sends both as keys: nobody types that fast.

use std::io;
use std::time::Duration;

use crossterm::event::{Event, KeyCode};

use crate::tui::input::Key;

/// Two keys can land together by accident.
const LEAST_PASTE: usize = 3;
/// A long paste reaches the console in pieces, no further apart than this.
const PASTE_GAP: Duration = Duration::from_millis(20);
/// The most console records in a row that are no event. Shift goes down and up round each capital of a
/// paste, and a letter that the layout lacks is spelt out with Alt and the keypad.
const MOST_SILENT_RECORDS: usize = 16;

/// Events that were all waiting at once.
#[derive(Default)]
pub(super) struct Burst {
    events: Vec<Event>,
    text: String,
}

impl Burst {
    /// Reads one event, and all that came with it. A lone key waits for nothing.
    pub(super) fn read(
        mut read: impl FnMut() -> io::Result<Event>,
        mut poll: impl FnMut(Duration) -> io::Result<bool>,
    ) -> io::Result<Self> {
        let mut burst = Self::default();
        loop {
            burst.push(read()?);
            // With no time to wait, crossterm's poll takes one record, and says no if that one is
            // silent, even when more are waiting behind it. So it is asked again.
            let mut has_more = false;
            for _ in 0..=MOST_SILENT_RECORDS {
                has_more = has_more || poll(Duration::ZERO)?;
            }
            if !(has_more || (burst.is_paste() && poll(PASTE_GAP)?)) {
                return Ok(burst);
            }
        }
    }

    fn push(&mut self, event: Event) {
        self.text.extend(typed(&event));
        self.events.push(event);
    }

    fn is_paste(&self) -> bool {
        self.text.chars().nth(LEAST_PASTE - 1).is_some()
    }

    pub(super) fn events(mut self) -> Vec<Event> {
        if self.is_paste() {
            self.events.retain(|event| typed(event).is_none());
            self.events.insert(0, Event::Paste(self.text));
        }
        self.events
    }
}

fn typed(event: &Event) -> Option<char> {
    let &Event::Key(key) = event else { return None };
    match Key::of(key)? {
        Key::Char(c) => Some(c),
        Key::Named(KeyCode::Enter) => Some('\n'),
        Key::Named(KeyCode::Tab) => Some('\t'),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use crossterm::event::{
        KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
    };

    use super::*;

    /// What the game acts on, when each key goes down and up in one burst.
    fn heard(codes: &[KeyCode]) -> Vec<Event> {
        let mut burst = Burst::default();
        for &code in codes {
            for kind in [KeyEventKind::Press, KeyEventKind::Release] {
                burst.push(Event::Key(KeyEvent::new_with_kind(code, KeyModifiers::NONE, kind)));
            }
        }
        burst.events().into_iter().filter(|event| !event.is_key_release()).collect()
    }

    #[test]
    fn text_that_comes_at_once_is_a_paste_and_other_keys_stay_keys() {
        let [r, c] = ['r', 'c'].map(KeyCode::Char);
        assert_eq!(heard(&[r, c, KeyCode::Enter]), [Event::Paste("rc\n".to_owned())]);
        let typing = [r, KeyCode::Left, KeyCode::Left, KeyCode::Left, c];
        assert_eq!(heard(&typing), typing.map(|code| Event::Key(code.into())));
    }

    /// Reads records as crossterm does from the console. A record of `None` is a modifier key's.
    fn first_burst(records: Vec<Option<Event>>) -> Vec<Event> {
        let records = std::cell::RefCell::new(std::collections::VecDeque::from(records));
        let read = || loop {
            if let Some(event) = records.borrow_mut().pop_front().unwrap() {
                return Ok(event);
            }
        };
        let poll = |wait: Duration| loop {
            let mut records = records.borrow_mut();
            match records.front() {
                Some(None) => records.pop_front(),
                next => return Ok(next.is_some()),
            };
            if wait.is_zero() {
                return Ok(false);
            }
        };
        Burst::read(read, poll).unwrap().events()
    }

    #[test]
    fn the_shift_records_round_a_capital_do_not_cut_a_paste_into_keys() {
        for text in ["RUSH", "sQs", "Quit now"] {
            let records = |letter: char| {
                let key = Some(Event::Key(KeyCode::Char(letter).into()));
                if letter.is_uppercase() { vec![None, key, None] } else { vec![key] }
            };
            let burst = first_burst(text.chars().flat_map(records).collect());
            assert_eq!(burst, [Event::Paste(text.to_owned())]);
        }
    }

    #[test]
    fn shifted_arrows_and_drags_pass_through_unchanged() {
        let (modifiers, left) = (KeyModifiers::SHIFT, MouseButton::Left);
        let mouse =
            [MouseEventKind::Down(left), MouseEventKind::Drag(left), MouseEventKind::Up(left)];
        let mut events = vec![Event::Key(KeyEvent::new(KeyCode::Up, modifiers)); LEAST_PASTE];
        events.extend(
            mouse.map(|kind| Event::Mouse(MouseEvent { kind, column: 1, row: 2, modifiers })),
        );
        let mut burst = Burst::default();
        for event in &events {
            burst.push(event.clone());
        }
        assert_eq!(burst.events(), events);
    }
}

//! Telling a paste from typing where the console sends both as keys: nobody types that fast.

use crossterm::event::{Event, KeyCode};

use crate::tui::input::Key;

/// Two keys can land together by accident.
const LEAST_PASTE: usize = 3;

/// Events that were all waiting at once.
#[derive(Default)]
pub(super) struct Burst {
    events: Vec<Event>,
    text: String,
}

impl Burst {
    pub(super) fn push(&mut self, event: Event) {
        self.text.extend(typed(&event));
        self.events.push(event);
    }

    pub(super) fn is_paste(&self) -> bool {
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

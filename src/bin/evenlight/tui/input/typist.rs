//! What the player meant by a key, given Caps Lock or a layout that is not Latin.
//!
//! A terminal reports neither. But a capital that does nothing gives Caps Lock away, and from then
//! until a small letter comes, capitals that do have actions are read as small letters too.

use super::layout::{GREEK_Q, is_foreign, is_greek, latin_twin};
use super::{Action, Key, Keymap, Scope};

#[derive(Default)]
pub(in crate::tui) struct Typist {
    seems_caps_locked: bool,
    last_letter: Option<char>,
}

pub(in crate::tui) struct Reading {
    pub(in crate::tui) action: Option<Action>,
    /// What to tell the player about their keyboard.
    pub(in crate::tui) remark: Option<String>,
}

impl Typist {
    /// `idle` is an action that would do nothing now.
    pub(in crate::tui) fn read(
        &mut self,
        key: Key,
        keymap: &Keymap,
        scope: Scope,
        idle: Option<Action>,
    ) -> Reading {
        let typed = match key {
            Key::Char(typed) if scope != Scope::Raw => typed,
            _ => return Reading { action: keymap.action(key, scope), remark: None },
        };
        let action = |c| keymap.action(Key::Char(c), scope);
        let before = self.last_letter;
        if typed.is_alphabetic() {
            self.last_letter = Some(typed);
        }
        // A player may have remapped keys to their own letters.
        let is_bound = action(typed).is_some() || typed.to_lowercase().any(|c| action(c).is_some());
        let twin = match typed {
            _ if is_bound => None,
            GREEK_Q if before.is_some_and(is_greek) => Some('q'),
            _ => latin_twin(typed),
        };
        let mut reading = self.read_case(twin.unwrap_or(typed), action, idle);
        let remark = match twin {
            Some(twin) if before.and_then(latin_twin).is_none() => {
                Some(format!("Letters go by their place on the keyboard: {typed} is {twin}."))
            }
            None if !is_bound && is_foreign(typed) => Some(
                "Keys are Latin letters. Switch your keyboard layout, or remap them.".to_owned(),
            ),
            _ => None,
        };
        reading.remark = reading.remark.or(remark);
        reading
    }

    fn read_case(
        &mut self,
        typed: char,
        action: impl Fn(char) -> Option<Action>,
        idle: Option<Action>,
    ) -> Reading {
        if typed.is_lowercase() {
            self.seems_caps_locked = false;
        }
        let as_small =
            typed.to_lowercase().next().filter(|&small| small != typed).and_then(&action);
        let as_typed = action(typed);
        let makes_sense = as_typed.is_some() && as_typed != idle;
        if as_small.is_none() || (makes_sense && !self.seems_caps_locked) {
            return Reading { action: as_typed, remark: None };
        }
        let is_news = !std::mem::replace(&mut self.seems_caps_locked, true) || as_typed.is_some();
        let remark = "Caps Lock seems to be on, so capitals are read as small letters.";
        Reading { action: as_small, remark: is_news.then(|| remark.to_owned()) }
    }
}

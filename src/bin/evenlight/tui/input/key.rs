//! One key press, the same on every platform.

use std::fmt;
use std::str::FromStr;

use crossterm::event::{KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use super::layout::latin_twin;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Key {
    Char(char),
    Ctrl(char),
    /// Any key that is not a character.
    Named(KeyCode),
    ShiftArrow(KeyCode),
    /// Esc and then this key, or Alt with it: a terminal sends the same bytes for both.
    AfterEsc(KeyCode),
}

struct Name {
    code: KeyCode,
    in_config: &'static str,
    on_screen: &'static str,
}

const fn name(code: KeyCode, in_config: &'static str, on_screen: &'static str) -> Name {
    Name { code, in_config, on_screen }
}

const NAMES: [Name; 15] = [
    name(KeyCode::Left, "left", "←"),
    name(KeyCode::Down, "down", "↓"),
    name(KeyCode::Up, "up", "↑"),
    name(KeyCode::Right, "right", "→"),
    name(KeyCode::Enter, "enter", "Enter"),
    name(KeyCode::Esc, "esc", "Esc"),
    name(KeyCode::Tab, "tab", "Tab"),
    name(KeyCode::BackTab, "shift-tab", "Shift-Tab"),
    name(KeyCode::Backspace, "backspace", "Backspace"),
    name(KeyCode::Delete, "delete", "Delete"),
    name(KeyCode::Insert, "insert", "Insert"),
    name(KeyCode::Home, "home", "Home"),
    name(KeyCode::End, "end", "End"),
    name(KeyCode::PageUp, "pageup", "PgUp"),
    name(KeyCode::PageDown, "pagedown", "PgDn"),
];

impl Key {
    pub(in crate::tui) const INTERRUPT: Self = Self::Ctrl('c');
    pub(in crate::tui) const SUSPEND: Self = Self::Ctrl('z');

    /// `None` for a release, a bare modifier, or an Alt shortcut meant for something else.
    pub(in crate::tui) fn of(event: KeyEvent) -> Option<Self> {
        let held = |modifier| event.modifiers.contains(modifier);
        match event.code {
            _ if event.kind == KeyEventKind::Release => None,
            code if held(KeyModifiers::META) => Some(Self::AfterEsc(code)),
            KeyCode::Char(c) => match (held(KeyModifiers::CONTROL), held(KeyModifiers::ALT)) {
                // Some terminals send a line feed for Enter.
                (true, false) if c == 'j' => Some(Self::Named(KeyCode::Enter)),
                (true, false) => Some(Self::ctrl(c)),
                (false, true) if c.is_ascii_alphabetic() => None,
                // Windows reports AltGr as Ctrl and Alt, and some terminals as Alt.
                _ => Some(Self::Char(c)),
            },
            KeyCode::Tab if held(KeyModifiers::SHIFT) => Some(Self::Named(KeyCode::BackTab)),
            code if held(KeyModifiers::SHIFT) && is_arrow(code) => Some(Self::ShiftArrow(code)),
            // This is how xterm and its kin send F13 to F24.
            KeyCode::F(number @ ..=12) if held(KeyModifiers::SHIFT) => {
                Some(Self::Named(KeyCode::F(number + 12)))
            }
            KeyCode::Modifier(_) | KeyCode::Null => None,
            code => Some(Self::Named(code)),
        }
    }

    /// The key that a Shift and an arrow stands for, where it has no action of its own.
    pub(in crate::tui) fn unshifted(self) -> Self {
        if let Self::ShiftArrow(code) = self { Self::Named(code) } else { self }
    }

    /// Chords that a terminal sends as the same byte are the same key.
    fn ctrl(c: char) -> Self {
        Self::Ctrl(match latin_twin(c).unwrap_or(c).to_ascii_lowercase() {
            '2' | '@' => ' ',
            '4' => '\\',
            '5' => ']',
            '6' => '^',
            '7' | '/' => '_',
            c => c,
        })
    }

    /// Why pressing it can never reach the game, if that is so.
    pub(super) fn obstacle(self) -> Option<&'static str> {
        let Self::Ctrl(c) = self else { return None };
        match c {
            'j' => Some("it arrives as Enter"),
            // The console reports keys, and not bytes.
            _ if cfg!(windows) => None,
            'm' => Some("terminals send it as Enter"),
            'i' => Some("terminals send it as Tab"),
            '[' | '3' => Some("terminals send it as Esc"),
            '?' | '8' => Some("terminals send it as Backspace"),
            'a'..='z' | ' ' | '\\' | ']' | '^' | '_' => None,
            _ => Some("terminals have no code for it"),
        }
    }
}

fn is_arrow(code: KeyCode) -> bool {
    matches!(code, KeyCode::Left | KeyCode::Down | KeyCode::Up | KeyCode::Right)
}

#[derive(Debug, thiserror::Error)]
#[error("\"{0:.24}\" is not a key; write one character, or a name such as enter, f2 or ctrl-r")]
pub(in crate::tui) struct NotAKey(String);

impl FromStr for Key {
    type Err = NotAKey;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let only = |text: &str| text.parse::<char>().ok().filter(|c| !c.is_control());
        let word = text.to_lowercase().replace('+', "-");
        let named = |word: &str| NAMES.iter().find(|name| name.in_config == word).map(|it| it.code);
        let function = word.strip_prefix('f').and_then(|number| number.parse().ok());
        (only(text).map(Self::Char))
            .or_else(|| (word == "space").then_some(Self::Char(' ')))
            .or_else(|| word.strip_prefix("ctrl-").and_then(only).map(Self::ctrl))
            .or_else(|| (word == "ctrl-space").then_some(Self::Ctrl(' ')))
            .or_else(|| {
                function
                    .filter(|number| (1..=24).contains(number))
                    .map(|number| Self::Named(KeyCode::F(number)))
            })
            .or_else(|| named(&word).map(Self::Named))
            .or_else(|| {
                named(word.strip_prefix("shift-")?).filter(|&it| is_arrow(it)).map(Self::ShiftArrow)
            })
            .ok_or_else(|| NotAKey(text.to_owned()))
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Char(' ') => f.write_str("Space"),
            Self::Char(c) => write!(f, "{c}"),
            Self::Ctrl(' ') => f.write_str("Ctrl-Space"),
            Self::Ctrl(c) => write!(f, "Ctrl-{}", c.to_ascii_uppercase()),
            Self::ShiftArrow(code) => write!(f, "Shift-{}", Self::Named(*code)),
            Self::AfterEsc(code) => write!(f, "Alt-{code}"),
            Self::Named(code) => match NAMES.iter().find(|name| name.code == *code) {
                Some(name) => f.write_str(name.on_screen),
                None => write!(f, "{code}"),
            },
        }
    }
}

//! What each key and each mouse report means. A sequence that is not known here means nothing.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};

use super::frame::{ESC, Frame, frame};

/// No key or mouse report has more bytes than this.
pub(super) const LONGEST: usize = 32;
/// The oldest mouse reports add this to each number, to make it printable.
const MOUSE_OFFSET: u32 = 32;

pub(super) struct Scan {
    pub(super) length: usize,
    pub(super) meaning: Meaning,
}

pub(super) enum Meaning {
    Key(KeyEvent),
    Mouse(MouseEvent),
    PasteBegins,
    /// The terminal says what kind it is, in answer to a question.
    Identity,
    /// Bytes that mean nothing to the game.
    Nothing,
}

impl Meaning {
    fn key(code: KeyCode) -> Self {
        Self::Key(code.into())
    }

    fn taking(self, length: usize) -> Scan {
        Scan { length, meaning: self }
    }
}

/// The first thing in the bytes, or `None` if it is unfinished.
pub(super) fn scan(bytes: &[u8]) -> Option<Scan> {
    let frame = frame(bytes)?;
    let meaning = match frame {
        Frame::Absent => return unframed(bytes),
        _ if frame.length() > LONGEST => None,
        Frame::Csi { inside, last } => control_sequence(inside, last),
        Frame::Ss3 { inside, last } => single_shift(inside, last),
        Frame::Console(last @ b'A'..=b'E') => Some(Meaning::key(KeyCode::F(last - b'@'))),
        Frame::OldMouse(report) => {
            let [button, x, y] = report.map(|it| u32::from(it).wrapping_sub(MOUSE_OFFSET));
            mouse(button, x, y).map(Meaning::Mouse)
        }
        Frame::Console(_) | Frame::Ignored(_) => None,
    };
    Some(meaning.unwrap_or(Meaning::Nothing).taking(frame.length()))
}

fn unframed(bytes: &[u8]) -> Option<Scan> {
    Some(match *bytes {
        // iTerm2 and rxvt send Alt as an ESC before the key's own sequence.
        [ESC, ESC, ..] if is_key(&frame(&bytes[1..])?) => {
            let Scan { length, meaning } = scan(&bytes[1..])?;
            meaning.taking(1 + length)
        }
        [ESC, b'\t', ..] => Meaning::key(KeyCode::BackTab).taking(2),
        // These move or delete by the word in a line of text.
        [ESC, byte @ (b'b' | b'f' | 0x7f), ..] => {
            Meaning::Key(KeyEvent::new(ascii(byte).code, KeyModifiers::META)).taking(2)
        }
        [byte @ ..0x80, ..] => Meaning::Key(ascii(byte)).taking(1),
        _ => character(bytes)?,
    })
}

/// Whether it is shaped like a key, known or not, and unlike a report or a paste.
fn is_key(frame: &Frame) -> bool {
    match *frame {
        _ if frame.length() > LONGEST => false,
        Frame::Csi { inside, last } => {
            last != b'M' && inside != b"200" && numbers(inside).is_some()
        }
        Frame::Ss3 { .. } | Frame::Console(_) => true,
        Frame::OldMouse(_) | Frame::Ignored(_) | Frame::Absent => false,
    }
}

/// Whether the bytes begin with a sequence that lacks only its ESC. A tail of just two bytes could
/// easily be typing, so it counts only if it makes a key that is known.
pub(super) fn is_tail(bytes: &[u8]) -> bool {
    let whole = [&[ESC], bytes].concat();
    match frame(&whole).map(|frame| frame.length()) {
        Some(3) => scan(&whole).is_some_and(|scan| !matches!(scan.meaning, Meaning::Nothing)),
        length => length > Some(3),
    }
}

pub(super) fn ascii(byte: u8) -> KeyEvent {
    match byte {
        ESC => KeyCode::Esc.into(),
        b'\r' => KeyCode::Enter.into(),
        b'\t' => KeyCode::Tab.into(),
        0x7f => KeyCode::Backspace.into(),
        ..b' ' => {
            let typed = char::from(byte + b'@').to_ascii_lowercase();
            KeyEvent::new(KeyCode::Char(typed), KeyModifiers::CONTROL)
        }
        _ => KeyCode::Char(byte.into()).into(),
    }
}

fn character(bytes: &[u8]) -> Option<Scan> {
    let bytes = &bytes[..bytes.len().min(4)];
    match bytes.utf8_chunks().next()?.valid().chars().next() {
        Some(c) => Some(Meaning::key(KeyCode::Char(c)).taking(c.len_utf8())),
        None => Some(Meaning::Nothing.taking(str::from_utf8(bytes).err()?.error_len()?)),
    }
}

/// Numbers with `;` between them. One that is left out is 1.
fn numbers(inside: &[u8]) -> Option<Vec<u32>> {
    let number = |digits: &[u8]| match digits {
        [] => Some(1),
        [b'0'..=b'9', ..] => str::from_utf8(digits).ok()?.parse().ok(),
        _ => None,
    };
    inside.split(|&byte| byte == b';').map(number).collect()
}

fn control_sequence(inside: &[u8], last: u8) -> Option<Meaning> {
    match (inside, last) {
        ([b'<', report @ ..], b'M' | b'm') => {
            let [button, x, y] = numbers(report)?[..] else { return None };
            let mut event = mouse(button, x, y)?;
            // This form of report tells a release from a press by its last byte alone.
            if last == b'm' {
                let MouseEventKind::Down(button) = event.kind else { return None };
                event.kind = MouseEventKind::Up(button);
            }
            return Some(Meaning::Mouse(event));
        }
        ([b'?', ..], b'c') => return Some(Meaning::Identity),
        _ => {}
    }
    let (key, held) = match (last, &numbers(inside)?[..]) {
        (b'M', &[button, x, y]) => {
            return mouse(button.checked_sub(MOUSE_OFFSET)?, x, y).map(Meaning::Mouse);
        }
        (b'~', [200]) => return Some(Meaning::PasteBegins),
        // xterm's modifyOtherKeys, in its two forms.
        (b'~', &[27, held, code]) | (b'u', &[code, held]) => (coded(code)?, held),
        (b'u', &[code]) => (coded(code)?, 1),
        (b'~' | b'^' | b'$' | b'@', &[number]) if !inside.is_empty() => {
            (numbered(number)?.into(), 1)
        }
        (b'~', &[number, held]) => (numbered(number)?.into(), held),
        // rxvt's shifted arrows.
        (b'a'..=b'd', _) if inside.is_empty() => (lettered(last.to_ascii_uppercase())?.into(), 2),
        // A report of the cursor's place looks like F3. Only Shift-F3, which is F15, is let by.
        (b'R', numbers) if numbers != [1, 2] => return None,
        (_, &([held @ 1] | [1, held])) => (lettered(last)?.into(), held),
        _ => return None,
    };
    Some(holding(key, held))
}

fn single_shift(inside: &[u8], last: u8) -> Option<Meaning> {
    let key = match last {
        // The keypad in application mode: Enter, `*+,-./` and the digits, each moved up by 64.
        b'M' | b'j'..=b'y' => ascii(last - 64),
        b'X' => ascii(b'='),
        // rxvt's arrows with Ctrl.
        b'a'..=b'd' => lettered(last.to_ascii_uppercase())?.into(),
        _ => lettered(last)?.into(),
    };
    Some(holding(key, *numbers(inside)?.last()?))
}

/// `held` is one more than a bit for each of Shift, Alt and Ctrl.
fn holding(mut key: KeyEvent, held: u32) -> Meaning {
    for (bit, modifier) in
        (0..).zip([KeyModifiers::SHIFT, KeyModifiers::ALT, KeyModifiers::CONTROL])
    {
        if held.saturating_sub(1) >> bit & 1 == 1 {
            key.modifiers.insert(modifier);
        }
    }
    Meaning::Key(key)
}

/// A key by its code point. kitty gives private ones to keys that are not characters.
fn coded(code: u32) -> Option<KeyEvent> {
    match char::from_u32(code)? {
        c @ ('\x08' | '\t' | '\r' | '\x1b' | '\x7f') => Some(ascii(c as u8)),
        '\u{e000}'..='\u{f8ff}' => None,
        c => (!c.is_control()).then(|| KeyCode::Char(c).into()),
    }
}

fn lettered(letter: u8) -> Option<KeyCode> {
    Some(match letter {
        b'A' => KeyCode::Up,
        b'B' => KeyCode::Down,
        b'C' => KeyCode::Right,
        b'D' => KeyCode::Left,
        b'F' => KeyCode::End,
        b'H' => KeyCode::Home,
        b'Z' => KeyCode::BackTab,
        b'P'..=b'S' => KeyCode::F(1 + letter - b'P'),
        _ => return None,
    })
}

fn numbered(number: u32) -> Option<KeyCode> {
    const FUNCTION_KEYS: [u32; 20] =
        [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34];
    Some(match number {
        1 | 7 => KeyCode::Home,
        2 => KeyCode::Insert,
        3 => KeyCode::Delete,
        4 | 8 => KeyCode::End,
        5 => KeyCode::PageUp,
        6 => KeyCode::PageDown,
        _ => KeyCode::F(1 + FUNCTION_KEYS.iter().position(|&it| it == number)? as u8),
    })
}

/// A report of one of the three buttons, the wheel, or motion.
fn mouse(button: u32, x: u32, y: u32) -> Option<MouseEvent> {
    const BUTTONS: [MouseButton; 3] = [MouseButton::Left, MouseButton::Middle, MouseButton::Right];
    const MODIFIER_BITS: u32 = 0b1_1100;
    let kind = match button & !MODIFIER_BITS {
        code @ 0..=2 => MouseEventKind::Down(BUTTONS[code as usize]),
        // The older forms of report do not say which button was released.
        3 => MouseEventKind::Up(MouseButton::Left),
        code @ 32..=34 => MouseEventKind::Drag(BUTTONS[code as usize - 32]),
        35 => MouseEventKind::Moved,
        64 => MouseEventKind::ScrollUp,
        65 => MouseEventKind::ScrollDown,
        66 => MouseEventKind::ScrollLeft,
        67 => MouseEventKind::ScrollRight,
        _ => return None,
    };
    let from_zero = |place: u32| u16::try_from(place.checked_sub(1)?).ok();
    Some(MouseEvent {
        kind,
        column: from_zero(x)?,
        row: from_zero(y)?,
        modifiers: KeyModifiers::NONE,
    })
}

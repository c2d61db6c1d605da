//! What xterm, rxvt and the Linux console send for each key and for the mouse.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};

pub(super) const ESC: u8 = 0x1b;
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
    Some(match *bytes {
        [] | [ESC] | [ESC, b'[' | b'O'] | [ESC, b'[', b'['] => return None,
        [ESC, b'[', b'[', last @ b'A'..=b'E', ..] => {
            Meaning::key(KeyCode::F(last - b'@')).taking(4)
        }
        [ESC, b'[', b'M', ref report @ ..] => {
            let [button, x, y] =
                report.first_chunk()?.map(|it| u32::from(it).wrapping_sub(MOUSE_OFFSET));
            mouse(button, x, y).map_or(Meaning::Nothing, Meaning::Mouse).taking(6)
        }
        [ESC, b'[', b'0'..=b'~', ..] => control_sequence(bytes)?,
        [ESC, b'O', b'M', ..] => Meaning::key(KeyCode::Enter).taking(3),
        [ESC, b'O', last, ..] => match lettered(last) {
            Some(code) => Meaning::key(code).taking(3),
            None => Meaning::key(KeyCode::Esc).taking(1),
        },
        // These move or delete by the word in a line of text.
        [ESC, byte @ (b'b' | b'f' | 0x7f), ..] => {
            Meaning::Key(KeyEvent::new(ascii(byte).code, KeyModifiers::META)).taking(2)
        }
        [byte @ ..0x80, ..] => Meaning::Key(ascii(byte)).taking(1),
        _ => character(bytes)?,
    })
}

/// Whether the bytes begin with all but the ESC of a sequence.
pub(super) fn is_tail(bytes: &[u8]) -> bool {
    scan(&[&[ESC], bytes].concat())
        .is_some_and(|scan| scan.length > 2 && !matches!(scan.meaning, Meaning::Nothing))
}

fn ascii(byte: u8) -> KeyEvent {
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

/// `ESC [`, numbers with `;` between them, and one byte that ends it.
fn control_sequence(bytes: &[u8]) -> Option<Scan> {
    let end = 2 + bytes[2..].iter().position(|byte| !matches!(byte, b'0'..=b'?'))?;
    if !bytes[end].is_ascii_graphic() {
        // It was cut short, and this byte begins something else.
        return Some(Meaning::Nothing.taking(end));
    }
    let inside = str::from_utf8(&bytes[2..end]).unwrap_or_default();
    Some(meaning(inside, bytes[end]).unwrap_or(Meaning::Nothing).taking(end + 1))
}

fn meaning(inside: &str, last: u8) -> Option<Meaning> {
    let numbers = inside.trim_start_matches('<').split(';');
    let numbers = numbers.map(|it| if it.is_empty() { Some(1) } else { it.parse().ok() });
    let numbers: Vec<u32> = numbers.collect::<Option<_>>()?;
    let code = match (last, &numbers[..]) {
        (b'M', &[button, x, y]) => {
            let offset = if inside.starts_with('<') { 0 } else { MOUSE_OFFSET };
            return mouse(button.checked_sub(offset)?, x, y).map(Meaning::Mouse);
        }
        (b'~', [200]) => return Some(Meaning::PasteBegins),
        (b'~' | b'^' | b'$', &[number, ..]) => numbered(number)?,
        (b'u', &[number, ..]) => match u8::try_from(number) {
            Ok(byte @ ..0x80) => ascii(byte).code,
            _ => KeyCode::Char(char::from_u32(number)?),
        },
        (b'Z', _) => KeyCode::BackTab,
        _ => lettered(last)?,
    };
    let held = numbers.get(1).map_or(0, |number| number.saturating_sub(1));
    let modifiers = [KeyModifiers::SHIFT, KeyModifiers::ALT, KeyModifiers::CONTROL];
    let modifiers = (0..).zip(modifiers).filter(|(bit, _)| held >> bit & 1 == 1).map(|(_, it)| it);
    Some(Meaning::Key(KeyEvent::new(code, modifiers.collect())))
}

fn lettered(letter: u8) -> Option<KeyCode> {
    Some(match letter {
        b'A' => KeyCode::Up,
        b'B' => KeyCode::Down,
        b'C' => KeyCode::Right,
        b'D' => KeyCode::Left,
        b'F' => KeyCode::End,
        b'H' => KeyCode::Home,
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

/// Only the reports that the game uses: the left button going down, the wheel, and motion.
fn mouse(button: u32, x: u32, y: u32) -> Option<MouseEvent> {
    const MODIFIER_BITS: u32 = 0b1_1100;
    let kind = match button & !MODIFIER_BITS {
        0 => MouseEventKind::Down(MouseButton::Left),
        32..=35 => MouseEventKind::Moved,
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

//! Which Latin key a character from another keyboard layout was typed on.

/// Each layout's letters, above the keys that they share. The first covers Ukrainian and Belarusian.
const CYRILLIC: Layout = Layout {
    letters: "йцукенгшщзхъфывапролдячсмитьіїў",
    keys: "qwertyuiop[]asdfghjklzxcvbnms]o",
};
const GREEK: Layout = Layout {
    letters: "ςερτυθιοπασδφγηξκλζχψωβνμ",
    keys: "wertyuiopasdfghjklzxcvbnm",
};

struct Layout {
    letters: &'static str,
    keys: &'static str,
}

impl Layout {
    fn latin(&self, letter: char) -> Option<char> {
        let small = letter.to_lowercase().next()?;
        let (_, latin) =
            self.letters.chars().zip(self.keys.chars()).find(|(it, _)| *it == small)?;
        Some(if letter.is_uppercase() { latin.to_ascii_uppercase() } else { latin })
    }
}

/// A Greek keyboard has this on its Q key.
pub(super) const GREEK_Q: char = ';';

pub(super) fn is_greek(letter: char) -> bool {
    GREEK.latin(letter).is_some()
}

/// Capitals stay capitals.
pub(in crate::tui) fn latin_twin(typed: char) -> Option<char> {
    // East Asian input methods type ASCII in a wide form.
    const TO_WIDE: u32 = '！' as u32 - '!' as u32;
    match typed {
        '！'..='～' => char::from_u32(u32::from(typed) - TO_WIDE),
        _ => CYRILLIC.latin(typed).or_else(|| GREEK.latin(typed)),
    }
}

/// A letter of some other script than Latin.
pub(in crate::tui) fn is_foreign(typed: char) -> bool {
    typed.is_alphabetic() && typed >= '\u{370}'
}

//! Finding a share code in what chat, mail and word processors make of it.

/// The command that a code is often passed on with.
const COMMAND: [&str; 2] = ["evenlight", "play"];

/// Whether the text opens with `el`, a digit and a hyphen, once its wrapping is off.
pub(super) fn opens_as_code(text: &str) -> bool {
    let start: String = as_typed(unwrapped(text)).take(4).collect();
    matches!(start.as_bytes(), [b'e', b'l', b'0'..=b'9', b'-'])
}

/// The code alone, in lower case. Its checksum makes it safe to drop every other mark.
pub(super) fn bare_code(text: &str) -> String {
    as_typed(unwrapped(text)).filter(|&c| c.is_alphanumeric() || c == '-').collect()
}

/// The text from its first word on, or from the word after the command.
fn unwrapped(text: &str) -> &str {
    let text = text.trim_start_matches(is_wrapping);
    let after_command = COMMAND.iter().try_fold(text, |rest, word| {
        let (start, rest) = rest.split_at_checked(word.len())?;
        start.eq_ignore_ascii_case(word).then(|| rest.trim_start_matches(is_wrapping))
    });
    after_command.unwrap_or(text)
}

/// Quotes, Markdown and a shell prompt. A `#` is none of these: a level file may name its own code
/// in a comment.
fn is_wrapping(c: char) -> bool {
    c.is_whitespace() || is_invisible(c) || "`'\"‘’‚“”„«»‹›「『*_~|<>([$".contains(c)
}

/// Soft hyphens, zero-width spaces and joiners, and marks of writing direction.
fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

/// Undoes typesetting, and the backslash that Markdown puts before a hyphen.
fn as_typed(text: &str) -> impl Iterator<Item = char> {
    const FULL_WIDTH_OFFSET: u32 = 0xfee0;
    let plain = text.chars().filter(|&c| !is_invisible(c) && c != '\\').map(|c| match c {
        '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{fe58}' | '\u{fe63}' => '-',
        '×' => 'x',
        '！'..='～' => char::from((u32::from(c) - FULL_WIDTH_OFFSET) as u8),
        _ => c,
    });
    plain.map(|c| c.to_ascii_lowercase())
}

#[cfg(test)]
mod tests {
    use crate::level::Level;

    #[test]
    fn a_code_survives_chat() {
        let level = Level::parse("##.\n#.#", "x").unwrap();
        let code = level.share_code();
        let (head, tail) = code.split_at(10);
        for text in [
            format!("`{code}`"),
            format!("```{code}```"),
            format!("“{code}”."),
            format!("**{code}**!"),
            format!("(\"{code}\"),"),
            format!("> {head}\n> {tail}\n"),
            format!("\u{200b}{head}\u{ad}\u{200d}{tail}\u{feff}"),
            code.replace('-', "\u{2011}"),
            code.replace('-', "\u{200b}–").replace('x', "×"),
            code.replace('-', "\\-"),
            code.replace('e', "Ｅ").replace('1', "１"),
            format!("evenlight play {code}"),
            format!("`$ Evenlight\u{a0}play '{code}'`."),
        ] {
            assert!(Level::is_share_code(&text), "{text}");
            assert_eq!(Level::from_share_code(&text).unwrap().puzzle(), level.puzzle(), "{text}");
            assert_eq!(Level::parse(&text, "x").unwrap().puzzle(), level.puzzle(), "{text}");
        }
    }

    #[test]
    fn a_file_that_mentions_a_code_is_not_one() {
        for text in ["# el1-2x3-00\nboard = '#'", "evenlight play basics/01", "name = 'el1-2x3-00'"]
        {
            assert!(!Level::is_share_code(text), "{text}");
        }
    }
}

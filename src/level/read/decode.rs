//! From bytes to text.

use std::borrow::Cow;

use encoding_rs::{Encoding, SHIFT_JIS, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::level::error::Fault;

pub(super) fn decode(bytes: &[u8]) -> Result<String, Fault> {
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\x93NUMPY") {
        return Err(Fault::new("this is a binary spreadsheet or array; save it as CSV text"));
    }
    let text = match Encoding::for_bom(bytes)
        .map(|(encoding, _)| encoding)
        .or_else(|| unmarked_utf16(bytes))
    {
        Some(encoding) => match encoding.decode_with_bom_removal(bytes) {
            (text, false) => text,
            (_, true) => {
                return Err(Fault::new(format!("the text is not valid {}", encoding.name())));
            }
        },
        // Lights and keys are ASCII, so a wrong code page can only garble a name.
        None => str::from_utf8(bytes)
            .map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(bytes).0, Cow::Borrowed),
    };
    if text.contains('\0') {
        return Err(Fault::new(
            "this is not text in UTF-8, UTF-16 or Windows-1252: it holds a NUL",
        ));
    }
    Ok(text.into_owned())
}

/// Levels are mostly ASCII, so in UTF-16 nearly every other byte is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let zeros =
        |offset: usize| bytes.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
    [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find(|&(offset, _)| {
            zeros(offset) > bytes.len() / 8 && zeros(offset) > 8 * zeros(1 - offset)
        })
        .map(|(_, encoding)| encoding)
}

/// Puts the blame on the encoding when the faulty line is Shift-JIS that was read as Windows-1252.
/// The second byte of a character may be a backslash or a bracket, which breaks the syntax.
pub(super) fn blame_encoding(fault: Fault, text: &str) -> Fault {
    let is_shift_jis = |line: &str| {
        let (bytes, _, unmappable) = WINDOWS_1252.encode(line);
        // Kana and the common kanji begin with these bytes, which Western text seldom puts so close.
        let is_japanese = bytes
            .windows(3)
            .any(|run| matches!(run, [0x81..=0x9f, _, 0x81..=0x9f] | [0x81..=0x9f, b'\\', _]));
        is_japanese && !unmappable && !SHIFT_JIS.decode_without_bom_handling(&bytes).1
    };
    match fault.line() {
        Some(line) if text.lines().nth(line - 1).is_some_and(is_shift_jis) => Fault::at(
            line,
            "the encoding seems to be Shift-JIS or another East Asian one; save the file as UTF-8",
        ),
        _ => fault,
    }
}

/// The text with `\n` line ends, and no byte-order mark or DOS end-of-file mark.
pub(in crate::level) fn plain_lines(text: &str) -> Cow<'_, str> {
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    if text.contains('\r') {
        text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n").into()
    } else {
        text.into()
    }
}

/// The text without the Markdown fence that it was copied with. Line numbers stay as they were.
pub(super) fn unfenced(text: &str) -> &str {
    let inside = text.strip_prefix("```").and_then(|rest| rest.trim_end().strip_suffix("```"));
    inside.and_then(|inside| inside.find('\n').map(|start| &inside[start..])).unwrap_or(text)
}

//! From bytes to text.

use std::borrow::Cow;

use encoding_rs::{Encoding, SHIFT_JIS, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::mark::Mark;
use crate::level::error::Fault;

pub(super) fn decode(bytes: &[u8]) -> Result<String, Fault> {
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\x93NUMPY") {
        return Err(Fault::new("this is a binary spreadsheet or array; save it as CSV text"));
    }
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    let text = match marked.or_else(|| unmarked_utf16(bytes)) {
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
    Ok(text.into_owned())
}

/// Levels are mostly ASCII, so in UTF-16 nearly every other byte is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let zeros = |start| bytes.iter().skip(start).step_by(2).filter(|&&byte| byte == 0).count();
    let is_mostly_zero = |start| zeros(start) > (bytes.len() / 8).max(8 * zeros(1 - start));
    is_mostly_zero(1).then_some(UTF_16LE).or(is_mostly_zero(0).then_some(UTF_16BE))
}

/// Blames Shift-JIS, if the faulty line seems to be in that encoding and was read as Windows-1252.
/// The second byte of a character may be a backslash or a bracket, which breaks the syntax.
pub(super) fn shift_jis_fault(fault: &Fault, text: &str) -> Option<Fault> {
    let is_shift_jis = |line: &str| {
        let (bytes, _, unmappable) = WINDOWS_1252.encode(line);
        // Kana and the common kanji begin with these bytes, which Western text seldom puts so close.
        let is_japanese = bytes
            .windows(3)
            .any(|run| matches!(run, [0x81..=0x9f, _, 0x81..=0x9f] | [0x81..=0x9f, b'\\', _]));
        is_japanese && !unmappable && !SHIFT_JIS.decode_without_bom_handling(&bytes).1
    };
    let line = fault.line().filter(|line| text.lines().nth(line - 1).is_some_and(is_shift_jis))?;
    let cause =
        "the encoding seems to be Shift-JIS or another East Asian one; save the file as UTF-8";
    Some(Fault::at(line, cause))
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
pub(super) fn unfenced(text: Cow<str>) -> Cow<str> {
    let (above, rest) = text.split_at(text.len() - text.trim_start().len());
    let inside = rest.strip_prefix("```").and_then(|rest| rest.trim_end().strip_suffix("```"));
    let Some(inside) = inside.map(|it| it.trim_matches('`').trim_start_matches(' ')) else {
        return text;
    };
    // Only the name of a language is dropped, as a row may begin right after the fence.
    let word = inside.split(char::is_whitespace).next().unwrap_or_default();
    let is_name = word.starts_with(|c: char| c.is_alphabetic() && Mark::of_char(c).is_none());
    let could_be_row =
        word.contains(['#', '.', ',', ';', '0', '1']) || Mark::of_cell(word).is_some();
    let is_language = is_name && !could_be_row;
    [above, &inside[if is_language { word.len() } else { 0 }..]].concat().into()
}

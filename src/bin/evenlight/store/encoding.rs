//! Turning a file's text back into the bytes that it was read from.

use encoding_rs::WINDOWS_1252;

#[derive(Clone, Copy)]
enum Charset {
    Utf8,
    Utf16LittleEndian,
    Utf16BigEndian,
    /// Any other file is read as this. It gives each byte a character of its own, so a comment in
    /// Windows-1251 or Shift-JIS, though garbled in memory, is written back as it was.
    Windows1252,
}

#[derive(Clone, Copy)]
pub(super) struct Encoding {
    charset: Charset,
    has_byte_order_mark: bool,
}

impl Encoding {
    /// The encoding in which the text is exactly these bytes.
    pub(super) fn of(bytes: &[u8], text: &str) -> Option<Self> {
        use Charset::{Utf8, Utf16BigEndian, Utf16LittleEndian, Windows1252};
        let mut all = [Utf8, Utf16LittleEndian, Utf16BigEndian, Windows1252].into_iter().flat_map(
            |charset| {
                [false, true].map(|has_byte_order_mark| Self { charset, has_byte_order_mark })
            },
        );
        all.find(|encoding| encoding.encode(text) == bytes)
    }

    pub(super) fn encode(self, text: &str) -> Vec<u8> {
        let text = if self.has_byte_order_mark { format!("\u{feff}{text}") } else { text.into() };
        match self.charset {
            Charset::Utf8 => text.into_bytes(),
            Charset::Utf16LittleEndian => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Charset::Utf16BigEndian => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            Charset::Windows1252 => WINDOWS_1252.encode(&text).0.into_owned(),
        }
    }
}

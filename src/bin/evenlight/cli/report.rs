//! Output for scripts: JSON, and the report of a command whose exit status is a verdict.

use std::io::{self, ErrorKind, Write};

use evenlight::level::printable;
use serde::Serialize;
use serde_json::ser::{Formatter, Serializer};

/// Prints a value as one line of JSON that is safe to show on a terminal.
pub(super) fn write_json(out: &mut impl Write, value: &impl Serialize) -> io::Result<()> {
    value.serialize(&mut Serializer::with_formatter(&mut *out, Escaping))?;
    writeln!(out)
}

/// JSON only has to escape the controls below U+0020, but a terminal obeys others too. This escapes
/// every character that is not [`printable`], so a script still reads the same string.
struct Escaping;

impl Formatter for Escaping {
    fn write_string_fragment<W: Write + ?Sized>(
        &mut self,
        out: &mut W,
        text: &str,
    ) -> io::Result<()> {
        let shown = printable(text);
        if shown == text {
            return out.write_all(text.as_bytes());
        }
        text.chars().zip(shown.chars()).try_for_each(|(c, shown)| {
            if c == shown { write!(out, "{c}") } else { write!(out, "\\u{:04x}", u32::from(c)) }
        })
    }
}

/// A writer that outlives its reader. Most commands exit with success when their pipe is closed,
/// but a command that gives a verdict must still reach it. So once the pipe is closed, this drops
/// whatever it is given.
pub(super) struct Report<W> {
    reader: Option<W>,
}

impl<W: Write> Report<W> {
    pub(super) fn to(reader: W) -> Self {
        Self { reader: Some(reader) }
    }

    pub(super) fn has_reader(&self) -> bool {
        self.reader.is_some()
    }

    fn pass_on(&mut self, step: impl FnOnce(&mut W) -> io::Result<()>) -> io::Result<()> {
        match self.reader.as_mut().map_or(Ok(()), step) {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => {
                self.reader = None;
                Ok(())
            }
            outcome => outcome,
        }
    }
}

impl<W: Write> Write for Report<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.pass_on(|reader| reader.write_all(bytes)).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.pass_on(Write::flush)
    }
}

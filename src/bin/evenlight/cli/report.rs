//! Output for a command whose exit status is a verdict.

use std::io::{self, ErrorKind, Write};

/// A closed pipe ends most commands at once, and well. A verdict must be reached even if nobody
/// reads on, so from then on this drops what it is given.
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

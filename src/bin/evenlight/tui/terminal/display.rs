//! Putting frames on the terminal.
//!
//! Ratatui's `Terminal` would draw nothing at a size of 0×0, and cannot place a hidden cursor.

use std::env;
use std::io::{self, BufWriter, Write};

use crossterm::cursor::{Hide, MoveTo, Show};
use crossterm::queue;
use crossterm::terminal::{self, Clear, ClearType};
use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect, Size};

/// Room for a whole frame, so that it reaches the terminal in one piece.
const FRAME_BYTES: usize = 1 << 16;

/// Where the terminal's own cursor belongs, for screen readers and input methods.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Focus {
    Selection(Position),
    /// The place in a line of text where typing goes.
    Caret(Position),
}

#[derive(Default)]
pub(super) struct Display {
    shown: Buffer,
    next: Buffer,
    focus: Option<Focus>,
}

impl Display {
    /// Writes only the cells that have changed, and nothing for a frame like the last.
    pub(super) fn draw(
        &mut self,
        output: &mut impl Write,
        window: Size,
        paint: impl FnOnce(&mut Buffer) -> Option<Focus>,
    ) -> io::Result<()> {
        let mut output = BufWriter::with_capacity(FRAME_BYTES, output);
        let window = Rect::from(window);
        let is_resized = window != self.shown.area;
        if is_resized {
            (self.shown, self.next) = (Buffer::empty(window), Buffer::empty(window));
            queue!(output, Clear(ClearType::All))?;
        }
        self.next.reset();
        let focus = paint(&mut self.next);
        let mut changes = self.shown.diff_iter(&self.next).peekable();
        if !is_resized && focus == self.focus && changes.peek().is_none() {
            return Ok(());
        }
        CrosstermBackend::new(&mut output).draw(changes)?;
        self.focus = focus;
        std::mem::swap(&mut self.shown, &mut self.next);
        match focus {
            Some(Focus::Caret(place)) => queue!(output, Show, MoveTo(place.x, place.y))?,
            // Screen readers follow a hidden cursor too, and a shown one would cover a light.
            Some(Focus::Selection(place)) => queue!(output, MoveTo(place.x, place.y), Hide)?,
            None => queue!(output, Hide)?,
        }
        output.flush()
    }
}

/// A serial line, or a pseudo-terminal that nobody has sized, reports 0×0.
pub(in crate::tui) fn window() -> Size {
    let (columns, rows) = terminal::size().unwrap_or_default();
    let side = |reported: u16, variable, usual| match reported {
        0 => env::var(variable)
            .ok()
            .and_then(|cells| cells.parse().ok())
            .filter(|cells| (1..=1000).contains(cells))
            .unwrap_or(usual),
        _ => reported,
    };
    Size::new(side(columns, "COLUMNS", 80), side(rows, "LINES", 24))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_frame_is_written_only_if_a_cell_the_cursor_or_the_size_has_changed() {
        let mut display = Display::default();
        let mut writes = |width, glyph, x| {
            let mut output = Vec::new();
            let paint = |buffer: &mut Buffer| {
                buffer[(0, 0)].set_char(glyph);
                Some(Focus::Selection(Position::new(x, 0)))
            };
            display.draw(&mut output, Size::new(width, 1), paint).unwrap();
            !output.is_empty()
        };
        assert!(writes(4, 'a', 0) && !writes(4, 'a', 0));
        assert!(writes(4, ' ', 0) && writes(4, ' ', 1) && writes(5, ' ', 1));
    }
}

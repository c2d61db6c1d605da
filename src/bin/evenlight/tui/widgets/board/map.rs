//! A whole layer in half blocks, with the part in view marked on it and on its frame.

use std::ops::Range;

use evenlight::board::{Axis, Cell, Switch};
use ratatui::layout::{Margin, Rect};

use super::{BoardView, Layout};
use crate::tui::canvas::Canvas;
use crate::tui::input::Target;

/// A pixel stands for many lights, and shows what most of a few of them each way are.
const SAMPLES: usize = 4;

/// Some lines, shared out among some pixels.
#[derive(Clone, Copy)]
struct Span {
    lines: usize,
    pixels: usize,
}

impl Span {
    fn lines_of(self, pixels: Range<usize>) -> Range<usize> {
        let at = |pixel: usize| pixel.min(self.pixels) * self.lines / self.pixels;
        at(pixels.start)..at(pixels.end)
    }
}

fn overlaps(a: &Range<usize>, b: &Range<usize>) -> bool {
    a.start < b.end && b.start < a.end
}

impl BoardView<'_> {
    /// Draws from the top left of the area. A click gives the light's place in reading order.
    pub(in crate::tui) fn draw_map(&self, canvas: &mut Canvas, area: Rect, layout: &Layout) {
        let (theme, shape, room) =
            (canvas.theme, self.puzzle.shape(), area.inner(Margin::new(1, 1)));
        if room.is_empty() {
            return;
        }
        let (width, height) = (usize::from(room.width), 2 * usize::from(room.height));
        // Pixels are square, but a small map may stretch to twice its width, to say more.
        let (rows, columns) = (shape.rows(), shape.columns());
        let (widest, tallest) =
            ((2 * height * columns).div_ceil(rows), (width * rows).div_ceil(columns));
        let across = Span { lines: columns, pixels: columns.min(width).min(widest) };
        let down = Span { lines: rows, pixels: rows.min(height).min(tallest) };
        let inside =
            Rect { width: across.pixels as u16, height: down.pixels.div_ceil(2) as u16, ..room };
        let frame = Rect { width: inside.width + 2, height: inside.height + 2, ..area };
        canvas.panel(frame, "", theme.quiet);

        for (pixel, x) in (inside.x..inside.right()).enumerate() {
            let columns = across.lines_of(pixel..pixel + 1);
            let edges = [(x, frame.y), (x, frame.bottom() - 1)];
            self.mark_frame(canvas, edges, Axis::Column, &columns, &layout.columns);
        }
        for (line, y) in (inside.y..inside.bottom()).enumerate() {
            let rows = down.lines_of(2 * line..2 * line + 2);
            let edges = [(frame.x, y), (frame.right() - 1, y)];
            self.mark_frame(canvas, edges, Axis::Row, &rows, &layout.rows);
            for (pixel, x) in (inside.x..inside.right()).enumerate() {
                let columns = across.lines_of(pixel..pixel + 1);
                let is_in_view =
                    overlaps(&rows, &layout.rows) && overlaps(&columns, &layout.columns);
                let halves = [2 * line, 2 * line + 1]
                    .map(|half| self.is_mostly_lit(down.lines_of(half..half + 1), columns.clone()));
                let glyph = match halves {
                    [true, true] => '█',
                    [true, false] => '▀',
                    [false, true] => '▄',
                    [false, false] if is_in_view => '▒',
                    [false, false] => ' ',
                };
                canvas.glyph(x, y, glyph, if is_in_view { theme.accent } else { theme.lamp });
                let middle = |lines: &Range<usize>| lines.start.midpoint(lines.end);
                let light = middle(&rows) * shape.columns() + middle(&columns);
                canvas.hot(Rect::new(x, y, 1, 1), Target::Item(light));
            }
        }
    }

    /// The near edge shows free switches where most are jammed, and both show the part in view.
    fn mark_frame(
        &self,
        canvas: &mut Canvas,
        [near, far]: [(u16, u16); 2],
        axis: Axis,
        lines: &Range<usize>,
        in_view: &Range<usize>,
    ) {
        if overlaps(lines, in_view) {
            for (x, y) in [near, far] {
                canvas.glyph(x, y, if axis == Axis::Row { '┃' } else { '━' }, canvas.theme.key);
            }
        }
        let is_mostly_jammed =
            2 * self.puzzle.jammed().len() > self.puzzle.shape().sides().iter().sum();
        let mut switches = lines.clone().map(|index| Switch::new(axis, index));
        if is_mostly_jammed && let Some(free) = switches.find(|&it| self.puzzle.can_throw(it)) {
            self.draw_switch(canvas, near.into(), free);
        }
    }

    fn is_mostly_lit(&self, rows: Range<usize>, columns: Range<usize>) -> bool {
        let some =
            |lines: Range<usize>| lines.clone().step_by(lines.len().div_ceil(SAMPLES).max(1));
        let cells = some(rows).flat_map(|row| {
            some(columns.clone()).map(move |column| Cell { row, column, ..self.anchor })
        });
        cells.map(|cell| if self.puzzle.board().is_on(cell) { 1 } else { -1 }).sum::<i32>() > 0
    }
}

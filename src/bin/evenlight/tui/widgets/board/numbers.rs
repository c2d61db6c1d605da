//! The numbers of the rows and columns. Where there is no room for them all, only round ones are
//! written, and that of the line that stands out.

use evenlight::board::{Axis, Switch};
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::gutters::digits;
use super::{BoardView, Layout};
use crate::tui::canvas::Canvas;
use crate::tui::input::Target;

/// The steps in which lines may be numbered.
const STEPS: [usize; 4] = [1, 2, 5, 10];
/// At half a cell a light, more lines than this are numbered in tens, to keep the margins calm.
const MOST_NUMBERED_CLOSELY: usize = 20;

impl BoardView<'_> {
    pub(super) fn number(&self, canvas: &Canvas, switch: Switch) -> Span<'static> {
        Span::styled((switch.index() + 1).to_string(), self.number_style(canvas.theme, switch))
    }

    pub(super) fn draw_row_numbers(&self, canvas: &mut Canvas, layout: &Layout, layer: usize) {
        let (width, scale) = (digits(self.puzzle.shape().rows()), layout.scale);
        let step = step(layout, layout.rows.len(), scale.rows_per_line());
        let rows = || layout.cells_on(layer, Axis::Row);
        let round = rows().filter(|(row, _)| (row.index() + 1).is_multiple_of(step));
        // It is written last, over any round number that shares its line.
        let marked = rows().filter(|&(row, _)| self.numbered_first(Axis::Row) == Some(row));
        for (row, cell) in round.chain(marked) {
            let area = Rect::new(layout.bounds.x, cell.y + scale.middle(), width, 1);
            canvas.clear(area);
            canvas.line(area, Line::from(self.number(canvas, row)).right_aligned());
            self.make_clickable(canvas, area, row);
        }
    }

    /// Writes them so many lines above the lights.
    pub(super) fn draw_column_numbers(
        &self,
        canvas: &mut Canvas,
        layout: &Layout,
        layer: usize,
        above: u16,
    ) {
        let apart = usize::from(layout.scale.lines_for(digits(layout.columns.end)));
        let step = step(layout, layout.columns.len(), apart);
        let marked = self.numbered_first(Axis::Column);
        for (column, cell) in layout.cells_on(layer, Axis::Column) {
            let is_round = (column.index() + 1).is_multiple_of(step);
            let is_crowded = marked.is_some_and(|it| it.index().abs_diff(column.index()) < apart);
            if marked == Some(column) || (is_round && !is_crowded) {
                let area =
                    layout.put_under(canvas, cell, cell.y - above, self.number(canvas, column));
                self.make_clickable(canvas, area, column);
            }
        }
    }

    /// The line on this axis whose number must be written, round or not.
    fn numbered_first(&self, axis: Axis) -> Option<Switch> {
        let mut lines = self.lines.iter().copied().chain(self.spoken_of.iter());
        lines.find(|&line| line.axis() == axis && self.mark_of(line).is_some())
    }

    fn make_clickable(&self, canvas: &mut Canvas, number: Rect, switch: Switch) {
        if self.margins.has_switches() {
            canvas.hot(number, Target::Switch(switch));
        }
    }
}

/// The step in which to number so many lines, whose numbers must be at least so many lines apart.
fn step(layout: &Layout, count: usize, apart: usize) -> usize {
    let is_dense = layout.scale.rows_per_line() > 1 && count > MOST_NUMBERED_CLOSELY;
    STEPS.into_iter().find(|&step| step >= apart && !is_dense).unwrap_or(10)
}

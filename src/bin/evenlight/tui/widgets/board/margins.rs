//! Numbers, switches and sums around a layer.

use evenlight::board::{Axis, Cell, Switch};
use ratatui::layout::{Position, Rect};
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::gutters::{ARROW_WIDTH, ColumnHeads, Gutters, Subtotals, digits, sum_width};
use super::lines::signed;
use super::{BoardView, Layout, Margins};
use crate::tui::canvas::Canvas;
use crate::tui::input::Target;

impl BoardView<'_> {
    pub(super) fn draw_margins(&self, canvas: &mut Canvas, layout: &Layout, layer: usize) {
        let is_cube = self.puzzle.shape().is_cube();
        if is_cube {
            self.draw_plane(canvas, layout, layer);
        }
        match layout.margins {
            Margins::None | Margins::Planes => return,
            Margins::Numbers => self.draw_column_numbers(canvas, layout, layer, 1),
            Margins::Slim => self.draw_slim_column_heads(canvas, layout, layer),
            Margins::Switches | Margins::Sums | Margins::Changes => {
                self.draw_column_heads(canvas, layout, layer);
                if is_cube {
                    self.draw_subtotals(canvas, layout, layer);
                }
                if layer == self.current_layer(layout) {
                    self.draw_column_sums(canvas, layout, layer);
                }
            }
        }
        // Rows run through a whole band of layers, so they are labelled once for it.
        if (layer - layout.layers.start).is_multiple_of(layout.per_band) {
            let has_cursor = (layer..layer + layout.per_band).contains(&self.current_layer(layout));
            if layout.margins == Margins::Slim {
                self.draw_slim_row_switches(canvas, layout, layer, has_cursor);
            } else if layout.margins.has_sums() {
                self.draw_row_switches(canvas, layout, layer, has_cursor);
                self.draw_row_sums(canvas, layout, layer);
            }
            self.draw_row_numbers(canvas, layout, layer);
        }
    }

    fn draw_row_switches(
        &self,
        canvas: &mut Canvas,
        layout: &Layout,
        layer: usize,
        has_cursor: bool,
    ) {
        let left = layout.bounds.x;
        let x = left + digits(self.puzzle.shape().rows()) + 1;
        for (switch, cell) in layout.cells_on(layer, Axis::Row) {
            let y = cell.y + layout.scale.middle();
            self.draw_switch(canvas, Position::new(x, y), switch);
            canvas
                .hot(Rect { x: left, width: layout.gutters.left, ..cell }, Target::Switch(switch));
            if has_cursor && self.holds_cursor(switch) {
                Self::draw_cursor_round(canvas, Rect::new(x, y, 1, 1));
            }
        }
    }

    /// On a cube they stand by their switches, as at the far end they would seem to be the last layer's.
    fn draw_row_sums(&self, canvas: &mut Canvas, layout: &Layout, layer: usize) {
        let (theme, shape) = (canvas.theme, self.puzzle.shape());
        let Position { x: first, y: top } = layout.origin(layout.first_cell(layer));
        let (width, with_change) =
            (sum_width(shape, Axis::Row), layout.margins.total_width(shape, Axis::Row));
        let x = if shape.is_cube() {
            layout.bounds.x + digits(shape.rows()) + 3
        } else {
            first + layout.layer_size().width + 1
        };
        if let Some(crossing) = self.crossed_by(layout, Axis::Row) {
            canvas.text(x + width + ARROW_WIDTH, top - 1, &crossing.to_string(), theme.accent);
        }
        for (switch, cell) in layout.cells_on(layer, Axis::Row) {
            let (y, sum) = (cell.y + layout.scale.middle(), self.sum(theme, switch));
            let left = x + width - sum.width() as u16;
            let line = Line::from(vec![sum, self.change(theme, layout, switch)]);
            canvas.line(Rect::new(left, y, with_change, 1), line);
            canvas.hot(Rect { x, width: with_change, ..cell }, Target::Switch(switch));
        }
    }

    fn draw_column_heads(&self, canvas: &mut Canvas, layout: &Layout, layer: usize) {
        let is_stacked = layout.heads == ColumnHeads::Stacked;
        let (mut cursor, height) = (None, 1 + u16::from(is_stacked));
        for (switch, cell) in layout.cells_on(layer, Axis::Column) {
            let x = cell.x + layout.scale.centre();
            let mut head = Rect::new(x, cell.y - 1, 1, 1);
            canvas.hot(Rect { y: cell.y - height, height, ..cell }, Target::Switch(switch));
            if !is_stacked {
                let number = self.number(canvas, switch);
                let width = number.width() as u16;
                (head.x, head.width) = (x - width, width + 1);
                canvas.line(head, number);
                canvas.hot(head, Target::Switch(switch));
            }
            self.draw_switch(canvas, Position::new(x, cell.y - 1), switch);
            cursor = cursor.or(self.holds_cursor(switch).then_some(head));
        }
        if is_stacked {
            self.draw_column_numbers(canvas, layout, layer, 2);
        }
        if let Some(head) = cursor.filter(|_| layer == self.current_layer(layout)) {
            Self::draw_cursor_round(canvas, head);
        }
    }

    /// On a cube they count every layer, and stand under the one that the cursor is in.
    fn draw_column_sums(&self, canvas: &mut Canvas, layout: &Layout, layer: usize) {
        let (theme, size) = (canvas.theme, layout.layer_size());
        let Gutters { clearance, sum_lines, .. } = layout.gutters;
        let Position { x, y } = layout.origin(layout.first_cell(layer));
        let y = y + size.height + clearance;
        if self.puzzle.shape().is_cube() && self.margins != Margins::Switches {
            let (after, width) = (x + size.width + 1, "‹ all layers".width() as u16);
            if x > layout.bounds.x + width {
                canvas.text(x - width - 1, y, "all layers ›", theme.quiet);
            } else if after + width <= layout.bounds.right() {
                canvas.text(after, y, "‹ all layers", theme.quiet);
            }
        }
        if let Some(crossing) = self.crossed_by(layout, Axis::Column) {
            let label = format!("{crossing}→");
            let left = x.saturating_sub((label.width() as u16 + 1).max(4));
            canvas.text(left, y + sum_lines, &label, theme.accent);
        }
        for (switch, cell) in layout.cells_on(layer, Axis::Column) {
            let lines = Rect { y, height: sum_lines, ..cell };
            let mut sum = self.sum(theme, switch);
            // Among sums on two lines, the cursor's needs more than a colour to be found at a glance.
            if sum_lines > 1 && self.lines.contains(&switch) {
                sum.style = theme.selected;
            }
            put_figure(canvas, layout, lines, switch, sum);
            if let Some(changed) = self.changed_sum(layout, switch) {
                let lines = Rect { y: y + sum_lines, ..lines };
                put_figure(canvas, layout, lines, switch, Span::styled(changed, theme.accent));
            }
        }
    }

    /// A layer's own row and column sums, which are where its plane crosses those lines.
    fn draw_subtotals(&self, canvas: &mut Canvas, layout: &Layout, layer: usize) {
        let (theme, size, plane) =
            (canvas.theme, layout.layer_size(), Switch::new(Axis::Plane, layer));
        let subtotal = |line: Switch| {
            let stands_out = self.lines.contains(&line) || self.lines.contains(&plane);
            let style = if stands_out { theme.accent } else { theme.quiet };
            Span::styled(signed(self.puzzle.board().crossing(plane, line)), style)
        };
        let written =
            |axis| layout.cells_on(layer, axis).filter(|&(line, _)| self.has_subtotal(plane, line));
        for (row, cell) in written(Axis::Row) {
            let y = cell.y + layout.scale.middle();
            let area = Rect::new(cell.x + size.width, y, layout.gutters.subtotals, 1);
            canvas.line(area, Line::from(subtotal(row)).right_aligned());
            canvas.hot(area, Target::Switch(row));
        }
        for (column, cell) in written(Axis::Column) {
            let lines = Rect { y: cell.y + size.height, height: layout.gutters.clearance, ..cell };
            put_figure(canvas, layout, lines, column, subtotal(column));
        }
    }

    fn has_subtotal(&self, plane: Switch, line: Switch) -> bool {
        let [of_plane, of_line] = [plane, line].map(|it| self.spoken_of.contains(it));
        match self.subtotals {
            Subtotals::None => false,
            // A clue that takes a line or two goes on to weigh all that cross them.
            Subtotals::SpokenOf if self.spoken_of.len() <= 2 => of_plane || of_line,
            Subtotals::SpokenOf => of_plane && of_line,
            Subtotals::All => true,
        }
    }

    /// The layer that the cursor is on, or else the first in view.
    pub(super) fn current_layer(&self, layout: &Layout) -> usize {
        let Cell { layer, .. } = self.cursor.map_or(self.anchor, |cursor| cursor.cell);
        if layout.layers.contains(&layer) { layer } else { layout.layers.start }
    }
}

/// Writes a column's figure on one of the lines below it. Columns take the lines in turn, so that
/// a figure may be wider than its column.
fn put_figure(canvas: &mut Canvas, layout: &Layout, lines: Rect, column: Switch, figure: Span) {
    let y = lines.y + column.index() as u16 % lines.height;
    layout.put_under(canvas, lines, y, figure);
    let width = lines.width * lines.height;
    let x = (lines.x + layout.scale.centre()).saturating_sub(width / 2);
    canvas.hot(Rect::new(x, y, width, 1), Target::Switch(column));
}

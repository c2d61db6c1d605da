//! Numbers, switches and sums around a layer.

use std::ops::Range;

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
        match self.margins {
            Margins::Planes => return,
            Margins::None | Margins::Numbers => self.draw_column_numbers(canvas, layout, layer),
            _ => {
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
            let band = layer..layout.layers.end.min(layer + layout.per_band);
            self.draw_row_heads(canvas, layout, &band);
            if self.margins.has_switches() {
                self.draw_row_sums(canvas, layout, layer);
            }
        }
    }

    /// Each line in view on the axis, with the cell that its first light is drawn in.
    fn cells_on(layout: &Layout, layer: usize, axis: Axis) -> impl Iterator<Item = (Switch, Rect)> {
        let shown = if axis == Axis::Row { &layout.rows } else { &layout.columns };
        shown.clone().map(move |index| {
            let switch = Switch::new(axis, index);
            let Position { x, y } = layout.origin(layout.first_cell(layer).onto(switch));
            (switch, Rect::new(x, y, layout.scale.pitch_x, layout.scale.pitch_y))
        })
    }

    fn draw_row_heads(&self, canvas: &mut Canvas, layout: &Layout, band: &Range<usize>) {
        let (left, numbers) = (layout.bounds.x, digits(self.puzzle.shape().rows()));
        for (switch, cell) in Self::cells_on(layout, band.start, Axis::Row) {
            let (y, number) = (cell.y + layout.scale.middle(), self.number(canvas, switch));
            canvas.line(Rect::new(left, y, numbers, 1), Line::from(number).right_aligned());
            if self.margins.has_switches() {
                let x = left + numbers + 1;
                self.draw_switch(canvas, Position::new(x, y), switch);
                canvas.hot(
                    Rect { x: left, width: layout.gutters.left, ..cell },
                    Target::Switch(switch),
                );
                if self.holds_cursor(switch) && band.contains(&self.current_layer(layout)) {
                    Self::draw_cursor_round(canvas, Rect::new(x, y, 1, 1));
                }
            }
        }
    }

    /// On a cube they stand by their switches, as at the far end they would seem to be the last layer's.
    fn draw_row_sums(&self, canvas: &mut Canvas, layout: &Layout, layer: usize) {
        let (theme, shape) = (canvas.theme, self.puzzle.shape());
        let Position { x: first, y: top } = layout.origin(layout.first_cell(layer));
        let (width, with_change) =
            (sum_width(shape, Axis::Row), self.margins.total_width(shape, Axis::Row));
        let x = if shape.is_cube() {
            layout.bounds.x + digits(shape.rows()) + 3
        } else {
            first + layout.layer_size().width + 1
        };
        if let Some(crossing) = self.crossed_by(Axis::Row) {
            canvas.text(x + width + ARROW_WIDTH, top - 1, &crossing.to_string(), theme.accent);
        }
        for (switch, cell) in Self::cells_on(layout, layer, Axis::Row) {
            let (y, sum) = (cell.y + layout.scale.middle(), self.sum(theme, switch));
            let left = x + width - sum.width() as u16;
            let line = Line::from(vec![sum, self.change(theme, switch)]);
            canvas.line(Rect::new(left, y, with_change, 1), line);
            canvas.hot(Rect { x, width: with_change, ..cell }, Target::Switch(switch));
        }
    }

    /// Where numbers would touch, only round ones are written, and the one that stands out.
    fn draw_column_numbers(&self, canvas: &mut Canvas, layout: &Layout, layer: usize) {
        let apart =
            (layout.columns.end.to_string().len() + 1).div_ceil(layout.scale.pitch_x.into());
        let every = if apart > 2 { 5 } else { apart };
        let marked =
            self.lines.iter().find(|line| line.axis() == Axis::Column).map(|line| line.index());
        for (switch, cell) in Self::cells_on(layout, layer, Axis::Column) {
            let crowded = marked.is_some_and(|marked| marked.abs_diff(switch.index()) < apart);
            if marked == Some(switch.index()) || ((switch.index() + 1) % every == 0 && !crowded) {
                put_under(canvas, layout, cell, cell.y - 1, self.number(canvas, switch));
            }
        }
    }

    fn number(&self, canvas: &Canvas, switch: Switch) -> Span<'static> {
        Span::styled((switch.index() + 1).to_string(), self.number_style(canvas.theme, switch))
    }

    fn draw_column_heads(&self, canvas: &mut Canvas, layout: &Layout, layer: usize) {
        let mut cursor = None;
        for (switch, cell) in Self::cells_on(layout, layer, Axis::Column) {
            let (x, number) = (cell.x + layout.scale.centre(), self.number(canvas, switch));
            let (mut head, mut height) = (Rect::new(x, cell.y - 1, 1, 1), 1);
            if layout.heads == ColumnHeads::Stacked {
                put_under(canvas, layout, cell, cell.y - 2, number);
                height = 2;
            } else {
                let width = number.width() as u16;
                (head.x, head.width) = (x - width, width + 1);
                canvas.line(head, number);
            }
            self.draw_switch(canvas, Position::new(x, cell.y - 1), switch);
            let above = Rect { y: cell.y - height, height, ..cell };
            canvas.hot(above, Target::Switch(switch));
            cursor = cursor.or(self.holds_cursor(switch).then_some(head));
        }
        if let Some(head) = cursor.filter(|_| layer == self.current_layer(layout)) {
            Self::draw_cursor_round(canvas, head);
        }
    }

    /// On a cube they count every layer, and stand under the one that the cursor is in.
    fn draw_column_sums(&self, canvas: &mut Canvas, layout: &Layout, layer: usize) {
        let (theme, size) = (canvas.theme, layout.layer_size());
        let Gutters { bottom, clearance, .. } = layout.gutters;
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
        if let Some(crossing) = self.crossed_by(Axis::Column) {
            canvas.text(x.saturating_sub(4), y + 1, &format!("{crossing}→"), theme.accent);
        }
        for (switch, cell) in Self::cells_on(layout, layer, Axis::Column) {
            put_under(canvas, layout, cell, y, self.sum(theme, switch));
            if let Some(changed) = self.changed_sum(switch) {
                put_under(canvas, layout, cell, y + 1, Span::styled(changed, theme.accent));
            }
            let under = Rect { y, height: bottom - clearance, ..cell };
            canvas.hot(under, Target::Switch(switch));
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
        let written = |axis| {
            Self::cells_on(layout, layer, axis).filter(|&(line, _)| self.has_subtotal(plane, line))
        };
        for (row, cell) in written(Axis::Row) {
            let y = cell.y + layout.scale.middle();
            let area = Rect::new(cell.x + size.width, y, layout.gutters.subtotals, 1);
            canvas.line(area, Line::from(subtotal(row)).right_aligned());
            canvas.hot(area, Target::Switch(row));
        }
        for (column, cell) in written(Axis::Column) {
            let y = cell.y + size.height;
            let drawn = put_under(canvas, layout, cell, y, subtotal(column));
            canvas.hot(drawn, Target::Switch(column));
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

    fn draw_plane(&self, canvas: &mut Canvas, layout: &Layout, layer: usize) {
        let (theme, switch) = (canvas.theme, Switch::new(Axis::Plane, layer));
        let Position { x, y } = layout.origin(layout.first_cell(layer));
        let width = layout.layer_size().width + layout.gutters.subtotals;
        let (y, has_switches) = (y - layout.gutters.top, self.margins.has_switches());
        let is_current = self.cursor.is_some() && layer == self.current_layer(layout);
        let style = if is_current { theme.selected } else { self.number_style(theme, switch) };
        let heading = |word: &str| {
            let name = Span::styled(format!("{word}{}", layer + 1), style);
            if !has_switches {
                return Line::from(name);
            }
            let (glyph, colon) =
                (self.switch_glyph(theme, switch), Span::styled(": ", theme.quiet));
            let (sum, change) = (self.sum(theme, switch), self.change(theme, switch));
            Line::from(vec![glyph, Span::raw(" "), name, colon, sum, change])
        };
        // Every layer is worded alike, so this goes by the longest that a heading could be.
        let shape = self.puzzle.shape();
        let (mut longest, mut room) = ("plane ".len() as u16 + digits(shape.layers()), width);
        if has_switches {
            let margins = self.crossed_by(Axis::Plane).map_or(Margins::Sums, |_| Margins::Changes);
            longest += "◆ : ".width() as u16 + margins.total_width(shape, Axis::Plane);
            room += layout.gutters.between_layers;
        }
        // Two cells must stay clear, or a sum would seem to belong to the next plane's switch.
        let heading = heading(if longest + 2 <= room { "plane " } else { "p" });
        let end = canvas.line(Rect::new(x + 1, y, heading.width() as u16, 1), heading).right();
        for x in end + 1..x + width {
            let (rule, style) =
                if is_current { ('━', theme.accent) } else { ('─', theme.socket) };
            canvas.glyph(x, y, rule, style);
        }
        if has_switches {
            canvas
                .hot(Rect::new(x, y, width.max(end.saturating_sub(x)), 1), Target::Switch(switch));
            if self.holds_cursor(switch) {
                Self::draw_cursor_round(canvas, Rect::new(x + 1, y, 1, 1));
            }
        }
    }
}

/// Writes on line `y`, centred on a column's lamps.
fn put_under(canvas: &mut Canvas, layout: &Layout, cell: Rect, y: u16, text: Span) -> Rect {
    let width = text.width() as u16;
    // Where columns are close, a figure of two cells leans right, away from a longer one before it.
    let half = if layout.scale.pitch_x <= 3 { width.saturating_sub(1) / 2 } else { width / 2 };
    let x = (cell.x + layout.scale.centre()).saturating_sub(half);
    canvas.line(Rect::new(x, y, width, 1), text)
}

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
        if self.margins.has_switches() {
            self.draw_column_heads(canvas, layout, layer);
            if self.puzzle.shape().is_cube() {
                self.draw_subtotals(canvas, layout, layer);
            } else {
                self.draw_column_sums(canvas, layout);
            }
        } else {
            self.draw_column_numbers(canvas, layout, layer);
        }
        if self.puzzle.shape().is_cube() {
            self.draw_plane(canvas, layout, layer);
        }
        // Rows run through a whole band of layers, so they are labelled once at each end of it.
        if (layer - layout.layers.start).is_multiple_of(layout.per_band) {
            let band = layer..layout.layers.end.min(layer + layout.per_band);
            self.draw_row_heads(canvas, layout, &band);
            if self.margins.has_switches() {
                self.draw_row_sums(canvas, layout, &band);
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
        let (width, has_switches) = (layout.gutters.left, self.margins.has_switches());
        for (switch, cell) in Self::cells_on(layout, band.start, Axis::Row) {
            let (y, number) = (cell.y + layout.scale.middle, self.number(canvas, switch));
            let end = if has_switches { cell.x - 3 } else { cell.x };
            canvas.text(end - number.width() as u16, y, &number.content, number.style);
            if has_switches {
                self.draw_switch(canvas, Position::new(cell.x - 2, y), switch);
                canvas.hot(Rect { x: cell.x - width, width, ..cell }, Target::Switch(switch));
                if self.holds_cursor(switch) && band.contains(&self.current_layer(layout)) {
                    Self::draw_cursor_round(canvas, Rect::new(cell.x - 2, y, 1, 1));
                }
            }
        }
    }

    /// On a cube these count every layer, so a rule and a heading set them off from the last one.
    fn draw_row_sums(&self, canvas: &mut Canvas, layout: &Layout, band: &Range<usize>) {
        let (theme, shape, size) = (canvas.theme, self.puzzle.shape(), layout.layer_size());
        let Position { x: last, y: top } = layout.origin(layout.first_cell(band.end - 1));
        let mut x = last + size.width + layout.gutters.subtotals;
        let width = sum_width(shape, Axis::Row);
        if shape.is_cube() {
            let below_the_planes = top + 1 - layout.gutters.top;
            for y in below_the_planes..top + size.height {
                canvas.glyph(x + 1, y, '│', theme.socket);
            }
            x += 2;
            let has_room = layout.gutters.right >= 8 && layout.heads == ColumnHeads::Stacked;
            let words: &[&str] = if has_room { &["all", "layers"] } else { &["all"] };
            for (y, word) in (top - words.len() as u16..).zip(words) {
                canvas.text(x, y, word, theme.quiet);
            }
        } else if let Some(column) = self.crossed_by(Axis::Row) {
            canvas.text(x + width + ARROW_WIDTH, top - 1, &column.to_string(), theme.accent);
        }
        for (switch, cell) in Self::cells_on(layout, band.start, Axis::Row) {
            let (y, sum) = (cell.y + layout.scale.middle, self.sum(theme, switch));
            let left = x + width - sum.width() as u16;
            let line = Line::from(vec![sum, self.change(theme, switch)]);
            canvas.line(Rect::new(left, y, 2 * width + ARROW_WIDTH, 1), line);
            let width = self.margins.total_width(shape, Axis::Row);
            canvas.hot(Rect { x, width, ..cell }, Target::Switch(switch));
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
            let above = Rect { x: cell.x + 1, y: cell.y - height, height, ..cell };
            canvas.hot(above, Target::Switch(switch));
            cursor = cursor.or(self.holds_cursor(switch).then_some(head));
        }
        if let Some(head) = cursor.filter(|_| layer == self.current_layer(layout)) {
            Self::draw_cursor_round(canvas, head);
        }
    }

    fn draw_column_sums(&self, canvas: &mut Canvas, layout: &Layout) {
        let theme = canvas.theme;
        let Gutters { bottom, clearance, .. } = layout.gutters;
        let y = layout.origin(layout.first_cell(0)).y + layout.layer_size().height + clearance;
        if let Some(row) = self.crossed_by(Axis::Column) {
            canvas.text(layout.bounds.x, y + 1, &format!("{row}→"), theme.accent);
        }
        for (switch, cell) in Self::cells_on(layout, 0, Axis::Column) {
            put_under(canvas, layout, cell, y, self.sum(theme, switch));
            if let Some(changed) = self.changed_sum(switch) {
                put_under(canvas, layout, cell, y + 1, Span::styled(changed, theme.accent));
            }
            let under = Rect { x: cell.x + 1, y, height: bottom - clearance, ..cell };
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
            let y = cell.y + layout.scale.middle;
            let area = Rect::new(cell.x + size.width, y, layout.gutters.subtotals, 1);
            canvas.line(area, Line::from(subtotal(row)).right_aligned());
            canvas.hot(area, Target::Switch(row));
        }
        for (column, cell) in written(Axis::Column) {
            let y = cell.y + size.height + layout.gutters.clearance;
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
        let heading = heading(if longest < room { "plane " } else { "p" });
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
    let x = (cell.x + layout.scale.centre()).saturating_sub(width / 2);
    canvas.line(Rect::new(x, y, width, 1), text)
}

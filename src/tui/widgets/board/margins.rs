//! Numbers, switches and sums around a layer.

use evenlight::board::{Axis, Switch};
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;

use super::{BoardView, Layout, Margins};
use crate::tui::canvas::Canvas;
use crate::tui::input::Target;

impl BoardView<'_> {
    pub(super) fn draw_margins(&self, canvas: &mut Canvas, layout: &Layout, layer: usize) {
        self.draw_columns(canvas, layout, layer);
        if self.puzzle.shape().is_cube() {
            self.draw_plane(canvas, layout, layer);
            if self.margins == Margins::Full && layer == self.anchor.layer {
                Self::label_column_sums(canvas, layout, layer);
            }
        }
        // Rows run through a whole band of layers, so they are labelled once at each end of it.
        let place = layer - layout.layers.start;
        if place.is_multiple_of(layout.per_band) {
            self.draw_rows(canvas, layout, layer..layout.layers.end.min(layer + layout.per_band));
        }
    }

    fn draw_rows(&self, canvas: &mut Canvas, layout: &Layout, band: std::ops::Range<usize>) {
        let (gutters, scale) = (layout.gutters, layout.scale);
        let right = layout.origin(layout.first_cell(band.end - 1)).x + layout.layer_size().width;
        for switch in layout.rows.clone().map(|row| Switch::new(Axis::Row, row)) {
            let Position { x, y: top } = layout.origin(layout.first_cell(band.start).onto(switch));
            let (left, y, number) =
                (x - gutters.left, top + scale.middle, (switch.index() + 1).to_string());
            let end = if self.margins == Margins::Full { x - 3 } else { x };
            canvas.text(end - number.len() as u16, y, &number, self.label_style(canvas, switch));
            if self.margins == Margins::Full {
                self.draw_switch(
                    canvas,
                    Position::new(x - 2, y),
                    switch,
                    band.contains(&self.anchor.layer),
                );
                let sum = format!("{:>width$}", self.sum(switch), width = gutters.right.into());
                canvas.text(right, y, &sum, self.sum_style(canvas, switch));
                canvas
                    .hot(Rect::new(left, top, gutters.left, scale.pitch_y), Target::Switch(switch));
            }
        }
    }

    fn draw_columns(&self, canvas: &mut Canvas, layout: &Layout, layer: usize) {
        let scale = layout.scale;
        let is_full = self.margins == Margins::Full;
        let is_current = layer == self.anchor.layer;
        // Where numbers would touch, only round ones are written, and the one that stands out.
        let apart = (layout.columns.end.to_string().len() + 1).div_ceil(scale.pitch_x.into());
        let every = if apart > 2 { 5 } else { apart };
        let marked =
            self.lines.iter().find(|line| line.axis() == Axis::Column).map(|line| line.index());
        let mut cursor_switch = None;
        for switch in layout.columns.clone().map(|column| Switch::new(Axis::Column, column)) {
            let Position { x: left, y } = layout.origin(layout.first_cell(layer).onto(switch));
            let (x, column) = (left + scale.centre(), switch.index());
            let crowded = marked.is_some_and(|marked| marked.abs_diff(column) < apart);
            if marked == Some(column) || ((column + 1) % every == 0 && !crowded) {
                let number = (column + 1).to_string();
                let y = y - 1 - u16::from(is_full);
                canvas.text(
                    x.saturating_sub(number.len() as u16 / 2),
                    y,
                    &number,
                    self.label_style(canvas, switch),
                );
            }
            if !is_full {
                continue;
            }
            self.draw_switch(canvas, Position::new(x, y - 1), switch, false);
            canvas.hot(Rect::new(left + 1, y - 2, scale.pitch_x, 2), Target::Switch(switch));
            // A column's sum counts every layer, so it is written once.
            if is_current {
                cursor_switch = cursor_switch
                    .or((marked == Some(column)).then_some((Position::new(x, y - 1), switch)));
                let (sum, stagger) = (self.sum(switch), column as u16 % layout.gutters.bottom);
                let y = y + layout.layer_size().height + stagger;
                canvas.text(
                    x.saturating_sub(sum.len() as u16 / 2),
                    y,
                    &sum,
                    self.sum_style(canvas, switch),
                );
            }
        }
        if let Some((position, switch)) = cursor_switch {
            self.draw_switch(canvas, position, switch, true);
        }
    }

    /// Standing under one layer, the column sums could be taken for that layer's own.
    fn label_column_sums(canvas: &mut Canvas, layout: &Layout, layer: usize) {
        const LABEL_WIDTH: u16 = 14;
        let (Position { x, y }, size) =
            (layout.origin(layout.first_cell(layer)), layout.layer_size());
        if x + size.width + LABEL_WIDTH <= layout.bounds.right() {
            canvas.text(x + size.width + 1, y + size.height, "← all layers", canvas.theme.quiet);
        } else if x >= layout.bounds.x + LABEL_WIDTH {
            canvas.text(x + 1 - LABEL_WIDTH, y + size.height, "all layers →", canvas.theme.quiet);
        }
    }

    fn draw_plane(&self, canvas: &mut Canvas, layout: &Layout, layer: usize) {
        let switch = Switch::new(Axis::Plane, layer);
        let Position { x: left, y } = layout.origin(layout.first_cell(layer));
        let (y, width) = (y - layout.gutters.top, layout.layer_size().width);
        let is_full = self.margins == Margins::Full;
        let is_current = self.cursor.is_some_and(|cursor| cursor.cell.layer == layer);
        let word = if width >= 16 { "plane " } else { "p" };
        let name = format!("{word}{}", layer + 1);
        let sum = if is_full { format!(": {}", self.sum(switch)) } else { String::new() };
        let knob = if is_full { 3 } else { 0 };
        let length = knob + (name.len() + sum.len()) as u16;

        let rule = if is_current { canvas.theme.accent } else { canvas.theme.socket };
        let x = left + width.saturating_sub(length) / 2;
        for x in (left + 1..x.saturating_sub(1)).chain(x + length + 1..left + width - 1) {
            canvas.glyph(x, y, if is_current { '━' } else { '─' }, rule);
        }
        let style = if is_current && !self.lines.contains(&switch) {
            canvas.theme.key
        } else {
            self.label_style(canvas, switch)
        };
        let end = canvas.text(x + knob, y, &name, style).right();
        if is_full {
            self.draw_switch(canvas, Position::new(x + 1, y), switch, true);
            canvas.text(end, y, &sum, self.sum_style(canvas, switch));
            canvas.hot(Rect::new(left, y, width.max(length), 1), Target::Switch(switch));
        }
    }

    /// A switch is drawn in several places on a cube, and `may_hold_cursor` in only one.
    fn draw_switch(
        &self,
        canvas: &mut Canvas,
        Position { x, y }: Position,
        switch: Switch,
        may_hold_cursor: bool,
    ) {
        let theme = canvas.theme;
        let (glyph, style) = match switch.axis() {
            _ if !self.puzzle.can_throw(switch) => ('×', theme.bad),
            Axis::Row => ('▸', theme.accent),
            Axis::Column => ('▾', theme.accent),
            Axis::Plane => ('◆', theme.accent),
        };
        if may_hold_cursor && self.cursor.is_some_and(|cursor| cursor.switch() == Some(switch)) {
            canvas.text(x - 1, y, &format!("[{glyph}]"), theme.selected);
        } else {
            canvas.glyph(x, y, glyph, style);
        }
    }

    fn sum(&self, switch: Switch) -> String {
        match self.puzzle.board().sum(switch) {
            0 => "0".to_owned(),
            sum => format!("{sum:+}"),
        }
    }

    fn label_style(&self, canvas: &Canvas, switch: Switch) -> Style {
        match self.puzzle.can_throw(switch) {
            _ if self.lines.contains(&switch) => canvas.theme.selected,
            true => canvas.theme.text,
            false => canvas.theme.quiet,
        }
    }

    fn sum_style(&self, canvas: &Canvas, switch: Switch) -> Style {
        if self.lines.contains(&switch) {
            canvas.theme.key
        } else {
            self.label_style(canvas, switch)
        }
    }
}

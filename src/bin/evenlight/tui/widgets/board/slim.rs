//! The margins of a board that is too large for its sums: every switch, and a few numbers.

use evenlight::board::{Axis, Switch};
use ratatui::layout::{Position, Rect};
use ratatui::text::{Line, Span};

use super::gutters::ColumnHeads;
use super::scale::Lamp;
use super::{BoardView, Layout};
use crate::tui::appearance::Theme;
use crate::tui::canvas::Canvas;
use crate::tui::input::Target;

impl BoardView<'_> {
    pub(super) fn draw_slim_column_heads(
        &self,
        canvas: &mut Canvas,
        layout: &Layout,
        layer: usize,
    ) {
        let has_numbers = layout.heads == ColumnHeads::Stacked;
        let height = 1 + u16::from(has_numbers);
        for (switch, cell) in layout.cells_on(layer, Axis::Column) {
            let at = Position::new(cell.x + layout.scale.centre(), cell.y - 1);
            self.draw_slim_switch(canvas, layout, at, switch, layer == self.current_layer(layout));
            canvas.hot(Rect { y: cell.y - height, height, ..cell }, Target::Switch(switch));
        }
        if has_numbers {
            self.draw_column_numbers(canvas, layout, layer, 2);
        }
    }

    /// Where two rows share a line, their switches stand side by side, the upper row's first.
    pub(super) fn draw_slim_row_switches(
        &self,
        canvas: &mut Canvas,
        layout: &Layout,
        layer: usize,
        has_cursor: bool,
    ) {
        let per_line = layout.scale.rows_per_line();
        for (switch, cell) in layout.cells_on(layer, Axis::Row) {
            let place = (switch.index() - layout.rows.start) % per_line;
            let x = cell.x - (per_line - place) as u16;
            self.draw_slim_switch(canvas, layout, Position::new(x, cell.y), switch, has_cursor);
            let left = if place == 0 { layout.bounds.x } else { x };
            canvas.hot(Rect::new(left, cell.y, x + 1 - left, 1), Target::Switch(switch));
        }
    }

    /// There is no room for the cursor's brackets, so the switch that it is on is drawn in reverse.
    fn draw_slim_switch(
        &self,
        canvas: &mut Canvas,
        layout: &Layout,
        at: Position,
        switch: Switch,
        has_cursor: bool,
    ) {
        let (mut glyph, cell) =
            (self.slim_glyph(canvas.theme, layout, switch), Rect::new(at.x, at.y, 1, 1));
        if has_cursor && self.holds_cursor(switch) {
            glyph.style = canvas.theme.selected;
            canvas.select(cell);
        }
        canvas.line(cell, Line::from(glyph));
    }

    /// At half a cell a light the switches would make a wall of arrows, so the idle ones are dots. A
    /// thrown one loses its fill, which would be taken for part of the board.
    fn slim_glyph(&self, theme: &Theme, layout: &Layout, switch: Switch) -> Span<'static> {
        let glyph = self.switch_glyph(theme, switch);
        let is_idle = self.puzzle.can_throw(switch)
            && !self.pencilled.contains(switch)
            && self.mark_of(switch).is_none();
        if layout.scale.lamp != Lamp::HalfCell {
            glyph
        } else if self.thrown.contains(switch) {
            glyph.style(theme.gold)
        } else if is_idle {
            glyph.content("·")
        } else {
            glyph
        }
    }
}

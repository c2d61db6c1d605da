//! A board that is walled into rooms. It shows no sums: they would give the puzzle away.

mod floor;
mod switches;
mod walls;

use evenlight::board::{Axis, Cell, RoomPlan};
use ratatui::layout::{Position, Rect};
use ratatui::style::{Modifier, Style};

use super::{BoardView, Effect, Margins};
use crate::tui::canvas::Canvas;
use crate::tui::input::Target;
use floor::Floor;

impl BoardView<'_> {
    fn floor(&self, area: Rect) -> Floor {
        Floor::fit(self.puzzle.shape(), self.margins != Margins::None, self.anchor, area)
    }

    pub(super) fn rooms_fit(&self, area: Rect) -> bool {
        self.floor(area).cells().count() == self.puzzle.shape().lights()
    }

    pub(super) fn draw_rooms(&self, canvas: &mut Canvas, area: Rect, plan: &RoomPlan) {
        let (theme, floor, totals) =
            (canvas.theme, self.floor(area), plan.totals(self.puzzle.board()));
        if floor.cells().next().is_none() {
            return;
        }
        self.draw_dotted_lines(canvas, &floor);
        if floor.has_walls() {
            walls::draw(canvas, &floor, walls::THIN, theme.text, |cell| plan.room_of(cell));
            let in_focus = self.lights.room.first().and_then(|&cell| plan.room_of(cell));
            let focused = |cell| in_focus.filter(|_| plan.room_of(cell) == in_focus);
            walls::draw(canvas, &floor, walls::THICK, theme.gold, focused);
        }
        for cell in floor.cells() {
            if let Some(room) = plan.room_of(cell) {
                self.draw_room_light(canvas, &floor, cell, totals[room].abs() <= 1);
            }
            self.draw_brackets(canvas, &floor, cell);
        }
        if self.margins != Margins::None {
            floor.cells().for_each(|cell| canvas.hot(floor.square(cell), Target::Light(cell)));
            self.draw_tied_switches(canvas, &floor);
        }
    }

    /// Dots, as a solid wire would read as a wall. A switch under the cursor shows its whole group.
    fn draw_dotted_lines(&self, canvas: &mut Canvas, floor: &Floor) {
        let lines: Vec<_> = match self.lines[..] {
            [only] => self.ties.group(only).iter().collect(),
            _ => self.lines.clone(),
        };
        for cell in floor.cells() {
            let (square, Position { x, y }, style) =
                (floor.square(cell), floor.centre(cell), canvas.theme.accent);
            if lines.contains(&cell.switch(Axis::Row)) {
                (square.x..square.right()).step_by(2).for_each(|x| canvas.glyph(x, y, '·', style));
            }
            if lines.contains(&cell.switch(Axis::Column)) {
                (square.y..square.bottom()).for_each(|y| canvas.glyph(x, y, '·', style));
            }
        }
    }

    fn draw_room_light(&self, canvas: &mut Canvas, floor: &Floor, cell: Cell, is_even: bool) {
        let (theme, is_on) = (canvas.theme, self.puzzle.board().is_on(cell));
        let (is_turning, is_sparkling) = match self.effect {
            Effect::Flip { switch, progress } => (
                progress < 0.7 && self.ties.group(switch).contains(cell.switch(switch.axis())),
                false,
            ),
            Effect::Win { progress } => {
                let across = cell.column as f32 / self.puzzle.shape().columns() as f32;
                (false, (0.0..0.25).contains(&(1.25 * progress - across)) && progress < 1.0)
            }
            Effect::None => (false, false),
        };
        let is_cancelled = self.lights.cancelled.contains(&cell);
        let (sprite, style): (&[&str], Style) = match (is_on, is_even) {
            _ if is_sparkling => (&["✦"], theme.good_glow),
            _ if is_cancelled => {
                (if is_on { &["▪"] } else { &["·"] }, theme.socket.add_modifier(Modifier::DIM))
            }
            (true, _) if is_turning => (&["▒"], theme.lamp),
            (true, false) => (floor.tile.lamp, theme.lamp),
            (true, true) => (floor.tile.calm_lamp, theme.good),
            (false, false) => (&["○"], theme.socket),
            (false, true) => (&["○"], theme.good.remove_modifier(Modifier::BOLD)),
        };
        let centre = floor.centre(cell);
        for (y, row) in (centre.y - sprite.len() as u16 / 2..).zip(sprite) {
            for (x, glyph) in (centre.x - row.chars().count() as u16 / 2..).zip(row.chars()) {
                let (glyph, style) =
                    if glyph == '@' { ('█', theme.glow) } else { (glyph, style) };
                canvas.glyph(x, y, glyph, style);
            }
        }
    }

    /// Round ones for a light that a clue marks, and square ones for the cursor.
    fn draw_brackets(&self, canvas: &mut Canvas, floor: &Floor, cell: Cell) {
        let (square, y) = (floor.square(cell), floor.centre(cell).y);
        let inside = Rect::new(square.x + 2, y, square.width.saturating_sub(3), 1);
        let has_cursor = self.cursor.is_some_and(|it| it.switch().is_none() && it.cell == cell);
        if has_cursor {
            Self::draw_cursor_round(canvas, inside);
        }
        if self.lights.marked.contains(&cell) {
            let style = if has_cursor { canvas.theme.selected } else { canvas.theme.gold };
            canvas.glyph(inside.x - 1, y, '(', style);
            canvas.glyph(inside.right(), y, ')', style);
        }
    }
}

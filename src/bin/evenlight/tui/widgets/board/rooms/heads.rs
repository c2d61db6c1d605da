//! The margins of a rooms board. Each line has a number, and a group shows as one band.

use evenlight::board::{Axis, Cell, Groups, Seam, Switch};
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;

use super::floor::Floor;
use crate::tui::canvas::Canvas;
use crate::tui::input::Target;
use crate::tui::widgets::board::BoardView;
use crate::tui::widgets::board::tile::{Brackets, Tile};

impl Floor {
    /// The cells of a line's number, with one to spare on its right for a jam.
    fn head(&self, line: Switch) -> Rect {
        let centre = self.centre(Cell::default().onto(line));
        match line.axis() {
            Axis::Row => {
                Rect::new(self.bounds.x + 1, centre.y, self.corner.x - self.bounds.x - 1, 1)
            }
            _ => Rect::new(centre.x - 1, self.corner.y - 1, 3, 1),
        }
    }

    /// The cells between a line's head and the next one's.
    fn gap_after(&self, line: Switch) -> Rect {
        let [first, second] = Seam::after(line).lines().map(|line| self.head(line));
        match line.axis() {
            Axis::Row => Rect { y: first.bottom(), height: second.y - first.bottom(), ..first },
            _ => Rect { x: first.right(), width: second.x - first.right(), ..first },
        }
    }
}

impl BoardView<'_> {
    pub(super) fn draw_heads(&self, canvas: &mut Canvas, floor: &Floor, groups: &Groups) {
        for axis in [Axis::Row, Axis::Column] {
            for index in floor.shown(axis) {
                let line = Switch::new(axis, index);
                let style = self.band_style(canvas, groups, line);
                if floor.shown(axis).contains(&(index + 1)) {
                    self.draw_gap(canvas, floor, groups, line, style);
                }
                self.draw_head(canvas, floor, groups, line, style);
            }
        }
    }

    fn band_style(&self, canvas: &Canvas, groups: &Groups, line: Switch) -> Style {
        if self.lines.iter().any(|&it| groups.are_joined(it, line)) {
            canvas.theme.selected
        } else if groups.lines(line).len() > 1 {
            canvas.theme.band
        } else if self.spoken_of.contains(line) {
            canvas.theme.gold
        } else {
            canvas.theme.quiet
        }
    }

    /// A bar joins tied neighbours too, so that the band does not rest on colour.
    fn draw_gap(
        &self,
        canvas: &mut Canvas,
        floor: &Floor,
        groups: &Groups,
        line: Switch,
        style: Style,
    ) {
        let (seam, gap) = (Seam::after(line), floor.gap_after(line));
        let (bar, glyph) = match line.axis() {
            Axis::Row => (Rect { x: gap.right() - 2, width: 1, ..gap }, '┃'),
            _ => (gap, '━'),
        };
        if groups.are_joined(line, seam.lines()[1]) {
            canvas.fill(gap, ' ', style);
            canvas.fill(bar, glyph, style);
        } else if self.rooms.loose_seams.contains(&seam) {
            canvas.glyph(bar.x + bar.width / 2, bar.y + bar.height / 2, '?', canvas.theme.bad);
        }
    }

    fn draw_head(
        &self,
        canvas: &mut Canvas,
        floor: &Floor,
        groups: &Groups,
        line: Switch,
        style: Style,
    ) {
        let head = floor.head(line);
        // A setter needs to see the jams themselves, and a player all that they hold still.
        let holds =
            |jam| jam == line || (self.rooms.tiled.is_some() && groups.are_joined(jam, line));
        let is_held_still = self.puzzle.jammed().iter().any(holds);
        // Rooms has no pencil now, but a saved game may still hold marks.
        let flag = if is_held_still {
            '×'
        } else if self.pencilled.contains(line) {
            'ø'
        } else {
            ' '
        };
        let number = format!("{:>1$}", line.index() + 1, usize::from(head.width) - 1);
        canvas.text(head.x, head.y, &format!("{number}{flag}"), style);

        let centre = Position::new(head.right() - 2, head.y);
        let outside = match line.axis() {
            Axis::Row => Position::new(head.x - 1, head.y),
            _ => Position::new(centre.x, head.y - 1),
        };
        if let Some(letter) = self.rooms.tiled.and_then(|tiled| tiled.letter(line)) {
            canvas.glyph(outside.x, outside.y, letter, style);
        }
        for (cursor, brackets) in
            [(self.rooms.held, Brackets::Held), (self.cursor, Brackets::Cursor)]
        {
            if cursor.is_some_and(|it| it.switch() == Some(line)) {
                Tile::new(3, 1, 1).bracket(canvas, centre, brackets);
            }
        }
        canvas.hot(head.union(Rect::new(outside.x, outside.y, 1, 1)), Target::Switch(line));
    }
}

//! The margins of a rooms board. Each line has a number, and a group shows as one band.

use evenlight::board::{Axis, Cell, Seam, Switch};
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;

use super::Scene;
use super::floor::Floor;
use crate::tui::canvas::Canvas;
use crate::tui::input::Target;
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

impl Scene<'_> {
    /// With the cursor in a link, its four groups stand out in place of the cursor's two.
    pub(super) fn draw_heads(&self, canvas: &mut Canvas, link_groups: Option<[Switch; 4]>) {
        let standing_out = link_groups.as_ref().map_or(&self.view.lines[..], |it| it);
        for axis in [Axis::Row, Axis::Column] {
            for index in self.floor.shown(axis) {
                let line = Switch::new(axis, index);
                let stands_out = standing_out.iter().any(|&it| self.groups.are_joined(it, line));
                let style =
                    if stands_out { canvas.theme.selected } else { self.band_style(canvas, line) };
                if self.floor.shown(axis).contains(&(index + 1)) {
                    self.draw_gap(canvas, line, style);
                }
                let flag = self.flag(line, stands_out && link_groups.is_some());
                self.draw_head(canvas, line, flag, style);
            }
        }
    }

    fn band_style(&self, canvas: &Canvas, line: Switch) -> Style {
        if self.groups.lines(line).len() > 1 {
            canvas.theme.band
        } else if self.view.spoken_of.contains(line) {
            canvas.theme.gold
        } else {
            canvas.theme.quiet
        }
    }

    /// What follows a line's number. Only a jam itself is crossed, so that no tie looks like one.
    fn flag(&self, line: Switch, turns_the_link: bool) -> char {
        match line.axis() {
            _ if self.view.puzzle.jammed().contains(line) => '×',
            // Rooms offers no pencil, but an old saved game may hold its marks.
            _ if self.view.pencilled.contains(line) => 'ø',
            Axis::Row if turns_the_link => '▸',
            Axis::Column if turns_the_link => '▾',
            _ => ' ',
        }
    }

    /// A bar joins tied neighbours too, so that the band does not rest on colour.
    fn draw_gap(&self, canvas: &mut Canvas, line: Switch, style: Style) {
        let (seam, gap) = (Seam::after(line), self.floor.gap_after(line));
        let (bar, glyph) = match line.axis() {
            Axis::Row => (Rect { x: gap.right() - 2, width: 1, ..gap }, '┃'),
            _ => (gap, '━'),
        };
        if self.groups.are_joined(line, seam.lines()[1]) {
            canvas.fill(gap, ' ', style);
            canvas.fill(bar, glyph, style);
        } else if self.view.rooms.loose_seams.contains(&seam) {
            canvas.glyph(bar.x + bar.width / 2, bar.y + bar.height / 2, '?', canvas.theme.bad);
        }
    }

    fn draw_head(&self, canvas: &mut Canvas, line: Switch, flag: char, style: Style) {
        let (view, head) = (self.view, self.floor.head(line));
        let number = format!("{:>1$}", line.index() + 1, usize::from(head.width) - 1);
        canvas.text(head.x, head.y, &format!("{number}{flag}"), style);

        let centre = Position::new(head.right() - 2, head.y);
        let outside = match line.axis() {
            Axis::Row => Position::new(head.x - 1, head.y),
            _ => Position::new(centre.x, head.y - 1),
        };
        if let Some(letter) = view.rooms.tiled.and_then(|tiled| tiled.letter(line)) {
            canvas.glyph(outside.x, outside.y, letter, style);
        }
        for (cursor, brackets) in
            [(view.rooms.held, Brackets::Held), (view.cursor, Brackets::Cursor)]
        {
            if cursor.is_some_and(|it| it.switch() == Some(line)) {
                Tile::new(3, 1, 1).bracket(canvas, centre, brackets);
            }
        }
        canvas.hot(head.union(Rect::new(outside.x, outside.y, 1, 1)), Target::Switch(line));
    }
}

//! The margins of a rooms board: numbers, switches, and the ties between them.

use evenlight::board::{Axis, Cell, Seam, Switch};
use ratatui::layout::{Position, Rect};
use ratatui::text::{Line, Span};

use super::floor::Floor;
use crate::tui::canvas::Canvas;
use crate::tui::input::Target;
use crate::tui::widgets::board::BoardView;

impl Floor {
    fn switch_at(&self, line: Switch) -> Position {
        let centre = self.centre(Cell::default().onto(line));
        match line.axis() {
            Axis::Row => Position { x: self.corner.x - 2, ..centre },
            _ => Position { y: self.corner.y - 1, ..centre },
        }
    }
}

impl BoardView<'_> {
    pub(super) fn draw_tied_switches(&self, canvas: &mut Canvas, floor: &Floor) {
        for axis in [Axis::Row, Axis::Column] {
            let lines: Vec<Switch> =
                floor.shown(axis).map(|index| Switch::new(axis, index)).collect();
            lines.windows(2).for_each(|pair| self.draw_seam(canvas, floor, Seam::after(pair[0])));
            for line in lines {
                self.draw_head(canvas, floor, line);
            }
        }
    }

    fn draw_head(&self, canvas: &mut Canvas, floor: &Floor, line: Switch) {
        let (theme, at, number) =
            (canvas.theme, floor.switch_at(line), (line.index() + 1).to_string());
        let is_settled = self.ties.is_settled(line, self.puzzle);
        let style = if self.lines.iter().any(|&it| self.ties.group(it).contains(line)) {
            theme.key
        } else if self.spoken_of.contains(line) {
            theme.gold
        } else {
            theme.quiet
        };
        let head = match line.axis() {
            Axis::Row => Rect::new(floor.bounds.x, at.y, floor.corner.x - floor.bounds.x, 1),
            _ => Rect::new(at.x - 1, at.y - 1, 3, 2),
        };
        let width = number.len() as u16;
        match line.axis() {
            Axis::Row => canvas.text(at.x - 1 - width, at.y, &number, style),
            _ => canvas
                .line(Rect::new(at.x - width / 2, at.y - 1, width, 1), Line::styled(number, style)),
        };
        let glyph = if is_settled && self.puzzle.can_throw(line) {
            Span::styled("✓", theme.good)
        } else {
            self.switch_glyph(theme, line)
        };
        canvas.text(at.x, at.y, &glyph.content, glyph.style);
        if self.holds_cursor(line) {
            Self::draw_cursor_round(canvas, Rect::new(at.x, at.y, 1, 1));
        }
        canvas.hot(head, Target::Switch(line));
    }

    /// A tie joins the two switches. The mark of the chosen seam stands between their numbers.
    fn draw_seam(&self, canvas: &mut Canvas, floor: &Floor, seam: Seam) {
        let (theme, [first, _]) = (canvas.theme, seam.lines());
        let [from, to] = seam.lines().map(|line| floor.switch_at(line));
        let (gap, bar, glyph, mark) = if first.axis() == Axis::Row {
            let bar = Rect::new(from.x, from.y + 1, 1, to.y - from.y - 1);
            let gap = Rect { x: floor.bounds.x, width: floor.corner.x - floor.bounds.x, ..bar };
            (gap, bar, '┃', Position::new(from.x - 2, from.y.midpoint(to.y)))
        } else {
            let bar = Rect::new(from.x + 1, from.y, to.x - from.x - 1, 1);
            let gap = Rect { y: from.y - 1, height: 2, ..bar };
            (gap, bar, '━', Position::new(from.x.midpoint(to.x), from.y - 1))
        };
        if self.ties.contains(seam) {
            let style =
                if self.ties.is_settled(first, self.puzzle) { theme.good } else { theme.key };
            bar.positions().for_each(|at| canvas.glyph(at.x, at.y, glyph, style));
        }
        if self.chosen_seam == Some(seam) {
            canvas.glyph(mark.x, mark.y, '=', theme.selected);
        } else if self.loose_seams.contains(&seam) {
            canvas.glyph(mark.x, mark.y, '?', theme.bad);
        }
        canvas.hot(gap, Target::Seam(seam));
    }
}

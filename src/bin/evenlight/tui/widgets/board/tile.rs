//! One light, or several that flip together, as a tile. On and off are drawn with equal weight.

use ratatui::layout::{Position, Rect, Size};
use ratatui::style::{Modifier, Style};

use crate::tui::canvas::Canvas;

/// A tile of this size. One that is three rows high fills only half of its first and last rows.
#[derive(Clone, Copy)]
pub(super) struct Tile {
    pub(super) size: Size,
    /// How far from its centre the cursor's brackets stand. In a tight grid they cover its edges.
    pub(super) reach: u16,
}

/// What stands on either side of a tile to single it out.
#[derive(Clone, Copy)]
pub(super) enum Brackets {
    Cursor,
    /// Where a tie was begun.
    Held,
    /// A clue speaks of it.
    Marked,
    MarkedCursor,
}

impl Tile {
    pub(super) const fn new(width: u16, height: u16, reach: u16) -> Self {
        Self { size: Size::new(width, height), reach }
    }

    /// Its face shows whether it is on, so that nothing rests on colour, and any worth above 1.
    pub(super) fn draw(self, canvas: &mut Canvas, centre: Position, worth: i32) {
        let (lamp, style) =
            if worth > 0 { ('●', canvas.theme.on) } else { ('○', canvas.theme.off) };
        let mut face = format!("{lamp}{}", worth.abs());
        if worth.abs() == 1 {
            face.pop();
        } else if face.chars().count() > self.size.width.into() {
            face = format!("{lamp}++");
        }
        self.draw_face(canvas, centre, &face, style);
    }

    /// A light that is turning over, or whose line is not decided yet.
    pub(super) fn draw_hazy(self, canvas: &mut Canvas, centre: Position, worth: i32) {
        let lamp = if worth > 0 { '●' } else { '○' };
        let face = if self.size.width > 2 { format!("·{lamp}·") } else { "·".to_owned() };
        self.draw_face(canvas, centre, &face, canvas.theme.band);
    }

    pub(super) fn draw_face(self, canvas: &mut Canvas, centre: Position, face: &str, style: Style) {
        let Size { width, height } = self.size;
        let middle = Rect::new(centre.x.saturating_sub((width - 1) / 2), centre.y, width, 1);
        canvas.fill(middle, ' ', style);
        if let Some(paper) = style.bg.filter(|_| height > 1) {
            for (y, half) in [(centre.y.saturating_sub(1), '▄'), (centre.y + 1, '▀')] {
                // A wire that runs down behind the tile goes on through the empty half of its cell.
                let wire =
                    canvas.ink_at(centre.x, y).filter(|_| canvas.shown_at(centre.x, y) == '┃');
                canvas.fill(Rect { y, ..middle }, half, Style::new().fg(paper));
                canvas.glyph(centre.x, y, half, Style { bg: wire, ..Style::new().fg(paper) });
            }
        }
        let left = centre.x.saturating_sub((face.chars().count() as u16 - 1) / 2);
        for (x, glyph) in (left..).zip(face.chars()) {
            canvas.glyph(x, centre.y, glyph, style);
        }
    }

    /// A bracket that falls on a digit lends it its style, and hides nothing.
    pub(super) fn bracket(self, canvas: &mut Canvas, centre: Position, brackets: Brackets) {
        let theme = canvas.theme;
        let ([left, right], style) = match brackets {
            Brackets::Cursor => (['[', ']'], theme.strong.add_modifier(Modifier::REVERSED)),
            Brackets::Held => (['«', '»'], theme.selected),
            Brackets::Marked => (['(', ')'], theme.good.add_modifier(Modifier::REVERSED)),
            Brackets::MarkedCursor => (['[', ']'], theme.good.add_modifier(Modifier::REVERSED)),
        };
        canvas.overlay(centre.x.saturating_sub(self.reach), centre.y, left, style);
        // A marked tile keeps its digit in its own colour, since the clue turns on whether it is on.
        let edge = centre.x + self.reach;
        if !(matches!(brackets, Brackets::Marked)
            && canvas.shown_at(edge, centre.y).is_ascii_digit())
        {
            canvas.overlay(edge, centre.y, right, style);
        }
        if matches!(brackets, Brackets::Cursor | Brackets::MarkedCursor) {
            canvas.select(Rect::new(centre.x, centre.y, 1, 1));
        }
    }
}

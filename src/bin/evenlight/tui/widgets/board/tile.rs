//! One light, or several that flip together, as a tile. On and off are drawn with equal weight.

use ratatui::layout::{Position, Rect, Size};
use ratatui::style::{Modifier, Style};

use crate::tui::canvas::Canvas;

/// A tile of this size. One that is three rows high fills only half of its first and last rows.
#[derive(Clone, Copy, PartialEq, Eq)]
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

    pub(super) fn draw(self, canvas: &mut Canvas, centre: Position, worth: i32) {
        let style = if worth > 0 { canvas.theme.on } else { canvas.theme.off };
        self.draw_face(canvas, centre, &self.face(worth), style);
    }

    /// The face shows whether it is on, so that nothing rests on colour. A heavy tile has a sign in
    /// place of a lamp, because a dark lamp beside a digit reads as a nought.
    pub(super) fn face(self, worth: i32) -> String {
        let signed = match worth {
            1 => return "●".to_owned(),
            -1 => return "○".to_owned(),
            _ => format!("{worth:+}"),
        };
        let width = usize::from(self.size.width);
        if signed.len() > width { signed[..1].repeat(width) } else { signed }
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
        self.bracket_worth(canvas, centre, 1, brackets);
    }

    /// Where a heavy tile's face leaves no room for a bracket, that bracket steps outside the tile.
    pub(super) fn bracket_worth(
        self,
        canvas: &mut Canvas,
        centre: Position,
        worth: i32,
        brackets: Brackets,
    ) {
        let [before, after] = if worth.abs() <= 1 {
            [self.reach; 2]
        } else {
            let width = self.face(worth).len() as u16;
            [width.div_ceil(2), width / 2 + 1].map(|clear| clear.max(self.reach))
        };
        let theme = canvas.theme;
        let ([left, right], style) = match brackets {
            Brackets::Cursor => (['[', ']'], theme.strong.add_modifier(Modifier::REVERSED)),
            Brackets::Held => (['«', '»'], theme.selected),
            Brackets::Marked => (['(', ')'], theme.good.add_modifier(Modifier::REVERSED)),
            Brackets::MarkedCursor => (['[', ']'], theme.good.add_modifier(Modifier::REVERSED)),
        };
        canvas.overlay(centre.x.saturating_sub(before), centre.y, left, style);
        canvas.overlay(centre.x + after, centre.y, right, style);
        if matches!(brackets, Brackets::Cursor | Brackets::MarkedCursor) {
            canvas.select(Rect::new(centre.x, centre.y, 1, 1));
        }
    }
}

//! Walls, wherever two neighbouring lights are not in the same room.

use evenlight::board::{Cell, RoomPlan};
use ratatui::layout::Rect;

use super::floor::Floor;
use crate::tui::canvas::Canvas;

/// A corner's glyph, by which of its arms have a wall: 1 up, 2 down, 4 left and 8 right.
pub(super) const THIN: &str = "   │ ╯╮┤ ╰╭├─┴┬┼";
const THICK: &str = "   ┃ ┛┓┫ ┗┏┣━┻┳╋";
const DOUBLE: &str = "   ║ ╝╗╣ ╚╔╠═╩╦╬";

/// Which ways a line leaves a cell.
#[derive(Clone, Copy)]
pub(super) struct Arms([bool; 4]);

impl Arms {
    pub(super) const UPRIGHT: Self = Self([true, true, false, false]);
    pub(super) const LEVEL: Self = Self([false, false, true, true]);

    pub(super) fn new(up_down_left_right: [bool; 4]) -> Self {
        Self(up_down_left_right)
    }

    pub(super) fn glyph(self, glyphs: &str) -> char {
        let place = self.0.iter().rev().fold(0, |place, &arm| 2 * place + usize::from(arm));
        glyphs.chars().nth(place).unwrap_or(' ')
    }
}

/// How a room's walls are drawn. A wall between two rooms takes the later of their looks.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Look {
    /// Another room is singled out. These walls grow thin, so that this needs no colour.
    Receding,
    Plain,
    Won,
    SingledOut,
    Red,
}

impl Look {
    fn draw(self, canvas: &mut Canvas, area: Rect, arms: Arms) {
        let theme = canvas.theme;
        let (glyphs, style) = match self {
            Self::Receding => (THIN, theme.text),
            Self::Plain => (THICK, theme.text),
            Self::Won => (THIN, theme.good),
            Self::SingledOut => (THICK, theme.gold),
            Self::Red => (DOUBLE, theme.bad),
        };
        canvas.fill(area, arms.glyph(glyphs), style);
    }
}

/// A corner joins every wall that meets there, whatever their looks, so that it leaves no gap.
pub(super) fn draw(
    canvas: &mut Canvas,
    floor: &Floor,
    plan: &RoomPlan,
    look: impl Fn(usize) -> Look,
) {
    let between = |a: Option<usize>, b: Option<usize>| {
        if a == b { None } else { a.map(&look).max(b.map(&look)) }
    };
    for row in floor.rows.start..=floor.rows.end {
        for column in floor.columns.start..=floor.columns.end {
            let at = |up, left| {
                let (row, column) = (row.checked_sub(up)?, column.checked_sub(left)?);
                plan.room_of(Cell { layer: 0, row, column })
            };
            let (up, left) = (between(at(1, 1), at(1, 0)), between(at(1, 1), at(0, 1)));
            let (down, right) = (between(at(0, 1), at(0, 0)), between(at(1, 0), at(0, 0)));
            let square = floor.square(Cell { layer: 0, row, column });
            if let Some(look) = down.filter(|_| row < floor.rows.end) {
                look.draw(canvas, Rect { width: 1, ..square }, Arms::UPRIGHT);
            }
            if let Some(look) = right.filter(|_| column < floor.columns.end) {
                look.draw(canvas, Rect { height: 1, ..square }, Arms::LEVEL);
            }
            let meeting = [up, down, left, right];
            if let Some(look) = meeting.into_iter().flatten().max() {
                let corner = Rect { width: 1, height: 1, ..square };
                look.draw(canvas, corner, Arms(meeting.map(|wall| wall.is_some())));
            }
        }
    }
}

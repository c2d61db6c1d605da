//! Walls, wherever two neighbouring lights are not in the same room.

use evenlight::board::Cell;
use ratatui::style::Style;

use super::floor::Floor;
use crate::tui::canvas::Canvas;

/// A corner's glyph, by which of its arms have a wall: 1 up, 2 down, 4 left and 8 right.
pub(super) const THIN: &str = "   │ ╯╮┤ ╰╭├─┴┬┼";
pub(super) const THICK: &str = "   ┃ ┛┓┫ ┗┏┣━┻┳╋";
pub(super) const DOUBLE: &str = "   ║ ╝╗╣ ╚╔╠═╩╦╬";

pub(super) fn draw(
    canvas: &mut Canvas,
    floor: &Floor,
    glyphs: &str,
    style: Style,
    room_of: impl Fn(Cell) -> Option<usize>,
) {
    let glyphs: Vec<char> = glyphs.chars().collect();
    let [upright, level] = [glyphs[1 + 2], glyphs[4 + 8]];
    for row in floor.rows.start..=floor.rows.end {
        for column in floor.columns.start..=floor.columns.end {
            let at = |up, left| {
                room_of(Cell {
                    layer: 0,
                    row: row.checked_sub(up)?,
                    column: column.checked_sub(left)?,
                })
            };
            let (up, left) = (at(1, 1) != at(1, 0), at(1, 1) != at(0, 1));
            let (down, right) = (at(0, 1) != at(0, 0), at(1, 0) != at(0, 0));
            let square = floor.square(Cell { layer: 0, row, column });
            if down && row < floor.rows.end {
                (square.y..square.bottom()).for_each(|y| canvas.glyph(square.x, y, upright, style));
            }
            if right && column < floor.columns.end {
                (square.x..square.right()).for_each(|x| canvas.glyph(x, square.y, level, style));
            }
            let arms = usize::from(up)
                + 2 * usize::from(down)
                + 4 * usize::from(left)
                + 8 * usize::from(right);
            if arms > 0 {
                canvas.glyph(square.x, square.y, glyphs[arms], style);
            }
        }
    }
}

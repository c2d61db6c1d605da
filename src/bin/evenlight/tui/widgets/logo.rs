//! The game's name, in lights.

use ratatui::layout::{Rect, Size};

use crate::tui::canvas::{Canvas, centred};

const PIXELS: [&str; 5] = [
    "### # # ### #  # #   ### ### # # ###",
    "#   # # #   ## # #    #  #   # #  # ",
    "##  # # ##  # ## #    #  # # ###  # ",
    "#   # # #   #  # #    #  # # # #  # ",
    "###  #  ### #  # ### ### ### # #  # ",
];
/// The column at which "light" begins.
const SECOND_WORD: usize = 17;
pub(in crate::tui) const HEIGHT: u16 = 5;

/// Draws each pixel two cells wide if there is room, and one if not.
pub(in crate::tui) fn draw(canvas: &mut Canvas, area: Rect) {
    let columns = PIXELS[0].len() as u16;
    let pitch = if area.width >= 2 * columns { 2 } else { 1 };
    let area = centred(area, Size::new(pitch * columns, HEIGHT));
    for (row, pixels) in area.rows().zip(PIXELS) {
        for (column, _) in pixels.match_indices('#') {
            let style = if column < SECOND_WORD { canvas.theme.lamp } else { canvas.theme.glow };
            canvas.text(row.x + pitch * column as u16, row.y, &"█".repeat(pitch.into()), style);
        }
    }
}

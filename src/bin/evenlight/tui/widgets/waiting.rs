use ratatui::layout::{Rect, Size};
use ratatui::text::Line;

use crate::tui::canvas::{Canvas, centred};

/// Says what a screen with nothing else to show is waiting for.
pub(in crate::tui) fn draw(canvas: &mut Canvas, area: Rect, doing: &str) {
    let line = Line::styled(format!("{doing}{}", canvas.context.dots()), canvas.theme.gold);
    canvas.line(centred(area, Size::new(area.width, 1)), line.centered());
}

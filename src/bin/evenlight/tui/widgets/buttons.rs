//! A row of buttons, one of them in focus.

use ratatui::layout::Rect;
use ratatui::text::Line;

use crate::tui::canvas::{Canvas, below, beside};
use crate::tui::input::Target;

/// Draws along the last line of the area.
pub(in crate::tui) fn draw(canvas: &mut Canvas, area: Rect, labels: &[String], focus: usize) {
    let mut room = below(area, usize::from(area.height.saturating_sub(1)));
    for (index, label) in labels.iter().enumerate() {
        let style = if index == focus { canvas.theme.selected } else { canvas.theme.text };
        let button = canvas.line(room, Line::styled(format!("[{label}]"), style));
        canvas.hot(button, Target::Item(index));
        if index == focus {
            canvas.select(button);
        }
        room = beside(room, button.width + 2);
    }
}

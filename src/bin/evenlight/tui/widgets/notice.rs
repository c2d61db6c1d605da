//! Trouble with saves, settings or files, told above the key bar.

use ratatui::layout::Rect;

use crate::tui::canvas::{Canvas, beside, wrap};

const INDENT: u16 = 2;

pub(in crate::tui) fn height(notices: &[&str], body: Rect) -> u16 {
    let lines: usize = notices.iter().map(|notice| wrap(notice, body.width - INDENT).len()).sum();
    lines.min(usize::from(body.height / 2)) as u16
}

pub(in crate::tui) fn draw(canvas: &mut Canvas, area: Rect, notices: &[&str]) {
    canvas.clear(area);
    let mut room = beside(area, INDENT);
    for notice in notices {
        if !room.is_empty() {
            canvas.glyph(area.x, room.y, '!', canvas.theme.bad);
        }
        room = canvas.paragraph(room, notice, canvas.theme.text);
    }
}

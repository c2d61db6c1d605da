use ratatui::layout::{Rect, Size};
use ratatui::text::Line;

use crate::tui::canvas::{Canvas, centred, wrap};

/// Says what the screen needs, in the longest words that fit.
pub(in crate::tui) fn draw(canvas: &mut Canvas, window: Rect, least: Size) {
    let (needs, has) = (
        format!("{}x{}", least.width, least.height),
        format!("{}x{}", window.width, window.height),
    );
    let wordings = [
        format!("Window too small: it needs {needs}, and is {has}."),
        format!("Too small: needs {needs}"),
    ];
    let fitting = wordings
        .iter()
        .map(|text| wrap(text, window.width))
        .find(|lines| lines.len() <= window.height.into());
    let lines = fitting.unwrap_or_else(|| vec![needs]);
    for (row, line) in
        centred(window, Size::new(window.width, lines.len() as u16)).rows().zip(lines)
    {
        canvas.line(row, Line::styled(line, canvas.theme.strong).centered());
    }
}

//! A row of names, one of them current.

use ratatui::layout::Rect;
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use crate::tui::canvas::{Canvas, beside};
use crate::tui::input::Target;

/// Scrolls to keep the current tab in view, with an arrow towards any that are hidden.
pub(in crate::tui) fn draw(canvas: &mut Canvas, area: Rect, names: &[String], current: usize) {
    let labels: Vec<String> = names.iter().map(|name| format!(" {name:.20} ")).collect();
    let width = |tabs: &[String], gap: u16| {
        tabs.iter().map(|label| label.width() + usize::from(gap)).sum::<usize>()
    };
    // The tabs close up before any of them is hidden.
    let gap = u16::from(width(&labels, 1) + 3 <= area.width.into());
    let arrows = if width(&labels, gap) <= area.width.into() { 0 } else { 3 };
    let fits = |tabs: &[String]| width(tabs, gap) + arrows <= area.width.into();
    let first = (0..current).find(|&first| fits(&labels[first..=current])).unwrap_or(current);
    let end =
        (current + 1..=labels.len()).rfind(|&end| fits(&labels[first..end])).unwrap_or(current + 1);
    let theme = canvas.theme;
    let mut room = Rect { height: 1, ..area };
    let mut tab = |label: &str, index: usize, style| {
        let drawn = canvas.line(room, Line::styled(label, style));
        canvas.hot(drawn, Target::Tab(index));
        if index == current {
            canvas.select(drawn);
        }
        room = beside(room, drawn.width + gap);
    };
    if first > 0 {
        tab("‹", first - 1, theme.key);
    }
    for (index, label) in labels.iter().enumerate().take(end).skip(first) {
        tab(label, index, if index == current { theme.selected } else { theme.text });
    }
    if end < labels.len() {
        tab("›", end, theme.key);
    }
}

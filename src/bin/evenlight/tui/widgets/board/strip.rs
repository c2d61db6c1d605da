//! A strip of a cube's columns or planes, each named beside its own sum.

use evenlight::board::{Axis, Switch};
use ratatui::layout::{Rect, Size};
use ratatui::text::{Line, Span};

use super::BoardView;
use super::gutters::{Margins, Subject, digits};
use crate::tui::canvas::{Canvas, centred, window};
use crate::tui::input::Target;

fn label(axis: Axis) -> &'static str {
    if axis == Axis::Plane { "planes " } else { "all layers  " }
}

/// A plane's change is left to its heading, so that more planes fit. Likewise, the columns'
/// changes give way where they would push a sum out of so many lines.
pub(super) fn fitted(subject: Subject, axis: Axis, size: Size) -> Subject {
    let room = per_line(subject, axis, size.width) * usize::from(size.height);
    let has_room = axis != Axis::Plane && room >= subject.shape.count(axis);
    if has_room { subject } else { Subject { margins: Margins::Sums, ..subject } }
}

fn entry_width(Subject { shape, margins, .. }: Subject, axis: Axis) -> u16 {
    let name = 2 + digits(shape.count(axis));
    // Two cells more: a gap, and a plane's switch.
    name + margins.total_width(shape, axis) + 2
}

fn per_line(subject: Subject, axis: Axis, width: u16) -> usize {
    usize::from(width.saturating_sub(label(axis).len() as u16) / entry_width(subject, axis)).max(1)
}

/// The lines that it takes. Past a share of the area, it scrolls with the cursor instead.
pub(super) fn height(subject: Subject, axis: Axis, area: Rect) -> u16 {
    let most = (area.height / 7).max(1);
    let subject = fitted(subject, axis, Size::new(area.width, most));
    let lines = subject.shape.count(axis).div_ceil(per_line(subject, axis, area.width));
    (lines as u16).min(most)
}

impl BoardView<'_> {
    pub(super) fn draw_strip(&self, canvas: &mut Canvas, area: Rect, axis: Axis) {
        if area.is_empty() {
            return;
        }
        let (theme, count) = (canvas.theme, self.puzzle.shape().count(axis));
        let subject = fitted(self.subject(), axis, area.as_size());
        let (width, indent) = (entry_width(subject, axis), label(axis).len() as u16);
        let most = per_line(subject, axis, area.width) * usize::from(area.height);
        let shown = window(count, most, self.anchor.switch(axis).index());
        let per_line = shown.len().div_ceil(area.height.into());
        let area = centred(area, Size::new(indent + per_line as u16 * width, area.height));
        canvas.line(area, Line::styled(label(axis), theme.quiet));
        if shown.start > 0 {
            canvas.glyph(area.x + indent - 1, area.y, '‹', theme.key);
        }
        for (place, index) in shown.clone().enumerate() {
            let switch = Switch::new(axis, index);
            let name = Span::styled(switch.to_string(), self.number_style(theme, switch));
            let mut spans = vec![name, Span::raw(" "), self.sum(theme, switch)];
            if axis == Axis::Plane {
                spans.insert(0, self.switch_glyph(theme, switch));
            }
            if subject.margins == Margins::Changes {
                spans.push(self.change(theme, switch));
            }
            let x = area.x + indent + (place % per_line) as u16 * width;
            let entry = Rect::new(x, area.y + (place / per_line) as u16, width, 1);
            canvas.line(entry, Line::from(spans));
            canvas.hot(entry, Target::Switch(switch));
        }
        if shown.end < count {
            canvas.glyph(area.right() - 1, area.bottom() - 1, '›', theme.key);
        }
    }
}

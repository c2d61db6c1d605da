//! A strip of every plane's switch and sum, over a cube that has layers out of view.

use evenlight::board::{Axis, Shape, Switch};
use ratatui::layout::{Rect, Size};
use ratatui::text::{Line, Span};

use super::BoardView;
use super::gutters::{digits, sum_width};
use crate::tui::canvas::{Canvas, centred, window};
use crate::tui::input::Target;

const LABEL: &str = "planes ";

/// A switch, a `p` and its number, a sum, and a gap after each of the last two.
fn entry_width(shape: Shape) -> u16 {
    4 + digits(shape.layers()) + sum_width(shape, Axis::Plane)
}

fn per_line(shape: Shape, width: u16) -> usize {
    usize::from(width.saturating_sub(LABEL.len() as u16) / entry_width(shape)).max(1)
}

/// The lines that it takes. Past a share of the area, it scrolls with the cursor instead.
pub(super) fn height(shape: Shape, area: Rect) -> u16 {
    (shape.layers().div_ceil(per_line(shape, area.width)) as u16).min((area.height / 7).max(1))
}

impl BoardView<'_> {
    pub(super) fn draw_strip(&self, canvas: &mut Canvas, area: Rect) {
        if area.is_empty() {
            return;
        }
        let (theme, shape) = (canvas.theme, self.puzzle.shape());
        let (width, indent) = (entry_width(shape), LABEL.len() as u16);
        let most = per_line(shape, area.width) * usize::from(area.height);
        let shown = window(shape.layers(), most, self.anchor.layer);
        let per_line = shown.len().div_ceil(area.height.into());
        let area = centred(area, Size::new(indent + per_line as u16 * width, area.height));
        canvas.line(area, Line::styled(LABEL, theme.quiet));
        if shown.start > 0 {
            canvas.glyph(area.x + indent - 1, area.y, '‹', theme.key);
        }
        for (place, index) in shown.clone().enumerate() {
            let switch = Switch::new(Axis::Plane, index);
            let name = Span::styled(switch.to_string(), self.number_style(theme, switch));
            let spans = vec![
                self.switch_glyph(theme, switch),
                name,
                Span::raw(" "),
                self.sum(theme, switch),
            ];
            let x = area.x + indent + (place % per_line) as u16 * width;
            let entry = Rect::new(x, area.y + (place / per_line) as u16, width, 1);
            canvas.line(entry, Line::from(spans));
            canvas.hot(entry, Target::Switch(switch));
        }
        if shown.end < shape.layers() {
            canvas.glyph(area.right() - 1, area.bottom() - 1, '›', theme.key);
        }
    }
}

//! The smallest scale, at which a cell holds two lights, one above the other.

use evenlight::board::Cell;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;

use super::looks::{Look, Looks, Phase};
use super::{BoardView, Layout};
use crate::tui::appearance::Theme;
use crate::tui::canvas::Canvas;
use crate::tui::input::Target;

/// A glyph for each way that two lights can be: both off, the lower on, the upper on, and both on.
type Glyphs = [char; 4];

const BLOCKS: Glyphs = [' ', '▄', '▀', '█'];
const HAZY_BLOCKS: Glyphs = [' ', '▄', '▀', '▒'];
/// Without colour, a line that stands out is a wire. It hides no light: a heavy stroke is one that is on.
const WIRE_ACROSS: Glyphs = ['─', '┰', '┸', '╂'];
const WIRE_DOWN: Glyphs = ['│', '╽', '╿', '┃'];

impl BoardView<'_> {
    pub(super) fn draw_halves(&self, canvas: &mut Canvas, layout: &Layout, layer: usize) {
        let (theme, looks) = (canvas.theme, Looks::new(self, layout));
        let under_cursor = self.light_under_cursor(layout, layer);
        for row in layout.rows.clone().step_by(2) {
            for column in layout.columns.clone() {
                let upper = Cell { layer, row, column };
                let lower = Some(Cell { row: row + 1, ..upper }).filter(|&it| layout.shows(it));
                let (above, below) = (looks.of(upper), lower.map(|cell| looks.of(cell)));
                let Position { x, y } = layout.origin(upper);
                let (glyph, style) = coloured(theme, above, below)
                    .unwrap_or_else(|| (uncoloured(above, below), theme.text));
                canvas.glyph(x, y, glyph, style);
                if self.margins.has_switches() {
                    // A mouse cannot tell the halves apart, so it means the cursor's, or else the upper.
                    let light = lower.filter(|_| lower == under_cursor).unwrap_or(upper);
                    canvas.hot(Rect::new(x, y, 1, 1), Target::Light(light));
                }
            }
        }
        if let Some(cell) = under_cursor {
            canvas.select(Rect::from((layout.origin(cell), (1, 1).into())));
        }
    }
}

/// `None` if the theme has no colours. Wherever it can, the glyph's ink is the lights that are on, so
/// that the pattern outlasts the colours behind a dialog, or in copied text.
fn coloured(theme: &Theme, above: Look, below: Option<Look>) -> Option<(char, Style)> {
    let (upper, lower) = (above.fill(theme).bg?, below.and_then(|look| look.fill(theme).bg));
    let style = Style { fg: Some(upper), bg: lower, ..Style::new() };
    Some(if lower == Some(upper) {
        (if above.is_on { '█' } else { ' ' }, style)
    } else if !above.is_on && below.is_some_and(|look| look.is_on) {
        ('▄', Style { fg: lower, bg: Some(upper), ..style })
    } else {
        ('▀', style)
    })
}

/// Ink for a light that is on, and a blank for one that is off.
fn uncoloured(above: Look, below: Option<Look>) -> char {
    let either = |holds: fn(Look) -> bool| holds(above) || below.is_some_and(holds);
    let glyphs = if either(|look| look.phase == Phase::Sparkling) {
        return '✦';
    } else if either(|look| look.row.is_some()) {
        WIRE_ACROSS
    } else if above.column.is_some() {
        WIRE_DOWN
    } else if either(|look| look.phase == Phase::Turning) {
        HAZY_BLOCKS
    } else {
        BLOCKS
    };
    glyphs[2 * usize::from(above.is_on) + usize::from(below.is_some_and(|look| look.is_on))]
}

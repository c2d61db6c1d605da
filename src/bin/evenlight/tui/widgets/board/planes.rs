//! The heading over each layer of a cube: its plane's switch, number and sum.

use evenlight::board::{Axis, Switch};
use ratatui::layout::{Position, Rect};
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::gutters::digits;
use super::{BoardView, Layout, Margins};
use crate::tui::canvas::Canvas;
use crate::tui::input::Target;

/// The parts of a heading that are the same for every layer.
#[derive(Clone, Copy)]
struct Wording {
    after_switch: &'static str,
    name: &'static str,
    /// Without this, the sum is left out.
    before_sum: Option<&'static str>,
}

const FULL: Wording = Wording { after_switch: " ", name: "plane ", before_sum: Some(": ") };
const SHORT: Wording = Wording { name: "p", ..FULL };
const TERSE: Wording = Wording { after_switch: "", name: "", before_sum: Some(" ") };
const BARE: Wording = Wording { before_sum: None, ..TERSE };

impl BoardView<'_> {
    pub(super) fn draw_plane(&self, canvas: &mut Canvas, layout: &Layout, layer: usize) {
        let (theme, switch) = (canvas.theme, Switch::new(Axis::Plane, layer));
        let Position { x, y } = layout.origin(layout.first_cell(layer));
        let width = layout.layer_size().width + layout.gutters.subtotals;
        let (y, has_switches) = (y - layout.gutters.top, self.margins.has_switches());
        let is_current = self.cursor.is_some() && layer == self.current_layer(layout);
        let style = if is_current { theme.selected } else { self.number_style(theme, switch) };
        let wording = self.wording(layout, width);
        let has_brackets = !wording.after_switch.is_empty();

        let mut spans = vec![Span::styled(format!("{}{}", wording.name, layer + 1), style)];
        if has_switches {
            let mut glyph = self.switch_glyph(theme, switch);
            if self.holds_cursor(switch) && !has_brackets {
                glyph.style = theme.selected;
            }
            spans.splice(0..0, [glyph, Span::raw(wording.after_switch)]);
            if let Some(before_sum) = wording.before_sum {
                spans.push(Span::styled(before_sum, theme.quiet));
                spans.extend([self.sum(theme, switch), self.change(theme, layout, switch)]);
            }
        }
        let (heading, left) = (Line::from(spans), x + u16::from(has_brackets));
        let end = canvas.line(Rect::new(left, y, heading.width() as u16, 1), heading).right();
        let (rule, style) = if is_current { ('━', theme.accent) } else { ('─', theme.socket) };
        (end + 1..x + width).for_each(|x| canvas.glyph(x, y, rule, style));
        if has_switches {
            canvas
                .hot(Rect::new(x, y, width.max(end.saturating_sub(x)), 1), Target::Switch(switch));
            match (self.holds_cursor(switch), Rect::new(left, y, 1, 1)) {
                (true, glyph) if has_brackets => Self::draw_cursor_round(canvas, glyph),
                (true, glyph) => canvas.select(glyph),
                (false, _) => {}
            }
        }
    }

    /// The fullest wording that fits over a layer of this width. Every layer is worded alike, so this
    /// goes by the longest that a heading could be.
    fn wording(&self, layout: &Layout, width: u16) -> Wording {
        let shape = self.puzzle.shape();
        let (number, room) = (digits(shape.layers()), width + layout.gutters.between_layers);
        if !self.margins.has_switches() {
            let fits = |wording: &Wording| wording.name.len() as u16 + number + 2 <= width;
            return [FULL, SHORT].into_iter().find(fits).unwrap_or(TERSE);
        }
        let margins =
            self.crossed_by(layout, Axis::Plane).map_or(Margins::Sums, |_| Margins::Changes);
        let fits = |wording: &Wording| {
            let words = ["◆", wording.after_switch, wording.name, wording.before_sum.unwrap_or("")];
            let longest =
                words.concat().width() as u16 + number + margins.total_width(shape, Axis::Plane);
            // Two cells must stay clear, or a sum would seem to belong to the next plane's switch.
            longest + 2 <= room
        };
        if layout.margins == Margins::Slim {
            [FULL, SHORT, TERSE].into_iter().find(fits).unwrap_or(BARE)
        } else if fits(&FULL) {
            FULL
        } else {
            // The gutters keep room for this much.
            SHORT
        }
    }
}

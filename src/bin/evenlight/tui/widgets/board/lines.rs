//! How a line's switch, number and sum look, wherever they are drawn.

use evenlight::board::{Axis, Switch};
use ratatui::layout::{Position, Rect};
use ratatui::style::{Modifier, Style};
use ratatui::text::Span;

use super::gutters::ARROW;
use super::{BoardView, Layout, Margins};
use crate::tui::appearance::Theme;
use crate::tui::canvas::Canvas;

pub(in crate::tui) fn signed(sum: i32) -> String {
    if sum == 0 { "0".to_owned() } else { format!("{sum:+}") }
}

fn faded(theme: &Theme) -> Style {
    theme.socket.add_modifier(Modifier::DIM)
}

impl BoardView<'_> {
    /// Each state has a glyph of its own, so none rests on colour.
    pub(super) fn switch_glyph(&self, theme: &Theme, switch: Switch) -> Span<'static> {
        let glyph = match switch.axis() {
            _ if !self.puzzle.can_throw(switch) => return Span::styled("×", theme.bad),
            _ if self.thrown.contains(switch) => {
                return Span::styled("●", theme.gold.add_modifier(Modifier::REVERSED));
            }
            _ if self.pencilled.contains(switch) => return Span::styled("ø", theme.quiet),
            Axis::Row => "▸",
            Axis::Column => "▾",
            Axis::Plane => "◆",
        };
        let style = if self.ruled_out.contains(switch) { faded(theme) } else { theme.accent };
        Span::styled(glyph, style)
    }

    pub(super) fn holds_cursor(&self, switch: Switch) -> bool {
        self.cursor.is_some_and(|cursor| cursor.switch() == Some(switch))
    }

    pub(super) fn draw_switch(&self, canvas: &mut Canvas, at: Position, switch: Switch) {
        let glyph = self.switch_glyph(canvas.theme, switch);
        canvas.text(at.x, at.y, &glyph.content, glyph.style);
    }

    /// Brackets what is already drawn in `area`.
    pub(super) fn draw_cursor_round(canvas: &mut Canvas, area: Rect) {
        canvas.glyph(area.x.saturating_sub(1), area.y, '[', canvas.theme.selected);
        canvas.glyph(area.right(), area.y, ']', canvas.theme.selected);
        canvas.select(area);
    }

    /// `in_play` is the style of a line that may still be wanted.
    fn resting_style(&self, theme: &Theme, switch: Switch, in_play: Style) -> Style {
        if self.ruled_out.contains(switch) || self.pencilled.contains(switch) {
            faded(theme)
        } else if self.puzzle.can_throw(switch) {
            in_play
        } else {
            theme.quiet
        }
    }

    pub(super) fn number_style(&self, theme: &Theme, switch: Switch) -> Style {
        if self.lines.contains(&switch) {
            theme.selected
        } else if self.spoken_of.contains(switch) {
            theme.gold
        } else {
            self.resting_style(theme, switch, theme.text)
        }
    }

    pub(super) fn sum(&self, theme: &Theme, switch: Switch) -> Span<'static> {
        if self.margins == Margins::Switches {
            return Span::default();
        }
        let style = if self.spoken_of.contains(switch) {
            theme.gold.add_modifier(Modifier::REVERSED)
        } else if self.lines.contains(&switch) {
            theme.key
        } else {
            self.resting_style(theme, switch, theme.strong)
        };
        Span::styled(signed(self.puzzle.board().sum(switch)), style)
    }

    /// The previewed switch, if it crosses this axis.
    pub(super) fn crossed_by(&self, layout: &Layout, axis: Axis) -> Option<Switch> {
        let crosses = |switch: &Switch| switch.axis() != axis && self.puzzle.can_throw(*switch);
        self.previewed.filter(crosses).filter(|_| layout.margins == Margins::Changes)
    }

    /// What the previewed switch would make this line's sum.
    pub(super) fn changed_sum(&self, layout: &Layout, switch: Switch) -> Option<String> {
        let (board, thrown) = (self.puzzle.board(), self.crossed_by(layout, switch.axis())?);
        Some(signed(board.sum(switch) - 2 * board.crossing(switch, thrown)))
    }

    /// The same, to follow the sum on its line.
    pub(super) fn change(&self, theme: &Theme, layout: &Layout, switch: Switch) -> Span<'static> {
        let words = self.changed_sum(layout, switch).map(|sum| format!("{ARROW}{sum}"));
        Span::styled(words.unwrap_or_default(), theme.accent)
    }
}

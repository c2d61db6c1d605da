//! Labelled bars and dials in a box.

use ratatui::layout::Rect;
use ratatui::style::Modifier;
use ratatui::text::Line;

use crate::tui::canvas::{Canvas, below, window};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::tui) enum Kind {
    /// A knob on a track from −span to +span.
    Dials,
    /// Bars either way from a zero in the middle.
    Signed,
    /// Bars from a zero on the left.
    Sizes,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::tui) enum Emphasis {
    Live,
    /// Finished with, or not reached yet.
    Settled,
    Current,
    /// Spoken of, beside the current one.
    Marked,
    /// One of a second group, to be told apart from those that are marked.
    Contrasted,
    /// Past its limit.
    Broken,
}

/// Which lines of the screen the bars stand on.
#[derive(Clone)]
pub(in crate::tui) enum Spacing {
    Spread,
    Packed,
    /// One for each bar, if the box has them all. Otherwise the bars are spread.
    OnLines(Vec<u16>),
}

impl Spacing {
    fn lines(&self, inside: Rect, bars: usize) -> Vec<u16> {
        let (room, gaps) = (usize::from(inside.height), bars.saturating_sub(1));
        let is_inside = |y: &u16| (inside.top()..inside.bottom()).contains(y);
        let step = match self {
            Self::OnLines(lines) if lines.iter().all(is_inside) => return lines.clone(),
            Self::Packed => 1,
            Self::Spread | Self::OnLines(_) => (room.saturating_sub(1) / gaps.max(1)).clamp(1, 3),
        };
        let used = below(inside, room.saturating_sub(step * gaps + 1) / 2);
        (used.top()..used.bottom()).step_by(step).collect()
    }
}

pub(in crate::tui) struct Bar {
    pub(in crate::tui) label: String,
    pub(in crate::tui) value: f32,
    pub(in crate::tui) limit: Option<f32>,
    pub(in crate::tui) text: String,
    pub(in crate::tui) emphasis: Emphasis,
}

impl Bar {
    pub(in crate::tui) fn new(label: String, value: f32, text: String, emphasis: Emphasis) -> Self {
        Self { label, value, limit: None, text, emphasis }
    }

    /// Sets a limit on its size, and writes that in a column of this width.
    pub(in crate::tui) fn within(self, limit: f32, width: usize) -> Self {
        // A sliding sum carries rounding error.
        let is_over = self.value.abs() > limit + 0.05;
        let (sign, emphasis) =
            if is_over { ('>', Emphasis::Broken) } else { ('≤', self.emphasis) };
        let text = format!("{} {sign}{limit:<width$}", self.text);
        Self { limit: Some(limit), text, emphasis, ..self }
    }
}

pub(in crate::tui) struct Chart {
    pub(in crate::tui) title: String,
    pub(in crate::tui) footer: String,
    pub(in crate::tui) kind: Kind,
    pub(in crate::tui) span: f32,
    pub(in crate::tui) bars: Vec<Bar>,
}

impl Chart {
    /// Too many bars scroll, to keep the current one in view.
    pub(in crate::tui) fn draw(&self, canvas: &mut Canvas, area: Rect, spacing: &Spacing) {
        let theme = canvas.theme;
        let inside = canvas.panel(area, self.title.as_str(), theme.quiet);
        let last_row = usize::from(area.height.saturating_sub(1));
        let footer = Rect { x: inside.x, width: inside.width, ..below(area, last_row) };
        if !self.footer.is_empty() {
            let words = format!(" {} ", self.footer);
            canvas.line(footer, Line::styled(words, theme.quiet).right_aligned());
        }

        let room = usize::from(inside.height);
        let focus = self.bars.iter().position(|bar| bar.emphasis == Emphasis::Current).unwrap_or(0);
        let shown = window(self.bars.len(), room, focus);
        if shown.start > 0 {
            canvas.glyph(area.right() - 1, inside.y, '▴', theme.key);
        }
        if shown.end < self.bars.len() && room > 0 {
            canvas.glyph(area.right() - 1, inside.bottom() - 1, '▾', theme.key);
        }
        let widest = |text: fn(&Bar) -> &String| {
            self.bars.iter().map(|bar| text(bar).chars().count()).max().unwrap_or(0) as u16
        };
        let (label_width, text_width) = (widest(|bar| &bar.label) + 1, widest(|bar| &bar.text) + 1);
        for (y, bar) in spacing.lines(inside, self.bars.len()).into_iter().zip(&self.bars[shown]) {
            let row = Rect { y, height: 1, ..inside };
            let (label, text) = match bar.emphasis {
                Emphasis::Current => (theme.selected, theme.key),
                Emphasis::Settled => (theme.quiet, theme.quiet),
                Emphasis::Marked => (theme.gold, theme.gold),
                Emphasis::Contrasted => (theme.good, theme.good),
                Emphasis::Live => (theme.text, theme.text),
                Emphasis::Broken => (theme.text, theme.bad),
            };
            canvas.line(row, Line::styled(bar.label.as_str(), label));
            // In ASCII a lone < would claim too much.
            let figures = if canvas.context.is_ascii() {
                bar.text.replace(" ≤", "<=")
            } else {
                bar.text.clone()
            };
            canvas.line(row, Line::styled(figures, text).right_aligned());
            let width = row.width.saturating_sub(label_width + text_width);
            if width >= 3 {
                let track = Rect { x: row.x + label_width, width: (width - 1) | 1, ..row };
                self.draw_track(canvas, track, bar);
            }
        }
    }

    fn draw_track(&self, canvas: &mut Canvas, track: Rect, bar: &Bar) {
        let theme = canvas.theme;
        let last = i32::from(track.width) - 1;
        let zero = if self.kind == Kind::Sizes { 0 } else { last / 2 };
        let reach = |value: f32| (value / self.span.max(1.0) * (last - zero) as f32).round() as i32;
        let ink = match bar.emphasis {
            Emphasis::Current => theme.accent,
            Emphasis::Contrasted => theme.good,
            Emphasis::Broken => theme.bad,
            Emphasis::Settled if self.kind != Kind::Dials => theme.quiet,
            _ => theme.lamp,
        };
        // Anything that is not zero shows.
        let length = if bar.value.abs() < 0.05 {
            0
        } else {
            reach(bar.value.abs()).max(1) * bar.value.signum() as i32
        };
        let limit = bar.limit.map(reach);
        let knob = if bar.value.abs() > 0.999 { '●' } else { '○' };
        for place in 0..=last {
            let offset = place - zero;
            let in_bar = offset != 0 && (length.min(0)..=length.max(0)).contains(&offset);
            let (glyph, style) = match self.kind {
                Kind::Dials if offset == reach(bar.value) => (knob, ink.patch(Modifier::BOLD)),
                Kind::Dials if in_bar => ('━', ink),
                Kind::Dials if offset == 0 => ('┼', theme.socket),
                Kind::Dials => ('─', theme.socket),
                _ if offset == 0 => ('│', theme.socket),
                _ if in_bar => ('■', ink),
                _ if limit == Some(offset.abs()) => {
                    (if offset < 0 { '[' } else { ']' }, theme.text)
                }
                _ if limit.is_some_and(|limit| offset.abs() < limit) => ('·', theme.socket),
                _ => continue,
            };
            canvas.glyph(track.x + place as u16, track.y, glyph, style);
        }
    }
}

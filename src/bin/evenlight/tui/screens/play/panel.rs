//! Drawing the panel: the scoreboard, the buttons and the message.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::message::Message;
use super::view::Page;
use crate::tui::canvas::{Canvas, below, beside, wrap};
use crate::tui::context::Context;
use crate::tui::input::{Action, Target};
use crate::tui::widgets::board::Coverage;
use crate::tui::widgets::scoreboard;

/// Between buttons that share a line.
const BUTTON_GAP: u16 = 3;

/// Whether a message has more width to spare, or more height.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fit {
    Wide,
    Tall,
}

impl Message {
    /// The columns that the headline takes from the body's first line.
    fn indent(&self, fit: Fit) -> usize {
        match self.headline.width() {
            0 => 0,
            width if self.runs_on => width + 1,
            width if fit == Fit::Wide => width + 2,
            _ => 0,
        }
    }

    /// The body, with blank room where the headline goes.
    fn padded(&self, fit: Fit) -> String {
        match self.indent(fit) {
            0 if self.headline.width() > 0 => format!("\n{}", self.body),
            // No-break spaces, which wrapping leaves alone.
            indent => "\u{a0}".repeat(indent) + &self.body,
        }
    }

    pub(super) fn height(&self, width: u16, fit: Fit) -> u16 {
        (wrap(&self.padded(fit), width).len() + wrap(&self.footer, width).len()) as u16
    }

    /// Returns the room below it. The footer may warn of a cost, so it is the last thing to be cut.
    pub(super) fn draw(self, canvas: &mut Canvas, area: Rect, fit: Fit) -> Rect {
        let footer = wrap(&self.footer, area.width).len() as u16;
        let room = Rect { height: area.height.saturating_sub(footer), ..area };
        let used =
            room.height - canvas.paragraph(room, &self.padded(fit), canvas.theme.text).height;
        canvas.clear(Rect { width: self.indent(fit) as u16, height: room.height.min(1), ..room });
        canvas.line(room, self.headline);
        canvas.paragraph(below(area, used.into()), &self.footer, canvas.theme.accent)
    }
}

/// A line that can be clicked.
pub(super) struct Button {
    pub(super) line: Line<'static>,
    pub(super) action: Option<Action>,
}

impl Button {
    /// `None` if the action has no key.
    pub(super) fn of(
        action: Action,
        words: String,
        style: Style,
        context: &Context,
    ) -> Option<Self> {
        let key = Span::styled(context.keymap.label(action)?, context.theme.key);
        let line = Line::from(vec![key, " ".into(), Span::styled(words, style)]);
        Some(Self { line, action: Some(action) })
    }

    /// A line that does nothing when it is clicked.
    pub(super) fn caption(line: impl Into<Line<'static>>) -> Self {
        Self { line: line.into(), action: None }
    }

    fn draw(self, canvas: &mut Canvas, area: Rect) -> u16 {
        let drawn = canvas.line(area, self.line);
        if let Some(action) = self.action {
            canvas.hot(drawn, Target::Action(action));
        }
        drawn.width
    }
}

/// Sets buttons side by side, on as many lines as they need and the area has. Returns the lines used.
fn draw_in_lines(canvas: &mut Canvas, area: Rect, buttons: Vec<Button>) -> u16 {
    let (mut used, mut rest_of_line) = (0, Rect::ZERO);
    for button in buttons {
        if button.line.width() > rest_of_line.width.into() {
            if used == area.height {
                break;
            }
            rest_of_line = below(area, used.into());
            used += 1;
        }
        rest_of_line = beside(rest_of_line, button.draw(canvas, rest_of_line) + BUTTON_GAP);
    }
    used
}

impl Page<'_> {
    pub(super) fn message(&self, is_cut: bool, context: &Context) -> Message {
        self.host.message(self.half, is_cut, context)
    }

    fn buttons(&self, coverage: Coverage, context: &Context) -> Vec<Button> {
        if self.host.is_at_play() {
            self.half.buttons(self.host, coverage, context)
        } else {
            Vec::new()
        }
    }

    /// The buttons have only the lines that the message leaves.
    pub(super) fn draw_small_panel(&self, canvas: &mut Canvas, area: Rect, coverage: Coverage) {
        self.half.scoreboard(self.host).draw_figures(canvas, area);
        let (room, message) = (below(area, 2), self.message(false, canvas.context));
        let height = room.height.saturating_sub(message.height(room.width, Fit::Wide));
        let used =
            draw_in_lines(canvas, Rect { height, ..room }, self.buttons(coverage, canvas.context));
        message.draw(canvas, below(room, used.into()), Fit::Wide);
    }

    /// The buttons give way to a message that needs their room.
    pub(super) fn draw_side_panel(&self, canvas: &mut Canvas, area: Rect, coverage: Coverage) {
        let scoreboard = self.half.scoreboard(self.host);
        let mut room = beside(scoreboard.draw(canvas, area), 1);
        if let Some(caveat) = scoreboard.caveat() {
            room = canvas.paragraph(room, &caveat, canvas.theme.quiet);
        }
        let message = self.message(!coverage.is_whole(), canvas.context);
        let needed = message.height(room.width, Fit::Tall);
        let buttons = self.buttons(coverage, canvas.context);
        if buttons.len() as u16 + needed <= room.height {
            for button in buttons {
                button.draw(canvas, room);
                room = below(room, 1);
            }
        }
        room = message.draw(canvas, below(room, (room.height > needed).into()), Fit::Tall);
        for (place, button) in self.after_a_win(canvas.context).into_iter().enumerate() {
            room = below(room, (place == 0 && room.height > 2).into());
            button.draw(canvas, room);
            room = below(room, 1);
        }
    }

    /// The buttons stand under the scoreboard, unless a long message needs their lines.
    pub(super) fn draw_bottom_panel(&self, canvas: &mut Canvas, area: Rect, coverage: Coverage) {
        let scoreboard = self.half.scoreboard(self.host);
        scoreboard.draw_wide(canvas, area);
        let mut room = beside(below(area, scoreboard::WIDE_HEIGHT.into()), 1);
        let (message, caveat) =
            (self.message(!coverage.is_whole(), canvas.context), scoreboard.caveat());
        let mut buttons = self.buttons(coverage, canvas.context);
        buttons.extend(self.after_a_win(canvas.context));
        let spare = room.height.saturating_sub(message.height(room.width, Fit::Wide));
        let used = draw_in_lines(canvas, Rect { height: spare, ..room }, buttons);
        let has_gap = used > 0 && spare > used + 1 && caveat.is_none();
        room = below(room, (used + u16::from(has_gap)).into());
        let room = message.draw(canvas, room, Fit::Wide);
        if let Some(caveat) = caveat {
            canvas.paragraph(room, &caveat, canvas.theme.quiet);
        }
    }

    fn after_a_win(&self, context: &Context) -> Vec<Button> {
        let button = |action| {
            let label = self.half.label(action, self.host)?;
            Button::of(action, label.to_owned(), context.theme.strong, context)
        };
        let actions = [Action::Select, Action::Explain].into_iter();
        actions.filter(|_| self.host.shows_a_win()).filter_map(button).collect()
    }
}

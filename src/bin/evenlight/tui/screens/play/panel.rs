//! Drawing the panel: the scoreboard, the previews and the message.

use evenlight::board::Axis;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::message::Message;
use super::{Motion, Play};
use crate::tui::canvas::{Canvas, below, beside, wrap};
use crate::tui::input::{Action, Target};
use crate::tui::widgets::scoreboard::{self, Scoreboard};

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
struct Button {
    line: Line<'static>,
    action: Action,
}

impl Button {
    fn draw(self, canvas: &mut Canvas, area: Rect) -> u16 {
        let drawn = canvas.line(area, self.line);
        canvas.hot(drawn, Target::Action(self.action));
        drawn.width
    }
}

impl Play {
    pub(super) fn scoreboard(&self) -> Scoreboard<'_> {
        let moves = Some(self.shown_thrown().len());
        Scoreboard {
            position: self.shown(),
            best: self.coach.best(),
            moves,
            won: self.shows_a_win(),
        }
    }

    /// Returns the rows used. The previews give way to a message that needs their room.
    pub(super) fn draw_side_panel(&self, canvas: &mut Canvas, area: Rect, is_cut: bool) -> u16 {
        let scoreboard = self.scoreboard();
        let mut room = beside(scoreboard.draw(canvas, area), 1);
        if let Some(caveat) = scoreboard.caveat() {
            room = canvas.paragraph(room, &caveat, canvas.theme.quiet);
        }
        let message = self.message(is_cut, canvas.context);
        let needed = message.height(room.width, Fit::Tall);
        let previews = self.previews(canvas, "column 10:".len(), "overshoots");
        if previews.len() as u16 + needed <= room.height {
            for preview in previews {
                preview.draw(canvas, room);
                room = below(room, 1);
            }
        }
        room =
            message.draw(canvas, below(room, (room.height > needed && !is_cut).into()), Fit::Tall);
        for (place, button) in self.after_a_win(canvas).into_iter().enumerate() {
            room = below(room, (place == 0 && room.height > 2).into());
            button.draw(canvas, room);
            room = below(room, 1);
        }
        area.height - room.height
    }

    /// The previews stand in the bottom of the scoreboard's frame.
    pub(super) fn draw_bottom_panel(&self, canvas: &mut Canvas, area: Rect, is_cut: bool) {
        let scoreboard = self.scoreboard();
        scoreboard.draw_wide(canvas, area);
        let mut edge =
            Rect { width: area.width - 1, ..below(area, usize::from(scoreboard::WIDE_HEIGHT) - 1) };
        let mut buttons = self.previews(canvas, 0, "overshoots");
        if buttons.iter().map(|it| it.line.width() + 3).sum::<usize>() > edge.width.into() {
            buttons = self.previews(canvas, 0, "over");
        }
        for mut button in buttons.into_iter().chain(self.after_a_win(canvas)) {
            button.line.spans.insert(0, " ".into());
            button.line.spans.push(" ".into());
            edge = beside(edge, 1);
            canvas.clear(Rect {
                width: edge.width.min(button.line.width() as u16),
                height: 1,
                ..edge
            });
            edge = beside(edge, button.draw(canvas, edge));
        }
        let room = beside(below(area, scoreboard::WIDE_HEIGHT.into()), 1);
        let room = self.message(is_cut, canvas.context).draw(canvas, room, Fit::Wide);
        if let Some(caveat) = scoreboard.caveat() {
            canvas.paragraph(room, &caveat, canvas.theme.quiet);
        }
    }

    fn after_a_win(&self, canvas: &Canvas) -> Vec<Button> {
        let explain = self.has_explanation().then_some((Action::Explain, "why this works"));
        let offers = [Some((Action::Select, self.onward_label())), explain].into_iter().flatten();
        let button = |(action, label): (Action, &'static str)| {
            let key = Span::styled(canvas.context.keymap.label(action)?, canvas.theme.key);
            let line = Line::from(vec![key, " ".into(), Span::styled(label, canvas.theme.strong)]);
            Some(Button { line, action })
        };
        offers.filter(|_| self.shows_a_win()).filter_map(button).collect()
    }

    /// What each line through the cursor, or through what the mouse is over, would do to the score.
    fn previews(&self, canvas: &Canvas, name_width: usize, too_far: &str) -> Vec<Button> {
        let (context, theme, position) = (canvas.context, canvas.theme, self.shown());
        if self.is_won() || matches!(self.motion, Motion::Replay(_)) || !context.settings.preview {
            return Vec::new();
        }
        let (at, now, need) =
            (self.pointer.unwrap_or(self.cursor), position.score(), self.scoreboard().need());
        let preview = |(axis, action): (Axis, Action)| {
            let switch = at.cell.switch(axis);
            // The keys go by the cursor, so they are not offered for another line.
            let key =
                context.keymap.label(action).filter(|_| switch == self.cursor.cell.switch(axis));
            let mut spans = vec![
                Span::styled(key.unwrap_or_else(|| " ".to_owned()), theme.key),
                Span::raw(format!(" {:name_width$} ", switch.name() + ":")),
            ];
            if position.can_throw(switch) {
                let then = position.score_after(switch);
                spans.push(Span::styled(format!("{now} {} ", context.arrow()), theme.quiet));
                spans.push(Span::styled(
                    then.to_string(),
                    if then < now { theme.good } else { theme.text },
                ));
                if need.is_some_and(|need| need.is_overshot_by(position.board().sum(switch))) {
                    spans.push(Span::styled(format!(" {too_far}"), theme.bad));
                }
            } else {
                spans.push(Span::styled("× jammed", theme.bad));
            }
            // With the cursor on a switch, the other keys still work, on lines that do not stand out.
            if at.switch().is_some_and(|held| held != switch) {
                spans = spans.into_iter().map(|span| span.style(theme.quiet)).collect();
            }
            Button { line: Line::from(spans), action }
        };
        let axes = [
            (Axis::Row, Action::Row),
            (Axis::Column, Action::Column),
            (Axis::Plane, Action::Plane),
        ];
        axes.into_iter()
            .filter(|&(axis, _)| position.shape().count(axis) > 0)
            .map(preview)
            .collect()
    }
}

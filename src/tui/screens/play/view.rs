//! Drawing the play screen: the panel goes beside the board or below it, whichever leaves the
//! larger lights.

use evenlight::board::{Axis, Puzzle};
use evenlight::level::printable;
use ratatui::layout::{Rect, Size};
use ratatui::text::{Line, Span};

use super::message::Message;
use super::{Motion, Play};
use crate::catalogue::Source;
use crate::tui::animation::Animation;
use crate::tui::canvas::{Canvas, below, beside, centred, wrap};
use crate::tui::context::Context;
use crate::tui::input::{Action, Target};
use crate::tui::widgets::board::{BoardView, Effect};
use crate::tui::widgets::scoreboard::{self, Scoreboard};

const GAP: u16 = 2;
const SIDE_PANEL_HEIGHT: u16 = 18;
const WIDE_PANEL_WIDTH: u16 = 92;
/// Below this, the panel shrinks to its figures and a message.
const ROOMY: Size = Size::new(70, 17);
const SMALL_PANEL_HEIGHT: u16 = 5;

impl Play {
    pub(super) fn draw_view(&self, canvas: &mut Canvas, area: Rect) {
        let area = self.draw_description(canvas, area);
        let area = self.draw_code(canvas, area);
        let view = self.board_view(canvas.context);
        let above = |rows: u16| Rect { height: area.height.saturating_sub(rows), ..area };
        if area.width < ROOMY.width || area.height < ROOMY.height {
            view.draw(canvas, above(SMALL_PANEL_HEIGHT));
            let panel = below(area, above(SMALL_PANEL_HEIGHT).height.into());
            self.scoreboard()
                .draw_figures(canvas, Rect { width: panel.width.min(scoreboard::WIDTH), ..panel });
            return draw_message(canvas, below(panel, 2), self.message(canvas.context));
        }

        // A cube has a third line of preview.
        let wide = Size::new(
            WIDE_PANEL_WIDTH,
            scoreboard::HEIGHT + u16::from(self.shown().shape().is_cube()),
        );
        let left = Rect { width: area.width - scoreboard::WIDTH - GAP, ..area };
        let (at_left, on_top) = (view.layout(left), view.layout(above(wide.height)));
        if at_left.merit() >= on_top.merit() {
            let board_width = left.width.min(at_left.bounds.width + 8).max(left.width.min(44));
            let both = centred(area, Size::new(board_width + GAP + scoreboard::WIDTH, area.height));
            view.draw(canvas, Rect { width: board_width, ..both });
            let panel = centred(
                beside(both, board_width + GAP),
                Size::new(scoreboard::WIDTH, SIDE_PANEL_HEIGHT),
            );
            self.scoreboard().draw(canvas, panel);
            self.draw_advice(canvas, beside(below(panel, scoreboard::HEIGHT.into()), 1), 1);
        } else {
            let board_height = above(wide.height).height.min(on_top.bounds.height + 4);
            let both = centred(area, Size::new(area.width, board_height + wide.height));
            view.draw(canvas, Rect { height: board_height, ..both });
            let panel = centred(below(both, board_height.into()), wide);
            self.scoreboard().draw(canvas, Rect { width: scoreboard::WIDTH, ..panel });
            self.draw_advice(canvas, beside(panel, scoreboard::WIDTH + GAP), 0);
        }
    }

    fn draw_description(&self, canvas: &mut Canvas, area: Rect) -> Rect {
        let description = self.opened.level().description();
        let lines = wrap(description, area.width).len().min(if area.height >= 20 { 2 } else { 1 });
        let top = usize::from(area.height >= 24);
        canvas.paragraph(
            Rect { height: lines as u16, ..below(area, top) },
            description,
            canvas.theme.text,
        );
        below(area, top + lines.max(1))
    }

    fn draw_code(&self, canvas: &mut Canvas, area: Rect) -> Rect {
        let code = self
            .code_to_show()
            .filter(|code| code.len() + 5 <= area.width.into() && area.height > ROOMY.height);
        let Some(code) = code else { return area };
        let rest = Rect { height: area.height - 1, ..area };
        let drawn = canvas.line(
            below(area, rest.height.into()),
            Line::styled(format!("Code {code}"), canvas.theme.quiet).right_aligned(),
        );
        canvas.hot(drawn, Target::Action(Action::Share));
        rest
    }

    /// The position on screen, which lags behind the game during a replay.
    fn shown(&self) -> &Puzzle {
        match &self.motion {
            Motion::Replay(replay) => replay.shown(),
            _ => self.game.position(),
        }
    }

    /// Built-in levels need no code on screen: they have an id.
    fn code_to_show(&self) -> Option<String> {
        match self.opened.source() {
            Source::Code { code, .. } => Some(printable(code)),
            Source::Daily(_) => Some(self.opened.level().share_code()),
            Source::BuiltIn(_) | Source::File(_) => None,
        }
    }

    fn board_view(&self, context: &Context) -> BoardView<'_> {
        let mut view = BoardView::with_cursor(self.shown(), self.cursor);
        let progress = |animation: &Animation| animation.progress(context.now).unwrap_or(1.0);
        match &self.motion {
            Motion::Replay(replay) => {
                let switch = replay.beat().and_then(|beat| beat.switch);
                (view.cursor, view.lines) = (None, switch.into_iter().collect());
                view.effect = switch.map_or(Effect::None, |switch| Effect::Flip {
                    switch,
                    progress: replay.flip_progress(context.now),
                });
            }
            motion if self.award.is_some() => {
                let progress = if let Motion::Celebration(animation) = motion {
                    progress(animation)
                } else {
                    1.0
                };
                (view.effect, view.lines) = (Effect::Win { progress }, Vec::new());
            }
            Motion::Flip(switch, animation) => {
                view.effect = Effect::Flip { switch: *switch, progress: progress(animation) }
            }
            Motion::Still | Motion::Celebration(_) => {}
        }
        view
    }

    fn scoreboard(&self) -> Scoreboard<'_> {
        let moves = match &self.motion {
            Motion::Replay(replay) => replay.moves(),
            _ => self.game.moves(),
        };
        Scoreboard {
            position: self.shown(),
            best: self.coach.best(),
            moves: Some(moves),
            won: self.shows_a_win(),
        }
    }

    /// The previews give way to a message that needs their room.
    fn draw_advice(&self, canvas: &mut Canvas, mut area: Rect, gap: usize) {
        let (context, theme) = (canvas.context, canvas.theme);
        if let Some(caveat) = self.scoreboard().caveat() {
            area = canvas.paragraph(area, &caveat, theme.quiet);
        }
        let message = self.message(context);
        let needed =
            usize::from(message.headline.is_some()) + wrap(&message.body, area.width).len();
        let axes = [Axis::Row, Axis::Column, Axis::Plane]
            .into_iter()
            .filter(|&axis| self.shown().shape().count(axis) > 0);
        let is_playing = self.award.is_none() && !matches!(self.motion, Motion::Replay(_));
        if is_playing
            && context.settings.preview
            && axes.clone().count() + needed <= area.height.into()
        {
            for axis in axes {
                self.draw_preview(canvas, area, axis);
                area = below(area, 1);
            }
        }
        let area = below(
            area,
            gap.max(usize::from(usize::from(area.height) > needed))
                .min(usize::from(area.height).saturating_sub(needed)),
        );
        draw_message(canvas, area, message);
        if self.shows_a_win() {
            let key =
                Span::styled(context.keymap.label(Action::Next).unwrap_or_default(), theme.key);
            let row = below(area, needed + usize::from(usize::from(area.height) > needed + 1));
            let button = canvas.line(
                row,
                Line::from(vec![
                    key,
                    Span::styled(format!("  {}", self.next_label()), theme.strong),
                ]),
            );
            canvas.hot(button, Target::Action(Action::Next));
        }
    }

    fn draw_preview(&self, canvas: &mut Canvas, area: Rect, axis: Axis) {
        let (context, theme, position) = (canvas.context, canvas.theme, self.shown());
        let switch = self.cursor.cell.switch(axis);
        let action = match axis {
            Axis::Row => Action::Row,
            Axis::Column => Action::Column,
            Axis::Plane => Action::Plane,
        };
        let (now, then) = (position.score(), position.score_after(switch));
        let mut spans = vec![
            Span::styled(context.keymap.label(action).unwrap_or_default(), theme.key),
            Span::raw(format!("  {:12}", switch.name())),
        ];
        if position.can_throw(switch) {
            spans.push(Span::styled(format!("{now} {} ", context.arrow()), theme.quiet));
            spans.push(Span::styled(
                then.to_string(),
                if then < now { theme.good } else { theme.text },
            ));
        } else {
            spans.push(Span::styled("× jammed", theme.bad));
        }
        // With the cursor on a switch, the other keys still work, on lines that do not stand out.
        if self.cursor.switch().is_some_and(|held| held != switch) {
            spans = spans.into_iter().map(|span| span.style(theme.quiet)).collect();
        }
        let drawn = canvas.line(area, Line::from(spans));
        canvas.hot(drawn, Target::Action(action));
    }
}

fn draw_message(canvas: &mut Canvas, mut area: Rect, message: Message) {
    if let Some(headline) = message.headline {
        canvas.line(area, headline);
        area = below(area, 1);
    }
    canvas.paragraph(area, &message.body, canvas.theme.text);
}

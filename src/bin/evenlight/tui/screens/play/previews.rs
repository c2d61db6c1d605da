//! What a throw would leave, before it is made.

use evenlight::board::{Axis, Switch};
use ratatui::text::{Line, Span};

use super::Play;
use super::panel::Button;
use crate::mode::Mode;
use crate::tui::context::Context;
use crate::tui::input::Action;

const THROWS: [(Axis, Action); 3] =
    [(Axis::Row, Action::Row), (Axis::Column, Action::Column), (Axis::Plane, Action::Plane)];

impl Play {
    /// A button for each line through the cursor, or through what the mouse is over.
    pub(super) fn previews(&self, context: &Context) -> Vec<Button> {
        match self.mode() {
            _ if self.is_won() || self.motion.replay().is_some() => Vec::new(),
            Mode::Rooms => {
                self.tying.iter().flat_map(|it| self.room_buttons(it, context)).collect()
            }
            Mode::Balance | Mode::Blackout if self.showing().previews => {
                self.throw_buttons(context)
            }
            Mode::Balance | Mode::Blackout => Vec::new(),
        }
    }

    fn throw_buttons(&self, context: &Context) -> Vec<Button> {
        let (theme, position, cursor) = (&context.theme, self.shown(), self.pointing.cursor());
        // Three needs of two values each would not share a line with the switches' full names.
        let is_crowded =
            position.shape().is_cube() && self.coach.best().is_some_and(|it| it.score() > 0);
        let name = |switch: Switch| if is_crowded { switch.to_string() } else { switch.name() };
        let button = |(axis, action): (Axis, Action)| {
            let switch = self.pointing.focus().cell.switch(axis);
            // The keys go by the cursor, so they are not offered for another line.
            let key = context.keymap.label(action).filter(|_| switch == cursor.cell.switch(axis));
            let style = if switch == self.pointing.aimed_at() { theme.accent } else { theme.text };
            let line = Line::from(vec![
                Span::styled(key.unwrap_or_else(|| " ".to_owned()), theme.key),
                Span::styled(format!(" {}: ", name(switch)), style),
                Span::styled(self.left_by(switch, context), theme.quiet),
            ]);
            Button { line, action: Some(action) }
        };
        THROWS
            .into_iter()
            .filter(|&(axis, _)| position.shape().count(axis) > 0)
            .map(button)
            .collect()
    }

    /// The need that a throw would leave, or the score where no need is shown. It passes no verdict,
    /// since the best route often begins by making things look worse.
    fn left_by(&self, switch: Switch, context: &Context) -> String {
        let (position, arrow) = (self.shown(), context.arrow());
        match self.scoreboard().need_after(position.board().sum(switch)) {
            _ if !position.can_throw(switch) => "× jammed".to_owned(),
            Some(left) => format!("Need {arrow} {left}"),
            None => format!("{} {arrow} {}", position.score(), position.score_after(switch)),
        }
    }
}

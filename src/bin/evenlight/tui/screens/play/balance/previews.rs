//! What a throw would leave, before it is made.

use evenlight::board::{Axis, Switch};
use ratatui::text::{Line, Span};

use super::Balance;
use super::keys::Deed;
use crate::tui::context::Context;
use crate::tui::input::Action;
use crate::tui::screens::play::host::Host;
use crate::tui::screens::play::offer::Order;
use crate::tui::screens::play::panel::Button;

const THROWS: [(Axis, Action); 3] =
    [(Axis::Row, Action::Row), (Axis::Column, Action::Column), (Axis::Plane, Action::Plane)];

impl Balance {
    /// A button for each line through the cursor, or through what the mouse is over.
    pub(super) fn previews(&self, host: &Host, context: &Context) -> Vec<Button> {
        let (theme, shape, pointing) = (&context.theme, host.shown().shape(), host.pointing());
        // Three needs of two values each would not share a line with the switches' full names.
        let is_crowded = shape.is_cube() && host.best().is_some_and(|it| it.score() > 0);
        let name = |switch: Switch| if is_crowded { switch.to_string() } else { switch.name() };
        let button = |(axis, action): (Axis, Action)| {
            let switch = pointing.focus().cell.switch(axis);
            // A line under the mouse is previewed without a key, unless the key would throw it.
            let deed = self.offer(action, host).deed;
            let action =
                matches!(deed, Deed::Order(Order::Throw(it)) if it == switch).then_some(action);
            let key = action.and_then(|action| context.keymap.label(action));
            let style = if switch == pointing.aimed_at() { theme.accent } else { theme.text };
            let line = Line::from(vec![
                Span::styled(key.unwrap_or_else(|| " ".to_owned()), theme.key),
                Span::styled(format!(" {}: ", name(switch)), style),
                Span::styled(self.left_by(switch, host, context), theme.quiet),
            ]);
            Button { line, action }
        };
        THROWS.into_iter().filter(|&(axis, _)| shape.count(axis) > 0).map(button).collect()
    }

    /// The need that a throw would leave, or the score where no need is shown. It passes no verdict,
    /// since the best route often begins by making things look worse.
    fn left_by(&self, switch: Switch, host: &Host, context: &Context) -> String {
        let (position, arrow) = (host.shown(), context.arrow());
        match host.scoreboard(self.figures.showing(host)).need_after(position.board().sum(switch)) {
            _ if !position.can_throw(switch) => "× jammed".to_owned(),
            Some(left) => format!("Need {arrow} {left}"),
            None => format!("{} {arrow} {}", position.score(), position.score_after(switch)),
        }
    }
}

//! The panel's buttons: the lines through the cursor, with any sums that the board has no room for
//! and what a throw would leave, and then the keys for zooming and for the paper's hint.

use evenlight::board::{Axis, Switch};
use evenlight::game::Help;
use ratatui::text::{Line, Span};

use super::Balance;
use super::keys::Deed;
use crate::tui::context::Context;
use crate::tui::input::Action;
use crate::tui::screens::play::host::Host;
use crate::tui::screens::play::offer::Order;
use crate::tui::screens::play::panel::Button;
use crate::tui::widgets::board::{Coverage, signed};

const THROWS: [(Axis, Action); 3] =
    [(Axis::Row, Action::Row), (Axis::Column, Action::Column), (Axis::Plane, Action::Plane)];

impl Balance {
    pub(super) fn panel_buttons(
        &self,
        host: &Host,
        coverage: Coverage,
        context: &Context,
    ) -> Vec<Button> {
        let (showing, is_large) = (self.figures.showing(host), coverage != Coverage::All);
        let has_sums = showing.sums && is_large && !self.is_zoomed;
        let mut buttons = Vec::new();
        if has_sums || showing.previews {
            buttons = self.line_buttons(host, has_sums, context);
        }
        let button =
            |action, words: &str| Button::of(action, words.to_owned(), context.theme.text, context);
        if is_large {
            buttons
                .extend(button(Action::Zoom, if self.is_zoomed { "zoom out" } else { "zoom in" }));
        }
        // A clue may need every line of the panel, and it offers its own way on.
        if let Some(label) =
            self.offer(Action::PaperHint, host).label.filter(|_| host.clue().is_none())
        {
            // The key gives its hint at once, so this is the warning.
            let is_free = host.game().history().help_in_this_try() != Help::None;
            let cost = if is_free { "" } else { ": max 1 star" };
            buttons.extend(button(Action::PaperHint, &format!("{label}{cost}")));
        }
        buttons
    }

    /// A button for each line through the cursor, or through what the mouse is over.
    fn line_buttons(&self, host: &Host, has_sums: bool, context: &Context) -> Vec<Button> {
        let (theme, shape, pointing) = (&context.theme, host.shown().shape(), host.pointing());
        let has_previews = self.figures.showing(host).previews;
        // A sum and a need would not share a line with a switch's full name, and nor would three
        // needs of two values each.
        let has_long_needs = shape.is_cube() && host.best().is_some_and(|it| it.score() > 0);
        let is_crowded = has_previews && (has_sums || has_long_needs);
        let name = |switch: Switch| if is_crowded { switch.to_string() } else { switch.name() };
        let button = |(axis, action): (Axis, Action)| {
            let switch = pointing.focus().cell.switch(axis);
            // A line under the mouse is previewed without a key, unless the key would throw it.
            let deed = self.offer(action, host).deed;
            let action =
                matches!(deed, Deed::Order(Order::Throw(it)) if it == switch).then_some(action);
            let key = action.and_then(|action| context.keymap.label(action));
            let style = if switch == pointing.aimed_at() { theme.accent } else { theme.text };
            let mut spans = vec![
                Span::styled(key.unwrap_or_else(|| " ".to_owned()), theme.key),
                Span::styled(format!(" {}:", name(switch)), style),
            ];
            if has_sums {
                let sum = signed(host.shown().board().sum(switch));
                spans.push(Span::styled(format!(" {sum}"), theme.strong));
            }
            if has_previews {
                let left = self.left_by(switch, host, context);
                spans.push(Span::styled(format!(" {left}"), theme.quiet));
            } else if !host.shown().can_throw(switch) {
                spans.push(Span::styled(" × jammed", theme.quiet));
            }
            Button { line: Line::from(spans), action }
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

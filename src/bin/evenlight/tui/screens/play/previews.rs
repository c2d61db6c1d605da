//! What a throw would leave, before it is made.

use evenlight::board::{Axis, Switch};
use ratatui::text::{Line, Span};

use super::Play;
use super::panel::{BUTTON_GAP, Button, Fit};
use crate::mode::Mode;
use crate::tui::context::Context;
use crate::tui::input::Action;

const THROWS: [(Axis, Action); 3] =
    [(Axis::Row, Action::Row), (Axis::Column, Action::Column), (Axis::Plane, Action::Plane)];

#[derive(Clone, Copy)]
struct Wording {
    name: fn(Switch) -> String,
    /// What comes before the need that a throw would leave.
    usual: &'static str,
    past_the_need: &'static str,
}

/// The fullest first.
const WORDINGS: [Wording; 4] = [
    Wording { name: Switch::name, usual: "Need ", past_the_need: "overshoots " },
    Wording { name: Switch::name, usual: "Need ", past_the_need: "over " },
    Wording { name: Switch::name, usual: "", past_the_need: "" },
    Wording { name: |switch| switch.to_string(), usual: "", past_the_need: "" },
];

impl Play {
    /// A button for each line through the cursor, or through what the mouse is over.
    pub(super) fn previews(&self, context: &Context, width: u16, fit: Fit) -> Vec<Button> {
        match self.mode() {
            _ if self.is_won() || self.motion.replay().is_some() => Vec::new(),
            Mode::Rooms => {
                self.tying.iter().flat_map(|it| self.room_buttons(it, context)).collect()
            }
            Mode::Balance | Mode::Blackout if self.showing().previews => {
                self.throw_buttons(context, width, fit)
            }
            Mode::Balance | Mode::Blackout => Vec::new(),
        }
    }

    fn throw_buttons(&self, context: &Context, width: u16, fit: Fit) -> Vec<Button> {
        let (shape, cell) = (self.shown().shape(), self.pointing.focus().cell);
        let worded = |wording: Wording| -> Vec<Button> {
            let label = |switch| (wording.name)(switch) + ":";
            let aligned = label(Switch::new(Axis::Column, shape.columns() - 1)).len();
            let name_width = if fit == Fit::Tall { aligned } else { 0 };
            let button = |(axis, action): (Axis, Action)| {
                let switch = cell.switch(axis);
                // The keys go by the cursor, so they are not offered for another line.
                let key = context
                    .keymap
                    .label(action)
                    .filter(|_| switch == self.pointing.cursor().cell.switch(axis));
                let name = if switch == self.pointing.aimed_at() {
                    context.theme.accent
                } else {
                    context.theme.text
                };
                let mut line = Line::from(vec![
                    Span::styled(key.unwrap_or_else(|| " ".to_owned()), context.theme.key),
                    Span::styled(format!(" {:name_width$} ", label(switch)), name),
                ]);
                line.extend(self.left_by(switch, wording, context));
                Button { line, action: Some(action) }
            };
            THROWS.into_iter().filter(|&(axis, _)| shape.count(axis) > 0).map(button).collect()
        };
        let fits = |buttons: &Vec<Button>| {
            let mut widths = buttons.iter().map(|button| button.line.width() as u16);
            match fit {
                Fit::Tall => widths.all(|it| it <= width),
                Fit::Wide => widths.map(|it| it + BUTTON_GAP).sum::<u16>() <= width + BUTTON_GAP,
            }
        };
        let [fuller @ .., barest] = WORDINGS;
        fuller.into_iter().map(worded).find(fits).unwrap_or_else(|| worded(barest))
    }

    /// The need that a throw would leave, or the score where no need is shown.
    fn left_by(&self, switch: Switch, wording: Wording, context: &Context) -> Vec<Span<'static>> {
        let (theme, position, scoreboard) = (&context.theme, self.shown(), self.scoreboard());
        if !position.can_throw(switch) {
            return vec![Span::styled("× jammed", theme.bad)];
        }
        let (now, then) = (position.score(), position.score_after(switch));
        let (arrow, worth) = (context.arrow(), position.board().sum(switch));
        let style = if then < now { theme.good } else { theme.text };
        let (lead, left, style) = match scoreboard.need().zip(scoreboard.need_after(worth)) {
            Some((need, left)) if need.is_overshot_by(worth) => {
                (wording.past_the_need.to_owned(), left.to_string(), theme.bad)
            }
            Some((_, left)) => (wording.usual.to_owned(), left.to_string(), style),
            None => (format!("{now} "), then.to_string(), style),
        };
        vec![Span::styled(format!("{lead}{arrow} "), theme.quiet), Span::styled(left, style)]
    }
}

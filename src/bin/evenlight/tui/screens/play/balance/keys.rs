//! What each key is offered for, and what it does.

use evenlight::board::Axis;
use evenlight::deduction::NoDeduction;
use evenlight::game::Request;
use evenlight::solver::{NotApplicable, Solution};

use super::{Balance, words};
use crate::catalogue::Source;
use crate::tui::input::Action;
use crate::tui::screens::play::host::Host;
use crate::tui::screens::play::offer::{Offer, Order};
use crate::tui::widgets::board::Subtotals;

pub(super) const BAR: &[Action] = &[
    Action::Left,
    Action::Mark,
    Action::Row,
    Action::Column,
    Action::Plane,
    Action::Hint,
    Action::Undo,
    Action::Restart,
    Action::Solve,
    Action::AllSums,
    Action::NextLayer,
    Action::Walkthrough,
    Action::PaperHint,
    Action::Next,
    Action::Share,
];

#[allow(clippy::large_enum_variant, reason = "a deed is never stored")]
pub(super) enum Deed {
    Order(Order),
    SayHowToThrow,
    ToggleSubtotals,
    Zoom,
}

impl From<Order> for Deed {
    fn from(order: Order) -> Self {
        Self::Order(order)
    }
}

impl Balance {
    pub(super) fn offer(&self, action: Action, host: &Host) -> Offer<Deed> {
        let (cursor, is_cube) = (host.pointing().cursor(), host.shown().shape().is_cube());
        let throw = |label, axis| Offer::new(label, Order::Throw(cursor.cell.switch(axis)));
        let refuse = |why| Offer::unlisted(Order::say(why));
        match action {
            Action::Row => throw("row", Axis::Row),
            Action::Column => throw("column", Axis::Column),
            Action::Plane if is_cube => throw("plane", Axis::Plane),
            Action::Select if !host.is_won() => match cursor.switch() {
                Some(switch) => Offer::unlisted(Order::Throw(switch)),
                None => Offer::unlisted(Deed::SayHowToThrow),
            },
            // A stray key must not replace the win's message.
            Action::Mark | Action::Tie if host.is_won() => Offer::unlisted(Order::Nothing),
            Action::Mark => match host.pointing().focus().switch().or(cursor.switch()) {
                Some(switch) => Offer::new("mark", Order::Pencil(switch))
                    .listed_if(!is_cube && cursor.switch().is_some()),
                None => {
                    refuse("Move onto a switch in the margin, or point at one, to pencil it out.")
                }
            },
            Action::Tie => refuse("Only Rooms has ties."),
            Action::OddLines => refuse("Only Rooms has odd lines to mark."),
            Action::AllSums if !is_cube => refuse("Only a cube has subtotals."),
            Action::AllSums if self.subtotals == Subtotals::All => {
                Offer::new("fewer sums", Deed::ToggleSubtotals)
            }
            Action::AllSums => Offer::new("all sums", Deed::ToggleSubtotals),
            // Only the panel offers it, since that depends on the size of the window.
            Action::Zoom => Offer::unlisted(Deed::Zoom),
            Action::PaperHint => {
                let label = if is_cube { "paper's hint" } else { "Beck–Spencer hint" };
                let applies = NotApplicable::check(host.game().start()).is_ok();
                Offer::new(label, Order::Ask(Request::PaperHint))
                    .listed_if(applies && !self.figures.is_lesson())
            }
            Action::Walkthrough => match NotApplicable::check(host.game().start()) {
                Ok(()) => {
                    Offer::new("walk", Order::WalkThrough).listed_if(invites_walkthrough(host))
                }
                Err(why) => Offer::unlisted(words::no_routine("walkthrough", why)),
            },
            Action::Explain => host.offer(action).passed_on().listed_if(has_explanation(host)),
            Action::NextLayer => {
                Offer::new("layer", self.movement(action, host)).listed_if(is_cube)
            }
            // On a switch, the key that marks it takes the arrows' place on the bar.
            Action::Left => Offer::new("move", self.movement(action, host))
                .listed_if(!is_cube && cursor.switch().is_none()),
            _ if action.moves_the_cursor() => Offer::unlisted(self.movement(action, host)),
            _ => host.offer(action).passed_on(),
        }
    }

    /// In the lesson that shows only planes, the cursor stays among the planes' switches.
    fn movement(&self, action: Action, host: &Host) -> Order {
        let (mut cursor, shows_all_axes) =
            (host.pointing().cursor(), self.figures.showing(host).rows_and_columns);
        if !shows_all_axes {
            cursor.move_to(cursor.cell.switch(Axis::Plane));
        }
        if shows_all_axes || !matches!(action, Action::Up | Action::Down) {
            cursor.follow(action, host.shown().shape());
        }
        Order::GoTo(cursor)
    }
}

/// The walkthrough opens on any board that suits it, but only the paper's pack invites it.
pub(super) fn invites_walkthrough(host: &Host) -> bool {
    matches!(host.visit().opened().source(), Source::BuiltIn(id) if id.starts_with("paper/"))
        && NotApplicable::check(host.game().start()).is_ok()
}

fn has_explanation(host: &Host) -> bool {
    host.best().is_some_and(Solution::is_shortest)
        && NoDeduction::check(host.game().start()).is_ok()
}

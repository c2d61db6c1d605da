//! What each key is offered for, and what it does.

use evenlight::board::{Axis, Seam, Switch};
use evenlight::game::Request;

use super::{Rooms, tying, words};
use crate::tui::context::Context;
use crate::tui::cursor::Cursor;
use crate::tui::input::Action;
use crate::tui::screens::play::host::Host;
use crate::tui::screens::play::message::Remark;
use crate::tui::screens::play::offer::{Offer, Order};

pub(super) const BAR: &[Action] = &[
    Action::Row,
    Action::Column,
    Action::Tie,
    Action::Hint,
    Action::Undo,
    Action::Restart,
    Action::Solve,
    Action::Left,
    Action::Mark,
    Action::OddLines,
    Action::AllSums,
    Action::Next,
    Action::Share,
];

pub(super) enum Deed {
    Order(Order),
    Throw(Switch),
    /// Begins a tie at the cursor.
    Hold,
    /// Makes a tie, and leaves the cursor at that place.
    Tie(Seam, Cursor),
    DropHeld,
    RepeatHint,
    Untie(Switch),
    ToggleLights,
    ToggleOddLines,
    /// Says why the key does nothing, without hiding why a room is red.
    Refuse(String),
    SayHowToThrow,
    SayThatThisIsNotThePaper,
}

impl From<Order> for Deed {
    fn from(order: Order) -> Self {
        Self::Order(order)
    }
}

impl Rooms {
    pub(super) fn offer(&self, action: Action, host: &Host) -> Offer<Deed> {
        let (cursor, offers_ties) = (host.pointing().cursor(), self.offers_ties(host));
        match action {
            Action::Row => Offer::new("row", Deed::Throw(cursor.cell.switch(Axis::Row))),
            Action::Column => Offer::new("column", Deed::Throw(cursor.cell.switch(Axis::Column))),
            Action::Select if !host.is_won() => Offer::unlisted(self.select(cursor)),
            // A stray key must not replace the win's message.
            Action::Mark | Action::Tie | Action::Zoom if host.is_won() => {
                Offer::unlisted(Order::Nothing)
            }
            Action::Tie => {
                let deed = self.held.map_or(Deed::Hold, |held| self.tie_between(held, cursor));
                Offer::new("tie", deed).listed_if(offers_ties)
            }
            _ if Action::TIES.contains(&action) => {
                Offer::unlisted(self.tie_towards(action.without_tying(), host))
            }
            Action::Back if self.held.is_some() => Offer::unlisted(Deed::DropHeld),
            Action::Mark => match tying::line_to_untie(host.pointing().focus(), host) {
                Some(line) => Offer::new("untie", Deed::Untie(line)),
                None => Offer::unlisted(tying::without_a_tie(host)),
            },
            Action::OddLines => {
                Offer::new("odd lines", Deed::ToggleOddLines).listed_if(self.offers_odd_lines())
            }
            Action::AllSums => {
                let label = if self.shows_every_light { "tiles" } else { "lights" };
                Offer::new(label, Deed::ToggleLights).listed_if(offers_ties)
            }
            Action::Hint if self.hint.is_some() => Offer::new("hint", Deed::RepeatHint),
            Action::Hint if !offers_ties => host.clue_offer(Request::ClueWithoutTies).passed_on(),
            Action::Solve if !offers_ties => Offer::new("solve", Order::Ask(Request::PlayShortest)),
            Action::Zoom => Offer::unlisted(Order::say("Rooms has no sums to zoom in on.")),
            Action::PaperHint | Action::Walkthrough => {
                Offer::unlisted(Deed::SayThatThisIsNotThePaper)
            }
            Action::Explain => {
                host.offer(action).passed_on().listed_if(offers_ties && host.has_clues())
            }
            _ => host.offer(action).passed_on(),
        }
    }

    /// The select key keeps a half-made tie, once any throw that a hint asks for first is made.
    fn select(&self, cursor: Cursor) -> Deed {
        match (cursor.switch(), self.held) {
            (Some(switch), _) if self.hint_throws(switch) => Deed::Throw(switch),
            (_, Some(held)) => self.tie_between(held, cursor),
            (Some(switch), None) => Deed::Throw(switch),
            (None, None) => Deed::SayHowToThrow,
        }
    }

    pub(super) fn carry_out(&mut self, deed: Deed, host: &Host, context: &Context) -> Vec<Order> {
        let reply =
            |words| vec![Order::Say(Remark::Reply(self.below_the_red(words, host, context)))];
        match deed {
            Deed::Order(order) => return vec![order],
            Deed::Throw(switch) if self.can_throw(switch, host) => return self.throw(switch, host),
            Deed::Throw(switch) => return reply(words::why_not_thrown(switch, host)),
            Deed::Tie(seam, cursor) => return self.tie(seam, cursor, host),
            Deed::Untie(line) => return tying::untie(line),
            Deed::Refuse(why) => return reply(why),
            Deed::SayHowToThrow => return reply(words::how_to_throw(context)),
            Deed::SayThatThisIsNotThePaper => return reply(words::not_the_paper(context)),
            Deed::Hold => {
                self.held = Some(host.pointing().cursor());
                // Going to where the cursor already is clears an old refusal from the panel.
                return vec![Order::ClickOn(host.pointing().cursor())];
            }
            Deed::RepeatHint => {
                return self.hint.take().map(|hint| self.point_out(hint, host)).unwrap_or_default();
            }
            Deed::DropHeld => self.held = None,
            Deed::ToggleLights => self.shows_every_light ^= true,
            Deed::ToggleOddLines => self.marks_odd_lines ^= true,
        }
        Vec::new()
    }

    pub(super) fn can_throw(&self, switch: Switch, host: &Host) -> bool {
        self.groups().lines(switch).iter().all(|line| host.game().start().can_throw(line))
    }
}

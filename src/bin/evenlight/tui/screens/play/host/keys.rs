//! The keys that mean the same in every game.

use evenlight::board::{Axis, Switch};
use evenlight::game::Request;

use super::Host;
use crate::tui::input::Action;
use crate::tui::screens::play::offer::{Offer, Order};

impl Host {
    /// What a key is offered for and what it does, where the half has no meaning of its own for it.
    pub(in super::super) fn offer(&self, action: Action) -> Offer<Order> {
        match action {
            Action::Select if self.is_won() => Offer::new(self.visit.onward_label(), Order::GoOn),
            Action::Undo => Offer::new("undo", Order::Undo),
            Action::Redo => Offer::new("redo", Order::Redo),
            Action::Restart => Offer::new("restart", Order::Restart),
            Action::Hint => self.clue_offer(Request::Clue),
            Action::Solve => Offer::new("solve", Order::Ask(Request::PlayRoutine)),
            Action::Shortest => Offer::unlisted(Order::Ask(Request::PlayShortest)),
            Action::Explain if self.is_won() => Offer::new("why this works", Order::Explain),
            Action::Explain => Offer::unlisted(Order::SayHowToGetAnExplanation),
            Action::NextFree => Offer::unlisted(match self.next_free_switch() {
                Some(switch) => Order::GoTo(self.pointing.cursor().on_switch(switch)),
                None => Order::say("Every switch is jammed."),
            }),
            Action::GoTo => Offer::unlisted(Order::AskWhereTo),
            Action::Share => Offer::new("share", Order::Share),
            Action::Next => Offer::new("next", Order::GoOn),
            Action::Back => Offer::unlisted(Order::Leave),
            Action::Plane if self.game.start().shape().count(Axis::Plane) == 0 => {
                Offer::unlisted(Order::say("Only a cube has planes."))
            }
            _ => {
                let mut cursor = self.pointing.cursor();
                if cursor.follow(action, self.game.start().shape()) {
                    Offer::new("move", Order::GoTo(cursor))
                } else {
                    Offer::unlisted(Order::Nothing)
                }
            }
        }
    }

    pub(in super::super) fn clue_offer(&self, request: Request) -> Offer<Order> {
        let label = if self.next_press_is_a_clue() { "clue" } else { "hint" };
        Offer::new(label, Order::AskForClue(request))
    }

    fn next_free_switch(&self) -> Option<Switch> {
        let (puzzle, cursor) = (self.game.start(), self.pointing.cursor());
        let free = || puzzle.shape().switches().filter(|&switch| puzzle.can_throw(switch));
        free().find(|&switch| Some(switch) > cursor.switch()).or_else(|| free().next())
    }
}

//! Throws and ties. A hint asks for several, and stays for as long as the player follows it.

use evenlight::board::{Seam, Switch, SwitchSet};
use evenlight::deduction::RoomStep;

use super::Rooms;
use crate::tui::context::Context;
use crate::tui::cursor::Cursor;
use crate::tui::screens::play::host::Host;
use crate::tui::screens::play::message::Message;
use crate::tui::screens::play::offer::Order;

impl Rooms {
    /// Whether the next thing that the hint asks for is to throw this switch's group.
    pub(super) fn hint_throws(&self, switch: Switch) -> bool {
        let next = self.hint.as_ref().and_then(|hint| hint.tyings.first());
        next.is_some_and(|next| next.throws.contains(switch))
    }

    /// Whether the next thing that the hint asks for is to tie the two groups of this seam.
    fn hint_ties(&self, seam: Seam) -> bool {
        let groups_of = |seam: Seam| -> SwitchSet {
            seam.lines().into_iter().map(|line| self.groups().first(line)).collect()
        };
        let next = self.hint.as_ref().and_then(|hint| hint.tyings.first());
        next.is_some_and(|next| next.throws.is_empty() && groups_of(next.seam) == groups_of(seam))
    }

    pub(super) fn throw(&mut self, switch: Switch, host: &Host) -> Vec<Order> {
        let (is_followed, mut orders) = (self.hint_throws(switch), vec![Order::Throw(switch)]);
        self.note_own_turn(host);
        if let Some(mut hint) = self.hint.take() {
            self.held = None;
            if is_followed {
                hint.tyings[0].throws = SwitchSet::default();
                orders.extend(self.point_out(hint, host));
            }
        }
        orders
    }

    pub(super) fn tie(&mut self, seam: Seam, cursor: Cursor, host: &Host) -> Vec<Order> {
        let (is_followed, mut orders) = (self.hint_ties(seam), vec![Order::Tie(seam)]);
        self.note_own_turn(host);
        self.held = None;
        if cursor != host.pointing().cursor() {
            orders.push(Order::GoTo(cursor));
        }
        if let Some(mut hint) = self.hint.take().filter(|_| is_followed) {
            hint.tyings.remove(0);
            orders.extend(self.point_out(hint, host));
        }
        orders
    }

    /// Holds one line of the hint's next tie, and puts the cursor on the other, which is the one to
    /// throw. A hint with no tie left is over.
    pub(super) fn point_out(&mut self, hint: RoomStep, host: &Host) -> Vec<Order> {
        let Some(next) = hint.tyings.first() else { return Vec::new() };
        let mut lines = next.seam.lines();
        lines.sort_by_key(|&line| next.throws.contains(line));
        let [held, cursor] = lines.map(|line| host.pointing().cursor().on_switch(line));
        (self.held, self.hint) = (Some(held), Some(hint));
        vec![Order::GoTo(cursor)]
    }

    pub(super) fn hint_message(&self, context: &Context) -> Option<Message> {
        let instructions = self.hint.as_ref()?.instructions();
        Some(Message::new("Hint:", context.theme.gold, instructions).running_on())
    }
}

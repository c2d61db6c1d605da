//! What the board of rooms marks.

use evenlight::deduction::{Rule, Step};

use super::{Rooms, room_at_cursor};
use crate::tui::screens::play::host::{Host, Replay};
use crate::tui::widgets::board::RoomsView;

impl Rooms {
    pub(super) fn rooms_view(&self, host: &Host) -> RoomsView<'_> {
        let mut view = RoomsView {
            tiled: Some(&self.tiled),
            shows_every_light: self.shows_every_light,
            held: self.dragged_from().or(self.held),
            odd_room: self.odd_room(host),
            ticks_half_lit: !self.offers_ties(host),
            ..RoomsView::default()
        };
        if let Some(clue) = host.clue() {
            view.show_step(&clue.step, host.game().start());
        } else if let Some(step) = host.replay().and_then(Replay::room_step).or(self.hint.as_ref())
        {
            view.show_rooms_of(&step.argument);
        }
        view
    }

    /// The room whose odd lines are marked, on request or for a parity clue. It is the clue's room, or
    /// else the cursor's.
    pub(super) fn odd_room(&self, host: &Host) -> Option<usize> {
        let hinted = self.hint.as_ref().map(|hint| &hint.argument);
        let step: Option<&Step> = host.clue().map(|clue| &clue.step).or(hinted);
        let plan = host.game().start().rooms()?;
        let in_step = step.and_then(|step| plan.room_of(*step.lights.room.first()?));
        let is_wanted = self.marks_odd_lines || step.is_some_and(|it| it.rule == Rule::Parity);
        in_step.or_else(|| room_at_cursor(host)).filter(|_| is_wanted && host.is_at_play())
    }
}

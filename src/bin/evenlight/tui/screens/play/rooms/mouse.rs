//! Clicks and drags. A press may be the start of a drag, so it acts only when the button comes up.

use super::Rooms;
use super::keys::Deed;
use crate::tui::context::Context;
use crate::tui::cursor::Cursor;
use crate::tui::input::Target;
use crate::tui::screens::play::host::Host;
use crate::tui::screens::play::offer::Order;

/// The mouse's button is down, and it went down on a light or a switch.
pub(super) struct Drag {
    pressed: Target,
    from: Cursor,
    /// Until the mouse leaves what it went down on, this is only a click.
    has_left: bool,
}

impl Drag {
    pub(super) fn pass_over(&mut self, target: Target) {
        self.has_left |= target != self.pressed;
    }
}

impl Rooms {
    /// Where the mouse began the tie that it is making.
    pub(super) fn dragged_from(&self) -> Option<Cursor> {
        self.drag.as_ref().filter(|drag| drag.has_left).map(|drag| drag.from)
    }

    pub(super) fn begin_drag(&mut self, pressed: Target, host: &Host) -> Vec<Order> {
        let place = host.pointing().at(pressed);
        self.drag = place.map(|from| Drag { pressed, from, has_left: false });
        place.map(Order::ClickOn).into_iter().collect()
    }

    pub(super) fn end_drag(
        &mut self,
        target: Target,
        host: &Host,
        context: &Context,
    ) -> Vec<Order> {
        let Some(mut drag) = self.drag.take() else { return Vec::new() };
        drag.pass_over(target);
        match (target, host.pointing().at(target)) {
            (Target::Switch(switch), _) if !drag.has_left => {
                self.carry_out(Deed::Throw(switch), host, context)
            }
            (_, Some(here)) if target != drag.pressed => {
                // The cursor goes as to a click, so that the board holds still under the mouse.
                let deed = match self.tie_between(drag.from, here) {
                    Deed::Tie(seam, _) => Deed::Tie(seam, host.pointing().cursor()),
                    refusal => refusal,
                };
                let mut orders = vec![Order::ClickOn(here)];
                orders.extend(self.carry_out(deed, host, context));
                orders
            }
            _ => Vec::new(),
        }
    }
}

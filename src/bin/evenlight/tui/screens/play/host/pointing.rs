//! What the player is pointing at, with the cursor or with the mouse.

use evenlight::board::{Axis, Cell, Shape, Switch};

use crate::tui::cursor::Cursor;
use crate::tui::input::{Action, Target};

pub(in super::super) struct Pointing {
    cursor: Cursor,
    /// What the mouse is over. It is previewed in place of the cursor until the next key.
    hover: Option<Cursor>,
    /// The light to keep in view. Keys move it with the cursor, but the view holds still for clicks.
    anchor: Cell,
    /// Of the lines through a light, the kind to preview: the last that was moved among or thrown.
    aim: Axis,
}

impl Pointing {
    pub(super) fn new(cursor: Cursor) -> Self {
        Self { cursor, hover: None, anchor: cursor.cell, aim: Axis::Row }
    }

    pub(in super::super) fn cursor(&self) -> Cursor {
        self.cursor
    }

    pub(in super::super) fn anchor(&self) -> Cell {
        self.anchor
    }

    /// What the mouse is over, or else the cursor.
    pub(in super::super) fn focus(&self) -> Cursor {
        self.hover.unwrap_or(self.cursor)
    }

    /// The switch in focus, or else one of those through the light in focus.
    pub(in super::super) fn aimed_at(&self) -> Switch {
        self.focus().switch().unwrap_or(self.focus().cell.switch(self.aim))
    }

    /// Follows the mouse. True if it is over something new.
    pub(super) fn hover_over(&mut self, target: Target) -> bool {
        let hover = self.at(target);
        std::mem::replace(&mut self.hover, hover) != hover
    }

    /// The cursor as it would stand on a light or a switch.
    pub(in super::super) fn at(&self, target: Target) -> Option<Cursor> {
        match target {
            Target::Switch(switch) => Some(self.cursor.on_switch(switch)),
            Target::Light(cell) => Some(Cursor::on_light(cell)),
            _ => None,
        }
    }

    /// A key takes the focus back from the mouse, and may change the kind of line that is aimed at.
    pub(super) fn note_key(&mut self, action: Action, shape: Shape) {
        self.hover_over(Target::Background);
        let aim = match action.without_tying() {
            Action::Row | Action::Up | Action::Down | Action::PageUp | Action::PageDown => {
                Axis::Row
            }
            Action::Column | Action::Left | Action::Right | Action::First | Action::Last => {
                Axis::Column
            }
            Action::Plane | Action::NextLayer | Action::PreviousLayer => Axis::Plane,
            _ => return,
        };
        if shape.count(aim) > 0 {
            self.aim = aim;
        }
    }

    /// Moves the cursor, and the view with it.
    pub(super) fn go_to(&mut self, cursor: Cursor) {
        (self.cursor, self.anchor, self.hover) = (cursor, cursor.cell, None);
    }

    /// Moves the cursor to a click. The view holds still, so that the board stays under the mouse.
    pub(super) fn click_on(&mut self, cursor: Cursor) {
        self.cursor = cursor;
    }

    pub(super) fn keep_in_view(&mut self, switch: Switch) {
        self.anchor = self.anchor.onto(switch);
    }
}

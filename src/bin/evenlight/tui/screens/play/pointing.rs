//! What the player is pointing at, with the cursor or with the mouse.

use evenlight::board::{Axis, Cell, Puzzle, Shape, Switch};
use evenlight::solver::solve;

use crate::catalogue::{Idea, Lesson};
use crate::tui::cursor::Cursor;
use crate::tui::input::{Action, Target};

pub(super) struct Pointing {
    cursor: Cursor,
    /// What the mouse is over. It is previewed in place of the cursor until the next key.
    hover: Option<Cursor>,
    /// The light to keep in view. Keys move it with the cursor, but the view holds still for clicks.
    anchor: Cell,
    /// Of the lines through a light, the kind to preview: the last that was moved among or thrown.
    aim: Axis,
}

impl Pointing {
    pub(super) fn new(puzzle: &Puzzle, lesson: Option<Lesson>) -> Self {
        // The first lesson is meant to be won where the cursor stands, and the later ones are not.
        let is_later = |lesson: Lesson| lesson.is_basic() && lesson.reaches > Idea::Balance;
        let anchor = if lesson.is_some_and(is_later) {
            light_that_does_not_win(puzzle)
        } else {
            first_light_in_play(puzzle)
        };
        let mut cursor = Cursor::on_light(anchor);
        if lesson.is_some_and(|lesson| lesson.reaches == Idea::Planes) {
            cursor.move_to(anchor.switch(Axis::Plane));
        }
        Self { cursor, hover: None, anchor, aim: Axis::Row }
    }

    pub(super) fn cursor(&self) -> Cursor {
        self.cursor
    }

    pub(super) fn anchor(&self) -> Cell {
        self.anchor
    }

    /// What the mouse is over, or else the cursor.
    pub(super) fn focus(&self) -> Cursor {
        self.hover.unwrap_or(self.cursor)
    }

    /// The switch in focus, or else one of those through the light in focus.
    pub(super) fn aimed_at(&self) -> Switch {
        self.focus().switch().unwrap_or(self.focus().cell.switch(self.aim))
    }

    /// Follows the mouse. True if it is over something new.
    pub(super) fn hover_over(&mut self, target: Target) -> bool {
        let hover = self.at(target);
        std::mem::replace(&mut self.hover, hover) != hover
    }

    /// The cursor as it would stand on a light or a switch.
    pub(super) fn at(&self, target: Target) -> Option<Cursor> {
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

/// The corner, or in Rooms the first light that is inside a room.
fn first_light_in_play(puzzle: &Puzzle) -> Cell {
    let is_in_play = |cell: &Cell| puzzle.rooms().is_none_or(|plan| plan.room_of(*cell).is_some());
    first_layer(puzzle.shape()).find(is_in_play).unwrap_or_default()
}

fn first_layer(shape: Shape) -> impl Iterator<Item = Cell> {
    (0..shape.rows())
        .flat_map(move |row| (0..shape.columns()).map(move |column| Cell { layer: 0, row, column }))
}

/// The first light whose own row, column and plane cannot win the level between them.
fn light_that_does_not_win(puzzle: &Puzzle) -> Cell {
    let (shape, optimum) = (puzzle.shape(), solve(puzzle).score());
    let wins_from = |cell: &Cell| {
        let lines = [Axis::Row, Axis::Column, Axis::Plane].map(|axis| cell.switch(axis));
        (1..8).any(|keys| {
            let pressed = (0..3).filter(|key| keys >> key & 1 == 1).map(|key| lines[key]);
            puzzle.after(pressed.filter(|&line| puzzle.can_throw(line))).score() == optimum
        })
    };
    first_layer(shape).find(|cell| !wins_from(cell)).unwrap_or_default()
}

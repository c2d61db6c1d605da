//! Which keys the play screen offers.

use super::{Origin, Play};
use crate::tui::input::Action;
use crate::tui::widgets::KeyHint;

impl Play {
    pub(super) fn keys_to_show(&self) -> Vec<KeyHint> {
        let (always, is_cube, can_walk) =
            (true, self.game.start().shape().is_cube(), self.has_walkthrough());
        let hint = |action, label, applies: bool| applies.then(|| KeyHint::new(action, label));
        let hints = if self.shows_a_win() {
            vec![
                hint(Action::Next, self.next_label(), always),
                hint(Action::Undo, "undo", always),
                hint(Action::Restart, "restart", always),
                hint(Action::Share, "share", always),
            ]
        } else {
            vec![
                Some(KeyHint::arrows()),
                hint(Action::Row, "row", always),
                hint(Action::Column, "column", always),
                hint(Action::Plane, "plane", is_cube),
                hint(Action::Undo, "undo", always),
                hint(Action::Hint, "hint", always),
                hint(Action::Solve, "solve", always),
                hint(Action::Walkthrough, "walk", can_walk),
                hint(Action::NextLayer, "layer", is_cube),
                hint(Action::Next, "next", always),
                hint(Action::Restart, "restart", always),
                hint(Action::Share, "share", always),
            ]
        };
        hints.into_iter().flatten().collect()
    }

    pub(super) fn next_label(&self) -> &'static str {
        match self.origin {
            Origin::List(_) => "next level",
            Origin::Recipe(_) => "next puzzle",
            Origin::Single => "level list",
            Origin::Trial => "editor",
        }
    }
}

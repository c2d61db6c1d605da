//! Which keys the play screen offers.

use evenlight::deduction::NoDeduction;
use evenlight::solver::Solution;

use super::Play;
use crate::tui::input::Action;
use crate::tui::widgets::KeyHint;

impl Play {
    pub(super) fn keys_to_show(&self) -> Vec<KeyHint> {
        let (always, is_cube) = (true, self.game.start().shape().is_cube());
        let hint = |action, label, applies: bool| applies.then(|| KeyHint::new(action, label));
        let restart = Some(KeyHint::new(Action::Restart, "restart").kept());
        let is_on_switch = self.cursor.switch().is_some();
        let hints = if self.shows_a_win() {
            vec![
                hint(Action::Select, self.onward_label(), always),
                hint(Action::Explain, "why this works", self.has_explanation()),
                hint(Action::Undo, "undo", always),
                restart,
                hint(Action::Share, "share", always),
            ]
        } else {
            vec![
                (!is_on_switch).then(KeyHint::arrows),
                hint(Action::Mark, "mark", is_on_switch),
                hint(Action::Row, "row", always),
                hint(Action::Column, "column", always),
                hint(Action::Plane, "plane", is_cube),
                hint(Action::Hint, "hint", always),
                hint(Action::Undo, "undo", always),
                restart,
                hint(Action::Solve, "solve", always),
                hint(Action::Walkthrough, "walk", self.has_walkthrough()),
                hint(Action::NextLayer, "layer", is_cube),
                hint(Action::Next, "next", always),
                hint(Action::PaperHint, "paper's hint", self.has_walkthrough()),
                hint(Action::Share, "share", always),
            ]
        };
        hints.into_iter().flatten().collect()
    }

    pub(super) fn has_clues(&self) -> bool {
        self.coach.get().is_some_and(|coach| coach.has_clues(&self.game))
    }

    pub(super) fn has_explanation(&self) -> bool {
        self.coach.best().is_some_and(Solution::is_shortest)
            && NoDeduction::check(self.game.start()).is_ok()
    }
}

//! Which keys the play screen offers.

use evenlight::deduction::NoDeduction;
use evenlight::solver::Solution;

use super::Play;
use crate::tui::input::Action;
use crate::tui::widgets::KeyHint;
use crate::tui::widgets::board::Subtotals;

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
            let lines = [
                hint(Action::Row, "row", always),
                hint(Action::Column, "column", always),
                hint(Action::Plane, "plane", is_cube),
                hint(Action::Tie, "tie", self.has_rooms()),
            ];
            let mut hints = vec![
                (!is_on_switch || self.has_rooms()).then(KeyHint::arrows),
                hint(Action::Mark, "mark", is_on_switch && !self.has_rooms()),
                hint(
                    Action::Hint,
                    if self.next_press_is_a_clue() { "clue" } else { "hint" },
                    always,
                ),
                hint(
                    Action::AllSums,
                    if self.subtotals == Subtotals::All { "fewer sums" } else { "all sums" },
                    is_cube,
                ),
                hint(Action::Undo, "undo", always),
                restart,
                hint(Action::Solve, "solve", always),
                hint(Action::Walkthrough, "walk", self.has_walkthrough()),
                hint(Action::NextLayer, "layer", is_cube),
                hint(Action::Next, "next", always),
                hint(Action::PaperHint, "paper's hint", self.has_walkthrough()),
                hint(Action::Share, "share", always),
            ];
            // These bars are short of room, and their panels already name these keys.
            let place = if (is_cube && self.showing().previews) || self.has_rooms() {
                hints.len()
            } else {
                2
            };
            hints.splice(place..place, lines);
            hints
        };
        hints.into_iter().flatten().collect()
    }

    pub(super) fn next_press_is_a_clue(&self) -> bool {
        let may_have_clues = self.coach.get().is_none() || self.has_clues();
        may_have_clues && self.clues_ended_at.as_ref() != Some(self.game.history())
    }

    pub(super) fn has_clues(&self) -> bool {
        self.coach.get().is_some_and(|coach| coach.has_clues(&self.game))
    }

    pub(super) fn has_explanation(&self) -> bool {
        if self.has_rooms() {
            return self.has_clues();
        }
        self.coach.best().is_some_and(Solution::is_shortest)
            && NoDeduction::check(self.game.start()).is_ok()
    }
}

//! Which keys the play screen offers.

use evenlight::deduction::NoDeduction;
use evenlight::solver::Solution;

use super::Play;
use crate::mode::Mode;
use crate::tui::input::Action;
use crate::tui::widgets::KeyHint;
use crate::tui::widgets::board::Subtotals;

impl Play {
    pub(super) fn keys_to_show(&self) -> Vec<KeyHint> {
        let (always, is_cube) = (true, self.game.start().shape().is_cube());
        let hint = |action, label, applies: bool| applies.then(|| KeyHint::new(action, label));
        let restart = Some(KeyHint::new(Action::Restart, "restart").kept());
        let (has_ties, offers_ties) = (self.tying.is_some(), self.offers_ties());
        let shows_all = self.figures.subtotals == Subtotals::All;
        let is_on_switch = self.pointing.cursor().switch().is_some();
        let hints = if self.shows_a_win() {
            vec![
                hint(Action::Select, self.visit.onward_label(), always),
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
                hint(Action::Tie, "tie", offers_ties),
            ];
            let mut hints = vec![
                (if has_ties { !offers_ties } else { !is_on_switch }).then(KeyHint::arrows),
                hint(Action::Mark, "mark", is_on_switch && !has_ties),
                hint(
                    Action::Hint,
                    if self.coach.next_press_is_a_clue(&self.game) { "clue" } else { "hint" },
                    always,
                ),
                hint(Action::AllSums, if shows_all { "fewer sums" } else { "all sums" }, is_cube),
                hint(Action::Undo, "undo", always),
                restart,
                hint(Action::Solve, "solve", always),
                hint(Action::AllSums, if shows_all { "tiles" } else { "lights" }, offers_ties),
                hint(Action::OddLines, "odd", offers_ties),
                hint(Action::Walkthrough, "walk", self.has_walkthrough()),
                hint(Action::NextLayer, "layer", is_cube),
                hint(Action::Next, "next", always),
                hint(Action::PaperHint, "paper's hint", self.has_walkthrough()),
                hint(Action::Share, "share", always),
            ];
            // These bars are short of room, and their panels already name these keys.
            let place =
                if (is_cube && self.showing().previews) || has_ties { hints.len() } else { 2 };
            hints.splice(place..place, lines);
            hints
        };
        hints.into_iter().flatten().collect()
    }

    pub(super) fn has_explanation(&self) -> bool {
        match self.mode() {
            Mode::Rooms => self.offers_ties() && self.coach.has_clues(&self.game),
            Mode::Balance | Mode::Blackout => {
                self.coach.best().is_some_and(Solution::is_shortest)
                    && NoDeduction::check(self.game.start()).is_ok()
            }
        }
    }
}

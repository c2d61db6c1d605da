//! Which keys the play screen offers.

use evenlight::deduction::NoDeduction;
use evenlight::solver::Solution;

use super::{Play, Remark};
use crate::mode::Mode;
use crate::tui::input::Action;
use crate::tui::widgets::KeyHint;
use crate::tui::widgets::board::Subtotals;

impl Play {
    pub(super) fn keys_to_show(&self) -> Vec<KeyHint> {
        let hint = |action, label| Some(KeyHint::new(action, label));
        let kept = |action, label| Some(KeyHint::new(action, label).kept());
        let (is_cube, has_ties) = (self.game.start().shape().is_cube(), self.tying.is_some());
        let is_on_switch = self.pointing.cursor().switch().is_some();
        let is_clue = self.coach.next_press_is_a_clue(&self.game)
            && !matches!(self.remark, Some(Remark::FirstRoomsClue));
        let shows_all = self.figures.subtotals == Subtotals::All;
        let hints = if self.shows_a_win() {
            vec![
                hint(Action::Select, self.visit.onward_label()),
                hint(Action::Explain, "why this works").filter(|_| self.has_explanation()),
                hint(Action::Undo, "undo"),
                kept(Action::Restart, "restart"),
                hint(Action::Share, "share"),
            ]
        } else {
            vec![
                (!is_cube && (has_ties || !is_on_switch)).then(KeyHint::arrows),
                hint(Action::Mark, "mark").filter(|_| is_on_switch && !has_ties && !is_cube),
                kept(Action::Row, "row"),
                kept(Action::Column, "column"),
                kept(Action::Plane, "plane").filter(|_| is_cube),
                hint(Action::Hint, if is_clue { "clue" } else { "hint" }),
                hint(Action::Undo, "undo"),
                kept(Action::Restart, "restart"),
                kept(Action::Solve, "solve"),
                hint(Action::Tie, "tie").filter(|_| self.offers_ties()),
                hint(Action::AllSums, if shows_all { "fewer sums" } else { "all sums" })
                    .filter(|_| is_cube),
                hint(Action::NextLayer, "layer").filter(|_| is_cube),
                hint(Action::Walkthrough, "walk").filter(|_| self.invites_walkthrough()),
                hint(Action::Next, "next"),
                hint(Action::PaperHint, "paper's hint").filter(|_| self.invites_walkthrough()),
                hint(Action::Share, "share"),
            ]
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

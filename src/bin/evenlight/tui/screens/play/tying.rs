//! Ties on the play screen: which seam the key acts on, and following a hint through its parts.

use evenlight::board::{Axis, Seam, Switch, SwitchSet};
use evenlight::deduction::{RoomStep, Tying};
use ratatui::text::{Line, Span};

use super::panel::Button;
use super::{Play, Remark};
use crate::tui::context::Context;
use crate::tui::input::Action;

impl Play {
    pub(super) fn chosen_seam(&self) -> Option<Seam> {
        let seam = self.pointing.seam(self.hinted_seam(), self.game.start().shape());
        seam.filter(|_| self.mode().facts().has_ties)
    }

    /// The switch that a hint selects may lie on either side of the seam that it names.
    fn hinted_seam(&self) -> Option<Seam> {
        let Some(Remark::RoomHint(step)) = &self.remark else { return None };
        let seam = step.tyings.first()?.seam;
        seam.lines().contains(&self.pointing.cursor().switch()?).then_some(seam)
    }

    pub(super) fn tie(&mut self, seam: Option<Seam>) {
        match seam {
            Some(seam) if self.game.toggle_tie(seam) => self.moved_within_a_hint(|step| {
                let is_next = |next: &Tying| next.seam == seam && next.throws.is_empty();
                let is_followed = step.tyings.first().is_some_and(is_next);
                step.tyings.drain(..usize::from(is_followed));
                is_followed && !step.tyings.is_empty()
            }),
            _ => {
                self.remark = Some(Remark::Refusal(
                    "Ties are for neighbouring switches in Rooms.".to_owned(),
                ));
            }
        }
    }

    /// A hint in rooms has several parts. It stays for as long as `advance` finds it being followed.
    pub(super) fn moved_within_a_hint(&mut self, advance: impl FnOnce(&mut RoomStep) -> bool) {
        let remark = self.remark.take();
        self.moved();
        if let Some(Remark::RoomHint(mut step)) = remark
            && advance(&mut step)
        {
            self.point_out_tying(step);
        }
    }

    /// Puts the cursor on the switch to throw next, or else by the seam to tie.
    pub(super) fn point_out_tying(&mut self, step: Box<RoomStep>) {
        if let Some(next) = step.tyings.first() {
            let sides = next.seam.lines();
            let line = sides.into_iter().find(|&it| next.throws.contains(it)).unwrap_or(sides[0]);
            self.go_to(self.pointing.cursor().on_switch(line));
        }
        self.remark = Some(Remark::RoomHint(step));
    }

    /// What the three keys would act on, without what would come of it.
    pub(super) fn tying_buttons(&self, context: &Context) -> Vec<Button> {
        let (theme, ties) = (&context.theme, self.game.ties());
        let button = |action, words: String, style| {
            let key = Span::styled(context.keymap.label(action)?, theme.key);
            Some(Button {
                line: Line::from(vec![key, " ".into(), Span::styled(words, style)]),
                action,
            })
        };
        let throw = |axis: Axis, action| {
            let line = self.pointing.cursor().cell.switch(axis);
            let name = group_name(&ties.group(line), line);
            if !self.game.start().can_throw(line) {
                button(action, format!("{}: jammed", line.name()), theme.quiet)
            } else if ties.is_settled(line, self.game.start()) {
                button(action, format!("{name}: settled"), theme.quiet)
            } else {
                button(action, format!("throw {name}"), theme.text)
            }
        };
        let tie = |seam| {
            let verb = if ties.contains(seam) { "untie" } else { "tie" };
            button(Action::Tie, format!("{verb} {seam}"), theme.text)
        };
        let buttons = [
            throw(Axis::Row, Action::Row),
            throw(Axis::Column, Action::Column),
            self.chosen_seam().and_then(tie),
        ];
        buttons.into_iter().flatten().collect()
    }
}

fn group_name(group: &SwitchSet, line: Switch) -> String {
    match (group.iter().next(), group.len()) {
        (Some(first), count @ 2..) => {
            format!("{}s {}-{}", line.axis(), first.index() + 1, first.index() + count)
        }
        _ => line.name(),
    }
}

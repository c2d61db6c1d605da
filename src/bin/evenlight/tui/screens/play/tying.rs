//! Tying lines in Rooms, by key and by mouse, and following a hint through its parts.

use std::collections::BTreeMap;

use evenlight::board::{Axis, Groups, Seam, Switch};
use evenlight::deduction::RoomStep;
use evenlight::game::Game;

use super::{Play, Remark};
use crate::tui::context::Context;
use crate::tui::cursor::Cursor;
use crate::tui::input::{Action, Target};
use crate::tui::widgets::board::Tiled;

/// What a game of Rooms has that others do not.
pub(super) struct Tying {
    pub(super) tiled: Tiled,
    /// Where a tie was begun, by the tie key, a hint or a drag.
    held: Option<Cursor>,
    /// What the mouse's button went down on, until it comes up.
    pressed: Option<Target>,
    /// Where the cursor stood before each turn, by the number of turns before that one.
    trail: BTreeMap<usize, Cursor>,
}

impl Tying {
    pub(super) fn new(game: &Game) -> Self {
        Self {
            tiled: Tiled::new(game.position(), game.thrown(), game.ties()),
            held: None,
            pressed: None,
            trail: BTreeMap::new(),
        }
    }

    pub(super) fn held(&self) -> Option<Cursor> {
        self.held
    }

    pub(super) fn groups(&self) -> &Groups {
        self.tiled.tiling().groups()
    }

    /// Drops a tie that is half made. False if there is none.
    fn cancel(&mut self) -> bool {
        self.pressed = None;
        self.held.take().is_some()
    }

    /// The seam from where the tie was begun to here, or else why there is none.
    pub(super) fn seam_to(&self, here: Cursor) -> Result<Seam, &'static str> {
        let held = self.held.unwrap_or(here);
        let is_open = |axis: &Axis| {
            [held, here].iter().all(|it| it.switch().is_none_or(|it| it.axis() == *axis))
        };
        let axes: Vec<Axis> = [Axis::Row, Axis::Column].into_iter().filter(is_open).collect();
        let seams = axes
            .iter()
            .filter_map(|&axis| Seam::between(held.cell.switch(axis), here.cell.switch(axis)));
        let is_untied = |seam: &Seam| !self.groups().are_joined(seam.lines()[0], seam.lines()[1]);
        match seams.clone().filter(is_untied).collect::<Vec<_>>()[..] {
            [seam] => Ok(seam),
            [] if axes.is_empty() => Err("a row cannot be tied to a column"),
            [] if seams.count() > 0 => Err("those lines are tied already"),
            [] => Err("move to another row or column first"),
            _ => Err("one tie joins two rows or two columns, and these places differ in both"),
        }
    }
}

impl Play {
    /// False if no tie was half made.
    pub(super) fn cancel_tie(&mut self) -> bool {
        self.tying.as_mut().is_some_and(Tying::cancel)
    }

    /// The first press holds the cursor's place, and the second ties that to where the cursor is now.
    pub(super) fn hold_or_tie(&mut self) {
        let (cursor, Some(tying)) = (self.pointing.cursor(), &mut self.tying) else {
            return self.say("Only Rooms has ties.");
        };
        if tying.held.is_none() {
            tying.held = Some(cursor);
            self.remark.take_if(|remark| !remark.outlasts_the_cursor());
            return;
        }
        match tying.seam_to(cursor) {
            Ok(seam) => {
                tying.cancel();
                self.tie(seam);
            }
            // The place stays held, so that the player can try again, and Esc still only cancels.
            Err(why) => self.say(&format!("Nothing tied: {why}.")),
        }
    }

    /// Ties the cursor's group to the next one that way, and moves there.
    pub(super) fn tie_towards(&mut self, step: Action) {
        let (mut cursor, Some(tying)) = (self.pointing.cursor(), &mut self.tying) else { return };
        let axis = if matches!(step, Action::Up | Action::Down) { Axis::Row } else { Axis::Column };
        tying.cancel();
        loop {
            let (from, was_on_a_switch) = (cursor.cell.switch(axis), cursor.switch().is_some());
            cursor.follow(step, self.game.start().shape());
            match Seam::between(from, cursor.cell.switch(axis)) {
                Some(_) if tying.groups().are_joined(from, cursor.cell.switch(axis)) => {}
                Some(seam) => {
                    self.go_to(cursor);
                    return self.tie(seam);
                }
                None if was_on_a_switch && cursor.switch().is_none() => return self.go_to(cursor),
                None => return self.say(&format!("There is no other {axis} to tie that way.")),
            }
        }
    }

    fn tie(&mut self, seam: Seam) {
        if self.game.tie(seam) {
            let groups = Groups::of(self.game.start(), &self.game.ties());
            self.moved_within_a_hint(|step| {
                let is_done = |[a, b]: [Switch; 2]| groups.are_joined(a, b);
                let is_followed = step
                    .tyings
                    .first()
                    .is_some_and(|next| next.throws.is_empty() && is_done(next.seam.lines()));
                step.tyings.drain(..usize::from(is_followed));
                is_followed && !step.tyings.is_empty()
            });
        }
    }

    /// The line that freeing would act on: of those at this place, one that has a tie.
    pub(super) fn line_to_free(&self, at: Cursor) -> Option<Switch> {
        let (ties, mut lines) = (self.game.ties(), at.lines());
        lines.sort_by_key(|line| line.axis() != self.pointing.aimed_at().axis());
        lines.into_iter().find(|line| ties.iter().any(|seam| seam.lines().contains(line)))
    }

    pub(super) fn free(&mut self, at: Cursor) {
        if let Some(line) = self.line_to_free(at).filter(|&line| self.game.free(line)) {
            self.moved();
            let rule = "Where both lines are tied, moving up or down picks the row, and moving across the column.";
            self.say(&format!("Untied {}. {rule}", line.name()));
        } else if let Some(marked) =
            at.lines().into_iter().find(|&line| self.game.marks().contains(line))
        {
            // A game that was saved before Rooms lost its pencil can still have its marks rubbed out.
            self.mark(Some(marked));
        } else {
            self.say("There is no tie here to take a line out of.");
        }
    }

    /// In Rooms a press may be the start of a drag, so it does nothing until the button comes up.
    pub(super) fn press(&mut self, target: Target, context: &Context) {
        match (&mut self.tying, self.pointing.at(target)) {
            (Some(tying), Some(cursor)) => {
                tying.pressed = Some(target);
                self.pointing.click_on(cursor);
            }
            _ => self.click(target, context),
        }
    }

    /// A press turns into a drag, which holds a tie, once the mouse leaves what it went down on.
    pub(super) fn drag_to(&mut self, target: Target) {
        if let Some(tying) = &mut self.tying
            && let Some(pressed) = tying.pressed.filter(|&pressed| pressed != target)
        {
            tying.held = self.pointing.at(pressed);
        }
    }

    pub(super) fn release(&mut self, target: Target, context: &Context) {
        self.drag_to(target);
        let (is_won, Some(tying)) = (self.is_won(), &mut self.tying) else { return };
        let Some(pressed) = tying.pressed.take() else { return };
        match self.pointing.at(target) {
            _ if tying.held != self.pointing.at(pressed) => self.click(target, context),
            Some(here) if target != pressed && !is_won => {
                self.pointing.click_on(here);
                self.hold_or_tie();
                self.cancel_tie();
            }
            _ => _ = tying.cancel(),
        }
    }

    /// Runs an input. If it makes a turn, the cursor's place is noted, and if it takes turns back, the
    /// cursor returns to where it stood before them.
    pub(super) fn keeping_the_trail<T>(&mut self, run: impl FnOnce(&mut Self) -> T) -> T {
        let (turns, cursor) = (self.game.history().turns(), self.pointing.cursor());
        let outcome = run(self);
        let now = self.game.history().turns();
        if let Some(tying) = &mut self.tying {
            if now > turns {
                tying.trail.insert(turns, cursor);
            } else if let Some(&cursor) = tying.trail.get(&now).filter(|_| now < turns) {
                self.pointing.go_to(cursor);
            }
        }
        outcome
    }

    /// A hint in rooms has several parts. It stays for as long as `advance` finds it being followed.
    pub(super) fn moved_within_a_hint(&mut self, advance: impl FnOnce(&mut RoomStep) -> bool) {
        let remark = self.remark.take();
        self.moved();
        if let Some(Remark::RoomHint(mut step)) = remark {
            self.cancel_tie();
            if advance(&mut step) {
                self.point_out_tying(step);
            }
        }
    }

    /// Holds one line of the next tie, and puts the cursor on the other, which is the one to throw.
    pub(super) fn point_out_tying(&mut self, step: Box<RoomStep>) {
        if let Some((next, tying)) = step.tyings.first().zip(self.tying.as_mut()) {
            let mut lines = next.seam.lines();
            lines.sort_by_key(|&line| next.throws.contains(line));
            let [held, cursor] = lines.map(|line| self.pointing.cursor().on_switch(line));
            tying.held = Some(held);
            self.go_to(cursor);
        }
        self.remark = Some(Remark::RoomHint(step));
    }
}

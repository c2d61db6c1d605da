//! What each key and click does to a game.

use std::time::{Duration, Instant};

use evenlight::board::{Axis, Cell, Switch};
use evenlight::game::{Game, Request};

use super::{Motion, Play, Remark, go_to};
use crate::tui::context::Context;
use crate::tui::cursor::Cursor;
use crate::tui::input::{Action, Target};
use crate::tui::screen::Transition;
use crate::tui::screens::explanation::Explanation;
use crate::tui::screens::share::Share;
use crate::tui::screens::walkthrough::Walkthrough;

const DOUBLE_CLICK: Duration = Duration::from_millis(400);
const WIN_STAYS: Duration = Duration::from_millis(500);

/// The last throws by click and by the select key, which tell a doubled press from a new one.
#[derive(Default)]
pub(super) struct LastPresses {
    click: Option<Click>,
    select: Option<Instant>,
}

struct Click {
    switch: Switch,
    at: Instant,
}

impl Play {
    pub(super) fn act(&mut self, action: Action, context: &mut Context) -> Option<Transition> {
        let (cursor, focus) = (self.pointing.cursor(), self.pointing.focus());
        let (cell, shape) = (cursor.cell, self.game.start().shape());
        self.pointing.note_key(action, shape);
        let name = self.visit.opened().level().name();
        match action {
            Action::Row => self.throw(cell.switch(Axis::Row), context),
            Action::Column => self.throw(cell.switch(Axis::Column), context),
            Action::Plane => self.throw(cell.switch(Axis::Plane), context),
            // The same key throws and goes on, so a doubled press would skip the win.
            Action::Select if self.is_won() => {
                let is_doubled = self.presses.select.is_some_and(|at| context.now < at + WIN_STAYS);
                return (!is_doubled).then(|| self.visit.onward(context));
            }
            Action::Select => match cursor.switch() {
                Some(switch) => {
                    self.presses.select = Some(context.now);
                    self.throw(switch, context);
                }
                None => self.remark = Some(Remark::OnALight),
            },
            // A stray key must not replace the win's message.
            Action::Mark | Action::Tie if self.is_won() => {}
            Action::Mark if self.tying.is_some() => self.free(focus),
            Action::Mark => self.mark(focus.switch().or(cursor.switch())),
            Action::Tie => self.hold_or_tie(),
            _ if Action::TIES.contains(&action) => self.tie_towards(action.without_tying()),
            Action::OddLines if self.tying.is_some() => self.figures.marks_odd_lines ^= true,
            Action::OddLines => self.say("Only Rooms has odd lines to mark."),
            Action::Undo => self.change(Game::undo, "undo", None),
            Action::Redo => self.change(Game::redo, "redo", None),
            Action::Restart => self.change(Game::try_again, "restart", Some(Remark::Restarted)),
            // The coach reasons with ties, so the lesson before them has a clue of its own.
            Action::Hint if self.tying.is_some() && !self.offers_ties() && !self.is_won() => {
                if matches!(
                    self.remark.replace(Remark::FirstRoomsClue),
                    Some(Remark::FirstRoomsClue)
                ) {
                    self.coach.ask(Request::Hint);
                }
            }
            Action::Solve if self.tying.is_some() && !self.offers_ties() => {
                self.coach.ask(Request::PlayShortest);
            }
            Action::Hint => self.coach.ask(Request::Clue),
            Action::PaperHint | Action::Walkthrough if self.tying.is_some() => {
                self.remark = Some(Remark::BelongsToThePaper);
            }
            Action::PaperHint => self.coach.ask(Request::PaperHint),
            Action::Solve => self.coach.ask(Request::PlayRoutine),
            Action::Shortest => self.coach.ask(Request::PlayShortest),
            Action::Explain if !self.is_won() => self.remark = Some(Remark::ExplainsAfterAWin),
            Action::Explain => match Explanation::of(name, &self.game, self.coach.get()?) {
                Ok(explanation) => return Some(Transition::push(explanation)),
                Err(why) => {
                    self.say(&format!("No explanation here: {why}."));
                }
            },
            Action::Walkthrough => match Walkthrough::new(name, self.game.position(), context) {
                Ok(walkthrough) => return Some(Transition::push(walkthrough)),
                Err(why) => {
                    self.say(&format!("No walkthrough here: {why}."));
                }
            },
            Action::AllSums if shape.is_cube() || self.tying.is_some() => {
                self.figures.subtotals.toggle_all();
            }
            Action::AllSums => {
                self.say("Only a cube has subtotals.");
            }
            Action::NextFree => self.go_to_next_free(),
            Action::GoTo => return Some(go_to::ask(shape, cursor)),
            Action::Share => {
                if let Some(line) = self.visit.result_line(context) {
                    self.remark = Some(Remark::Copied(line.clone()));
                    return Some(Transition::Copy(line));
                }
                return Some(Transition::push(Share::new(self.visit.opened().level())));
            }
            Action::Next => return Some(self.visit.onward(context)),
            Action::Back if self.cancel_tie() => {}
            Action::Back => return Some(Transition::Pop),
            _ => {
                let mut cursor = cursor;
                if !self.showing().rows_and_columns {
                    cursor.move_to(cell.switch(Axis::Plane));
                }
                if self.showing().rows_and_columns || !matches!(action, Action::Up | Action::Down) {
                    cursor.follow(action, shape);
                }
                self.go_to(cursor);
            }
        }
        None
    }

    pub(super) fn click(&mut self, target: Target, context: &Context) {
        match target {
            Target::Switch(switch) => {
                // The second half of a double click must not undo what the first achieved.
                let last = self.presses.click.replace(Click { switch, at: context.now });
                let is_double = last.is_some_and(|last| {
                    last.switch == switch
                        && context.now.saturating_duration_since(last.at) < DOUBLE_CLICK
                });
                if !(self.is_won() || (is_double && self.outcome.is_some())) {
                    self.pointing.click_on(self.pointing.cursor().on_switch(switch));
                    self.throw(switch, context);
                }
            }
            Target::Light(cell) => {
                self.pointing.click_on(Cursor::on_light(cell));
                self.remark.take_if(|remark| !remark.outlasts_the_cursor());
                // In Rooms the panel says all the time what the keys would throw.
                if self.tying.is_none() {
                    self.remark.get_or_insert(Remark::OnALight);
                }
            }
            Target::Item(place_on_map) => {
                let columns = self.game.start().shape().columns();
                let (row, column) = (place_on_map / columns, place_on_map % columns);
                self.go_to(Cursor::on_light(Cell { row, column, ..self.pointing.anchor() }));
            }
            _ => {}
        }
    }

    pub(super) fn right_click(&mut self, target: Target) {
        match (self.pointing.at(target), target) {
            _ if self.is_won() => {}
            (Some(at), _) if self.tying.is_some() => self.free(at),
            (_, Target::Switch(switch)) => self.mark(Some(switch)),
            _ => {}
        }
    }

    pub(super) fn go_to(&mut self, cursor: Cursor) {
        self.pointing.go_to(cursor);
        self.remark.take_if(|remark| !remark.outlasts_the_cursor());
    }

    fn go_to_next_free(&mut self) {
        let (puzzle, cursor) = (self.game.start(), self.pointing.cursor());
        let free = || puzzle.shape().switches().filter(|&switch| puzzle.can_throw(switch));
        match free().find(|&switch| Some(switch) > cursor.switch()).or_else(|| free().next()) {
            Some(switch) => self.go_to(cursor.on_switch(switch)),
            None => self.say("Every switch is jammed."),
        }
    }

    fn throw(&mut self, switch: Switch, context: &Context) {
        let group = self.game.ties().group(switch);
        self.remark = Some(match self.game.throw(switch) {
            Ok(()) => {
                self.moved_within_a_hint(|step| {
                    let next = step.tyings.first_mut().filter(|next| next.throws == group);
                    next.map(|next| std::mem::take(&mut next.throws)).is_some()
                });
                self.motion = Motion::flip(switch, context);
                return;
            }
            Err(jam) if jam.switch() != switch => Remark::Settled(switch),
            Err(_) if self.game.start().shape().has(switch) => Remark::Jammed(switch),
            Err(_) => Remark::Plain("Only a cube has planes.".to_owned()),
        });
    }

    pub(super) fn mark(&mut self, switch: Option<Switch>) {
        match switch.map(|switch| self.game.pencil(switch)) {
            Some(Ok(())) => {
                self.coach.forget();
                self.visit.note_change();
            }
            Some(Err(jam)) => self.remark = Some(Remark::Jammed(jam.switch())),
            None => {
                let advice = "Move onto a switch in the margin, or point at one, to pencil it out.";
                self.say(advice);
            }
        }
    }

    fn change(&mut self, change: fn(&mut Game) -> bool, verb: &str, remark: Option<Remark>) {
        if change(&mut self.game) {
            self.cancel_tie();
            self.moved();
            self.remark = remark;
        } else {
            self.say(&format!("There is nothing to {verb}."));
        }
    }
}

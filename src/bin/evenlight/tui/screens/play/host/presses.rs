//! Telling a press that was meant from one that a held key or a doubled click made.

use std::time::{Duration, Instant};

use evenlight::board::Switch;
use evenlight::game::Request;

use super::{Host, Motion};
use crate::tui::context::Context;
use crate::tui::input::{Action, Input, Target};

const DOUBLE_CLICK: Duration = Duration::from_millis(400);
const WIN_STAYS: Duration = Duration::from_millis(500);
/// Terminals do not say that a key is held, so its repeats are told by their speed. They usually come
/// 30 to 90 ms apart, which is quicker than a finger can tap.
const REPEAT: Duration = Duration::from_millis(120);

#[derive(Default)]
pub(super) struct Presses {
    click: Option<Click>,
    /// When the select key was last pressed in a game that was not won yet.
    select: Option<Instant>,
    /// When the clue key was last pressed, or last answered.
    clue: Option<Instant>,
    /// A press of the clue key that would cost stars or take turns back. A held key's first repeat
    /// comes after a pause, and looks like a new press, so it waits to see if another follows.
    waiting: Option<Request>,
}

struct Click {
    switch: Switch,
    at: Instant,
}

impl Presses {
    pub(super) fn has_one_waiting(&self) -> bool {
        self.waiting.is_some()
    }

    /// Notes a free press of the clue key, or its answer.
    pub(super) fn note_clue(&mut self, now: Instant) {
        (self.clue, self.waiting) = (Some(now), None);
    }

    /// Lets a weighty press wait, unless it is plainly a repeat.
    pub(super) fn hold_back(&mut self, request: Request, now: Instant) {
        self.waiting = self.is_quiet(now).then_some(request);
        self.clue = Some(now);
    }

    /// The press that was held back, once no repeat has followed it.
    pub(super) fn take_meant(&mut self, now: Instant) -> Option<Request> {
        let is_quiet = self.is_quiet(now);
        self.waiting.take_if(|_| is_quiet)
    }

    fn is_quiet(&self, now: Instant) -> bool {
        self.clue.is_none_or(|at| now >= at + REPEAT)
    }
}

impl Host {
    /// False for an input that only skips a replay, and for one that would undo or skip a win by
    /// accident.
    pub(in super::super) fn admits(&mut self, input: &Input, context: &Context) -> bool {
        let now = context.now;
        if self.replay().is_some() {
            self.motion = Motion::celebration(context);
            return false;
        }
        match *input {
            // The same key throws and goes on, so a doubled press would skip the win.
            Input::Action(Action::Select) if self.is_won() => {
                self.presses.select.is_none_or(|at| now >= at + WIN_STAYS)
            }
            Input::Action(Action::Select) => {
                self.presses.select = Some(now);
                true
            }
            // The second half of a double click must not undo what the first achieved.
            Input::Click(Target::Switch(switch)) => {
                let last = self.presses.click.replace(Click { switch, at: now });
                let is_double =
                    last.is_some_and(|last| last.switch == switch && now < last.at + DOUBLE_CLICK);
                !(self.is_won() || (is_double && self.outcome.is_some()))
            }
            _ => true,
        }
    }
}

//! The free clues that come before a hint.

use super::{Hint, History};
use crate::board::{Puzzle, RoomPlan, SwitchSet};
use crate::deduction::{Rule, Step};

/// A step of reasoning towards the next switch. It costs no stars.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Clue {
    /// What it says, and which lines it is about.
    pub step: Step,
    /// Its place, from 1.
    pub number: usize,
    /// How many there are for this position. Asking again after the last gives a hint.
    pub count: usize,
}

/// The clues for one position, and how many presses the player has made there.
#[derive(Clone, Debug)]
pub(super) struct ClueSequence {
    /// Any turn starts the clues again, so that a stray press never costs a star.
    pub(super) history: History,
    steps: Vec<Step>,
    asked: usize,
}

pub(super) enum Next {
    Clue(Clue),
    /// There are no clues, and the player has not been told so yet.
    Warning,
    /// The clue has named the switch already, so naming it again costs nothing.
    Reminder(Hint),
    /// The clue has offered to take back a wrong tie, which costs nothing either.
    Rewind,
    Hint,
}

impl ClueSequence {
    pub(super) fn new(history: History, steps: Vec<Step>) -> Self {
        Self { history, steps, asked: 0 }
    }

    pub(super) fn advance(&mut self) -> Next {
        self.asked += 1;
        match self.steps.get(self.asked - 1) {
            Some(step) => {
                Next::Clue(Clue { step: step.clone(), number: self.asked, count: self.steps.len() })
            }
            None if self.asked == 1 => Next::Warning,
            None => self.free_sequel().unwrap_or(Next::Hint),
        }
    }

    /// Whether the next press gives anything but a hint that costs stars.
    pub(super) fn next_is_free(&self) -> bool {
        self.asked < self.steps.len().max(1) || self.free_sequel().is_some()
    }

    /// A clue about a wrong throw names its switch, and one about a wrong tie names nothing.
    fn free_sequel(&self) -> Option<Next> {
        let step = self.steps.last().filter(|step| step.rule == Rule::Astray)?;
        let reminder = |switch| Next::Reminder(Hint { switch, reason: step.text.clone() });
        Some(step.lines.iter().next().map_or(Next::Rewind, reminder))
    }
}

/// A clue that points at the first room that is not half lit, and speaks of no tie.
pub(super) fn uneven_room(position: &Puzzle, plan: &RoomPlan) -> Option<Step> {
    let mut rooms = plan.rooms().into_iter().zip(plan.totals(position.board()));
    let (room, total) = rooms.find(|(_, total)| total.abs() > 1)?;
    let state = if total > 0 { "on" } else { "off" };
    let part = if room.len() == 2 { "just one" } else { "only some" };
    let text = format!(
        "The marked room has too many lights {state}. Throw a line that flips {part} of its lights."
    );
    let mut step = Step::about(Rule::Lead, text, SwitchSet::default());
    step.lights.room = room;
    Some(step)
}

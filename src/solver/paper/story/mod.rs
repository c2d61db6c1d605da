//! A run told as a proof: each stage's claim, its steps, and why it always works.
//!
//! A [`Step`]'s sentence stands alone, as a hint. These passages are read in order, and each fits
//! five lines of an 80-column screen. They are in ASCII, so that every terminal shows them as meant.

mod adjust;
mod cube;
mod ending;
mod round;
#[cfg(test)]
mod tests;

use std::fmt::Display;

use super::{Event, Stage, Step, Trace};
use crate::board::{Axis, Board, Switch, SwitchSet};

/// A longer list loses its middle.
const MOST_LISTED: usize = 8;

/// One page of [`Trace::story`]: a claim, a step or a reason.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Passage {
    /// The stage that it belongs to.
    pub stage: Stage,
    /// How many of the trace's steps have been taken by its end.
    pub steps_taken: usize,
    /// What it is about, in a few words.
    pub heading: &'static str,
    /// What it says, with this board's numbers.
    pub text: String,
    /// The line that it is chiefly about.
    pub focus: Option<Switch>,
    /// The other lines that it speaks of.
    pub lines: SwitchSet,
    /// Whether it is one of a run of like steps, which a reader may skip.
    pub is_repeated: bool,
    /// On a step of the greedy stage, the most that the remaining sums are sure to cancel.
    pub limit: Option<u32>,
    /// Where a cube is averaged, the average size of each layer's sum.
    pub averages: Option<Vec<f32>>,
}

impl Passage {
    fn marking(&mut self, lines: impl IntoIterator<Item = Switch>) -> &mut Self {
        self.lines = lines.into_iter().collect();
        self
    }
}

impl Trace {
    /// The run as a proof. Each stage opens with its claim, takes its steps, and closes with the
    /// reason that it always works.
    pub fn story(&self) -> Vec<Passage> {
        let (board, line, dial) = (self.board_after(0), self.summed_axis(), self.dial_axis());
        let (passages, stage) = (Vec::new(), Stage::Round);
        let mut story = Story { trace: self, passages, stage, taken: 0, board, line, dial };
        for stage in self.stages() {
            story.stage = stage;
            match stage {
                Stage::Average => story.average(),
                Stage::Adjust if line == Axis::Plane => story.table_one(),
                Stage::Greedy => story.greedy(),
                Stage::Finish => story.finish(),
                _ if self.guarantee.is_none() => _ = story.step("No proof for this board"),
                Stage::Round => story.round(),
                Stage::Adjust if self.has_odd_lines() => story.repairs(),
                Stage::Adjust => story.lemma_two(),
            }
        }
        story.passages
    }
}

struct Story<'a> {
    trace: &'a Trace,
    passages: Vec<Passage>,
    stage: Stage,
    /// How many steps have been told, and the board that they leave.
    taken: usize,
    board: Board,
    /// The paper's rows and columns. On a board that is turned, they are the player's columns and rows.
    line: Axis,
    dial: Axis,
}

impl<'a> Story<'a> {
    /// Adds a passage about the board as it stands.
    fn say(&mut self, heading: &'static str, text: impl Into<String>) -> &mut Passage {
        let index = self.passages.len();
        self.passages.push(Passage {
            stage: self.stage,
            steps_taken: self.taken,
            heading,
            text: text.into(),
            focus: None,
            lines: SwitchSet::default(),
            is_repeated: false,
            limit: None,
            averages: None,
        });
        &mut self.passages[index]
    }

    /// The next step, if the stage has another.
    fn next(&self) -> Option<&'a Step> {
        self.trace.steps().get(self.taken).filter(|step| step.stage == self.stage)
    }

    /// Takes the next step without telling it.
    fn take_step(&mut self) -> &'a Step {
        let step = &self.trace.steps()[self.taken];
        step.switches.iter().for_each(|switch| self.board.throw(switch));
        self.taken += 1;
        step
    }

    /// Takes the next step, and tells it in its own sentence.
    fn step(&mut self, heading: &'static str) -> &mut Passage {
        let step = self.take_step();
        let passage = self.say(heading, &step.sentence);
        passage.focus = step.focus;
        passage.marking(step.switches.iter())
    }

    /// Tells the stage's next step in other words. A board that needs no such step still gets the
    /// words, so that its story is a whole proof.
    fn tell(&mut self, heading: &'static str, text: impl Into<String>) -> &mut Passage {
        let passage =
            if self.next().is_some() { self.step(heading) } else { self.say(heading, "") };
        passage.text = text.into();
        passage
    }

    /// How every story begins.
    fn open(&mut self, heading: &'static str, flipped: &str, theorem: &str) {
        let text = format!(
            "A light counts +1 if on, and -1 if off. A switch flips {flipped}. A sum's size ignores \
             its sign, and the imbalance is the size of the total. {theorem}"
        );
        self.say(heading, text);
    }

    fn next_event(&self) -> Event {
        self.trace.steps()[self.taken].event
    }

    /// The number of lights on each summed line: the paper's n.
    fn length(&self) -> usize {
        self.board.shape().lights() / self.board.shape().count(self.line)
    }

    /// The sizes of the sums, smallest first.
    fn sizes(&self) -> Vec<i32> {
        sorted_sizes(&self.board, self.line)
    }

    fn first_lines(&self, count: usize) -> Vec<Switch> {
        self.board.shape().switches_on(self.line).take(count).collect()
    }

    fn lines_summing_to(&self, size: i32) -> Vec<Switch> {
        let sums = self.board.sums(self.line);
        let lines = self.board.shape().switches_on(self.line);
        lines.filter(|line| sums[line.index()].abs() == size).collect()
    }
}

fn sorted_sizes(board: &Board, axis: Axis) -> Vec<i32> {
    let mut sizes: Vec<i32> = board.sums(axis).iter().map(|sum| sum.abs()).collect();
    sizes.sort_unstable();
    sizes
}

fn list(items: impl IntoIterator<Item = impl Display>) -> String {
    let mut items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    if items.len() > MOST_LISTED {
        items.splice(3..items.len() - 2, ["...".to_owned()]);
    }
    items.join(", ")
}

/// Lines of one axis in words, such as "row 2" or "rows 1, 3 and 4".
fn named(lines: &[Switch]) -> String {
    match lines {
        [] => "none".to_owned(),
        [line] => line.name(),
        [others @ .., last] => {
            let others = list(others.iter().map(|line| line.index() + 1));
            format!("{}s {others} and {}", last.axis(), last.index() + 1)
        }
    }
}

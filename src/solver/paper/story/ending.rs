//! The last two stages, which rectangles and cubes share.

use super::Story;
use crate::board::{Axis, SwitchSet};
use crate::solver::paper::cube::USUAL_TARGET;
use crate::solver::paper::greedy;
use crate::solver::{Event, Proof};

impl Story<'_> {
    pub(super) fn greedy(&mut self) {
        let (line, sizes) = (self.line, self.sizes());
        let aim = self.trace.guarantee().unwrap_or(USUAL_TARGET).max(1);
        let slack = Some(aim).filter(|&slack| greedy::can_cancel(&sizes, slack as i32));
        let method = format!(
            "Take the sizes largest first, and use each {line}'s switch to give its sum the sign \
             opposite to the running total."
        );
        let heading = match line {
            _ if slack.is_none() => "Sign the sums",
            Axis::Plane => "Claim: greedy signs cancel (Lemma 4B)",
            _ => "Claim: greedy signs cancel (Lemma 3)",
        };
        let why = match line {
            Axis::Plane => "On this cube",
            _ if self.trace.has_odd_lines() => "Being covered",
            _ => "By Property II",
        };
        let claim = slack.map(|slack| {
            format!(
                " {why}, each size is at most those still to come, plus {slack}. Call that the \
                 limit. We claim that the total's size never passes it."
            )
        });
        self.say(heading, method + &claim.unwrap_or_default());

        let mut waiting: SwitchSet = self.board.shape().switches_on(line).collect();
        let mut to_come = sizes.iter().sum::<i32>().unsigned_abs();
        while let Some(signed) = self.next().and_then(|step| step.focus) {
            waiting.toggle(signed);
            to_come -= self.board.sum(signed).unsigned_abs();
            let passage = self.step("Sign a sum").marking(waiting.iter());
            (passage.is_repeated, passage.limit) = (true, slack.map(|slack| to_come + slack));
            if let Some(limit) = passage.limit {
                let note = match to_come {
                    0 => format!(" With nothing left to add, the limit is {limit}."),
                    _ => format!(" With {to_come} to come, the limit is {limit}."),
                };
                passage.text += &note;
            }
        }

        let Some(slack) = slack else {
            let text = format!(
                "Each size pulls the total towards 0, or carries it past by no more than itself. The \
                 paper's lemma promises nothing for these sizes, but they leave {}.",
                self.board.total().abs()
            );
            self.say("Where the signs lead", text);
            return;
        };
        let remark = match self.trace.guarantee() {
            Some(0) => " An even number of lights has an even total, so that is 0.",
            Some(_) if line == Axis::Plane || self.trace.has_odd_lines() => {
                " Given what was taken on trust, that proves the theorem."
            }
            Some(_) => " That proves the theorem.",
            None => "",
        };
        let text = format!(
            "Signing a size s lowers the limit by s. If the total's size was s or more, it falls by \
             s too. Otherwise it ends at most s, which is within the new limit. The last limit is \
             {slack}, and the last total is the whole board's.{remark}"
        );
        self.say("Why the total cannot escape", text);
    }

    pub(super) fn finish(&mut self) {
        let Event::Finished { from, to, lower_bound, proof } = self.next_event() else { return };
        if to > lower_bound {
            self.step("The best found");
            return;
        }
        if from > to {
            self.step("After the proof, a search finds the optimum");
            if to == 0 {
                return;
            }
        }
        let (shape, total) = (self.board.shape(), self.board.total());
        let line = if shape.is_cube() { "slice" } else { "line" };
        let stuck = |cause: &str, modulus: u32| {
            format!(
                "A switch changes the total by twice the sum of its {line}. {cause} So the total \
                 moves in steps of {modulus}, and from {total} it can come no nearer to 0 than {to}."
            )
        };
        let reason = match proof {
            _ if to == 0 && !shape.is_cube() && shape.rows() % 2 + shape.columns() % 2 == 0 => {
                "This board reached 0, but the theorem cannot promise that. With both sides even, a \
                 switch changes the total by twice an even sum: a multiple of 4. So a total of 2 \
                 can never become 0."
                    .to_owned()
            }
            _ if to == 0 => "The imbalance is now 0, and no size is less.".to_owned(),
            Proof::Residue { modulus: 2 } => stuck("That change is always even.", 2),
            Proof::Residue { modulus: 4 } => {
                stuck(&format!("Every {line} has an even number of lights, so its sum is always even."), 4)
            }
            Proof::Residue { modulus: 8 } => stuck(
                "Here every such sum is a multiple of 4. It stays one, since a switch that crosses \
                 the slice flips an even number of its lights, each by 2 (Lemma 5).",
                8,
            ),
            _ => format!(
                "No remainder of the total settles this board. So an exact search tried or ruled out \
                 every setting of the switches, and found none that is under {to}."
            ),
        };
        self.tell("Why nothing does better", reason);
    }
}

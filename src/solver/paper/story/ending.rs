//! The last two stages, which rectangles and cubes share.

use super::{Story, list};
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
            "Take the sizes largest first: {}. Keep a running total, and use each {line}'s switch to \
             give its size the sign opposite to that total (either sign, if the total is 0).",
            list(sizes.iter().rev())
        );
        let heading = match line {
            _ if slack.is_none() => "Sign the sums",
            Axis::Plane => "Claim: greedy signs cancel (Lemma 4B)",
            _ => "Claim: greedy signs cancel (Lemma 3)",
        };
        let why = if line == Axis::Plane { "On this cube" } else { "With small change" };
        let claim = slack.map(|slack| {
            format!(
                " {why}, each size is at most the sizes still to come, plus {slack}. The claim is \
                 that the size of the total keeps within that same limit."
            )
        });
        self.say(heading, method + &claim.unwrap_or_default());

        let mut waiting: SwitchSet = self.board.shape().switches_on(line).collect();
        let mut to_come = sizes.iter().sum::<i32>().unsigned_abs();
        while let Some(signed) = self.next().and_then(|step| step.focus) {
            waiting.toggle(signed);
            to_come -= self.board.sum(signed).unsigned_abs();
            let passage = self.step("Sign one more sum").marking(waiting.iter());
            (passage.is_repeated, passage.limit) = (true, slack.map(|slack| to_come + slack));
            if let Some(limit) = passage.limit {
                let note = format!(" The sizes to come make {to_come}, so the limit is {limit}.");
                passage.text += &note;
            }
        }

        let end = self.board.total().unsigned_abs();
        let Some(slack) = slack else {
            let text = format!(
                "Each size pulls the total towards 0, or carries it past by no more than itself. The \
                 paper's lemma promises nothing for these sizes, but they leave {end}."
            );
            self.say("Where the signs lead", text);
            return;
        };
        let text = format!(
            "The total starts at 0, within its limit. Now sign a size s against it. That takes s from \
             the sizes to come, so the limit falls by s. If the total does not pass 0, its size falls \
             by s too. If it does, or was 0, its size is now at most s. And s is at most the sizes \
             still to come plus {slack}, which is the new limit."
        );
        self.say("Why the total cannot escape", text);
        let remark = match self.trace.guarantee() {
            Some(0) => " It had to, as the number of lights is even, and so is the total.",
            Some(2) if line != Axis::Plane => &format!(" This proof allows any number of {line}s."),
            _ => "",
        };
        let totals = self.trace.steps().iter().filter_map(|step| step.running_total);
        let text = format!(
            "After the last size nothing is to come, so the limit is {slack}, and the running total \
             is the total of the whole board. Here it went {}, which leaves an imbalance of {end}.{remark}",
            list(totals)
        );
        self.say("So the imbalance ends within the limit", text);
    }

    pub(super) fn finish(&mut self) {
        let Event::Finished { from, to, lower_bound, proof } = self.next_event() else { return };
        if to > lower_bound {
            self.step("The best found");
            return;
        }
        let rest = if from > to { "and a search finds the rest" } else { "so the work is done" };
        let claim = format!("No setting beats an imbalance of {to}. Greedy left {from}, {rest}.");
        self.say("Claim: the optimum", claim);
        if from > to {
            self.step("Go on to the optimum");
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
                "An imbalance is a size, so nothing beats 0. Yet the theorem cannot promise 0. A \
                 switch changes the total by twice the sum of its line, and with both sides even, \
                 every such sum is even. So the total moves in steps of 4, and a board that starts at \
                 2, 6 or 10 stops at 2."
                    .to_owned()
            }
            _ if to == 0 => "An imbalance is a size, so nothing beats 0.".to_owned(),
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

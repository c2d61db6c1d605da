//! A cube's first two stages: the averaging of Lemma 4A, and Table 1.

use super::Story;
use crate::board::{Axis, Board, Switch};
use crate::solver::Event;
use crate::solver::paper::greedy;

/// With more row and column switches than this, there are too many settings to average at once.
const MOST_AVERAGED: usize = 12;

impl Story<'_> {
    pub(super) fn average(&mut self) {
        let is_side_four = self.trace.guarantee() == Some(4);
        let (heading, theorem) = match self.trace.guarantee() {
            Some(2) => ("The theorem", "Any 2x2x2 cube can reach 2 or less."),
            Some(_) => ("The theorem", "Any 4x4x4 cube can reach 4 or less."),
            None => ("The plan", "The paper promises nothing for this shape, but its stages help."),
        };
        let flipped = "a slice: one layer (a plane), or one row or column of every layer";
        let plan = format!("{theorem} Make the layer sums small, then make them cancel.");
        self.open(heading, flipped, &plan);
        let promise = " They can always bring the total of the sizes to 14 or less (Lemma 4A).";
        let text = format!(
            "A plane switch only changes the sign of its layer's sum, so rows and columns must \
             shrink the sizes.{} Here the sizes total {}.",
            if is_side_four { promise } else { "" },
            self.sizes().iter().sum::<i32>()
        );
        self.tell("Claim: the layer sums can be made small", text);
        self.step("Shrink the sums");
        let leads: Vec<Switch> =
            self.board.shape().switches().filter(|it| it.axis() != Axis::Plane).collect();
        if leads.len() > MOST_AVERAGED {
            let text = "Not every setting can be worse than the average of them all. This cube has \
                        too many settings to show that average.";
            self.say("Why averaging works", text);
            return;
        }
        let averages = average_sizes(self.board.clone(), &leads);
        let always = " Take on trust that no 4x4 layer averages over 3.5: \"evenlight verify\" tries \
                      them all. So every cube can reach 4 x 3.5 = 14.";
        let text = format!(
            "Over all {} settings of the rows and columns, the total of this cube's sizes averages \
             {}. Some setting is no worse than average.{}",
            1 << leads.len(),
            (averages.iter().sum::<f32>() * 100.0).round() / 100.0,
            if is_side_four { always } else { "" }
        );
        self.say("Why averaging works", text).averages = Some(averages);
    }

    pub(super) fn table_one(&mut self) {
        let (heading, claim) = match self.trace.guarantee() {
            Some(4) => (
                "Claim: the sums can be made to cancel",
                "Take four even sizes that add up to 14 or less. Plane switches can sign them to \
                 leave 4 or less, except in ten cases, such as 0, 0, 0, 8: the paper's Table 1. Take \
                 that on trust: \"evenlight verify\" tries every list.",
            ),
            _ => (
                "Aim: sums that cancel",
                "A large sum needs others to cancel it. Where it lacks them, look for the fewest \
                 rows and columns that change that.",
            ),
        };
        self.say(heading, claim);
        let signing = |board: &Board| {
            let left = greedy::imbalance(&board.sums(Axis::Plane));
            format!("signing the planes leaves an imbalance of {left}.")
        };
        if let Event::LayersCanCancel { .. } = self.next_event() {
            let text = format!("No row or column is thrown, since {}", signing(&self.board));
            self.tell("These sums need no help", text);
        } else {
            let largest = self.lines_summing_to(self.sizes().pop().unwrap_or(0));
            self.step("The sums are stuck").marking(largest);
            let after = self.board.after(self.trace.steps()[self.taken].switches.iter());
            let how = format!(
                " A row or column changes each layer's sum by twice the sum of its lights there. \
                 Now {}",
                signing(&after)
            );
            self.step("Look for a way out").text += &how;
        }
        let trust = match self.trace.guarantee() {
            Some(4) => {
                "Take on trust that rows and columns can free all ten cases of Table 1. Section 4.2 \
                 of the paper shows it case by case: more switches shrink the largest sum than spoil \
                 another layer. The manual has a shorter proof of the theorem, in docs/proofs.md."
            }
            Some(_) => {
                "Take on trust that this works on every 2x2x2 cube. Section 4.2 of the paper goes \
                 through the cases, and \"evenlight verify\" tries all 256 cubes."
            }
            None => return,
        };
        self.say("Why there is always a way out", trust);
    }
}

/// Each layer's size of sum, averaged over every setting of these switches.
fn average_sizes(mut board: Board, switches: &[Switch]) -> Vec<f32> {
    let settings = 1_u32 << switches.len();
    let mut averages = vec![0.0; board.shape().layers()];
    for setting in 1..=settings {
        for (average, sum) in averages.iter_mut().zip(board.sums(Axis::Plane)) {
            *average += sum.abs() as f32 / settings as f32;
        }
        // A Gray code: one throw leads to a setting that has not been seen.
        board.throw(switches[setting.trailing_zeros() as usize % switches.len()]);
    }
    averages
}

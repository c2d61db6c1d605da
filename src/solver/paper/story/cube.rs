//! A cube's first two stages: the averaging of Lemma 4A, and Table 1.

use super::{Story, list};
use crate::board::{Axis, Board, Switch};
use crate::solver::Event;
use crate::solver::paper::greedy;

/// With more row and column switches than this, there are too many settings to average at once.
const MOST_AVERAGED: usize = 12;

impl Story<'_> {
    pub(super) fn average(&mut self) {
        let is_side_four = self.trace.guarantee() == Some(4);
        let (heading, theorem) = match self.trace.guarantee() {
            Some(2) => ("The theorem", "Any 2x2x2 cube can reach 2 or less: try all 256."),
            Some(_) => ("The theorem", "Any 4x4x4 cube can reach 4 or less."),
            None => ("The plan", "The paper promises nothing for this shape, but its stages help."),
        };
        let flipped = "a slice: one layer (a plane), or one row or column of every layer";
        let plan = format!("{theorem} Make the layer sums small, then make them cancel.");
        self.open(heading, flipped, &plan);
        self.step("Claim: the layer sums can be made small").text += if is_side_four {
            " Some setting of the rows and columns always makes that 14 or less (Lemma 4A)."
        } else {
            " Some setting of the rows and columns is at least as good as the average."
        };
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
        let about = |average: &f32| (average * 100.0).round() / 100.0;
        let always = " A computer finds no 4x4 layer that averages over 3.5, so every cube can reach \
                      4 x 3.5 = 14, which is small enough.";
        let always = if is_side_four { always } else { "" };
        let text = format!(
            "Over all {} settings of the rows and columns, the sizes of these layers' sums average \
             about {}, or {} together. Some setting is no worse than average.{always} The one kept \
             here makes {}.",
            1 << leads.len(),
            list(averages.iter().map(about)),
            about(&averages.iter().sum()),
            self.sizes().iter().sum::<i32>()
        );
        self.say("Why averaging works", text).averages = Some(averages);
    }

    pub(super) fn table_one(&mut self) {
        let (sizes, is_side_four) = (self.sizes(), self.trace.guarantee() == Some(4));
        let claim = if is_side_four {
            "List every four even sizes that add up to 14 or less. Plane switches can sign them to \
             leave 4 or less, except in ten cases: the paper's Table 1. In each, the largest exceeds \
             the other three together by more than 4, as in 0, 0, 0, 8. Rows and columns always offer \
             a way out."
        } else {
            "Small sums may still not cancel: no signs bring 0 and 6 under 6. If these do not, look \
             for the fewest rows and columns that change that."
        };
        let heading = match self.trace.guarantee() {
            Some(_) => "Claim: the sums can be made to cancel",
            None => "Aim: sums that cancel",
        };
        self.say(heading, claim);
        let signing = |sizes: &[i32]| {
            let left = greedy::imbalance(sizes);
            format!("the sizes are {}, and signing them leaves {left}", list(sizes))
        };
        if let Event::LayersCanCancel { .. } = self.next_event() {
            let case = if is_side_four { " This is no case of Table 1." } else { "" };
            let here = format!(" Here {}.{case}", signing(&sizes));
            self.step("Why nothing is needed").text += &here;
            return;
        }
        let largest = self.lines_summing_to(sizes[sizes.len() - 1]);
        let left = format!(" As they are, signing them leaves {}.", greedy::imbalance(&sizes));
        self.step("The sums are stuck").marking(largest).text += &left;
        self.step("Look for a way out");
        let always = " In each case, the paper counts more switches that shrink the largest sum than \
                      spoil another layer. That count is not shown here; docs/proofs.md has a proof \
                      without it.";
        let (always, now) = (if is_side_four { always } else { "" }, signing(&self.sizes()));
        let text = format!(
            "A row or column changes each layer's sum by twice the sum of its own lights \
             there.{always} Now {now}."
        );
        self.say("Why rows and columns can help", text);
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

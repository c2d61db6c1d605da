//! Small change on a rectangle: Lemma 2, or the repairs that replace it on rows of odd length.

use super::{Passage, Story, list, sorted_sizes};
use crate::board::{Cell, Switch};
use crate::solver::Event;
use crate::solver::paper::lemma_two::{self, Reading};
use crate::solver::paper::{greedy, repair};

impl Story<'_> {
    pub(super) fn lemma_two(&mut self) {
        let (line, dial, n) = (self.line, self.dial, self.length());
        let claim = "Claim: one throw or none gives small change (Lemma 2)";
        self.claim_small_change(claim, lemma_two::SLACK, "0, 0, 4 under 4");
        let (zeros, twos) = (self.lines_summing_to(0), self.lines_summing_to(2));
        let small = [zeros.clone(), twos.clone()].concat();
        let text = format!(
            "Sort the sizes: {}. By Lemma 1, {line}s 1 to i all have sizes of at most 2(i-1), so the \
             i-th smallest does too, and the first is 0. If the i-1 sizes before the i-th averaged 2, \
             they would cover it. But 0s pull that average down. The cure depends on the number of 2s.",
            list(self.sizes())
        );
        self.say("Zeros are the trouble", text).marking(zeros);

        let many_twos = format!(
            "Suppose that at least n/2 {line}s sum to 2. They add up to n or more, and no sum is \
             over n, so they cover every larger size. A 0 or a 2 is always covered. So nothing need \
             be thrown. Here n/2 is {}, and the 2s number {}",
            n / 2,
            twos.len()
        );
        let mut here = String::new();
        if let Some(column) = self.next().and_then(|step| step.focus) {
            self.say("Many 2s would be enough", many_twos + ": too few.").marking(twos.clone());
            self.choose(column, &twos);
            let thrown = self.board.after([column]);
            let (before, now) =
                (2 * twos.len(), twos.iter().map(|&two| thrown.sum(two)).sum::<i32>());
            here = format!(" Throw {}: their total goes from {before} to {now}.", column.name());
        } else {
            let text = many_twos + ": enough. The rest of this stage is for boards with fewer.";
            self.tell("Many 2s are enough", text).marking(twos.clone());
            self.why_a_column_exists("");
        }
        let text = format!(
            "Throwing such a {dial} moves every sum up or down by 2. Each 0 gets size 2. Each 2 \
             becomes 4 if its light there was off, and 0 if it was on. At least half become 4, so \
             the old 2s still average 2 or more.{here}"
        );
        self.tell("Make small change", text).marking(small.clone());
        let text = format!(
            "Again throw each {line} whose sum is negative.{} Keep the {line}s in their sorted order \
             from before the {dial} was thrown. The first was 0, so it is now 2, which is covered. \
             The other old 0s and 2s are now at most 4, so that first 2 covers them.",
            self.negatives()
        );
        self.tell("Why the old 0s and 2s are covered", text).marking(small.clone());
        let text = "Take any other size, the i-th. It was at most 2(i-1), so it is now at most 2i. \
                    Before it come all the old 0s, now 2 each; all the old 2s, which average 2 or \
                    more; and perhaps sizes that were 4 or more, and so are still 2 or more. Those \
                    i-1 sizes add up to at least 2(i-1), so they cover it.";
        self.say("Why the larger sizes are covered", text).marking(small);
        self.why_sorting_is_safe(lemma_two::SLACK);
    }

    fn claim_small_change(&mut self, heading: &'static str, slack: i32, example: &str) {
        let (sizes, left) = (self.sizes(), greedy::imbalance(&self.sizes()));
        let here = match list(&sizes) {
            sizes if left > slack.unsigned_abs() => {
                format!("Signing this board's {sizes} leaves {left}.")
            }
            text if greedy::can_cancel(&sizes, slack) => {
                format!("This board's {text} have it already, by luck.")
            }
            text => format!("This board's {text} lack it."),
        };
        let text = format!(
            "In a list, call a size covered if it is at most {slack} more than the total of those \
             before it. The sums have small change, as a purse does, if all are covered when sorted \
             smallest first. Even small sums can lack it: no signs bring {example}. {here}"
        );
        self.say(heading, text);
    }

    fn why_a_column_exists(&mut self, here: &str) -> &mut Passage {
        let (line, dial) = (self.line, self.dial);
        let text = format!(
            "Now suppose that fewer than n/2 {line}s sum to 2, so their lights total less than n. Add \
             up those same lights {dial} by {dial}: the n {dial}s cannot each give 1 or more. So in \
             those {line}s, some {dial} has at least as many lights off as on.{here}"
        );
        self.tell("Why a suitable switch exists", text)
    }

    fn choose(&mut self, column: Switch, twos: &[Switch]) {
        let (line, name) = (self.line, column.name());
        let is_on = |two: &&Switch| self.board.is_on(Cell::default().onto(**two).onto(column));
        let on = twos.iter().filter(is_on).count();
        let (total, off) = (2 * twos.len(), twos.len() - on);
        let here = match total {
            0 => format!(" Here there is no such {line}, so any will do: take {name}."),
            _ => format!(" Here they total {total}, and {name} has {off} off and {on} on."),
        };
        self.why_a_column_exists(&here).marking(twos.iter().copied());
        let Some(&printed) = lemma_two::columns(&self.board, line, Reading::Printed).first() else {
            return;
        };
        let sizes = sorted_sizes(&self.board.after([printed]), line);
        if !greedy::can_cancel(&sizes, lemma_two::SLACK) {
            let text = format!(
                "The paper prints that the other way round: at most as many off as on. That would \
                 allow {}, and the sizes would become {}, which lack small change. The corrected \
                 rule takes {name}.",
                printed.name(),
                list(sizes)
            );
            let passage = self.say("A misprint in the paper", text);
            passage.marking(twos.iter().copied().chain([printed])).focus = Some(column);
        }
    }

    pub(super) fn repairs(&mut self) {
        let (line, dial) = (self.line, self.dial);
        self.claim_small_change(
            "Claim: repairs give small change",
            repair::SLACK,
            "1, 1, 1, 5 under 2",
        );
        while let Some(step) = self.next() {
            match step.event {
                Event::SumTooLarge { line: large, .. } => {
                    let earlier = (0..large.index()).map(|index| Switch::new(line, index));
                    self.step("A sum is not covered").marking(earlier)
                }
                Event::Repaired { line: large, kept, .. } => {
                    self.step("Repair it").marking(kept.into_iter().chain([large]))
                }
                _ => self.step("There is small change"),
            };
        }
        let text = format!(
            "Take the {line}s in order. One that is not covered is within its limit, so those before \
             it are tiny, and three have size 1. The same few dials made all four sums, so some \
             {dial} agrees in sign with it and with two of the three. Throwing that takes 2 off it, \
             and all before it stay covered. docs/proofs.md does the counting."
        );
        self.say("Why a repair always exists", text);
        self.why_sorting_is_safe(repair::SLACK);
    }

    fn why_sorting_is_safe(&mut self, slack: i32) {
        let sizes = self.sizes();
        let Some((&largest, others)) = sizes.split_last() else { return };
        let text = format!(
            "Now sort again, and take any size s. In the old order, find the first size that is s or \
             more. Those before it cover it, so they are enough for s. All are smaller than s, so they \
             come before s once sorted. Here the sizes are {}, and the largest is covered: {largest} \
             is at most {} + {slack}.",
            list(&sizes),
            others.iter().sum::<i32>()
        );
        let lines = self.lines_summing_to(largest);
        self.say("So there is small change", text).focus = lines.last().copied();
    }
}

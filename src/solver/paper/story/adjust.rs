//! Small change on a rectangle: Lemma 2, or the repairs that replace it on rows of odd length.

use super::{Story, counted, list, sorted_sizes};
use crate::board::{Cell, Switch};
use crate::solver::Event;
use crate::solver::paper::lemma_two::{self, Reading};
use crate::solver::paper::{greedy, repair};

impl Story<'_> {
    pub(super) fn lemma_two(&mut self) {
        let (line, dial, n) = (self.line, self.dial, self.length());
        self.claim_small_change("Claim: one switch makes small change (Lemma 2)", lemma_two::SLACK);
        let (zeros, twos) = (self.lines_summing_to(0), self.lines_summing_to(2));
        self.say(
            "Zeros are the trouble",
            format!(
                "Sort the sizes: {}. The i-th is still at most 2(i-1), as {line}s 1 to i give i sizes \
                 that small. So the first is 0. If the i-1 sizes before the i-th were worth 2 each, \
                 they would cover it. But a 0 is worth nothing. The cure depends on the number of 2s.",
                list(self.sizes())
            ),
        )
        .marking(zeros.iter().copied());

        let many_twos = format!(
            "Suppose that at least n/2 {line}s sum to 2. Together they are worth n or more, and no \
             sum is over n, so they cover every larger size. A 0 or a 2 is always covered. So \
             nothing need be thrown. Here n/2 is {}, and the 2s number {}",
            n / 2,
            twos.len()
        );
        let Some(column) = self.next().and_then(|step| step.focus) else {
            self.step("Many 2s are enough").marking(twos).text = many_twos + ": enough.";
            let text = format!(
                "Fewer 2s would total less than n, so one of the n {dial}s would have at least as \
                 many lights off as on in their {line}s. Throwing it would turn each 0 into a 2, \
                 and cost the 2s nothing in total. The i-th size would then be at most 2i, and the \
                 i-1 before it worth 2(i-1) or more, which covers it."
            );
            self.say("Why few 2s would do as well", text);
            return;
        };
        self.say("Many 2s would be enough", many_twos + ": too few.").marking(twos.iter().copied());
        self.choose(column, &twos);

        let thrown = self.board.after([column]);
        let worth: i32 = twos.iter().map(|&two| thrown.sum(two)).sum();
        self.step("Make small change").marking(zeros.iter().chain(&twos).copied()).text = format!(
            "Throw {}, and every sum moves by 2. Each 0 now has size 2. Each 2 became 4 if its \
             light there was off, and 0 if it was on. So together the old 2s lose nothing: here \
             they were worth {}, and are now worth {worth}.",
            column.name(),
            2 * twos.len()
        );
        self.step("Leave no sum negative");
        self.say(
            "Why that is always enough",
            "Keep the sorted order from before the throw. The first size is now 2, so it covers the other \
             old 0s and 2s, which are at most 4. Any later size was from 4 to 2(i-1), so it is now \
             from 2 to 2i. The i-1 sizes before it average 2 or more, so they are worth at least \
             2(i-1), and they cover it.",
        )
        .marking(zeros.into_iter().chain(twos));
        self.why_sorting_is_safe(lemma_two::SLACK);
    }

    fn claim_small_change(&mut self, heading: &'static str, slack: i32) {
        let sizes = self.sizes();
        let (dial, left) = (self.dial, greedy::imbalance(&sizes));
        let (means, example) = match slack {
            lemma_two::SLACK => (format!("one {dial} at most"), "0, 0, 4 under 4"),
            _ => (format!("a few {dial}s"), "1, 1, 1, 5 under 2"),
        };
        let here = match list(&sizes) {
            sizes if left > slack.unsigned_abs() => {
                format!("Signing this board's {sizes} leaves {left}.")
            }
            text if greedy::can_cancel(&sizes, slack) => {
                format!("This board's {text} have it already, by luck.")
            }
            text => format!("This board's {text} lack it."),
        };
        self.say(
            heading,
            format!(
                "In a list of sizes, call one covered if it exceeds all before it together by at \
                 most {slack}. The sums have small change if, smallest first, all are covered. \
                 Throwing {means} makes it so. Small sums are not enough: no signs bring {example}. \
                 {here}"
            ),
        );
    }

    fn choose(&mut self, column: Switch, twos: &[Switch]) {
        let (line, dial, n) = (self.line, self.dial, self.length());
        let is_on = |two: &&Switch| self.board.is_on(Cell::default().onto(**two).onto(column));
        let on = twos.iter().filter(is_on).count();
        let here = match twos.len() {
            0 => format!("Here there is no such {line}, so any will do: take {}.", column.name()),
            all => format!(
                "Here they total {}, and {} has {} off and {on} on.",
                2 * all,
                column.name(),
                all - on
            ),
        };
        self.step("Why a suitable switch exists").marking(twos.iter().copied()).text = format!(
            "Look only at the {line}s that sum to 2. There are fewer than n/2, so they total less \
             than n. If each of the n {dial}s had more lights on than off there, each would add 1 or \
             more, making at least {n}. So some {dial} has at least as many off as on. {here}"
        );
        let Some(&printed) = lemma_two::columns(&self.board, line, Reading::Printed).first() else {
            return;
        };
        let sizes = sorted_sizes(&self.board.after([printed]), line);
        if !greedy::can_cancel(&sizes, lemma_two::SLACK) {
            let text = format!(
                "The paper prints that the other way round: at most as many off as on. That would \
                 allow {}, and the sizes would become {}, which lack small change. The corrected \
                 rule takes {}.",
                printed.name(),
                list(sizes),
                column.name()
            );
            let passage = self.say("A misprint in the paper", text);
            passage.marking(twos.iter().copied().chain([printed])).focus = Some(column);
        }
    }

    pub(super) fn repairs(&mut self) {
        let (line, dial) = (self.line, self.dial);
        self.claim_small_change("Claim: repairs make small change", repair::SLACK);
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
        self.say(
            "Why a repair always exists",
            format!(
                "Take the {line}s in order. One that is not covered is within its limit, so those \
                 before it are tiny, and three have size 1. The same few dials made all four sums, \
                 so some {dial} agrees in sign with it and with two of the three. Throwing that takes \
                 2 off it, and all before it stay covered. docs/proofs.md does the counting."
            ),
        );
        self.why_sorting_is_safe(repair::SLACK);
    }

    fn why_sorting_is_safe(&mut self, slack: i32) {
        let sizes = self.sizes();
        let Some((&largest, others)) = sizes.split_last() else { return };
        let text = format!(
            "Sorting again keeps every size s covered. Find the first size in the old order that is \
             s or more. All before it are smaller than s, and they cover it, so they cover s. Here \
             the sizes are {}. The largest has {} before it, and {largest} is at most {} + {slack}.",
            list(&sizes),
            counted(others.len(), "size"),
            others.iter().sum::<i32>()
        );
        let lines = self.lines_summing_to(largest);
        self.say("So there is small change", text).focus = lines.last().copied();
    }
}

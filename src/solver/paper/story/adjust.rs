//! Sums that can cancel on a rectangle: Lemma 2, or the repairs that replace it on rows of odd length.
//!
//! The paper sorts the rows for Lemma 2. This proof of it leaves them in the board's order, so that
//! a reader can follow each row across the throw.

use super::{Story, list, named, sorted_sizes};
use crate::board::{Cell, Switch};
use crate::solver::Event;
use crate::solver::paper::lemma_two::{self, Reading};
use crate::solver::paper::{greedy, repair};

impl Story<'_> {
    pub(super) fn lemma_two(&mut self) {
        let (line, dial) = (self.line, self.dial);
        let claim = "Claim: one throw lets the sums cancel (Lemma 2)";
        self.claim_cover(claim, lemma_two::SLACK, "Property II: every size is covered");
        let twos = self.lines_summing_to(2);
        let count = match twos.len() {
            0 => format!("no {line} sums"),
            1 => format!("one {line} sums"),
            many => format!("{many} {line}s sum"),
        };
        let text = format!(
            "A 0 or 2 is always covered. If at least n/2 {line}s sum to 2, they total n or more. No \
             size is over n, so all are covered, and nothing is thrown. Here n/2 is {}, and {count} \
             to 2.",
            self.length() / 2
        );
        let column = self.next().and_then(|step| step.focus);
        if column.is_some() {
            self.say("Many 2s would be enough", text).marking(twos.clone());
        } else {
            let text = text + " The rest of this stage is for boards with fewer.";
            self.tell("Many 2s are enough", text).marking(twos.clone());
        }
        self.choose(column, &twos);
        let text = format!(
            "Throwing that {dial} moves every sum by 2. Each old 0 gets size 2. Each old 2 becomes 4 \
             if its light there was off, and otherwise 0, so the old 2s still average 2 or more. \
             Every larger size stays 2 or more."
        );
        self.tell("Turn the 0s into 2s", text).marking(twos.clone());
        let text = format!(
            "Again throw each {line} whose sum is negative.{} By Property I, {line} 1 was an old 0. \
             It is now 2, which covers any 4.",
            self.negatives()
        );
        self.tell("Why sizes up to 4 are covered", text);
        let largest = self.sizes().pop().filter(|&size| size > 4 && column.is_some());
        self.larger_sizes(largest, &twos);
    }

    /// The rest of Lemma 2, with the board's largest size as the example if that is over 4.
    fn larger_sizes(&mut self, largest: Option<i32>, old_twos: &[Switch]) {
        let line = self.line;
        let example = largest.map(|size| LargeSize::of(size, old_twos, self));
        let mut say = |heading, text: String, here: fn(&LargeSize) -> String, marks_smaller| {
            let passage = self.say(heading, text);
            if let Some(example) = &example {
                passage.text += &here(example);
                passage.focus = Some(example.first);
                if marks_smaller {
                    passage.marking(example.smaller.iter().copied());
                }
            }
        };
        let text = format!(
            "Take a size s over 4, and the first {line} i with s or more. By Property I it was at \
             most 2(i-1), and the throw added 2 at most. So s is at most 2i, and smaller sizes \
             totalling 2(i-1) would cover it."
        );
        say("What a larger size needs", text, LargeSize::need, false);
        let text = format!(
            "The i-1 earlier {line}s are smaller than s, since {line} i is the first that is not. So \
             are the old 2s, wherever they lie, since each is now 0 or 4."
        );
        say("Which sizes are smaller", text, LargeSize::smaller_lines, true);
        let text = format!(
            "Those {line}s average 2 or more: the old 2s do as a group, and every other size is 2 or \
             more. They number at least i-1, so they total at least 2(i-1), which covers s."
        );
        say("Why larger sizes are covered", text, LargeSize::cover, true);
    }

    fn claim_cover(&mut self, heading: &'static str, slack: i32, goal: &str) {
        let sizes = self.sizes();
        let smaller = |size: i32| sizes.iter().filter(|&&other| other < size).sum::<i32>();
        let routine = if self.trace.has_odd_lines() { "the" } else { "the paper's" };
        let here = match sizes.iter().find(|&&size| size > smaller(size) + slack) {
            Some(size) => format!("Here {size} is not, being over {} + {slack}.", smaller(*size)),
            None if self.next().is_some_and(|step| step.focus.is_some()) => format!(
                "That is so here already, but {routine} routine throws a {} regardless.",
                self.dial
            ),
            None => "That is so here already.".to_owned(),
        };
        let text = format!(
            "A large sum needs smaller ones to cancel it. Call a size covered if it is at most all \
             the smaller sizes together, plus {slack}. The goal is {goal}. {here}"
        );
        self.say(heading, text);
    }

    /// Says why some column suits the rows that sum to 2, and names the one that is taken, if any is.
    fn choose(&mut self, column: Option<Switch>, twos: &[Switch]) {
        let (line, dial) = (self.line, self.dial);
        let text = format!(
            "With fewer 2s, those {line}s total less than n. Add up their lights {dial} by {dial}: \
             the n {dial}s cannot all give 1 or more. So in those {line}s, some {dial} has at least \
             as many lights off as on."
        );
        let here = column.map_or_else(String::new, |column| {
            let is_on = |two: &&Switch| self.board.is_on(Cell::default().onto(**two).onto(column));
            let (name, on) = (column.name(), twos.iter().filter(is_on).count());
            match twos.len() {
                0 => format!(" With no 2s, any will do: take {name}."),
                all => format!(" Take {name}: {} off, {on} on.", all - on),
            }
        });
        self.tell("Why a suitable switch exists", text + &here).marking(twos.iter().copied());
        let printed = lemma_two::columns(&self.board, line, Reading::Printed);
        let (Some(column), Some(&printed)) = (column, printed.first()) else { return };
        let sizes = sorted_sizes(&self.board.after([printed]), line);
        if !greedy::can_cancel(&sizes, lemma_two::SLACK) {
            let text = format!(
                "The paper prints that the other way round: at most as many off as on. That would \
                 allow {}, and the sizes would become {}, which lack Property II. The corrected \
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
        let claim = "Claim: repairs let the sums cancel";
        self.claim_cover(claim, repair::SLACK, "that every size is covered");
        let text = format!(
            "Bring in the {line}s one at a time. A new size cannot uncover an earlier one. If it is \
             not covered itself, repair it: throw a {dial} that takes 2 off it, and leaves the \
             earlier sizes covered. It shrinks with each repair, so in the end it is covered too."
        );
        self.say("How a repair works", text);
        while let Some(step) = self.next() {
            match step.event {
                Event::SumTooLarge { line: large, .. } => {
                    let earlier = self.first_lines(large.index());
                    self.step("A size is not covered").marking(earlier)
                }
                Event::Repaired { line: large, kept, .. } => {
                    self.step("Repair it").marking(kept.into_iter().chain([large]))
                }
                _ => self.step("Every size is covered"),
            };
        }
        let text = format!(
            "One step is taken on trust here: that a {dial} fit for a repair can always be found. \
             That follows from Lemma 1's limits, by a page of counting. The manual shows it in \
             docs/proofs.md, under \"Rectangles with an odd side\"."
        );
        self.say("Why a repair always exists", text);
    }
}

/// A size over 4 after Lemma 2's throw, and the lines that the proof covers it with.
struct LargeSize {
    size: i32,
    /// The first line of that size.
    first: Switch,
    /// The earlier lines and the old 2s.
    smaller: Vec<Switch>,
    their_sizes: Vec<i32>,
}

impl LargeSize {
    fn of(size: i32, old_twos: &[Switch], story: &Story) -> Self {
        let first = story.lines_summing_to(size)[0];
        let mut smaller = story.first_lines(usize::MAX);
        smaller.retain(|line| line.index() < first.index() || old_twos.contains(line));
        let their_sizes = smaller.iter().map(|&line| story.board.sum(line).abs()).collect();
        Self { size, first, smaller, their_sizes }
    }

    fn need(&self) -> String {
        format!(" Here s is {}, and i is {}.", self.size, self.first.index() + 1)
    }

    fn smaller_lines(&self) -> String {
        format!(" Here that gives {}.", named(&self.smaller))
    }

    fn cover(&self) -> String {
        let (total, need) = (self.their_sizes.iter().sum::<i32>(), 2 * self.first.index());
        format!(" Here {} total {total}, and 2(i-1) is {need}.", list(&self.their_sizes))
    }
}

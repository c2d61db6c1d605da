//! The rectangle theorem, and Lemma 1.

use std::cmp::Reverse;

use super::{Story, TERMS, counted, list};
use crate::board::Switch;
use crate::solver::Event;
use crate::solver::paper::rectangle::AT_END;

impl Story<'_> {
    pub(super) fn round(&mut self) {
        let (line, dial, n) = (self.line, self.dial, self.length());
        let height = self.board.shape().count(line);
        let (heading, kind, promise, limit) = if n % 2 == 0 {
            let promise = format!(
                "and there are at most n {line}s, switches can always bring it to 2 or less"
            );
            ("The theorem", "even", promise, "2(i-1)")
        } else {
            let promise =
                "switches can always bring it to 0, or to 1 if the total is odd".to_owned();
            ("A theorem beyond the paper", "odd", promise, "2i-3, or 1 for the first")
        };
        let text = format!(
            "{TERMS} If each {line} has an {kind} number n of lights, {promise}. Here n is {n}."
        );
        self.say(heading, text + " The plan: make the sums small, then make them cancel.");
        let limits = list((0..height).map(|index| self.trace.tight_limit(index)));
        self.say(
            "Claim: the sums can be made small (Lemma 1)",
            format!(
                "Some setting of the {dial} switches gives {line} i a sum of size at most {limit}. \
                 Here those limits are {limits}. To find it, let the switches rest part of the way, \
                 and then push them to their ends one by one."
            ),
        );
        if self.next_event() == Event::SumsSmallEnough {
            self.step("This board needs no pushing");
            self.step("Leave no sum negative");
            let text = format!(
                "Treat the {dial} switches as dials from -1 to +1, all at 0. While k are loose, \
                 holding k-1 {line}s at 0 is k-1 equations in k unknowns, so they can slide until one \
                 reaches an end. Then {line} i is let go with at most i loose, and each moves by less \
                 than 2. So it ends under 2i in size, and being even, at most 2(i-1)."
            );
            self.say("Why any board can meet the limits", text);
            return;
        }
        self.step("Switches as dials").text = format!(
            "Treat each {dial} switch as a dial from -1 (thrown) to +1 (left alone), which \
             multiplies the lights of its {dial}. With every dial at 0, every {line} sums to 0. A \
             dial is loose until it reaches an end, and then it never moves again."
        );
        let held = height.min(n - 1);
        self.say(
            "Why the dials can always slide",
            format!(
                "While k dials are loose, hold the first k-1 {line}s at 0 (all, if there are \
                 fewer). Each held {line} is one linear equation in the dials' speeds. With more \
                 unknowns than equations, some solution is not all zero: a free direction. Slide \
                 along it until a dial reaches an end. Here: {}, {}.",
                counted(n, "unknown"),
                counted(held, "equation")
            ),
        )
        .marking((0..held).map(|index| Switch::new(line, index)));
        self.slides(height);
        self.step("Every dial is at an end");
        self.why_the_limits_hold();
    }

    fn slides(&mut self, mut held_before: usize) {
        let line = self.line;
        let span = |from: usize, to: usize| match to - from {
            0 => format!("no {line}"),
            1 => format!("{line} {to}"),
            _ => format!("{line}s {}-{to}", from + 1),
        };
        while let Some((step, focus)) = self.next().and_then(|step| Some((step, step.focus?))) {
            let (end, verb) =
                if step.switches.is_empty() { ("+1", "leave") } else { ("-1", "throw") };
            let loose = self.loose_after(self.taken - 1).len();
            let mut text = format!("The dial of {} is at {end} already: {verb} it.", focus.name());
            if step.event != Event::DialAtEnd {
                let held = held_before.min(loose - 1);
                let freed = if held < held_before {
                    format!(" and let {} go", span(held, held_before))
                } else {
                    String::new()
                };
                text = format!(
                    "With {} loose, hold {} at 0{freed}. That is {}, so a direction is free. \
                     Slide along it until {} reaches {end}: {verb} it.",
                    counted(loose, "dial"),
                    span(0, held),
                    counted(held, "equation") + " in " + &counted(loose, "unknown"),
                    focus.name()
                );
                held_before = held;
            }
            let passage = self.step("Fix one more dial");
            passage.marking((0..held_before).map(|index| Switch::new(line, index)));
            (passage.text, passage.is_repeated) = (text, true);
        }
    }

    /// The dials that a step of the walk leaves loose, and how far each has still to move.
    fn loose_after(&self, step: usize) -> Vec<(Switch, f32)> {
        let dials = |step: usize| self.trace.steps()[step].dials.iter().flatten();
        let now_and_last = dials(step).zip(dials(self.length())).enumerate();
        let loose = now_and_last.filter(|(_, (now, _))| now.abs() <= AT_END);
        loose.map(|(at, (now, last))| (Switch::new(self.dial, at), (last - now).abs())).collect()
    }

    fn why_the_limits_hold(&mut self) {
        let (line, n) = (self.line, self.length());
        let parity = if n % 2 == 0 {
            "A sum of n lights is even, as n is, so that means at most 2(i-1)."
        } else {
            "Slides go the shorter way, so one dial moves by 1 at most. Being odd, it is at most 2i-3 for i > 1."
        };
        self.say(
            "Why the limits hold",
            format!(
                "When {line} i is let go it still sums to 0, and at most i dials are loose. Each is \
                 strictly between -1 and +1, so it ends less than 2 from there, and shifts the sum \
                 by as much. So the size ends under 2i. {parity}"
            ),
        );
        let sums = (0..).zip(self.board.sums(line));
        let Some((index, size @ 1..)) = sums.min_by_key(|&(_, size)| Reverse(size)) else { return };
        let mut moments = (0..=n).map(|step| self.loose_after(step));
        let loose = moments.find(|loose| loose.len() <= index + 1).unwrap_or_default();
        let moves = list(loose.iter().map(|(_, far)| ((far * 100.0).round() / 100.0).min(1.99)));
        let largest = Switch::new(line, index);
        let text = format!(
            "The largest sum is that of {}. It was let go at 0, with {} loose, which went on to move \
             by about {moves}: always less than 2. So its size had to end under {}. It is {size}, \
             within its limit of {}.",
            largest.name(),
            counted(loose.len(), "dial"),
            2 * loose.len(),
            self.trace.tight_limit(index)
        );
        let passage = self.say("Why the limits hold, on this board", text);
        passage.marking(loose.iter().map(|&(dial, _)| dial)).focus = Some(largest);
    }
}

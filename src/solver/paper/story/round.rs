//! The rectangle theorem, and Lemma 1.

use std::cmp::Reverse;

use super::{Story, counted, list};
use crate::board::Switch;
use crate::solver::Event;
use crate::solver::paper::rectangle::AT_END;

impl Story<'_> {
    pub(super) fn round(&mut self) {
        let (line, dial, n) = (self.line, self.dial, self.length());
        let height = self.board.shape().count(line);
        let wide = format!(" and there are at most n {line}s,");
        let (heading, kind, wide, end, limit) = match n % 2 {
            0 => ("The theorem", "even", &*wide, "2 or less", "2(i-1)"),
            _ => ("A theorem beyond the paper", "odd", "", "0 or 1", "2i-3, or 1 for the first"),
        };
        let theorem = format!(
            "If each {line} has an {kind} number n of lights,{wide} switches can always bring the \
             imbalance to {end}. Here n is {n}."
        );
        self.open(heading, "a whole row or column", &theorem);
        let limits = list((0..height).map(|index| self.trace.tight_limit(index)));
        let text = format!(
            "The plan is to make the {line} sums small, and then to make them cancel. First, some \
             setting of the {dial} switches gives every {line} i a sum of size at most {limit}. \
             Here those limits are {limits}."
        );
        self.say("Claim: the sums can be made small (Lemma 1)", text);
        let dials = format!(
            "Treat each {dial} switch as a dial, which multiplies the lights of its {dial} by \
             anything from -1 (thrown) to +1 (left alone). Start them all at 0, so that every {line} \
             sums to 0. A dial is loose until it reaches an end, and then it never moves again."
        );
        if self.next_event() == Event::SumsSmallEnough {
            self.step("This board needs no dials").text += " Other boards need what follows.";
            self.say("Switches as dials", dials);
        } else {
            self.tell("Switches as dials", dials);
        }
        let text = format!(
            "While k dials are loose, hold {line}s 1 to k-1 at 0, and let any others go. The \
             unknowns are how far to turn each loose dial. Each held {line} is one linear equation: \
             its sum must not change. With more unknowns than equations, some solution is not all \
             zero. Slide in that direction until a dial reaches an end, and repeat."
        );
        let held = (0..height.min(n - 1)).map(|index| Switch::new(line, index));
        self.say("Why the dials can always slide", text).marking(held);
        self.slides(height);
        let text = format!(
            "Every dial is at an end, so the {dial}s are set. A {line} switch changes the sign of its \
             own sum and no other. So throw each {line} whose sum is negative, and from now on every \
             sum equals its size.{}",
            self.negatives()
        );
        self.tell("Leave no sum negative", text);
        self.why_the_limits_hold();
    }

    /// The lines that the next step throws because their sums are negative.
    pub(super) fn negatives(&self) -> String {
        match self.next().map(|step| &step.switches) {
            None => String::new(),
            Some(lines) if lines.is_empty() => " Here none is negative.".to_owned(),
            Some(lines) => format!(" Here that means {}.", list(lines.iter())),
        }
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
                let freed = format!(" and let {} go", span(held, held_before));
                let freed = if held < held_before { &freed } else { "" };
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
            let held = (0..held_before).map(|index| Switch::new(line, index));
            self.tell("Fix one more dial", text).marking(held).is_repeated = true;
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
            "As n is even, a sum of n lights is even too. So its size is at most 2(i-1)."
        } else {
            "Slides go the shorter way, so one dial moves by 1 at most. For i > 1, that leaves an \
             odd size under 2i-1: at most 2i-3."
        };
        let text = format!(
            "From the start, {line} i is held at 0 until at most i dials are loose. Each of those is \
             strictly between -1 and +1, so it has less than 2 left to move, and it shifts the sum \
             only as far as it moves. So the size ends under 2i. {parity}"
        );
        self.say("Why the limits hold", text);
        if self.trace.steps()[0].dials.is_none() {
            return;
        }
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

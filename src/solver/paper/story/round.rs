//! The rectangle theorem, and Lemma 1.

use super::{MOST_LISTED, Story, named};
use crate::board::{Cell, Switch};
use crate::solver::Event;
use crate::solver::paper::rectangle::AT_END;

impl Story<'_> {
    pub(super) fn round(&mut self) {
        let (line, dial, n) = (self.line, self.dial, self.length());
        let is_odd = self.trace.has_odd_lines();
        let (heading, kind, end) = if is_odd {
            ("A theorem beyond the paper", "odd", "0 or 1")
        } else {
            ("The theorem", "even", "2 or less")
        };
        let theorem = format!(
            "If each {line} has an {kind} number n of lights, switches can bring the imbalance to \
             {end}. Here n is {n}."
        );
        self.open(heading, "a whole row or column", &theorem);
        let limits = if is_odd {
            "1 and 2i-3, except that the first is 1. So the limits run 1, 1, 3, 5 and so on."
        } else {
            "0 and 2(i-1). The paper calls this Property I. So the limits run 0, 2, 4 and so on."
        };
        let text = format!(
            "The plan is to make the {line} sums small, then make them cancel. First, switches can \
             put the sum of every {line} i between {limits}"
        );
        self.say("Claim: the sums can be made small (Lemma 1)", text);
        let dials = format!(
            "Treat each {dial} switch as a dial, which multiplies its lights by anything from -1 \
             (thrown) to +1 (left alone). Start every dial at 0, so every {line} sums to 0. A dial \
             is loose until it reaches an end, where it stays."
        );
        if self.next_event() == Event::SumsSmallEnough {
            self.step("This board needs no dials").text += " Other boards need what follows.";
            self.say("Switches as dials", dials);
        } else {
            self.tell("Switches as dials", dials);
        }
        let way = " Of the two ways along it, take the shorter, so that dial moves by 1 at most.";
        let text = format!(
            "While k dials are loose, hold the first k-1 {line}s at 0. Each held {line} is one \
             linear equation in k unknowns: how far to turn each dial. With fewer equations than \
             unknowns, some solution is not all zero. Slide along it until a dial reaches an end.{}",
            if is_odd { way } else { "" }
        );
        let held = self.first_lines(n - 1);
        self.say("Why the dials can always slide", text).marking(held);
        self.slides();
        let text = format!(
            "Once no dial is loose, the {dial}s are set. A {line} switch changes only the sign of \
             its own sum, so throw each {line} whose sum is negative.{}",
            self.negatives()
        );
        self.tell("Leave no sum negative", text);
        let ending = if is_odd {
            "If there are i, the next to stop moves by 1 at most. So the first size is 1, and any \
             other is under 2i-1. A sum of n lights is odd, so it is at most 2i-3."
        } else {
            "So the sum ends under 2i. A sum of n lights is even, so it is at most 2(i-1)."
        };
        let text = format!(
            "The sum of {line} i stays at 0 until at most i dials are loose. Each then moves by less \
             than 2, and shifts the sum no further than it moves. {ending}"
        );
        self.say("Why the limits hold", text);
    }

    /// The lines that the next step throws because their sums are negative.
    pub(super) fn negatives(&self) -> String {
        let lines = self.next().map(|step| step.switches.iter().collect::<Vec<_>>());
        lines.map_or_else(String::new, |lines| format!(" Here that means {}.", named(&lines)))
    }

    /// Shows that the dials, which seem to come from nowhere, do hold this line at 0.
    fn held_sum(&self, line: Switch, dials: &[f32]) -> String {
        let start = self.trace.board_after(0);
        let switches = start.shape().switches_on(self.dial);
        let signs = switches.map(|dial| start.sign(Cell::default().onto(line).onto(dial)));
        let terms: Vec<f32> = signs.zip(dials).map(|(sign, dial)| f32::from(sign) * dial).collect();
        let hundredths = |term: &f32| (100.0 * term).round() as i32;
        let shown: Vec<i32> = if terms.len() <= MOST_LISTED {
            terms.iter().map(hundredths).collect()
        } else {
            let (gains, losses): (Vec<f32>, Vec<f32>) = terms.iter().partition(|&&it| it > 0.0);
            [gains, losses].map(|terms| hundredths(&terms.iter().sum())).to_vec()
        };
        let written: Vec<String> =
            shown.iter().map(|&it| format!("{:+}", it as f32 / 100.0)).collect();
        format!(
            " These values solve the equations. Check {}, adding each dial whose light began on, and \
             subtracting the others: {}{} = 0{}.",
            line.name(),
            if shown.len() < terms.len() { "in all, " } else { "" },
            written.join(" "),
            if shown.iter().sum::<i32>() == 0 { "" } else { ", but for rounding" }
        )
    }

    /// Tells each slide once. Several dials can reach their ends together, and the trace then gives
    /// the others steps of their own, which move nothing and are passed over here.
    fn slides(&mut self) {
        let (line, dial) = (self.line, self.dial);
        let mut loose: Vec<Switch> = self.board.shape().switches_on(dial).collect();
        let mut held = self.first_lines(usize::MAX);
        let mut is_first = true;
        while let Some(dials) = self.next().and_then(|step| step.dials.as_ref()) {
            let (count, mut stopped) = (loose.len(), Vec::new());
            let mut arrivals = Vec::new();
            for (end, verb) in [(-1.0, "throw"), (1.0, "leave")] {
                let arrived: Vec<Switch>;
                (arrived, loose) = loose.iter().partition(|it| dials[it.index()] * end > AT_END);
                let (reach, them) =
                    if arrived.len() == 1 { ("reaches", "it") } else { ("reach", "them") };
                if !arrived.is_empty() {
                    arrivals.push(format!("{} {reach} {end:+} ({verb} {them})", named(&arrived)));
                }
                stopped.extend(arrived);
            }
            if arrivals.is_empty() {
                self.take_step();
                continue;
            }
            let freed = held.split_off(held.len().min(count - 1));
            let holding = match held.len() {
                0 => format!("With one dial loose, no {line} is held"),
                1 => format!("With {count} dials loose, hold {line} 1 at 0"),
                last => format!("With {count} dials loose, hold {line}s 1-{last} at 0"),
            };
            let freed = if freed.is_empty() { "" } else { &format!(": let {} go", named(&freed)) };
            let mut text = format!("{holding}{freed}. Slide until {}.", arrivals.join(" and "));
            if let (true, Some(&first)) = (std::mem::take(&mut is_first), held.first()) {
                text += &self.held_sum(first, dials);
            }
            stopped.extend(&held);
            self.tell("Slide the dials", text).marking(stopped).is_repeated = true;
        }
    }
}

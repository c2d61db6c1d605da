//! The two charts of each step: the line sums, and what the stage is working with.

use evenlight::board::{Axis, Switch};
use evenlight::solver::{Event, Passage, Stage};

use super::Walk;
use crate::tui::widgets::chart::{Bar, Chart, Emphasis, Kind};

impl Walk {
    /// The axis whose switches are dials.
    pub(super) fn dial_axis(&self) -> Axis {
        if self.trace.summed_axis() == Axis::Row { Axis::Column } else { Axis::Row }
    }

    fn emphasis(&self, line: Switch) -> Emphasis {
        let Passage { focus, lines, .. } = self.passage();
        if *focus == Some(line) {
            Emphasis::Current
        } else if lines.contains(line) {
            Emphasis::Marked
        } else {
            Emphasis::Live
        }
    }

    pub(super) fn sums_chart(&self, sums: &[f32]) -> Chart {
        let (axis, is_round) = (self.trace.summed_axis(), self.stage() == Stage::Round);
        let is_sliding = self.now.dials.iter().any(|dial| dial.abs() < 0.999);
        let last_limit = self.trace.tight_limit(sums.len() - 1);
        let widest_limit = last_limit.to_string().len();
        let bars = sums.iter().enumerate().map(|(index, &value)| {
            let line = Switch::new(axis, index);
            let text = number(value, usize::from(is_sliding));
            let bar = Bar::new(line.to_string(), value, text, self.emphasis(line));
            if is_round {
                bar.within(self.trace.tight_limit(index) as f32, widest_limit)
            } else {
                bar
            }
        });
        let length = self.now.position.shape().lights() / sums.len();
        let name =
            if axis == Axis::Plane { "Layer".to_owned() } else { capitalised(&axis.to_string()) };
        let (title, footer, least_span) = if is_round {
            (format!("{name} sums and limits"), String::new(), last_limit.min(length))
        } else {
            (format!("{name} sums"), format!("total {}", number(self.now.sums.iter().sum(), 0)), 4)
        };
        Chart {
            title,
            footer,
            kind: Kind::Signed,
            span: largest(&self.now.sums).max(least_span as f32),
            bars: bars.collect(),
        }
    }

    pub(super) fn stage_chart(&self, dials: &[f32], start: u32) -> Chart {
        match self.stage() {
            Stage::Round => self.dials_chart(dials),
            Stage::Greedy => self.ledger(),
            Stage::Average | Stage::Adjust => self.sizes_chart(),
            _ => self.results_chart(start),
        }
    }

    fn dials_chart(&self, dials: &[f32]) -> Chart {
        let bars = dials.iter().enumerate().map(|(index, &value)| {
            let line = Switch::new(self.dial_axis(), index);
            let text = format!("{:>5}", number(value, if value.abs() > 0.999 { 0 } else { 2 }));
            Bar::new(line.to_string(), value, text, self.emphasis(line))
        });
        Chart {
            title: format!("{} dials", capitalised(&self.dial_axis().to_string())),
            footer: "-1 throw, +1 keep".to_owned(),
            kind: Kind::Dials,
            span: 1.0,
            bars: bars.collect(),
        }
    }

    /// The sums by size. On a rectangle each has a limit: the smaller ones, plus 2, or plus 1 if the
    /// sums are odd. A repair knows nothing of the lines after its own, so they are left out.
    fn sizes_chart(&self) -> Chart {
        let axis = self.trace.summed_axis();
        let slack = if self.trace.goes_beyond_the_paper() { 1.0 } else { 2.0 };
        let step = &self.trace.steps()[self.passage().steps_taken.saturating_sub(1)];
        let lines = match step.event {
            Event::SumTooLarge { line, .. } | Event::Repaired { line, .. } => line.index() + 1,
            _ => self.now.sums.len(),
        };
        let averages = self.passage().averages.as_ref();
        let sizes = averages.unwrap_or(&self.now.sums);
        let mut order: Vec<usize> = (0..lines).collect();
        if averages.is_none() {
            let keys = self.sums_before_lemma_two().unwrap_or_else(|| sizes.clone());
            order.sort_by(|&a, &b| keys[a].abs().total_cmp(&keys[b].abs()));
        }
        let (mut bars, mut smaller) = (Vec::new(), 0.0);
        let decimals = if averages.is_some() { 2 } else { 0 };
        for line in order.into_iter().map(|index| Switch::new(axis, index)) {
            let size = sizes[line.index()].abs();
            let bar =
                Bar::new(line.to_string(), size, format!("{size:.decimals$}"), self.emphasis(line));
            bars.push(if axis == Axis::Plane { bar } else { bar.within(smaller + slack, 2) });
            smaller += size;
        }
        let (title, footer) = match axis {
            Axis::Plane => (
                if averages.is_some() { "Average sizes" } else { "Sizes of the sums" },
                format!("adding up to {smaller:.decimals$}"),
            ),
            _ => ("Is each covered?", format!("by all above + {slack}")),
        };
        let span = largest(&self.now.sums).max(8.0);
        Chart { title: title.to_owned(), footer, kind: Kind::Sizes, span, bars }
    }

    /// Lemma 2 argues in the order that it found, and only sorts again in its last passage.
    fn sums_before_lemma_two(&self) -> Option<Vec<f32>> {
        let rounded = self.trace.steps().iter().rposition(|step| step.stage == Stage::Round)?;
        let is_last = self.story.get(self.now.index + 1)?.stage != Stage::Adjust;
        (!is_last && !self.trace.goes_beyond_the_paper()).then(|| self.trace.sums_after(rounded))
    }

    /// Lines that are still to come show only their size.
    fn ledger(&self) -> Chart {
        let mut bars = Vec::new();
        let widest_limit = self.story.iter().filter_map(|passage| passage.limit).max();
        let widest_limit = widest_limit.unwrap_or(0).to_string().len();
        for (index, passage) in self.story.iter().enumerate() {
            let step = &self.trace.steps()[passage.steps_taken.saturating_sub(1)];
            let (Some(line), Some(total)) = (passage.focus, step.running_total) else { continue };
            let (sum, total) = (self.now.sums[line.index()], total as f32);
            let label = format!("{line} {}", number(sum, 0));
            let bar = Bar::new(label, total, number(total, 0), self.emphasis(line));
            bars.push(match passage.limit {
                _ if index > self.now.index => Bar::new(
                    format!("{line}  {}", sum.abs()),
                    0.0,
                    String::new(),
                    Emphasis::Settled,
                ),
                Some(limit) => bar.within(limit as f32, widest_limit),
                None => bar,
            });
        }
        let footer = self
            .trace
            .guarantee()
            .map(|most| format!("must end {} {most}", if most == 0 { "at" } else { "within" }))
            .unwrap_or_default();
        let span = largest(&self.now.sums).max(4.0);
        Chart { title: "Running total".to_owned(), footer, kind: Kind::Signed, span, bars }
    }

    fn results_chart(&self, start: u32) -> Chart {
        let bar = |label, value: u32, emphasis| {
            Bar::new(label, value as f32, value.to_string(), emphasis)
        };
        let mut bars = vec![bar("start".to_owned(), start, Emphasis::Live)];
        bars.extend(self.results.iter().map(|result| {
            let is_now = result.stage == self.stage();
            let emphasis = if is_now { Emphasis::Current } else { Emphasis::Live };
            bar(result.stage.to_string(), result.imbalance, emphasis)
        }));
        let span = bars.iter().map(|bar| bar.value).fold(0.0, f32::max);
        let title = "Imbalance by stage".to_owned();
        Chart { title, footer: String::new(), kind: Kind::Sizes, span, bars }
    }
}

fn largest(values: &[f32]) -> f32 {
    values.iter().fold(0.0, |largest, value| value.abs().max(largest))
}

/// Signed, except for zero.
fn number(value: f32, decimals: usize) -> String {
    let text = format!("{value:+.decimals$}");
    if text.chars().any(|c| matches!(c, '1'..='9')) {
        text
    } else {
        format!("{:>width$}", 0, width = text.len())
    }
}

pub(super) fn capitalised(word: &str) -> String {
    word.chars().take(1).flat_map(char::to_uppercase).chain(word.chars().skip(1)).collect()
}

#[cfg(test)]
mod tests {
    use evenlight::level::BuiltIn;
    use evenlight::solver::Solver;

    use super::super::Moment;
    use super::*;

    #[test]
    fn an_odd_board_breaks_a_limit_only_until_its_repair() {
        let level = BuiltIn::find("paper/10").unwrap().load().unwrap();
        let solution = Solver::default().paper(level.puzzle()).unwrap();
        let mut walk = Walk::new(solution.trace().unwrap().clone());
        let limits =
            |chart: Chart| chart.bars.iter().filter_map(|bar| bar.limit).collect::<Vec<_>>();
        assert_eq!(limits(walk.sums_chart(&walk.now.sums)), [1.0, 1.0, 3.0, 5.0]);
        let adjust = walk.story.iter().position(|passage| passage.stage == Stage::Adjust).unwrap();
        let repair = walk.story.iter().position(|passage| passage.heading == "Repair it").unwrap();
        for index in 0..walk.story.len() {
            walk.now = Moment::of(&walk.trace, &walk.story, index);
            let chart = walk.stage_chart(&walk.now.dials, solution.start());
            assert_eq!(
                chart.bars.iter().any(|bar| bar.emphasis == Emphasis::Broken),
                (adjust..repair).contains(&index)
            );
        }
    }
}

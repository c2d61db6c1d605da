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

    fn sums_chart(&self, sums: &[f32]) -> Chart {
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
            (format!("{name} sums"), format!("board {}", number(self.now.sums.iter().sum(), 0)), 4)
        };
        Chart {
            title,
            footer,
            kind: Kind::Signed,
            span: largest(&self.now.sums).max(least_span as f32),
            bars: bars.collect(),
        }
    }

    pub(super) fn charts(&self, dials: &[f32], sums: &[f32], start: u32) -> [Chart; 2] {
        let first = match self.stage() {
            Stage::Round => self.dials_chart(dials),
            // The sums go beside the board, so that each can be read across from its own line.
            Stage::Greedy => return [self.sums_chart(sums), self.ledger()],
            Stage::Average | Stage::Adjust if self.now.position.shape().is_cube() => {
                self.layers_chart()
            }
            Stage::Adjust if self.trace.switches_of(Stage::Adjust).is_empty() => {
                self.cover_chart("Sizes", &self.now.sums)
            }
            Stage::Adjust => return self.before_and_after(),
            _ => self.results_chart(start),
        };
        [first, self.sums_chart(sums)]
    }

    fn dials_chart(&self, dials: &[f32]) -> Chart {
        let bars = dials.iter().enumerate().map(|(index, &value)| {
            let line = Switch::new(self.dial_axis(), index);
            let text = format!("{:>5}", number(value, if value.abs() > 0.999 { 0 } else { 2 }));
            Bar::new(line.to_string(), value, text, self.emphasis(line))
        });
        Chart {
            title: format!("{} dials", capitalised(&self.dial_axis().to_string())),
            footer: "-1 means throw".to_owned(),
            kind: Kind::Dials,
            span: 1.0,
            bars: bars.collect(),
        }
    }

    fn layers_chart(&self) -> Chart {
        let (title, sums, decimals) = match &self.passage().averages {
            Some(averages) => ("Average sizes", averages, 2),
            None => ("Sizes of the sums", &self.now.sums, 0),
        };
        let bars = sums.iter().map(|sum| sum.abs()).enumerate().map(|(index, size)| {
            let line = Switch::new(Axis::Plane, index);
            Bar::new(line.to_string(), size, format!("{size:.decimals$}"), self.emphasis(line))
        });
        let total: f32 = sums.iter().map(|sum| sum.abs()).sum();
        let (footer, span) = (format!("adding up to {total:.decimals$}"), largest(sums).max(8.0));
        Chart { title: title.to_owned(), footer, kind: Kind::Sizes, span, bars: bars.collect() }
    }

    /// The sums as the round stage left them.
    fn rounded(&self) -> Vec<f32> {
        let last = self.trace.steps().iter().rposition(|step| step.stage == Stage::Round);
        self.trace.sums_after(last.unwrap_or(0))
    }

    /// Each size in the board's order, against the most that the smaller ones cover. Lemma 2's old
    /// 0s and old 2s each keep a colour. A repair ignores the lines after its own, so they are left out.
    fn cover_chart(&self, title: &str, sums: &[f32]) -> Chart {
        let (old, is_odd) = (self.rounded(), self.trace.goes_beyond_the_paper());
        let slack = if is_odd { 1.0 } else { 2.0 };
        let lines = match self.trace.steps()[self.passage().steps_taken - 1].event {
            Event::SumTooLarge { line, .. } | Event::Repaired { line, .. } => line.index() + 1,
            _ => sums.len(),
        };
        let sizes: Vec<f32> = sums[..lines].iter().map(|sum| sum.abs()).collect();
        let bars = sizes.iter().enumerate().map(|(index, &size)| {
            let line = Switch::new(self.trace.summed_axis(), index);
            let emphasis = match old[index] as u32 {
                _ if is_odd || self.passage().focus == Some(line) => self.emphasis(line),
                0 => Emphasis::Contrasted,
                2 => Emphasis::Marked,
                _ => Emphasis::Settled,
            };
            let limit = sizes.iter().filter(|&&other| other < size).sum::<f32>() + slack;
            Bar::new(line.to_string(), size, size.to_string(), emphasis).within(limit, 2)
        });
        let (footer, span) = (format!("limit: smaller+{slack}"), largest(&old) + 2.0);
        Chart { title: title.to_owned(), footer, kind: Kind::Sizes, span, bars: bars.collect() }
    }

    /// The second chart names each line by its old size, and has no bars until the throw.
    fn before_and_after(&self) -> [Chart; 2] {
        let old = self.rounded();
        let mut after = self.cover_chart("Sizes after", &self.now.sums);
        for (bar, size) in after.bars.iter_mut().zip(&old) {
            bar.label = format!("{} old {size}", bar.label);
            if self.now.sums == old {
                (bar.value, bar.limit, bar.text) = (0.0, None, "?".to_owned());
            }
        }
        [self.cover_chart("Sizes before", &old), after]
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
        Chart { title: "Running total, in turn".to_owned(), footer, kind: Kind::Signed, span, bars }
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

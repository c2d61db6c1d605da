//! The two charts of each step: the line sums, and what the stage is working with.

use std::cmp::Ordering;

use evenlight::board::{Axis, Switch};
use evenlight::solver::{Event, Stage, Step};

use super::Walk;
use crate::tui::widgets::chart::{Bar, Chart, Emphasis, Kind};

impl Walk {
    fn step(&self) -> &Step {
        &self.trace.steps()[self.now.index]
    }

    /// The axis whose switches are dials.
    pub(super) fn dial_axis(&self) -> Axis {
        if self.trace.summed_axis() == Axis::Row { Axis::Column } else { Axis::Row }
    }

    /// Whether this step of the adjust stage has to do with that line.
    fn is_adjusting(&self, line: Switch) -> bool {
        match self.step().event {
            Event::SumTooLarge { line: large, .. } => line <= large,
            Event::Repaired { line: large, kept, .. } => line == large || kept.contains(&line),
            Event::EnoughTwos { .. } | Event::TooFewTwos { .. } => {
                (self.now.sums[line.index()] - 2.0).abs() < 0.01
            }
            _ => true,
        }
    }

    pub(super) fn sums_chart(&self, sums: &[f32]) -> Chart {
        let (axis, step, is_round) =
            (self.trace.summed_axis(), self.step(), self.stage() == Stage::Round);
        let signed: Vec<Switch> = self.greedy_steps().filter_map(|step| step.focus).collect();
        let bars = sums.iter().enumerate().map(|(index, &value)| {
            let (line, limit) =
                (Switch::new(axis, index), is_round.then(|| self.trace.tight_limit(index)));
            let emphasis = match self.stage() {
                _ if step.focus == Some(line) => Emphasis::Current,
                Stage::Greedy if signed.contains(&line) => Emphasis::Settled,
                Stage::Adjust if !self.is_adjusting(line) => Emphasis::Settled,
                _ => Emphasis::Live,
            };
            let text = match limit {
                Some(limit) => format!(
                    "{} ≤{limit:<width$}",
                    number(value, 1),
                    width = self.trace.tight_limit(sums.len() - 1).to_string().len()
                ),
                None => number(value, 0),
            };
            Bar {
                label: line.to_string(),
                value,
                limit: limit.map(|limit| limit as f32),
                text,
                emphasis,
            }
        });
        let length = self.now.position.shape().lights() / sums.len();
        let most_limit =
            if is_round { self.trace.tight_limit(sums.len() - 1).min(length) } else { 4 };
        let name =
            if axis == Axis::Plane { "Layer".to_owned() } else { capitalised(&axis.to_string()) };
        Chart {
            title: if is_round {
                format!("{name} sums and limits")
            } else {
                format!("{name} sums")
            },
            footer: if is_round {
                String::new()
            } else {
                format!("total {}", number(self.now.sums.iter().sum(), 0))
            },
            kind: Kind::Signed,
            span: largest(&self.now.sums).max(most_limit as f32),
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
            let emphasis =
                if self.step().focus == Some(line) { Emphasis::Current } else { Emphasis::Live };
            let text = if value.abs() > 0.999 {
                format!("{:>5}", number(value, 0))
            } else {
                format!("{:>5}", number(value, 2))
            };
            Bar { label: line.to_string(), value, limit: None, text, emphasis }
        });
        let title = format!("{} dials", capitalised(&self.dial_axis().to_string()));
        Chart {
            title,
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
        let lines = match self.step().event {
            Event::SumTooLarge { line, .. } | Event::Repaired { line, .. } => line.index() + 1,
            _ => self.now.sums.len(),
        };
        let mut order: Vec<usize> = (0..lines).collect();
        order.sort_by(|&a, &b| self.now.sums[a].abs().total_cmp(&self.now.sums[b].abs()));
        let mut smaller = 0.0;
        let bars: Vec<Bar> = (order.into_iter())
            .map(|index| {
                let (value, limit) =
                    (self.now.sums[index].abs(), (axis != Axis::Plane).then_some(smaller + slack));
                smaller += value;
                let is_over = limit.is_some_and(|limit| value > limit);
                let sign = if is_over { '>' } else { '≤' };
                let text =
                    limit.map_or(format!("{value}"), |limit| format!("{value} {sign}{limit:<2}"));
                Bar {
                    label: Switch::new(axis, index).to_string(),
                    value,
                    limit,
                    text,
                    emphasis: if is_over { Emphasis::Broken } else { Emphasis::Live },
                }
            })
            .collect();
        let (title, footer) = match axis {
            Axis::Plane => ("Sizes of the sums", format!("adding up to {smaller}")),
            _ => ("Can they cancel?", format!("≤ all above + {slack}")),
        };
        Chart {
            title: title.to_owned(),
            footer,
            kind: Kind::Sizes,
            span: largest(&self.now.sums).max(8.0),
            bars,
        }
    }

    fn greedy_steps(&self) -> impl Iterator<Item = &Step> {
        self.trace.steps()[..=self.now.index].iter().filter(|step| step.running_total.is_some())
    }

    /// Lines that are still to come show only their size.
    fn ledger(&self) -> Chart {
        let bars: Vec<Bar> = (self.trace.steps().iter().enumerate())
            .filter_map(|(index, step)| {
                let (line, value) = (step.focus?, step.running_total? as f32);
                let sum = self.now.sums[line.index()];
                let label = format!("{line} {}", number(sum, 0));
                Some(match index.cmp(&self.now.index) {
                    Ordering::Greater => {
                        let label = format!("{line}  {}", sum.abs());
                        Bar {
                            label,
                            value: 0.0,
                            limit: None,
                            text: String::new(),
                            emphasis: Emphasis::Settled,
                        }
                    }
                    order => {
                        let emphasis =
                            if order.is_eq() { Emphasis::Current } else { Emphasis::Live };
                        Bar { label, value, limit: None, text: number(value, 0), emphasis }
                    }
                })
            })
            .collect();
        let footer = self
            .trace
            .guarantee()
            .map(|most| format!("must end {} {most}", if most == 0 { "at" } else { "within" }))
            .unwrap_or_default();
        Chart {
            title: "Running total".to_owned(),
            footer,
            kind: Kind::Signed,
            span: largest(&self.now.sums).max(4.0),
            bars,
        }
    }

    fn results_chart(&self, start: u32) -> Chart {
        let bar = |label: String, value: u32, emphasis| Bar {
            label,
            value: value as f32,
            limit: None,
            text: value.to_string(),
            emphasis,
        };
        let mut bars = vec![bar("start".to_owned(), start, Emphasis::Live)];
        bars.extend(self.results.iter().map(|result| {
            bar(
                result.stage.to_string(),
                result.imbalance,
                if result.stage == self.stage() { Emphasis::Current } else { Emphasis::Live },
            )
        }));
        let span = bars.iter().map(|bar| bar.value).fold(0.0, f32::max);
        Chart {
            title: "Imbalance by stage".to_owned(),
            footer: String::new(),
            kind: Kind::Sizes,
            span,
            bars,
        }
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
        let solution = Solver::default().beck_spencer(level.puzzle()).unwrap();
        let mut walk = Walk::new(solution.trace().unwrap().clone());
        let limits =
            |chart: Chart| chart.bars.iter().filter_map(|bar| bar.limit).collect::<Vec<_>>();
        assert_eq!(limits(walk.sums_chart(&walk.now.sums)), [1.0, 1.0, 3.0, 5.0]);
        for index in 0..walk.trace.steps().len() {
            walk.now = Moment::of(&walk.trace, index);
            let chart = walk.stage_chart(&walk.now.dials, solution.start());
            assert_eq!(
                chart.bars.iter().any(|bar| bar.emphasis == Emphasis::Broken),
                matches!(walk.step().event, Event::SumTooLarge { .. })
            );
        }
    }
}

//! The JSON form of a solution. Fields may be added, but never renamed or removed.

use std::io::{self, Write};

use evenlight::board::{Goal, SwitchSet};
use evenlight::deduction::{Deduction, Fairness};
use evenlight::level::Level;
use evenlight::solver::{Solution, Trace};
use serde::Serialize;

use super::Method;
use super::explain::Sentence;

#[derive(Serialize)]
struct Report<'a> {
    name: &'a str,
    shape: Vec<usize>,
    goal: Goal,
    method: Method,
    start: u32,
    result: u32,
    lower_bound: u32,
    optimal: bool,
    shortest: bool,
    switches: &'a SwitchSet,
    reason: String,
    #[serde(flatten)]
    routine: Option<Routine>,
    #[serde(skip_serializing_if = "Option::is_none")]
    explanation: Option<&'a [Sentence]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[allow(clippy::option_option, reason = "absent for other methods, and null at the optimum")]
    deduction: Option<Option<DeductionReport<'a>>>,
}

#[derive(Serialize)]
struct DeductionReport<'a> {
    need: Vec<i32>,
    cases_before: u64,
    cases_left: u64,
    fair: bool,
    candidates: &'a SwitchSet,
    steps: Vec<StepReport<'a>>,
}

#[derive(Serialize)]
struct StepReport<'a> {
    rule: String,
    text: &'a str,
}

impl<'a> DeductionReport<'a> {
    fn of(deduction: &'a Deduction) -> Self {
        let steps = deduction.steps().iter();
        Self {
            need: deduction.need().values().to_vec(),
            cases_before: deduction.cases_before(),
            cases_left: deduction.cases_left(),
            fair: deduction.fairness() == Fairness::Fair,
            candidates: deduction.candidates(),
            steps: steps
                .map(|it| StepReport { rule: it.rule.to_string(), text: &it.text })
                .collect(),
        }
    }
}

#[derive(Serialize)]
struct Routine {
    guarantee: Option<u32>,
    beyond_paper: bool,
    stages: Vec<StageReport>,
}

#[derive(Serialize)]
struct StageReport {
    name: String,
    switches: SwitchSet,
}

impl Routine {
    fn of(trace: &Trace) -> Self {
        let report =
            |stage| StageReport { switches: trace.switches_of(stage), name: stage.to_string() };
        Self {
            guarantee: trace.guarantee(),
            beyond_paper: trace.goes_beyond_the_paper(),
            stages: trace.stages().into_iter().map(report).collect(),
        }
    }
}

pub(super) fn write(
    level: &Level,
    method: Method,
    solution: &Solution,
    deduction: Option<&Deduction>,
    explanation: Option<&[Sentence]>,
    out: &mut impl Write,
) -> io::Result<()> {
    let report = Report {
        name: level.name(),
        shape: level.puzzle().shape().sides(),
        goal: level.puzzle().goal(),
        method,
        start: solution.start(),
        result: solution.score(),
        lower_bound: solution.lower_bound(),
        optimal: solution.is_optimal(),
        shortest: solution.is_shortest(),
        switches: solution.switches(),
        reason: solution.reason(),
        routine: solution.trace().map(Routine::of),
        explanation,
        deduction: (method == Method::Deduce).then(|| deduction.map(DeductionReport::of)),
    };
    serde_json::to_writer(&mut *out, &report)?;
    writeln!(out)
}

//! The JSON form of a solution. Fields may be added, but never renamed or removed.

use std::io::{self, Write};

use evenlight::board::{Goal, Switch, SwitchSet};
use evenlight::deduction::{Deduction, Fairness, RoomChain, RoomStep};
use evenlight::level::Level;
use evenlight::solver::{Solution, Trace};
use serde::Serialize;

use super::Method;
use super::explain::Sentence;
use crate::catalogue::Reasoning;
use crate::cli::report::write_json;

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

/// Rooms have no need and no cases, so there those are null.
#[derive(Serialize)]
struct DeductionReport<'a> {
    need: Option<Vec<i32>>,
    cases_before: Option<u64>,
    cases_left: Option<u64>,
    fair: bool,
    candidates: Option<&'a SwitchSet>,
    steps: Vec<StepReport>,
}

#[derive(Serialize)]
struct StepReport {
    rule: String,
    text: String,
    #[serde(flatten)]
    in_room: Option<RoomReport>,
}

#[derive(Serialize)]
struct RoomReport {
    trick: String,
    throws: SwitchSet,
    ties: Vec<[Switch; 2]>,
}

impl RoomReport {
    fn of(step: &RoomStep) -> Self {
        Self {
            trick: step.trick.to_string(),
            throws: SwitchSet::default().then(step.tyings.iter().flat_map(|it| it.throws.iter())),
            ties: step.tyings.iter().map(|it| it.seam.lines()).collect(),
        }
    }
}

impl<'a> DeductionReport<'a> {
    fn of(reasoning: &'a Reasoning) -> Self {
        let (cases, mut in_rooms) =
            (reasoning.cases(), reasoning.chain().into_iter().flat_map(RoomChain::steps));
        let report = |Sentence { stage, text, .. }| StepReport {
            rule: stage,
            text,
            in_room: in_rooms.next().map(RoomReport::of),
        };
        Self {
            need: cases.map(|it| it.need().values().to_vec()),
            cases_before: cases.map(Deduction::cases_before),
            cases_left: cases.map(Deduction::cases_left),
            fair: reasoning.fairness() == Fairness::Fair,
            candidates: cases.map(Deduction::candidates),
            steps: super::explain::chain(reasoning).into_iter().map(report).collect(),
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
    deduction: Option<&Reasoning>,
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
    write_json(out, &report)
}

//! What `check` finds of one level.

use std::path::PathBuf;

use evenlight::board::{Goal, Puzzle, Shape};
use evenlight::deduction::{Deduction, Fairness, NoDeduction, RoomChain};
use evenlight::level::{Level, Rating};
use evenlight::solver::{Solution, Solver};
use serde_json::{Value, json};

use crate::catalogue::Reasoning;
use crate::cli::Failure;

pub(super) struct Row {
    pub(super) level: PathBuf,
    pub(super) findings: Result<Findings, Failure>,
}

pub(super) struct Findings {
    pub(super) name: String,
    code: String,
    pub(super) shape: Shape,
    pub(super) goal: Goal,
    pub(super) best: Solution,
    /// `None` if the time ran out during greedy play.
    pub(super) rating: Option<Rating>,
    pub(super) reasoning: Result<Reasoning, NoDeduction>,
    /// It is proven that the rooms cannot all be half lit, so there is no grade and no greedy win.
    pub(super) has_no_answer: bool,
}

impl Findings {
    pub(super) fn of(level: &Level, solver: &Solver) -> Self {
        let (puzzle, name) = (level.puzzle(), level.name().to_owned());
        let (rating, best) = Rating::with_solution(puzzle, solver);
        let reasoning = Reasoning::of(puzzle, &best);
        let (shape, goal, code) = (puzzle.shape(), puzzle.goal(), level.share_code());
        let has_no_answer = rules_out_an_answer(puzzle, &best);
        Self { name, code, shape, goal, best, rating, reasoning, has_no_answer }
    }

    pub(super) fn starts_at_its_optimum(&self) -> bool {
        self.best.is_optimal() && self.best.switches().is_empty()
    }

    pub(super) fn grade(&self) -> Option<String> {
        let grade = self.rating.map(|rating| rating.difficulty.to_string());
        let grade = if self.starts_at_its_optimum() { Some("solved".to_owned()) } else { grade };
        grade.filter(|_| !self.has_no_answer)
    }

    pub(super) fn greedy(&self) -> Option<String> {
        self.rating.filter(|_| !self.has_no_answer).map(|rating| rating.greedy.to_string())
    }

    pub(super) fn fairness(&self) -> Option<Fairness> {
        self.reasoning.as_ref().ok().map(Reasoning::fairness)
    }

    /// One word, so that the table splits at its spaces.
    pub(super) fn fairness_word(&self) -> Option<String> {
        self.fairness().map(|fairness| fairness.to_string().replace(' ', "-"))
    }
}

/// A room with an odd number of lights counts as half lit when it is off by 1.
fn rules_out_an_answer(puzzle: &Puzzle, best: &Solution) -> bool {
    puzzle.rooms().is_some_and(|plan| {
        let odd_rooms = plan.totals(puzzle.board()).iter().filter(|&total| total % 2 != 0).count();
        best.lower_bound() as usize > odd_rooms
    })
}

impl Row {
    /// Fields may be added, but never renamed or removed. One that does not apply is null.
    pub(super) fn json(&self) -> Value {
        let found = self.findings.as_ref().ok();
        let (best, reasoning) =
            (found.map(|it| &it.best), found.and_then(|it| it.reasoning.as_ref().ok()));
        let (cases, chain) =
            (reasoning.and_then(Reasoning::cases), reasoning.and_then(Reasoning::chain));
        json!({
            "level": self.level.to_string_lossy(),
            "error": self.findings.as_ref().err().map(Failure::to_string),
            "name": found.map(|it| &it.name),
            "code": found.map(|it| &it.code),
            "shape": found.map(|it| it.shape.sides()),
            "goal": found.map(|it| it.goal),
            "start": best.map(Solution::start),
            "optimum": best.map(Solution::score),
            "optimal": best.map(Solution::is_optimal),
            "par": best.map(|it| it.switches().len()),
            "shortest": best.map(Solution::is_shortest),
            "routes": found.and_then(|it| it.rating?.routes),
            "greedy": found.and_then(Findings::greedy),
            "difficulty": found.and_then(Findings::grade),
            "cases_before": cases.map(Deduction::cases_before),
            "cases_left": cases.map(Deduction::cases_left),
            "steps": chain.map(|it| it.steps().len()),
            "parity_steps": chain.map(RoomChain::parity_steps),
            "weighings": chain.map(RoomChain::weighings),
            "link_steps": chain.map(RoomChain::link_steps),
            "fairness": found.and_then(Findings::fairness_word),
        })
    }
}

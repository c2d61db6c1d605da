//! Hill climbing towards a given par, number of routes and fate of greedy play.

use std::cmp::Reverse;
use std::ops::RangeInclusive;

use super::Graded;
use crate::board::{Board, Cell, Goal, Puzzle, Shape};
use crate::level::{Difficulty, GreedyPlay};
use crate::solver::dice::Dice;

/// The work for one par, in units of about a nanosecond.
const WORK: u64 = 150_000_000;
const FEWEST_STEPS: u64 = 80;
/// Steps without progress before starting afresh.
const PATIENCE: u64 = 2500;

/// What a puzzle should be like.
pub(super) struct Aim {
    pub(super) par: usize,
    /// The first is preferred.
    greedy: RangeInclusive<GreedyPlay>,
    routes: RangeInclusive<u64>,
}

impl Aim {
    fn new(goal: Goal, difficulty: Difficulty, par: usize) -> Self {
        use GreedyPlay::{Perfect, Slow, Stuck};
        let greedy = match difficulty {
            Difficulty::Hard => Stuck..=Stuck,
            Difficulty::Medium if par < Difficulty::HARD_PAR => Slow..=Stuck,
            Difficulty::Medium => Slow..=Slow,
            _ => Perfect..=Perfect,
        };
        let routes = match (goal, difficulty) {
            (_, Difficulty::Hard) => 1..=1,
            (Goal::Balance, Difficulty::Medium) => 5..=7,
            (Goal::Balance, _) => 10..=u64::MAX,
            (Goal::Blackout, Difficulty::Medium) => 2..=3,
            (Goal::Blackout, _) => 4..=u64::MAX,
        };
        Self { par, greedy, routes }
    }
}

/// What a candidate is like.
pub(super) struct Measure {
    pub(super) puzzle: Puzzle,
    pub(super) optimum: u32,
    pub(super) par: usize,
    /// How many routes have the length aimed at.
    pub(super) routes: u64,
    /// How far par is from the aim: 0 when it is met, and otherwise a slope to climb.
    pub(super) par_gap: u64,
}

/// A kind of puzzle that can be climbed.
pub(super) trait Candidate: Clone {
    /// The work of one step.
    fn cost(&self) -> u64;
    fn mutate(&mut self, dice: &mut Dice);
    fn measure(&self, aim: &Aim) -> Measure;
}

struct Judged {
    measure: Measure,
    greedy: GreedyPlay,
    /// Whether par and greedy play are as aimed. The number of routes only has to come close.
    on_target: bool,
    penalty: u64,
}

/// Penalties, counted in routes too many or too few. They are low enough for the climb to trade
/// one fault for another on its way.
const WRONG_GREEDY: u64 = 6;
const WRONG_PAR: u64 = 12;

impl Judged {
    fn new(measure: Measure, aim: &Aim) -> Self {
        let greedy = GreedyPlay::on(&measure.puzzle, measure.optimum, measure.par);
        let routes =
            measure.routes.abs_diff(measure.routes.clamp(*aim.routes.start(), *aim.routes.end()));
        let fits = aim.greedy.contains(&greedy);
        let fate = if fits { u64::from(greedy != *aim.greedy.start()) } else { WRONG_GREEDY };
        let penalty = WRONG_PAR * measure.par_gap + fate + routes;
        Self { on_target: measure.par_gap == 0 && fits, measure, greedy, penalty }
    }

    fn grade(&self) -> Difficulty {
        Difficulty::of(self.measure.par, self.greedy)
    }

    /// Orders the puzzles met on the way, in case none is on target: the hardest that does not
    /// exceed the grade wins.
    fn merit(&self, wanted: Difficulty) -> impl Ord + use<> {
        let Measure { par, .. } = self.measure;
        (par > 0, self.grade() <= wanted, self.grade(), self.greedy, par, Reverse(self.penalty))
    }
}

/// Aims at `par`, and then at each lower one until a puzzle is on target.
pub(super) fn search<C: Candidate>(
    shape: Shape,
    goal: Goal,
    difficulty: Difficulty,
    par: usize,
    dice: &mut Dice,
    fresh: impl Fn(&Aim, &mut Dice) -> C,
) -> Graded {
    // All on is the fallback that never starts solved.
    let puzzle = Puzzle::new(Board::from_fn(shape, |_| true), goal);
    let mut fallback: Option<Judged> = None;
    let lowest = if difficulty == Difficulty::Easy { 1 } else { 2 };
    for par in (lowest..=par.min(shape.switches().count())).rev() {
        let aim = Aim::new(goal, difficulty, par);
        let mut current = fresh(&aim, dice);
        let (mut penalty, mut progress_at) = (u64::MAX, 0);
        let mut on_target: Option<Judged> = None;
        let affordable = WORK / current.cost();
        let mut steps = affordable.max(FEWEST_STEPS);
        let mut step = 0;
        while step < steps {
            step += 1;
            if step - progress_at > PATIENCE {
                (current, penalty) = (fresh(&aim, dice), u64::MAX);
            }
            let mut next = current.clone();
            next.mutate(dice);
            let judged = Judged::new(next.measure(&aim), &aim);
            if judged.penalty < penalty {
                progress_at = step;
            }
            if judged.penalty <= penalty {
                (current, penalty) = (next, judged.penalty);
            }
            if judged.on_target
                && on_target.as_ref().is_none_or(|best| judged.penalty < best.penalty)
            {
                steps = if judged.penalty == 0 { step } else { affordable };
                on_target = Some(judged);
            } else if fallback
                .as_ref()
                .is_none_or(|best| judged.merit(difficulty) > best.merit(difficulty))
            {
                fallback = Some(judged);
            }
        }
        let met = on_target.is_some();
        fallback = on_target.into_iter().chain(fallback).reduce(|target, other| {
            if other.grade() > target.grade() && other.grade() <= difficulty {
                other
            } else {
                target
            }
        });
        if met {
            break;
        }
    }
    match fallback.filter(|best| best.measure.par > 0) {
        Some(best) => Graded { grade: best.grade(), puzzle: best.measure.puzzle },
        None => Graded { puzzle, grade: Difficulty::Random },
    }
}

pub(super) fn any_cell(shape: Shape, dice: &mut Dice) -> Cell {
    Cell {
        layer: dice.below(shape.layers()),
        row: dice.below(shape.rows()),
        column: dice.below(shape.columns()),
    }
}

//! Hill climbing towards a given par, number of routes and fate of greedy play.
//!
//! A random board is almost never a puzzle: most are solved already, or one move away. So a
//! candidate gets a *penalty* for how far it is from the [`Aim`]. Each step changes it a little,
//! and keeps the change unless the penalty rises. Keeping ties lets the climb cross plateaus.
//!
//! Say the aim is par 3 with one route, and greedy play stuck. A board with two routes of 2 moves
//! and four of 3, which greedy play wins, costs 2 × 12 for the short cuts, 6 for greedy play and 3
//! for the spare routes. A flipped light that closes one short cut gains 12, so it is kept.
//!
//! The climb only chooses where to look. Par and routes are counted exactly at every step, so the
//! grade that comes out is true whether or not the aim was met. Where it was not, the next lower
//! par is tried, and the hardest puzzle seen on the way is the last resort.

use std::cmp::Reverse;
use std::ops::RangeInclusive;

use super::SeededRng;
use super::greedy_play::greedy_play;
use super::{CarryOn, Graded};
use super::{Difficulty, GreedyPlay};
use crate::board::{Board, Cell, Goal, Puzzle, Shape};

/// The work for one par, in the units of [`Candidate::cost`]. It keeps a preset under a second.
const WORK: u64 = 150_000_000;
/// Huge boards could afford no steps at all, so they get this many until one is on target.
const FEWEST_STEPS: u64 = 80;
/// Steps without progress before starting afresh: a climb that stalls so long rarely recovers.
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
            (Goal::Balance | Goal::Rooms, Difficulty::Medium) => 5..=7,
            (Goal::Balance | Goal::Rooms, _) => 10..=u64::MAX,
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
    fn mutate(&mut self, rng: &mut SeededRng);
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
        let greedy = GreedyPlay::of(greedy_play(&measure.puzzle), measure.optimum, measure.par);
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
pub(super) fn search<C: Candidate, E>(
    shape: Shape,
    goal: Goal,
    difficulty: Difficulty,
    par: usize,
    rng: &mut SeededRng,
    carry_on: CarryOn<E>,
    fresh: impl Fn(&Aim, &mut SeededRng) -> C,
) -> Result<Graded, E> {
    // All on is the fallback that never starts solved.
    let puzzle = Puzzle::new(Board::from_fn(shape, |_| true), goal);
    let mut fallback: Option<Judged> = None;
    let lowest = if difficulty == Difficulty::Easy { 1 } else { 2 };
    for par in (lowest..=par.min(shape.switches().count())).rev() {
        let aim = Aim::new(goal, difficulty, par);
        let mut current = fresh(&aim, rng);
        let (mut penalty, mut progress_at) = (u64::MAX, 0);
        let mut on_target: Option<Judged> = None;
        let affordable = WORK / current.cost();
        let mut steps = affordable.max(FEWEST_STEPS);
        let mut step = 0;
        while step < steps {
            carry_on()?;
            step += 1;
            if step - progress_at > PATIENCE {
                (current, penalty) = (fresh(&aim, rng), u64::MAX);
            }
            let mut next = current.clone();
            next.mutate(rng);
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
    Ok(match fallback.filter(|best| best.measure.par > 0) {
        Some(best) => Graded { grade: best.grade(), puzzle: best.measure.puzzle },
        None => Graded { puzzle, grade: Difficulty::Random },
    })
}

pub(super) fn any_cell(shape: Shape, rng: &mut SeededRng) -> Cell {
    Cell {
        layer: rng.below(shape.layers()),
        row: rng.below(shape.rows()),
        column: rng.below(shape.columns()),
    }
}

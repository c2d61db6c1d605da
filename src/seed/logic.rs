//! Fair balance puzzles: one shortest route, which reasoning finds.
//!
//! As in `balance`, a route is planted on a balanced board, so the optimum is certain. Annealing
//! then moves lights until nothing shorter exists, no other route is as short, and the rules leave
//! at most three cases. Unlike a climb it sometimes takes a step for the worse, which it needs to:
//! fair boards are rare, and lie apart.

use std::ops::RangeInclusive;

use super::climb::any_cell;
use super::fairness::count_cases;
use super::{CarryOn, Difficulty, SeededRng, route_count};
use crate::board::{Board, Cell, Goal, Puzzle, Shape, Switch};

/// Larger boards have far too many routes for one to stand alone.
const MOST_SWITCHES: usize = 32;
const FEWEST_CASES: u64 = 6;
const MOST_CASES_LEFT: u64 = 3;
/// The work for one par, in units of about a nanosecond. A preset needs a small part of it.
const WORK: u64 = 2_500_000_000;
/// Steps on one planted route before trying another.
const STEPS_PER_TRY: u64 = 1000;
/// Small shapes could afford more tries, but would only take longer to fall short.
const MOST_TRIES: u64 = 1000;
/// A shorter route is as bad as this many spare ones.
const SHORT_CUT: u64 = 3;
/// The chance in a thousand of taking a step that is worse by one. Worse steps must pass it again.
const HEAT: usize = 200;
/// At least this share of a route's lights, per cent, start alike.
const LEAST_LEAN: usize = 70;
/// The share of seeds, per cent, that try without jams first.
const WITHOUT_JAMS: usize = 60;

/// A fair puzzle, and its par.
pub(crate) struct Fair {
    pub(crate) puzzle: Puzzle,
    pub(crate) par: usize,
}

pub(crate) fn par_of(difficulty: Difficulty) -> usize {
    match difficulty {
        Difficulty::Random | Difficulty::Easy => 2,
        Difficulty::Medium => 3,
        Difficulty::Hard | Difficulty::Expert | Difficulty::Bright => 4,
    }
}

/// Aims at the grade's par, and then at each lower one. `None` if nothing fair turns up.
pub(crate) fn generate<E>(
    shape: Shape,
    difficulty: Difficulty,
    seed: u64,
    carry_on: CarryOn<E>,
) -> Result<Option<Fair>, E> {
    let (rng, switches) = (&mut SeededRng::new(seed), shape.switches().count());
    let prefers_none = rng.percent(WITHOUT_JAMS);
    for par in
        (2..=par_of(difficulty)).rev().filter(|&par| (2 * par..=MOST_SWITCHES).contains(&switches))
    {
        let cost = 1000
            + 10 * shape.lights() as u64
            + switches as u64 * route_count::sets_up_to(switches, par - 1);
        let tries = (WORK / cost / STEPS_PER_TRY).clamp(2, MOST_TRIES);
        for done in 0..tries {
            // Some shapes need jams and some do better without, so a stubborn one tries both.
            let has_none = if 4 * done < tries { prefers_none } else { done % 2 == 0 };
            let jams = if has_none { 0..=0 } else { 1..=(switches / 4).max(1) };
            if let Some(puzzle) = anneal(Planted::new(shape, par, &jams, rng), rng, carry_on)? {
                return Ok(Some(Fair { puzzle, par }));
            }
        }
    }
    Ok(None)
}

fn anneal<E>(
    mut current: Planted,
    rng: &mut SeededRng,
    carry_on: CarryOn<E>,
) -> Result<Option<Puzzle>, E> {
    let mut penalty = u64::MAX / 2;
    for _ in 0..STEPS_PER_TRY {
        carry_on()?;
        let mut next = current.clone();
        next.mutate(rng);
        let slack = (0..u8::MAX).take_while(|_| rng.below(1000) < HEAT).count() as u64;
        let puzzle = next.puzzle();
        match penalty_within(&puzzle, next.par, penalty + slack) {
            Some(0) => return Ok(Some(puzzle)),
            Some(found) => (current, penalty) = (next, found),
            None => {}
        }
    }
    Ok(None)
}

/// How far the puzzle is from fair, unless that is more than `most`.
fn penalty_within(puzzle: &Puzzle, par: usize, most: u64) -> Option<u64> {
    let optimum = puzzle.shape().lights() as u32 % 2;
    let counts = route_count::balance_routes(puzzle, optimum, par);
    let routes = SHORT_CUT * counts[..par].iter().sum::<u64>() + counts[par] - 1;
    let cases = (routes <= most).then(|| count_cases(puzzle, optimum, par))?;
    let unfair =
        cases.left.saturating_sub(MOST_CASES_LEFT) + FEWEST_CASES.saturating_sub(cases.before);
    Some(routes + unfair).filter(|&penalty| penalty <= most)
}

#[derive(Clone)]
struct Planted {
    balanced: Board,
    /// Every switch: first the route, then the other free ones, then the jammed.
    switches: Vec<Switch>,
    par: usize,
    free: usize,
}

impl Planted {
    fn new(shape: Shape, par: usize, jams: &RangeInclusive<usize>, rng: &mut SeededRng) -> Self {
        let mut switches: Vec<Switch> = shape.switches().collect();
        rng.shuffle(&mut switches);
        let free = switches.len() - jams.start() - rng.below(jams.end() - jams.start() + 1);
        // Reach needs a route that stands out, so its lines lean one way, by more or less.
        let lean = LEAST_LEAN + rng.below(101 - LEAST_LEAN);
        let (route, leans_lit) = (&switches[..par], rng.coin());
        let on_route = |cell: Cell| route.iter().any(|&line| cell.switch(line.axis()) == line);
        let mut balanced = Board::from_fn(shape, |cell| {
            if on_route(cell) { rng.percent(lean) == leans_lit } else { rng.coin() }
        });
        let mut total = balanced.total();
        while total.abs() > 1 {
            let cell = any_cell(shape, rng);
            if balanced.is_on(cell) == (total > 0) && (!on_route(cell) || rng.percent(5)) {
                balanced.toggle(cell);
                total -= 2 * total.signum();
            }
        }
        Self { balanced, switches, par, free }
    }

    /// Moves one lit light onto a dark one, often on the route, or now and then moves a jam.
    fn mutate(&mut self, rng: &mut SeededRng) {
        let shape = self.balanced.shape();
        if rng.percent(5) {
            let (a, b) = (rng.below(self.free), rng.below(self.switches.len()));
            return self.switches.swap(a, b);
        }
        let mut first = any_cell(shape, rng);
        if rng.coin() {
            first = first.onto(self.switches[rng.below(self.par)]);
        }
        let unlike = |cell: &_| self.balanced.is_on(*cell) != self.balanced.is_on(first);
        if let Some(second) = std::iter::repeat_with(|| any_cell(shape, rng)).find(unlike) {
            self.balanced.toggle(first);
            self.balanced.toggle(second);
        }
    }

    fn puzzle(&self) -> Puzzle {
        let board = self.balanced.after(self.switches[..self.par].iter().copied());
        let jammed = self.switches[self.free..].iter().copied().collect();
        Puzzle::with_fitting_jams(board, Goal::Balance, &jammed)
    }
}

//! Blackout puzzles: climbed where routes are quick to count, and built with a witness where it is not.

use super::Difficulty;
use super::SeededRng;
use super::climb::{self, Aim, Candidate, Measure, any_cell};
use super::greedy_play::{greedy_play, greedy_play_while};
use super::route_count::{self, RouteCount};
use super::{CarryOn, Graded};
use crate::board::{Board, Goal, Puzzle, Shape, Switch};

/// Past either size, counting routes at every step of a climb would take too long.
const MOST_COUNTED_LEADS: usize = 12;
const MOST_COUNTED_LIGHTS: usize = 512;
/// Most shapes need one or two tries at a witness; on the thinnest, none ever works.
const TRIES: usize = 64;

/// Whether boards of this shape are climbed, with their par and routes counted.
pub(crate) fn is_counted(shape: Shape) -> bool {
    let mut sides = shape.sides();
    sides.sort_unstable();
    let leads: usize = sides[..sides.len() - 1].iter().sum();
    leads <= MOST_COUNTED_LEADS && shape.lights() <= MOST_COUNTED_LIGHTS
}

pub(super) fn generate<E>(
    shape: Shape,
    difficulty: Difficulty,
    rng: &mut SeededRng,
    carry_on: CarryOn<E>,
) -> Result<Graded, E> {
    let all_on = Puzzle::new(Board::from_fn(shape, |_| true), Goal::Blackout);
    if !is_counted(shape) {
        for _ in 0..TRIES {
            if let Some(puzzle) = with_witness(shape, difficulty, rng, carry_on)? {
                return Ok(Graded { puzzle, grade: difficulty });
            }
        }
        return Ok(Graded { puzzle: all_on, grade: Difficulty::Easy });
    }
    let par = match difficulty {
        Difficulty::Hard => (shape.switches().count() * 5 / 12).clamp(Difficulty::HARD_PAR, 8),
        Difficulty::Medium => (shape.switches().count() / 4).clamp(3, 5),
        _ => 2,
    };
    climb::search(shape, Goal::Blackout, difficulty, par, rng, carry_on, |aim, rng| {
        let dealt = dealt(shape, 30, rng);
        Counted(scrambled(&dealt.after(greedy_play(&dealt).moves), aim.par, rng))
    })
}

/// A board with about `lit` per cent on.
fn dealt(shape: Shape, lit: usize, rng: &mut SeededRng) -> Puzzle {
    Puzzle::new(Board::from_fn(shape, |_| rng.percent(lit)), Goal::Blackout)
}

fn scrambled(puzzle: &Puzzle, moves: usize, rng: &mut SeededRng) -> Puzzle {
    let mut switches: Vec<Switch> = puzzle.shape().switches().collect();
    rng.shuffle(&mut switches);
    puzzle.after(switches.into_iter().take(moves))
}

/// A start together with a known better position. That shows that it is not solved, and at `hard`
/// that greedy play stops short, without knowing the optimum.
fn with_witness<E>(
    shape: Shape,
    difficulty: Difficulty,
    rng: &mut SeededRng,
    carry_on: CarryOn<E>,
) -> Result<Option<Puzzle>, E> {
    let switches = shape.switches().count();
    let (lit, moves) = match difficulty {
        Difficulty::Hard => (50, switches / 2),
        Difficulty::Medium => (20, (switches / 6).max(4)),
        _ => (8, 2),
    };
    let dealt = dealt(shape, lit, rng);
    let witness = dealt.after(greedy_play_while(&dealt, carry_on)?.moves);
    let start = scrambled(&witness, moves, rng);
    let stuck = greedy_play_while(&start, carry_on)?.score > witness.score();
    Ok((start.score() > witness.score() && stuck == (difficulty == Difficulty::Hard))
        .then_some(start))
}

#[derive(Clone)]
struct Counted(Puzzle);

impl Candidate for Counted {
    fn cost(&self) -> u64 {
        let shape = self.0.shape();
        let longest = shape.sides().into_iter().max().unwrap_or(1) as u64;
        2000 + 8 * shape.lights() as u64 + ((30 + longest) << route_count::leads(&self.0))
    }

    fn mutate(&mut self, rng: &mut SeededRng) {
        if rng.percent(20) {
            self.0 = scrambled(&self.0, 1, rng);
        } else {
            let mut board = self.0.board().clone();
            board.toggle(any_cell(board.shape(), rng));
            self.0 = Puzzle::new(board, Goal::Blackout);
        }
    }

    fn measure(&self, aim: &Aim) -> Measure {
        let RouteCount { optimum, par, routes } = route_count::blackout_routes(&self.0);
        Measure {
            puzzle: self.0.clone(),
            optimum,
            par,
            routes,
            par_gap: par.abs_diff(aim.par) as u64,
        }
    }
}

//! Blackout puzzles: climbed where the census is quick, and built with a witness where it is not.

use super::Graded;
use super::climb::{self, Aim, Candidate, Measure, any_cell};
use crate::board::{Board, Goal, Puzzle, Shape, Switch};
use crate::level::Difficulty;
use crate::solver::census::{self, Survey};
use crate::solver::dice::Dice;
use crate::solver::greedy_play::greedy_play;

const MOST_SURVEYED_LEADS: usize = 12;
const MOST_SURVEYED_LIGHTS: usize = 512;
const TRIES: usize = 64;

pub(super) fn generate(shape: Shape, difficulty: Difficulty, dice: &mut Dice) -> Graded {
    let all_on = Puzzle::new(Board::from_fn(shape, |_| true), Goal::Blackout);
    if census::leads(&all_on) > MOST_SURVEYED_LEADS || shape.lights() > MOST_SURVEYED_LIGHTS {
        let witnessed = (0..TRIES).find_map(|_| with_witness(shape, difficulty, dice));
        return witnessed.map_or(Graded { puzzle: all_on, grade: Difficulty::Easy }, |puzzle| {
            Graded { puzzle, grade: difficulty }
        });
    }
    let par = match difficulty {
        Difficulty::Hard => (shape.switches().count() * 5 / 12).clamp(Difficulty::HARD_PAR, 8),
        Difficulty::Medium => (shape.switches().count() / 4).clamp(3, 5),
        _ => 2,
    };
    climb::search(shape, Goal::Blackout, difficulty, par, dice, |aim, dice| {
        Surveyed(scrambled(&settled(shape, 30, dice), aim.par, dice))
    })
}

/// A board with about `lit` per cent on, played greedily until no switch helps.
fn settled(shape: Shape, lit: usize, dice: &mut Dice) -> Puzzle {
    let puzzle = Puzzle::new(Board::from_fn(shape, |_| dice.percent(lit)), Goal::Blackout);
    puzzle.after(greedy_play(&puzzle).moves)
}

fn scrambled(puzzle: &Puzzle, moves: usize, dice: &mut Dice) -> Puzzle {
    let mut switches: Vec<Switch> = puzzle.shape().switches().collect();
    dice.shuffle(&mut switches);
    puzzle.after(switches.into_iter().take(moves))
}

/// A start together with a known better position. That shows that it is not solved, and at `hard`
/// that greedy play stops short, without knowing the optimum.
fn with_witness(shape: Shape, difficulty: Difficulty, dice: &mut Dice) -> Option<Puzzle> {
    let switches = shape.switches().count();
    let (lit, moves) = match difficulty {
        Difficulty::Hard => (50, switches / 2),
        Difficulty::Medium => (20, (switches / 6).max(4)),
        _ => (8, 2),
    };
    let witness = settled(shape, lit, dice);
    let start = scrambled(&witness, moves, dice);
    let stuck = greedy_play(&start).score > witness.score();
    (start.score() > witness.score() && stuck == (difficulty == Difficulty::Hard)).then_some(start)
}

#[derive(Clone)]
struct Surveyed(Puzzle);

impl Candidate for Surveyed {
    fn cost(&self) -> u64 {
        let shape = self.0.shape();
        let longest = shape.sides().into_iter().max().unwrap_or(1) as u64;
        2000 + 8 * shape.lights() as u64 + ((30 + longest) << census::leads(&self.0))
    }

    fn mutate(&mut self, dice: &mut Dice) {
        if dice.percent(20) {
            self.0 = scrambled(&self.0, 1, dice);
        } else {
            let mut board = self.0.board().clone();
            board.toggle(any_cell(board.shape(), dice));
            self.0 = Puzzle::new(board, Goal::Blackout);
        }
    }

    fn measure(&self, aim: &Aim) -> Measure {
        let Survey { optimum, par, routes } = census::survey_blackout(&self.0);
        Measure {
            puzzle: self.0.clone(),
            optimum,
            par,
            routes,
            par_gap: par.abs_diff(aim.par) as u64,
        }
    }
}

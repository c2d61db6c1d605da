//! Balance puzzles, built backwards from a balanced board.
//!
//! Planting the route makes the optimum certain at any size. The climb then rids the board of
//! shorter routes, and lays traps for greedy play.

use super::Difficulty;
use super::SeededRng;
use super::climb::{self, Aim, Candidate, Measure, any_cell};
use super::route_count;
use super::{CarryOn, Graded};
use crate::board::{Board, Goal, Puzzle, Shape, Switch};

pub(super) fn generate<E>(
    shape: Shape,
    difficulty: Difficulty,
    rng: &mut SeededRng,
    carry_on: CarryOn<E>,
) -> Result<Graded, E> {
    let switches = shape.switches().count();
    // Jams remove the short cuts that make par low. Large boards need more of them, both for that
    // and to keep the routes countable.
    let (par, free) = match difficulty {
        Difficulty::Hard if switches >= 20 => (5, (switches * 3 / 5).min(16)),
        Difficulty::Hard => (4, (switches * 3 / 4).saturating_sub(2).clamp(6, 12).min(switches)),
        Difficulty::Medium => (3, (switches - switches / 5).min(16)),
        _ => (2, switches),
    };
    climb::search(shape, Goal::Balance, difficulty, par, rng, carry_on, |aim, rng| {
        Planted::new(shape, aim.par, free.max(aim.par), rng)
    })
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
    fn new(shape: Shape, par: usize, free: usize, rng: &mut SeededRng) -> Self {
        let mut switches: Vec<Switch> = shape.switches().collect();
        rng.shuffle(&mut switches);
        let mut planted =
            Self { balanced: Board::from_fn(shape, |_| rng.coin()), switches, par, free };
        for place in 0..par {
            let lit = rng.below(35);
            planted.deal(planted.switches[place], lit, rng);
        }
        planted.rebalance(rng);
        planted
    }

    /// Deals a line afresh, with about `lit` per cent on.
    fn deal(&mut self, line: Switch, lit: usize, rng: &mut SeededRng) {
        let shape = self.balanced.shape();
        for _ in 0..2 * shape.lights() / shape.count(line.axis()) {
            let cell = any_cell(shape, rng).onto(line);
            if self.balanced.is_on(cell) != rng.percent(lit) {
                self.balanced.toggle(cell);
            }
        }
    }

    fn rebalance(&mut self, rng: &mut SeededRng) {
        let mut total = self.balanced.total();
        while total.abs() > 1 {
            let cell = any_cell(self.balanced.shape(), rng);
            if self.balanced.is_on(cell) == (total > 0) {
                self.balanced.toggle(cell);
                total -= 2 * total.signum();
            }
        }
    }
}

impl Candidate for Planted {
    fn cost(&self) -> u64 {
        let size = 6 * self.balanced.shape().lights() + 150 * self.switches.len();
        size as u64 + 4 * route_count::sets_up_to(self.free, self.par)
    }

    fn mutate(&mut self, rng: &mut SeededRng) {
        let shape = self.balanced.shape();
        // One light hardly matters on a large board.
        let whole_lines = if shape.lights() > 400 { 80 } else { 15 };
        if rng.percent(15) {
            let (a, b) = (rng.below(self.free), rng.below(self.switches.len()));
            self.switches.swap(a, b);
        } else if rng.percent(whole_lines) {
            let (line, lit) = (self.switches[rng.below(self.free)], rng.below(101));
            self.deal(line, lit, rng);
        } else {
            self.balanced.toggle(any_cell(shape, rng));
        }
        self.rebalance(rng);
    }

    fn measure(&self, aim: &Aim) -> Measure {
        let board = self.balanced.after(self.switches[..self.par].iter().copied());
        let optimum = board.shape().lights() as u32 % 2;
        let jammed = self.switches[self.free..].iter().copied().collect();
        let puzzle = Puzzle::with_fitting_jams(board, Goal::Balance, &jammed);
        let counts = route_count::balance_routes(&puzzle, optimum, aim.par);
        let par = counts.iter().position(|&routes| routes > 0).unwrap_or(aim.par);
        Measure {
            puzzle,
            optimum,
            par,
            routes: counts[aim.par],
            par_gap: counts[..aim.par].iter().sum(),
        }
    }
}

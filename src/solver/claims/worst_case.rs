//! Beyond the paper: the worst board of a size, found by trying them all.
//!
//! This shares no code with the solver. A board is a list of lines (rows, or layers) as bit masks.
//! Switches can darken each line's first light, and the order of the lines does not matter, which
//! leaves 2.3 million boards of the 2⁴² at 7×6.

use super::{Claim, Coverage};
use crate::board::Goal;

struct Family {
    goal: Goal,
    lines: usize,
    /// Lights in a line.
    length: u32,
    /// What the switches that cross the lines can flip in a line, up to flipping all of it.
    crossings: Vec<u32>,
}

impl Family {
    fn rectangles(goal: Goal, lines: usize, length: u32) -> Self {
        Self { goal, lines, length, crossings: (0..1 << (length - 1)).collect() }
    }

    fn cubes_of_side_three(goal: Goal) -> Self {
        let switches = [0b000_000_111, 0b000_111_000, 0b001_001_001, 0b010_010_010];
        let flipped =
            |set: usize| (0..4).filter(|k| set >> k & 1 == 1).fold(0, |mask, k| mask ^ switches[k]);
        Self { goal, lines: 3, length: 9, crossings: (0..16).map(flipped).collect() }
    }

    /// The highest optimum of any board.
    fn worst(&self) -> u32 {
        // The crossing switches can also bring the first line to the least of its class.
        let is_least = |&line: &u32| self.crossings.iter().all(|mask| line ^ mask >= line);
        let mut worst = 0;
        for first in (0..1 << (self.length - 1)).filter(is_least) {
            self.extend(&mut vec![first], 0, &mut worst);
        }
        worst
    }

    fn extend(&self, board: &mut Vec<u32>, from: u32, worst: &mut u32) {
        if board.len() == self.lines {
            let scores = || self.crossings.iter().map(|&mask| self.best_score(board, mask));
            if scores().all(|score| score > *worst) {
                *worst = scores().min().unwrap_or(*worst);
            }
            return;
        }
        for line in from..1 << (self.length - 1) {
            board.push(line);
            self.extend(board, line, worst);
            board.pop();
        }
    }

    /// The best score over the lines' own switches, with the crossing ones set.
    fn best_score(&self, board: &[u32], crossing: u32) -> u32 {
        let lit = board.iter().map(|line| (line ^ crossing).count_ones());
        if self.goal == Goal::Blackout {
            return lit.map(|lit| lit.min(self.length - lit)).sum();
        }
        let counts = lit.fold(1_u64, |counts, lit| counts << lit | counts << (self.length - lit));
        // The reachable counts are symmetric about half the lights, so the upper side is enough.
        let lights = self.lines as u32 * self.length;
        2 * (counts >> lights.div_ceil(2)).trailing_zeros() + lights % 2
    }
}

fn exhaustive(statement: &'static str, found: String, holds: bool) -> Claim {
    Claim { statement, found, coverage: Coverage::Exhaustive, holds }
}

pub(super) fn side_three() -> Claim {
    let worst = Family::cubes_of_side_three(Goal::Balance).worst();
    exhaustive("P3 = 1", worst.to_string(), worst == 1)
}

pub(super) fn odd_rectangles() -> Claim {
    let mut worst = [0, 0];
    for rows in 1..=7_u32 {
        for columns in (1..=rows.min(6)).filter(|columns| rows % 2 == 1 || columns % 2 == 1) {
            let kind = &mut worst[(rows * columns % 2) as usize];
            *kind = Family::rectangles(Goal::Balance, rows as usize, columns).worst().max(*kind);
        }
    }
    let found = format!("odd x even {}, odd x odd {}", worst[0], worst[1]);
    exhaustive("Odd rectangles to 7x6: 0 or 1", found, worst == [0, 1])
}

pub(super) fn blackout_squares() -> Claim {
    let worst = [1, 2, 3, 4, 5, 6]
        .map(|side| Family::rectangles(Goal::Blackout, side as usize, side).worst());
    let found = worst.map(|lit| lit.to_string()).join(" ");
    exhaustive("Blackout to 6x6: 0 1 2 4 7 11", found, worst == [0, 1, 2, 4, 7, 11])
}

pub(super) fn blackout_cube() -> Claim {
    let worst = Family::cubes_of_side_three(Goal::Blackout).worst();
    exhaustive("Blackout 3x3x3: 9 at worst", worst.to_string(), worst == 9)
}

//! Beyond the paper: the worst board of a size, found by trying them all.
//!
//! This shares no code with the solver. A board is a list of lines (rows, or layers) as bit masks.
//! Switches can darken each line's first light, and the order of the lines does not matter, which
//! leaves 2.3 million boards of the 2⁴² at 7×6.

use super::Claim;
use super::counting::{Tally, ascending_lists};
use crate::board::Goal;

struct Family {
    goal: Goal,
    lines: usize,
    /// Lights in a line.
    length: u32,
    /// What the switches that cross the lines can flip in a line, up to flipping all of it.
    crossings: Vec<u32>,
}

/// The highest optimum among the boards seen.
#[derive(Clone, Copy, Default)]
struct Worst {
    optimum: u32,
    boards: Tally,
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

    fn worst(&self) -> Worst {
        // The crossings each flip different lights, so they split the lines into classes of one size.
        let patterns = 1 << (self.length - 1);
        let classes = (patterns / self.crossings.len()) as u64;
        let formula = classes * ascending_lists(patterns, self.lines - 1);
        let mut worst = Worst { optimum: 0, boards: Tally { counted: 0, formula } };
        // The crossing switches can bring the first line to the least of its class.
        let is_least = |&line: &u32| self.crossings.iter().all(|mask| line ^ mask >= line);
        for first in (0..patterns as u32).filter(is_least) {
            self.extend(&mut vec![first], 0, &mut worst);
        }
        worst
    }

    fn extend(&self, board: &mut Vec<u32>, from: u32, worst: &mut Worst) {
        if board.len() == self.lines {
            worst.boards.counted += 1;
            let scores = || self.crossings.iter().map(|&mask| self.best_score(board, mask));
            if scores().all(|score| score > worst.optimum) {
                worst.optimum = scores().min().unwrap_or(worst.optimum);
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
        match self.goal {
            Goal::Balance | Goal::Rooms => self.least_imbalance(lit),
            Goal::Blackout => lit.map(|lit| lit.min(self.length - lit)).sum(),
        }
    }

    fn least_imbalance(&self, lit: impl Iterator<Item = u32>) -> u32 {
        let counts = lit.fold(1_u64, |counts, lit| counts << lit | counts << (self.length - lit));
        // The reachable counts are symmetric about half the lights, so the upper side is enough.
        let lights = self.lines as u32 * self.length;
        2 * (counts >> lights.div_ceil(2)).trailing_zeros() + lights % 2
    }
}

fn worst_cube_of_side_three(statement: &'static str, goal: Goal, expected: u32) -> Claim {
    let Worst { optimum, boards } = Family::cubes_of_side_three(goal).worst();
    Claim::exhaustive(statement, optimum.to_string(), boards, optimum == expected)
}

pub(super) fn side_three() -> Claim {
    worst_cube_of_side_three("P3 = 1", Goal::Balance, 1)
}

pub(super) fn blackout_cube() -> Claim {
    worst_cube_of_side_three("Blackout 3x3x3: 9 at worst", Goal::Blackout, 9)
}

pub(super) fn odd_rectangles() -> Claim {
    let (mut by_parity, mut boards) = ([0, 0], Tally::default());
    for rows in 1..=7_u32 {
        for columns in (1..=rows.min(6)).filter(|columns| rows % 2 == 1 || columns % 2 == 1) {
            let worst = Family::rectangles(Goal::Balance, rows as usize, columns).worst();
            let highest = &mut by_parity[(rows * columns % 2) as usize];
            *highest = worst.optimum.max(*highest);
            boards = boards.plus(worst.boards);
        }
    }
    let found = format!("odd x even {}, odd x odd {}", by_parity[0], by_parity[1]);
    Claim::exhaustive("Odd rectangles to 7x6: 0 or 1", found, boards, by_parity == [0, 1])
}

pub(super) fn blackout_squares() -> Claim {
    let worst = [1, 2, 3, 4, 5, 6]
        .map(|side| Family::rectangles(Goal::Blackout, side as usize, side).worst());
    let boards = worst.iter().fold(Tally::default(), |boards, worst| boards.plus(worst.boards));
    let lit = worst.map(|worst| worst.optimum);
    let found = lit.map(|lit| lit.to_string()).join(" ");
    Claim::exhaustive("Blackout to 6x6: 0 1 2 4 7 11", found, boards, lit == [0, 1, 2, 4, 7, 11])
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The claims about balance expect the least that parity allows. Even sides do not always
    /// reach it, so they show that the search can find a bad board.
    #[test]
    fn a_worst_board_above_the_parity_floor_is_found() {
        let Worst { optimum, boards } = Family::rectangles(Goal::Balance, 4, 4).worst();
        assert_eq!((optimum, boards.counted, boards.formula), (2, 120, 120));
    }
}

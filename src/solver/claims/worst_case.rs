//! The worst board of a size, found by trying them all.
//!
//! This shares no code with the solver's searches. A board is a list of lines (the rows, columns or
//! planes of its longest axis) as bit masks. Switches can darken each line's last light, and the
//! order of the lines does not matter, which leaves 2.3 million boards of the 2⁴² at 7×6.
//!
//! Few boards need their optimum worked out. Nearly all are dismissed by the first setting of the
//! switches that does as well as the worst board so far.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

use super::counting::{Tally, checked_ascending_lists};
use crate::board::{Axis, Board, Cell, Goal, Shape};
use crate::solver::limits::Stopped;

/// Longer lines start at 4×4×4 and 13×13, where a sweep would take months.
const LONGEST_LINE: usize = 12;
/// The boards and part-built boards that a thread takes at once: some tens of milliseconds' worth.
const SHARE: u64 = 1 << 22;

/// Every board of one size, up to symmetry.
pub(in crate::solver) struct Family {
    shape: Shape,
    goal: Goal,
    /// The axis of the lines, and then the two that run down and across a line.
    axes: [Axis; 3],
    lines: usize,
    /// What the switches that cross the lines can flip in a line, up to flipping all of it.
    crossings: Vec<usize>,
    /// For each pattern of a line, the number of its lights that are on, or off if that is fewer.
    minority: Vec<u8>,
    /// Lights in a line.
    length: u32,
    boards: u64,
    share: u64,
}

/// How far a sweep has come.
#[derive(Clone, Default)]
pub(in crate::solver) struct Swept {
    /// The first board, in the order of the sweep, with the highest optimum among those seen.
    pub(in crate::solver) worst: Option<Record>,
    pub(in crate::solver) boards: Tally,
}

#[derive(Clone)]
pub(in crate::solver) struct Record {
    pub(in crate::solver) optimum: u32,
    lines: Vec<usize>,
}

/// What the switches of a board's first lines can make of them, under one crossing.
///
/// In blackout it is the fewest lights on. In balance it is a set of totals, with a bit for each
/// from −32 to 31. Totals that stray further are lost, so a board may look worse than it is, but
/// never better.
#[derive(Clone, Copy)]
struct Reach(u64);

const TOTAL_OF_ZERO: u32 = 32;

impl Family {
    /// `None` if there are too many boards even to count. Any goal but blackout is taken as balance.
    pub(in crate::solver) fn of(shape: Shape, goal: Goal) -> Option<Self> {
        let mut axes = Axis::ALL;
        axes.sort_by_key(|&axis| Reverse(shape.count(axis)));
        let [lines, height, width] = axes.map(|axis| shape.count(axis).max(1));
        let length = Some(height * width).filter(|&length| length <= LONGEST_LINE)? as u32;

        // The two switches through a line's last light are left out, so that it stays dark.
        let whole_row = (1 << width) - 1;
        let whole_column: usize = (0..height).map(|row| 1 << (row * width)).sum();
        let rows = (0..height - 1).map(|row| whole_row << (row * width));
        let mut crossings = vec![0];
        for switch in rows.chain((0..width - 1).map(|column| whole_column << column)) {
            crossings.extend(crossings.clone().iter().map(|mask| mask ^ switch));
        }

        let patterns = 1_usize << (length - 1);
        let lit = (0..patterns).map(usize::count_ones);
        let minority = lit.map(|lit| lit.min(length - lit) as u8).collect();
        // The crossings each flip different lights, so they split the lines into classes of one size.
        let classes = (patterns / crossings.len()) as u64;
        let boards = checked_ascending_lists(patterns, lines - 1)?.checked_mul(classes)?;
        Some(Self { shape, goal, axes, lines, crossings, minority, length, boards, share: SHARE })
    }

    /// Tries the boards on every core, until they run out or `carry_on` refuses. It is asked
    /// before each share. A sweep that ends finds the same board on any number of threads.
    pub(in crate::solver) fn sweep(
        &self,
        carry_on: &(dyn Fn(&Swept) -> Result<(), Stopped> + Sync),
    ) -> Swept {
        let boards = Tally { counted: 0, formula: self.boards };
        let swept = Mutex::new(Swept { worst: None, boards });
        let lock = || swept.lock().unwrap_or_else(PoisonError::into_inner);
        // The tally shows whether the sweep was stopped.
        let _: Result<(), Stopped> = self.shares().par_bridge().try_for_each(|first_lines| {
            let so_far = lock().clone();
            carry_on(&so_far)?;
            // A tie goes to the earlier board, so a later one must not dismiss these.
            let worst = so_far.worst.filter(|record| record.lines < first_lines);
            let mut share = Share { family: self, board: first_lines, worst, counted: 0 };
            share.run();
            let mut swept = lock();
            swept.boards.counted += share.counted;
            let records = swept.worst.take().into_iter().chain(share.worst);
            swept.worst = records.min_by_key(|it| (Reverse(it.optimum), it.lines.clone()));
            Ok(())
        });
        lock().clone()
    }

    /// The board is shown in negative, which changes no optimum, so that it starts mostly lit.
    pub(in crate::solver) fn board_of(&self, record: &Record) -> Board {
        let width = self.shape.count(self.axes[2]).max(1);
        Board::from_fn(self.shape, |cell: Cell| {
            let [line, row, column] = self.axes.map(|axis| cell.switch(axis).index());
            record.lines[line] >> (row * width + column) & 1 == 0
        })
    }

    /// Lists of first lines, in order, such that every board begins with exactly one of them.
    fn shares(&self) -> impl Iterator<Item = Vec<usize>> {
        // The crossing switches can bring the first line to the least of its class.
        let is_least = |&line: &usize| self.crossings.iter().all(|mask| line ^ mask >= line);
        let firsts = (0..self.minority.len()).filter(is_least);
        let mut waiting: Vec<Vec<usize>> = firsts.rev().map(|line| vec![line]).collect();
        std::iter::from_fn(move || {
            loop {
                let board = waiting.pop()?;
                let next = self.next_lines(&board);
                // One more value stands for a line that is not chosen yet.
                let work = checked_ascending_lists(next.len() + 1, self.lines - board.len());
                if work.is_some_and(|work| work <= self.share) {
                    return Some(board);
                }
                waiting.extend(next.rev().map(|line| [&board[..], &[line]].concat()));
            }
        })
    }

    /// The lines after the first are in ascending order.
    fn next_lines(&self, board: &[usize]) -> Range<usize> {
        board[1..].last().copied().unwrap_or(0)..self.minority.len()
    }

    fn reach_of_nothing(&self) -> Reach {
        Reach(if self.goal == Goal::Blackout { 0 } else { 1 << TOTAL_OF_ZERO })
    }

    fn add_line(&self, Reach(reach): Reach, line: usize) -> Reach {
        let minority = self.minority[line];
        if self.goal == Goal::Blackout {
            return Reach(reach + u64::from(minority));
        }
        let size = self.length - 2 * u32::from(minority);
        Reach(reach << size | reach >> size)
    }

    fn can_score(&self, Reach(reach): Reach, most: u32) -> bool {
        if self.goal == Goal::Blackout {
            return reach <= u64::from(most);
        }
        // Throwing every line negates the total, so the totals from 0 up are enough.
        (reach >> TOTAL_OF_ZERO).trailing_zeros() <= most
    }

    fn optimum(&self, board: &[usize]) -> u32 {
        let best_score = |crossing: &usize| {
            let minorities = board.iter().map(|line| u32::from(self.minority[line ^ crossing]));
            if self.goal == Goal::Blackout {
                return minorities.sum();
            }
            let mut imbalances = BTreeSet::from([0_u32]);
            for size in minorities.map(|minority| self.length - 2 * minority) {
                imbalances =
                    imbalances.iter().flat_map(|it| [it + size, it.abs_diff(size)]).collect();
            }
            imbalances.first().copied().unwrap_or(0)
        };
        self.crossings.iter().map(best_score).min().unwrap_or(0)
    }
}

/// One thread's walk through the boards that begin with the same lines.
struct Share<'a> {
    family: &'a Family,
    board: Vec<usize>,
    worst: Option<Record>,
    counted: u64,
}

impl Share<'_> {
    fn run(&mut self) {
        let family = self.family;
        let reach_under = |crossing: &usize| {
            let add = |reach, line| family.add_line(reach, line ^ crossing);
            self.board.iter().fold(family.reach_of_nothing(), add)
        };
        let reaches: Vec<Reach> = family.crossings.iter().map(reach_under).collect();
        self.extend(&reaches, &mut reaches.repeat(family.lines));
    }

    /// `reaches` has the board's reach under each crossing, and `spare` is room for longer boards'.
    fn extend(&mut self, reaches: &[Reach], spare: &mut [Reach]) {
        let family = self.family;
        match family.lines - self.board.len() {
            0 => {
                self.counted += 1;
                self.judge(self.board.clone());
            }
            1 => self.try_last_lines(reaches),
            _ => {
                let (longer, spare) = spare.split_at_mut(reaches.len());
                for line in family.next_lines(&self.board) {
                    for ((new, &old), mask) in longer.iter_mut().zip(reaches).zip(&family.crossings)
                    {
                        *new = family.add_line(old, line ^ mask);
                    }
                    self.board.push(line);
                    self.extend(longer, spare);
                    self.board.pop();
                }
            }
        }
    }

    fn try_last_lines(&mut self, reaches: &[Reach]) {
        let family = self.family;
        for line in family.next_lines(&self.board) {
            self.counted += 1;
            let is_dismissed = self.worst.as_ref().is_some_and(|worst| {
                reaches.iter().zip(&family.crossings).any(|(&reach, mask)| {
                    family.can_score(family.add_line(reach, line ^ mask), worst.optimum)
                })
            });
            if !is_dismissed {
                self.judge([&self.board[..], &[line]].concat());
            }
        }
    }

    fn judge(&mut self, lines: Vec<usize>) {
        let optimum = self.family.optimum(&lines);
        if self.worst.as_ref().is_none_or(|worst| optimum > worst.optimum) {
            self.worst = Some(Record { optimum, lines });
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::plain::board_of_bits;
    use super::*;
    use crate::board::Puzzle;
    use crate::testing::brute_force;

    fn family(size: &str, goal: Goal) -> Family {
        Family::of(size.parse().unwrap(), goal).unwrap()
    }

    fn whole_sweep(family: &Family) -> Record {
        let Swept { worst, boards } = family.sweep(&|_| Ok(()));
        assert_eq!(boards.counted, boards.formula, "{}", family.shape);
        worst.unwrap()
    }

    #[test]
    fn the_worst_optimum_and_its_board_agree_with_brute_force() {
        let sizes = ["1x1", "1x4", "2x2", "3x2", "3x3", "2x5", "3x4"];
        for size in sizes.into_iter().chain(["1x1x1", "2x1x3", "2x2x2", "2x3x2"]) {
            for goal in [Goal::Balance, Goal::Blackout] {
                let family = family(size, goal);
                let optimum = |board| brute_force(&Puzzle::new(board, goal)).optimum;
                // Half the boards are the others' negatives.
                let every_board = 0..1 << (family.shape.lights() - 1);
                let optima = every_board.map(|bits| optimum(board_of_bits(family.shape, bits)));
                let worst = whole_sweep(&family);
                assert_eq!(Some(worst.optimum), optima.max(), "{size} {goal}");
                assert_eq!(worst.optimum, optimum(family.board_of(&worst)), "{size} {goal}");
            }
        }
    }

    #[test]
    fn the_board_needs_its_optimum_whichever_side_is_longest_and_however_the_work_is_shared() {
        for size in ["4x4", "5x4", "2x3x3", "2x3x4", "4x2x3", "3x4x2"] {
            for goal in [Goal::Balance, Goal::Blackout] {
                let family = family(size, goal);
                let (worst, board) = (whole_sweep(&family), |it| family.board_of(it));
                assert_eq!(brute_force(&Puzzle::new(board(&worst), goal)).optimum, worst.optimum);
                let in_small_shares = Family { share: 50, ..self::family(size, goal) };
                assert_eq!(whole_sweep(&in_small_shares).lines, worst.lines, "{size} {goal}");
            }
        }
    }

    #[test]
    fn a_long_board_is_swept_though_its_totals_outrun_a_reach() {
        for (size, optimum) in [("2x100", 2), ("3x41", 1), ("1024x1", 0)] {
            assert_eq!(whole_sweep(&family(size, Goal::Balance)).optimum, optimum, "{size}");
        }
    }
}

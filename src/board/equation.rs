//! What throwing a set of free switches does to the total, without touching the lights.
//!
//! A set lowers the total by twice its *worth*. Adding up its lines' sums counts each light where
//! two of them cross twice, though it does not change at all, and where three meet it has to be
//! counted back in. So, by inclusion and exclusion:
//!
//! > worth = the lines' sums − 2 × each crossing's sum + 4 × each light where three meet
//!
//! On `##` over `#.`, row 1 and column 1 both sum to 2 and cross at a lit light. Their worth is
//! 2 + 2 − 2 = 2, and the total goes from 2 to −2.

use std::ops::Range;

use super::{Axis, Board, Cell, Puzzle, Switch};

/// The terms of a puzzle's equation. A *line* is an index into [`Equation::lines`].
pub(crate) struct Equation<'a> {
    board: &'a Board,
    lines: Vec<Switch>,
    axes: [Range<usize>; 3],
    total: i32,
    sums: Vec<i32>,
    /// A square table, with 0 for lines that never cross. A crossing has at most 64 lights.
    crossings: Vec<i8>,
}

impl<'a> Equation<'a> {
    pub(crate) fn of(puzzle: &'a Puzzle) -> Self {
        let (board, shape) = (puzzle.board(), puzzle.shape());
        let mut free = Axis::ALL.map(|axis| puzzle.free_switches_on(axis).collect::<Vec<_>>());
        free.sort_by_key(Vec::len);
        let (first, second) = (free[0].len(), free[0].len() + free[1].len());
        let lines = free.concat();
        let count = lines.len();
        let axes = [0..first, first..second, second..count];

        let mut crossings = vec![0; count * count];
        for (a, b) in [(0, 1), (0, 2), (1, 2)] {
            for (a, b) in axes[a].clone().flat_map(|a| axes[b].clone().map(move |b| (a, b))) {
                let sum = board.crossing(lines[a], lines[b]) as i8;
                (crossings[a * count + b], crossings[b * count + a]) = (sum, sum);
            }
        }
        let by_axis = Axis::ALL.map(|axis| board.sums(axis));
        let sums = lines.iter().map(|line| by_axis[line.axis() as usize][line.index()]).collect();
        let total = by_axis[Axis::Row as usize][..shape.rows()].iter().sum();
        Self { board, lines, axes, total, sums, crossings }
    }

    /// The free switches, axis by axis.
    pub(crate) fn lines(&self) -> &[Switch] {
        &self.lines
    }

    /// The lines of each axis, the fewest first. On a rectangle the first is empty.
    pub(crate) fn axes(&self) -> &[Range<usize>; 3] {
        &self.axes
    }

    pub(crate) fn total(&self) -> i32 {
        self.total
    }

    pub(crate) fn sums(&self) -> &[i32] {
        &self.sums
    }

    /// The sum of the lights that this line shares with each line.
    pub(crate) fn crossings(&self, line: usize) -> &[i8] {
        &self.crossings[line * self.lines.len()..][..self.lines.len()]
    }

    /// The light where three lines of different axes meet.
    pub(crate) fn meeting(&self, lines: [usize; 3]) -> i32 {
        let cell = lines.iter().fold(Cell::default(), |cell, &line| cell.onto(self.lines[line]));
        self.board.sign(cell).into()
    }

    /// Writes what the sums of the lines after `line` become once it is thrown. They were `before`,
    /// with only the earlier lines in `thrown` thrown.
    pub(crate) fn later_sums_after(
        &self,
        thrown: &[usize],
        line: usize,
        before: &[i32],
        after: &mut [i32],
    ) {
        let later = after.iter_mut().zip(before).zip(self.crossings(line)).skip(line + 1);
        later.for_each(|((after, before), &crossing)| *after = before - 2 * i32::from(crossing));
        let [first, second, third] = &self.axes;
        if second.contains(&line) {
            for &earlier in thrown.iter().filter(|earlier| first.contains(earlier)) {
                for last in third.clone() {
                    after[last] += 4 * self.meeting([earlier, line, last]);
                }
            }
        }
    }
}

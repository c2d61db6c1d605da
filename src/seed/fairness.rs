//! How many cases parity and reach leave, as the logic generator counts them.
//!
//! `deduction` explains these rules, and may grow stronger. This copy may not, since seeds rest on
//! it. It only counts, and it is that module's plain twin: a test holds the two together.

use crate::board::{Equation, Puzzle};

pub(crate) struct Cases {
    pub(crate) before: u64,
    pub(crate) left: u64,
}

/// For each of the equation's axes: how many of its lines a mix takes, and from which.
struct Mix {
    counts: [usize; 3],
    lines: [Vec<usize>; 3],
}

pub(crate) fn count_cases(puzzle: &Puzzle, optimum: u32, par: usize) -> Cases {
    let equation = Equation::of(puzzle);
    let needs = [-1, 1].map(|sign| equation.total().midpoint(sign * optimum as i32));
    let mut cases = Cases { before: 0, left: 0 };
    for first in 0..=par {
        for second in 0..=par - first {
            let counts = [first, second, par - first - second];
            let mut mix = Mix { counts, lines: equation.axes().clone().map(Iterator::collect) };
            cases.before += mix.cases();
            if mix.cases() > 0 {
                let sums = (0..3).flat_map(|axis| &mix.lines[axis][..counts[axis]]);
                let sum: i32 = sums.map(|&line| equation.sums()[line]).sum();
                let needs: Vec<i32> =
                    needs.into_iter().filter(|need| (need - sum) % 2 == 0).collect();
                while mix.cases() > 0 && mix.narrow(&equation, &needs) {}
                cases.left += mix.cases();
            }
        }
    }
    cases
}

impl Mix {
    fn cases(&self) -> u64 {
        let mut ways = [0, 1, 2].map(|axis| {
            let lines = self.lines[axis].len() as u64;
            (0..self.counts[axis] as u64)
                .fold(1, |ways, k| ways * lines.saturating_sub(k) / (k + 1))
        });
        ways.sort_unstable();
        ways[0] * ways[1]
    }

    /// One round of reach with one line. False if it drops nothing.
    fn narrow(&mut self, equation: &Equation, needs: &[i32]) -> bool {
        // For each end of the range, the kindest crossing off each axis.
        let ends = [-1, 1].map(|sign| {
            let kindest = [(1, 2), (0, 2), (0, 1)].map(|(a, b): (usize, usize)| {
                let runs = self.lines[a]
                    .iter()
                    .flat_map(|&a| self.lines[b].iter().map(move |&b| equation.crossings(a)[b]));
                runs.map(|run| -2 * sign * i32::from(run)).max().unwrap_or(0)
            });
            (sign, kindest)
        });
        let mut sums = Vec::new();
        let mut reaches = |axis: usize, line: usize| {
            let mut rest = self.counts;
            rest[axis] -= 1;
            let [least, most] = ends.map(|(sign, kindest)| {
                let mut worth =
                    sign * equation.sums()[line] + 4 * self.counts.iter().product::<usize>() as i32;
                for other in 0..3 {
                    worth +=
                        kindest[other] * (rest[(other + 1) % 3] * rest[(other + 2) % 3]) as i32;
                    if rest[other] > 0 {
                        let after = |&k: &usize| {
                            equation.sums()[k] - 2 * i32::from(equation.crossings(line)[k])
                        };
                        sums.clear();
                        sums.extend(
                            self.lines[other]
                                .iter()
                                .filter(|&&k| k != line)
                                .map(|k| sign * after(k)),
                        );
                        sums.sort_unstable();
                        worth += sums.iter().rev().take(rest[other]).sum::<i32>();
                    }
                }
                sign * worth
            });
            needs.iter().any(|need| (least..=most).contains(need))
        };
        let kept = [0, 1, 2].map(|axis| {
            let mut lines = self.lines[axis].clone();
            lines.retain(|&line| self.counts[axis] == 0 || reaches(axis, line));
            lines
        });
        std::mem::replace(&mut self.lines, kept) != self.lines
    }
}

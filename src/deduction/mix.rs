//! Mixes, and the lines that are still in for each.

use crate::board::{Axis, Equation, SwitchSet};

/// How many rows, columns and planes a route has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Mix([usize; 3]);

impl Mix {
    pub(super) fn of(route: &SwitchSet) -> Self {
        Self(Axis::ALL.map(|axis| route.iter().filter(|switch| switch.axis() == axis).count()))
    }

    pub(super) fn on(self, axis: Axis) -> usize {
        self.0[axis as usize]
    }

    pub(super) fn size(self) -> usize {
        self.0.iter().sum()
    }

    /// The axes that it has lines on.
    pub(super) fn axes(self) -> impl Iterator<Item = Axis> + Clone {
        Axis::ALL.into_iter().filter(move |&axis| self.on(axis) > 0)
    }

    pub(super) fn is_parallel(self) -> bool {
        self.axes().count() == 1
    }

    pub(super) fn with_one_fewer(mut self, axis: Axis) -> Self {
        self.0[axis as usize] -= 1;
        self
    }
}

/// A mix, and the lines of the equation that it may still use.
#[derive(Clone, Debug)]
pub(super) struct Pool {
    pub(super) mix: Mix,
    lines: [Vec<usize>; 3],
}

impl Pool {
    /// Every mix of so many free switches, those with most rows first.
    pub(super) fn all(equation: &Equation, size: usize) -> Vec<Self> {
        let on = |axis| -> Vec<usize> {
            (0..equation.lines().len()).filter(|&k| equation.lines()[k].axis() == axis).collect()
        };
        let mut pools = Vec::new();
        for rows in (0..=size).rev() {
            for columns in (0..=size - rows).rev() {
                let mix = Mix([rows, columns, size - rows - columns]);
                let lines =
                    Axis::ALL.map(|axis| if mix.on(axis) > 0 { on(axis) } else { Vec::new() });
                pools.push(Self { mix, lines });
            }
        }
        pools.retain(|pool| pool.cases() > 0);
        pools
    }

    pub(super) fn lines(&self, axis: Axis) -> &[usize] {
        &self.lines[axis as usize]
    }

    pub(super) fn without(&self, axis: Axis, out: &[usize]) -> Self {
        let mut pool = self.clone();
        pool.lines[axis as usize].retain(|line| !out.contains(line));
        pool
    }

    /// What the rest of a route can be, once it has this line.
    pub(super) fn after_taking(&self, axis: Axis, line: usize) -> Self {
        Self { mix: self.mix.with_one_fewer(axis), ..self.without(axis, &[line]) }
    }

    pub(super) fn switches(&self, equation: &Equation) -> SwitchSet {
        self.lines.iter().flatten().map(|&line| equation.lines()[line]).collect()
    }

    /// The axis with the most ways to choose. It is never tried out: its sums simply add.
    pub(super) fn summed_axis(&self) -> Axis {
        let rank = |&axis: &Axis| (self.ways(axis), self.mix.on(axis));
        self.mix.axes().max_by_key(rank).unwrap_or(Axis::Row)
    }

    /// The ways to choose on the other axes, or 0 if any axis has too few lines left.
    pub(super) fn cases(&self) -> u64 {
        let summed = self.summed_axis();
        let factor = |axis| if axis == summed { self.ways(axis).min(1) } else { self.ways(axis) };
        self.mix.axes().map(factor).fold(1, u64::saturating_mul)
    }

    fn ways(&self, axis: Axis) -> u64 {
        let (lines, count) = (self.lines(axis).len() as u128, self.mix.on(axis) as u128);
        let ways =
            (0..count).fold(1, |ways, taken| ways * lines.saturating_sub(taken) / (taken + 1));
        u64::try_from(ways).unwrap_or(u64::MAX)
    }
}

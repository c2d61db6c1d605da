//! Mixes, and the lines that are still in for each.

use crate::board::{Axis, Equation, Switch, SwitchSet};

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
}

/// A free switch, with its sum and its place in the equation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Line {
    pub(super) switch: Switch,
    pub(super) sum: i32,
    pub(super) place: usize,
}

/// A mix, and the lines that it may still use.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Pool {
    pub(super) mix: Mix,
    lines: Vec<Line>,
}

impl Pool {
    /// Every mix of so many free switches, those with most rows first.
    pub(super) fn all(equation: &Equation, size: usize) -> Vec<Self> {
        let mixes = (0..=size).rev().flat_map(|rows| {
            (0..=size - rows).map(move |planes| Mix([rows, size - rows - planes, planes]))
        });
        mixes.map(|mix| Self::whole(equation, mix)).filter(|pool| pool.cases() > 0).collect()
    }

    pub(super) fn whole(equation: &Equation, mix: Mix) -> Self {
        let line = |(place, &switch)| Line { switch, sum: equation.sums()[place], place };
        let lines = equation.lines().iter().enumerate().map(line);
        Self { mix, lines: lines.filter(|line| mix.on(line.switch.axis()) > 0).collect() }
    }

    pub(super) fn on(&self, axis: Axis) -> impl Iterator<Item = Line> {
        self.lines.iter().copied().filter(move |line| line.switch.axis() == axis)
    }

    pub(super) fn switches(&self) -> impl Iterator<Item = Switch> {
        self.lines.iter().map(|line| line.switch)
    }

    pub(super) fn without(mut self, out: Line) -> Self {
        self.lines.retain(|&line| line != out);
        self
    }

    /// What the rest of a route can be, once it has this line.
    pub(super) fn after_taking(&self, line: Line) -> Self {
        let mut rest = self.clone().without(line);
        rest.mix.0[line.switch.axis() as usize] -= 1;
        rest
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
        let (lines, count) = (self.on(axis).count() as u128, self.mix.on(axis) as u128);
        u64::try_from(num_integer::binomial(lines, count)).unwrap_or(u64::MAX)
    }
}

//! Reach: the most and the least that a mix can be worth.
//!
//! The worth of a set is a sum of terms, one for each line, each crossing and each meeting of three.
//! No set can beat the best of every term at once, even if no set has them all. So a need outside
//! those ends rules the mix out. With one line taken, its crossings are known exactly, and fold
//! into the other lines' sums, just as they do on screen when it is previewed.

use super::Need;
use super::mix::Pool;
use crate::board::{Axis, Equation};

/// The two ends of the range.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum End {
    Most,
    Least,
}

impl End {
    fn sign(self) -> i32 {
        match self {
            Self::Most => 1,
            Self::Least => -1,
        }
    }
}

/// The terms of one end.
#[derive(Clone, Debug)]
pub(super) struct Extreme {
    pub(super) lines: Vec<usize>,
    pub(super) sums: Vec<i32>,
    /// What the crossings and meetings that are not yet known could add.
    pub(super) crossings: i32,
}

impl Extreme {
    /// `taken` is a line outside the pool that the route is known to have.
    pub(super) fn of(equation: &Equation, pool: &Pool, taken: Option<usize>, end: End) -> Self {
        let (mix, sign) = (pool.mix, end.sign());
        let crossing = |a: usize, b: usize| -2 * i32::from(equation.crossings(a)[b]);
        let sum = |line: usize| equation.sums()[line] + taken.map_or(0, |it| crossing(it, line));
        let mut lines = Vec::new();
        for axis in mix.axes() {
            let mut sorted = pool.lines(axis).to_vec();
            sorted.sort_by_key(|&line| -sign * sum(line));
            lines.extend(sorted.into_iter().take(mix.on(axis)));
        }
        let mut crossings = 0;
        for (a, b) in
            [(Axis::Row, Axis::Column), (Axis::Row, Axis::Plane), (Axis::Column, Axis::Plane)]
        {
            let pairs =
                pool.lines(a).iter().flat_map(|&a| pool.lines(b).iter().map(move |&b| (a, b)));
            let kindest = pairs.map(|(a, b)| sign * crossing(a, b)).max().unwrap_or(0);
            crossings += (mix.on(a) * mix.on(b)) as i32 * sign * kindest;
        }
        let is_taken_on = |axis| taken.is_some_and(|line| equation.lines()[line].axis() == axis);
        let meetings: usize = Axis::ALL
            .into_iter()
            .map(|axis| mix.on(axis) + usize::from(is_taken_on(axis)))
            .product();
        crossings += 4 * sign * meetings as i32;
        Self { sums: lines.iter().map(|&line| sum(line)).collect(), lines, crossings }
    }

    pub(super) fn worth(&self) -> i32 {
        self.sums.iter().sum::<i32>() + self.crossings
    }
}

/// How some sets all miss the need: each is under one limit, over another, or in a gap between the
/// need's two values.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Miss {
    pub(super) at_most: Option<i32>,
    pub(super) at_least: Option<i32>,
    pub(super) is_between: bool,
}

impl Miss {
    /// How the sets of this pool miss, if reach shows that they all do.
    pub(super) fn of(
        equation: &Equation,
        pool: &Pool,
        taken: Option<usize>,
        need: Need,
    ) -> Option<Self> {
        let own = taken.map_or(0, |line| equation.sums()[line]);
        let [least, most] = [End::Least, End::Most]
            .map(|end| own + Extreme::of(equation, pool, taken, end).worth());
        let none = Self::default();
        if most < need.low() {
            Some(Self { at_most: Some(most), ..none })
        } else if least > need.high() {
            Some(Self { at_least: Some(least), ..none })
        } else {
            (need.low() < least && most < need.high()).then_some(Self { is_between: true, ..none })
        }
    }

    pub(super) fn or(self, other: Self) -> Self {
        Self {
            at_most: self.at_most.max(other.at_most),
            at_least: self.at_least.into_iter().chain(other.at_least).min(),
            is_between: self.is_between || other.is_between,
        }
    }
}

/// On a rectangle: the sums alone stop so far short that most crossings have to help.
#[derive(Clone, Copy, Debug)]
pub(super) struct ForcedCrossings {
    /// At [`End::Most`] they must be dark, and at [`End::Least`] lit.
    pub(super) end: End,
    pub(super) sums: i32,
    pub(super) forced: usize,
    pub(super) of: usize,
}

impl ForcedCrossings {
    pub(super) fn of(equation: &Equation, pool: &Pool, need: Need) -> Option<Self> {
        let of = pool.mix.on(Axis::Row) * pool.mix.on(Axis::Column);
        [(End::Most, need.low()), (End::Least, need.high())].into_iter().find_map(
            |(end, nearest)| {
                let sums: i32 = Extreme::of(equation, pool, None, end).sums.iter().sum();
                // From every crossing against it, each one that helps instead is worth 4 more.
                let gap = end.sign() * (nearest - sums) + 2 * of as i32;
                let forced = usize::try_from(gap).ok()?.div_ceil(4);
                (2 * forced > of && forced <= of).then_some(Self { end, sums, forced, of })
            },
        )
    }
}

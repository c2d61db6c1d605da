//! Reach: the most and the least that a mix can be worth.
//!
//! The worth of a set is a sum of terms, one for each line, each crossing and each meeting of three.
//! No set can beat the best of every term at once, even if no set has them all. So a need outside
//! those ends rules the mix out.

use super::Need;
use super::cases::Summand;
use super::mix::{Line, Pool};
use crate::board::{Axis, Equation};

/// The two ends of the range, each with its sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum End {
    Most = 1,
    Least = -1,
}

/// The terms of one end.
#[derive(Clone, Debug)]
pub(super) struct Extreme {
    pub(super) summands: Vec<Summand>,
    /// What the crossings and meetings that are not yet known could add.
    pub(super) crossings: i32,
}

impl Extreme {
    /// `taken` is a line outside the pool that the route is known to have.
    pub(super) fn of(equation: &Equation, pool: &Pool, taken: Option<Line>, end: End) -> Self {
        let (mix, sign) = (pool.mix, end as i32);
        let crossing = |a: Line, b: Line| -2 * i32::from(equation.crossings(a.place)[b.place]);
        let summand = |line: Line| Summand {
            line: line.switch,
            sum: line.sum + taken.map_or(0, |taken| crossing(taken, line)),
        };
        let mut summands = Vec::new();
        for axis in mix.axes() {
            let mut sorted: Vec<Summand> = pool.on(axis).map(summand).collect();
            sorted.sort_by_key(|summand| -sign * summand.sum);
            summands.extend(sorted.into_iter().take(mix.on(axis)));
        }
        let mut crossings = 0;
        for (a, b) in
            [(Axis::Row, Axis::Column), (Axis::Row, Axis::Plane), (Axis::Column, Axis::Plane)]
        {
            let pairs = pool.on(a).flat_map(|a| pool.on(b).map(move |b| (a, b)));
            let kindest = pairs.map(|(a, b)| sign * crossing(a, b)).max().unwrap_or(0);
            crossings += (mix.on(a) * mix.on(b)) as i32 * sign * kindest;
        }
        let is_taken_on = |axis| taken.is_some_and(|line| line.switch.axis() == axis);
        let counts = Axis::ALL.map(|axis| mix.on(axis) as i32 + i32::from(is_taken_on(axis)));
        Self { summands, crossings: crossings + 4 * sign * counts.iter().product::<i32>() }
    }

    pub(super) fn sums(&self) -> i32 {
        self.summands.iter().map(|summand| summand.sum).sum()
    }

    pub(super) fn worth(&self) -> i32 {
        self.sums() + self.crossings
    }
}

/// One line taken, with the partners that bring it nearest to the need.
#[derive(Clone, Debug)]
pub(super) struct Trial {
    pub(super) line: Line,
    pub(super) rest: Extreme,
}

impl Trial {
    pub(super) fn worth(&self) -> i32 {
        self.line.sum + self.rest.worth()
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
        taken: Option<Line>,
        need: Need,
    ) -> Option<Self> {
        let own = taken.map_or(0, |line| line.sum);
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

    /// The end of the range that shows it, unless the sets fall in the need's gap.
    pub(super) fn end(self) -> Option<End> {
        self.at_most.map(|_| End::Most).or(self.at_least.map(|_| End::Least))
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
                let sums = Extreme::of(equation, pool, None, end).sums();
                // From every crossing against it, each one that helps instead is worth 4 more.
                let gap = end as i32 * (nearest - sums) + 2 * of as i32;
                let forced = usize::try_from(gap).ok()?.div_ceil(4);
                (2 * forced > of && forced <= of).then_some(Self { end, sums, forced, of })
            },
        )
    }
}

//! What the rules find, before it is put into words.

use super::Need;
use super::cases::{Case, Summand};
use super::mix::Mix;
use super::reach::{Extreme, ForcedCrossings, Miss};
use crate::board::{Axis, SwitchSet};

#[derive(Clone, Debug)]
pub(super) enum Fact {
    /// So many switches must be worth the need.
    Need {
        total: i32,
        optimum: u32,
        size: usize,
    },
    /// Every line is odd, so only one value of the need will do, and not this one.
    AllOdd {
        size: usize,
        dropped: i32,
    },
    /// Only one axis has odd lines, so a route has one of these numbers of them.
    OddAxis {
        axis: Axis,
        allowed: Vec<usize>,
    },
    /// No set of the mix reaches the need. Unless it falls in the need's gap, this end shows why.
    Reach {
        mix: Mix,
        miss: Miss,
        extreme: Option<Extreme>,
    },
    Narrowing(Narrowing),
    /// Every set of the mix drawn from these lines has this worth modulo 4.
    Remainder {
        mix: Mix,
        among: SwitchSet,
        remainder: i32,
    },
    /// The cases that are left, or just a winning one if they are too many to list.
    Cases {
        count: u64,
        listed: Vec<Case>,
    },
    /// One case, tried.
    Parallel {
        case: Case,
        finish: Option<Vec<Summand>>,
    },
    /// With one switch left there is no chain: its sum is the need.
    LastSwitch,
}

/// Of the sets of a mix drawn from `among`, any with a line outside `kept` misses the need.
#[derive(Clone, Debug)]
pub(super) struct Narrowing {
    pub(super) mix: Mix,
    pub(super) among: SwitchSet,
    pub(super) kept: SwitchSet,
    pub(super) miss: Miss,
    /// The axis whose lines were tried, unless it took several in turn.
    pub(super) axis: Option<Axis>,
    /// Whether `among` is all the mix's free lines.
    pub(super) is_first: bool,
    pub(super) forced: Option<ForcedCrossings>,
}

impl Narrowing {
    /// Both as one. A set with a dropped line misses as whichever dropped one of its lines first.
    pub(super) fn then(self, later: &Self) -> Self {
        Self { kept: later.kept.clone(), miss: self.miss.or(later.miss), axis: None, ..self }
    }

    pub(super) fn kept_on(&self, axis: Axis) -> SwitchSet {
        self.kept.iter().filter(|line| line.axis() == axis).collect()
    }

    /// Whether too few lines are left for the mix.
    pub(super) fn ends_mix(&self) -> bool {
        self.mix.axes().any(|axis| self.kept_on(axis).len() < self.mix.on(axis))
    }
}

/// A fact in its place in a chain.
#[derive(Clone, Debug)]
pub(super) struct Link {
    pub(super) fact: Fact,
    /// Facts of the same kind that a clue passes over in a few words.
    pub(super) likewise: Vec<Fact>,
    /// The values of the need that parity allows by then.
    pub(super) need: Need,
    /// The mixes that are still possible afterwards.
    pub(super) mixes: Vec<Mix>,
    /// The lines that it speaks of.
    pub(super) lines: SwitchSet,
    pub(super) ruled_out: SwitchSet,
}

impl Fact {
    /// The mix that it is about.
    pub(super) fn mix(&self) -> Option<Mix> {
        match self {
            Self::Reach { mix, .. }
            | Self::Remainder { mix, .. }
            | Self::Narrowing(Narrowing { mix, .. }) => Some(*mix),
            _ => None,
        }
    }
}

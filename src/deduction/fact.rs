//! What the rules find, before it is put into words.

use super::Need;
use super::cases::{Case, Summand};
use super::mix::{Mix, Pool};
use super::reach::{Extreme, ForcedCrossings, Miss, Trial};
use crate::board::{Axis, SwitchSet};

#[derive(Clone, Debug)]
pub(super) enum Fact {
    /// So many switches must be worth the need.
    Need { total: i32, optimum: u32, size: usize },
    /// Every line is odd, so only one value of the need will do.
    AllOdd { size: usize, kept: Need, dropped: i32 },
    /// Only one axis has odd lines, so a route has one of these numbers of them.
    OddAxis { axis: Axis, allowed: Vec<usize>, lines: SwitchSet },
    /// No set of the mix reaches the need. Unless it falls in the need's gap, this end shows why.
    Reach { mix: Mix, miss: Miss, extreme: Option<Extreme> },
    /// Some lines of a mix miss the need.
    Narrowing(Narrowing),
    /// Every set drawn from the pool has the same worth modulo 4, and not the need's.
    Remainder { among: Pool },
    /// The cases that are left, or just a winning one if they are too many to list.
    Cases { count: u64, listed: Vec<Case> },
    /// One case, tried.
    Parallel { case: Case, finish: Option<Vec<Summand>> },
    /// With one switch left there is no chain: its sum is the need.
    LastSwitch,
}

impl Fact {
    /// The mix that it is about.
    pub(super) fn mix(&self) -> Option<Mix> {
        match self {
            Self::Reach { mix, .. } => Some(*mix),
            Self::Remainder { among } | Self::Narrowing(Narrowing { among, .. }) => Some(among.mix),
            _ => None,
        }
    }

    pub(super) fn narrowing(&self) -> Option<&Narrowing> {
        if let Self::Narrowing(narrowing) = self { Some(narrowing) } else { None }
    }

    pub(super) fn ends_mix(&self) -> bool {
        self.narrowing().map_or(self.mix().is_some(), Narrowing::ends_mix)
    }

    /// The lines that it speaks of.
    pub(super) fn lines(&self) -> SwitchSet {
        match self {
            Self::OddAxis { lines, .. } => lines.clone(),
            Self::Reach { extreme: Some(it), .. } => it.summands.iter().map(|it| it.line).collect(),
            Self::Narrowing(it) if it.ends_mix() => SwitchSet::default(),
            Self::Narrowing(it) => {
                it.axis.map_or_else(|| it.kept.switches().collect(), |axis| it.kept_on(axis))
            }
            Self::Remainder { among } => among.switches().collect(),
            Self::Cases { listed, .. } => listed.iter().flat_map(|it| it.chosen.iter()).collect(),
            Self::Parallel { case, finish } => {
                case.chosen.clone().then(finish.iter().flatten().map(|it| it.line))
            }
            _ => SwitchSet::default(),
        }
    }
}

/// Of the sets drawn from `among`, any with a line outside `kept` misses the need.
#[derive(Clone, Debug)]
pub(super) struct Narrowing {
    pub(super) among: Pool,
    pub(super) kept: Pool,
    pub(super) miss: Miss,
    /// The axis whose lines were tried, unless it took several in turn.
    pub(super) axis: Option<Axis>,
    /// Whether `among` is all the mix's free lines.
    pub(super) is_first: bool,
    pub(super) forced: Option<ForcedCrossings>,
    /// The line that the first pass dropped most narrowly.
    pub(super) nearest: Option<Trial>,
    /// If it sums up several passes, each of them.
    pub(super) passes: Vec<Self>,
}

impl Narrowing {
    /// Merges several passes into one. A set with a dropped line misses the need for the reason
    /// that one of the passes gave, so the merged fact keeps all their reasons.
    pub(super) fn of_passes(passes: &[Self]) -> Option<Self> {
        let [first, .., last] = passes else { return passes.first().cloned() };
        let miss = passes.iter().fold(first.miss, |miss, pass| miss.or(pass.miss));
        let (kept, passes) = (last.kept.clone(), passes.to_vec());
        Some(Self { kept, miss, axis: None, passes, ..first.clone() })
    }

    pub(super) fn dropped(&self) -> SwitchSet {
        self.among.switches().collect::<SwitchSet>().then(self.kept.switches())
    }

    pub(super) fn kept_on(&self, axis: Axis) -> SwitchSet {
        self.kept.on(axis).map(|line| line.switch).collect()
    }

    /// Whether too few lines are left for the mix.
    pub(super) fn ends_mix(&self) -> bool {
        self.kept.cases() == 0
    }
}

use std::fmt;

use super::fact::Fact;
use super::telling::Link;
use super::wording;
use crate::board::SwitchSet;

/// The kind of argument that a [`Step`] makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// What par's switches must be worth.
    Need,
    /// A line's sum is odd exactly when its length is, and crossings are even.
    Parity,
    /// A mix's best sums and crossings fall short of the need, or its worst overshoot.
    Reach,
    /// The same, with one line taken and its own crossings counted exactly.
    ReachWithLine,
    /// Sums that agree modulo 4 fix the worth modulo 4.
    Remainder,
    /// What the rules leave to try.
    Cases,
    /// Lines that never cross simply add, which settles a case.
    Parallel,
    /// A thrown switch is not part of a shortest route, or a tie is wrong.
    Astray,
    /// A pointer that proves nothing: to a room, or in blackout to what the best route does.
    Lead,
    /// In rooms: a tile that weighs as much as all the rest must oppose them.
    Count,
    /// In rooms: a tie that would let one tile outweigh the rest must go the other way.
    Weigh,
    /// In rooms: two [links](crate::board::Link) that share three groups settle their other two.
    Link,
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Need => "need",
            Self::Parity => "parity",
            Self::Reach => "reach",
            Self::ReachWithLine => "reach-with-line",
            Self::Remainder => "remainder",
            Self::Cases => "cases",
            Self::Parallel => "parallel",
            Self::Astray => "astray",
            Self::Lead => "lead",
            Self::Count => "count",
            Self::Weigh => "weigh",
            Self::Link => "link",
        })
    }
}

/// One step of reasoning.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// Its kind.
    pub rule: Rule,
    /// One or two sentences, with the board's own numbers.
    pub text: String,
    /// The lines that it speaks of.
    pub lines: SwitchSet,
    /// The free switches that are known by now to be on no shortest route.
    pub ruled_out: SwitchSet,
    /// The switches that it supposes thrown. Its sums are those of the board with them thrown.
    pub supposed: SwitchSet,
    /// In rooms, the lights that it speaks of.
    pub lights: super::RoomMarks,
}

impl Step {
    pub(crate) fn about(rule: Rule, text: String, lines: SwitchSet) -> Self {
        let (ruled_out, supposed, lights) = Default::default();
        Self { rule, text, lines, ruled_out, supposed, lights }
    }

    pub(super) fn of(link: &Link) -> Self {
        let mut supposed = SwitchSet::default();
        let rule = match link.fact {
            Fact::Need { .. } | Fact::LastSwitch => Rule::Need,
            Fact::AllOdd { .. } | Fact::OddAxis { .. } => Rule::Parity,
            Fact::Reach { .. } => Rule::Reach,
            Fact::Narrowing(_) => Rule::ReachWithLine,
            Fact::Remainder { .. } => Rule::Remainder,
            Fact::Cases { .. } => Rule::Cases,
            Fact::Parallel { case, .. } => {
                supposed = case.chosen.clone();
                Rule::Parallel
            }
        };
        let also = link.likewise.iter().filter(|fact| !fact.ends_mix()).map(Fact::lines);
        let lines = also.fold(link.fact.lines(), |a, b| a.iter().chain(b.iter()).collect());
        let ruled_out = link.known.candidates().then(link.known.puzzle.free_switches());
        Self { ruled_out, supposed, ..Self::about(rule, wording::sentence(link), lines) }
    }

    /// These thrown switches must go back. Either each is on no shortest route at all, or they only
    /// do not go with the others that are thrown.
    pub(crate) fn astray(lines: SwitchSet, is_on_no_route: bool) -> Self {
        Self::about(Rule::Astray, wording::astray(&lines, is_on_no_route), lines)
    }
}

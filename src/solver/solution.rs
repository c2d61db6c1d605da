//! What the solver returns: a route and a lower bound. Each claim that it makes follows from those
//! two, so no search can call its own answer optimal.

use super::bound::Bound;
use super::route::Route;
use super::{Outcome, Proof, Trace, wording};
use crate::board::SwitchSet;

/// A route to the best score found, and how much of that is proven.
#[derive(Clone, Debug)]
pub struct Solution {
    start: u32,
    route: Route,
    bound: Bound,
    shortest: bool,
    trace: Option<Trace>,
}

impl Solution {
    pub(super) fn new(start: u32, outcome: Outcome, trace: Option<Trace>) -> Self {
        let Outcome { route, bound, shortest } = outcome;
        // Nothing is shorter than no moves, and one move is shortest if the start is not optimal.
        let plainly_shortest = route.switches.len() <= usize::from(start > route.score);
        let shortest = route.score == bound.score && (shortest || plainly_shortest);
        Self { start, route, bound, shortest, trace }
    }

    /// The score before any switch.
    pub fn start(&self) -> u32 {
        self.start
    }

    /// The score after [`Solution::switches`].
    pub fn score(&self) -> u32 {
        self.route.score
    }

    /// A score that nothing can beat.
    pub fn lower_bound(&self) -> u32 {
        self.bound.score
    }

    /// Why nothing beats [`Solution::lower_bound`]. [`Solution::reason`] puts it into words.
    pub fn proof(&self) -> Proof {
        self.bound.proof
    }

    /// The switches to throw, in any order.
    pub fn switches(&self) -> &SwitchSet {
        &self.route.switches
    }

    /// Whether the score is proven to be the optimum.
    pub fn is_optimal(&self) -> bool {
        self.route.score == self.bound.score
    }

    /// Whether it is proven that no fewer switches reach the optimum: their number is par.
    pub fn is_shortest(&self) -> bool {
        self.shortest
    }

    /// Why the score cannot be beaten, or that this is unproven, in one sentence.
    pub fn reason(&self) -> String {
        wording::reason(self.bound, self.route.score)
    }

    /// The steps of the paper's routine, if that is what ran.
    pub fn trace(&self) -> Option<&Trace> {
        self.trace.as_ref()
    }
}

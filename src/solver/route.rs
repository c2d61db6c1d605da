//! A candidate answer, and the two ways in which one gets better without a search.

use crate::board::{Axis, Puzzle, SwitchSet};

/// A set of switches and the score that it reaches.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Route {
    pub(super) score: u32,
    pub(super) switches: SwitchSet,
}

impl Route {
    /// Takes `other` if it scores lower, or as low in fewer moves. The last tie is broken by name,
    /// so the order in which threads offer routes does not matter.
    pub(super) fn keep_better(&mut self, other: Self) {
        let rank = |route: &Self| (route.score, route.switches.len());
        if rank(&other).cmp(&rank(self)).then_with(|| other.switches.cmp(&self.switches)).is_lt() {
            *self = other;
        }
    }

    /// Shortens the route for free. Throwing a whole axis negates the total: balance does not
    /// notice, and blackout does not notice two such.
    pub(super) fn shorten_by_symmetry(&mut self, puzzle: &Puzzle) {
        let shape = puzzle.shape();
        let whole_axes: Vec<Axis> = Axis::ALL
            .into_iter()
            .filter(|&axis| shape.count(axis) > 0)
            .filter(|&axis| shape.switches_on(axis).all(|switch| puzzle.can_throw(switch)))
            .collect();
        let Self { score, switches } = self.clone();
        for choice in 1..1_u32 << whole_axes.len() {
            if puzzle.goal().ignores_negation() || choice.count_ones() % 2 == 0 {
                let chosen = whole_axes.iter().enumerate().filter(|(k, _)| choice >> k & 1 == 1);
                let whole = chosen.flat_map(|(_, &axis)| shape.switches_on(axis));
                let switches = switches.clone().then(whole);
                if switches.len() < self.switches.len() {
                    *self = Self { score, switches };
                }
            }
        }
    }
}

//! The route to par that keeps most of what the player has thrown.

use super::Game;
use crate::board::{Puzzle, SwitchSet};
use crate::solver::{Solution, Solver};

/// Each stray switch costs a search, so only so many are looked into.
const MOST_SEARCHES: usize = 12;

/// A shortest route from the start. It only ever changes to one that holds more of the thrown
/// switches, so hints that follow it cannot go in circles.
#[derive(Clone, Debug)]
pub(super) struct ParRoute {
    switches: SwitchSet,
    optimum: u32,
}

/// What a search says of some switches.
enum Finding {
    OnRoute(SwitchSet),
    OnNoRoute,
    Unknown,
}

impl ParRoute {
    /// `None` unless par is proven, and is the prize.
    pub(super) fn of(start: &Puzzle, best: &Solution) -> Option<Self> {
        (best.is_shortest() && start.goal().prizes_par())
            .then(|| Self { switches: best.switches().clone(), optimum: best.score() })
    }

    pub(super) fn switches(&self) -> &SwitchSet {
        &self.switches
    }

    /// The thrown switches that are not on it.
    pub(super) fn strays(&self, game: &Game) -> SwitchSet {
        game.thrown().iter().filter(|&switch| !self.switches.contains(switch)).collect()
    }

    /// Takes in what it can of the strays. True if it is proven that no route has them all.
    pub(super) fn follow(&mut self, game: &Game, solver: &Solver) -> bool {
        let mut is_proven = false;
        for stray in self.strays(game).iter().take(MOST_SEARCHES) {
            let thrown = game.thrown();
            let kept = thrown.iter().filter(|&it| it == stray || self.switches.contains(it));
            match self.search(game.start(), kept.collect(), solver) {
                Finding::OnRoute(route) => self.switches = route,
                Finding::OnNoRoute => is_proven = true,
                Finding::Unknown => {}
            }
        }
        is_proven
    }

    /// The strays that are proven to be on no shortest route at all.
    pub(super) fn hopeless(&self, game: &Game, solver: &Solver) -> SwitchSet {
        let is_hopeless = |&stray: &_| {
            let alone = std::iter::once(stray).collect();
            matches!(self.search(game.start(), alone, solver), Finding::OnNoRoute)
        };
        self.strays(game).iter().take(MOST_SEARCHES).filter(is_hopeless).collect()
    }

    /// Some switches are part of a shortest route exactly when the rest of par finishes the job.
    fn search(&self, start: &Puzzle, part: SwitchSet, solver: &Solver) -> Finding {
        let Some(left) = self.switches.len().checked_sub(part.len()) else {
            return Finding::OnNoRoute;
        };
        let rest = solver.auto(&start.after(part.iter()));
        if rest.score() == self.optimum && rest.switches().len() == left {
            Finding::OnRoute(part.then(rest.switches().iter()))
        } else if rest.is_shortest() {
            Finding::OnNoRoute
        } else {
            Finding::Unknown
        }
    }
}

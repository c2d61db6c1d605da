//! The plan where par is proven and is the prize: the route that keeps most of what is thrown.

use super::{Plan, Route};
use crate::board::{Puzzle, SwitchSet};
use crate::deduction::{Deduction, NoDeduction, Step};
use crate::game::{Game, Guide, Hint};
use crate::solver::{Solution, Solver};

/// Each stray switch costs a search, so only so many are looked into.
const MOST_SEARCHES: usize = 12;

/// A shortest route from the start. It only ever changes to one that holds more of the thrown
/// switches, so hints that follow it cannot go in circles.
#[derive(Clone, Debug)]
pub(in crate::game) struct ToPar {
    switches: SwitchSet,
    optimum: u32,
}

/// What a search says of some switches.
enum Finding {
    OnRoute(SwitchSet),
    OnNoRoute,
    Unknown,
}

impl Plan for ToPar {
    fn clues(&mut self, game: &Game, solver: &Solver) -> Vec<Step> {
        if NoDeduction::check(game.start()).is_err() {
            return Vec::new();
        }
        let is_lost = self.follow(game, solver);
        let (strays, hopeless) = (self.strays(game), self.hopeless(game, solver));
        if !hopeless.is_empty() {
            return vec![Step::astray(hopeless, true)];
        }
        if !strays.is_empty() {
            return is_lost.then(|| Step::astray(strays, false)).into_iter().collect();
        }
        // Throwing a switch back would waste part of par, so the thrown ones count as jammed.
        let (position, thrown) = (game.position(), game.thrown());
        let jammed = position.jammed().clone().then(thrown.iter());
        let rest = Puzzle::with_fitting_jams(position.board().clone(), position.goal(), &jammed);
        let deduction = Deduction::towards(&rest, &thrown.then(self.switches.iter()));
        deduction.map(Deduction::into_clues).unwrap_or_default()
    }

    fn hint(&mut self, game: &Game, solver: &Solver) -> Option<Hint> {
        self.follow(game, solver);
        let Some(switch) = self.strays(game).iter().next() else {
            return Hint::along(&Guide::along(&self.switches, self.optimum), game);
        };
        let par = self.switches.len();
        let reason = format!("Throw it back: the nearest route to par, {par}, does without it.");
        Some(Hint { switch, reason })
    }

    fn route(&mut self, game: &Game, solver: &Solver) -> Route {
        self.follow(game, solver);
        Route::plain(game.thrown().then(self.switches.iter()), true)
    }
}

impl ToPar {
    pub(super) fn new(best: &Solution) -> Self {
        Self { switches: best.switches().clone(), optimum: best.score() }
    }

    /// The thrown switches that are not on it.
    fn strays(&self, game: &Game) -> SwitchSet {
        game.thrown().iter().filter(|&switch| !self.switches.contains(switch)).collect()
    }

    /// Takes in what it can of the strays. True if it is proven that no route has them all.
    fn follow(&mut self, game: &Game, solver: &Solver) -> bool {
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
    fn hopeless(&self, game: &Game, solver: &Solver) -> SwitchSet {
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

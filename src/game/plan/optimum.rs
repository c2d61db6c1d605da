//! The plan where any way to the optimum wins: blackout, and balance whose par is unproven.

use super::{Plan, Route};
use crate::board::{Goal, Puzzle, SwitchSet};
use crate::deduction::{Step, blackout_leads};
use crate::game::{Game, Guide, Hint};
use crate::solver::{NotApplicable, Solution, Solver};

#[derive(Clone, Debug)]
pub(in crate::game) struct ToOptimum {
    guide: Guide,
    /// The start's best score, if it is proven. A search that ran out of time there would only run
    /// out again, so without it the guide is never revised.
    optimum: Option<u32>,
    /// Short of a proven par, the guide follows the paper's routine, which is far from short.
    follows_paper: bool,
}

impl ToOptimum {
    pub(super) fn new(start: &Puzzle, best: &Solution, solver: &Solver) -> Self {
        Self {
            guide: Guide::new(start, best, solver),
            optimum: best.is_optimal().then(|| best.score()),
            follows_paper: !best.is_shortest() && NotApplicable::check(start).is_ok(),
        }
    }

    fn current_guide(&mut self, game: &Game, solver: &Solver) -> &Guide {
        if !self.guide.is_current(game) {
            self.look_again(game, solver);
        }
        &self.guide
    }

    /// Solves the position and revises the guide.
    fn look_again(&mut self, game: &Game, solver: &Solver) -> Option<SwitchSet> {
        let (optimum, solution) = (self.optimum?, solver.auto(game.position()));
        (solution.score() <= optimum).then(|| {
            self.guide.revise(game, &solution);
            solution.switches().clone()
        })
    }
}

impl Plan for ToOptimum {
    fn clues(&mut self, game: &Game, solver: &Solver) -> Vec<Step> {
        if game.start().goal() != Goal::Blackout || self.optimum.is_none() {
            return Vec::new();
        }
        blackout_leads(game.position(), &self.current_guide(game, solver).remaining(game))
    }

    fn hint(&mut self, game: &Game, solver: &Solver) -> Option<Hint> {
        Hint::along(self.current_guide(game, solver), game)
    }

    fn route(&mut self, game: &Game, solver: &Solver) -> Route {
        let is_stale = self.follows_paper || !self.guide.is_current(game);
        let from_here = is_stale.then(|| self.look_again(game, solver)).flatten();
        let planned = self.guide.remaining(game);
        let shorter = from_here.filter(|switches| switches.len() < planned.len());
        Route::plain(shorter.unwrap_or(planned), self.guide.is_shortest(game))
    }
}

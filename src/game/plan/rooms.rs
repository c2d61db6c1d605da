//! The plan for rooms: the next step of the chain, from the player's own ties.

use super::{Plan, Route};
use crate::board::{Groups, Puzzle, Seam, SwitchSet, Ties};
use crate::deduction::rooms::{Reasoner, wrong_tie};
use crate::deduction::{Fairness, RoomChain, RoomStep, Step};
use crate::game::{Advice, Game, Hint};
use crate::solver::{Solution, Solver};

#[derive(Clone, Debug)]
pub(in crate::game) struct ByRooms {
    /// The solver's answer, from the start. Ties are judged against it.
    answer: SwitchSet,
    score: u32,
    /// The groups that the rules make, whose lines stand the same way in every answer. It is `None`
    /// where the rules do not apply.
    forced: Option<Groups>,
}

impl ByRooms {
    pub(super) fn new(start: &Puzzle, best: &Solution) -> Self {
        let chain =
            RoomChain::of(start, best).ok().filter(|it| it.fairness() != Fairness::NoAnswer);
        let groups = |chain: RoomChain| {
            let tyings = chain.steps().iter().flat_map(|step| &step.tyings);
            Groups::of(start, &tyings.map(|it| it.seam).collect())
        };
        Self { answer: best.switches().clone(), score: best.score(), forced: chain.map(groups) }
    }

    fn remaining(&self, game: &Game) -> SwitchSet {
        game.thrown().then(self.answer.iter())
    }

    /// Whether the answer still throws one of the seam's lines, and not the other.
    fn is_wrong(&self, seam: Seam, thrown: &SwitchSet) -> bool {
        let [a, b] = seam.lines().map(|line| thrown.contains(line) != self.answer.contains(line));
        a != b
    }

    fn wrong_ties(&self, game: &Game) -> Vec<Seam> {
        let thrown = game.thrown();
        game.ties().iter().filter(|&seam| self.is_wrong(seam, &thrown)).collect()
    }

    /// The chain from the position, leaving out any wrong ties.
    fn steps(&self, game: &Game) -> impl Iterator<Item = RoomStep> + use<> {
        let mut ties = game.ties();
        self.wrong_ties(game).into_iter().for_each(|seam| ties.toggle(seam));
        self.forced.as_ref().map(|_| Reasoner::new(game.position(), &ties)).into_iter().flatten()
    }
}

impl Plan for ByRooms {
    fn clues(&mut self, game: &Game, _: &Solver) -> Vec<Step> {
        if self.wrong_ties(game).is_empty() {
            return self.steps(game).next().map(|step| step.clues()).unwrap_or_default();
        }
        let is_forced = |seam: Seam| {
            let [a, b] = seam.lines();
            self.forced.as_ref().is_some_and(|forced| forced.are_joined(a, b))
        };
        vec![wrong_tie(self.wrong_ties(game).into_iter().any(is_forced))]
    }

    fn has_wrong_tie(&self, thrown: &SwitchSet, ties: &Ties) -> bool {
        ties.iter().any(|seam| self.is_wrong(seam, thrown))
    }

    fn after_clues(&mut self, game: &Game, solver: &Solver) -> Option<Advice> {
        let step = self.steps(game).next().map(Box::new);
        step.map(Advice::RoomHint).or_else(|| self.hint(game, solver).map(Advice::Hint))
    }

    fn hint(&mut self, game: &Game, _: &Solver) -> Option<Hint> {
        let reason = "The solver's answer throws it.".to_owned();
        self.remaining(game).iter().next().map(|switch| Hint { switch, reason })
    }

    fn route(&mut self, game: &Game, solver: &Solver) -> Route {
        let from_here = self.forced.as_ref().map(|_| solver.auto(game.position()));
        match from_here.filter(|it| it.is_shortest() && it.score() <= self.score) {
            Some(best) => Route::plain(best.switches().clone(), true),
            None => Route::plain(self.remaining(game), false),
        }
    }

    fn reasoned_route(&mut self, game: &Game, solver: &Solver) -> Route {
        let steps: Vec<RoomStep> = self.steps(game).collect();
        let throws = steps.iter().flat_map(|step| &step.tyings).flat_map(|it| it.throws.iter());
        let switches = SwitchSet::default().then(throws);
        if steps.is_empty() {
            self.route(game, solver)
        } else if game.position().after(switches.iter()).score() <= self.score {
            Route { switches, is_shortest: false, steps }
        } else {
            Route { switches: self.remaining(game), is_shortest: false, steps }
        }
    }
}

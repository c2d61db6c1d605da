use super::Game;
use crate::board::{Puzzle, SwitchSet};
use crate::solver::{Solution, Solver};

/// A plan that hints follow: one solved position, as switches from the start.
///
/// It changes only for a better score or for a route that is proven shortest. So each hint that is
/// followed leaves one move fewer, and hints cannot go in circles.
#[derive(Clone, Debug)]
pub struct Guide {
    destination: SwitchSet,
    score: u32,
    /// The switches that remained at the position where the plan was last checked.
    checked: SwitchSet,
    /// Whether those were proven fewest.
    shortest: bool,
}

impl Guide {
    /// Plans from the start, given its solution: the shortest route if that is proven, and
    /// otherwise the paper's routine, where it applies.
    pub fn new(start: &Puzzle, best: &Solution, solver: &Solver) -> Self {
        let paper = (!best.is_shortest()).then(|| solver.paper(start).ok()).flatten();
        let plan = paper.as_ref().filter(|paper| paper.score() <= best.score()).unwrap_or(best);
        let destination = plan.switches().clone();
        Self {
            checked: destination.clone(),
            destination,
            score: plan.score(),
            shortest: plan.is_shortest(),
        }
    }

    /// A plan for a route that is known to be shortest.
    pub(super) fn along(route: &SwitchSet, score: u32) -> Self {
        Self { destination: route.clone(), score, checked: route.clone(), shortest: true }
    }

    /// Whether the player has only followed the plan since it was last checked. If not, a shorter
    /// way may have opened: solve the position and [`Guide::revise`].
    pub fn is_current(&self, game: &Game) -> bool {
        self.remaining(game).iter().all(|switch| self.checked.contains(switch))
    }

    /// Takes in a solution of the game's position.
    pub fn revise(&mut self, game: &Game, from_here: &Solution) {
        if from_here.is_shortest() || from_here.score() < self.score {
            self.destination = game.thrown().then(from_here.switches().iter());
            self.score = from_here.score();
        }
        self.shortest = from_here.is_shortest();
        self.checked = self.remaining(game);
    }

    /// The switches from the game's position to the plan's.
    pub fn remaining(&self, game: &Game) -> SwitchSet {
        game.thrown().then(self.destination.iter())
    }

    pub(super) fn score(&self) -> u32 {
        self.score
    }

    /// Whether [`Guide::remaining`] is proven to be the fewest switches to the optimum.
    pub fn is_shortest(&self, game: &Game) -> bool {
        self.shortest && self.is_current(game)
    }
}

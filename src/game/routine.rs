//! The paper's routine as hints, a switch at a time.

use super::{Game, Hint};
use crate::board::{Switch, SwitchSet};
use crate::solver::{NotApplicable, Solver, Stage, Trace};

/// One run of the routine. It is kept for as long as the player follows it, since running it afresh
/// after every throw could start the walk again and again.
#[derive(Clone, Debug)]
pub(super) struct RoutineHints {
    throws: Vec<Throw>,
    /// How many have been made, and the switches that were thrown by then.
    made: usize,
    thrown: SwitchSet,
}

#[derive(Clone, Debug)]
pub(super) struct Throw {
    pub(super) stage: Stage,
    pub(super) hint: Hint,
}

impl RoutineHints {
    pub(super) fn from_here(game: &Game, solver: &Solver) -> Result<Self, NotApplicable> {
        let solution = solver.paper(game.position())?;
        let mut throws = Vec::new();
        for step in solution.trace().into_iter().flat_map(Trace::steps) {
            let hint = |switch: Switch| Hint { switch, reason: step.sentence.clone() };
            throws
                .extend(step.switches.iter().map(|it| Throw { stage: step.stage, hint: hint(it) }));
        }
        Ok(Self { throws, made: 0, thrown: game.thrown() })
    }

    /// The next throw, if the game is at or past the place where the plan last saw it.
    pub(super) fn next(&mut self, game: &Game) -> Option<Throw> {
        let now = game.thrown();
        while self.thrown != now {
            self.thrown.toggle(self.throws.get(self.made)?.hint.switch);
            self.made += 1;
        }
        self.throws.get(self.made).cloned()
    }
}

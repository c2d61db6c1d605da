use super::{Axis, Board, Goal, Shape, Switch, SwitchSet};

/// A board, a goal, and the switches that cannot be thrown.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Puzzle {
    board: Board,
    goal: Goal,
    jammed: SwitchSet,
}

/// A switch that the board does not have.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a {shape} board has no {}", switch.name())]
pub struct NoSuchSwitch {
    switch: Switch,
    shape: Shape,
}

impl Puzzle {
    /// A puzzle with every switch free.
    pub fn new(board: Board, goal: Goal) -> Self {
        Self { board, goal, jammed: SwitchSet::default() }
    }

    /// The same puzzle with exactly these switches jammed.
    ///
    /// # Errors
    /// If the board lacks one of them.
    pub fn with_jams(self, jammed: SwitchSet) -> Result<Self, NoSuchSwitch> {
        let shape = self.shape();
        let missing = jammed.iter().find(|&switch| !shape.has(switch));
        match missing {
            Some(switch) => Err(NoSuchSwitch { switch, shape }),
            None => Ok(Self { jammed, ..self }),
        }
    }

    /// A puzzle on `board`, keeping those of the jams that it has switches for.
    pub fn with_fitting_jams(board: Board, goal: Goal, jammed: &SwitchSet) -> Self {
        let jammed = jammed.iter().filter(|&switch| board.shape().has(switch)).collect();
        Self { board, goal, jammed }
    }

    /// The lights.
    pub fn board(&self) -> &Board {
        &self.board
    }

    /// The board's size.
    pub fn shape(&self) -> Shape {
        self.board.shape()
    }

    /// The goal.
    pub fn goal(&self) -> Goal {
        self.goal
    }

    /// The switches that cannot be thrown.
    pub fn jammed(&self) -> &SwitchSet {
        &self.jammed
    }

    /// Whether the board has this switch, unjammed.
    pub fn can_throw(&self, switch: Switch) -> bool {
        self.shape().has(switch) && !self.jammed.contains(switch)
    }

    /// The board's score under the goal.
    pub fn score(&self) -> u32 {
        self.goal.score(&self.board)
    }

    /// The score once that switch is thrown. Jams are not enforced here.
    pub fn score_after(&self, switch: Switch) -> u32 {
        let total = self.board.total() - 2 * self.board.sum(switch);
        self.goal.score_of_total(total, self.shape().lights())
    }

    /// The same lights and jams, under another goal.
    #[must_use]
    pub fn with_goal(self, goal: Goal) -> Self {
        Self { goal, ..self }
    }

    /// The position after those switches. Jams are not enforced here.
    #[must_use]
    pub fn after(&self, switches: impl IntoIterator<Item = Switch>) -> Self {
        Self { board: self.board.after(switches), goal: self.goal, jammed: self.jammed.clone() }
    }

    pub(crate) fn free_switches_on(&self, axis: Axis) -> impl Iterator<Item = Switch> {
        self.shape().switches_on(axis).filter(|&switch| !self.jammed.contains(switch))
    }

    pub(crate) fn free_switches(&self) -> impl Iterator<Item = Switch> {
        self.shape().switches().filter(|&switch| !self.jammed.contains(switch))
    }
}

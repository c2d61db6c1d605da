use std::sync::Arc;

use super::{Axis, Board, Goal, PlanError, RoomPlan, Shape, Switch, SwitchSet};

/// A board, a goal, and the switches that cannot be thrown.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Puzzle {
    board: Board,
    goal: Goal,
    jammed: SwitchSet,
    /// Every rectangle under the rooms goal has a plan, and nothing else does.
    rooms: Option<Arc<RoomPlan>>,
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
        let has_rooms = goal == Goal::Rooms && !board.shape().is_cube();
        let rooms = has_rooms.then(|| Arc::new(RoomPlan::whole(board.shape())));
        Self { board, goal, jammed: SwitchSet::default(), rooms }
    }

    /// The same lights and jams, walled into these rooms. Its goal is [`Goal::Rooms`].
    ///
    /// # Errors
    /// If the plan is not of the board's size.
    pub fn with_rooms(self, plan: RoomPlan) -> Result<Self, PlanError> {
        if plan.shape() != self.shape() {
            return Err(PlanError::WrongSize { plan: plan.shape(), board: self.shape() });
        }
        Ok(Self { goal: Goal::Rooms, rooms: Some(Arc::new(plan)), ..self })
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
        Self { jammed, ..Self::new(board, goal) }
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

    /// The goal whose rules decide the stars, the clues and the methods that apply. It differs from
    /// [`Self::goal`] only for a cube under the rooms goal: a cube has no walls, so that is balance.
    pub fn played_as(&self) -> Goal {
        if self.goal == Goal::Rooms && self.rooms.is_none() { Goal::Balance } else { self.goal }
    }

    /// The walls, if this is a rectangle under the rooms goal.
    pub fn rooms(&self) -> Option<&RoomPlan> {
        self.rooms.as_deref()
    }

    /// The plan, unless it is one room over the whole board and so changes no score.
    pub(crate) fn walls(&self) -> Option<&RoomPlan> {
        self.rooms().filter(|plan| !plan.is_whole())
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
        match self.rooms() {
            Some(plan) => plan.totals(&self.board).into_iter().map(i32::unsigned_abs).sum(),
            None => self.goal.score(&self.board),
        }
    }

    /// The score once that switch is thrown. Jams are not enforced here.
    pub fn score_after(&self, switch: Switch) -> u32 {
        if self.walls().is_some() {
            return self.after([switch]).score();
        }
        let total = self.board.total() - 2 * self.board.sum(switch);
        self.goal.score_of_total(total, self.shape().lights())
    }

    /// The same lights and jams, under another goal, which has no use for a plan of rooms.
    #[must_use]
    pub fn with_goal(self, goal: Goal) -> Self {
        if goal == self.goal {
            self
        } else {
            Self { jammed: self.jammed, ..Self::new(self.board, goal) }
        }
    }

    /// The position after those switches. Jams are not enforced here.
    #[must_use]
    pub fn after(&self, switches: impl IntoIterator<Item = Switch>) -> Self {
        let (jammed, rooms) = (self.jammed.clone(), self.rooms.clone());
        Self { board: self.board.after(switches), goal: self.goal, jammed, rooms }
    }

    pub(crate) fn throw(&mut self, switch: Switch) {
        self.board.throw(switch);
    }

    pub(crate) fn free_switches_on(&self, axis: Axis) -> impl Iterator<Item = Switch> {
        self.shape().switches_on(axis).filter(|&switch| !self.jammed.contains(switch))
    }

    pub(crate) fn free_switches(&self) -> impl Iterator<Item = Switch> {
        self.shape().switches().filter(|&switch| !self.jammed.contains(switch))
    }
}

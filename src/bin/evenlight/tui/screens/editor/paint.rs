//! Painting rooms, and keeping them through the editor's other changes.

use evenlight::board::{Board, Cell, Goal, Puzzle, RoomPlan, SwitchSet};

use super::Editor;
use crate::mode::Mode;
use crate::tui::cursor::Cursor;
use crate::tui::input::{Action, Input, Target};

/// The number that marks a room as the brush starts it. No room of a plan has so high a number.
const NEW_ROOM: usize = usize::MAX;

/// The puzzle with other lights and jams, and as much of its plan as fits them.
pub(super) fn rebuilt(old: &Puzzle, board: Board, jammed: &SwitchSet) -> Puzzle {
    let puzzle = Puzzle::with_fitting_jams(board, old.goal(), jammed);
    match old.rooms().filter(|plan| !plan.is_whole()) {
        // A plan that still fits is kept, as finding the rooms of a large board again is slow.
        Some(plan) if plan.shape() == puzzle.shape() => {
            puzzle.clone().with_rooms(plan.clone()).unwrap_or(puzzle)
        }
        Some(plan) => walled(&puzzle, |cell| plan.room_of(cell)),
        None => puzzle,
    }
}

/// The puzzle with a plan made from these marks. If no light has one, the whole board is one room.
fn walled(puzzle: &Puzzle, mark: impl Fn(Cell) -> Option<usize>) -> Puzzle {
    let plan = RoomPlan::from_fn(puzzle.shape(), mark);
    plan.and_then(|plan| puzzle.clone().with_rooms(plan)).unwrap_or_else(|_| {
        Puzzle::with_fitting_jams(puzzle.board().clone(), Goal::Rooms, puzzle.jammed())
    })
}

impl Editor {
    pub(super) fn start_room(&mut self) {
        if self.puzzle().shape().is_cube() {
            return "Rooms are for rectangles.".clone_into(&mut self.status);
        }
        self.paint(self.cursor.cell);
    }

    /// A move or a click paints, and any other input lifts the brush. Returns whether that used the
    /// input up: a key such as save both lifts the brush and goes on to do its usual work.
    pub(super) fn follow_brush(&mut self, input: &Input) -> bool {
        let mut cursor = self.cursor;
        match *input {
            Input::Click(Target::Light(cell)) => self.paint(cell),
            Input::Action(action) if cursor.follow(action, self.puzzle().shape()) => {
                self.paint(cursor.cell);
            }
            _ => {
                self.brush = None;
                return matches!(
                    input,
                    Input::Action(Action::Paint | Action::Select | Action::Back)
                );
            }
        }
        true
    }

    /// Adds a light to the room that the brush is in, or else starts a room there. A board without
    /// a plan counts as one whole room, and the first room to be painted replaces that one.
    fn paint(&mut self, here: Cell) {
        let plan = self.puzzle().rooms();
        let plan = plan.filter(|plan| self.brush.is_some() || !plan.is_whole());
        let room = self.brush.and_then(|cell| plan?.room_of(cell)).unwrap_or(NEW_ROOM);
        let mark = |cell| if cell == here { Some(room) } else { plan?.room_of(cell) };
        self.draft.set_puzzle(walled(self.puzzle(), mark));
        (self.cursor, self.brush) = (Cursor::on_light(here), Some(here));
    }

    pub(super) fn erase(&mut self) {
        let Some(plan) = self.puzzle().rooms() else { return };
        let mark = |cell| plan.room_of(cell).filter(|_| cell != self.cursor.cell);
        self.draft.set_puzzle(walled(self.puzzle(), mark));
    }

    /// Only Rooms has a plan, so the editor keeps the plan aside until the goal is Rooms again.
    pub(super) fn next_goal(&mut self) {
        let puzzle = self.puzzle().clone();
        let suits = |goal: &&Goal| Mode::of_goal(**goal).fits(puzzle.shape());
        let later = Goal::ALL.iter().skip_while(|&&goal| goal != puzzle.goal()).skip(1).find(suits);
        let goal = later.copied().unwrap_or_default();
        if puzzle.rooms().is_some() {
            self.set_aside = Some(puzzle.clone());
        }
        self.draft.set_puzzle(match self.set_aside.as_ref().filter(|aside| aside.goal() == goal) {
            Some(with_plan) => rebuilt(with_plan, puzzle.board().clone(), puzzle.jammed()),
            None => puzzle.with_goal(goal),
        });
    }
}

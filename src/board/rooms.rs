//! The walls of the rooms goal.

use std::collections::BTreeMap;
use std::fmt;

use super::{Axis, Board, Cell, Shape, Switch};

/// Which room each light of a rectangle is in, if any. A room is connected, and rooms are numbered
/// from 0 in the reading order of their first lights.
///
/// ```
/// use evenlight::board::{RoomPlan, Shape};
///
/// let marks = ["AA.A", "BB.A"].map(str::as_bytes);
/// let mark = |cell: evenlight::board::Cell| Some(marks[cell.row][cell.column]).filter(|&it| it != b'.');
/// let plan = RoomPlan::from_fn(Shape::rectangle(2, 4)?, mark)?;
/// assert_eq!(plan.to_string(), "AA.B\nCC.B\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct RoomPlan {
    shape: Shape,
    /// Each light's room, or [`OUTSIDE`]. An `Option` would double the size of a million lights.
    room_at: Vec<u32>,
    count: usize,
}

/// Why there can be no such plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PlanError {
    /// The board is a cube.
    #[error("rooms are for rectangles, and this level is a cube")]
    Cube,
    /// Every light is outside.
    #[error("the plan has no room; mark each room's lights with a letter or a digit")]
    NoRoom,
    /// The sizes differ.
    #[error("the plan is {plan}, and the board is {board}")]
    WrongSize {
        /// The plan's size.
        plan: Shape,
        /// The board's size.
        board: Shape,
    },
}

const OUTSIDE: u32 = u32::MAX;
const MARKS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

impl RoomPlan {
    /// Neighbouring lights with equal marks share a room, and a light with none is outside.
    ///
    /// # Errors
    /// If the shape is a cube, or no light has a mark.
    pub fn from_fn<M: PartialEq>(
        shape: Shape,
        mark: impl Fn(Cell) -> Option<M>,
    ) -> Result<Self, PlanError> {
        Self::joining(shape, |cell| mark(cell).is_some(), |a, b| mark(a) == mark(b))
    }

    /// Builds a plan from its walls. `is_open` says whether two neighbouring lights share a room,
    /// and is asked only if both are inside.
    pub(crate) fn joining(
        shape: Shape,
        is_inside: impl Fn(Cell) -> bool,
        is_open: impl Fn(Cell, Cell) -> bool,
    ) -> Result<Self, PlanError> {
        if shape.is_cube() {
            return Err(PlanError::Cube);
        }
        let mut plan = Self { shape, room_at: vec![OUTSIDE; shape.lights()], count: 0 };
        for first in shape.cells().filter(|&cell| is_inside(cell)) {
            let mut reached = vec![first];
            let room = plan.count as u32;
            plan.count += usize::from(plan.room_of(first).is_none());
            while let Some(cell) = reached.pop() {
                let place = &mut plan.room_at[cell.row * shape.columns() + cell.column];
                if *place == OUTSIDE {
                    *place = room;
                    reached.extend(
                        neighbours(cell, shape).filter(|&it| is_inside(it) && is_open(cell, it)),
                    );
                }
            }
        }
        if plan.count == 0 { Err(PlanError::NoRoom) } else { Ok(plan) }
    }

    /// One room over a whole rectangle.
    pub(super) fn whole(shape: Shape) -> Self {
        Self { shape, room_at: vec![0; shape.lights()], count: 1 }
    }

    /// Whether it is one room over the whole board, which is the paper's game.
    pub fn is_whole(&self) -> bool {
        self.count == 1 && !self.room_at.contains(&OUTSIDE)
    }

    /// Its size.
    pub fn shape(&self) -> Shape {
        self.shape
    }

    pub(super) fn count(&self) -> usize {
        self.count
    }

    /// The number of the room that holds this light.
    pub fn room_of(&self, cell: Cell) -> Option<usize> {
        let is_on_board = self.shape.contains(cell);
        let room =
            is_on_board.then(|| self.room_at[cell.row * self.shape.columns() + cell.column])?;
        (room != OUTSIDE).then_some(room as usize)
    }

    /// Each room's lights on minus its lights off.
    pub fn totals(&self, board: &Board) -> Vec<i32> {
        let mut totals = vec![0; self.count];
        for (&room, &light) in self.room_at.iter().zip(board.rows().flatten()) {
            if room != OUTSIDE {
                totals[room as usize] += i32::from(light);
            }
        }
        totals
    }

    /// The lines through the chosen rooms, each with the number of their lights that it flips.
    pub(super) fn crossings(&self, is_chosen: impl Fn(usize) -> bool) -> BTreeMap<Switch, u32> {
        let (mut rows, mut columns) = (vec![0; self.shape.rows()], vec![0; self.shape.columns()]);
        for (rooms, in_row) in self.room_at.chunks(columns.len()).zip(&mut rows) {
            for (&room, in_column) in rooms.iter().zip(&mut columns) {
                let count = u32::from(room != OUTSIDE && is_chosen(room as usize));
                *in_row += count;
                *in_column += count;
            }
        }
        let lines = self.shape.switches_on(Axis::Row).zip(rows);
        let lines = lines.chain(self.shape.switches_on(Axis::Column).zip(columns));
        lines.filter(|&(_, count)| count > 0).collect()
    }

    /// Each room's lights, in reading order.
    pub(crate) fn rooms(&self) -> Vec<Vec<Cell>> {
        let mut rooms = vec![Vec::new(); self.count];
        for cell in self.shape.cells() {
            if let Some(room) = self.room_of(cell) {
                rooms[room].push(cell);
            }
        }
        rooms
    }

    /// A mark for each room. With more rooms than marks, each takes the first that no neighbour
    /// has, which on a flat map of a million rooms needs fewer than 62.
    fn marks(&self) -> Vec<u8> {
        if self.count <= MARKS.len() {
            return MARKS[..self.count].to_vec();
        }
        let mut marks: Vec<u8> = Vec::new();
        for lights in self.rooms() {
            let beside = lights.iter().flat_map(|&cell| neighbours(cell, self.shape));
            let taken: Vec<u8> =
                beside.filter_map(|cell| marks.get(self.room_of(cell)?).copied()).collect();
            marks
                .push(MARKS.iter().copied().find(|mark| !taken.contains(mark)).unwrap_or(MARKS[0]));
        }
        marks
    }
}

fn neighbours(cell: Cell, shape: Shape) -> impl Iterator<Item = Cell> {
    let Cell { row, column, .. } = cell;
    let rows = [row.wrapping_sub(1), row + 1].map(|row| Cell { row, ..cell });
    let columns = [column.wrapping_sub(1), column + 1].map(|column| Cell { column, ..cell });
    rows.into_iter().chain(columns).filter(move |&it| shape.contains(it))
}

/// Rows of letters, with `.` outside every room, as in a level file.
impl fmt::Display for RoomPlan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let marks = self.marks();
        let mark = |&room: &u32| if room == OUTSIDE { '.' } else { marks[room as usize].into() };
        let mut rows = self.room_at.chunks(self.shape.columns());
        rows.try_for_each(|row| writeln!(f, "{}", row.iter().map(mark).collect::<String>()))
    }
}

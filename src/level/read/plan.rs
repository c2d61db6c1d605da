//! The `rooms` plan of a level file.

use crate::board::{Cell, PlanError, RoomPlan, Shape};
use crate::level::text::quoted;

/// A plan, built a row at a time. It refuses to grow past its board.
pub(super) struct Plan {
    shape: Shape,
    rows: Vec<Vec<char>>,
}

impl Plan {
    pub(super) fn new(shape: Shape) -> Result<Self, String> {
        let plan = Self { shape, rows: Vec::new() };
        if shape.is_cube() { Err(PlanError::Cube.to_string()) } else { Ok(plan) }
    }

    pub(super) fn push(&mut self, text: &str) -> Result<(), String> {
        let marks = text.chars().filter(|mark| !mark.is_whitespace());
        let (row, found, columns) =
            (self.rows.len() + 1, marks.clone().count(), self.shape.columns());
        let unknown = (1..).zip(marks.clone()).find(|&(_, it)| it != '.' && !it.is_alphanumeric());
        if let Some((column, mark)) = unknown {
            let mark = quoted(&mark.to_string());
            let rule = "a room is marked with a letter or a digit, and \".\" is outside every room";
            Err(format!("unknown mark {mark} in row {row}, column {column}; {rule}"))
        } else if found != columns {
            Err(format!(
                "row {row} of the plan has {found} marks, and the board has {columns} columns"
            ))
        } else if row > self.shape.rows() {
            Err(format!("the plan has more rows than the board, which has {}", self.shape.rows()))
        } else {
            self.rows.push(marks.collect());
            Ok(())
        }
    }

    pub(super) fn finish(self) -> Result<RoomPlan, String> {
        let (found, wanted) = (self.rows.len(), self.shape.rows());
        if found != wanted {
            return Err(format!("the plan has {found} rows, and the board has {wanted}"));
        }
        let mark = |cell: Cell| Some(self.rows[cell.row][cell.column]).filter(|&mark| mark != '.');
        RoomPlan::from_fn(self.shape, mark).map_err(|error| error.to_string())
    }
}

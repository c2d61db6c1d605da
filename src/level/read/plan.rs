//! The `rooms` plan of a level file.

use std::fmt;

use super::row::TYPESET_DOTS;
use crate::board::{Cell, PlanError, RoomPlan, Shape};
use crate::level::error::Fault;
use crate::level::text::quoted;

const OUTSIDE: &str = ".";

/// A plan, built a row at a time. It refuses to grow past its board.
pub(super) struct Plan<'a> {
    shape: Shape,
    rows: Vec<Vec<&'a str>>,
    /// The first number that was read as several marks, which its author may have meant as one.
    pub(super) note: Option<Fault>,
}

fn fault(line: usize, cause: impl fmt::Display) -> Fault {
    Fault::at(line, format!("rooms: {cause}"))
}

impl<'a> Plan<'a> {
    pub(super) fn new(shape: Shape, line: usize) -> Result<Self, Fault> {
        let plan = Self { shape, rows: Vec::new(), note: None };
        if shape.is_cube() { Err(fault(line, PlanError::Cube)) } else { Ok(plan) }
    }

    /// Adds a row that is written as text. Commas part its marks, if it has any. If it has a word
    /// for each column, as `9 9 10 10` may, each word is a mark. Otherwise each character is.
    pub(super) fn push_text(&mut self, line: usize, text: &'a str) -> Result<(), Fault> {
        let words = text.split_whitespace();
        let (count, columns) = (words.clone().count(), self.shape.columns());
        if text.contains(',') {
            return self.push(line, text.trim().split_terminator(',').map(str::trim));
        }
        if count == columns {
            return self.push(line, words);
        }
        let is_number = |word: &&str| word.len() > 1 && word.bytes().all(|it| it.is_ascii_digit());
        let number = words.clone().find(is_number).filter(|_| count > 1).map(|number| {
            let (number, reason) =
                (quoted(number), format!("has {count} words for {columns} columns"));
            format!("each digit of {number} is read as a mark, because the row {reason}")
        });
        let characters = text.matches(|c: char| !c.is_whitespace());
        match (self.push(line, characters), number) {
            (Err(fault), Some(number)) => Err(fault.with_advice(&number)),
            (outcome, number) => {
                self.note = self.note.take().or(number.map(|number| fault(line, number)));
                outcome
            }
        }
    }

    pub(super) fn push(
        &mut self,
        line: usize,
        marks: impl Iterator<Item = &'a str> + Clone,
    ) -> Result<(), Fault> {
        let (row, found, columns) =
            (self.rows.len() + 1, marks.clone().count(), self.shape.columns());
        let cause = match (1..).zip(marks.clone()).find(|(_, mark)| !is_mark(mark)) {
            Some((_, mark)) if mark.contains('…') => TYPESET_DOTS.to_owned(),
            Some((column, mark)) => {
                let rule =
                    "a room is marked with letters or digits, and \".\" is outside every room";
                format!("unknown mark {} in row {row}, column {column}; {rule}", quoted(mark))
            }
            None if found != columns => {
                format!(
                    "row {row} of the plan has {found} marks, and the board has {columns} columns"
                )
            }
            None if row > self.shape.rows() => {
                format!("the plan has more rows than the board, which has {}", self.shape.rows())
            }
            None => {
                self.rows.push(marks.collect());
                return Ok(());
            }
        };
        Err(fault(line, cause))
    }

    pub(super) fn finish(self, line: usize) -> Result<RoomPlan, Fault> {
        let (found, wanted) = (self.rows.len(), self.shape.rows());
        if found != wanted {
            return Err(fault(
                line,
                format!("the plan has {found} rows, and the board has {wanted}"),
            ));
        }
        let mark = |cell: Cell| Some(self.rows[cell.row][cell.column]).filter(|&it| it != OUTSIDE);
        RoomPlan::from_fn(self.shape, mark).map_err(|error| fault(line, error))
    }
}

/// Programs write a room's number as `2.0`, so a mark may end in `.0`.
fn is_mark(mark: &str) -> bool {
    let name = mark.strip_suffix(".0").unwrap_or(mark);
    mark == OUTSIDE || (!name.is_empty() && name.chars().all(char::is_alphanumeric))
}

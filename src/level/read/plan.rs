//! The `rooms` plan of a level file.

use crate::board::{Cell, PlanError, RoomPlan, Shape};
use crate::level::error::Fault;
use crate::level::text::quoted;

/// One row of a plan, and its line in the file.
pub(super) struct PlanRow<'a> {
    pub(super) line: usize,
    pub(super) text: &'a str,
}

/// Reads the plan for a board of that shape. `start` is the line on which the plan begins.
pub(super) fn parse(rows: &[PlanRow], shape: Shape, start: usize) -> Result<RoomPlan, Fault> {
    let fault = |line, cause: String| Fault::at(line, format!("rooms: {cause}"));
    if shape.is_cube() {
        return Err(fault(start, PlanError::Cube.to_string()));
    }
    let mut marks: Vec<Vec<char>> = Vec::new();
    for (number, PlanRow { line, text }) in
        (1..).zip(rows.iter().filter(|row| !row.text.trim().is_empty()))
    {
        let row: Vec<char> = text.chars().filter(|mark| !mark.is_whitespace()).collect();
        if let Some(at) = row.iter().position(|&mark| mark != '.' && !mark.is_alphanumeric()) {
            let (mark, column) = (quoted(&row[at].to_string()), at + 1);
            let rule = "a room is marked with a letter or a digit, and \".\" is outside every room";
            return Err(fault(
                *line,
                format!("unknown mark {mark} in row {number}, column {column}; {rule}"),
            ));
        }
        if row.len() != shape.columns() {
            let (found, wanted) = (row.len(), shape.columns());
            return Err(fault(
                *line,
                format!(
                    "row {number} of the plan has {found} marks, and the board has {wanted} columns"
                ),
            ));
        }
        marks.push(row);
    }
    if marks.len() != shape.rows() {
        let (found, wanted) = (marks.len(), shape.rows());
        return Err(fault(start, format!("the plan has {found} rows, and the board has {wanted}")));
    }
    let mark = |cell: Cell| Some(marks[cell.row][cell.column]).filter(|&mark| mark != '.');
    RoomPlan::from_fn(shape, mark).map_err(|error| fault(start, error.to_string()))
}

#[cfg(test)]
mod tests {
    use crate::board::{Board, Goal, Puzzle, RoomPlan, Shape};
    use crate::level::Level;

    const BOARD: &str = "goal = 'rooms'\nboard = ['###', '#..']\n";

    #[test]
    fn a_plan_is_a_string_or_an_array_and_a_letter_can_be_used_again() {
        for plan in ["'''\n  A . A\n  A 7 A\n'''", "['x.x', 'xXx']"] {
            let level = Level::parse(&format!("{BOARD}rooms = {plan}"), "x").unwrap();
            assert_eq!(level.puzzle().rooms().unwrap().to_string(), "A.B\nACB\n");
            assert_eq!(level.puzzle().score(), 3);
        }
        assert_eq!(Level::parse(BOARD, "x").unwrap().puzzle().score(), 2);
    }

    #[test]
    fn each_fault_names_its_cause_and_line() {
        for (start, plan, fault) in [
            (BOARD, "'''\nAAB\nAB\n'''", "line 5: rooms: row 2 of the plan has 2 marks"),
            (BOARD, "['AAB']", "line 3: rooms: the plan has 1 rows, and the board has 2"),
            (BOARD, "['...', '...']", "line 3: rooms: the plan has no room"),
            (BOARD, "[\n'AAB',\n'A#B']", "line 5: rooms: unknown mark \"#\" in row 2, column 2"),
            (BOARD, "3", "line 3: rooms: a plan is a string of rows"),
            ("goal = 'rooms'\nlayers = ['#']\n", "'A'", "line 3: rooms: rooms are for rectangles"),
            (
                "goal = 'blackout'\nboard = '#'\n",
                "'A'",
                "line 3: rooms: a plan needs goal = \"rooms\"",
            ),
            ("board = '#'\n", "'A'", "this level's goal is balance"),
        ] {
            let error =
                Level::parse(&format!("{start}rooms = {plan}"), "x").unwrap_err().to_string();
            assert!(error.contains(fault), "{error}");
        }
    }

    #[test]
    fn more_rooms_than_letters_are_written_and_read_back() {
        let shape = Shape::rectangle(3, 80).unwrap();
        let plan = RoomPlan::from_fn(shape, |cell| Some((cell.row != 1).then_some(cell.column)));
        let puzzle = Puzzle::new(Board::from_fn(shape, |_| true), Goal::Rooms);
        let level = Level::new("x", puzzle.with_rooms(plan.unwrap()).unwrap());
        assert_eq!(Level::parse(&level.to_toml(), "x").unwrap(), level);
    }
}

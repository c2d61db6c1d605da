//! A random board in any form is read exactly, and with one slip it is never read as another.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::board::{Board, Shape};
use crate::level::Level;
use crate::testing::{any_board, seeded};

/// How off and on are written.
type Notation = [&'static str; 2];

const CHARACTERS: &[Notation] = &[[".", "#"], [".", "X"], ["0", "1"], ["-", "+"]];
const VALUES: &[Notation] = &[
    ["0", "1"],
    ["-1", "1"],
    ["−1", "+1"],
    ["0.", "1."],
    ["-1.000e+00", "1.000e+00"],
    ["False", "True"],
    [".", "#"],
    ["-", "+"],
];
const DECIMAL_COMMAS: &[Notation] = &[["0,0", "1,0"], ["-1,00", "1,00"]];
const QUOTED: &[Notation] = &[["\"0,0\"", "\"1,0\""], ["\"-1\"", "\"1\""]];

/// What stands before, between and after the items of a list.
#[derive(Clone, Copy, Debug)]
struct List(&'static str, &'static str, &'static str);

impl List {
    fn of(self, items: &[String]) -> String {
        format!("{}{}{}", self.0, items.join(self.1), self.2)
    }
}

/// What a form has above its rows.
#[derive(Clone, Copy, Debug)]
enum Head {
    Nothing,
    Size,
    Pbm,
    Names,
    NamesAndRule,
}

#[derive(Clone, Copy, Debug)]
struct Spelling {
    head: Head,
    notations: &'static [Notation],
    row: List,
    rows: List,
}

const fn lines(head: Head, notations: &'static [Notation], between: &'static str) -> Spelling {
    Spelling { head, notations, row: List("", between, ""), rows: List("", "\n", "\n") }
}

const fn array(row: List, rows: List) -> Spelling {
    Spelling { head: Head::Nothing, notations: VALUES, row, rows }
}

const SPELLINGS: &[Spelling] = &[
    lines(Head::Nothing, CHARACTERS, ""),
    lines(Head::Size, CHARACTERS, ""),
    lines(Head::Nothing, VALUES, " "),
    lines(Head::Size, VALUES, " "),
    lines(Head::Nothing, VALUES, ","),
    lines(Head::Names, VALUES, ", "),
    lines(Head::Nothing, VALUES, "\t"),
    lines(Head::Names, DECIMAL_COMMAS, ";"),
    lines(Head::Nothing, DECIMAL_COMMAS, "\t"),
    lines(Head::Nothing, QUOTED, ","),
    lines(Head::Pbm, &[["0", "1"]], " "),
    Spelling { row: List("| ", " | ", " |"), ..lines(Head::NamesAndRule, VALUES, "") },
    array(List("", " ", ""), List("[", "; ", "]")),
    array(List("", ", ", ""), List("A = [", ";\n", "];")),
    array(List("[", ", ", "]"), List("", "\n", "")),
    array(List("[", ",", "]"), List("[", " , ", "]")),
    array(List("[", "\n  ", "]"), List("[", "\n ", "]")),
    array(List("[", ", ", "]"), List("array([", ",\n       ", "], dtype=int8)")),
    array(List("[\n    ", ",\n    ", "\n  ]"), List("[\n  ", ",\n  ", "\n]")),
    array(List("{", ", ", "}"), List("{", ", ", "}")),
];

const TITLES: &[&str] =
    &["", "", "My own board\n\n", "# written on 2024-05-06\n", "Puzzle 27\n=========\n", "\n\n"];

/// A board in some form, with its decoration.
#[derive(Clone, Debug)]
struct Writing {
    board: Board,
    spelling: Spelling,
    notation: Notation,
    title: &'static str,
    line_end: &'static str,
}

impl Writing {
    fn cells(&self) -> Vec<Vec<String>> {
        let cell = |&light: &i8| self.notation[usize::from(light > 0)].to_owned();
        self.board.rows().map(|row| row.iter().map(cell).collect()).collect()
    }

    fn body(&self, cells: &[Vec<String>]) -> String {
        self.spelling
            .rows
            .of(&cells.iter().map(|row| self.spelling.row.of(row)).collect::<Vec<_>>())
    }

    fn text(&self, body: &str) -> String {
        let (rows, columns) = (self.board.shape().rows(), self.board.shape().columns());
        let names: Vec<String> = (1..=columns).map(|column| format!("col{column}")).collect();
        let names = self.spelling.row.of(&names);
        let head = match self.spelling.head {
            Head::Nothing => String::new(),
            Head::Size => format!("{rows} {columns}\n"),
            Head::Pbm => format!("P1\n# a picture\n{columns} {rows}\n"),
            Head::Names => format!("{names}\n"),
            Head::NamesAndRule => format!("{names}\n|{}\n", "---|".repeat(columns)),
        };
        format!("{}{head}{body}", self.title).replace('\n', self.line_end)
    }
}

/// A mistake that does not leave a good writing of some other board, as a lost minus or
/// MATLAB's lost semicolon would.
#[derive(Clone, Copy, Debug)]
enum Slip {
    LostLight,
    DoubledLight,
    WrongLight(&'static str),
    Label(&'static str),
    Note(&'static str),
    AddedCharacter(char),
    WrongCharacter(char),
    LostPunctuation,
}

impl Slip {
    fn body(self, writing: &Writing, row: Index, place: Index) -> String {
        let mut cells = writing.cells();
        // Only in the first row can a slip pass for a title, so it gets half of them.
        let row = row.index(2 * cells.len()).saturating_sub(cells.len());
        let (column, last) = (place.index(cells[row].len()), cells[row].len() - 1);
        let light = cells[row][column].clone();
        match self {
            Self::LostLight => drop(cells[row].remove(column)),
            Self::DoubledLight => cells[row].insert(column, light),
            // Among characters, `NaN.` is as much a title as `Fig.` is.
            Self::WrongLight(text) if writing.spelling.row.1.is_empty() => {
                cells[row][column] = text.chars().take(1).collect();
            }
            Self::WrongLight(text) => cells[row][column] = text.to_owned(),
            Self::Label(text) => cells[row][0].insert_str(0, text),
            Self::Note(text) => cells[row][last].push_str(text),
            Self::AddedCharacter(_) | Self::WrongCharacter(_) | Self::LostPunctuation => {}
        }
        let mut body: Vec<char> = writing.body(&cells).chars().collect();
        let at = place.index(body.len().div_ceil(if row == 0 { cells.len() } else { 1 }));
        match self {
            Self::AddedCharacter(c) => body.insert(at, c),
            Self::WrongCharacter(c) => body[at] = c,
            Self::LostPunctuation => {
                let found = body[at..].iter().position(|&c| "[]{}()|\", \t".contains(c));
                found.map(|offset| body.remove(at + offset));
            }
            _ => {}
        }
        body.into_iter().collect()
    }
}

fn any_slip() -> impl Strategy<Value = Slip> {
    let stray = || select(&['o', 'O', 'l', 'q', '?', '*', 'é']);
    prop_oneof![
        Just(Slip::LostLight),
        Just(Slip::DoubledLight),
        select(&["o", "I", "?", "NaN", "oops", "…"]).prop_map(Slip::WrongLight),
        select(&["Board: ", "row A ", "top="]).prop_map(Slip::Label),
        select(&["  first row", " (check)", " // top"]).prop_map(Slip::Note),
        stray().prop_map(Slip::AddedCharacter),
        stray().prop_map(Slip::WrongCharacter),
        Just(Slip::LostPunctuation),
    ]
}

/// Both sides are at least 2, so that the rows are a check on each other.
fn any_writing() -> impl Strategy<Value = Writing> {
    let shapes = (2..=11_usize, 2..=11_usize)
        .prop_map(|(rows, columns)| Shape::rectangle(rows, columns).unwrap());
    let line_ends = select(&["\n", "\r\n", "  \n"]);
    (any_board(shapes), select(SPELLINGS), any::<Index>(), select(TITLES), line_ends).prop_map(
        |(board, spelling, notation, title, line_end)| Writing {
            board,
            spelling,
            notation: *notation.get(spelling.notations),
            title,
            line_end,
        },
    )
}

fn read(text: &str) -> Result<Board, String> {
    let level = Level::parse(text, "grid").map_err(|error| error.to_string())?;
    Ok(level.puzzle().board().clone())
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn a_board_in_any_form_is_read_exactly(writing in any_writing()) {
        let text = writing.text(&writing.body(&writing.cells()));
        prop_assert_eq!(read(&text), Ok(writing.board), "{}", text);
    }

    #[test]
    fn a_slip_never_gives_another_board(
        writing in any_writing(),
        slip in any_slip(),
        row: Index,
        place: Index,
    ) {
        let text = writing.text(&slip.body(&writing, row, place));
        match read(&text) {
            Ok(board) => prop_assert_eq!(board, writing.board, "{}", text),
            Err(error) => prop_assert!(error.contains("line "), "{}\n{}", text, error),
        }
    }
}

//! The lines above a board: titles, column numbers, underlines and a size.

use super::lines::{Line, Lines};
use super::title::{self, Below};
use super::{rows, size};
use crate::board::Shape;
use crate::level::error::Fault;
use crate::level::read::delimited;
use crate::level::read::layer::Layer;
use crate::level::read::mark::{Mark, is_minus};
use crate::level::text::excerpt;

/// A line that is set aside until the board is known.
#[derive(Clone, Copy)]
pub(super) struct Above<'a> {
    line: Line<'a>,
    role: Role,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Title,
    ColumnNumbers,
    /// A line of one symbol, which may be a light.
    Rule(char),
    Size,
}

/// A line that is no part of the board, and that the user is told about.
pub(in crate::level::read) struct Skipped<'a> {
    pub(super) line: Line<'a>,
    pub(super) what: &'static str,
}

pub(super) const HEADINGS: &str = "the column headings";
pub(super) const LABELS: &str = "the row numbers, and the column headings";

impl Skipped<'_> {
    pub(in crate::level::read) fn note(&self, origin: &str) -> String {
        let Self { line: Line { number, text }, what } = self;
        let text = excerpt(&text.trim().replace('\t', " "), 60);
        format!("{}: line {number}: skipped {what} \"{text}\"", excerpt(origin, 300))
    }
}

impl<'a> Above<'a> {
    /// `None` if the line has to be the first row.
    pub(super) fn of(line: Line<'a>, previous: Option<&Self>, below: &Lines) -> Option<Self> {
        let title = previous
            .filter(|above| above.role == Role::Title && above.line.number + 1 == line.number);
        // Markdown underlines with dashes. Any other line of lights that fits the board is a row.
        let is_row = |symbol| {
            let (mut layer, mut rows) = (Layer::new(None), below.filled().take(1).chain([line]));
            let is_alike = |row: Line| row.text.trim().len() == line.text.trim().len();
            !is_minus(symbol)
                && rows.all(|row| is_alike(row) && layer.push_text(row.number, row.text).is_ok())
        };
        let symbol = rule(line.text, title.map(|title| title.line.text));
        let role = if let Some(symbol) = symbol.filter(|&symbol| !is_row(symbol)) {
            Role::Rule(symbol)
        } else if numbers_columns(line.text) {
            Role::ColumnNumbers
        } else if size::is_size(line, below) {
            Role::Size
        } else if title::has_word(line.text) {
            Role::Title
        } else {
            return None;
        };
        Some(Self { line, role })
    }

    /// Refuses a line that could be a row of the board, or that gives another size.
    pub(super) fn check(self, below: &Below, shape: Shape) -> Result<Option<Skipped<'a>>, Fault> {
        let Self { line, role } = self;
        let heads_each_column = delimited::cells(line.text).len() == shape.columns();
        let what = match role {
            Role::Title if below.could_have_row(line.text) => return Err(rows::refuse_title(line)),
            Role::Title if line.text.matches('[').count() > line.text.matches(']').count() => {
                let cause = "the code before this bracket is not read, and could change the board";
                return Err(Fault::at(line.number, cause).with_advice(super::KNOWN_FORM));
            }
            Role::Title if heads_each_column && delimited::separator(line.text).is_some() => {
                HEADINGS
            }
            Role::Title => "the title",
            Role::ColumnNumbers if heads_each_column && !below.layer.is_packed() => HEADINGS,
            Role::ColumnNumbers if !size::is_size(line, &Lines::of("")) => {
                return Err(rows::fault_as_row(line));
            }
            Role::ColumnNumbers | Role::Size => return size::check(line, shape).map(|()| None),
            Role::Rule(symbol) => {
                let is_as_wide = line.text.matches(symbol).count().abs_diff(shape.columns()) <= 1;
                if is_as_wide && below.is_light(Mark::of_char(symbol)) {
                    return Err(underline_or_row(line));
                }
                "the rule"
            }
        };
        Ok(Some(Skipped { line, what }))
    }
}

/// Why a text with nothing but such lines holds no board.
pub(super) fn no_board(above: &[Above]) -> Fault {
    let length = |above: &Above| above.line.text.trim().chars().count();
    // The rows may each have a word beside their lights, or be in a notation that is not known.
    let likely_row = (above
        .iter()
        .find(|above| above.role == Role::Title && title::is_half_lights(above.line.text)))
    .or_else(|| above.windows(2).find(|pair| length(&pair[0]) == length(&pair[1]))?.first());
    match (likely_row.or(above.first()), above.last()) {
        (_, Some(&Above { line, role: Role::Rule(symbol) })) if Mark::of_char(symbol).is_some() => {
            underline_or_row(line)
        }
        (Some(above), _) => rows::fault_as_row(above.line),
        (None, _) => Fault::new("there is no board: the input is empty"),
    }
}

fn underline_or_row(line: Line) -> Fault {
    Fault::at(line.number, "this could be the title's underline or the first row")
        .with_advice("remove an underline, or put a blank line above a row")
}

/// Whether the cells count up from 0 or 1. `0, 1` does too, but it is a row of lights.
pub(super) fn numbers_columns(line: &str) -> bool {
    let cells = delimited::cells(line);
    counts_up(cells.iter().map(AsRef::as_ref)) && cells.iter().any(|cell| cell == "2")
}

/// Whether there are labels, and they are 0, 1, 2… or 1, 2, 3…
pub(super) fn counts_up<'a>(labels: impl Iterator<Item = &'a str>) -> bool {
    let is_around = |c| delimited::is_padding(c) || c == ',';
    let mut numbers = labels.map(|label| label.trim_matches(is_around).parse().ok());
    let Some(Some(first @ 0..=1_usize)) = numbers.next() else { return false };
    numbers.zip(first + 1..).all(|(number, expected)| number == Some(expected))
}

/// The symbol that the line is drawn with, if it may be a rule. One drawn with lights has to be
/// right below a title, and as long as it, or else three or more dashes in a run.
fn rule(line: &str, title: Option<&str>) -> Option<char> {
    let line = line.trim();
    let symbol = line.chars().next().filter(|c| !c.is_alphanumeric())?;
    let length = line.chars().count();
    let is_underline = |title: &str| {
        let is_as_long = title.trim().chars().count() == length;
        if is_minus(symbol) {
            let is_comment = title.starts_with("# ");
            is_as_long || (!is_comment && line.starts_with(&symbol.to_string().repeat(3)))
        } else {
            is_as_long && length > 2 && !line.contains(' ')
        }
    };
    let is_rule = match Mark::of_char(symbol) {
        Some(_) => title.is_some_and(is_underline),
        // Some people draw lights with these, so one alone above a board may be its first row.
        None if "_~*^".contains(symbol) => title.is_some_and(is_underline),
        None => "=—─━═".contains(symbol) && length > 2,
    };
    (is_rule && line.chars().all(|c| c == symbol || c == ' ')).then_some(symbol)
}

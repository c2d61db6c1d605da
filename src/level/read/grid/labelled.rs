//! A table as pandas or R writes it: under headings that leave the corner empty, and beside a column
//! of row numbers.

use super::GridSyntax;
use super::above::{LABELS, Skipped, counts_up, numbers_columns};
use super::lines::{Line, Lines};
use super::rows;
use super::title::{self, Below};
use crate::level::error::Fault;
use crate::level::read::delimited::{self, SEPARATORS};
use crate::level::read::layer::Layer;

/// The line of headings, without its corner.
struct Headings<'a> {
    line: Line<'a>,
    names: &'a str,
    /// What follows each row number; `None` for spaces.
    separator: Option<char>,
}

impl<'a> Headings<'a> {
    /// Takes the first line, if its corner is empty.
    fn take(lines: &mut Lines<'a>) -> Option<Self> {
        let line = lines.next()?;
        let text = line.text;
        let after_corner = text.trim_start_matches([' ', '"']);
        if let Some(names) = after_corner.strip_prefix(SEPARATORS) {
            return Some(Self { line, names, separator: after_corner.chars().next() });
        }
        // With spaces, the corner shows in the alignment, or in R's quotes around each number.
        let row = lines.clone().next()?.text.trim_end();
        let is_aligned = text.starts_with("  ") && text.trim_end().chars().count() == row.len();
        let is_quoted = text.starts_with('"') && row.starts_with("\"1\" ") && !row.ends_with('"');
        let has_corner = is_aligned || is_quoted || is_from_r(text);
        has_corner.then_some(Self { line, names: text, separator: None })
    }

    /// A row's number and its lights.
    fn split(&self, row: &'a str) -> (&'a str, &'a str) {
        row.trim_start_matches(' ').split_once(self.separator.unwrap_or(' ')).unwrap_or_default()
    }

    fn numbers_rows(&self, rows: &Lines<'a>) -> bool {
        counts_up(rows.filled().map(|row| self.split(row.text).0))
    }

    fn are_numbers(&self) -> bool {
        let names = delimited::cells(self.names);
        // `0 1` after spaces could be a row that lost its first light.
        numbers_columns(self.names)
            || (self.separator.is_some()
                && names.first().is_some_and(|name| name == "0")
                && counts_up(names.iter().map(AsRef::as_ref)))
    }
}

/// Whether the line numbers a matrix's columns as R prints them.
pub(super) fn is_from_r(line: &str) -> bool {
    line.split_whitespace().next() == Some("[,1]")
}

pub(super) fn opens(lines: &Lines) -> bool {
    let mut rows = lines.clone();
    Headings::take(&mut rows).is_some_and(|headings| {
        let width = |text| delimited::cells(text).len();
        let first = rows.filled().next().map(|row| headings.split(row.text).1);
        (headings.are_numbers() || title::has_word(headings.names))
            && headings.numbers_rows(&rows)
            && first.map(width) == Some(width(headings.names))
    })
}

pub(super) fn fill<'a>(layer: &mut Layer, mut lines: Lines<'a>) -> Result<Skipped<'a>, Fault> {
    let start = lines.number;
    let Some(headings) = Headings::take(&mut lines).filter(|it| it.numbers_rows(&lines)) else {
        let cause = "the rows under these headings are not one block, numbered from first to last";
        return Err(Fault::at(start, cause).with_advice(super::KNOWN_FORM));
    };
    for row in lines.filled() {
        layer.push_text(row.number, headings.split(row.text).1)?;
    }
    let names = headings.names.replace("[,", "column");
    let below = Below { syntax: GridSyntax::Labelled, layer, first_row: "" };
    let names = delimited::cells(&names);
    if names.len() != layer.columns() || (!headings.are_numbers() && below.resembles_cells(&names))
    {
        return Err(rows::refuse_title(headings.line));
    }
    Ok(Skipped { line: headings.line, what: LABELS })
}

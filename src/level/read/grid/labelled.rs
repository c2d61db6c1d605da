//! A table as pandas or R saves it: under headings that leave the corner empty, and beside a column
//! of row numbers.

use super::GridSyntax;
use super::above::{Skipped, counts_up, numbers_columns};
use super::lines::{Line, Lines};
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
        (is_aligned || is_quoted).then_some(Self { line, names: text, separator: None })
    }

    /// A row's number and its lights.
    fn split(&self, row: &'a str) -> Option<(&'a str, &'a str)> {
        row.trim_start_matches(' ').split_once(self.separator.unwrap_or(' '))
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

pub(super) fn opens(lines: &Lines) -> bool {
    let mut rows = lines.clone();
    Headings::take(&mut rows).is_some_and(|headings| {
        let mut rows = rows.filled().map(|row| headings.split(row.text).unwrap_or_default());
        let width = |text| delimited::cells(text).len();
        (headings.are_numbers() || title::has_word(headings.names))
            && counts_up(rows.clone().map(|(number, _)| number))
            && rows.next().is_some_and(|(_, lights)| width(lights) == width(headings.names))
    })
}

pub(super) fn fill<'a>(layer: &mut Layer, mut lines: Lines<'a>) -> Result<Skipped<'a>, Fault> {
    let start = lines.number;
    let headings =
        Headings::take(&mut lines).ok_or_else(|| Fault::at(start, "there are no headings"))?;
    for row in lines.filled() {
        layer.push_text(row.number, headings.split(row.text).unwrap_or_default().1)?;
    }
    let below = Below { syntax: GridSyntax::Labelled, layer, first_row: "" };
    if !headings.are_numbers() && below.resembles_cells(&delimited::cells(headings.names)) {
        return Err(title::refusal(headings.line));
    }
    Ok(Skipped::labels(headings.line))
}

//! A line of a delimited table, split into cells.
//!
//! The separator is a semicolon, a comma, a tab or spaces, in that order, so that `1,0;0,0` is two
//! numbers with decimal commas. A separator inside quotes belongs to its cell.

use std::borrow::Cow;

use super::mark::Mark;
use crate::board::Shape;

/// Enough to show that a row is too long, even with a label beside it.
const MOST_CELLS: usize = Shape::RECTANGLE_LIMIT + 2;
pub(super) const QUOTES: [char; 2] = ['"', '\''];
pub(super) const SEPARATORS: [char; 3] = [';', ',', '\t'];

/// What may stand around a row without being part of it.
pub(super) fn is_padding(c: char) -> bool {
    c.is_whitespace() || matches!(c, '"' | '\'' | '[' | ']')
}

/// Whether the line has no cells, as an empty row of a spreadsheet has none.
pub(super) fn is_blank(line: &str) -> bool {
    line.chars().all(|c| is_padding(c) || SEPARATORS.contains(&c))
}

/// The line's separator, or `None` if only spaces part its cells.
pub(super) fn separator(line: &str) -> Option<char> {
    let line = line.trim();
    let quote = inner_quote(line);
    let has = |separator| match quote {
        Some(quote) if !quotes_each_cell(without_padding(line), separator) => {
            line.split(quote).step_by(2).any(|outside| outside.contains(separator))
        }
        _ => line.contains(separator),
    };
    match SEPARATORS.into_iter().find(|&separator| has(separator)) {
        Some(',') if has('\t') && line.split('\t').all(is_light_or_empty) => Some('\t'),
        separator => separator,
    }
}

fn is_light_or_empty(cell: &str) -> bool {
    let cell = cell.trim();
    // In "1,<tab>0" the comma is the separator, and not a decimal point.
    cell.is_empty() || (!cell.ends_with(',') && Mark::of_cell(cell).is_some())
}

/// The line's cells without their quotes. Empty cells at the end, which spreadsheets leave, are
/// dropped.
pub(super) fn cells(line: &str) -> Vec<Cow<'_, str>> {
    let separator = separator(line);
    let inside = without_padding(line);
    let mut cells: Vec<Cow<str>> = match (separator, inner_quote(line)) {
        (Some(separator), Some(quote)) if !quotes_each_cell(inside, separator) => {
            quoted_cells(line, separator, quote)
        }
        (Some(separator), _) => {
            let cells = inside.split(separator).take(MOST_CELLS);
            cells.map(|cell| cell.trim().trim_matches(QUOTES).trim().into()).collect()
        }
        (None, _) => (inside.split_whitespace().map(|cell| cell.trim_matches(QUOTES)))
            .filter(|cell| !cell.is_empty())
            .take(MOST_CELLS)
            .map(Cow::from)
            .collect(),
    };
    // A list that was cut short must stay too long.
    while cells.len() < MOST_CELLS && cells.pop_if(|cell| cell.is_empty()).is_some() {}
    cells
}

fn without_padding(line: &str) -> &str {
    line.trim_start_matches(is_padding)
        .trim_end_matches(|c| is_padding(c) || SEPARATORS.contains(&c))
}

/// The quote that the line's cells use. Quotes around the whole line do not count: they are what a
/// spreadsheet adds to rows that were pasted into one column.
fn inner_quote(line: &str) -> Option<char> {
    let inside = without_padding(line);
    QUOTES.into_iter().find(|&quote| inside.contains(quote))
}

/// Whether a quote stands on both sides of every separator. Such a line splits the same however
/// often a spreadsheet has doubled its quotes.
fn quotes_each_cell(line: &str, separator: char) -> bool {
    let cells = || line.split(separator).map(str::trim);
    let mut pairs = cells().zip(cells().skip(1));
    pairs.all(|(left, right)| left.ends_with(QUOTES) && right.starts_with(QUOTES))
}

fn quoted_cells(line: &str, separator: char, quote: char) -> Vec<Cow<'static, str>> {
    let line = line.trim_start().trim_start_matches('[');
    let line = line.trim_end_matches(|c: char| c.is_whitespace() || matches!(c, ']' | ',' | ';'));
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .delimiter(separator as u8)
        .quote(quote as u8)
        .from_reader(line.as_bytes());
    let record = reader.records().next().and_then(Result::ok).unwrap_or_default();
    // Programs put a space before a quote, which CSV then takes as part of the cell.
    let unquoted = |cell: &str| {
        let inside = cell.strip_prefix(quote).and_then(|rest| rest.strip_suffix(quote));
        inside.unwrap_or(cell).trim().to_owned().into()
    };
    record.iter().take(MOST_CELLS).map(str::trim).map(unquoted).collect()
}

//! A bare rectangle, as a spreadsheet or `NumPy` saves it.

use super::notation::{self, Layer, Mark, cells};
use crate::board::Board;
use crate::level::error::Fault;

/// A title, a subtitle, a `sep=;` line and column headings are the most that sit above a table.
const MOST_HEADINGS: usize = 4;

pub(super) fn parse(text: &str) -> Result<Board, Fault> {
    if text.trim_start().starts_with("[[[") {
        return Err(Fault::new(
            "this array has three levels; for a cube, write `layers = ` before it",
        ));
    }
    let unlabelled = without_labels(text);
    let lines = || (1..).zip(unlabelled.as_deref().unwrap_or(text).lines());
    let filled: Vec<(usize, &str)> =
        lines().filter(|(_, text)| cells(text).next().is_some()).take(MOST_HEADINGS + 1).collect();
    let headings = filled.windows(2).take_while(|pair| is_heading(pair[0].1, pair[1].1)).count();
    let Some(&(first, _)) = filled.get(headings) else {
        return Err(Fault::new("there is no board: the input is empty"));
    };
    let mut layer = Layer::new(None);
    layer.push_lines(lines().skip(first - 1))?;
    layer.check_against(None, first)?;
    notation::board(&[layer], first)
}

/// The cells of a table as pandas or R saves it: under a heading that leaves its corner empty, and
/// beside a column of row numbers.
fn without_labels(text: &str) -> Option<String> {
    let (heading, rows) = text.split_once('\n')?;
    let heading = heading.trim_start_matches("\"\"");
    let separator = heading.chars().next().filter(|c| [',', ';', '\t'].contains(c))?;
    let mut table = String::from("\n");
    let mut expected = None;
    for row in rows.trim_end().lines() {
        let (label, lights) = row.split_once(separator)?;
        let number: usize = label.trim_matches('"').parse().ok()?;
        if number != expected.unwrap_or(number.min(1)) {
            return None;
        }
        expected = Some(number + 1);
        table.extend([lights, "\n"]);
    }
    let is_numbered =
        cells(&heading[1..]).zip(0..).all(|(cell, number)| cell.parse() == Ok(number));
    (is_numbered || is_heading(&heading[1..], table.lines().nth(1)?)).then_some(table)
}

/// A row with a slip in it must not pass for a title, or the board would silently lose a row. So a
/// heading has to look unlike a row, and not merely fail to be one.
fn is_heading(line: &str, next: &str) -> bool {
    let count = cells(line).count();
    let numbered_from =
        |first: usize| cells(line).zip(first..).all(|(cell, k)| cell.parse() == Ok(k));
    let as_wide_as_next = count == cells(next).count();
    if as_wide_as_next && ((count > 2 && numbered_from(0)) || (count > 1 && numbered_from(1))) {
        return true;
    }
    // "oooo" above "####" is a row in some other notation.
    let (word, row) = (line.trim(), next.trim());
    let first = word.chars().next();
    if word.chars().count() == row.chars().count() && word.chars().all(|c| Some(c) == first) {
        return false;
    }
    let is_lights = |cell: &&str| {
        let symbols = cell.chars().filter(|&c| Mark::of_char(c).is_some()).count();
        Mark::of_cell(cell).is_some() || 2 * symbols > cell.chars().count()
    };
    let lights = cells(line).filter(is_lights).count();
    let words =
        cells(line).filter(|cell| !is_lights(cell) && cell.contains(char::is_alphabetic)).count();
    let opens_with_word = |rest: &str| {
        rest.chars()
            .take_while(|c| c.is_alphabetic())
            .filter(|&c| Mark::of_char(c).is_none())
            .count()
            > 2
    };
    let begins_as_comment =
        line.strip_prefix("# ").is_some_and(|rest| !next.contains('#') || opens_with_word(rest));
    words > 0 && (lights == 0 || begins_as_comment || (!as_wide_as_next && lights <= words + 1))
}

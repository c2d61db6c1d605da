//! A bare rectangle, as a spreadsheet or `NumPy` saves it.

use super::lights::{self, Layer, Mark, cells};
use crate::board::Board;
use crate::level::error::Fault;

/// A title, a subtitle, a `sep=;` line and column headings are the most that sit above a table.
const MOST_HEADINGS: usize = 4;

pub(super) fn parse(text: &str) -> Result<Board, Fault> {
    let lines = || (1..).zip(text.lines());
    let filled: Vec<(usize, &str)> =
        lines().filter(|(_, text)| cells(text).next().is_some()).take(MOST_HEADINGS + 1).collect();
    let headings = filled.windows(2).take_while(|pair| is_heading(pair[0].1, pair[1].1)).count();
    let Some(&(first, _)) = filled.get(headings) else {
        return Err(Fault::new("there is no board: the input is empty"));
    };
    let mut layer = Layer::new(None);
    layer.push_lines(lines().skip(first - 1))?;
    layer.check_against(None, first)?;
    lights::board(&[layer], first)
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

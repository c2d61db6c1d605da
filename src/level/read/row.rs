//! One row of lights written as text: a run of characters such as `##.#`, or cells such as `1, -1`.

use std::borrow::Cow;

use super::delimited;
use super::mark::{Mark, is_minus};

pub(super) const ABRIDGED: &str = "\"...\" stands for lights that were left out; \
    write the whole board, as numpy.savetxt does";

/// Word processors and phones put one character in place of three full stops as they are typed.
pub(super) const TYPESET_DOTS: &str = "the one-character ellipsis \"…\" should be three full stops";

pub(super) enum Row<'a> {
    /// Every character is a light.
    Characters(Cow<'a, str>),
    /// Every cell is a light.
    Cells(Vec<Cow<'a, str>>),
}

impl<'a> Row<'a> {
    pub(super) fn of(text: &'a str) -> Result<Self, &'static str> {
        let whole = text.trim();
        // The usual notation needs no splitting, which would take a tenth of a large solve's time.
        if whole.bytes().all(|byte| matches!(byte, b'#' | b'.')) {
            return Ok(Self::Characters(whole.into()));
        }
        let cells = delimited::cells(text);
        if whole.contains([',', ';']) {
            return Ok(Self::Cells(cells));
        }
        let lights = cells.iter().filter(|cell| Mark::of_cell(cell).is_some()).count();
        if lights > 1 && lights + 1 == cells.len() && cells.iter().any(|cell| is_ellipsis(cell)) {
            return Err(ABRIDGED);
        }
        // Spaces may group characters, as in "1010 0110", but "-1 10" is a row of numbers.
        let is_packed = lights < cells.iter().filter(|cell| !cell.is_empty()).count()
            && !cells.iter().any(|cell| is_signed_or_decimal(cell));
        Ok(if is_packed {
            let is_light = |&c: &char| !c.is_whitespace() && !delimited::QUOTES.contains(&c);
            let inside = whole.trim_matches(delimited::is_padding);
            Self::Characters(inside.chars().filter(is_light).collect())
        } else {
            Self::Cells(cells)
        })
    }
}

pub(super) fn is_ellipsis(text: &str) -> bool {
    matches!(text, "..." | "…")
}

fn is_signed_or_decimal(cell: &str) -> bool {
    cell.contains(|c: char| c.is_ascii_digit())
        && cell.contains(|c| c == '.' || c == '+' || is_minus(c))
        && cell.replace(is_minus, "-").parse::<f64>().is_ok()
}

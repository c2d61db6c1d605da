//! A bare grid of lights, in the forms that programs, spreadsheets and people write.
//!
//! Reading has three steps. Lines that cannot begin a board are set aside. The first that can
//! decides the [`GridSyntax`], which is then parsed strictly. Last, each line that was set aside is held
//! against the board, and the file is refused if it could have been a row.

mod above;
mod brackets;
mod labelled;
mod lines;
mod markdown;
mod pbm;
#[cfg(test)]
mod properties;
mod rows;
mod size;
#[cfg(test)]
mod tests;
mod title;

use self::above::{Above, Skipped};
pub(super) use self::brackets::opens_array;
use self::lines::Lines;
pub(super) use self::pbm::unread_picture;
use super::delimited::is_blank;
use super::key::colon_after_key;
use super::layer::{self, Layer};
use crate::board::Board;
use crate::level::error::Fault;

/// More text than this above a board is more likely a board in some unknown notation.
const MOST_LINES_ABOVE: usize = 16;

/// The advice for a notation that is not read.
const KNOWN_FORM: &str = "write one grid, such as 110 above 011, or [[1, 1, 0], [0, 1, 1]]";

pub(super) struct Grid<'a> {
    pub(super) board: Board,
    pub(super) skipped: Vec<Skipped<'a>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum GridSyntax {
    Brackets,
    Pbm,
    Markdown,
    Labelled,
    Rows,
}

impl GridSyntax {
    /// The form that announces itself on the first of these lines. Plain rows do not.
    fn opening(lines: &Lines) -> Option<Self> {
        let first = lines.clone().next()?.text;
        match first {
            _ if is_blank(first) => opens_array(first).then_some(Self::Brackets),
            _ if labelled::is_from_r(first) => Some(Self::Labelled),
            _ if opens_array(first) => Some(Self::Brackets),
            _ if pbm::opens(lines) => Some(Self::Pbm),
            _ if markdown::opens(lines) => Some(Self::Markdown),
            _ => labelled::opens(lines).then_some(Self::Labelled),
        }
    }
}

pub(super) fn parse(text: &str) -> Result<Grid<'_>, Fault> {
    let mut lines = Lines::of(text);
    let mut above: Vec<Above> = Vec::new();
    let syntax = loop {
        if let Some(syntax) = GridSyntax::opening(&lines) {
            break syntax;
        }
        let mut below = lines.clone();
        let Some(line) = below.next().filter(|_| above.len() <= MOST_LINES_ABOVE) else {
            return Err(above::no_board(&above));
        };
        if let Some(fault) = colon_after_key(line.number, line.text) {
            return Err(fault);
        }
        if !is_blank(line.text) {
            match Above::of(line, above.last(), &below) {
                Some(line) => above.push(line),
                None => break GridSyntax::Rows,
            }
        }
        lines = below;
    };

    let (mut layers, mut skipped) = (vec![Layer::new(None)], Vec::new());
    match syntax {
        GridSyntax::Brackets => layers = brackets::read(lines.clone())?,
        GridSyntax::Pbm => skipped.extend(pbm::fill(&mut layers[0], &lines)?),
        GridSyntax::Markdown => skipped.extend(markdown::fill(&mut layers[0], lines.clone())?),
        GridSyntax::Labelled => skipped.push(labelled::fill(&mut layers[0], lines.clone())?),
        GridSyntax::Rows => rows::fill(&mut layers[0], &lines)?,
    }
    layers[0].check_against(None, lines.number)?;
    let board = layer::board(&layers, lines.number)?;
    let first_row = lines.filled().next().map_or("", |line| line.text);
    let below = title::Below { syntax, layer: &layers[0], first_row };
    for line in above {
        skipped.extend(line.check(&below, board.shape())?);
    }
    skipped.sort_by_key(|skipped| skipped.line.number);
    Ok(Grid { board, skipped })
}

/// Reads one layer from a string in a level file, where there is no room for a title.
pub(super) fn fill(layer: &mut Layer, text: &str) -> Result<(), Fault> {
    let mut lines = Lines::of(text);
    lines.skip_chars(char::is_whitespace);
    let is_array = lines.clone().next().is_some_and(|line| opens_array(line.text));
    if is_array { brackets::fill(layer, lines) } else { rows::fill(layer, &lines) }
}

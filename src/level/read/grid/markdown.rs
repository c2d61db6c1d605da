//! A Markdown table: a line of headings, a line of dashes, and rows, all with `|` between cells.
//!
//! Markdown demands headings, so people leave them empty, or put the first row there.

use super::GridSyntax;
use super::above::{HEADINGS, LABELS, Skipped, counts_up};
use super::lines::Lines;
use super::rows;
use super::title::Below;
use crate::board::Shape;
use crate::level::error::Fault;
use crate::level::read::delimited::is_blank;
use crate::level::read::layer::Layer;
use crate::level::read::mark::Mark;

fn cells(line: &str) -> Vec<&str> {
    let line = line.trim();
    let line = line.strip_prefix('|').unwrap_or(line);
    let cells = line.strip_suffix('|').unwrap_or(line).split('|');
    cells.map(str::trim).take(Shape::RECTANGLE_LIMIT + 2).collect()
}

pub(super) fn opens(lines: &Lines) -> bool {
    let is_dashes = |cell: &&str| {
        let dashes = cell.trim_matches(':');
        !dashes.is_empty() && dashes.bytes().all(|byte| byte == b'-')
    };
    let mut piped = lines.clone().take_while(|line| line.text.contains('|'));
    piped.nth(1).is_some_and(|rule| cells(rule.text).iter().all(is_dashes))
}

pub(super) fn fill<'a>(
    layer: &mut Layer,
    mut lines: Lines<'a>,
) -> Result<Option<Skipped<'a>>, Fault> {
    let (Some(top), Some(rule)) = (lines.next(), lines.next()) else { return Ok(None) };
    let headings = cells(top.text);
    let is_empty = headings.iter().all(|cell| cell.is_empty());
    let is_labelled = !is_empty
        && headings[0].is_empty()
        && counts_up(lines.filled().map(|row| cells(row.text)[0]));
    let names = &headings[usize::from(is_labelled)..];
    let is_numbered = counts_up(names.iter().copied());
    let is_row = !is_labelled && headings.iter().all(|cell| Mark::of_cell(cell).is_some());

    if is_row && is_numbered {
        let cause =
            "these could be column numbers or the first row; put empty headings above a row";
        return Err(Fault::at(top.number, cause));
    } else if is_row {
        layer.push_cells(top.number, headings.iter().copied())?;
    }
    let mut rest = lines.clone();
    while let Some(row) = rest.next() {
        if !is_blank(row.text) {
            layer.push_cells(row.number, cells(row.text).into_iter().skip(is_labelled.into()))?;
        } else if opens(&rest) {
            return Err(Fault::at(rest.number, "a second table begins here; keep one in a file"));
        }
    }
    layer.check_against(None, top.number)?;
    if is_row {
        // Between rows of `+` and `-`, a rule of single dashes looks like one more.
        let is_doubtful = layer.admits(Mark::Minus) && cells(rule.text).iter().all(|&it| it == "-");
        let cause = "this could be the table's rule or a row; write a rule as |---|---|";
        return if is_doubtful { Err(Fault::at(rule.number, cause)) } else { Ok(None) };
    }
    if names.len() != layer.columns() {
        let (headings, columns) = (names.len(), layer.columns());
        let cause = format!("the headings are {headings} wide, but the rows are {columns} wide");
        return Err(Fault::at(top.number, cause));
    }
    let below = Below { syntax: GridSyntax::Markdown, layer, first_row: "" };
    if !is_empty && !is_numbered && below.resembles_cells(names) {
        let as_row = Layer::new(None).push_cells(top.number, headings.iter().copied());
        return Err(as_row.err().unwrap_or_else(|| rows::refuse_title(top)));
    }
    let what = if is_labelled { LABELS } else { HEADINGS };
    Ok((!is_empty).then_some(Skipped { line: top, what }))
}

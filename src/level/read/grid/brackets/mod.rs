//! Nested brackets, as JSON, Python, `NumPy`, MATLAB and Mathematica write an array.
//!
//! Brackets decide where a row ends, not line breaks. Two levels make a rectangle, and three a
//! cube. With one level, as in MATLAB, a semicolon or a line break ends a row.

mod tree;

use std::ops::RangeInclusive;

use self::tree::{Group, Items};
use super::lines::{Line, Lines};
use super::{rows, title};
use crate::level::error::Fault;
use crate::level::read::delimited::is_blank;
use crate::level::read::layer::Layer;

/// The lengths at which programs break a long list.
const WRAPPED: RangeInclusive<usize> = 60..=80;

/// Whether an array begins on this line. `[Draft]` and `(1) First board` are titles.
pub(in crate::level::read) fn opens_array(line: &str) -> bool {
    tree::opening(line).is_some_and(|opening| {
        let array = &line[opening.length..];
        let count = |brackets: [char; 3]| array.matches(brackets).count();
        opening.calls > 0
            || (!array.starts_with('(') && count(tree::OPENERS) > count(tree::CLOSERS))
            || array.starts_with("[[")
            || !title::has_word(array)
    })
}

/// Reads a rectangle's one layer, or a cube's layers.
pub(super) fn read(lines: Lines) -> Result<Vec<Layer>, Fault> {
    let array = tree::parse(lines)?;
    let Some(groups) = layers_of(&array) else {
        let mut layer = Layer::new(None);
        return fill_rectangle(&mut layer, &array).map(|()| vec![layer]);
    };
    let mut layers: Vec<Layer> = Vec::new();
    for (number, group) in (1..).zip(groups) {
        let Items::Groups(rows) = &group.items else { return Err(uneven(group)) };
        let mut layer = Layer::new(Some(number));
        push_rows(&mut layer, rows)?;
        layer.check_against(layers.first(), group.line)?;
        if !layers.iter().all(|other| other.agrees_with(&layer)) {
            let cause = format!("layer {number} writes on and off in another way; keep to one");
            return Err(Fault::at(group.line, cause));
        }
        layers.push(layer);
    }
    Ok(layers)
}

/// Reads an array that has to be one layer.
pub(super) fn fill(layer: &mut Layer, lines: Lines) -> Result<(), Fault> {
    let array = tree::parse(lines)?;
    if layers_of(&array).is_some() {
        let cause = "this array has three levels; for a cube, give it as `layers`, without quotes";
        return Err(Fault::at(array[0].line, cause));
    }
    fill_rectangle(layer, &array)
}

fn layers_of<'a>(array: &'a [Group<'a>]) -> Option<&'a [Group<'a>]> {
    let [Group { items: Items::Groups(layers), .. }] = array else { return None };
    matches!(layers.first()?.items, Items::Groups(_)).then_some(layers)
}

fn fill_rectangle(layer: &mut Layer, array: &[Group]) -> Result<(), Fault> {
    match array {
        [Group { items: Items::Groups(rows), .. }] => push_rows(layer, rows),
        &[Group { line, items: Items::Text(text), .. }] => {
            push_flat(layer, &Lines { number: line, text })
        }
        [Group { items: Items::Groups(_), .. }, second, ..] => Err(Fault::at(
            second.line,
            "a second array begins here; for a cube, put brackets around all its layers",
        )),
        // Rows printed one by one have no brackets around them all.
        rows => {
            push_rows(layer, rows)?;
            if layer.columns() == 1 && rows[0].line == rows[1].line {
                let cause =
                    "these brackets could hold lights or rows; put brackets around them all";
                return Err(Fault::at(rows[0].line, cause));
            }
            let is_wrapped =
                |row: &Group| matches!(row.items, Items::Text(it) if it.contains('\n'));
            let numbers = rows.iter().map(|row| row.line);
            if rows.iter().any(is_wrapped) { Ok(()) } else { rows::refuse_equal_blocks(numbers) }
        }
    }
}

fn push_rows(layer: &mut Layer, rows: &[Group]) -> Result<(), Fault> {
    rows.iter().try_for_each(|row| match row.items {
        Items::Text(text) if text.contains(';') && (text.contains(',') || row.is_beside) => {
            Err(Fault::at(row.line, "a semicolon or a bracket could end this row; use one of them"))
        }
        Items::Text(text) if is_blank(text) => Err(Fault::at(row.line, "this row has no lights")),
        Items::Text(text) => layer.push_text(row.line, &text.replace(char::is_whitespace, " ")),
        Items::Groups(_) => Err(uneven(row)),
    })
}

fn uneven(group: &Group) -> Fault {
    Fault::at(group.line, "these brackets are not as deep as the ones before them")
}

/// Reads what stands in a single pair of brackets.
fn push_flat(layer: &mut Layer, lines: &Lines) -> Result<(), Fault> {
    let is_continued = |line: Line| line.text.trim_end().ends_with(',');
    let is_wrapped = |line: Line| line.number == lines.number && WRAPPED.contains(&line.text.len());
    // Julia's `;;` joins columns, unless it only ends one, and its `;;;` joins layers.
    let ending = lines.text.trim_end().strip_suffix(";;").filter(|rest| !rest.ends_with(';'));
    let mut inside = Lines { text: ending.unwrap_or(lines.text), ..*lines };
    if let Some(line) = inside.find(|line| line.text.contains(";;")) {
        return Err(Fault::at(line.number, tree::JOINS).with_advice(super::KNOWN_FORM));
    }
    let has_semicolon = lines.text.contains(';');
    let breaks = lines.filled().zip(lines.filled().skip(1)).map(|(line, _)| line);
    let mut bare_breaks = breaks.filter(|line| !line.text.trim_end().ends_with(';')).peekable();

    // Indented JSON gives each item of a list a line.
    let holds_one_item = |line: Line| !line.text.trim().trim_end_matches(',').contains([',', ' ']);
    if !has_semicolon && bare_breaks.clone().all(is_continued) && lines.filled().all(holds_one_item)
    {
        return layer.push_text(lines.number, &lines.text.replace(char::is_whitespace, " "));
    }
    if let Some(&line) = bare_breaks.peek()
        && (has_semicolon || is_continued(line) || is_wrapped(line))
    {
        let cause = "this line break could end a row or wrap one; put brackets around each row";
        return Err(Fault::at(line.number, cause));
    }
    for line in lines.filled() {
        for row in line.text.split(';').filter(|row| !is_blank(row)) {
            layer.push_text(line.number, row)?;
        }
    }
    rows::refuse_equal_blocks(lines.filled().map(|line| line.number))
}

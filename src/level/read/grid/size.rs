//! A line that gives the board's size: `2 3` for rows and columns, `3` for a square, or `2x3`.

use super::lines::{Line, Lines};
use crate::board::Shape;
use crate::level::error::Fault;
use crate::level::read::delimited::is_padding;
use crate::level::read::layer::Layer;
use crate::level::read::mark::Mark;

const TIMES: [char; 3] = ['x', 'X', '×'];

/// A side as people write one: no sign, and no zero in front.
pub(super) fn side(text: &str) -> Option<usize> {
    text.parse().ok().filter(|_| !text.starts_with(['0', '+']))
}

fn sides(line: &str) -> Option<Vec<usize>> {
    let is_between = |c| is_padding(c) || matches!(c, ',' | ';') || TIMES.contains(&c);
    let words = line.split(is_between).filter(|word| !word.is_empty());
    let sides: Vec<usize> = words.take(4).map(side).collect::<Option<_>>()?;
    let signs = line.matches(TIMES).count();
    matches!((sides.len(), signs), (1, 0) | (2, 0 | 1) | (3, 2)).then_some(sides)
}

/// `10 10` and `1 1` are also rows of lights. They are sizes only where they cannot be a row of
/// the board below, even with one light too many or too few.
pub(super) fn is_size(line: Line, below: &Lines) -> bool {
    let Some(sides) = sides(line.text) else { return false };
    let as_row = |line: Line| {
        let mut layer = Layer::new(None);
        layer.push_text(line.number, line.text).ok().map(|()| layer)
    };
    let Some(row) = as_row(line) else {
        return line.text.contains(TIMES) || sides.iter().any(|&side| side > 1);
    };
    below.filled().next().and_then(as_row).is_some_and(|next| {
        let could_be_row = next.admits(Mark::One) && next.columns().abs_diff(row.columns()) <= 1;
        let could_be_size = sides.last() == Some(&next.columns())
            || matches!(sides[..], [10..=Shape::RECTANGLE_LIMIT, 10..=Shape::RECTANGLE_LIMIT]);
        could_be_size && !could_be_row
    })
}

pub(super) fn check(line: Line, shape: Shape) -> Result<(), Fault> {
    let (mut given, mut found) = (sides(line.text).unwrap_or_default(), shape.sides());
    if let [side] = given[..] {
        given = vec![side; found.len()];
    }
    let size: Vec<String> = given.iter().map(usize::to_string).collect();
    // Screens and pictures put the width first, so `6x8` does not say which side is which.
    if line.text.contains(TIMES) {
        given.sort_unstable();
        found.sort_unstable();
    }
    if given == found {
        return Ok(());
    }
    let cause = format!("this line says {}, but the board below it is {shape}", size.join("x"));
    Err(Fault::at(line.number, format!("read as a size, {cause}")))
}

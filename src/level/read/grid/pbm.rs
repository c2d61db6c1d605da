//! A plain PBM picture: `P1`, the width, the height, and then a `1` or `0` for each light.
//!
//! The width decides where a row ends, not line breaks. A `#` begins a comment.

use super::lines::{Line, Lines};
use super::size::side;
use crate::board::Shape;
use crate::level::error::Fault;
use crate::level::read::layer::Layer;
use crate::level::read::mark::Mark;
use crate::level::text::quoted;

/// Each word outside the comments, with the number of its line.
fn words<'a>(lines: &Lines<'a>) -> impl Iterator<Item = Line<'a>> + use<'a> {
    lines.clone().flat_map(|Line { number, text }| {
        let text = text.split_once('#').map_or(text, |(before, _)| before);
        text.split_whitespace().map(move |text| Line { number, text })
    })
}

/// `P1` may also be a title above rows such as `110`, so a size has to follow, and stand apart.
pub(super) fn opens(lines: &Lines) -> bool {
    if !lines.text.trim_start().starts_with("P1") {
        return false;
    }
    let header: Vec<Line> = words(lines).take(4).collect();
    let [magic, width, height, ref rest @ ..] = header[..] else { return false };
    let stands_apart = width.number == height.number
        && (width.number == magic.number || rest.iter().all(|light| light.number > height.number));
    let is_no_row = [width, height].iter().any(|word| word.text.contains(|c| c > '1'));
    magic.text == "P1"
        && side(width.text).and(side(height.text)).is_some()
        && (stands_apart || is_no_row)
}

pub(super) fn fill(layer: &mut Layer, lines: &Lines) -> Result<(), Fault> {
    let mut words = words(lines).skip(1);
    let size: Vec<Line> = words.by_ref().take(2).collect();
    let size_line = size.first().map_or(lines.number, |word| word.number);
    let length = |index: usize| size.get(index).and_then(|word| side(word.text)).unwrap_or(0);
    let shape =
        Shape::rectangle(length(1), length(0)).map_err(|error| Fault::at(size_line, error))?;

    let mut marks = Vec::new();
    for word in words {
        for c in word.text.chars() {
            let mark = Mark::of_char(c).filter(|_| c.is_ascii_digit()).ok_or_else(|| {
                let cause = format!("{} is not a light; PBM has 1 and 0", quoted(&c.to_string()));
                Fault::at(word.number, cause)
            })?;
            marks.push(mark);
        }
    }
    if marks.len() != shape.lights() {
        let (width, height, found) = (shape.columns(), shape.rows(), marks.len());
        let cause = format!(
            "a picture {width} wide and {height} high has {} lights, but this has {found}",
            shape.lights()
        );
        return Err(Fault::at(size_line, cause));
    }
    marks
        .chunks(shape.columns())
        .try_for_each(|row| layer.push(size_line, row.iter().copied().map(Ok)))
}

//! A plain PBM picture: `P1`, the width, the height, and then a `1` or `0` for each light.
//!
//! The width decides where a row ends, not line breaks. A `#` begins a comment.

use super::above::Skipped;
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

/// Whether the first line is `P1`, alone or before numbers. `P1 P2 P3` is a line of headings.
pub(super) fn opens(lines: &Lines) -> bool {
    let mut first_line = words(lines).take_while(|word| word.number == lines.number);
    lines.text.trim_start().starts_with("P1")
        && first_line.next().is_some_and(|word| word.text == "P1")
        && first_line.take(2).all(|word| word.text.bytes().all(|byte| byte.is_ascii_digit()))
}

/// Names PBM's relatives: raw PBM, and pictures in grey or colour.
pub(in crate::level::read) fn unread_picture(text: &str) -> Option<Fault> {
    let mut words = words(&Lines::of(text)).map(|word| word.text);
    let kind = match words.next()? {
        "P4" => "raw PBM",
        "P2" | "P3" | "P5" | "P6" => "a PGM or PPM picture",
        _ => return None,
    };
    let cause = format!("this is {kind}, which is not read; use plain PBM, as in P1 3 2 110011");
    side(words.next()?).and(side(words.next()?)).map(|_| Fault::at(1, cause))
}

pub(super) fn fill<'a>(layer: &mut Layer, lines: &Lines<'a>) -> Result<Option<Skipped<'a>>, Fault> {
    let advice = "P1 begins a PBM picture, so if it is a title, remove it";
    fill_picture(layer, lines).map_err(|fault| fault.with_advice(advice))?;
    let comment = lines.clone().find(|line| line.text.contains('#'));
    Ok(comment.map(|line| Skipped { line, what: "the comments, beginning with" }))
}

fn fill_picture(layer: &mut Layer, lines: &Lines) -> Result<(), Fault> {
    let line = words(lines).nth(1).map_or(lines.number, |word| word.number);
    let length = |index| words(lines).nth(index).and_then(|word| side(word.text));
    let (Some(width), Some(height)) = (length(1), length(2)) else {
        return Err(Fault::at(line, "a width and a height are missing"));
    };
    let wanted = Shape::rectangle(height, width).map_err(|error| Fault::at(line, error))?.lights();
    if let Some(word) = words(lines).skip(3).find(|it| it.text.contains(|c| c != '0' && c != '1')) {
        let cause = format!("{} is not a light; PBM has 1 and 0", quoted(word.text));
        return Err(Fault::at(word.number, cause));
    }
    let digits = words(lines).skip(3).flat_map(|word| word.text.chars());
    let marks: Vec<Mark> = digits.filter_map(Mark::of_char).collect();
    if marks.len() != wanted {
        let cause = format!("a picture {width} wide and {height} high has {wanted} lights");
        return Err(Fault::at(line, format!("{cause}, but this has {}", marks.len())));
    }
    marks.chunks(width).try_for_each(|row| layer.push(line, row.iter().copied().map(Ok)))
}

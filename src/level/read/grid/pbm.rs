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

/// `P1` may also be a title above rows such as `110`, so a size has to follow, and stand apart.
pub(super) fn opens(lines: &Lines) -> bool {
    if !lines.text.trim_start().starts_with("P1") {
        return false;
    }
    let header: Vec<Line> = words(lines).take(4).collect();
    let [magic, width, height, ref rest @ ..] = header[..] else { return false };
    let stands_apart = width.number == height.number
        && (width.number == magic.number || rest.iter().all(|light| light.number > height.number));
    let is_no_row = [width, height].iter().any(|word| word.text.contains(|c| c > '1'))
        || (width.number < height.number
            && width.text.len() + height.text.len() > 2
            && header[2..].iter().any(|word| word.text.len() != width.text.len()));
    magic.text == "P1"
        && side(width.text).and(side(height.text)).is_some()
        && (stands_apart || is_no_row)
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
    let line = words(lines).nth(1).map_or(lines.number, |word| word.number);
    let length = |index| words(lines).nth(index).and_then(|word| side(word.text)).unwrap_or(0);
    let (width, height) = (length(1), length(2));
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
    marks.chunks(width).try_for_each(|row| layer.push(line, row.iter().copied().map(Ok)))?;
    let comment = lines.clone().find(|line| line.text.contains('#'));
    Ok(comment.map(|line| Skipped { line, what: "the comments, beginning with" }))
}

//! A row on each line: characters as contests give them, or the cells of a delimited table.

use super::lines::{Line, Lines};
use super::{KNOWN_FORM, title};
use crate::level::error::Fault;
use crate::level::read::delimited::{QUOTES, SEPARATORS, is_padding};
use crate::level::read::key::colon_after_key;
use crate::level::read::layer::Layer;
use crate::level::read::mark::Mark;
use crate::level::text::quoted;

pub(super) fn fill(layer: &mut Layer, lines: &Lines) -> Result<(), Fault> {
    // A lone "1,0" in quotes is one number, unless a "0,1" shows that the quotes hold whole rows.
    let is_one_column = lines.filled().all(|line| quoted_light(line.text).is_some());
    for line in lines.filled() {
        if is_one_column {
            layer.push_cells(line.number, quoted_light(line.text).into_iter())?;
        } else {
            push(layer, line)?;
        }
    }
    if layer.columns() > 1 && lines.filled().all(|line| has_gutter(line.text)) {
        let cause = "a wide gap runs down the rows, which could be boards side by side";
        return Err(Fault::at(lines.number, cause).with_advice("close it, or keep one board"));
    }
    refuse_equal_blocks(lines.filled().map(|line| line.number))
}

/// Adds a row. Words or code are blamed as a whole, and not by their first letter.
pub(super) fn push(layer: &mut Layer, Line { number, text }: Line) -> Result<(), Fault> {
    layer.push_text(number, text).map_err(|fault| {
        let is_prose =
            title::has_word(text) && !title::is_half_lights(text) && text.trim().contains(' ');
        let is_code = text.contains(['[', '{']) && text.contains(['=', '(', ':']);
        let cause = format!("{} is not a row in any notation that is read", quoted(text.trim()));
        match colon_after_key(number, text) {
            Some(fault) => fault,
            None if is_prose || is_code => Fault::at(number, cause).with_advice(KNOWN_FORM),
            None => fault,
        }
    })
}

/// Why a line that was set aside as a title or a heading is not a row either.
pub(super) fn fault_as_row(line: Line) -> Fault {
    let fault = push(&mut Layer::new(None), line).err();
    fault.unwrap_or_else(|| Fault::at(line.number, "this line does not fit the board"))
}

/// The fault of a title that cannot be skipped, because it could be a row with a slip in it.
pub(super) fn refuse_title(line: Line) -> Fault {
    let fault = Layer::new(None).push_text(line.number, line.text).err();
    let fault = fault.unwrap_or_else(|| fault_as_row(line));
    fault.with_advice("if this line is a title, it is too like a row, so remove it")
}

/// Whether wide gaps cut the row into equal parts. A sign or a longer word may narrow a gap by one.
fn has_gutter(row: &str) -> bool {
    let row = row.trim();
    let gaps = row.split(|c| c != ' ').map(str::len).filter(|&gap| gap > 0);
    let is_spaced = row.split_whitespace().all(|word| Mark::of_cell(word).is_some());
    let gutter = " ".repeat(2 + gaps.min().filter(|_| is_spaced).unwrap_or(0));
    let parts = row.split(&gutter).filter(|part| !part.trim().is_empty());
    let widths: Vec<usize> = parts.map(|part| part.split_whitespace().count()).collect();
    let is_even = widths.len() > 1 && widths.iter().all(|&width| width == widths[0]);
    is_even && !row.contains(SEPARATORS) && (!is_spaced || widths[0] > 1)
}

fn quoted_light(line: &str) -> Option<&str> {
    let cell = line.trim_start().strip_prefix(QUOTES)?.trim_end_matches(is_padding);
    (!cell.ends_with(',') && Mark::of_cell(cell).is_some()).then_some(cell)
}

/// Takes the line number of each row. Blank lines between rows are passed over, unless they could
/// be meant to part the layers of a cube.
pub(super) fn refuse_equal_blocks(numbers: impl Iterator<Item = usize>) -> Result<(), Fault> {
    let numbers: Vec<usize> = numbers.collect();
    let blocks: Vec<&[usize]> = numbers.chunk_by(|above, below| below - above <= 1).collect();
    let cause = "blank lines cut the board into equal blocks, which could be one rectangle or \
        the layers of a cube; remove them, or use `layers` in a TOML level";
    match blocks[..] {
        [first @ [_, .., last], _, ..] if blocks.iter().all(|block| block.len() == first.len()) => {
            Err(Fault::at(last + 1, cause))
        }
        _ => Ok(()),
    }
}

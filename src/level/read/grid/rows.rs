//! A row on each line: characters as contests give them, or the cells of a delimited table.

use super::lines::Lines;
use crate::level::error::Fault;
use crate::level::read::delimited::{QUOTES, is_padding};
use crate::level::read::layer::Layer;
use crate::level::read::mark::Mark;

pub(super) fn fill(layer: &mut Layer, lines: &Lines) -> Result<(), Fault> {
    // A lone "1,0" in quotes is one number, unless a "0,1" shows that the quotes hold whole rows.
    let is_one_column = lines.filled().all(|line| quoted_light(line.text).is_some());
    let mut numbers = Vec::new();
    for line in lines.filled() {
        if is_one_column {
            layer.push_cells(line.number, quoted_light(line.text).into_iter())?;
        } else {
            layer.push_text(line.number, line.text)?;
        }
        numbers.push(line.number);
    }
    refuse_equal_blocks(&numbers)
}

fn quoted_light(line: &str) -> Option<&str> {
    let cell = line.trim_start().strip_prefix(QUOTES)?.trim_end_matches(is_padding);
    (!cell.ends_with(',') && Mark::of_cell(cell).is_some()).then_some(cell)
}

/// Takes the line number of each row. Blank lines between rows are passed over, unless they could
/// be meant to part the layers of a cube.
pub(super) fn refuse_equal_blocks(numbers: &[usize]) -> Result<(), Fault> {
    let blocks: Vec<&[usize]> = numbers.chunk_by(|above, below| below - above <= 1).collect();
    match blocks[..] {
        [first @ [_, .., last], _, ..] if blocks.iter().all(|block| block.len() == first.len()) => {
            Err(Fault::at(
                last + 1,
                "blank lines cut the board into equal blocks, which could be one rectangle or \
                 the layers of a cube; remove them, or use `layers` in a TOML level",
            ))
        }
        _ => Ok(()),
    }
}

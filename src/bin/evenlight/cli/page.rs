//! Laying out text for people to read, within 80 columns.

use std::io::{self, Write};

use evenlight::board::Shape;

const WIDTH: usize = 79;
const MOST_ROWS_DRAWN: usize = 32;
/// The room that is kept beside boards for margins and an arrow.
const TRIMMINGS: usize = 8;

/// A label, and text that wraps beside it.
pub(super) fn field(
    label: &str,
    indent: usize,
    text: &str,
    out: &mut impl Write,
) -> io::Result<()> {
    let (first, rest) = (format!("{label:indent$}"), " ".repeat(indent));
    let options = textwrap::Options::new(WIDTH)
        .word_splitter(textwrap::WordSplitter::NoHyphenation)
        .initial_indent(&first)
        .subsequent_indent(&rest);
    writeln!(out, "{}", textwrap::fill(text, options))
}

/// Whether so many boards fit side by side, with a cube's layers in a row.
pub(super) fn has_room_for(boards: usize, shape: Shape) -> bool {
    let width = boards * shape.layers() * (shape.columns() + 1);
    shape.rows() <= MOST_ROWS_DRAWN && width + TRIMMINGS <= WIDTH
}

/// One row of a board's text, through all its layers.
pub(super) fn across_layers(board: &str, shape: Shape, row: usize) -> String {
    board.lines().skip(row).step_by(shape.rows() + 1).collect::<Vec<_>>().join(" ")
}

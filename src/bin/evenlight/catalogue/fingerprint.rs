//! How a save knows its puzzle again.

use std::fmt;

use crc::{CRC_64_XZ, Crc};
use evenlight::board::{Cell, Puzzle};
use serde::{Deserialize, Serialize};

/// A checksum that is the same on every platform and in every release.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Fingerprint(u64);

impl Fingerprint {
    pub(crate) fn of(text: &str) -> Self {
        static CRC: Crc<u64> = Crc::<u64>::new(&CRC_64_XZ);
        // Tools that read JSON numbers as doubles keep 53 bits.
        Self(CRC.checksum(text.as_bytes()) >> 12)
    }

    /// Saves hold this, so it spells the puzzle out itself and borrows no text meant for display.
    pub(super) fn of_puzzle(puzzle: &Puzzle) -> Self {
        let shape = puzzle.shape();
        let sides: Vec<String> = shape.sides().iter().map(usize::to_string).collect();
        let jams: Vec<String> = puzzle.jammed().iter().map(String::from).collect();
        let mut text = format!("{} {} {}", sides.join("x"), puzzle.goal().id(), jams.join(" "));
        for layer in 0..shape.layers() {
            text.push('\n');
            for row in 0..shape.rows() {
                let is_on = |column| puzzle.board().is_on(Cell { layer, row, column });
                text.extend(
                    (0..shape.columns()).map(|column| if is_on(column) { '#' } else { '.' }),
                );
                text.push('\n');
            }
        }
        if let Some(plan) = puzzle.rooms() {
            for row in 0..shape.rows() {
                let room =
                    |column| plan.room_of(Cell { layer: 0, row, column }).map_or(0, |it| it + 1);
                text.extend((0..shape.columns()).map(|column| format!(" {}", room(column))));
            }
        }
        Self::of(&text)
    }
}

impl fmt::Display for Fingerprint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:013x}", self.0)
    }
}

//! The levels that undo and redo go back to, kept small.
//!
//! A whole puzzle of 1024×1024 takes up to 9 MB. So a step holds the puzzle's share code, which has
//! a few bits for each light, and it shares the unchanged pieces of that code with the step before.

use std::collections::VecDeque;
use std::rc::Rc;

use evenlight::level::Level;

const PIECE_BYTES: usize = 4096;
/// The oldest steps are forgotten once a history holds more than this.
const MOST_BYTES: usize = 32 << 20;

#[derive(Default)]
pub(super) struct History {
    steps: VecDeque<Step>,
}

struct Step {
    name: String,
    description: String,
    code: Vec<Rc<[u8]>>,
    /// The memory that this step added to the history.
    bytes: usize,
}

impl History {
    pub(super) fn push(&mut self, level: &Level) {
        // A generated level's own code may be just its seed, which takes seconds to build again.
        let whole_code = Level::new("", level.puzzle().clone()).share_code();
        let (name, description) = (level.name().to_owned(), level.description().to_owned());
        let mut bytes = size_of::<Step>() + name.len() + description.len();
        let mut code = Vec::new();
        for (place, piece) in whole_code.as_bytes().chunks(PIECE_BYTES).enumerate() {
            let earlier = self.steps.back().and_then(|step| step.code.get(place));
            if let Some(same) = earlier.filter(|earlier| earlier[..] == *piece) {
                code.push(Rc::clone(same));
            } else {
                bytes += piece.len();
                code.push(piece.into());
            }
        }
        bytes += size_of_val(&code[..]);
        self.steps.push_back(Step { name, description, code, bytes });
        while self.bytes() > MOST_BYTES {
            self.steps.pop_front();
        }
    }

    pub(super) fn pop(&mut self) -> Option<Level> {
        let Step { name, description, code, .. } = self.steps.pop_back()?;
        let level = Level::from_share_code(str::from_utf8(&code.concat()).ok()?).ok()?;
        Some(level.with_name(&name).with_description(&description))
    }

    fn bytes(&self) -> usize {
        self.steps.iter().map(|step| step.bytes).sum()
    }
}

#[cfg(test)]
mod tests {
    use evenlight::board::{Board, Goal, Puzzle, Shape};

    use super::*;

    #[test]
    fn a_small_edit_of_a_large_board_takes_little_memory() {
        let shape = Shape::rectangle(256, 1024).unwrap();
        let lit = |row| Board::from_fn(shape, |cell| cell.row == row && cell.column == 0);
        let levels = [0, 100, 200].map(|row| Level::new("A", Puzzle::new(lit(row), Goal::Rooms)));
        let mut history = History::default();
        history.push(&levels[0]);
        for level in &levels[1..] {
            let before = history.bytes();
            history.push(level);
            assert!(history.bytes() - before < 4 * PIECE_BYTES);
        }
        assert!(levels.iter().rev().all(|level| history.pop().as_ref() == Some(level)));
    }

    #[test]
    fn the_oldest_steps_are_forgotten_to_make_room() {
        let level = Level::parse("#.", "A").unwrap().with_description(&"x".repeat(MOST_BYTES / 8));
        let mut history = History::default();
        (1..=9).for_each(|number| history.push(&level.clone().with_name(&number.to_string())));
        let names: String = history.steps.iter().map(|step| step.name.as_str()).collect();
        assert_eq!(names, "3456789");
    }
}

//! Levels: their files, packs, share codes and the generator.

mod error;
#[cfg(test)]
mod fuzz;
mod pack;
mod parsed;
mod rating;
mod read;
mod recipe;
mod share;
mod share_text;
mod text;
mod write;

pub use error::LevelError;
pub use pack::{BuiltIn, Pack, files_in};
pub use parsed::ParsedLevel;
pub use rating::Rating;
pub use read::{read_text, toml_error};
pub use recipe::{Generated, Recipe, Style};
pub use text::printable;

use crate::board::{Goal, Puzzle};
pub use crate::seed::{Difficulty, GreedyPlay};

/// A puzzle with a name. Its name and description never hold control characters.
///
/// ```
/// use evenlight::level::Level;
///
/// let level = Level::parse("board = ['###', '##.']", "corner.toml")?;
/// assert_eq!(level.name(), "corner");
/// assert_eq!(Level::from_share_code(&level.share_code())?.puzzle(), level.puzzle());
/// # Ok::<(), evenlight::level::LevelError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Level {
    name: String,
    description: String,
    puzzle: Puzzle,
    /// What generated the puzzle, which gives large ones a short share code.
    recipe: Option<Recipe>,
}

impl Level {
    /// A level with no description.
    pub fn new(name: &str, puzzle: Puzzle) -> Self {
        Self { name: text::one_line(name), description: String::new(), puzzle, recipe: None }
    }

    /// The same level under another name.
    #[must_use]
    pub fn with_name(self, name: &str) -> Self {
        Self { name: text::one_line(name), ..self }
    }

    /// The same level with another description.
    #[must_use]
    pub fn with_description(self, description: &str) -> Self {
        Self { description: text::one_line(description), ..self }
    }

    /// The same lights and jams under that goal.
    #[must_use]
    pub fn with_goal(self, goal: Goal) -> Self {
        let recipe = self.recipe.filter(|recipe| recipe.goal == goal);
        Self { puzzle: self.puzzle.with_goal(goal), recipe, ..self }
    }

    /// Its name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// A sentence or two for the player; may be empty.
    pub fn description(&self) -> &str {
        &self.description
    }

    /// Its board, goal and jams.
    pub fn puzzle(&self) -> &Puzzle {
        &self.puzzle
    }
}

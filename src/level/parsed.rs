//! A level between reading, which is quick, and generating, which may not be.

use super::{Level, Recipe};
use crate::solver::Monitor;

/// A level that has been read and checked, but perhaps not built yet.
///
/// A share code may hold only a seed, and generating a large board from it takes seconds.
/// [`Level::parse`], [`Level::load`] and [`Level::from_share_code`] do both steps at once.
///
/// ```
/// use evenlight::level::ParsedLevel;
/// use evenlight::solver::Monitor;
///
/// let parsed = ParsedLevel::parse("el1-1024x1024-0g0g2000000000007bkg", "example")?;
/// let monitor = Monitor::default();
/// monitor.cancel();
/// assert_eq!(parsed.build_unless_cancelled(&monitor), None);
/// # Ok::<(), evenlight::level::LevelError>(())
/// ```
#[derive(Clone, Debug)]
pub struct ParsedLevel {
    content: Content,
    notes: Vec<String>,
}

#[derive(Clone, Debug)]
enum Content {
    Level(Level),
    Recipe(Recipe),
}

impl From<Level> for ParsedLevel {
    fn from(level: Level) -> Self {
        Self { content: Content::Level(level), notes: Vec::new() }
    }
}

impl From<Recipe> for ParsedLevel {
    fn from(recipe: Recipe) -> Self {
        Self { content: Content::Recipe(recipe), notes: Vec::new() }
    }
}

impl ParsedLevel {
    /// What the reader passed over, as printable sentences for the user, such as
    /// `grid.csv: line 1: skipped the title "My board"`.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    pub(super) fn with_notes(self, notes: Vec<String>) -> Self {
        Self { notes, ..self }
    }

    /// The level, however long that takes.
    pub fn build(self) -> Level {
        match self.content {
            Content::Level(level) => level,
            Content::Recipe(recipe) => recipe.generate().level,
        }
    }

    /// The level, or `None` if it has to be generated and the monitor is cancelled first.
    pub fn build_unless_cancelled(self, monitor: &Monitor) -> Option<Level> {
        match self.content {
            Content::Level(level) => Some(level),
            Content::Recipe(recipe) => Some(recipe.generate_unless_cancelled(monitor)?.level),
        }
    }
}

//! The screens that lead to one another, named as plain data so that none imports the next.

use std::sync::Arc;

use evenlight::level::{ParsedLevel, Recipe};
use jiff::civil::Date;

use crate::catalogue::{LevelList, ListName, Opened, Place, Source};
use crate::store::Bookmark;

pub(super) enum Destination {
    Play(Box<Opened>, Origin),
    /// Reads or generates a level in the background, and then plays it.
    Load(Wanted),
    /// The level list, with a list from elsewhere in front if one is given.
    Browser(Option<Arc<LevelList>>),
    Calendar,
    NewPuzzle,
    /// The end of a chapter, a pack or a folder.
    PackSummary(Arc<LevelList>),
    CampaignSummary,
}

/// A level that is not open yet.
pub(super) enum Wanted {
    Bookmark(Bookmark),
    /// The date's puzzle, from whichever series the saves call for.
    Day(Date),
    Recipe(Recipe),
    Shared(ParsedLevel),
    /// The first level from this place on that opens.
    From(Place),
    /// The same, passing over those that are solved if any is not.
    UnsolvedFrom(Place),
}

impl Wanted {
    /// A new puzzle of the same kind.
    pub(super) fn another(mut recipe: Recipe) -> Self {
        recipe.seed = rand::random_range(0..1_000_000);
        Self::Recipe(recipe)
    }
}

/// Where a game came from, and so what comes after it.
#[derive(Clone)]
pub(super) enum Origin {
    List(Place),
    Recipe(Recipe),
    Single,
    /// A test from the editor, which saves nothing and awards nothing.
    Trial,
}

impl Origin {
    /// A built-in level that comes with no list leads on through its pack.
    pub(super) fn of(source: &Source, list: Option<&ListName>) -> Self {
        Place::of(source, list.unwrap_or(&ListName::Pack)).map_or(Self::Single, Self::List)
    }

    pub(super) fn list(&self) -> Option<&ListName> {
        if let Self::List(place) = self { place.list.name() } else { None }
    }
}

//! Which screens the game opens with.

use std::sync::Arc;

use evenlight::level::Recipe;

use super::editor::{Draft, Editor};
use super::menu::Menu;
use super::router;
use crate::catalogue::{Chapter, LevelList, Opened, Place};
use crate::tui::context::Context;
use crate::tui::destination::{Destination, Origin, Wanted};
use crate::tui::screen::Screen;

pub(crate) enum Start {
    /// The first lesson on a first run, and afterwards the menu.
    Home,
    Level(Box<Opened>),
    Today,
    Recipe(Recipe),
    List(LevelList),
    Edit(Box<Draft>),
}

impl Start {
    /// The stack of screens, bottom first.
    pub(in crate::tui) fn screens(self, context: &mut Context) -> Vec<Box<dyn Screen>> {
        let mut screens: Vec<Box<dyn Screen>> = vec![Box::new(Menu::default())];
        let above_menu = match self {
            Self::Home if context.store.progress().last().is_some() => Vec::new(),
            Self::Home => {
                let start = Place::start_of(LevelList::of_chapter(Chapter::Balance));
                let first = start.source().and_then(|first| first.open().ok());
                let play = |first| Destination::Play(Box::new(first), Origin::List(start));
                first.map(play).into_iter().collect()
            }
            Self::Level(opened) => {
                let origin = Origin::of(opened.source(), None);
                vec![Destination::Play(opened, origin)]
            }
            Self::Today => vec![Destination::Load(Wanted::Day((context.today)()))],
            Self::Recipe(recipe) => vec![Destination::Load(Wanted::Recipe(recipe))],
            Self::List(list) => {
                let start = Place::start_of(list);
                let browser = Destination::Browser(Some(Arc::clone(&start.list)));
                vec![browser, Destination::Load(Wanted::UnsolvedFrom(start))]
            }
            Self::Edit(draft) => {
                screens.push(Box::new(Editor::new(*draft, context)));
                Vec::new()
            }
        };
        screens
            .extend(above_menu.into_iter().map(|destination| router::open(destination, context)));
        screens
    }
}

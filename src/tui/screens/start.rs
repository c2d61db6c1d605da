//! Which screens the game opens with.

use evenlight::level::Recipe;

use super::browser::Browser;
use super::editor::{Draft, Editor};
use super::loading::Loading;
use super::menu::Menu;
use super::play::{Origin, Place, Play};
use crate::catalogue::{LevelList, Opened, Source};
use crate::tui::context::Context;
use crate::tui::screen::Screen;

pub(crate) enum Start {
    /// The first lesson on a first run, and afterwards the menu.
    Home,
    Level(Opened),
    Source(Source),
    Recipe(Recipe),
    LevelList(LevelList),
    Edit(Box<Draft>),
}

impl Start {
    /// The stack of screens, bottom first.
    pub(in crate::tui) fn screens(self, context: &mut Context) -> Vec<Box<dyn Screen>> {
        let mut screens: Vec<Box<dyn Screen>> = vec![Box::new(Menu::default())];
        match self {
            Self::Home if context.store.progress().last().is_some() => {}
            Self::Home => screens.extend(Place::campaign_start().play(context).map(boxed)),
            Self::Level(opened) => {
                let origin = Origin::of(opened.source());
                screens.push(boxed(Play::new(opened, origin, context)));
            }
            Self::Source(source) => screens.push(boxed(Loading::source(source, context))),
            Self::Recipe(recipe) => screens.push(boxed(Loading::recipe(recipe, context))),
            Self::LevelList(list) => {
                let place = Place::first_unfinished(list, context);
                screens.push(boxed(Browser::at(&place, context)));
                screens.extend(place.play(context).map(boxed));
            }
            Self::Edit(draft) => screens.push(boxed(Editor::new(*draft, context))),
        }
        screens
    }
}

fn boxed(screen: impl Screen) -> Box<dyn Screen> {
    Box::new(screen)
}

//! Where a game came from, and so what comes after it.

use std::rc::Rc;

use evenlight::level::{Pack, Recipe};

use super::Play;
use crate::store::{Shelf, Source};
use crate::tui::context::Context;

#[derive(Clone)]
pub(in crate::tui::screens) enum Origin {
    Shelf(Place),
    Recipe(Recipe),
    Single,
    /// A test from the editor, which saves nothing and awards nothing.
    Trial,
}

impl Origin {
    pub(in crate::tui::screens) fn of(source: &Source) -> Self {
        let place =
            |shelf: Shelf| Some(Place { index: shelf.position(source)?, shelf: Rc::new(shelf) });
        Shelf::campaign().find_map(place).map_or(Self::Single, Self::Shelf)
    }
}

/// One level of a shelf.
#[derive(Clone)]
pub(in crate::tui::screens) struct Place {
    pub(in crate::tui::screens) shelf: Rc<Shelf>,
    pub(in crate::tui::screens) index: usize,
}

impl Place {
    pub(in crate::tui::screens) fn campaign_start() -> Self {
        Self { shelf: Rc::new(Shelf::pack(Pack::ALL[0])), index: 0 }
    }

    /// The first level that opens and is unfinished, or else the first that opens.
    pub(in crate::tui::screens) fn first_unfinished(shelf: Shelf, context: &mut Context) -> Self {
        let start = Self { shelf: Rc::new(shelf), index: 0 };
        let unfinished = start.onwards().find(|place| place.opens() && !place.is_finished(context));
        let place = unfinished
            .or_else(|| start.onwards().find(Self::opens))
            .unwrap_or_else(|| start.clone());
        start.tell_of_bad_levels_before(place.index, context);
        place
    }

    pub(in crate::tui::screens) fn source(&self) -> Option<Source> {
        self.shelf.source(self.index).cloned()
    }

    pub(in crate::tui::screens) fn is_finished(&self, context: &Context) -> bool {
        let store = &context.store;
        matches!(self.shelf.get(self.index), Some(Ok(it)) if store.progress().stars(it).is_some() && !store.is_begun(it))
    }

    /// The next level that opens: on this shelf, or in the campaign's next pack.
    pub(in crate::tui::screens) fn following(&self) -> Option<Self> {
        self.onwards().skip(1).find(Self::opens).or_else(|| {
            let source = self.source()?;
            let next =
                Shelf::campaign().skip_while(|shelf| shelf.position(&source).is_none()).nth(1)?;
            Some(Self { shelf: Rc::new(next), index: 0 })
        })
    }

    pub(super) fn tell_of_bad_levels_before(&self, end: usize, context: &mut Context) {
        if let Some(error) =
            (self.index..end).find_map(|index| self.shelf.get(index)?.as_ref().err())
        {
            context.notify(&format!("Skipped {error}"));
        }
    }

    /// `None` if the level does not open; the browser says why.
    pub(in crate::tui::screens) fn play(&self, context: &mut Context) -> Option<Play> {
        let opened = self.shelf.get(self.index)?.as_ref().ok()?.clone();
        Some(Play::new(opened, Origin::Shelf(self.clone()), context))
    }

    fn opens(&self) -> bool {
        matches!(self.shelf.get(self.index), Some(Ok(_)))
    }

    fn onwards(&self) -> impl Iterator<Item = Self> {
        (self.index..self.shelf.len()).map(|index| Self { shelf: Rc::clone(&self.shelf), index })
    }
}

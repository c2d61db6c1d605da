//! Where a game came from, and so what comes after it.

use std::rc::Rc;

use evenlight::level::{Pack, Recipe};

use super::Play;
use crate::catalogue::{LevelList, Source};
use crate::tui::context::Context;

#[derive(Clone)]
pub(in crate::tui::screens) enum Origin {
    LevelList(Place),
    Recipe(Recipe),
    Single,
    /// A test from the editor, which saves nothing and awards nothing.
    Trial,
}

impl Origin {
    pub(in crate::tui::screens) fn of(source: &Source) -> Self {
        let place =
            |list: LevelList| Some(Place { index: list.position(source)?, list: Rc::new(list) });
        LevelList::campaign().find_map(place).map_or(Self::Single, Self::LevelList)
    }
}

/// One level of a list.
#[derive(Clone)]
pub(in crate::tui::screens) struct Place {
    pub(in crate::tui::screens) list: Rc<LevelList>,
    pub(in crate::tui::screens) index: usize,
}

impl Place {
    pub(in crate::tui::screens) fn campaign_start() -> Self {
        Self { list: Rc::new(LevelList::pack(Pack::ALL[0])), index: 0 }
    }

    /// The first level that opens and is unfinished, or else the first that opens.
    pub(in crate::tui::screens) fn first_unfinished(
        list: LevelList,
        context: &mut Context,
    ) -> Self {
        let start = Self { list: Rc::new(list), index: 0 };
        let unfinished = start.onwards().find(|place| place.opens() && !place.is_finished(context));
        let place = unfinished
            .or_else(|| start.onwards().find(Self::opens))
            .unwrap_or_else(|| start.clone());
        start.tell_of_bad_levels_before(place.index, context);
        place
    }

    pub(in crate::tui::screens) fn source(&self) -> Option<Source> {
        self.list.source(self.index).cloned()
    }

    pub(in crate::tui::screens) fn is_finished(&self, context: &Context) -> bool {
        let store = &context.store;
        matches!(self.list.get(self.index), Some(Ok(it)) if store.progress().stars(it).is_some() && !store.is_begun(it))
    }

    /// The next level that opens: on this list, or in the campaign's next pack.
    pub(in crate::tui::screens) fn following(&self) -> Option<Self> {
        self.onwards().skip(1).find(Self::opens).or_else(|| {
            let source = self.source()?;
            let next =
                LevelList::campaign().skip_while(|list| list.position(&source).is_none()).nth(1)?;
            Some(Self { list: Rc::new(next), index: 0 })
        })
    }

    pub(super) fn tell_of_bad_levels_before(&self, end: usize, context: &mut Context) {
        if let Some(error) =
            (self.index..end).find_map(|index| self.list.get(index)?.as_ref().err())
        {
            context.notify(&format!("Skipped {error}"));
        }
    }

    /// `None` if the level does not open; the browser says why.
    pub(in crate::tui::screens) fn play(&self, context: &mut Context) -> Option<Play> {
        let opened = self.list.get(self.index)?.as_ref().ok()?.clone();
        Some(Play::new(opened, Origin::LevelList(self.clone()), context))
    }

    fn opens(&self) -> bool {
        matches!(self.list.get(self.index), Some(Ok(_)))
    }

    fn onwards(&self) -> impl Iterator<Item = Self> {
        (self.index..self.list.len()).map(|index| Self { list: Rc::clone(&self.list), index })
    }
}

//! One level of a list, and what follows it.

use std::sync::Arc;

use super::{LevelList, ListName, Source};

#[derive(Clone)]
pub(crate) struct Place {
    pub(crate) list: Arc<LevelList>,
    pub(crate) index: usize,
}

impl Place {
    pub(crate) fn start_of(list: LevelList) -> Self {
        Self { list: Arc::new(list), index: 0 }
    }

    /// The level's place in the named list, if the list still holds it.
    pub(crate) fn of(source: &Source, name: &ListName) -> Option<Self> {
        let place =
            |list: LevelList| Some(Self { index: list.position(source)?, list: Arc::new(list) });
        name.lists().into_iter().find_map(place)
    }

    pub(crate) fn source(&self) -> Option<&Source> {
        self.list.sources().get(self.index)
    }

    /// This place and those after it in its list.
    pub(crate) fn onwards(&self) -> impl Iterator<Item = Self> + use<> {
        let list = Arc::clone(&self.list);
        (self.index..list.sources().len()).map(move |index| Self { list: Arc::clone(&list), index })
    }

    pub(crate) fn next(&self) -> Option<Self> {
        self.onwards().nth(1)
    }

    /// The start of the chapter after this one, or of the pack after this one.
    pub(crate) fn next_list(&self) -> Option<Self> {
        let next = LevelList::built_in().skip_while(|list| *list != *self.list).nth(1)?;
        (next.name() == self.list.name()).then(|| Self::start_of(next))
    }
}

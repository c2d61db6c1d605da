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

    pub(crate) fn campaign_start() -> Self {
        Self::start_of(LevelList::path())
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

    /// The start of the campaign's next pack, if this is in one of its packs.
    pub(crate) fn next_pack(&self) -> Option<Self> {
        LevelList::campaign().skip_while(|list| *list != *self.list).nth(1).map(Self::start_of)
    }
}

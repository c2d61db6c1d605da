//! Levels to browse and to play through: a chapter, a built-in pack or a folder.

use std::io;
use std::path::{Path, PathBuf};

use evenlight::level::{Pack, files_in, printable};
use serde::{Deserialize, Serialize};

use super::real_path::real_path;
use super::{Chapter, Source};

/// How a save finds again the list that a level was played in.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum ListName {
    /// The chapter that holds the level, or its pack if none does. Format 4 calls this `path`.
    #[serde(alias = "path")]
    Chapter,
    /// The built-in pack that holds the level.
    Pack,
    Folder(PathBuf),
    /// The list that holds the level, among those of the player's levels folder.
    Own(PathBuf),
}

impl ListName {
    /// The lists that it may mean. A folder is read again, so this can be slow.
    pub(super) fn lists(&self) -> Vec<LevelList> {
        match self {
            Self::Chapter => LevelList::built_in().collect(),
            Self::Pack => LevelList::campaign().collect(),
            Self::Folder(folder) => LevelList::folder(folder).into_iter().collect(),
            Self::Own(folder) => LevelList::of_player(folder),
        }
    }
}

/// It only names its levels. Opening one may be slow, and is left to a job.
#[derive(PartialEq, Eq)]
pub(crate) struct LevelList {
    title: String,
    sources: Vec<Source>,
    /// A list that was made up for the moment has no name.
    name: Option<ListName>,
}

impl LevelList {
    pub(crate) fn new(title: &str, sources: impl Iterator<Item = Source>) -> Self {
        Self { title: printable(title), sources: sources.collect(), name: None }
    }

    /// Saves are JSON, which cannot hold a path that is not Unicode. Such a folder stays nameless.
    pub(super) fn named(self, name: ListName) -> Self {
        let can_be_saved = match &name {
            ListName::Folder(folder) | ListName::Own(folder) => folder.to_str().is_some(),
            ListName::Chapter | ListName::Pack => true,
        };
        Self { name: can_be_saved.then_some(name), ..self }
    }

    pub(crate) fn of_chapter(chapter: Chapter) -> Self {
        Self::new(chapter.title(), chapter.sources()).named(ListName::Chapter)
    }

    /// A pack that has a chapter's name is told from it as "All rooms".
    pub(crate) fn pack(pack: Pack) -> Self {
        let has_chapter = Chapter::ALL.iter().any(|chapter| chapter.title() == pack.title());
        let title = if has_chapter { format!("All {}", pack.id()) } else { pack.title().into() };
        Self::new(&title, pack.levels().into_iter().map(|level| Source::BuiltIn(level.id())))
            .named(ListName::Pack)
    }

    /// The chapters, and then the packs.
    pub(crate) fn built_in() -> impl Iterator<Item = Self> {
        Chapter::ALL.into_iter().map(Self::of_chapter).chain(Self::campaign())
    }

    pub(crate) fn campaign() -> impl Iterator<Item = Self> {
        Pack::ALL.iter().copied().map(Self::pack)
    }

    /// Every level in and below a folder.
    pub(crate) fn folder(folder: &Path) -> io::Result<Self> {
        let folder = real_path(folder)?;
        let title = folder.file_name().unwrap_or(folder.as_os_str()).to_string_lossy();
        let list = Self::new(&title, files_in(&folder)?.into_iter().map(Source::File));
        Ok(list.named(ListName::Folder(folder)))
    }

    /// The player's levels folder: one list for its own files, and one for each folder in it.
    pub(crate) fn of_player(folder: &Path) -> Vec<Self> {
        let Ok(folder) = real_path(folder) else { return Vec::new() };
        let title = |path: &PathBuf| {
            let inner =
                path.parent().and_then(|parent| parent.strip_prefix(&folder).ok()?.iter().next());
            inner.map_or("Your levels".to_owned(), |name| name.to_string_lossy().into_owned())
        };
        let mut files = files_in(&folder).unwrap_or_default();
        files.sort_by_key(|path| path.parent() != Some(&folder));
        let packs = files.chunk_by(|a, b| title(a) == title(b));
        packs
            .map(|pack| Self::new(&title(&pack[0]), pack.iter().cloned().map(Source::File)))
            .map(|list| list.named(ListName::Own(folder.clone())))
            .collect()
    }

    pub(crate) fn title(&self) -> &str {
        &self.title
    }

    pub(crate) fn name(&self) -> Option<&ListName> {
        self.name.as_ref()
    }

    /// The chapter that this list is, if it is one.
    pub(crate) fn chapter(&self) -> Option<Chapter> {
        let is_chapter = self.name == Some(ListName::Chapter);
        Chapter::ALL.into_iter().find(|chapter| is_chapter && chapter.title() == self.title)
    }

    pub(crate) fn sources(&self) -> &[Source] {
        &self.sources
    }

    pub(crate) fn position(&self, source: &Source) -> Option<usize> {
        self.sources.iter().position(|listed| listed == source)
    }
}

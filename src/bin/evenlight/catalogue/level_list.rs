//! A pack of levels to browse and to play through: built in, or a folder.

use std::io;
use std::path::{Path, PathBuf};

use evenlight::level::{Pack, files_in, printable};
use serde::{Deserialize, Serialize};

use super::Source;
use super::real_path::real_path;

/// How a save finds again the list that a level was played in.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum ListName {
    Path,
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
            Self::Path => vec![LevelList::path()],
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
            ListName::Path | ListName::Pack => true,
        };
        Self { name: can_be_saved.then_some(name), ..self }
    }

    pub(crate) fn pack(pack: Pack) -> Self {
        Self::new(pack.title(), pack.levels().into_iter().map(|level| Source::BuiltIn(level.id())))
            .named(ListName::Pack)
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

    pub(crate) fn is_path(&self) -> bool {
        self.name == Some(ListName::Path)
    }

    pub(crate) fn sources(&self) -> &[Source] {
        &self.sources
    }

    pub(crate) fn position(&self, source: &Source) -> Option<usize> {
        self.sources.iter().position(|listed| listed == source)
    }
}

//! The built-in packs, and folders of levels.

use std::collections::HashSet;
use std::io;
use std::path::{Path, PathBuf};

use include_dir::{Dir, include_dir};

use super::{Level, LevelError};

static LEVELS: Dir = include_dir!("$CARGO_MANIFEST_DIR/levels");

/// A pack of the built-in campaign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pack {
    id: &'static str,
    title: &'static str,
    /// Level numbers that are played in this order, before the rest. It puts lessons where they are
    /// needed, and fair levels before those that need trial and error. Ids never change.
    order: &'static [usize],
}

impl Pack {
    /// The campaign, in playing order.
    pub const ALL: &'static [Self] = &[
        Self { id: "basics", title: "Basics", order: &[1, 2, 3, 6, 12, 4, 13, 14, 15, 5, 7] },
        Self { id: "logic", title: "Logic", order: &[] },
        Self { id: "rectangles", title: "Rectangles", order: &[6, 10, 12, 2, 3, 4, 5, 9, 11] },
        Self {
            id: "cubes",
            title: "Cubes",
            order: &[15, 16, 17, 18, 19, 20, 8, 9, 21, 22, 23, 24, 4, 5],
        },
        Self { id: "jammed", title: "Jammed", order: &[2, 1, 4, 5, 6, 11] },
        Self { id: "blackout", title: "Blackout", order: &[] },
        Self {
            id: "paper",
            title: "The paper",
            order: &[12, 1, 2, 3, 4, 13, 8, 14, 15, 5, 16, 6, 17, 7],
        },
        Self {
            id: "rooms",
            title: "Rooms",
            order: &[1, 2, 4, 3, 7, 8, 9, 10, 11, 12, 5, 13, 16, 29, 30, 31, 32, 14, 19, 17, 6],
        },
    ];

    /// The first part of its levels' ids, such as `cubes`.
    pub fn id(self) -> &'static str {
        self.id
    }

    /// Its name on screen.
    pub fn title(self) -> &'static str {
        self.title
    }

    /// Its levels, in playing order.
    pub fn levels(self) -> Vec<BuiltIn> {
        let files = LEVELS.get_dir(self.id).into_iter().flat_map(Dir::files);
        let mut levels: Vec<BuiltIn> = files
            .filter_map(|file| {
                let number = file.path().file_stem()?.to_str()?.parse().ok()?;
                Some(BuiltIn { pack: self, number, text: file.contents_utf8()? })
            })
            .collect();
        let place = |level: &BuiltIn| self.order.iter().position(|&number| number == level.number);
        levels.sort_by_key(|level| (place(level).unwrap_or(usize::MAX), level.number));
        levels
    }
}

/// A level that is compiled into the library.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BuiltIn {
    pack: Pack,
    number: usize,
    text: &'static str,
}

impl BuiltIn {
    /// The level with an id such as `cubes/03`.
    pub fn find(id: &str) -> Option<Self> {
        let (pack, number) = id.split_once('/')?;
        let pack = Pack::ALL.iter().find(|known| known.id.eq_ignore_ascii_case(pack))?;
        pack.levels().into_iter().find(|level| number.parse() == Ok(level.number))
    }

    /// Its id, such as `cubes/03`.
    pub fn id(self) -> String {
        format!("{}/{:02}", self.pack.id, self.number)
    }

    /// Reads it.
    ///
    /// # Errors
    /// Only if the library was built with a broken level file.
    pub fn load(self) -> Result<Level, LevelError> {
        Level::parse(self.text, &self.id())
    }
}

/// The `.toml` and `.csv` files in a folder and the folders below it, in natural name order.
/// Hidden files and folders are left out, and so are inner folders that cannot be read.
///
/// # Errors
/// If `folder` itself cannot be read.
pub fn files_in(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    collect(folder, &mut HashSet::new(), &mut files)?;
    Ok(files)
}

fn collect(folder: &Path, seen: &mut HashSet<PathBuf>, files: &mut Vec<PathBuf>) -> io::Result<()> {
    // Links can lead in a circle.
    if !seen.insert(folder.canonicalize()?) {
        return Ok(());
    }
    let mut entries: Vec<(String, PathBuf)> = (folder.read_dir()?.flatten())
        .map(|entry| (entry.file_name().to_string_lossy().to_lowercase(), entry.path()))
        .filter(|(name, _)| !name.starts_with('.'))
        .collect();
    entries.sort_by_cached_key(|(name, path)| (natural_key(name), path.clone()));
    for (_, path) in entries {
        let is_level = path
            .extension()
            .is_some_and(|end| end.eq_ignore_ascii_case("toml") || end.eq_ignore_ascii_case("csv"));
        if path.is_dir() {
            let _ = collect(&path, seen, files);
        } else if is_level && path.is_file() {
            files.push(path);
        }
    }
    Ok(())
}

/// Pads each number, so that `2` sorts before `10` and beside `02`.
fn natural_key(name: &str) -> Vec<u8> {
    let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
    let runs = stem.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    runs.flat_map(|run| {
        let padding = if run[0].is_ascii_digit() { 24_usize.saturating_sub(run.len()) } else { 0 };
        std::iter::repeat_n(b'0', padding).chain(run.iter().copied())
    })
    .collect()
}

//! A JSON file with a format version.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::{Durability, write_atomically};

/// An earlier format reads as this one: a field that it lacks has a default, and one that has been
/// dropped since is passed over.
const VERSION: u64 = 5;
/// Far past any real save. The rest of a longer file is not read, so it counts as damaged.
const MOST_BYTES: u64 = 64 << 20;

pub(super) enum Reading<T> {
    Found(T),
    Missing,
    Damaged(String),
    Newer,
    Unreadable(io::Error),
}

#[derive(Deserialize)]
struct Header {
    version: u64,
}

#[derive(Serialize)]
struct Versioned<'a, T> {
    version: u64,
    #[serde(flatten)]
    body: &'a T,
}

pub(super) fn read<T: DeserializeOwned>(path: &Path) -> Reading<T> {
    let mut bytes = Vec::new();
    match File::open(path).and_then(|file| file.take(MOST_BYTES).read_to_end(&mut bytes)) {
        Ok(_) => parse(&bytes),
        Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => {
            Reading::Missing
        }
        Err(error) => Reading::Unreadable(error),
    }
}

pub(super) fn parse<T: DeserializeOwned>(bytes: &[u8]) -> Reading<T> {
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    let damaged =
        |error: serde_json::Error| Reading::Damaged(format!("unreadable at line {}", error.line()));
    match serde_json::from_slice(bytes) {
        Ok(Header { version }) if version > VERSION => Reading::Newer,
        Ok(_) => serde_json::from_slice(bytes).map_or_else(damaged, Reading::Found),
        Err(error) => damaged(error),
    }
}

pub(super) fn write<T: Serialize>(path: &Path, body: &T, durability: Durability) -> io::Result<()> {
    let mut bytes = serde_json::to_vec(&Versioned { version: VERSION, body })?;
    bytes.push(b'\n');
    write_atomically(path, &bytes, durability)
}

/// Renames the file to a name that nothing has yet.
pub(super) fn set_aside(path: &Path) -> io::Result<PathBuf> {
    let mut names = (1..u32::MAX).map(|number| path.with_extension(format!("damaged-{number}")));
    let aside = names.find(|name| !name.exists()).ok_or(ErrorKind::AlreadyExists)?;
    fs::rename(path, &aside).map(|()| aside)
}

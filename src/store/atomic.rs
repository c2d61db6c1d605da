//! Replacing a file in one step.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

/// Both kinds survive a killed process and a full disk.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Durability {
    /// Quick enough for every move.
    Cached,
    /// Also survives a power cut.
    Synced,
}

/// Writes beside the file and renames over it. Links are followed, and permissions kept.
pub(crate) fn write_atomically(
    path: &Path,
    bytes: &[u8],
    durability: Durability,
) -> io::Result<()> {
    let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().ok_or(io::ErrorKind::IsADirectory)?;
    let old = fs::metadata(&path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return Err(io::Error::other("it is not an ordinary file"));
    }
    if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
        return Err(io::Error::other("the file is read-only"));
    }
    fs::create_dir_all(folder)?;
    let mut draft = tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
    draft.as_file_mut().write_all(bytes)?;
    if let Some(old) = old {
        // Not every file system has permissions.
        let _ = draft.as_file().set_permissions(old.permissions());
    }
    if durability == Durability::Synced {
        draft.as_file().sync_data()?;
    }
    draft.persist(&path).map(drop).map_err(|failure| failure.error)
}

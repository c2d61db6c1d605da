//! Replacing a file in one step.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{self, Path, PathBuf};
use std::thread;
use std::time::Duration;

use tempfile::TempPath;

/// As many as Linux follows.
const MOST_LINKS: usize = 40;
/// A virus scanner or an indexer lets go of a file within these.
const PAUSES: [Duration; 3] =
    [Duration::from_millis(5), Duration::from_millis(20), Duration::from_millis(75)];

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
    let path = behind_links(path)?;
    let folder = path.parent().ok_or(io::ErrorKind::IsADirectory)?;
    let old = fs::metadata(&path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return Err(io::Error::other("it is not an ordinary file"));
    }
    if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
        return Err(io::Error::other("the file is read-only"));
    }
    let new_folders = folder.ancestors().take_while(|folder| !folder.exists()).count();
    fs::create_dir_all(folder)?;
    let mut draft = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
    draft.as_file_mut().write_all(bytes)?;
    if let Some(old) = old {
        // Not every file system has permissions.
        let _ = draft.as_file().set_permissions(old.permissions());
    }
    if durability == Durability::Synced {
        draft.as_file().sync_data()?;
    }
    replace(&path, draft.into_temp_path(), bytes)?;
    if durability == Durability::Synced {
        // A name is on the disk only once its folder is. Not every system can sync a folder.
        for folder in folder.ancestors().take(1 + new_folders) {
            let _ = File::open(folder).and_then(|folder| folder.sync_all());
        }
    }
    Ok(())
}

/// Where a link leads, even if nothing is there yet.
fn behind_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path::absolute(path)?;
    for _ in 0..=MOST_LINKS {
        let Ok(target) = path.read_link() else { return Ok(path) };
        path.pop();
        path.push(target);
    }
    Err(io::Error::other("its links lead in a circle"))
}

/// Windows may refuse to rename over a file that another program has open. If that lasts, the file
/// is written in place, with the whole draft beside it until that is done.
fn replace(path: &Path, mut draft: TempPath, bytes: &[u8]) -> io::Result<()> {
    let mut pauses = PAUSES.into_iter();
    while let Err(error) = fs::rename(&draft, path) {
        if !is_in_use(&error) {
            return Err(error);
        }
        if let Some(pause) = pauses.next() {
            thread::sleep(pause);
            continue;
        }
        let mut file = File::options().write(true).open(path)?;
        let outcome = file.write_all(bytes).and_then(|()| file.set_len(bytes.len() as u64));
        let outcome = outcome.and_then(|()| file.sync_data());
        draft.disable_cleanup(outcome.is_err());
        return outcome;
    }
    draft.disable_cleanup(true);
    Ok(())
}

fn is_in_use(error: &io::Error) -> bool {
    const ACCESS_DENIED: i32 = 5;
    const SHARING_VIOLATION: i32 = 32;
    cfg!(windows) && matches!(error.raw_os_error(), Some(ACCESS_DENIED | SHARING_VIOLATION))
}

//! Keeping two games from writing the progress file at once.

use std::fs::{self, File};
use std::io;
use std::path::Path;

pub(super) fn lock(path: &Path) -> io::Result<File> {
    path.parent().map(fs::create_dir_all).transpose()?;
    let file = File::options().create(true).append(true).open(path)?;
    // Some network file systems have no locks. Saving without one beats not saving.
    let _ = file.lock();
    Ok(file)
}

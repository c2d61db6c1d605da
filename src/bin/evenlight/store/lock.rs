//! Keeping two games from writing the progress file at once.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::Path;
use std::thread;
use std::time::{Duration, Instant, SystemTime};

/// A save takes far less. A holder that takes longer is stopped or stuck.
const LONGEST_TURN: Duration = Duration::from_secs(1);
/// Enough for a holder to note when its turn began.
const LEAST_WAIT: Duration = Duration::from_millis(200);
const BETWEEN_TRIES: Duration = Duration::from_millis(2);

/// Waits for a turn to save, which lasts until the file is dropped.
///
/// No key is read meanwhile, so a stuck holder is not waited for, and nor is a file system without
/// locks. Saving out of turn beats not saving: it still merges, and is still atomic.
pub(super) fn lock(path: &Path) -> io::Result<File> {
    path.parent().map(fs::create_dir_all).transpose()?;
    // Windows cannot lock a file that is open only to append.
    let file = File::options().create(true).truncate(false).write(true).open(path)?;
    let began = Instant::now();
    loop {
        match file.try_lock() {
            Ok(()) => {
                let _ = file.set_modified(SystemTime::now());
                return Ok(file);
            }
            Err(TryLockError::WouldBlock) if began.elapsed() < LEAST_WAIT || is_fresh(&file) => {
                thread::sleep(BETWEEN_TRIES);
            }
            Err(_) => return Ok(file),
        }
    }
}

/// The lock file's date is when its holder's turn began.
fn is_fresh(lock: &File) -> bool {
    let turn_began = lock.metadata().and_then(|about| about.modified());
    turn_began.is_ok_and(|time| time.elapsed().is_ok_and(|age| age < LONGEST_TURN))
}

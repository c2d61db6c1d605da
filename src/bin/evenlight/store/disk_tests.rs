//! Links, locks and files in use.

use std::fs::{self, File, TryLockError};

use tempfile::TempDir;

use super::lock::lock;
use super::{Durability, write_atomically};

#[test]
fn the_lock_is_really_taken_and_then_let_go() {
    let home = TempDir::new().unwrap();
    let path = home.path().join("new/.lock");
    let turn = lock(&path).unwrap();
    let other = File::open(&path).unwrap();
    assert!(matches!(other.try_lock(), Err(TryLockError::WouldBlock)));
    drop(turn);
    assert!(other.try_lock().is_ok());
}

#[test]
fn a_file_that_another_program_has_open_is_still_saved() {
    let home = TempDir::new().unwrap();
    let path = home.path().join("progress.json");
    fs::write(&path, "the old text").unwrap();
    let mut options = File::options();
    // Most Windows programs let others read and write, but not rename.
    #[cfg(windows)]
    std::os::windows::fs::OpenOptionsExt::share_mode(&mut options, 0b11);
    let _reader = options.read(true).open(&path).unwrap();
    write_atomically(&path, b"new", Durability::Synced).unwrap();
    assert_eq!(fs::read_to_string(&path).unwrap(), "new");
    assert_eq!(home.path().read_dir().unwrap().count(), 1);
}

#[test]
#[cfg(unix)]
fn links_stay_links_even_if_they_dangle_or_circle() {
    use std::os::unix::fs::symlink;

    let home = TempDir::new().unwrap();
    let path = |name| home.path().join(name);
    for (link, target) in [("config", "next"), ("next", "dotfiles/mine"), ("circle", "circle")] {
        symlink(target, path(link)).unwrap();
    }
    for text in ["first", "second"] {
        write_atomically(&path("config"), text.as_bytes(), Durability::Synced).unwrap();
        assert_eq!(fs::read_to_string(path("dotfiles/mine")).unwrap(), text);
    }
    let error = write_atomically(&path("circle"), b"", Durability::Cached).unwrap_err();
    assert!(error.to_string().contains("circle"));
    assert!(["config", "next", "circle"].into_iter().all(|link| path(link).is_symlink()));
}

//! A disk that refuses writes for a while.

use std::fs;

use evenlight::game::Stars;
use evenlight::solver::solve;
use jiff::civil::date;
use tempfile::TempDir;

use super::tests::{built_in, finish, played, store};
use super::*;
use crate::catalogue::{Daily, Source};

/// Nothing can be written below an ordinary file, which stands in for a full disk.
struct FullDisk {
    home: TempDir,
}

impl FullDisk {
    fn new() -> Self {
        let home = TempDir::new().unwrap();
        fs::write(home.path().join("saves"), "").unwrap();
        Self { home }
    }

    fn folders(&self) -> Folders {
        Folders::under(&self.home.path().join("saves"))
    }

    fn open(&self) -> Store {
        Store::open(Some(self.folders()))
    }

    fn make_room(&self) {
        fs::remove_file(self.home.path().join("saves")).unwrap();
    }
}

#[test]
fn every_kind_of_write_is_made_once_there_is_room() {
    let (disk, day) = (FullDisk::new(), date(2027, 1, 4));
    let (won, begun) = (Source::Daily(Daily::on(day)).open().unwrap(), built_in("cubes/09"));
    let mut store = disk.open();
    let best = solve(won.level().puzzle());
    let win = played(&won, &best.switches().to_string());
    store.record(&won, &played(&won, "r1"), None);
    store.record_day(&won, win.history(), win.outcome(&best), day);
    store.record(&won, &win, win.outcome(&best));
    store.record(&begun, &played(&begun, "r1 c2"), None);
    store.save_setting(Change::Theme("mono"));
    store.save_setting(Change::Mouse(false));
    store.back_up(&mut Backup::new(day), Some(begun.level()));
    assert_eq!(store.take_notices().len(), 3, "one each for progress, settings and the editor");
    assert_eq!(store.finish_writing().len(), 4, "one for each file");
    assert_eq!(store.take_mended_failures().len(), 0);

    disk.make_room();
    assert_eq!(store.finish_writing(), [""; 0]);
    assert_eq!(store.take_mended_failures().len(), 3);
    let mut next_run = disk.open();
    assert_eq!(next_run.progress().stars(&won), Some(Stars::MOST));
    assert_eq!(next_run.progress().streak(day), 1);
    assert_eq!(next_run.unfinished().len(), 1);
    assert_eq!(next_run.resume(&begun).thrown().to_string(), "r1 c2");
    assert!(next_run.left_backups().is_some());
    let settings = Config::at(&disk.folders().config()).load().unwrap();
    assert_eq!((settings.theme.as_str(), settings.mouse), ("mono", false));
}

#[test]
fn a_game_that_is_owed_is_listed_and_resumes_meanwhile() {
    let (disk, level) = (FullDisk::new(), built_in("cubes/09"));
    let mut store = disk.open();
    store.record(&level, &played(&level, "r1 c2"), None);
    assert_eq!(store.standings().of(&level), Standing::Begun);
    assert_eq!(store.level_to_continue().unwrap().title, "Safe");
    assert_eq!(store.resume(&level).thrown().to_string(), "r1 c2");
}

#[test]
fn a_won_game_stays_on_disk_until_its_stars_are_there() {
    let (home, level) = (TempDir::new().unwrap(), built_in("cubes/09"));
    let mut winner = store(&home);
    winner.record(&level, &played(&level, "r1"), None);
    // Without its lock, only the progress cannot be written.
    let lock = Folders::under(home.path()).lock();
    fs::create_dir(&lock).unwrap();
    finish(&mut winner, &level, 3);
    assert_eq!((winner.unfinished().len(), store(&home).unfinished().len()), (0, 1));

    fs::remove_dir(&lock).unwrap();
    winner.write_what_is_owed();
    assert_eq!(store(&home).progress().stars(&level), Some(Stars::MOST));
    assert!(store(&home).unfinished().is_empty());
}

#[test]
fn a_game_that_is_owed_gives_way_to_a_later_one_from_another_window() {
    let (disk, level) = (FullDisk::new(), built_in("cubes/09"));
    let mut first = disk.open();
    first.record(&level, &played(&level, "r1"), None);
    disk.make_room();
    disk.open().record(&level, &played(&level, "c1 c2"), None);
    assert_eq!(first.finish_writing(), [""; 0]);
    assert_eq!(disk.open().resume(&level).thrown().to_string(), "c1 c2");
}

#[test]
fn a_setting_that_a_broken_file_refused_does_not_overwrite_the_mended_one() {
    let home = TempDir::new().unwrap();
    let (mut store, config) = (store(&home), Folders::under(home.path()).config());
    fs::write(&config, "theme = ").unwrap();
    store.save_setting(Change::Theme("colour-blind"));
    assert!(store.take_notices()[0].contains("not saved"));
    fs::write(&config, "theme = 'mono'").unwrap();
    assert_eq!(store.finish_writing(), [""; 0]);
    assert_eq!(fs::read_to_string(config).unwrap(), "theme = 'mono'");
}

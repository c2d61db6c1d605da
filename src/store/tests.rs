use jiff::civil::date;
use proptest::prelude::*;
use tempfile::TempDir;

use super::*;

fn store(home: &TempDir) -> Store {
    Store::open(Some(Folders::under(home.path())))
}

fn built_in(id: &str) -> Opened {
    Source::BuiltIn(id.to_owned()).open().unwrap()
}

fn played(opened: &Opened, moves: &str) -> Game {
    let mut game = Game::new(opened.level().puzzle().clone());
    moves.split(' ').for_each(|name| game.throw(name.parse().unwrap()).unwrap());
    game
}

fn stars(count: u8) -> Stars {
    count.try_into().unwrap()
}

#[test]
fn a_game_resumes_with_its_redo_steps_until_it_is_finished() {
    let (home, level) = (TempDir::new().unwrap(), built_in("cubes/09"));
    let mut game = played(&level, "r1 c2 p3");
    game.undo();
    store(&home).save_game(&level, &game);
    assert_eq!(store(&home).resume(&level).history(), game.history());

    store(&home).finish(&level, stars(2));
    store(&home).finish(&level, stars(1));
    assert_eq!(store(&home).resume(&level).moves(), 0);
    assert_eq!(store(&home).progress().stars(&level), Some(stars(2)));
}

#[test]
fn a_changed_file_starts_afresh() {
    let home = TempDir::new().unwrap();
    let source = Source::File(home.path().join("mine.toml"));
    let open = |board: &str| {
        fs::write(home.path().join("mine.toml"), format!("board = {board}")).unwrap();
        source.open().unwrap()
    };
    let before = open("['####', '####']");
    store(&home).save_game(&before, &played(&before, "c1"));
    assert_eq!(store(&home).resume(&before).moves(), 1);
    let mut store = store(&home);
    assert_eq!(store.resume(&open("['####', '###.']")).moves(), 0);
    assert!(store.take_notices()[0].contains("starts afresh"));
}

#[test]
fn games_open_at_once_keep_each_others_stars() {
    let home = TempDir::new().unwrap();
    let levels: Vec<Opened> =
        (1..=8).map(|number| built_in(&format!("cubes/{number:02}"))).collect();
    std::thread::scope(|scope| {
        let stores: Vec<Store> = levels.iter().map(|_| store(&home)).collect();
        for (mut store, level) in stores.into_iter().zip(&levels) {
            scope.spawn(move || store.finish(level, Stars::MOST));
        }
    });
    let store = store(&home);
    assert!(levels.iter().all(|level| store.progress().stars(level) == Some(Stars::MOST)));
}

#[test]
fn each_damaged_save_is_set_aside_under_its_own_name() {
    let home = TempDir::new().unwrap();
    for (number, damage) in [(1, "{\"version\": 1, \"sta"), (2, "")] {
        fs::write(home.path().join("progress.json"), damage).unwrap();
        let mut store = store(&home);
        store.finish(&built_in("basics/01"), Stars::MOST);
        let aside = home.path().join(format!("progress.damaged-{number}"));
        assert!(store.take_notices().concat().contains(aside.to_str().unwrap()));
        assert_eq!(fs::read_to_string(aside).unwrap(), damage);
    }
}

#[test]
fn a_game_with_an_impossible_move_is_set_aside() {
    let (home, level) = (TempDir::new().unwrap(), built_in("basics/01"));
    store(&home).save_game(&level, &played(&level, "c1"));
    let path = home.path().join("games/basics-01.json");
    fs::write(&path, fs::read_to_string(&path).unwrap().replace("c1", "c9")).unwrap();
    assert_eq!(store(&home).resume(&level).moves(), 0);
    assert!(path.with_extension("damaged-1").exists());
}

#[test]
fn a_newer_save_is_left_alone_and_mentioned_once() {
    for file in ["progress.json", "games/basics-01.json"] {
        let (home, level) = (TempDir::new().unwrap(), built_in("basics/01"));
        let (path, newer) = (home.path().join(file), "{\"version\": 2, \"stars\": \"all new\"}");
        write_atomically(&path, newer.as_bytes(), Durability::Cached).unwrap();
        let mut store = store(&home);
        store.resume(&level);
        store.save_game(&level, &played(&level, "c1"));
        store.finish(&level, Stars::MOST);
        assert_eq!(fs::read_to_string(path).unwrap(), newer);
        assert!(matches!(&store.take_notices()[..], [notice] if notice.contains("newer version")));
    }
}

#[test]
fn with_nowhere_to_write_it_says_so_once_and_keeps_stars_in_memory() {
    let (file, level) = (tempfile::NamedTempFile::new().unwrap(), built_in("basics/01"));
    let mut store = Store::open(Some(Folders::under(&file.path().join("below"))));
    store.remember(level.source());
    store.save_game(&level, &played(&level, "c1"));
    store.finish(&level, Stars::MOST);
    assert!(matches!(&store.take_notices()[..], [notice] if notice.contains("cannot be saved")));
    assert_eq!(store.progress().stars(&level), Some(Stars::MOST));
}

#[test]
fn a_streak_counts_days_in_a_row_without_auto_solve() {
    let home = TempDir::new().unwrap();
    for (day, earned) in [(1, 3), (2, 0), (3, 1), (4, 3)] {
        store(&home).finish(&Source::Daily(date(2027, 2, day)).open().unwrap(), stars(earned));
    }
    let streaks = [4, 5, 6].map(|day| store(&home).progress().streak(date(2027, 2, day)));
    assert_eq!(streaks, [2, 2, 0]);
}

#[test]
fn saving_settings_keeps_comments_and_keys_and_spares_a_broken_file() {
    let home = TempDir::new().unwrap();
    let path = home.path().join("config.toml");
    let config = Config::at(&path);
    fs::write(&path, "# mine\nascii = false # for now\n[keys]\nhint = 'i'\n").unwrap();
    let mut settings = config.load().unwrap();
    (settings.ascii, settings.preview) = (true, false);
    config.save(&settings).unwrap();
    assert_eq!(config.load().unwrap(), settings);
    assert!(fs::read_to_string(&path).unwrap().starts_with("# mine\nascii = true # for now\n"));

    for (text, cause) in [("\nascii = 3", "line 2"), ("version = 2\nfont = 1", "newer version")] {
        fs::write(&path, text).unwrap();
        assert!(config.save(&settings).unwrap_err().to_string().contains(cause));
        assert_eq!(fs::read_to_string(&path).unwrap(), text);
    }
}

proptest! {
    #![proptest_config(crate::seeded(150))]

    #[test]
    fn whatever_is_in_a_save_file_it_is_used_or_kept(
        damage in prop::collection::vec((any::<prop::sample::Index>(), any::<u8>()), 0..3),
        noise: Option<Vec<u8>>,
        file in prop::sample::select(&["progress.json", "games/cubes-09.json"]),
    ) {
        let fixtures = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/format-1");
        let mut bytes = fs::read(fixtures.join(file)).unwrap();
        for (place, byte) in damage {
            *place.get_mut(&mut bytes) = byte;
        }
        let (home, bytes) = (TempDir::new().unwrap(), noise.unwrap_or(bytes));
        let path = home.path().join(file);
        write_atomically(&path, &bytes, Durability::Cached).unwrap();

        let mut store = store(&home);
        let game = store.resume(&built_in("cubes/09"));
        let notices = store.take_notices().concat();
        // A saved game comes back as the file has it, or else the player is told why not.
        let resumed = serde_json::to_value(game.history()).unwrap();
        if file.starts_with("games") && notices.is_empty() {
            let written: serde_json::Value = serde_json::from_slice(&bytes).unwrap();
            let turns = |history: &serde_json::Value| history["done"].as_array().map(Vec::len);
            prop_assert_eq!(turns(&resumed), turns(&written["history"]));
            prop_assert_eq!(&resumed["help"], &written["history"]["help"]);
        } else {
            prop_assert_eq!(game.history(), &History::default());
        }
        prop_assert!(!notices.contains(char::is_control));
        if !notices.contains("starts afresh") {
            let kept = fs::read(&path).or_else(|_| fs::read(path.with_extension("damaged-1")));
            prop_assert_eq!(kept.unwrap(), bytes);
        }
    }
}

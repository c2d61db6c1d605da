use std::fs;

use evenlight::board::{Axis, Switch};
use evenlight::game::{Coach, Game, History, Request, Stars};
use evenlight::solver::{Solver, solve};
use proptest::prelude::*;
use tempfile::TempDir;

use super::*;
use crate::catalogue::{LevelList, ListName, Place, Source};

pub(super) fn store(home: &TempDir) -> Store {
    Store::open(Some(Folders::under(home.path())))
}

pub(super) fn built_in(id: &str) -> Opened {
    Source::BuiltIn(id.to_owned()).open().unwrap()
}

pub(super) fn played(opened: &Opened, moves: &str) -> Game {
    let mut game = Game::new(opened.level().puzzle().clone());
    moves.split(' ').for_each(|name| game.throw(name.parse().unwrap()).unwrap());
    game
}

fn stars(count: u8) -> Stars {
    count.try_into().unwrap()
}

/// Plays to the optimum in the way that earns so many stars, and records that.
pub(super) fn finish(store: &mut Store, level: &Opened, earned: u8) {
    let puzzle = level.level().puzzle();
    let (best, mut game) = (solve(puzzle), Game::new(puzzle.clone()));
    let solver = Solver::default();
    let mut coach = Coach::new(puzzle, &solver);
    match earned {
        0 => _ = coach.advise(&mut game, Request::PlayShortest, &solver),
        1 => _ = coach.advise(&mut game, Request::Hint, &solver),
        // Throwing every row negates the board, so this route is as good and longer.
        2 => (0..puzzle.shape().rows())
            .for_each(|row| game.throw(Switch::new(Axis::Row, row)).unwrap()),
        _ => {}
    }
    if earned > 0 {
        best.switches().iter().for_each(|switch| game.throw(switch).unwrap());
    }
    let outcome = game.outcome(&best).unwrap();
    assert_eq!(outcome.stars, stars(earned));
    store.record(level, &game, Some(outcome));
}

#[test]
fn a_game_resumes_with_its_redo_steps_until_it_is_finished() {
    let (home, level) = (TempDir::new().unwrap(), built_in("cubes/09"));
    let mut game = played(&level, "r1 c2 p3");
    game.pencil("c4".parse().unwrap()).unwrap();
    game.throw("p1".parse().unwrap()).unwrap();
    game.undo();
    store(&home).record(&level, &game, None);
    let resumed = store(&home).resume(&level);
    assert_eq!((resumed.history(), resumed.marks()), (game.history(), game.marks()));

    finish(&mut store(&home), &level, 3);
    finish(&mut store(&home), &level, 1);
    assert_eq!(store(&home).resume(&level).thrown().len(), 0);
    assert_eq!(store(&home).progress().stars(&level), Some(stars(3)));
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
    store(&home).record(&before, &played(&before, "c1"), None);
    assert_eq!(store(&home).resume(&before).thrown().len(), 1);
    let mut store = store(&home);
    assert_eq!(store.resume(&open("['####', '###.']")).thrown().len(), 0);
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
            scope.spawn(move || finish(&mut store, level, 3));
        }
    });
    let store = store(&home);
    assert!(levels.iter().all(|level| store.progress().stars(level) == Some(Stars::MOST)));
}

#[test]
fn only_a_turn_replaces_the_game_of_another_window() {
    let (home, level) = (TempDir::new().unwrap(), built_in("logic/12"));
    let (solver, saved) = (Solver::default(), || store(&home).resume(&level));
    let mut coach = Coach::new(level.level().puzzle(), &solver);
    let (mut first, mut second) = (store(&home), store(&home));
    let mut idle = second.resume(&level);
    coach.advise(&mut idle, Request::Clue, &solver);
    second.record(&level, &idle, None);
    assert_eq!(saved().history().clues(), 1, "with no rival, a clue is saved");

    // The first window's game ends with nothing thrown, and only its redo steps to lose.
    let mut busy = played(&level, "r1 c2");
    for request in [Request::Clue, Request::Hint, Request::Clue] {
        first.record(&level, &busy, None);
        coach.advise(&mut idle, request, &solver);
        second.record(&level, &idle, None);
        assert_eq!(saved().history(), busy.history());
        busy.undo();
    }
    idle.throw("r3".parse().unwrap()).unwrap();
    second.record(&level, &idle, None);
    assert_eq!(saved().history(), idle.history());

    finish(&mut store(&home), &level, 3);
    coach.advise(&mut idle, Request::Clue, &solver);
    second.record(&level, &idle, None);
    assert!(second.unfinished().is_empty(), "a clue does not bring back a game that is over");
}

#[test]
fn each_damaged_save_is_set_aside_under_its_own_name() {
    let home = TempDir::new().unwrap();
    for (number, damage) in [(1, "{\"version\": 1, \"sta"), (2, "")] {
        fs::write(home.path().join("progress.json"), damage).unwrap();
        let mut store = store(&home);
        finish(&mut store, &built_in("basics/01"), 3);
        let aside = home.path().join(format!("progress.damaged-{number}"));
        assert!(store.take_notices().concat().contains(aside.to_str().unwrap()));
        assert_eq!(fs::read_to_string(aside).unwrap(), damage);
    }
}

#[test]
fn a_game_with_an_impossible_move_is_set_aside() {
    let (home, level) = (TempDir::new().unwrap(), built_in("basics/01"));
    store(&home).record(&level, &played(&level, "c1"), None);
    let path = home.path().join("games/basics-01.json");
    fs::write(&path, fs::read_to_string(&path).unwrap().replace("c1", "c9")).unwrap();
    assert_eq!(store(&home).resume(&level).thrown().len(), 0);
    assert!(path.with_extension("damaged-1").exists());
}

#[test]
fn a_newer_save_is_left_alone_and_mentioned_once() {
    for file in ["progress.json", "games/basics-01.json"] {
        let (home, level) = (TempDir::new().unwrap(), built_in("basics/01"));
        let (path, newer) = (home.path().join(file), "{\"version\": 6, \"stars\": \"all new\"}");
        write_atomically(&path, newer.as_bytes(), Durability::Cached).unwrap();
        let mut store = store(&home);
        store.resume(&level);
        store.record(&level, &played(&level, "c1"), None);
        finish(&mut store, &level, 3);
        assert_eq!(fs::read_to_string(path).unwrap(), newer);
        assert!(matches!(&store.take_notices()[..], [notice] if notice.contains("newer version")));
    }
}

#[test]
fn with_nowhere_to_write_it_says_so_once_and_keeps_stars_in_memory() {
    let (file, level) = (tempfile::NamedTempFile::new().unwrap(), built_in("basics/01"));
    let mut store = Store::open(Some(Folders::under(&file.path().join("below"))));
    store.remember(&level);
    store.record(&level, &played(&level, "c1"), None);
    finish(&mut store, &level, 3);
    assert!(matches!(&store.take_notices()[..], [notice] if notice.contains("cannot be saved")));
    assert_eq!(store.progress().stars(&level), Some(Stars::MOST));
}

#[test]
fn a_level_goes_from_new_to_solved_and_never_back() {
    let (home, level) = (TempDir::new().unwrap(), built_in("rectangles/09"));
    let standing = || store(&home).standings().of(&level);
    assert_eq!(standing(), Standing::New);
    store(&home).record(&level, &played(&level, "c1"), None);
    assert_eq!(standing(), Standing::Begun);
    finish(&mut store(&home), &level, 2);
    assert_eq!(standing(), Standing::Balanced);
    assert!(!store(&home).resume(&level).thrown().is_empty(), "a balanced game goes on");
    finish(&mut store(&home), &level, 1);
    finish(&mut store(&home), &level, 2);
    assert_eq!(standing(), Standing::Solved);
    assert_eq!(store(&home).progress().stars(&level), Some(stars(2)));
}

#[test]
fn continue_leads_to_an_unfinished_game_and_then_to_the_next_unsolved_level() {
    let home = TempDir::new().unwrap();
    let next = || store(&home).level_to_continue().unwrap().title;
    let begun = built_in("cubes/09").within(Some(ListName::Pack));
    let first = built_in("basics/01");
    store(&home).record(&begun, &played(&begun, "r1"), None);
    store(&home).remember(&first);
    finish(&mut store(&home), &first, 3);
    assert_eq!(next(), "Safe");
    finish(&mut store(&home), &begun, 3);
    assert_eq!(next(), "Columns");
}

#[test]
fn two_stars_in_format_1_are_a_win_and_stay_one() {
    let home = TempDir::new().unwrap();
    let old = r#"{"version":1,"stars":{"basics/01":2,"basics/02":2,"basics/03":2},"days":[]}"#;
    fs::write(home.path().join("progress.json"), old).unwrap();
    let next = || store(&home).level_to_continue().unwrap().source;
    assert_eq!(&next(), built_in("basics/06").source());
    finish(&mut store(&home), &built_in("basics/06"), 3);
    assert_eq!(&next(), built_in("basics/12").source());
}

#[test]
fn a_level_that_is_listed_as_solved_stays_so_even_without_stars() {
    let (home, level) = (TempDir::new().unwrap(), built_in("cubes/09"));
    let edited = r#"{"version":2,"stars":{},"solved":["cubes/09"],"days":[]}"#;
    fs::write(home.path().join("progress.json"), edited).unwrap();
    store(&home).remember(&level);
    assert_eq!(store(&home).standings().of(&level), Standing::Solved);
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

#[test]
fn a_sync_tools_copies_are_not_read_and_the_player_hears_of_lost_progress_once() {
    let (home, level) = (TempDir::new().unwrap(), built_in("cubes/09"));
    store(&home).record(&level, &played(&level, "r1"), None);
    store(&home).remember(&level);
    let copy = |from: &str, to: &str| fs::copy(home.path().join(from), home.path().join(to));
    copy("games/cubes-09.json", "games/cubes-09 (conflicted copy).json").unwrap();
    assert_eq!(store(&home).unfinished().len(), 1);
    finish(&mut store(&home), &level, 3);
    assert_eq!(store(&home).unfinished().len(), 0);

    for name in ["progress 2.json", "progress.sync-conflict-1.json", "progress.json.conflict1"] {
        copy("progress.json", name).unwrap();
        assert!(matches!(&store(&home).take_notices()[..], [notice] if notice.ends_with(name)));
        assert!(store(&home).take_notices().is_empty());
    }
}

#[test]
fn slips_in_the_config_are_named_and_one_below_the_keys_spares_the_other_settings() {
    let home = TempDir::new().unwrap();
    let error = |text: &str| {
        fs::write(home.path().join("config.toml"), text).unwrap();
        Config::at(&home.path().join("config.toml")).load().unwrap_err()
    };
    assert!(
        error("mouse = true\ntheme = “mono”")
            .to_string()
            .contains("line 2: not valid TOML: “ is a curly")
    );
    assert!(error("reduced_motion = true\n[keys]\ntheme = 'mono'").rest.unwrap().reduced_motion);
}

#[test]
fn continue_goes_on_in_the_last_levels_list_and_comes_round_before_it_leaves_the_list() {
    let home = TempDir::new().unwrap();
    let after_winning = |id: &str, list: ListName| {
        let level = built_in(id).within(Some(list));
        store(&home).remember(&level);
        finish(&mut store(&home), &level, 3);
        let next = store(&home).level_to_continue().unwrap();
        assert_eq!(next.list.as_ref(), level.list());
        next.title
    };
    assert_eq!(after_winning("logic/12", ListName::Chapter), "Long gallery");
    assert_eq!(after_winning("cubes/17", ListName::Chapter), "Long gallery");
    assert_eq!(after_winning("cubes/17", ListName::Pack), "Wallflowers");
    assert_eq!(after_winning("paper/12", ListName::Chapter), "First light");
    assert_eq!(after_winning("rooms/02", ListName::Chapter), "The see-saw");
}

#[test]
fn continue_goes_on_in_a_folder_past_solved_and_bad_files() {
    let (home, folder) = (TempDir::new().unwrap(), TempDir::new().unwrap());
    for (file, text) in [("1", "board = '####'"), ("2", "board ="), ("3", "board = '##'")] {
        fs::write(folder.path().join(format!("{file}.toml")), text).unwrap();
    }
    let list = LevelList::folder(folder.path()).unwrap();
    let after_winning = |index: usize| {
        let level = list.sources()[index].open().unwrap().within(list.name().cloned());
        store(&home).remember(&level);
        finish(&mut store(&home), &level, 3);
        store(&home).level_to_continue().unwrap().title
    };
    assert_eq!(after_winning(0), "3");
    assert_eq!(after_winning(2), "First light");
}

#[test]
fn a_level_of_the_old_path_goes_on_in_its_chapter_or_else_in_its_pack() {
    for (id, title) in [("rooms/13", "Rooms"), ("logic/05", "Balance"), ("logic/19", "Logic")] {
        let (home, level) = (TempDir::new().unwrap(), serde_json::json!({"built-in": id}));
        let old = serde_json::json!({
            "version": 4, "stars": {}, "days": [], "on_path": level, "last": level,
            "about_last": {"title": "Old", "key": id, "list": "path"},
        });
        fs::write(home.path().join("progress.json"), old.to_string()).unwrap();
        let next = store(&home).level_to_continue().unwrap();
        let place = Place::of(&next.source, &next.list.unwrap()).unwrap();
        assert_eq!((&next.source, place.list.title()), (built_in(id).source(), title));
    }
}

#[test]
fn every_format_keeps_each_star_and_game_once_it_is_written_again() {
    let json = |path: &Path| -> serde_json::Value {
        serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
    };
    for format in 1..=5 {
        let fixtures = format!("{}/tests/fixtures/format-{format}", env!("CARGO_MANIFEST_DIR"));
        let (old, home) = (Path::new(&fixtures), TempDir::new().unwrap());
        let games: Vec<PathBuf> = (old.join("games").read_dir().unwrap())
            .map(|file| Path::new("games").join(file.unwrap().file_name()))
            .collect();
        fs::create_dir(home.path().join("games")).unwrap();
        for file in games.iter().map(PathBuf::as_path).chain([Path::new("progress.json")]) {
            fs::copy(old.join(file), home.path().join(file)).unwrap();
        }

        let mut store = store(&home);
        store.remember(&built_in("logic/01"));
        assert_eq!(store.unfinished().len(), games.len(), "format {format}");
        for game in store.unfinished() {
            let level = game.level.source.open().unwrap();
            let game = store.resume(&level);
            store.record(&level, &game, None);
        }
        assert_eq!(store.take_notices(), [""; 0]);
        let [before, after] = [old, home.path()].map(|it| json(&it.join("progress.json")));
        assert_eq!((&after["stars"], &after["days"]), (&before["stars"], &before["days"]));
        assert!(after["version"] == 5 && !after.to_string().contains("path"), "{after}");
        for file in &games {
            let [before, after] = [old, home.path()].map(|it| json(&it.join(file)));
            assert_eq!(after["version"], 5);
            for turns in ["/history/done", "/history/undone", "/history/help"] {
                assert_eq!(after.pointer(turns).unwrap(), before.pointer(turns).unwrap());
            }
        }
    }
}

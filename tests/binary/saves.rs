use std::path::Path;

use rustix::process::Signal;

use crate::home::Home;

#[test]
fn sigkill_loses_at_most_the_last_move() {
    let home = Home::new();
    home.play("play jammed/12")
        .sees("Par 6")
        .send("rjrjrjjrc")
        .sees("Moves 5")
        .signal(Signal::KILL)
        .exit();
    let text = home.play("play jammed/12").sees("Resumed").text();
    assert!(text.contains("Moves 5") || text.contains("Moves 4"), "{text}");
}

#[test]
fn a_killed_editor_leaves_a_copy_and_one_that_was_answered_does_not() {
    let home = Home::new();
    let copies = || -> Vec<_> {
        home.path("levels/Unsaved").read_dir().unwrap().map(|file| file.unwrap().path()).collect()
    };
    home.play("edit a.toml").sees("Editor").send(" q").sees("Discard").send("y").exit();
    home.play("edit a.toml").sees("Editor").send(" sq").exit();
    assert!(copies().is_empty());

    let saved = home.read("a.toml");
    home.play("edit a.toml").sees("Editor").send("Jq").sees("Discard").signal(Signal::KILL).exit();
    let [copy] = &copies()[..] else { panic!("there should be one copy") };
    let text = std::fs::read_to_string(copy).unwrap();
    assert!(home.pipe(&text, "solve -").out.contains("5x6"));
    assert_eq!(home.read("a.toml"), saved);
    home.play("edit").sees("Unsaved work");
}

#[test]
fn a_disk_that_takes_no_more_leaves_the_old_save_whole() {
    let home = Home::new();
    home.play("play cubes/09").sees("Par 2").send("rq").exit();
    let saved = home.read("games/cubes-09.json");
    let mut game = home.shell("trap '' XFSZ; ulimit -f 0; exec \"$0\" play cubes/09");
    game.sees("Moves 1")
        .send("jr")
        .sees("cannot be saved")
        .send("jr")
        .sees("Moves 3")
        .send("q")
        .sees("could not be saved")
        .exit();
    assert!(!game.screen().alternate_screen(), "the report outlasts the game");
    assert_eq!(home.read("games/cubes-09.json"), saved);
    assert_eq!(home.path("games").read_dir().unwrap().count(), 1);
}

#[test]
fn a_win_that_could_not_be_saved_is_saved_at_the_next_key_or_at_exit_or_else_reported() {
    // A folder in the lock's place keeps the progress from being written until it is removed.
    let win_unsaved = |home: &Home| {
        std::fs::create_dir(home.path(".lock")).unwrap();
        let mut game = home.shell("\"$0\" play basics/01 2> errors");
        game.sees("cannot be saved").send("r").sees("Solved");
        game
    };
    let has_stars = |home: &Home| home.read("progress.json").contains(r#""basics/01":3"#);

    let home = Home::new();
    let mut game = win_unsaved(&home);
    std::fs::remove_dir(home.path(".lock")).unwrap();
    game.send("j").sees("Nothing is waiting to be saved");
    assert!(has_stars(&home));
    game.send("q").exit();
    assert_eq!(home.read("errors"), "");

    let home = Home::new();
    win_unsaved(&home).send("q").exit();
    assert!(home.read("errors").contains("Progress could not be saved") && !has_stars(&home));

    let home = Home::new();
    std::fs::create_dir(home.path(".lock")).unwrap();
    let mut game = home.play("play basics/01");
    game.sees("cannot be saved").send("r").sees("Solved");
    std::fs::remove_dir(home.path(".lock")).unwrap();
    game.signal(Signal::TERM).exit();
    assert!(has_stars(&home));
}

#[test]
fn a_clue_in_a_second_window_leaves_the_first_ones_game() {
    let home = Home::new();
    let [mut first, mut second] = [(); 2].map(|()| home.play("play logic/12"));
    second.sees("Par 3");
    first.sees("Par 3").send("rc").sees("Moves 2").send("q").exit();
    second.send("t").sees("Clue").send("q").exit();
    home.play("play logic/12").sees("Moves 2");
}

#[test]
fn two_games_at_once_keep_each_others_stars() {
    let home = Home::new();
    let [mut first, mut second] = ["play basics/01", "play basics/02"].map(|args| home.play(args));
    first.sees("Imbalance 8");
    second.sees("Imbalance 8").send("lc").sees("Solved");
    first.send("r").sees("Solved").send("q").exit();
    second.send("q").exit();
    home.play("").sees("★ 6 of");
}

#[test]
fn the_player_is_told_where_a_damaged_save_went() {
    let home = Home::new();
    home.write("progress.json", "\0\0garbage");
    home.play("").sees("set aside").send("r").sees("Solved").send("q").exit();
    assert_eq!(home.read("progress.damaged-1"), "\0\0garbage");
}

/// These files were written by the first format. They must open in every later version, unedited.
#[test]
fn the_first_format_opens_whole() {
    let home = Home::new();
    home.write("progress.json", include_str!("../fixtures/format-1/progress.json"));
    home.write("games/cubes-09.json", include_str!("../fixtures/format-1/games/cubes-09.json"));
    home.write("config.toml", include_str!("../fixtures/format-1/config.toml"));
    let mut game = home.play("");
    game.sees("* 4 of").send("\r").sees("Safe").sees("Moves 2").sees("i clue");
    game.send("U").sees("Moves 3").send("uuuuu").sees("Moves 1").send("q").exit();
    assert!(home.read("games/cubes-09.json").contains("\"help\":\"auto-solve\""));
    assert!(!home.path("progress.damaged-1").exists());

    for line in include_str!("../fixtures/format-1/share-codes.txt").lines() {
        let (code, report) = line.split_once(' ').unwrap();
        assert!(home.out(&format!("solve {code} --json")).contains(report), "{code}");
    }
}

/// The same holds for the second format, which changed only the saves.
#[test]
fn the_second_format_opens_whole() {
    let home = Home::new();
    let fixtures = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/format-2");
    for file in [
        "progress.json",
        "games/basics-01.json",
        "games/rectangles-09.json",
        "games/puzzle-6e003a51db5dd.json",
    ] {
        home.write(file, &std::fs::read_to_string(fixtures.join(file)).unwrap());
    }
    let mut game = home.play("");
    game.sees("★ 5 of").sees("Kite").send("\r").sees("ø").sees("Moves 1");
    game.send("uu").sees("After a hint").send("q").exit();
    home.play("play basics/01").sees("Balanced  ★★☆");
    home.play("play el1-6x7-0b7kvmnnos0goo1o").sees("2 ø").sees("Moves 1");
    assert!(home.read("progress.json").contains(r#""day_stars":{"2026-12-21":1}"#));
}

fn copy_fixtures(folder: &str, home: &Home) {
    let fixtures = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures").join(folder);
    let files = [fixtures.join("games"), fixtures.clone()].map(|it| it.read_dir().unwrap());
    for file in files.into_iter().flatten().map(|it| it.unwrap().path()).filter(|it| it.is_file()) {
        let name = file.strip_prefix(&fixtures).unwrap().to_str().unwrap();
        home.write(name, &std::fs::read_to_string(&file).unwrap());
    }
}

/// The third format brought Rooms, marks as turns, the count of clues and the second daily series.
#[test]
fn the_third_format_opens_whole() {
    let home = Home::new();
    copy_fixtures("format-3", &home);
    let progress =
        || serde_json::from_str::<serde_json::Value>(&home.read("progress.json")).unwrap();
    let before = progress();
    let mut game = home.play("");
    game.sees("Daily 2027-01-05").send("\r").sees("walled room").sees("ø");
    game.send("=j=").sees("tied already").send("k");
    assert_eq!(game.screen().mouse_protocol_mode(), vt100::MouseProtocolMode::None);
    game.send("u").until(|it| !it.text().contains('ø'));
    game.send("uu=j").sees("tie rows 1 and 2");
    game.send("krjrjjrjrcllclc").sees("Solved").send("q").exit();
    home.play("").sees("Continue").send("jjjjj\r").sees("[rooms]").send("q").exit();

    let after = progress();
    assert_eq!(after["day_records"]["2027-01-05"]["result"]["clues"], 2);
    for field in ["/day_records/2027-01-04", "/day_records/2027-01-06", "/inherited", "/new_puzzle"]
    {
        assert_eq!(after.pointer(field), Some(before.pointer(field).unwrap()), "{field}");
    }
    for line in include_str!("../fixtures/format-3/share-codes.txt").lines() {
        let (code, answer) = line.split_once(' ').unwrap();
        assert!(home.out(&format!("solve {code} --json")).contains(answer), "{code}");
    }
}

/// The fourth format brought ties between lines that lie apart, the freeing of a line, the list that a
/// game was left in, and the days that were begun on their date.
#[test]
fn the_fourth_format_opens_whole() {
    let home = Home::new();
    copy_fixtures("format-4", &home);
    let mut game = home.play("");
    game.sees("Pantry").send("\r").sees("rooms/31");
    game.send("=jjj=").sees("tied already").send("kk").sees("tie rows 1 and 2");
    game.send("kll=").sees("tied already").send("h").sees("tie columns 1 and 2");
    game.send("uuuh=l=").sees("tied already").send("q").exit();
    let progress = home.read("progress.json");
    assert!(progress.contains(r#""days_begun":["2026-12-24"]"#), "{progress}");
}

/// The fifth format brought the chapters, and whether the player has heard of the second.
#[test]
fn the_fifth_format_opens_whole() {
    let home = Home::new();
    copy_fixtures("format-5", &home);
    let mut game = home.play("");
    game.sees("★ 9 of").send("\r").sees("Balance 4/").sees("Imbalance 5");
    assert!(!game.text().contains("Rooms"));
}

#[test]
fn a_day_is_a_level_and_one_that_the_saves_hold_keeps_its_board() {
    let home = Home::new();
    assert!(home.out("check daily/2027-01-05").contains("rooms"));
    for (day, cause) in [("2027-02-29", "no such date"), ("20270105", "daily/YYYY-MM-DD")] {
        let refused = home.run(&format!("solve daily/{day}"));
        assert!(refused.status == Some(1) && refused.err.contains(cause), "{}", refused.err);
    }
    copy_fixtures("first-series-days", &home);
    let held = home.run("solve daily/2026-12-29");
    assert!(held.out.contains("blackout") && held.err.contains("first series"), "{}", held.err);
    home.play("play daily/2027-01-05").sees("Blackout");
    home.play("").sees("Daily 2027-01-01").send("\r").sees("Blackout").sees("Resumed");
}

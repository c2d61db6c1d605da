use std::fs;

use evenlight::level::Pack;

use super::*;
use crate::catalogue::LevelList;

fn at_menu() -> Player {
    let mut player = Player::new(Start::Home);
    player.sees("First light").press("esc");
    player
}

#[test]
fn next_runs_through_a_pack_and_into_the_following_one() {
    let pack = |pack: &Pack| Player::new(Start::List(LevelList::pack(*pack)));
    let mut player = pack(&Pack::ALL[0]);
    player.press(&["n"; 14].join(" ")).sees("basics/11").press("n").sees("The end of Basics");
    player.press("enter").sees("logic/01").press("esc").sees("▸logic/01 Odd company");
    pack(Pack::ALL.last().unwrap()).press("esc end enter n").sees("The end of the campaign");
}

#[test]
fn every_screen_is_reached_and_left_by_mouse() {
    let mut player = at_menu();
    player
        .click("Levels")
        .click("Cubes")
        .click("Safe")
        .click("Safe")
        .sees("cubes/09")
        .click("help");
    player.click("shortest route").sees("Auto-solved").click("share").click("el1-");
    assert!(matches!(&player.request, Some(Request::Copy(code)) if code.starts_with("el1-4x4x4-")));
    player.press("esc").click("back").click("back").click("back");
    player
        .click("Watch the proof")
        .click("next step")
        .sees("Step 2 ")
        .click("Finish")
        .sees("by stage")
        .click("back");
    player
        .click("New puzzle")
        .click("blackout")
        .click("medium")
        .click("Play")
        .sees("Medium 6x6")
        .sees("Lit ");
    player.click("back").click("back").click("Settings").click("mono").sees("[mono]").click("back");
    player.click("Editor").click("▸").sees("1[×]").click("back").click("discard").click("Quit");
    assert_eq!(player.request, Some(Request::Quit));
}

#[test]
fn a_custom_size_is_checked_and_next_gives_another_of_its_kind() {
    let mut player = at_menu();
    player
        .click("New puzzle")
        .click("easy")
        .misses("Size")
        .click("custom")
        .click("6x7")
        .press("ctrl-u")
        .paste("2000x2")
        .press("enter")
        .sees("1024");
    player
        .press("ctrl-u")
        .paste("2x3x5")
        .press("enter enter")
        .sees("Easy 2x3x5")
        .sees("Even out the lights");
    player.press("n").sees("Easy 2x3x5");
}

#[test]
fn a_share_code_opens_from_the_menu() {
    let code = Level::parse("###\n##.", "x").unwrap().share_code();
    let mut player = at_menu();
    player.click("share code").paste(&code[..10]).press("enter").sees("damaged");
    player.paste(&code[10..]).press("enter").sees("Imbalance 4").sees("Even out").press("esc");
    player.paste("hello").sees("does not open: it must begin with");
}

#[test]
fn a_seeded_code_is_generated_in_the_background() {
    let recipe = Recipe::new("16x16x16".parse().unwrap(), Goal::Blackout, Difficulty::Easy, 1);
    let level = recipe.generate().level;
    let mut player = at_menu();
    player.click("share code").paste(&level.share_code());
    // With no tick after it, the key's own handling must not have opened the puzzle.
    player.app.handle(&key_event("enter"), player.now);
    assert_eq!(player.app.pace(), Pace::Waiting);
    assert!(player.game().is_none());
    player.settle();
    assert_eq!(player.game().unwrap().position(), level.puzzle());
}

#[test]
fn the_daily_puzzle_keeps_a_streak() {
    let mut player = at_menu();
    player.sees("streak 0").click("Daily").sees("Daily 2027-01-05");
    player.make_par().sees("Streak: 1").press("esc").sees("done, streak 1");
}

#[test]
fn settings_take_effect_and_last() {
    let mut player = at_menu();
    player.click("Settings").press("down enter down enter down enter");
    let mut player = player.reopen(level("basics/07"));
    assert!(player.screen().is_ascii());
    player.sees("row 1:").send(&key_event("s")).sees("Auto-solved");
    assert_eq!(player.app.pace(), Pace::Resting);
}

#[test]
fn the_settings_screen_keeps_an_edit_made_by_hand_while_it_is_open() {
    let mut player = at_menu();
    let path = player.click("Settings").home.path().join("config.toml");
    std::fs::write(&path, "theme = 'mono'\r\n").unwrap();
    player.press("down down enter");
    let saved = std::fs::read_to_string(path).unwrap();
    assert_eq!(saved, "theme = 'mono'\r\nreduced_motion = true\r\n");
}

#[test]
fn the_key_bar_and_help_follow_remapped_keys() {
    let mut player = Player::at_home(
        level("basics/01"),
        home_with_config("[keys]\nhint = 'i'\nrow = ['z']"),
        FULL,
    );
    player
        .sees("i clue")
        .sees("z row")
        .sees("Press z")
        .press("t r")
        .misses("Clue:")
        .press("i")
        .sees("Clue:");
    player.press("?").sees("z  throw the row").press("esc z").sees("Solved");
}

#[test]
fn a_broken_config_is_mentioned_once_and_the_game_runs() {
    for config in ["theme = ", "theme = 'neon'", "[keys]\nhnit = 'i'"] {
        let mut player = Player::at_home(level("basics/01"), home_with_config(config), FULL);
        player
            .sees("Using the default")
            .press("r")
            .sees("Solved")
            .press("n")
            .misses("Using the default");
    }
}

#[test]
fn one_bad_level_does_not_stop_its_pack() {
    let home = TempDir::new().unwrap();
    let folder = home.path().join("levels");
    fs::create_dir(&folder).unwrap();
    for (file, text) in [
        ("1.toml", "board = ['##', '#']"),
        ("2.toml", "name = 'Two'\nboard = '##'"),
        ("10.csv", "1,1\n1,1"),
    ] {
        fs::write(folder.join(file), text).unwrap();
    }
    let mut player = Player::at_home(Start::List(LevelList::folder(&folder).unwrap()), home, FULL);
    player.sees("Two").sees("Skipped").press("c").sees("Solved").press("n").sees("levels 3/3");
    player.press("esc").sees("Your levels").sees("★★★").press("home").sees("does not open");
}

#[test]
fn a_large_seed_in_the_levels_folder_holds_nothing_up() {
    let home = TempDir::new().unwrap();
    fs::create_dir(home.path().join("levels")).unwrap();
    fs::write(home.path().join("levels/1.toml"), "el1-1024x1024-0g0g2000000000007bkg").unwrap();
    fs::write(home.path().join("levels/2.toml"), "name = 'Quick'\nboard = '##'").unwrap();
    let mut player = Player::at_home(Start::Home, home, FULL);
    player.press("esc").click("Levels");
    player.app.handle(&key_event("left"), player.now);
    while !player.glance().shows("Quick") {
        player.wakes.recv().unwrap();
    }
    player.sees("1.toml");
    assert_eq!(player.app.pace(), Pace::Waiting);
}

#[test]
fn a_dialog_dims_the_page_and_edits_as_a_shell_does() {
    let mut player = at_menu();
    player.click("share code").paste("one two three").press("ctrl-w ctrl-a 0 ctrl-e 4");
    player.sees("› 0one two 4");
    assert!(player.frame[(1, 0)].modifier.contains(ratatui::style::Modifier::DIM));
}

#[test]
fn an_action_that_lost_its_key_is_reported_once_and_left_off_the_screen() {
    let wasd = "[keys]\nup = 'w'\nleft = 'a'\ndown = 's'\nright = 'd'";
    let mut player = Player::at_home(level("paper/01"), home_with_config(wasd), FULL);
    player.sees("no key for solve, walkthrough").pass(Duration::from_secs(20));
    player.press("d").misses("no key").misses(" solve").misses("watch the proof");
    player.press("?").misses("auto-solve");
}

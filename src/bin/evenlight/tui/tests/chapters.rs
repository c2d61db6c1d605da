//! The two chapters: how a player finds them, goes through them and comes back to them.

use super::*;
use crate::catalogue::{Chapter, LevelList};

fn heading(chapter: Chapter, number: usize) -> String {
    format!("{} {number}/{}", chapter.title(), LevelList::of_chapter(chapter).sources().len())
}

/// A player at the menu, whose save of the first format has these levels solved.
fn having_solved(levels: &[Source]) -> Player {
    let star = |level: &Source| match level {
        Source::BuiltIn(id) => (id.clone(), 3.into()),
        _ => unreachable!("chapters hold built-in levels"),
    };
    let stars: serde_json::Map<_, _> = levels.iter().map(star).collect();
    let save = serde_json::json!({"version": 1, "stars": stars, "days": [], "last": levels.last()});
    let home = TempDir::new().unwrap();
    std::fs::write(home.path().join("progress.json"), save.to_string()).unwrap();
    Player::at_home(Start::Home, home, FULL)
}

#[test]
fn the_menu_fits_a_small_window_and_leads_to_each_chapters_next_unsolved_level() {
    let mut player = Player::new(Start::Home);
    player.sees(&heading(Chapter::Balance, 1)).make_par().press("esc");
    player.resize(44, 16).sees("Continue").sees("Quit");
    player.resize(62, 20).sees("Continue").sees("Quit").sees("the paper's game, 1 of");
    player.click("Rooms").sees(&heading(Chapter::Rooms, 1)).make_par().press("esc");
    player.click("Balance").sees(&heading(Chapter::Balance, 2)).press("esc");
    player.click("Rooms").sees(&heading(Chapter::Rooms, 2)).press("esc");
    player.reopen(Start::Home).press("enter").sees(&heading(Chapter::Rooms, 2));
}

#[test]
fn rooms_is_mentioned_once_after_the_third_lesson_and_not_to_a_player_who_has_found_it() {
    let mut player = Player::new(Start::Home);
    for _ in 0..3 {
        player.misses("Rooms").make_par().press("enter");
    }
    player.sees("Rooms is on the menu").misses("!").press("n").misses("Rooms");
    player.reopen(Start::Home).click("Balance").sees(&heading(Chapter::Balance, 4)).misses("Rooms");

    let mut player = Player::new(Start::Home);
    player.press("esc").click("Rooms").misses("on the menu").press("esc");
    player.click("Balance").press("n n n").sees(&heading(Chapter::Balance, 4)).misses("Rooms");
}

#[test]
fn balance_ends_by_offering_the_proof_and_leads_on_to_rooms() {
    let balance = LevelList::of_chapter(Chapter::Balance);
    let mut player = having_solved(balance.sources().split_last().unwrap().1);
    player.press("enter").sees("The whole proof").make_par().press("enter");
    player.sees("You have finished Balance").press("enter").sees("Step 1 ").press("esc");
    player.resize(62, 20).sees("Lattice").sees("[Level list]").click("Next: Rooms");
    player.sees(&heading(Chapter::Rooms, 1)).press("esc");
    player.click("Balance").sees("You have finished Balance");
}

#[test]
fn rooms_ends_on_its_own_summary_which_leads_back_to_what_was_skipped() {
    let mut player = Player::new(Start::Home);
    player.press("esc").click("Levels").click("Rooms").press("end enter n");
    player
        .misses(" more")
        .resize(62, 20)
        .sees("and 6 more")
        .resize(80, 24)
        .sees("The end of Rooms")
        .misses("Next:")
        .press("enter")
        .sees(&heading(Chapter::Rooms, 1));
}

#[test]
fn going_on_passes_over_levels_that_an_old_save_has_solved() {
    let solved = ["basics/03", "basics/01"].map(|id| Source::BuiltIn(id.to_owned()));
    let mut player = having_solved(&solved);
    player.press("enter").sees(&heading(Chapter::Balance, 2));
    player.press("n").sees(&heading(Chapter::Balance, 4));
}

#[test]
fn continue_returns_to_the_game_and_the_list_that_were_left() {
    let mut player = Player::new(Start::Home);
    player.press("n n").sees(&heading(Chapter::Balance, 3));
    let mut player = player.reopen(Start::Home);
    player.press("enter").sees(&heading(Chapter::Balance, 3));
    let mut player = player.reopen(level("rooms/05"));
    player.press("c");
    let mut player = player.reopen(level("cubes/17")).reopen(Start::Home);
    player
        .press("enter")
        .sees("rooms/05")
        .press("u")
        .make_par()
        .press("esc enter")
        .sees("rooms/13");
}

#[test]
fn the_chapters_are_the_first_tabs_and_no_two_tabs_share_a_name() {
    let home = TempDir::new().unwrap();
    for folder in ["rooms", "A name that is very long 1", "A name that is very long 2"] {
        let folder = home.path().join("levels").join(folder);
        std::fs::create_dir_all(&folder).unwrap();
        std::fs::write(folder.join("a.toml"), "board = '##'").unwrap();
    }
    let mut player = Player::at_home(Start::Home, home, FULL);
    player.press("esc").click("Levels").sees("Balance  Rooms  Basics").press("left");
    player
        .resize(132, 24)
        .sees("All rooms")
        .sees("very")
        .sees("A name that is (2)")
        .sees("rooms (2)");
}

#[test]
fn the_help_opens_on_the_keys_and_rules_of_the_game_in_hand() {
    for (id, aim, first_key, later_key, rules) in [
        ("rooms/07", "half lit", "tie any two", "undo", "Every walled room"),
        ("basics/04", "Even out", "the paper's hint", "undo", "nearly equal"),
        ("blackout/01", "as few lights", "throw the plane", "undo", "Some may have to stay"),
    ] {
        let mut player = Player::new(level(id));
        player.press("?").sees(aim).resize(62, 60);
        assert!(player.find(first_key).y < player.find(later_key).y, "{}", player.screen());
        player.resize(80, 24).press("right");
        assert_eq!(player.find(rules).y, player.find("Rules").y + 3, "{}", player.screen());
    }
}

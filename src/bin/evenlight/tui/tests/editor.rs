use std::fs;
use std::path::PathBuf;

use evenlight::level::BuiltIn;

use super::*;
use crate::tui::Draft;

const FILE: &str = "# Keep me.\nname = \"Mine\" # and me\nboard = ['####', '####']\n";

fn editing(name: &str, text: &str) -> (Player, PathBuf) {
    let home = TempDir::new().unwrap();
    let path = home.path().join(name);
    fs::write(&path, text).unwrap();
    (Player::at_home(Start::Edit(Box::new(Draft::open(&path).unwrap())), home, FULL), path)
}

#[test]
fn every_kind_of_edit_is_saved_and_comments_are_kept() {
    let (mut player, path) = editing("mine.toml", FILE);
    player.sees("Optimum 0").sees("Par 1").press("space").sees("Optimum 2");
    player
        .press("left enter g H J + n")
        .paste("New name")
        .press("enter ctrl-s")
        .sees("Saved")
        .misses("unsaved");
    let saved = fs::read_to_string(&path).unwrap();
    let expected = "name = 'New name'\ngoal = 'blackout'\njammed = ['r1']\nlayers = [['.##', '###', '###'], ['###', '###', '###']]";
    assert_eq!(Level::parse(&saved, ""), Level::parse(expected, ""));
    assert!(saved.contains("# Keep me.") && saved.contains("# and me"), "{saved}");
}

#[test]
fn each_flaw_comes_with_a_way_to_mend_it_even_in_the_smallest_window() {
    for (id, advice) in [
        ("logic/12", "It is fair, and rated medium."),
        ("jammed/06", "Add or unjam lines, or flip lights to raise par."),
        ("rectangles/09", "several routes make par. Jam a switch that only one uses."),
        ("rectangles/07", "trial and error. Jam a few lines, or vary the sums."),
    ] {
        let draft = Draft::copy_of(BuiltIn::find(id).unwrap().load().unwrap());
        let mut player = Player::new(Start::Edit(Box::new(draft)));
        assert!(player.resize(62, 20).prose(29).contains(advice), "{}", player.screen());
    }
    let (mut player, _) = editing("mine.toml", FILE);
    player.press("b b").sees("Half lit 0 of 1").sees("An odd number of lights");
}

#[test]
fn undo_brings_back_what_a_resize_cut_off() {
    let (mut player, _) = editing("mine.toml", "board = ['###.', '###.']");
    player
        .press("H")
        .sees("Imbalance 6")
        .sees("unsaved")
        .press("u")
        .sees("Imbalance 4")
        .misses("unsaved")
        .press("U")
        .sees("Imbalance 6");
}

#[test]
fn changes_are_never_dropped_without_asking() {
    for leave in ["q", "ctrl-c", "esc", "t q"] {
        let (mut player, path) = editing("mine.toml", FILE);
        player.press("space").press(leave).sees("Discard them?").press("enter").sees("(unsaved)");
        assert_eq!(player.request, None);
        assert_eq!(player.press("q s").request, Some(Request::Quit));
        assert_eq!(Level::load(&path).unwrap().puzzle().score(), 6);
    }
}

#[test]
fn another_file_or_a_changed_one_is_only_overwritten_on_a_yes() {
    let (mut player, path) = editing("mine.toml", FILE);
    let other = path.with_file_name("other.toml");
    fs::write(&other, "precious").unwrap();
    player.press("S").paste(other.to_str().unwrap()).press("enter").sees("Overwrite").press("n");
    assert_eq!(fs::read_to_string(&other).unwrap(), "precious");

    fs::write(&path, "edited elsewhere").unwrap();
    player.press("s").sees("Overwrite").press("y");
    assert_eq!(fs::read_to_string(&path).unwrap(), FILE);
}

#[test]
fn a_bare_grid_is_saved_as_a_new_level_in_the_levels_folder() {
    let (mut player, path) = editing("grid.csv", "1,1\n1,0\n");
    player
        .press("space s enter esc")
        .click("Levels")
        .press("left")
        .sees("Your levels")
        .sees("grid");
    assert_eq!(fs::read_to_string(path).unwrap(), "1,1\n1,0\n");
}

#[test]
fn a_failed_save_says_why_and_keeps_the_work() {
    let (mut player, path) = editing("mine.toml", FILE);
    player.press("space S").paste(path.join("below.toml").to_str().unwrap()).press("enter");
    player.sees("Not saved").sees("(unsaved)");
}

#[test]
fn test_play_leaves_no_trace() {
    let (mut player, _) = editing("mine.toml", FILE);
    player.press("t").sees("Test play").press("r").sees("Solved").press("esc").sees("Imbalance 8");
    assert!(!player.home.path().join("progress.json").exists());
}

#[test]
fn a_plan_of_one_room_does_not_outlive_its_size_or_its_goal() {
    for (keys, expected) in [("J s", "goal = 'rooms'\nboard = ['#.', '##']"), ("g s", "#.")] {
        let (mut player, path) = editing("mine.toml", "goal = 'rooms'\nboard = '#.'\nrooms = 'ZZ'");
        player.press(keys).sees("Saved");
        assert_eq!(Level::load(&path), Level::parse(expected, "mine"));
    }
}

#[test]
fn text_that_would_not_load_replaces_no_file_and_the_work_can_go_to_another() {
    let full = format!("{FILE}#{}", "-".repeat((8 << 20) - FILE.len() - 1));
    let (mut player, path) = editing("mine.toml", &full);
    player.press("J s").sees("Not saved").sees("(unsaved)");
    assert!(player.prose(0).contains("would not load (too large"), "{}", player.screen());
    assert!(fs::read_to_string(&path).unwrap() == full);

    let other = path.with_file_name("other.toml");
    player
        .press("S")
        .paste(other.to_str().unwrap())
        .press("enter")
        .sees("Saved")
        .misses("Not saved");
    assert_eq!(Level::load(&other).unwrap().puzzle().shape().rows(), 3);
}

#[test]
fn a_generated_level_is_unchanged_again_after_undo() {
    let recipe = Recipe::new("4x4".parse().unwrap(), Goal::Balance, Difficulty::Random, 1);
    let mut player = Player::new(Start::Edit(Box::new(Draft::copy_of(recipe.generate().level))));
    player.press("space").sees("(unsaved)").press("u").misses("(unsaved)");
}

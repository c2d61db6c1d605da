//! Rooms: the walls, ties, clues and the editor's brush.

use super::*;
use crate::tui::Draft;

/// Four pairs, whose answer is r3 c2 c3.
const PAIRS: &str = "goal = 'rooms'\njammed = ['r1', 'c1']
board = ['###', '#..', '#.#']\nrooms = ['AAD', 'B.D', 'BCC']";
const PANEL: usize = 46;

fn ties(player: &Player) -> Vec<String> {
    player.game().unwrap().ties().iter().map(|seam| seam.to_string()).collect()
}

#[test]
fn the_screen_has_walls_and_no_figure_that_gives_the_answer_away() {
    let mut player = Player::new(typed_level(PAIRS));
    player.sees("Half lit 2 of 4").misses("Need").misses("Par").misses(" → ").misses("+");
    insta::assert_snapshot!("rooms", player.press("l l = t t").screen());
    player.press("w").sees("paper's game").press("T").sees("paper's game");
}

#[test]
fn the_key_ties_the_seam_that_it_names_and_a_click_does_too() {
    let mut player = Player::new(typed_level(PAIRS));
    player
        .press("l")
        .sees("= tie columns 1 and 2")
        .press("l")
        .sees("= tie columns 2 and 3")
        .press("=")
        .sees("▾━━━━━━━▾");
    assert_eq!(player.sees("= untie").press("c").thrown(), "c2 c3");
    assert_eq!(player.press("u").thrown(), "");
    player
        .press("j k")
        .sees("= tie rows 1 and 2")
        .press("= j")
        .sees("✓")
        .press("r")
        .sees("Settled");
    assert_eq!(ties(&player), ["rows 1 and 2", "columns 2 and 3"]);
    assert_eq!(ties(player.click("━━━━▾")), ["rows 1 and 2"]);

    let mut player = player.reopen(typed_level(PAIRS));
    assert_eq!(ties(player.sees("Resumed")), ["rows 1 and 2"]);
    assert!(ties(player.press("R")).is_empty());
    assert_eq!(ties(player.press("u u")).len(), 2);
}

#[test]
fn clues_point_then_argue_and_the_hint_stays_while_it_is_followed() {
    let mut player = Player::new(typed_level(PAIRS));
    assert!(player.press("t").prose(PANEL).contains("Clue: Look at the room of 2 lights"));
    player.press("t").sees("Clue: A pair.").press("u").press("l h =").press("t");
    assert!(player.prose(PANEL).contains("The tie between columns 1 and 2 is wrong"));
    assert!(player.press("u t t t").prose(PANEL).contains("Hint: Tie columns 2 and 3 as they"));
    assert!(
        player.press("= t t t").prose(PANEL).contains("Hint: Throw row 3, and tie rows 2 and 3.")
    );
    player.press("enter").sees("Hint: Tie rows 2 and 3").press("=").misses("Hint");
    player.throw("c2").sees("Solved  ★☆☆");
}

#[test]
fn a_hint_marks_its_own_seam_from_either_side() {
    let level = "goal = 'rooms'\njammed = 'r1 c1'\nboard = ['#', '#', '#']
rooms = ['A', 'A', '.']";
    let mut player = Player::new(typed_level(level));
    player.sees("r row 1: jammed");
    assert!(player.press("t t t").prose(PANEL).contains("Throw row 2, and tie rows 1 and 2."));
    player
        .sees("r throw row 2")
        .sees("= tie rows 1 and 2")
        .press("l j k")
        .sees("= tie rows 2 and 3");
}

#[test]
fn auto_solve_goes_room_by_room_and_the_chain_can_be_replayed() {
    let mut player = Player::new(typed_level(PAIRS));
    player.send(&key_event("s")).sees("Solving: a pair").sees("┏").settle();
    player.sees("Auto-solved").sees("Half lit 4 of 4");
    player.press("e").sees("Step 1 of 5").sees("A pair.").press("end").sees("Every line is tied");
}

#[test]
fn a_board_too_large_for_the_window_scrolls_with_the_cursor() {
    let rows = |row: &str| format!("[{}]", format!("'{}',", row.repeat(20)).repeat(30));
    let level = format!("goal = 'rooms'\nboard = {}\nrooms = {}", rows("##"), rows("AB"));
    let mut player = Player::new(typed_level(&level));
    player.misses("30 ▸").press("pagedown pagedown pagedown end").sees("30 ▸").sees(" 40");
}

#[test]
fn the_editor_paints_rooms_and_shows_where_the_reasoning_stops() {
    let level = Level::parse("jammed = 'r1 c1'\nboard = ['###', '###']", "x").unwrap();
    let mut player = Player::new(Start::Edit(Box::new(Draft::copy_of(level))));
    player.sees("b paints a room");
    player.press("b j").sees("joins this room").press("b").sees("Not fair: unused line");
    player.press("l b l esc").sees("Half lit 0 of 2").sees("Not fair: several answers");
    player
        .sees("1   ?   2")
        .press("k h h b l b")
        .sees("Half lit 1 of 3")
        .press("j h x")
        .sees("0 of 2");
    player
        .press("k l l b j b")
        .sees("1 of 3")
        .press("g")
        .sees("Balance")
        .press("g g")
        .sees("1 of 3");
    player.press("+").sees("rooms are for rectangles");
    let fair = Draft::copy_of(Level::parse(PAIRS, "x").unwrap());
    Player::new(Start::Edit(Box::new(fair)))
        .sees("It is fair, and rated easy")
        .press("enter")
        .sees("of 4");
}

#[test]
fn every_level_of_the_pack_fits_with_its_clues_and_is_won_by_following_hints() {
    for number in crate::sweep::sample(1..=28) {
        let mut player = Player::new(level(&format!("rooms/{number:02}")));
        let rows = player.game().unwrap().start().shape().rows();
        assert!(
            player.screen().lines().any(|line| line.trim_start().starts_with(&format!("{rows} ")))
        );
        player.misses("finds a free switch");
        for _ in 0..40 {
            if player.shows("Solved") {
                break;
            }
            if !player.shows("Hint: ") {
                player.ask_for_a_hint();
            }
            player.press(if player.shows("Hint: Throw") { "enter" } else { "=" });
        }
        player.sees("Solved  ★☆☆").misses("┏");
    }
}

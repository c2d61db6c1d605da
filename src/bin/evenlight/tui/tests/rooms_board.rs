//! What the board of rooms draws: links, heavy tiles, walls and a win.

use super::*;

const PANEL: usize = 46;

/// The lesson once its pair is tied. One link is wrong and one is right, and rows 2 and 4 are spare.
fn two_links() -> Player {
    let mut player = Player::new(level("rooms/43"));
    player.press("c shift-right");
    player
}

/// How often a glyph is on the board or in its margins.
fn count(player: &Player, glyph: char) -> usize {
    let screen = player.screen();
    let rows = screen.lines().skip(3).take(20);
    rows.flat_map(|row| row.chars().take(PANEL)).filter(|&it| it == glyph).count()
}

#[test]
fn a_link_shows_whether_it_is_right_and_one_that_repeats_another_is_spent() {
    let mut player = two_links();
    let knots = |player: &Player| [count(player, '✓'), count(player, '✗')];
    assert_eq!(knots(&player), [1, 1]);
    assert_eq!(knots(player.press("j r")), [0, 2]);
    assert_eq!(knots(player.press("j r")), [2, 0]);
    assert_eq!(knots(player.press("a")), [0, 0]);
    assert_eq!(knots(player.press("a k = j j =")), [1, 0]);
    player.sees("A spent link");
}

#[test]
fn the_cursor_in_a_link_marks_its_four_groups_and_no_others() {
    let mut player = two_links();
    assert_eq!(['▸', '▾', '┄', '┊'].map(|it| count(&player, it)), [0; 4]);
    player.press("j").sees("A link:");
    for head in ["2▸", "3▸", "1▾", "2▾", "3▾"] {
        player.sees(head);
    }
    assert_eq!([count(&player, '▸'), count(&player, '▾')], [2, 3]);
    insta::assert_snapshot!("links", player.screen());
}

#[test]
fn tying_the_ends_of_a_link_says_what_a_link_is() {
    let panel = two_links().press("j l = j h =").prose(PANEL);
    assert!(panel.contains("this room is a link") && !panel.contains("differ in both"), "{panel}");
}

#[test]
fn a_link_clue_and_its_hint_single_out_both_rooms() {
    let mut player = two_links();
    assert!(player.press("t").prose(PANEL).contains("Compare the links in the rooms"));
    let thick_walls = count(&player, '┃');
    assert!(player.press("t").prose(PANEL).contains("Only the spares, rows 2 and 4,"));
    assert_eq!([count(&player, '('), count(&player, ')')], [4, 4]);
    assert!(player.press("t").prose(PANEL).contains("Throw row 4, and tie rows 2 and 4."));
    assert_eq!(count(&player, '┃'), thick_walls);
}

#[test]
fn a_heavy_tile_keeps_both_brackets_on_the_tightest_board() {
    let rows = |row: &str| format!("[{}]", format!("'{row}',").repeat(2));
    let (board, plan) = (rows("#.#.#.#.#."), rows("AABBCCDDEE"));
    let mut player =
        Player::new(typed_level(&format!("goal = 'rooms'\nboard = {board}\nrooms = {plan}")));
    player.press("shift-down k").sees("[+2]").press("l").sees("[-2]").press("= h").sees("[+2]«-2»");
}

#[test]
fn no_wall_ends_in_a_gap_while_a_room_is_singled_out() {
    let mut player = Player::new(level("rooms/42"));
    let screen = player.press("t").screen();
    for row in screen.lines() {
        let row: Vec<char> = row.chars().take(PANEL).collect();
        for pair in row.windows(2) {
            let reaches_right = "─━╭╰├┬┴┼┏┗┣┳┻╋".contains(pair[0]);
            let reaches_left = "─━╮╯┤┬┴┼┓┛┫┳┻╋".contains(pair[1]);
            assert_eq!(reaches_right, reaches_left, "{screen}");
        }
    }
}

#[test]
fn only_a_jam_is_crossed_and_a_win_is_calm() {
    let mut player = Player::new(level("rooms/02"));
    assert_eq!(count(player.press("shift-down"), '×'), 2);
    player.press("u shift-right").sees("░").press("s").sees("Auto-solved").misses("░");
    player.press("e end").sees("Every line is tied").misses("░");
}

#[test]
fn the_first_lesson_ticks_the_rooms_that_it_counts() {
    let mut player = Player::new(level("rooms/01"));
    assert_eq!(count(player.sees("Half lit 2 of 4"), '✓'), 2);
    assert_eq!(count(&Player::new(level("rooms/02")), '✓'), 0);
}

#[test]
fn the_lesson_speaks_of_another_link_only_when_one_matches() {
    for keys in ["l = l =", "l shift-right j = j j ="] {
        let unmatched = Player::new(level("rooms/43")).press(keys).prose(PANEL);
        assert!(unmatched.contains("A link:") && !unmatched.contains("other link"), "{unmatched}");
    }
    assert!(two_links().prose(PANEL).contains("the other link"));
}

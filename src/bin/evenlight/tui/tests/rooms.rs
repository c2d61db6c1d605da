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

/// Two rooms side by side, with no jams.
const HALLS: &str = "goal = 'rooms'\nboard = ['##.##.', '###...']\nrooms = ['AAAABB', 'AAAABB']";

/// The tiles on the board, in reading order.
fn tiles(player: &Player) -> String {
    let board: String = player.screen().lines().flat_map(|line| line.chars().take(PANEL)).collect();
    let parts = board.split(|c: char| !(c.is_ascii_digit() || "●○+-".contains(c)));
    parts.filter(|part| part.starts_with(['●', '○', '+', '-'])).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_screen_has_walls_and_no_figure_that_gives_the_answer_away() {
    let mut player = Player::new(typed_level(PAIRS));
    player.sees("Cleared 0 of 4").misses("Need").misses("Par").misses(" → ").misses("+");
    insta::assert_snapshot!("rooms", player.press("l shift-right t t").screen());
    player.press("w").sees("paper's game").press("T").sees("paper's game");
}

#[test]
fn tied_lights_merge_or_cancel_and_a_win_brings_them_all_back() {
    let mut player = Player::new(typed_level(HALLS));
    assert_eq!(tiles(player.press("shift-down")), "+2 +2 -2");
    assert_eq!(tiles(player.press("a")), "● ● ○ ● ● ○ ● ● ● ○ ○ ○");
    assert_eq!(tiles(player.press("a r")), "-2 -2 +2");
    let mut player = Player::new(typed_level(PAIRS));
    player.press("l shift-right").sees("Cleared 1 of 4").sees("░").throw("r3 c2");
    assert_eq!(tiles(player.sees("Cleared 4 of 4")).split(' ').count(), 8);
}

#[test]
fn a_red_room_says_why_and_a_tie_never_holds_up_a_key() {
    let mut player = Player::new(typed_level(PAIRS));
    player.send(&key_event("shift-right")).misses("║").send(&key_event("=")).sees("Esc cancel");
    player.pass(Duration::from_millis(249));
    assert_eq!(player.sees("║").app.pace(), Pace::Resting);
    assert!(player.prose(PANEL).contains("one tile outweighs the rest: 2 against 0"));
    let mut player = Player::new(typed_level(HALLS));
    assert!(player.prose(PANEL).contains("an odd gap, 1 too few lit"));
    player.press("o").sees("2 too many lit");
}

#[test]
fn a_red_room_blames_a_tie_only_where_every_room_can_be_half_lit() {
    Player::new(typed_level(PAIRS)).press("shift-right").sees("Lopsided").sees("A tie is wrong");
    Player::new(typed_level(HALLS)).press("shift-down").sees("║").misses("A tie is wrong");
}

#[test]
fn tiles_slide_together_and_then_a_cleared_room_flashes_unless_motion_is_reduced() {
    let tie = |home| {
        let mut player = Player::at_home(typed_level(PAIRS), home, FULL);
        player.press("l").send(&key_event("shift-right"));
        player
    };
    let mut player = tie(TempDir::new().unwrap());
    let before = player.misses("█").screen();
    player.pass(Duration::from_millis(50));
    assert_ne!(player.misses("█").misses("░").screen(), before);
    assert_eq!(tiles(&player).split(' ').count(), 8);
    player.pass(Duration::from_millis(130));
    assert_eq!(tiles(player.sees("█")).split(' ').count(), 6);
    player.settle();
    let at_rest = player.misses("█").sees("░").screen();
    let still = tie(home_with_config("reduced_motion = true"));
    assert_eq!((still.screen(), still.app.pace()), (at_rest, Pace::Resting));
}

#[test]
fn a_win_brings_the_lights_back_one_room_after_another() {
    let rooms =
        "goal = 'rooms'\nboard = ['#.', '#.', '#.', '##']\nrooms = ['AA', 'BB', 'C.', 'C.']";
    let mut player = Player::new(typed_level(rooms));
    player.press("shift-right j j h").send(&key_event("r"));
    let mut counts = Vec::new();
    for _ in 0..10 {
        counts.push(tiles(&player).split(' ').count());
        player.pass(Duration::from_millis(100));
    }
    counts.dedup();
    assert_eq!(counts, [4, 6]);
}

#[test]
fn dots_show_which_lights_the_cursors_tile_stands_for() {
    let mut player = Player::new(typed_level(HALLS));
    let dots = |player: &Player| player.screen().matches('•').count();
    assert_eq!(dots(&player), 0);
    assert_eq!(dots(player.press("shift-down")), 1);
    assert_eq!(dots(player.press("shift-right")), 3);
    assert_eq!(dots(player.press("l")), 2);
}

#[test]
fn shift_and_an_arrow_ties_to_the_next_group_and_undo_puts_the_cursor_back() {
    let mut player = Player::new(typed_level(HALLS));
    assert_eq!(player.press("shift-right h shift-right c").thrown(), "c1 c2 c3");
    player.press("u");
    assert_eq!(ties(player.press("shift-left")), ["columns 1 and 2", "columns 2 and 3"]);
    player.sees("There is no other column").press("u");
    assert_eq!(player.press("c").thrown(), "c1 c2");
    player.press("u shift-right h x").sees("Untied column 2");
    assert_eq!(ties(&player), ["columns 1 and 3"]);

    let mut player = player.reopen(typed_level(HALLS));
    assert_eq!(player.sees("Resumed").press("c").thrown(), "c1 c3");
    assert_eq!(Player::new(level("logic/01")).press("shift-down shift-right r").thrown(), "r2");
    let mut player = Player::new(typed_level(HALLS));
    assert!(ties(player.press("h shift-right").misses("There is no")).is_empty());
    Player::new(Start::Home).press("esc shift-down").sees("▸ Balance");
}

#[test]
fn the_tie_key_joins_lines_that_lie_apart_and_their_letter_lasts() {
    let mut player = Player::new(typed_level(HALLS));
    player.press("= l l l").sees("= tie columns 1 and 4").press("esc").sees("Cleared");
    player.press("= j l =").sees("Nothing tied: one tie");
    assert_eq!(ties(player.press("esc = h h =")), ["columns 3 and 5"]);
    let letter = player.find(" A ");
    player.press("home = end =").sees(" B ").press("h = home l =");
    assert_eq!(player.frame[(letter.x + 1, letter.y)].symbol(), "A");
    player.press("= l =").sees("tied already");
}

#[test]
fn a_drag_ties_and_throws_nothing_and_a_right_click_frees() {
    let mut player = Player::new(typed_level(HALLS));
    let [first, third, row] = [" 1     2", " 3     4", " 2 ┃"].map(|it| player.find(it));
    assert_eq!(player.drag(first, third).drag(first, row).sees("a row cannot").thrown(), "");
    assert_eq!(ties(&player), ["columns 1 and 3"]);
    assert_eq!(player.drag(third, third).thrown(), "c1 c3");
    player
        .press("u")
        .send(&Event::Mouse(mouse_event(MouseEventKind::Down(MouseButton::Right), first)));
    assert!(ties(&player).is_empty());
    let on_board = |at: Position| Position { y: row.y, ..at };
    assert_eq!(ties(player.drag(on_board(first), on_board(third))), ["columns 1 and 3"]);
}

#[test]
fn clues_point_then_argue_and_the_hint_stays_while_it_is_followed() {
    let mut player = Player::new(typed_level(PAIRS));
    assert!(player.press("t").prose(PANEL).contains("Clue: Look at the room"));
    player.press("t").sees("(").press("shift-right j shift-down t").misses("columns 1 and 2");
    assert!(player.prose(PANEL).contains("t again rewinds to just before the earliest such tie"));
    assert!(ties(player.press("t").sees("Rewound")).is_empty());
    assert!(player.press("t t t").prose(PANEL).contains("Hint: Tie columns 2 and 3 as they"));
    assert!(
        player.press("= t t t").prose(PANEL).contains("Hint: Throw row 3, and tie rows 2 and 3.")
    );
    player.press("k esc t").sees("Hint: Throw row 3");
    player.press("enter").sees("Hint: Tie rows 2 and 3").press("=").misses("Hint");
    player.throw("c2").sees("Solved  ★☆☆");
}

#[test]
fn the_first_lesson_offers_no_tie_and_the_fifth_marks_odd_lines() {
    let mut player = Player::new(level("rooms/01"));
    player
        .sees("Half lit 2 of 4")
        .misses("tie")
        .press("t")
        .sees("Clue")
        .sees("t hint")
        .misses("tie");
    player.press("t").sees("Hint: ").misses("tie").press("s").misses("why this works");
    Player::new(level("rooms/05")).sees("▶ 2 odd lines; 1 too few lit").press("o").misses("2 odd");
}

#[test]
fn the_odd_marks_follow_a_clue_to_its_room() {
    let mut player = Player::new(level("rooms/13"));
    player.press("o").sees("; half lit").press("t").sees("2 odd lines; 1 too many lit");
}

#[test]
fn auto_solve_goes_room_by_room_and_the_chain_can_be_replayed() {
    let mut player = Player::new(typed_level(PAIRS));
    player.send(&key_event("s")).sees("Solving: count").settle();
    player.sees("Auto-solved").sees("Cleared 4 of 4");
    player.press("e").sees("Step 1 of 5").sees("Count").press("end").sees("Every line is tied");
}

#[test]
fn a_board_too_large_for_the_window_scrolls_with_the_cursor() {
    let rows = |row: &str| format!("[{}]", format!("'{}',", row.repeat(20)).repeat(30));
    let level = format!("goal = 'rooms'\nboard = {}\nrooms = {}", rows("##"), rows("AB"));
    let mut player = Player::new(typed_level(&level));
    player.misses("30 ┃").press("pagedown pagedown pagedown end").sees("30 ┃").sees(" 40");
}

#[test]
fn the_editor_paints_rooms_and_shows_where_the_reasoning_stops() {
    let level = Level::parse("jammed = 'r1 c1'\nboard = ['###', '###']", "x").unwrap();
    let mut player = Player::new(Start::Edit(Box::new(Draft::copy_of(level))));
    player.sees("b paints a room");
    player.press("b j").sees("joins this room").press("b").sees("A line runs through no room");
    player
        .press("l b l esc")
        .sees("Half lit 0 of 2")
        .sees("It has several answers")
        .misses("Jam a");
    player
        .sees("1×  ?   2")
        .press("k h h b l b")
        .sees("Half lit 0 of 3")
        .press("j h x")
        .sees("0 of 2");
    player
        .press("k l l b j b")
        .sees("0 of 3")
        .press("g")
        .sees("Balance")
        .press("g g")
        .sees("0 of 3");
    player.press("+").sees("rooms are for rectangles");
    let fair = Draft::copy_of(Level::parse(PAIRS, "x").unwrap());
    Player::new(Start::Edit(Box::new(fair)))
        .sees("It is fair, and rated easy")
        .press("enter")
        .sees("of 4");
}

#[test]
fn every_level_of_the_pack_fits_with_its_clues_and_is_won_by_following_hints() {
    let pack = evenlight::level::Pack::ALL.iter().find(|pack| pack.id() == "rooms").unwrap();
    for built_in in crate::sweep::sample(pack.levels().split_off(1)) {
        let mut player = Player::new(level(&built_in.id()));
        let rows = player.game().unwrap().start().shape().rows();
        assert!(
            player.screen().lines().any(|line| line.trim_start().starts_with(&rows.to_string()))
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
        player.sees("Solved  ★☆☆");
    }
}

#[test]
fn a_half_made_tie_ends_with_the_try_and_a_win_cannot_be_untied() {
    let mut player = Player::new(level("rooms/09"));
    player.ask_for_a_hint().sees("= tie rows 2 and 3").press("R").misses("= tie rows 2 and 3");

    let mut player = Player::new(level("rooms/02"));
    player.press("=").make_par().press("shift-down shift-up").sees("Solved");
    assert!(ties(&player).is_empty());
    player.press("esc").misses("Solved");

    let mut player = Player::new(typed_level(PAIRS));
    player.press("l shift-right s x").sees("Auto-solved");
    assert_eq!(ties(&player), ["columns 2 and 3"]);
}

#[test]
fn a_rewind_drops_a_half_made_tie() {
    let mut player = Player::new(level("rooms/31"));
    player.press("l c shift-right =").sees("Esc cancel").press("t t");
    assert!(ties(&player).is_empty());
    player.misses("Esc cancel");
}

#[test]
fn the_tie_that_the_panel_offers_is_the_one_that_the_key_makes_wherever_the_mouse_is() {
    let mut player = Player::new(typed_level(HALLS));
    player.press("=").point(" 3     4").misses("tie columns").sees("= again");
    player.press("l").point(" 3     4").sees("= tie columns 1 and 2");
    assert_eq!(ties(player.press("=")), ["columns 1 and 2"]);
}

#[test]
fn enter_keeps_a_half_made_tie_on_a_light_and_on_a_switch() {
    for (keys, tie) in [("= l l enter", "columns 1 and 3"), ("h = j enter", "rows 1 and 2")] {
        let mut player = Player::new(typed_level(HALLS));
        assert_eq!(ties(player.press(keys)), [tie]);
        assert_eq!(player.misses("cancel").thrown(), "");
    }
}

#[test]
fn a_drag_that_was_let_go_outside_the_window_ends_when_the_mouse_comes_back() {
    let mut player = Player::new(typed_level(HALLS));
    let [first, third] = [" 1     2", " 3     4"].map(|it| player.find(it));
    player.send(&click_event(first)).drag_to(third).sees("Let go to tie columns 1 and 3");
    player.point_at(third).misses("Let go");
    player.send(&Event::Mouse(mouse_event(MouseEventKind::Up(MouseButton::Left), third)));
    assert!(ties(&player).is_empty() && player.thrown().is_empty());
}

#[test]
fn the_keys_are_listed_only_in_a_lesson_and_not_above_a_clue() {
    Player::new(level("rooms/03")).sees("r throw row").press("t").misses("r throw row");
    Player::new(level("rooms/31")).misses("r throw row").sees("= tie").press("=").sees("cancel");
}

#[test]
fn a_refusal_does_not_hide_why_a_room_is_red() {
    let mut player = Player::new(typed_level(PAIRS));
    for (keys, refusal) in
        [("shift-right c", "tied to a jam"), ("r", "is jammed"), ("= =", "Nothing")]
    {
        let panel = player.press(keys).misses("…").prose(PANEL);
        assert!(panel.contains(refusal) && panel.contains("outweighs the rest"), "{panel}");
    }
}

#[test]
fn the_odd_count_says_nothing_of_a_cleared_room() {
    Player::new(typed_level(PAIRS))
        .press("j j l o")
        .sees("odd lines")
        .press("shift-right")
        .misses("odd");
}

#[test]
fn a_plan_with_no_answer_says_so() {
    let mut player = Player::new(typed_level("goal = 'rooms'\nboard = ['.#', '..']"));
    assert!(player.misses("optimum").prose(PANEL).contains("cannot all be half lit"));
    // A room of an odd size is as good as half lit when it is off by one.
    let odd_room = Player::new(typed_level("goal = 'rooms'\nboard = ['###']"));
    assert!(!odd_room.prose(PANEL).contains("cannot all"));
}

use crossterm::event::KeyEventKind;
use evenlight::level::Pack;
use ratatui::style::{Color, Modifier};

use super::*;

#[test]
fn keys_throw_the_switches_that_they_should() {
    for (keys, thrown) in [
        ("r", "r1"),
        ("j l l c", "c3"),
        ("] ] [ tab p", "p3"),
        ("shift-tab p", "p4"),
        ("down left enter", "r2"),
        ("right up space", "c2"),
        ("up up right enter", "p2"),
        ("end right c p", "c1 p2"),
        ("r c u", "r1"),
        ("r c u u U ctrl-r", "r1 c1"),
        ("r c R", ""),
        ("r c R u", "r1 c1"),
        ("enter", ""),
    ] {
        assert_eq!(Player::new(level("cubes/14")).press(keys).thrown(), thrown, "{keys}");
    }
}

#[test]
fn clicks_throw_switches_and_a_light_says_which_keys_do() {
    let mut player = Player::new(level("cubes/14"));
    assert_eq!(player.click("3 ▸").click("▾").click("plane 2:").thrown(), "r3 c1 p2");
    player.click("○").sees("Press r").click("undo").sees("Moves 2");
}

#[test]
fn stars_follow_the_switches_thrown_and_help_which_undo_does_not_erase() {
    for (keys, verdict) in [
        ("r", "Solved  ★★★"),
        ("c u r", "Solved  ★★★"),
        ("c c r", "Solved  ★★★"),
        ("t r", "Solved  ★★★"),
        ("s R r", "Solved  ★★★"),
        ("S", "Auto-solved  ☆☆☆"),
        ("s u r", "Auto-solved  ☆☆☆"),
        ("s u", "earns no stars"),
        ("r enter", "basics/02"),
        ("w right esc r", "Solved  ★★★"),
    ] {
        Player::new(level("basics/01")).press(keys).sees(verdict);
    }
}

#[test]
fn every_built_in_level_fits_and_is_won_in_par_by_hints() {
    for built_in in crate::sweep::sample(
        Pack::ALL.iter().filter(|pack| pack.id() != "rooms").flat_map(|pack| pack.levels()),
    ) {
        let mut player = Player::new(level(&built_in.id()));
        player
            .misses("…")
            .misses("rows 1-")
            .misses("columns 1-")
            .misses("planes ◆")
            .misses("● ● ●");
        let par = evenlight::solver::solve(built_in.load().unwrap().puzzle()).switches().len();
        for _ in 0..par {
            player.misses("Solved").ask_for_a_hint().press("enter");
        }
        player.sees("Solved").misses("…");
    }
}

#[test]
fn hints_finish_on_a_board_too_large_for_par() {
    let is_lit = |row: usize, column: usize| {
        (row.pow(3) + 7 * column * column + row * column * (row + column + 1)) % 101 < 80
    };
    let row = |row: usize| -> String {
        (0..60).map(|column| if is_lit(row, column) { '#' } else { '.' }).collect()
    };
    let mut player = Player::new(typed_level(&(0..60).map(row).collect::<Vec<_>>().join("\n")));
    player.sees("Par is unproven").press("r j j l c");
    let hints = (0..=120).take_while(|_| !player.press("t t enter").shows("Solved")).count();
    assert!(hints < 120);
}

#[test]
fn auto_solve_names_each_stage_ends_within_five_seconds_and_is_one_undo_step() {
    for (size, stages) in
        [("60x60", "round adjust greedy finish"), ("4x4x4", "average adjust greedy finish")]
    {
        let mut player = Player::new(random(size, Goal::Balance));
        let mut seen: Vec<String> = Vec::new();
        player.send(&key_event("s"));
        for _ in 0..50 {
            seen.extend(
                player
                    .screen()
                    .split("Stage ")
                    .nth(1)
                    .and_then(|rest| rest.split(':').next())
                    .map(String::from),
            );
            player.pass(Duration::from_millis(100));
        }
        seen.dedup();
        assert_eq!((seen.join(" ").as_str(), player.app.pace()), (stages, Pace::Resting));
        assert_eq!(player.sees("Auto-solved").press("u").thrown(), "");
    }
}

#[test]
fn a_key_skips_the_replay_and_is_not_a_move() {
    let mut player = Player::new(level("jammed/12"));
    player
        .send(&key_event("s"))
        .misses("Auto-solved")
        .send(&key_event("c"))
        .sees("Auto-solved")
        .sees("Moves 6");
}

#[test]
fn a_board_at_its_optimum_says_so_and_awards_nothing() {
    let mut player = Player::new(typed_level("#.\n.#"));
    player.sees("Already at its optimum").press("r r s t").misses("olved").misses("★");
}

#[test]
fn refusals_are_explained() {
    let mut player = Player::new(level("basics/10"));
    player
        .sees("1 ×")
        .press("r")
        .sees("row 1 is jammed")
        .press("p")
        .sees("Only a cube")
        .press("w")
        .sees("No walkthrough");
    assert_eq!(player.press("u").sees("nothing to undo").thrown(), "");
}

#[test]
fn an_answer_for_a_position_that_was_left_is_dropped() {
    let mut player = Player::new(random("700x700", Goal::Balance));
    for key in ["s", "r"] {
        player.app.handle(&key_event(key), player.now);
    }
    player.settle();
    assert_eq!(player.misses("Auto-solved").thrown(), "r1");
}

#[test]
fn what_is_unproven_is_marked() {
    let mut player = Player::new(random("70x70", Goal::Blackout));
    player.sees("? unproven; lower bound").press("s").sees("not proven").misses("Solved");
}

#[test]
fn a_large_board_scrolls_with_the_cursor() {
    let mut player = Player::new(random("200x300", Goal::Balance));
    player
        .sees("rows 1-")
        .press("end pagedown pagedown")
        .sees("-300 of 300")
        .sees(" 21 ·▸")
        .misses("rows 1-")
        .sees("Imbalance");
}

#[test]
fn releases_and_pastes_are_not_moves_and_altgr_is_a_character() {
    let mut player = Player::new(level("cubes/14"));
    let release =
        KeyEvent::new_with_kind(KeyCode::Char('r'), KeyModifiers::NONE, KeyEventKind::Release);
    player.press("r").send(&Event::Key(release)).paste("ccc s q");
    for modifiers in [KeyModifiers::CONTROL | KeyModifiers::ALT, KeyModifiers::ALT] {
        player.send(&Event::Key(KeyEvent::new(KeyCode::Char(']'), modifiers)));
    }
    assert_eq!(player.press("p").thrown(), "r1 p3");
}

#[test]
fn the_game_in_hand_comes_back_with_its_history_and_its_help() {
    let mut player = Player::new(level("basics/01"));
    player.ask_for_a_hint().press("esc enter c l c u");
    let mut player = player.reopen(Start::Home);
    player.sees("▸ Continue").press("enter").sees("Resumed");
    assert_eq!(player.thrown(), "c1");
    assert_eq!(player.press("U").thrown(), "c1 c2");
    player.press("u u r").sees("Solved  ★☆☆");
    player.reopen(Start::Home).sees("★ 1 of").press("enter").sees("basics/02");
}

#[test]
fn wide_characters_do_not_shift_the_layout() {
    let screen = |name: &str| {
        Player::new(typed_level(&format!("name = '{name}'\nboard = ['##', '##']"))).screen()
    };
    let (plain, wide) = (screen("plain"), screen(&"灯🙂e\u{301}".repeat(30)));
    assert_eq!(plain.lines().skip(1).collect::<Vec<_>>(), wide.lines().skip(1).collect::<Vec<_>>());
    assert_eq!(wide.lines().next().map(UnicodeWidthStr::width), Some(79));
}

#[test]
fn without_colour_the_cursor_is_still_plain_to_see() {
    let abilities = Abilities { colours: ColourDepth::None, ..FULL };
    let player = Player::at_home(level("basics/01"), TempDir::new().unwrap(), abilities);
    let cells = &player.frame.content;
    assert!(cells.iter().all(|cell| (cell.fg, cell.bg) == (Color::Reset, Color::Reset)));
    assert!(
        cells.iter().any(|cell| cell.symbol() == "[" && cell.modifier.contains(Modifier::REVERSED))
    );
}

#[test]
fn too_small_a_window_says_what_it_needs_and_recovers_in_mid_animation() {
    let mut player = Player::new(level("cubes/14"));
    player
        .send(&key_event("s"))
        .resize(30, 8)
        .sees("44x16")
        .resize(1, 1)
        .resize(80, 24)
        .sees("Stage average");
}

#[test]
fn a_cube_under_the_rooms_goal_is_balance_to_the_panel_and_to_the_verdict_alike() {
    let cube = "goal = 'rooms'\nlayers = [['##', '##', '##', '##'], ['##', '##', '##', '##']]";
    let mut player = Player::new(typed_level(cube));
    player.sees("╭ Balance").sees("Need +8").sees("Par 1").press("t").sees("Clue:");
    player.press("r j r").sees("Balanced  ★★☆").sees("Par is 1, and you have 2 thrown");
    player.press("R p").sees("Solved  ★★★").sees("In par");
}

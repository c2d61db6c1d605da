//! Caps Lock, other layouts, remapped keys and the choice of characters.

use super::*;

const BOARD: &str = "blackout/14";

fn after(keys: &str) -> Player {
    let mut player = Player::new(level(BOARD));
    player.press(keys);
    player
}

fn configured(config: &str, abilities: Abilities) -> Player {
    Player::at_home(level(BOARD), home_with_config(config), abilities)
}

#[test]
fn caps_lock_is_noticed_and_played_through_until_a_small_letter() {
    let mut player = after("J C R");
    assert_eq!(player.sees("Caps Lock").thrown(), after("j c r").thrown());
    assert_eq!(player.press("U").thrown(), after("j c").thrown());
    assert_eq!(player.press("j R").game().unwrap().thrown().len(), 0);
}

#[test]
fn a_capital_with_an_action_raises_no_warning_and_a_warning_goes_without_a_key() {
    Player::new(level("paper/01")).press("T").sees("Hint:").misses("Caps Lock");
    let mut player = after("J");
    let ends = player.sees("Caps Lock").app.notice_ends().unwrap();
    player.pass(ends - player.now);
    assert_eq!(player.misses("Caps Lock").app.notice_ends(), None);
}

#[test]
fn with_caps_lock_on_the_undo_key_takes_back_a_restart() {
    assert_eq!(after("c j R U").sees("Caps Lock").thrown(), after("c").thrown());
    assert_eq!(after("c u R U").misses("Caps Lock").thrown(), after("c").thrown());
}

#[test]
fn the_terminals_cursor_follows_the_selection_on_every_page_of_the_menu() {
    for entry in ["Levels", "calendar", "New puzzle", "Settings", "Editor"] {
        let mut player = after("esc");
        let before = player.click(entry).focus;
        let step = if entry == "calendar" { "left" } else { "down" };
        assert!(before.is_some() && player.press(step).focus != before, "{entry}");
    }
}

#[test]
fn cyrillic_greek_and_wide_letters_go_by_their_keys() {
    let meant = after("j l r c").thrown();
    for keys in ["о д к с", "О Д К С", "ξ λ ρ ψ", "ｊ ｌ ｒ ｃ"] {
        assert_eq!(after(keys).thrown(), meant, "{keys}");
    }
    after("к").sees("к is r");
    for keys in ["й", "ξ ;", "ctrl-с"] {
        assert_eq!(after(keys).request, Some(Request::Quit), "{keys}");
    }
    assert_eq!(after("j ;").request, None);
}

#[test]
fn a_layout_that_is_not_known_is_named_as_the_trouble() {
    assert_eq!(after("ר").sees("keyboard layout").game().unwrap().thrown().len(), 0);
}

#[test]
fn a_key_remapped_to_the_players_own_letter_wins() {
    let mut player = configured("[keys]\ncolumn = 'к'", FULL);
    assert_eq!(player.press("к").misses("keyboard").thrown(), after("c").thrown());
}

#[test]
fn prompts_take_letters_as_typed_and_questions_take_no_guess() {
    let draft = crate::tui::Draft::blank(None).unwrap();
    let mut player = Player::new(Start::Edit(Box::new(draft)));
    player.press("n К у Б enter").sees("КуБ").press("q н").sees("Discard").sees("not Latin");
    assert_eq!(player.press("enter").request, Some(Request::Quit));
}

#[test]
fn a_remap_that_cannot_fire_is_reported_and_the_old_key_stays() {
    let mut player = configured("[keys]\nrow = 'ctrl-j'", FULL);
    assert_eq!(player.sees("cannot use ctrl-j").press("r").game().unwrap().thrown().len(), 1);
}

#[test]
fn older_names_of_control_keys_still_fire() {
    let mut player = configured("[keys]\nrow = 'ctrl-5'", FULL);
    assert_eq!(player.press("ctrl-]").game().unwrap().thrown().len(), 1);
}

#[test]
fn ascii_can_be_refused_but_not_by_a_line_that_the_settings_screen_wrote() {
    let saved =
        "version = 1\ntheme = 'amber'\nascii = false\nreduced_motion = true\npreview = true";
    for (config, is_ascii) in [
        ("", true),
        (saved, true),
        (&format!("{saved}\nunicode = true"), false),
        ("ascii = false", false),
        ("ascii = true\nunicode = true", true),
    ] {
        let player = configured(config, Abilities { unicode: false, ..FULL });
        assert_eq!(player.screen().is_ascii(), is_ascii, "{config}");
    }
}

#[test]
fn the_settings_screen_turns_ascii_off_for_good() {
    let plain = Abilities { unicode: false, ..FULL };
    let mut player = Player::at_home(level(BOARD), TempDir::new().unwrap(), plain);
    player.press("esc").click("Settings").press("down left").sees("[off]");
    assert!(!Player::at_home(level(BOARD), player.home, plain).screen().is_ascii());
}

#[test]
fn the_manuals_config_is_quiet_and_so_is_one_that_uses_a_later_default_key() {
    let manual = include_str!("../../../../../docs/settings.md");
    let example = manual.split("```toml").nth(1).unwrap().split("```").next().unwrap();
    configured(example, FULL).sees("i ").misses("[keys]").misses("default");
    let mut player = configured("[keys]\nundo = ['x', 'e', 'f', 'g', 'T', '=']", FULL);
    player.misses("[keys]").press("r =").sees("Moves 0");
}

#[test]
fn help_scrolls_by_a_screenful_and_to_either_end() {
    let mut player = Player::new(level("rooms/01"));
    let top = player.press("? right").screen();
    let by_one_line = player.press("down").screen();
    assert_ne!(player.press("up pagedown").screen(), by_one_line);
    assert_eq!(player.press("pageup").screen(), top);
    assert_eq!(player.press("end").misses("▾").press("home").screen(), top);
}

#[test]
fn in_ascii_a_players_own_words_stay_as_written_if_the_locale_can_show_them() {
    let level = "name = '夕焼け'\ndescription = 'Søren, déjà vu'\nboard = ['###', '##.']";
    let in_ascii = |abilities| {
        let mut player =
            Player::at_home(typed_level(level), home_with_config("ascii = true"), abilities);
        player.press("h x").screen()
    };
    let screen = in_ascii(FULL);
    assert!(screen.contains("夕焼け") && screen.contains("Søren, déjà vu"), "{screen}");
    assert_eq!(screen.chars().filter(|c| !c.is_ascii()).collect::<String>(), "夕焼けøéà");
    assert!(in_ascii(Abilities { utf8: false, ..FULL }).is_ascii());
    let mut cube =
        Player::at_home(random("6x6x6", Goal::Balance), home_with_config("ascii = true"), FULL);
    assert!(cube.press("up up x z right").sees("/p1").screen().is_ascii());
}

#[test]
fn a_terminal_that_cannot_send_a_shifted_arrow_is_taught_the_tie_key() {
    let lesson = |shift_arrows| {
        Player::at_home(
            level("rooms/02"),
            TempDir::new().unwrap(),
            Abilities { shift_arrows, ..FULL },
        )
    };
    lesson(true).sees("Shift-");
    lesson(false).misses("Shift-").sees("To tie, press =");
}

//! The wheel moves about, and never changes a value.

use MouseEventKind::{ScrollDown, ScrollLeft, ScrollRight, ScrollUp};

use super::*;

fn roll(player: &mut Player, way: MouseEventKind) {
    player.send(&Event::Mouse(mouse_event(way, Position::new(40, 12)))).settle();
}

#[test]
fn on_a_form_it_moves_between_the_fields_and_changes_none() {
    for form in ["Settings", "New puzzle"] {
        let mut player = Player::new(Start::Home);
        player.press("esc").click(form);
        for _ in 0..5 {
            let before = player.screen();
            for sideways in [ScrollRight, ScrollLeft] {
                roll(&mut player, sideways);
                assert_eq!(player.screen(), before);
            }
            roll(&mut player, ScrollDown);
            assert_ne!(player.screen(), before);
        }
        assert!(!player.home.path().join("config.toml").exists());
    }
}

#[test]
fn it_does_not_paint_in_the_editor_or_choose_in_a_dialog() {
    for keys in ["b", "space q", "n"] {
        let mut player = Player::new(Start::Home);
        let before = player.press("esc").click("Editor").press(keys).frame.clone();
        for way in [ScrollRight, ScrollDown, ScrollLeft, ScrollUp] {
            roll(&mut player, way);
            assert_eq!(player.frame, before, "{keys}");
        }
    }
}

#[test]
fn in_a_game_it_moves_the_cursor_both_ways() {
    let mut player = Player::new(level("logic/12"));
    let mut by_keys = Player::new(level("logic/12"));
    for way in [ScrollRight, ScrollRight, ScrollDown] {
        roll(&mut player, way);
    }
    assert_eq!(player.press("r c").thrown(), by_keys.press("right right down r c").thrown());
    assert!(!player.thrown().contains("c1"));
}

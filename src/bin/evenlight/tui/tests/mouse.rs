use super::*;

#[test]
fn a_switch_its_number_and_its_sum_all_preview_and_throw_it() {
    for place in ["3 ▸", "▸ ", "-4"] {
        let mut player = with_previews(typed_level("####\n###.\n....\n####\n####"));
        let position = Position { y: player.find("3 ▸").y, ..player.find(place) };
        player.point_at(position).sees("row 3:").sees("r3→");
        assert_eq!(player.thrown(), "");
        assert_eq!(player.send(&click_event(position)).thrown(), "r3", "{place}");
    }
}

#[test]
fn pointing_at_a_light_previews_its_lines_and_leaves_the_keys_with_the_cursor() {
    let mut player = with_previews(typed_level("####\n##.#\n####"));
    player.point("○").sees("row 2:").sees("column 3:");
    assert_eq!(player.press("c").thrown(), "c1");
}

#[test]
fn neither_enter_nor_a_double_click_undoes_a_win() {
    let mut player = Player::new(level("basics/01"));
    let switch = click_event(player.find("1 ▸"));
    assert_eq!(player.send(&switch).send(&switch).thrown(), "r1");
    player.sees("Solved").press("enter").sees("basics/02");
}

#[test]
fn a_right_click_pencils_a_switch_out_as_a_turn_that_is_no_move() {
    let mut player = Player::new(level("rectangles/09"));
    let right_click = mouse_event(MouseEventKind::Down(MouseButton::Right), player.find("▾"));
    player.send(&Event::Mouse(right_click)).sees("ø").sees("Moves 0");
    player.press("R").misses("ø").press("u").sees("ø").press("u").misses("ø");
}

#[test]
fn a_doubled_press_does_not_skip_the_win() {
    let (mut player, enter) = (Player::new(level("basics/01")), key_event("enter"));
    player.press("h").send(&enter).send(&enter).sees("Solved").pass(Duration::from_secs(1));
    player.press("enter").misses("Solved");
}

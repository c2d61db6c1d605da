use super::*;

fn at_the_form() -> Player {
    let mut player = Player::new(Start::Home);
    player.press("esc").click("New puzzle");
    player
}

#[test]
fn balance_opens_on_a_bright_board_without_jams() {
    let mut player = at_the_form();
    player.sees("[free play]").sees("[16x16]").click("rooms").misses("free play");
    player.click("balance").sees("[free play]").press("enter").sees("Bright 16x16");
    assert!(player.game().unwrap().start().jammed().is_empty());
}

#[test]
fn a_listed_size_outlasts_a_look_at_the_presets_and_is_remembered() {
    let mut player = at_the_form();
    player.click("8x8").click("hard").sees("8x9.").click("free play").sees("[8x8]");
    player.press("down left").sees("[other]").press("left left enter").sees("Bright 4x4x4");
    player.reopen(Start::Home).click("New puzzle").sees("[free play]").sees("[4x4x4]");
}

#[test]
fn any_other_size_is_typed_before_it_is_played() {
    let mut player = at_the_form();
    player.click("other").sees("ROWSxCOLS").press("esc").click("Play").sees("ROWSxCOLS");
    player.paste("3x5").press("enter").sees("[3x5]").press("enter").sees("Bright 3x5");
    player.reopen(Start::Home).click("New puzzle").sees("[free play]").sees("[3x5]");
}

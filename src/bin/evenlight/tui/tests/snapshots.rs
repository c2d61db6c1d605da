use insta::assert_snapshot;

use super::*;
use crate::tui::Draft;

#[test]
fn play() {
    assert_snapshot!("rectangle", Player::new(level("jammed/05")).press("j l t").screen());
    assert_snapshot!("cube", Player::new(level("cubes/09")).press("j ] c").screen());
    assert_snapshot!(
        "planes",
        Player::at_home(
            level("basics/08"),
            TempDir::new().unwrap(),
            Abilities { unicode: false, ..FULL }
        )
        .press("]")
        .screen()
    );
    assert_snapshot!("won", Player::new(level("basics/05")).press("j r j j r").screen());
    assert_snapshot!("small", Player::new(level("blackout/14")).resize(44, 16).screen());
}

#[test]
fn ascii() {
    let abilities = Abilities { unicode: false, ..FULL };
    assert_snapshot!(
        "ascii",
        Player::at_home(level("blackout/06"), TempDir::new().unwrap(), abilities).screen()
    );
}

#[test]
fn menus() {
    let mut player = Player::new(Start::Home);
    assert_snapshot!("help", player.press("?").screen());
    assert_snapshot!("menu", player.press("esc r esc").screen());
    assert_snapshot!("browser", player.click("Levels").screen());
    assert_snapshot!("new_puzzle", player.press("esc").click("New puzzle").screen());
    assert_snapshot!(
        "editor",
        Player::new(Start::Edit(Box::new(Draft::blank(None).unwrap()))).press("space").screen()
    );
}

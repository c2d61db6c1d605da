//! Random keys, clicks and resizes, through every screen.

use evenlight::board::{Switch, SwitchSet};
use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::sweep::sample;

/// Keys that lead from a first run to each screen and pop-up.
const DOORS: &[&str] = &[
    "j",
    "s",
    "r",
    "w",
    "w ]",
    "w ] ]",
    "w end",
    "?",
    "? l",
    "y",
    "esc",
    "esc j enter",
    "esc j enter l l l",
    "esc j enter l l l end enter",
    "esc j enter l l l end enter w",
    "esc j enter h h h end enter",
    "esc j j enter",
    "esc j j j enter",
    "esc j j j j enter",
    "esc j j j j enter k k enter",
    "esc j j j j j enter",
    "t",
    "r e",
    "esc j j j j enter h enter",
    "esc j j j j enter h enter s e",
    "esc k k k enter b l j",
    "g",
    "esc j enter end enter n",
    "esc j enter h end enter n",
    "esc k k enter",
    "esc k k k enter",
    "esc k k k enter + + n",
    "esc k k k enter space q",
    "esc k k k enter s",
    "esc k k k enter t",
];
/// No key here types a path separator, so the editor can only save inside the test's own folder.
const KEYS: &str = "h j k l h j k l r c p r c p enter space [ ] u U R t t T e f s S w n ? y esc g z d J K L H + - \
                    home end pageup pagedown backspace delete 3 x = = o a shift-down shift-right shift-left b 灯 f5";

#[derive(Clone, Debug)]
enum Deed {
    Key(&'static str),
    Click(u16, u16),
    Release(u16, u16),
    Point(u16, u16),
    Resize(u16, u16),
    Paste(String),
    Wait(u64),
}

fn any_deed() -> impl Strategy<Value = Deed> {
    prop_oneof![
        14 => select(KEYS.split(' ').collect::<Vec<_>>()).prop_map(Deed::Key),
        5 => (0..90_u16, 0..30_u16).prop_map(|(x, y)| Deed::Click(x, y)),
        3 => (0..90_u16, 0..30_u16).prop_map(|(x, y)| Deed::Release(x, y)),
        2 => (0..90_u16, 0..30_u16).prop_map(|(x, y)| Deed::Point(x, y)),
        2 => (40..130_u16, 14..50_u16).prop_map(|(x, y)| Deed::Resize(x, y)),
        1 => (1..=500_u16, 1..=200_u16).prop_map(|(x, y)| Deed::Resize(x, y)),
        1 => "[a-z\u{1b}\n灯]{0,90}".prop_map(Deed::Paste),
        2 => (0..900_u64).prop_map(Deed::Wait),
    ]
}

/// The switches that the saved form of the history says are thrown, worked out afresh.
fn replayed(game: &Game) -> SwitchSet {
    let history = serde_json::to_value(game.history()).unwrap();
    history["done"].as_array().unwrap().iter().fold(SwitchSet::default(), |thrown, turn| {
        let many = ["auto-solve", "throw-group"]
            .into_iter()
            .filter_map(|kind| turn[kind].as_array())
            .flatten();
        let switches = many
            .chain(turn.get("throw"))
            .map(|name| name.as_str().unwrap().parse::<Switch>().unwrap());
        if turn == "restart" { SwitchSet::default() } else { thrown.then(switches) }
    })
}

/// The editor suggests a full path, and stray keys could turn that into one somewhere else.
fn keep_saves_at_home(player: &mut Player) {
    if player.shows("Save as") {
        player.send(&key_event("ctrl-u"));
    }
}

proptest! {
    #![proptest_config(crate::seeded(sample(0..100).len() as u32))]

    #[test]
    fn nothing_panics_and_the_board_is_the_start_plus_the_history(
        door in select(DOORS),
        deeds in prop::collection::vec(any_deed(), 0..60),
    ) {
        let mut player = Player::new(Start::Home);
        player.press(door);
        for deed in deeds {
            keep_saves_at_home(&mut player);
            match deed {
                Deed::Key(name) => _ = player.send(&key_event(name)),
                Deed::Click(x, y) => _ = player.send(&click_event(Position::new(x, y))),
 Deed::Release(x, y) => {
 let up = mouse_event(MouseEventKind::Up(MouseButton::Left), Position::new(x, y));
 player.send(&Event::Mouse(up));
 }
                Deed::Point(x, y) => _ = player.point_at(Position::new(x, y)),
Deed::Resize(width, height) => _ = player.resize(width, height),
                Deed::Paste(text) => _ = player.paste(&text),
                Deed::Wait(millis) => player.pass(Duration::from_millis(millis)),
            }
            prop_assert!(!player.frame.content.iter().any(|cell| cell.symbol().contains(char::is_control)));
            if let Some(game) = player.game() {
                prop_assert_eq!(game.position(), &game.start().after(replayed(game).iter()));
            }
        }
    }
}

#[test]
fn every_screen_draws_at_every_awkward_size_and_has_an_ascii_form() {
    let ascii = Abilities { unicode: false, ..FULL };
    for door in sample(DOORS) {
        let mut player = Player::new(Start::Home);
        let at_first = player.press(door).screen();
        for width in [1, 2, 9, 43, 44, 53, 54, 60, 71, 72, 500] {
            for height in [1, 2, 15, 16, 17, 19, 20, 21, 200] {
                player.resize(width, height);
            }
        }
        assert_eq!(player.resize(80, 24).screen(), at_first, "{door}");

        let screen =
            Player::at_home(Start::Home, TempDir::new().unwrap(), ascii).press(door).screen();
        assert!(
            screen.is_ascii() && screen.matches('?').count() == at_first.matches('?').count(),
            "{screen}"
        );
    }
}

#[test]
fn extreme_shapes_draw_in_play_and_in_the_walkthrough() {
    for size in
        sample(["1x1", "1x1024", "1024x1", "3x1x1", "64x1x1", "1x64x64", "20x20x20", "101x102"])
    {
        let board = evenlight::board::Board::from_fn(size.parse().unwrap(), |cell| {
            (cell.row + cell.column) % 3 > 0
        });
        let puzzle = evenlight::board::Puzzle::new(board, evenlight::board::Goal::Balance);
        let mut player =
            Player::new(Start::Level(Box::new(Opened::loose(Level::new(size, puzzle)))));
        for keys in ["h", "l k", "k", "j j end pagedown [", "w", "l", "]", "]", "end"] {
            player.press(keys);
            for (width, height) in [(44, 16), (60, 20), (500, 200), (80, 24)] {
                player.resize(width, height);
            }
            player.sees(size);
        }
    }
}

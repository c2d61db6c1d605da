//! Random keys, clicks and resizes, through every screen.

use std::collections::BTreeSet;
use std::path::Path;

use evenlight::board::{Switch, SwitchSet};
use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::sweep::sample;

/// A way from a first run to one screen or pop-up.
#[derive(Clone, Copy, Debug)]
struct Door {
    /// Steps between slashes. One in brackets clicks on its words, and any other presses keys.
    steps: &'static str,
    /// The type of the screen that it opens.
    screen: &'static str,
    shows: &'static str,
}

const fn door(steps: &'static str, screen: &'static str, shows: &'static str) -> Door {
    Door { steps, screen, shows }
}

const DOORS: &[Door] = &[
    door("j", "Play", "First light"),
    door("s", "Play", "Auto-solved"),
    door("r", "Play", "Solved"),
    door("t", "Play", "Clue"),
    door("r e", "Explanation", "First light"),
    door("g", "Prompt", "Go to"),
    door("y", "Share", "el1-3x4"),
    door("?", "Help", "throw the row"),
    door("? l", "Help", "imbalance"),
    door("w", "Walkthrough", "Step 1 "),
    door("w ]", "Walkthrough", "Step "),
    door("w ] ]", "Walkthrough", "Step "),
    door("w end", "Walkthrough", "by stage"),
    door("y enter", "Copied", "Asked your terminal"),
    door("esc", "Menu", "Continue"),
    door("esc c", "Calendar", "January"),
    door("esc / [Rooms] / n", "Play", "The tie"),
    door("esc / [Rooms] / n s e", "Explanation", "The tie"),
    door("esc / [Levels]", "Browser", "First light"),
    door("esc / [Levels] / [Cubes]", "Browser", "cubes/15"),
    door("esc / [Levels] / [Cubes] / end enter", "Play", "Monolith"),
    door("esc / [Levels] / [Cubes] / end enter w", "Walkthrough", "Monolith"),
    door("esc / [Levels] / h h h end enter", "Play", "Murray Hill"),
    door("esc / [Levels] / [Rooms] / end enter", "Play", "Rooms "),
    door("esc / [Levels] / end enter n", "Summary", "The end of Balance"),
    door("esc / [Levels] / h end enter n", "Summary", "The end of the campaign"),
    door("esc / [Daily puzzle]", "Play", "Daily 2027-01-05"),
    door("esc / [New puzzle]", "NewPuzzle", "[balance]"),
    door("esc / [New puzzle] / [custom] / down down enter", "Prompt", "Size"),
    door("esc / [Open a share code]", "Prompt", "code"),
    door("esc / [Watch the proof]", "Walkthrough", "The whole proof"),
    door("esc / [Settings]", "SettingsScreen", "Theme"),
    door("esc / [Editor]", "Editor", "test-play"),
    door("esc / [Editor] / b l j", "Editor", "finish the room"),
    door("esc / [Editor] / + + n", "Prompt", "Name"),
    door("esc / [Editor] / space q", "Confirm", "Discard"),
    door("esc / [Editor] / s", "Prompt", "Save as"),
    door("esc / [Editor] / t", "Play", "Test play"),
];

impl Door {
    #[track_caller]
    fn open(self, abilities: Abilities) -> Player {
        let mut player = Player::at_home(Start::Home, TempDir::new().unwrap(), abilities);
        for step in self.steps.split(" / ") {
            match step.strip_prefix('[').and_then(|step| step.strip_suffix(']')) {
                Some(words) => player.click(words),
                None => player.press(step),
            };
        }
        assert_eq!(top_screen(&player), self.screen, "{self:?} led to\n{}", player.screen());
        player.sees(self.shows);
        player
    }
}

fn top_screen(player: &Player) -> &'static str {
    player.app.top().unwrap().type_name().rsplit("::").next().unwrap()
}

/// The name of each type in and below a folder of source files that is a screen.
fn screens_in(folder: &Path) -> BTreeSet<String> {
    let mut screens = BTreeSet::new();
    for path in folder.read_dir().unwrap().map(|file| file.unwrap().path()) {
        if path.is_dir() {
            screens.extend(screens_in(&path));
        } else {
            let source = std::fs::read_to_string(path).unwrap();
            let headers = source.lines().filter_map(|line| line.strip_prefix("impl Screen for "));
            screens.extend(headers.map(|name| name.trim_end_matches(" {").to_owned()));
        }
    }
    screens
}

#[test]
fn every_door_opens_its_screen_and_every_screen_has_a_door() {
    let mut opened: BTreeSet<String> =
        DOORS.iter().map(|door| top_screen(&door.open(FULL)).to_owned()).collect();
    opened.insert(top_screen(&while_loading()).to_owned());
    let sources = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/bin/evenlight/tui");
    assert_eq!(opened, screens_in(&sources));
}

/// The test player waits for jobs, so this screen is only seen before the tick after its key.
fn while_loading() -> Player {
    let mut player = Player::new(Start::Home);
    player.press("esc");
    player.app.handle(&key_event("enter"), player.now);
    player
}

#[test]
fn the_loading_screen_draws_at_every_awkward_size() {
    let mut player = while_loading();
    for (width, height) in awkward_sizes().chain([(80, 24)]) {
        player.frame = Buffer::empty(Rect::new(0, 0, width, height));
        player.paint();
    }
    player.sees("Opening First light");
}

fn awkward_sizes() -> impl Iterator<Item = (u16, u16)> {
    let widths = [1, 2, 9, 43, 44, 53, 54, 60, 71, 72, 500].into_iter();
    widths.flat_map(|width| [1, 2, 15, 16, 17, 19, 20, 21, 200].map(|height| (width, height)))
}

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
        let mut player = door.open(FULL);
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
        let mut player = door.open(FULL);
        let at_first = player.screen();
        for (width, height) in awkward_sizes() {
            player.resize(width, height);
        }
        assert_eq!(player.resize(80, 24).screen(), at_first, "{door:?}");

        let screen = door.open(ascii).screen();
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

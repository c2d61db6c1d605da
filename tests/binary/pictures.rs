//! The README's pictures, taken from the real game. `UPDATE_PICTURES=1` rewrites them.

use std::fs;
use std::path::Path;
use std::time::Duration;

use crate::home::Home;
use crate::pty::Session;
use crate::svg::{Frame, animation};

const BLINK: Duration = Duration::from_millis(300);
const GLANCE: Duration = Duration::from_millis(900);
const READ: Duration = Duration::from_secs(4);
/// The throws and ties that lead to the link step of `rooms/46`, and then into a link.
const FIVE_STEPS: &str = "jjj=j=llllllch=l=hhch=l=hhc=lll=hhhh=ll=kkkkl";
const LARGE_BOARD: &str = "--size 40x40 --difficulty bright --seed 1";

fn open(home: &Home, level: &str) -> Session {
    let mut game = home.shell(&format!("exec env COLORTERM=truecolor \"$0\" play {level}"));
    // The offer of a clue appears once the solver has answered.
    game.sees("free clue");
    game
}

fn without_motion() -> Home {
    let home = Home::new();
    home.write("config.toml", "reduced_motion = true");
    home
}

/// The picture on file, once it has been retaken if that was asked for.
fn on_file(name: &str, retake: impl FnOnce() -> String) -> String {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("assets/pictures/{name}.svg"));
    if std::env::var_os("UPDATE_PICTURES").is_some() {
        fs::write(&path, retake()).unwrap();
    }
    fs::read_to_string(path).unwrap()
}

#[test]
fn the_readme_shows_the_game_as_it_is() {
    let clues: &[_] = &[("t", "1 of"), ("t", "2 of"), ("t", "3 of")];
    for (name, level, script) in [
        ("rectangle", "rectangles/09", clues),
        ("cube", "cubes/17", &[("jl]", "all layers ›")]),
        ("rooms", "rooms/46", &[(FIVE_STEPS, "1▸")]),
        ("walkthrough", "paper/12", &[("w", "Step 1 "), ("llllll", "Step 7 ")]),
    ] {
        let home = without_motion();
        let mut game = open(&home, level);
        for (keys, awaited) in script {
            game.send(keys).sees(awaited);
        }
        let picture = Frame::of(game.screen(), READ).still();
        assert!(on_file(name, || picture.clone()) == picture, "{name}.svg is out of date");
    }
}

/// The frames of auto-solve depend on the clock, so only those of the reasoning are compared.
#[test]
fn the_animation_shows_the_game_as_it_is() {
    let home = without_motion();
    let mut game = open(&home, "logic/04");
    let script = [
        ("", "Need +12", 2 * GLANCE),
        ("t", "1 of", READ),
        ("t", "2 of", READ),
        ("t", "t again", READ),
        ("llk", "[▾]", GLANCE),
        ("\r", "Moves 1", GLANCE),
        ("llll", "Moves 1", GLANCE),
        ("\r", "Solved", 3 * GLANCE),
    ];
    let mut frames = Vec::from(script.map(|(keys, awaited, shown_for)| {
        Frame::of(game.send(keys).sees(awaited).screen(), shown_for)
    }));
    let rows: Vec<String> = frames.iter().flat_map(|frame| frame.rows.clone()).collect();
    let picture = on_file("reasoning", || {
        let home = Home::new();
        frames.extend(auto_solve(&mut open(&home, "paper/12"), GLANCE));
        animation(&frames)
    });
    assert!(rows.iter().all(|row| picture.contains(row)), "reasoning.svg is out of date");
}

/// Only the first frame's lights are compared, since its figures wait for a long search.
#[test]
fn the_routine_evens_out_the_board_that_the_game_shows() {
    let home = Home::new();
    let mut game = home.shell(&format!("exec env COLORTERM=truecolor \"$0\" play {LARGE_BOARD}"));
    let lights = Frame::of(game.sees("restart").screen(), GLANCE).halves();
    let picture = on_file("routine", || {
        game.until(|game| game.is_between_frames() && !game.text().contains("Optimum ."));
        let mut frames = auto_solve(&mut game, BLINK);
        let win = frames.pop();
        // Every other throw is enough to follow, and halves the size of the file.
        animation(&frames.into_iter().step_by(2).chain(win).collect::<Vec<_>>())
    });
    assert!(!lights.is_empty() && picture.contains(&lights), "routine.svg is out of date");
    assert!(picture.contains("Auto-solved") && picture.len() < 200_000);
}

/// The board at rest, the last frame of each beat, and the win.
fn auto_solve(game: &mut Session, each_beat: Duration) -> Vec<Frame> {
    let beat =
        |game: &Session| Some(game.text().split_once("Stage ")?.1.lines().next()?.to_owned());
    let (mut frames, mut last_beat) = (vec![Frame::of(game.screen(), 2 * GLANCE)], None);
    game.send("s").sees("Stage ");
    while beat(game).is_some() {
        if std::mem::replace(&mut last_beat, beat(game)) == last_beat {
            frames.pop();
        }
        frames.push(Frame::of(game.screen(), each_beat));
        game.read();
        game.sees("");
    }
    // The win's wave is sparkles on large lamps, and a third colour on the smallest.
    let is_sparkling = |game: &Session| {
        game.text().contains('✦') || Frame::of(game.screen(), BLINK).colours_of_halves() > 2
    };
    game.until(|game| game.is_between_frames() && is_sparkling(game));
    game.until(|game| game.is_between_frames() && !is_sparkling(game));
    frames.push(Frame::of(game.screen(), READ));
    frames
}

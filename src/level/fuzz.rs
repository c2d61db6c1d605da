//! Damaged files and share codes are refused cleanly, or else read, written and read again alike.
//!
//! Each test tries some seeded inputs. `FUZZ_SECONDS=600` makes it go on for that long.

use std::panic::catch_unwind;
use std::time::Instant;

use data_encoding::BASE32_DNSSEC as BASE32;

use super::{Level, LevelError, ParsedLevel, read_text, share};
use crate::board::{Goal, Puzzle, Shape};
use crate::seed::SeededRng;
use crate::solver::Monitor;

const QUICK_INPUTS: u64 = 1500;

const LEVELS: &[&str] = &[
    "# mine\nName = 'A' # b\ndescription = \"c\"\njammed = ['r1', 'c2']\nboard = \"\"\"\n##.\n#.#\n\"\"\"\n",
    "goal = 'blackout'\nLayers = [ # a\n  ['##', '#.'], # b\n  [[True, False], [true, TRUE]],\n]\n",
    "jammed = 'p2'\nlayers = ['''\n+-\n--''', '[[1, 0], [0, 1]]']\n",
    "goal = 'rooms'\njammed = ['c1']\nboard = ['##.#', '#..#']\nRooms = '''\nAA.B\nCABB\n''' # plan\n",
    "goal = 'rooms'\nrooms = ['ab', 'ab']\nboard = [[1, 0], [0, 0]]",
    "```toml\n# Share code: el1-2x3-00\n\"board\" = '#.'\n```\n",
];

const GRIDS: &[&str] = &[
    "My board\n========\n2 3\n#..\n#.#\n",
    "\"\",\"V1\",\"V2\"\n\"1\",1,-1\n\"2\",-1,-1\n",
    "a;b\n1,0;0,0\n0,0;1,0\n",
    "     [,1] [,2]\n[1,]    1    0\n[2,]    0    0\n",
    "A = np.array([[[1, 0], [0, 1]],\n [[1, 1], [0, 0]]], dtype=int8)",
    "M = [1 -1 1; -1 1 1];",
    "[\"#..\", \"#.#\"]",
    "| | a | b |\n|---|---|---|\n| 0 | + | - |\n| 1 | - | - |\n",
    "P1\n# a picture\n3 2\n1 0 1\n0 0 1\n",
];

/// Parted by `~`.
const PIECES: &str = "\n~\r\n~\r~ ~\t~#~.~x~0~1~-1~−~,~;~|~=~'~\"~'''~[~]~{~}~(~)~\\~\\n~\\u0000~```~é~\u{a0}~\u{feff}~\u{1a}~\u{1b}~True~1024~...~name = 7\n~goal = 'rooms'\n~rooms = 'A'\n~[board]\n";

fn fuzz(try_one: fn(&mut SeededRng) -> bool) {
    let seconds: Option<u64> = std::env::var("FUZZ_SECONDS").ok().map(|it| it.parse().unwrap());
    let (start, mut tried, mut read) = (Instant::now(), 0, 0);
    while tried < QUICK_INPUTS || seconds.is_some_and(|it| start.elapsed().as_secs() < it) {
        let outcome = catch_unwind(|| try_one(&mut SeededRng::new(tried)));
        read += u64::from(outcome.unwrap_or_else(|_| panic!("the seed was {tried}")));
        tried += 1;
    }
    println!("{tried} inputs, of which {read} were read");
    assert!(read > tried / 50, "nearly every input was refused, so little was tested");
}

fn pick<T: Copy>(rng: &mut SeededRng, items: &[T]) -> T {
    items[rng.below(items.len())]
}

fn damage(rng: &mut SeededRng, bytes: &mut Vec<u8>) {
    for _ in 0..=rng.below(3) {
        let start = rng.below(bytes.len() + 1);
        let end = bytes.len().min(start + pick(rng, &[0, 0, 1, 1, 2, 8, 30]));
        let new = match rng.below(6) {
            0 => Vec::new(),
            1 => (start..end).map(|_| rng.below(256) as u8).collect(),
            2 => bytes[start..end].repeat(pick(rng, &[2, 2, 3, 70])),
            3 => {
                let source = if rng.percent(50) { LEVELS } else { GRIDS };
                let other = pick(rng, source).as_bytes();
                other[rng.below(other.len())..].iter().take(rng.below(30)).copied().collect()
            }
            _ => pick(rng, &PIECES.split('~').collect::<Vec<_>>()).into(),
        };
        bytes.splice(start..end, new);
    }
}

/// The level, unless it was refused, or is a seed that is not worth the time to generate.
fn built(parsed: Result<ParsedLevel, LevelError>, generates: bool) -> Option<Level> {
    let is_clean = |text: &String| !text.contains(char::is_control);
    let parsed = parsed.inspect_err(|error| assert!(is_clean(&error.to_string()))).ok()?;
    assert!(parsed.notes().iter().all(is_clean));
    let monitor = Monitor::default();
    if !generates {
        monitor.cancel();
    }
    parsed.build_unless_cancelled(&monitor)
}

fn assert_survives(level: &Level, old: &str) {
    let shared = Level::from_share_code(&level.share_code());
    assert_eq!(shared.as_ref().map(Level::puzzle), Ok(level.puzzle()), "{old:?}");
    let level =
        Level::new(level.name(), level.puzzle().clone()).with_description(level.description());
    for text in [Some(level.to_toml()), level.to_toml_over(old)].into_iter().flatten() {
        assert_eq!(Level::parse(&text, "x").as_ref(), Ok(&level), "{old:?} became {text:?}");
    }
}

#[test]
fn a_damaged_file_is_refused_or_survives_writing() {
    fuzz(|rng| {
        let source = if rng.percent(50) { LEVELS } else { GRIDS };
        let mut bytes = pick(rng, source).as_bytes().to_vec();
        damage(rng, &mut bytes);
        let Ok(text) = read_text(&bytes[..], "x") else { return false };
        let origin = pick(rng, &["x", "x.toml"]);
        let Some(level) = built(ParsedLevel::parse(&text, origin), false) else { return false };
        assert_survives(&level, &text);
        // The editor saves another level over the file.
        if let Ok(edited) = Level::parse(pick(rng, LEVELS), "x") {
            assert_survives(&edited, &text);
        }
        true
    });
}

#[test]
fn a_damaged_code_is_refused_or_survives_writing() {
    fuzz(|rng| {
        let mut side = || 1 + rng.below(4) * rng.below(4);
        let (layers, rows, columns) = (side(), side(), side());
        let mut shape = Shape::known(if rng.percent(20) { layers } else { 0 }, rows, columns);
        let board = crate::testing::random_board(shape, rng.below(1 << 30) as u64);
        let code = Level::new("x", Puzzle::new(board, pick(rng, Goal::ALL))).share_code();
        let mut bytes = BASE32.decode(code.rsplit('-').next().unwrap().as_bytes()).unwrap();
        bytes.truncate(bytes.len() - 2);
        match rng.below(10) {
            0 => shape = pick(rng, &["1x1024", "1024x1024", "64x64x64"]).parse().unwrap(),
            1 => bytes.splice(1.., (0..9).map(|_| rng.below(4) as u8)).for_each(drop),
            2..=4 => damage(rng, &mut bytes),
            _ => bytes[1..].iter_mut().for_each(|byte| *byte ^= 1 << rng.below(8)),
        }
        if let Some(flags) = bytes.first_mut() {
            *flags ^= pick(rng, &[0, 0, 2, 2, 4, 8]);
        }
        bytes.extend(share::checksum(shape, &bytes));
        let mut code = format!("el1-{shape}-{}", BASE32.encode(&bytes)).into_bytes();
        if rng.percent(10) {
            damage(rng, &mut code);
        }
        let parsed = ParsedLevel::from_share_code(&String::from_utf8_lossy(&code));
        let level = built(parsed, shape.lights() <= 16 && rng.below(300) == 0);
        level.inspect(|level| assert_survives(level, pick(rng, LEVELS))).is_some()
    });
}

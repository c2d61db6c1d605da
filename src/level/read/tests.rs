use proptest::prelude::*;

use super::*;
use crate::board::{Board, RoomPlan, Shape};
use crate::testing::{any_goal, any_small_puzzle, rectangle, seeded};

const CLEAN: &str =
    "name = \"Café\"\ngoal = \"blackout\"\njammed = [\"r2\"]\nboard = \"\"\"\n##.\n#.#\n\"\"\"\n";

fn read(bytes: &[u8], origin: &str) -> Result<Level, LevelError> {
    Level::parse(&read_text(bytes, origin)?, origin)
}

fn refusal(text: &str) -> String {
    read(text.as_bytes(), "bad").unwrap_err().to_string()
}

#[test]
fn every_usual_encoding_reads_the_same() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    let marked = format!("\u{feff}{}", CLEAN.replace('\n', "\r\n"));
    let clean = read(CLEAN.as_bytes(), "x.toml").unwrap();
    assert_eq!((clean.name(), clean.puzzle().board()), ("Café", &rectangle("##. #.#")));
    for bytes in [
        marked.clone().into_bytes(),
        CLEAN.replace('\n', "\r").into_bytes(),
        CLEAN.replace(' ', "\u{a0}").into_bytes(),
        format!("```toml\n{CLEAN}```\n").into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(CLEAN, u16::to_le_bytes),
        encoding_rs::WINDOWS_1252.encode(CLEAN).0.into_owned(),
    ] {
        assert_eq!(read(&bytes, "x.toml").as_ref(), Ok(&clean), "{bytes:?}");
    }
}

#[test]
fn shift_jis_is_blamed_only_for_the_lines_that_it_breaks() {
    let error = |text: &str| {
        read(&encoding_rs::SHIFT_JIS.encode(text).0, "x.toml").unwrap_err().to_string()
    };
    for name in ["パソコン", "表"] {
        let message = error(&format!("name = \"{name}\"\nboard = '#'"));
        assert!(message.contains("line 1: the encoding seems to be Shift-JIS"), "{message}");
    }
    assert!(error("name = \"パズル\"\nboard = '?'").contains("is not a light"));
    assert!(refusal("name = “Café”").contains("not valid TOML"));
}

#[test]
fn keys_and_values_take_any_letter_case() {
    let shouted = "NAME = 'Café'\nGoal = 'BlackOut'\nJAMMED = ['R2']\nBoard = ['xX.', 'X.x']";
    assert_eq!(read(shouted.as_bytes(), "x.toml"), read(CLEAN.as_bytes(), "x.toml"));
}

#[test]
fn every_notation_gives_the_same_rectangle_and_the_same_layers() {
    let cube = Level::parse("layers = [['##.', '#.#'], ['##.', '#.#']]", "x").unwrap();
    for board in [
        "'''\n\n    ##.\n\t#.#  \n\n'''",
        "'''\n# # .\n# . #'''",
        "'''\nXX.\nX.X'''",
        "'''\n110\n101'''",
        "'''\n++-\n+-+'''",
        "['1 1 -1', '1 -1 1']",
        "[[1, 1, 0], [1, 0, 1]]",
        "[[1, 1, -1], [+1, -1.0, 1]]",
        "[[true, True, false], [TRUE, FALSE, true]]",
    ] {
        let level = Level::parse(&format!("board = {board}"), "x").unwrap();
        assert_eq!(level.puzzle().board(), &rectangle("##. #.#"), "{board}");
        assert_eq!(Level::parse(&format!("layers = [{board}, {board}]"), "x").as_ref(), Ok(&cube));
    }
}

#[test]
fn spreadsheets_and_arrays_read_as_bare_rectangles() {
    for text in [
        "1,1,0\n1,0,1\n",
        "1;1;-1;;\r\n1;-1;1;;\r\n;;;;\r\n",
        "1,0;1,0;-1,0\n1,0;-1,0;1,0",
        "1\t1\t0\n1\t0\t1",
        "1.0 1.0 0.0\n1.0 0.0 1.0",
        "1.000e+00 1.000e+00 -1.000e+00\n1.000e+00 -1.000e+00 1.000e+00",
        "My board, 2024\n1,1,0\n1,0,1",
        "# saved by numpy\n1 1 0\n1 0 1",
        "0,1,2\n1,1,0\n1,0,1",
        "# Exported: 2018-10-07\n# Source: lab\n1,1,0\n1,0,1",
        "\"1\",\"1\",\"0\"\n\"1\",\"0\",\"1\"",
        "[[ 1  1 -1]\n [ 1 -1  1]]",
        "[[1, 1, 0], [1, 0, 1]]",
        ",0,1,2\n0,1,1,0\n1,1,0,1",
        "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",1,1,0\n\"2\",1,0,1\n",
        "TRUE,TRUE,FALSE\nTRUE,FALSE,TRUE",
        "##.\n#.#",
    ] {
        let level = Level::parse(text, "grid.csv").unwrap();
        assert_eq!(
            (level.name(), level.puzzle().board()),
            ("grid", &rectangle("##. #.#")),
            "{text}"
        );
    }
}

#[test]
fn a_refusal_names_the_file_the_place_and_the_cause() {
    for (text, message) in [
        ("board = '''\n######\n#####\n'''", "bad: line 3: row 2 has 5 lights, row 1 has 6"),
        ("name = 'a'\nbaord = '#'", "bad: line 2: unknown key \"baord\"; did you mean \"board\"?"),
        ("board = '#'\nplan = 'A'", "line 2: unknown key \"plan\"; did you mean \"rooms\"?"),
        ("board = '#'\nBOARD = '.'", "line 2: \"board\" is given twice"),
        ("board = '#'\ngoal = 'win'", "line 2: unknown goal \"win\""),
        ("board = '##'\njammed = ['c3']", "line 2: jammed: a 1x2 board has no column 3"),
        ("layers = [['##'], ['###']]", "layer 2 is 1x3, layer 1 is 1x2"),
        ("board = ['#?#']", "row 1, column 2: \"?\" is not a light"),
        ("name = 'only'", "there is no \"board\""),
        ("board = '''\n##", "not valid TOML"),
        ("board = \"\n##\n\"", "three quotes"),
        ("board = '#'\npar = 2", "the solver works out"),
        ("", "the input is empty"),
    ] {
        assert!(refusal(text).contains(message), "{}", refusal(text));
    }
}

#[test]
fn what_is_ambiguous_is_never_guessed() {
    for (text, cause) in [
        ("1,0,-1\n1,1,1", "\"-1\" is mixed with \"0\""),
        ("1,,1\n1,1,1", "an empty cell is not a light"),
        ("1,2,1\n1,1,1\n0,1,1", "\"2\" is not a light"),
        ("##o#\n####\n#..#", "\"o\" is not a light"),
        ("oooo\n####\n#.##", "\"o\" is not a light"),
        ("board = '[[[1, 0]], [[1, 1]]]'", "three levels"),
        ("##\n#.\n\n..\n##", "layers of a cube"),
    ] {
        assert!(refusal(text).contains(cause), "{}", refusal(text));
    }
}

#[test]
fn the_limits_are_exact_and_named() {
    let layers = |count| format!("layers = [{}]", "'#',".repeat(count));
    for fits in ["#".repeat(1024), "#\n".repeat(1024), layers(64)] {
        assert!(Level::parse(&fits, "x").is_ok());
    }
    for (text, limit) in [
        ("#".repeat(1025), "1024"),
        ("#\n".repeat(1025), "1024"),
        (layers(65), "64"),
        (format!("layers = ['{}']", "#".repeat(65)), "64"),
        (format!("board = {}", "[".repeat(100_000)), "1024"),
        (" ".repeat((8 << 20) + 1), "8 MiB"),
    ] {
        let message = refusal(&text);
        assert!(message.contains(limit) && message.len() < 200, "{message}");
    }
}

#[test]
fn control_characters_never_come_back_out() {
    let level =
        Level::parse("name = \"a\\u001b[2Jb\"\ndescription = \"c\\u009bd\\ne\"\nboard = '#'", "x")
            .unwrap();
    assert_eq!((level.name(), level.description()), ("a?[2Jb", "c?d e"));
    let error = Level::parse("board = \u{1b}]0;title\u{7}", "na\u{1b}me").unwrap_err();
    assert!(!error.to_string().contains(char::is_control), "{error:?}");
}

fn is_clean(outcome: &Result<Level, LevelError>) -> bool {
    let shown = match outcome {
        Ok(level) => format!("{}{}", level.name(), level.description()),
        Err(error) => error.to_string(),
    };
    !shown.contains(char::is_control)
}

const BOARD: &str = "goal = 'rooms'\nboard = ['###', '#..']\n";

#[test]
fn a_plan_is_a_string_or_an_array_and_a_letter_can_be_used_again() {
    for plan in [
        "'''\n  A . A\n  A 7 A\n'''",
        "['x.x', 'xX x']",
        "[['A', '.', 'A'], ['A', 'hall', 'A']]",
        "[[10, '.', 1.0], [10, 1, 1.0]]",
        "['9 . 11', '9 10 11']",
        "['9,.,11', '9, 10, 11,']",
    ] {
        let level = Level::parse(&format!("{BOARD}rooms = {plan}"), "x").unwrap();
        assert_eq!(level.puzzle().rooms().unwrap().to_string(), "A.B\nACB\n");
        assert_eq!(level.puzzle().score(), 3);
    }
    assert_eq!(Level::parse(BOARD, "x").unwrap().puzzle().score(), 2);
}

#[test]
fn a_number_that_is_read_as_several_marks_is_noted_once() {
    let parsed = |plan| ParsedLevel::parse(&format!("{BOARD}rooms = {plan}"), "x").unwrap();
    let split = parsed("['3 34', '3 34']");
    let note = "x: line 3: rooms: each digit of \"34\" is read as a mark, because the row has 2 words for 3 columns";
    assert_eq!(split.notes(), [note]);
    assert_eq!(split.build().puzzle().rooms().unwrap().to_string(), "AAB\nAAB\n");
    assert!(parsed("['334', 'AA B']").notes().is_empty());
}

#[test]
fn a_slip_in_quotes_is_named_where_it_begins() {
    for (text, cause) in [
        ("goal = “rooms”\nboard = '#'", "“ is a curly quote"),
        ("goal = \"rooms”\nboard = '#'", "” is a curly quote"),
        ("board = ['#.', ‘##’]", "‘ is a curly quote"),
        ("board = “””\n#.\n“””", "“ is a curly quote"),
        ("board = '''\n#.\n’’’", "the board has no closing quotes, ''': ’ is a curly quote"),
        ("board = '''\n#.\n", "the board has no closing quotes"),
        ("board = \"\"\"\n#.\nrooms = \"\"\"\nAA\n\"\"\"", "the board has no closing quotes"),
        ("Rooms = '''\nAA\n''\nboard = '''\n#.\n'''", "the plan has no closing quotes"),
        ("layers = ['''\n#.\n, '''\n#.\n''']", "this layer has no closing quotes"),
        ("description = \"Jo’s\nboard = '#'", "the description has no closing quote"),
    ] {
        let message = refusal(&format!("name = '“Fine”' # ‘so’\n{text}"));
        assert!(message.contains(&format!("line 2: not valid TOML: {cause}")), "{message}");
    }
    assert!(refusal("goal = rooms\nname = “a”").contains("line 1: not valid TOML at \"rooms\""));
}

#[test]
fn each_fault_names_its_cause_and_line() {
    for (start, plan, fault) in [
        (BOARD, "'''\nAAB\nAB\n'''", "line 5: rooms: row 2 of the plan has 2 marks"),
        (BOARD, "['AAB']", "line 3: rooms: the plan has 1 rows, and the board has 2"),
        (BOARD, "['AAB', 'AAB', 'AAB']", "line 3: rooms: the plan has more rows than"),
        (BOARD, "['...', '...']", "line 3: rooms: the plan has no room"),
        (BOARD, "[\n'AAB',\n'A#B']", "line 5: rooms: unknown mark \"#\" in row 2, column 2"),
        (BOARD, "[\n[1, 12]]", "line 4: rooms: row 1 of the plan has 2 marks"),
        (BOARD, "[['A', '', 'B']]", "line 3: rooms: unknown mark \"\" in row 1, column 2"),
        (BOARD, "['10 10']", "4 marks, and the board has 3 columns; each digit of \"10\""),
        (BOARD, "['AAA', '…']", "line 3: rooms: the one-character ellipsis"),
        (BOARD, "3", "line 3: rooms: a plan is a string of rows"),
        ("goal = 'rooms'\nlayers = ['#']\n", "'A'", "line 3: rooms: rooms are for rectangles"),
        ("goal = 'blackout'\nboard = '#'\n", "'A'", "line 3: rooms: a plan needs goal = \"rooms\""),
        ("board = '#'\n", "'A'", "this level's goal is balance"),
    ] {
        let error = Level::parse(&format!("{start}rooms = {plan}"), "x").unwrap_err().to_string();
        assert!(error.contains(fault), "{error}");
    }
}

#[test]
fn more_rooms_than_letters_are_written_and_read_back() {
    let shape = Shape::rectangle(3, 80).unwrap();
    let plan = RoomPlan::from_fn(shape, |cell| Some((cell.row != 1).then_some(cell.column)));
    let puzzle = Puzzle::new(Board::from_fn(shape, |_| true), Goal::Rooms);
    let level = Level::new("x", puzzle.with_rooms(plan.unwrap()).unwrap());
    assert_eq!(Level::parse(&level.to_toml(), "x").unwrap(), level);
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn arbitrary_bytes_and_grids_are_read_or_refused_cleanly(
        bytes: Vec<u8>,
        grid in "(el1-|board ?= ?)?(P1 )?[-#.xX012+,;|{}()=e\"'\\[\\] \t\n\r\u{1b}é−]{0,40}",
    ) {
        for input in [&bytes, grid.as_bytes()] {
            prop_assert!(is_clean(&read(input, "x.toml")) && is_clean(&read(input, "x.csv")));
        }
    }

    #[test]
    fn a_damaged_level_is_read_or_refused_cleanly(
        puzzle in any_small_puzzle(any_goal()),
        damage in prop::collection::vec((any::<prop::sample::Index>(), any::<u8>()), 1..4),
    ) {
        let mut bytes = Level::new("name", puzzle).to_toml().into_bytes();
        for (place, byte) in damage {
            *place.get_mut(&mut bytes) = byte;
        }
        prop_assert!(is_clean(&read(&bytes, "x.toml")));
    }
}

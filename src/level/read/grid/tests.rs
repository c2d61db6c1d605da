use crate::level::{Level, ParsedLevel};
use crate::testing::rectangle;

#[track_caller]
fn assert_reads(text: &str, rows: &str) {
    let level = Level::parse(text, "grid").unwrap_or_else(|error| panic!("{text}\n{error}"));
    assert_eq!(level.puzzle().board(), &rectangle(rows), "{text}");
}

#[track_caller]
fn assert_refused(text: &str, message: &str) {
    let error = Level::parse(text, "grid").expect_err(text).to_string();
    assert!(error.contains(message), "{text:.200}\n{error}");
}

fn notes(text: &str) -> Vec<String> {
    ParsedLevel::parse(text, "grid.csv").unwrap().notes().to_vec()
}

#[test]
fn every_form_gives_the_same_board() {
    for text in [
        "[[1,0,0] ,[1,0,1]]",
        "[[1 0\n  0]\n [1 0\n  1]]",
        "[1, 0, 0]\n[1, 0, 1]",
        "((1, 0, 0), (1, 0, 1))",
        "[\"#..\", \"#.#\"]",
        "[['#' '.' '.']\n ['#' '.' '#']]",
        "H = np.array([[1., 0., 0.],\n  [1., 0., 1.]],\n  dtype='f4')",
        "M = [1, -1, -1;\n     1, -1, 1];",
        "[1 0 0\n 1 0 1]",
        "{{1, −1, −1}, {1, –1, 1}}",
        "\"1,00\",\"0,00\",\"0,00\"\n\"1,00\",\"0,00\",\"1,00\"",
        "1,0\t0,0\t0,0\n1,0\t0,0\t1,0",
        "1,\t0,\t0\n1 ,0 ,1",
        "\"1,0,0\"\n\"1,0,1\"",
        "\"\"\"1\"\",\"\"0\"\",\"\"0\"\"\"\n\"1\", \"0\", \"1\"",
        "x,y,z\n1,0,0\n1,0,1",
        "   a  b  c\n0  1  0  0\n1  1  0  1",
        "\"V1\" \"V2\" \"V3\"\n\"1\" 1 0 0\n\"2\" 1 0 1",
        "| 1 | 0 | 0 |\n|:-:|:-:|:-:|\n| 1 | 0 | 1 |",
        "|   | 0 | 1 | 2 |\n|--:|--:|--:|--:|\n| 0 | 1 | 0 | 0 |\n| 1 | 1 | 0 | 1 |",
        "P1 # mine\n# scale=1\n3\n2\n1001\n01",
        "P1 P2 P3\n1 0 0\n1 0 1",
        "Name: mine\n100\n101",
        "2 3\n#..\n#.#",
        "3x2\n#..\n#.#",
        "(1) First try\n=============\n100\n101",
        "Box\n---\n#..\n#.#",
        "Lamps\n#####\n100\n101",
        "X00\nx0x",
        "x,0,0\nx,0,x",
        "      [,1]  [,2]  [,3]\n[1,]  TRUE FALSE FALSE\n[2,]  TRUE FALSE  TRUE",
        "     a b c\n[1,] 1 0 0\n[2,] 1 0 1",
        "P1\n# by=me\n# at=[0]\n3\n2\n100101",
        "\n \n````text\n100\n101\n````",
        "```c++\n100\n101\n```",
        "```100\n101```",
        "tensor([[1, 0, 0],\n [1, 0, 1]], device='mps:0',\n requires_grad=True)",
        "board = np.array([[1, 0, 0], [1, 0, 1]])",
        "board = [1 0 0; 1 0 1];",
        "title = \"Mine\"\n100\n101",
        "'[[1, 0, 0], [1, 0, 1]]'",
        "   1  -1  -1\n   1  -1   1",
    ] {
        assert_reads(text, "#.. #.#");
    }
}

#[test]
fn three_levels_make_a_cube() {
    let cube = Level::parse("layers = [['#.', '##'], ['..', '.#']]", "x").unwrap();
    for text in ["[[[1 0]\n  [1 1]]\n\n [[0 0]\n  [0 1]]]", "[['#.', '##'], ['..', '.#']]"] {
        assert_eq!(Level::parse(text, "x").as_ref(), Ok(&cube), "{text}");
    }
}

#[test]
fn a_single_row_or_column_keeps_its_direction() {
    for text in ["[1, 0, 0]", "[\n  1,\n  0,\n  0\n]", "1 3\n100"] {
        assert_reads(text, "#..");
    }
    for text in
        ["[1; 0; 0]", "[1; 0; 0;;]", "[[1], [0], [0]]", "\"1,0\"\n\"0,0\"\n\"0,0\"", "1\n0\n0"]
    {
        assert_reads(text, "# . .");
    }
}

#[test]
fn a_size_in_ones_and_zeros_is_told_from_a_row() {
    let rows = "1100110011\n".repeat(10);
    for size in ["10 10", "10"] {
        assert_reads(&format!("{size}\n{rows}"), &"##..##..## ".repeat(10));
    }
    assert_reads("10 10\n01 11", "#.#. .###");
    assert_refused(&format!("11 10\n{rows}"), "line 1: read as a size, this line says 11x10");
}

#[test]
fn a_line_that_could_be_a_row_is_never_dropped() {
    for top in ["Start: 1001", "1001 <- top", "row1001", "1oo1", "lOOl", "ABBA"] {
        assert_refused(&format!("{top}\n0110\n1111"), "line 1: row 1, column");
    }
    for top in ["first,1,0,1", "1,o,1", "NaN,NaN,NaN", "y,n,y", "1,0,1 (top)"] {
        assert_refused(&format!("{top}\n0,1,1\n1,1,1"), "line 1: row 1, column");
    }
    assert_refused("a,b,c\n1,0,seen\n0,1,new", "line 2: row 1, column 3: \"seen\"");
    assert_refused("TrueFalse\nTrue False", "line 1");
    assert_refused("Coins\n\nWBBW\nBBWW", "line 3: row 1, column 1: \"W\"");
}

#[test]
fn a_key_with_a_colon_is_never_a_title() {
    for key in ["goal: rooms", "Jammed : r1", "board:", " LAYERS: |", "\"rooms\": AB"] {
        for text in ["Mine\n@\n#.\n##", "#.\n@", "\n@\n[[1, 0]]", "name = 'a'\n@\nboard = '#'"] {
            assert_refused(&text.replace('@', key), "line 2: a key takes \"=\", not \":\"");
        }
    }
}

#[test]
fn p1_is_never_a_title() {
    for text in ["P1\n11 1 10000000001", "P1 11\n1 10000000001", "P1\n\n11\n1\n10000 000001"] {
        assert_reads(text, "#.........#");
    }
    for text in ["P1\n100\n101", "P1\n#..\n#.#", "P1\n1 0\n0 1"] {
        assert_refused(text, "P1 begins a PBM picture");
    }
}

#[test]
fn a_typeset_ellipsis_among_full_stops_is_named() {
    for text in ["##..\n#…", "\nX…\nXX..", "#..\n…", "board = ['#.',\n'…#']", "['##..',\n'#…']"]
    {
        assert_refused(text, "line 2: the one-character ellipsis \"…\" should be three full stops");
    }
    for text in ["101\n…\n111", "101\n1…1", "1 0 1\n1 … 1"] {
        assert_refused(text, "line 2: \"...\" stands for");
    }
}

#[test]
fn an_underline_is_never_taken_for_a_row() {
    for text in ["Signs\n-----\n+-++-", "Some signs\n----\n+-++", "Lamps\n#####\n#..#", "A\n---"] {
        assert_refused(text, "line 2: this could be the title's underline");
    }
    assert_reads("Signs\n\n-----\n+-++-", "..... #.##.");
    assert_reads("Lamp\n####\n#..#", "#### #..#");
    assert_refused("Sun\n###\n# . #", "line 2: this could be the title's underline");
    assert_reads("Sun\n+++\n+-+", "### #.#");
    assert_reads("Corner\n####\n#..#", "#### #..#");
}

#[test]
fn a_broken_form_is_refused_at_its_line() {
    let wrapped = format!("[{0}\n {0}]", "1 0 ".repeat(18));
    for (text, message) in [
        ("[[1 0 ... 0 1]\n [1 1 ... 0 1]]", "line 1: \"...\" stands for"),
        ("[['#' '.' ... '#']]", "line 1: \"...\" stands for"),
        ("[[1, 0],\n ...,\n [1, 1]]", "line 2: \"...\" stands for"),
        ("1 0 1\n...\n1 1 1", "line 2: \"...\" stands for"),
        ("[[1, 0],\n [1, 1]", "line 1: a bracket on this line is never closed"),
        ("[[1, 0],\n [1, 1}]", "line 2: \"}\" does not match"),
        ("[[1, 0],\n [[1, 1]]]", "line 2: these brackets are not as deep"),
        ("[[1, 0]]\n[[1, 1]]", "line 2: a second array"),
        ("[[[1, 0]],\n [[1, -1]]]", "line 2: layer 2 writes on and off in another way"),
        ("array([[1, 0]]).T", "line 1: \".T\" stands outside"),
        ("[1, 0,\n 1, 1]", "line 1: this line break could"),
        (&wrapped, "line 1: this line break could"),
        (
            "3 2\n101\n110",
            "line 1: read as a size, this line says 3x2, but the board below it is 2x3",
        ),
        ("1,0\n1,0;0,0", "line 1: other rows have decimal commas"),
        ("P1\n2 2\n1 0 1", "line 2: a picture 2 wide and 2 high has 4 lights, but this has 3"),
        ("|0|1|\n|--|--|\n|1|1|", "line 1: these could be column numbers"),
        ("|+|-|\n|-|-|\n|+|+|", "line 2: this could be the table's rule"),
        ("|1|o|\n|--|--|\n|1|1|", "line 1: row 1, column 2"),
    ] {
        assert_refused(text, message);
    }
}

#[test]
fn numbered_headings_and_sizes_may_pass_nine() {
    let list = |item: fn(usize) -> String| (1..=101).map(item).collect::<String>();
    let csv = format!("\"\"{}\n\"1\"{}", list(|n| format!(",\"V{n}\"")), ",1".repeat(101));
    let printed = format!("{}\n[1,]{}", list(|n| format!(" [,{n}]")), " 1".repeat(101));
    for text in [csv, printed, format!("P1\n101\n1\n{}", "1".repeat(101))] {
        assert_reads(&text, &"#".repeat(101));
    }
}

#[test]
fn what_could_change_the_shape_or_the_signs_is_never_passed_over() {
    for (text, message) in [
        ("[1 0; 0 0;;; 0 1; 1 1]", "line 1: Julia's"),
        ("[1; 0;;\n 0; 0]", "line 1: Julia's"),
        ("[1 0; 0 0;;;]", "line 1: Julia's"),
        ("[[1, 0];; [0, 0]]", "line 1: Julia's"),
        ("[1 0 0\n 0 1 1]'", "line 2: a ' that transposes"),
        ("[[1 0 0]' [0 1 1]']", "transposes"),
        ("['#..'; '#.#']'", "transposes"),
        ("[[1; 0; 0], [0; 1; 1]]", "a semicolon or a bracket"),
        ("A = -[\n1 -1\n1 1]", "line 1: the code before this bracket"),
        ("array([[1, 0]], dtype=int, ndmin=3)", "is not read"),
        ("array([[1, -1]], dtype=bool)", "is not read"),
        ("[1 0] [0 0]\n[0 1] [1 1]", "line 2: these could be several arrays"),
        ("[\n[1 0]\n[0 1],\n\n[0 0]\n[1 1]\n]", "several arrays"),
        ("#.   ..\n.#   ##", "boards side by side"),
        (" 1 -1     1  1\n-1 -1     1 -1", "boards side by side"),
        ("|+|+|\n|--|--|\n|-|+|\n\n|+|-|\n|-|-|", "line 5: a second table"),
    ] {
        assert_refused(text, message);
    }
}

#[test]
fn a_notation_that_is_not_read_is_named_beside_one_that_is() {
    for (text, cause) in [
        (
            "Columns 1 to 3\n\n 1 0\n\nColumns 4 to 5\n\n 1 1",
            "line 5: \"Columns 4 to 5\" is not a row",
        ),
        ("     [,1]\n[1,]    1\n     [,2]\n[1,]    0", "not one block"),
        ("{\"board\": [[1, 0], [0, 1]]}", "any notation that is read"),
        ("Grid([[1, 0], [0, 1]], kind='a')", "any notation that is read"),
    ] {
        assert_refused(text, cause);
        assert_refused(text, "such as 110 above 011");
    }
    assert_refused("P4 2 2\n\u{80}@", "raw PBM, which is not read; use plain PBM");
    let with_nul = crate::level::read_text(&b"P4\n# mine\n8 1\n\0"[..], "x").unwrap_err();
    assert!(with_nul.to_string().contains("raw PBM"), "{with_nul}");
}

#[test]
fn strings_in_a_level_file_follow_the_same_rules() {
    for board in [
        "'[[1,0,0] , [1,0,1]]'",
        "['1 ,0 ,0', '1 , 0,1']",
        "['\"1,0\",\"0,0\",\"0,0\"', '1,0;0,0;1,0']",
        "'''\n[[1 0\n 0]\n [1 0\n 1]]'''",
        "[[1, −1, −1], [1, −1, 1]]",
    ] {
        assert_reads(&format!("board = {board}"), "#.. #.#");
    }
    assert_refused("board = ['[1,0] , [0,1]']", "is not a light");
    assert_refused("name = 'a'\nboard = '''\n[[1 0]\n [1]]'''", "line 4: row 2 has 1 light");
    assert_refused("layer = [[1, 0]]", "did you mean \"layers\"");
}

#[test]
fn every_skipped_line_is_reported() {
    assert_eq!(
        notes("My \u{1b}board\n=========\n\na,b\n1,0"),
        [
            "grid.csv: line 1: skipped the title \"My ?board\"",
            "grid.csv: line 2: skipped the rule \"=========\"",
            "grid.csv: line 4: skipped the column headings \"a,b\"",
        ]
    );
    assert!(notes(",a\n0,1")[0].contains("line 1: skipped the row numbers"));
    assert!(notes("P1 1 2\n# mine\n1 0")[0].contains("line 2: skipped the comments"));
    assert!(notes("2 2\n#.\n.#").is_empty());
}

#[test]
fn the_limits_hold_in_every_form() {
    let many = |text: &str| text.repeat(20_000);
    for (text, message) in [
        (many("["), "too deep"),
        (format!("[{}]", many("[1]")), "1024"),
        (format!("[{}]", "[[1]]".repeat(65)), "64"),
        (format!("[{}]", many("'10',")), "1024"),
        (format!("[{}]", many("1;")), "1024"),
        (many("\"1\","), "1024"),
        (format!("1{}1", many(",")), "an empty cell"),
        (format!("|a|\n|-|\n{}", many("|1")), "1024"),
        ("P1 99999 99999 1".to_owned(), "1024"),
        (many("words\n"), "line 1"),
    ] {
        assert_refused(&text, message);
    }
}

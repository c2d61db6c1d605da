//! Bare grids and pasted share codes, as a LEVEL argument.

use evenlight::level::Level;
use serde_json::{Value, json};

use crate::home::Home;

fn shape(report: &str) -> Value {
    serde_json::from_str::<Value>(report).unwrap()["shape"].clone()
}

#[test]
fn a_skipped_title_is_reported_apart_from_the_answer() {
    let outcome =
        Home::new().write("grid.csv", "My own board\n1,0,1\n0,0,1").run("solve grid.csv --json");
    assert_eq!(outcome.err, "note: grid.csv: line 1: skipped the title \"My own board\"\n");
    assert_eq!(shape(&outcome.out), json!([2, 3]));
}

#[test]
fn a_first_row_with_a_label_gives_no_answer() {
    let outcome = Home::new().pipe("Start: 101\n001\n111", "solve -");
    assert_eq!((outcome.status, outcome.out.as_str()), (Some(1), ""));
    assert!(outcome.err.contains("stdin: line 1: "), "{}", outcome.err);
}

#[test]
fn a_pasted_code_is_a_level_and_a_missing_file_is_not_a_code() {
    let (home, code) = (Home::new(), Level::parse("#..\n..#", "x").unwrap().share_code());
    for pasted in [format!("{code}."), format!("`{code}`."), format!("“{code}.”")] {
        assert_eq!(shape(&home.out(&format!("solve {pasted} --json"))), json!([2, 3]));
    }
    let piped = home.pipe(&format!("$ evenlight play {code}\n"), "solve - --json");
    assert_eq!(shape(&piped.out), json!([2, 3]));
    assert!(home.run(&format!("solve {code}.toml")).err.contains(&format!("{code}.toml: ")));
}

#[test]
fn json_escapes_whatever_a_terminal_would_obey() {
    let name = "é\u{9b}2J\u{7f}\u{202e}.csv";
    let out = Home::new().write(name, "1,0").out(&format!("check {name} --json"));
    assert!(out.contains(r"é\u009b2J\u007f\u202e.csv") && !out.contains('\u{9b}'), "{out:?}");
    assert_eq!(
        serde_json::from_str::<serde_json::Value>(&out).unwrap()["levels"][0]["level"],
        name
    );
}

//! The suite's one whole run of `verify`. Each checker meets false goals beside its own code.

use serde_json::Value;

use crate::home::Home;

#[cfg(unix)]
fn run(home: &Home) -> String {
    let mut session = home.shell("exec \"$0\" verify --json > report.json");
    session.sees("Checking [");
    assert!(session.exit().success());
    assert_eq!(session.text().trim(), "", "the bar is cleared");
    home.read("report.json")
}

#[cfg(not(unix))]
fn run(home: &Home) -> String {
    home.out("verify --json")
}

#[test]
fn every_claim_holds_and_says_how_much_was_checked() {
    let report: Value = serde_json::from_str(&run(&Home::new())).unwrap();
    let claims = report["claims"].as_array().unwrap();
    assert!(report["holds"] == true && claims.iter().all(|claim| claim["holds"] == true));
    for (start, coverage, found) in [
        ("Lemma 1", "exhaustive", "0 fail"),
        ("Lemma 2 is printed", "counterexample", "printed 4, corrected 0"),
        ("Lemma 2, corrected", "exhaustive", "0 fail"),
        ("Lemma 3", "exhaustive", "worst 2"),
        ("Lemma 4A", "exhaustive", "3.5"),
        ("Lemma 4B", "exhaustive", "worst 4"),
        ("Lemma 5", "sampled", "0 fail"),
        ("P4 = 4", "exhaustive", "6.81 of 7; 0 of 36 "),
        ("A 4x4x4 cube stops at 4", "exhaustive", "0 of 36 "),
        ("P5 = 1", "exhaustive", "9050 patterns; 1 stuck"),
        ("P6 = 4", "exhaustive", "94.99 of 95; 0 of 447 "),
    ] {
        let is_named = |claim: &&Value| claim["statement"].as_str().unwrap().starts_with(start);
        let claim = claims.iter().find(is_named).unwrap();
        assert!(claim["coverage"] == coverage && claim["cases"].as_u64() > Some(0), "{claim}");
        assert!(claim["found"].as_str().unwrap().contains(found), "{claim}");
    }
}

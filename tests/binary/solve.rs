use evenlight::board::{Puzzle, Switch};
use evenlight::level::Level;
use serde_json::{Value, json};

use crate::home::Home;

const CORNER: &str = "name = 'Corner'\nboard = ['####', '####', '###.', '####']";

fn solve(level: &str, options: &str) -> Value {
    let outcome = Home::new().pipe(level, &format!("solve - --json {options}"));
    assert_eq!((outcome.status, outcome.err.as_str()), (Some(0), ""));
    serde_json::from_str(&outcome.out).unwrap()
}

fn after(puzzle: &Puzzle, switches: &Value) -> Puzzle {
    puzzle.after(serde_json::from_value::<Vec<Switch>>(switches.clone()).unwrap())
}

#[test]
fn json_has_the_contracts_fields() {
    let report = solve(CORNER, "--method shortest");
    let expected = json!({"name": "Corner", "shape": [4, 4], "goal": "balance", "method": "shortest",
        "start": 14, "result": 2, "lower_bound": 2, "optimal": true, "shortest": true});
    for (field, value) in expected.as_object().unwrap() {
        assert_eq!(&report[field], value, "{field}");
    }
    assert_eq!(report["switches"].as_array().unwrap().len(), 2);
    assert_eq!(report.get("stages"), None);
}

#[test]
fn stages_are_all_listed_and_replay_to_the_same_board() {
    for (method, size, first, guarantee) in [
        ("beck-spencer", "12x16", "round", json!(2)),
        ("beck-spencer", "9x7", "round", json!(1)),
        ("beck-spencer", "9x4", "round", json!(0)),
        ("beck-spencer", "9x12", "round", json!(0)),
        ("beck-spencer", "3x3x3", "average", json!(null)),
        ("beck-spencer", "4x4x4", "average", json!(4)),
        ("paper", "9x12", "round", json!(2)),
        ("paper", "12x9", "round", json!(2)),
        ("paper", "9x4", "round", json!(0)),
        ("paper", "4x4x4", "average", json!(4)),
    ] {
        let text = Home::new().out(&format!("generate --size {size} --difficulty random --seed 4"));
        let (report, level) =
            (solve(&text, &format!("--method {method}")), Level::parse(&text, "").unwrap());
        let stages = report["stages"].as_array().unwrap();
        let names: Vec<&Value> = stages.iter().map(|stage| &stage["name"]).collect();
        assert_eq!(names, [first, "adjust", "greedy", "finish"]);
        let end = stages
            .iter()
            .fold(level.puzzle().clone(), |position, stage| after(&position, &stage["switches"]));
        assert_eq!(end, after(level.puzzle(), &report["switches"]));
        assert_eq!((&report["result"], &report["guarantee"]), (&json!(end.score()), &guarantee));
        assert_eq!(report["beyond_paper"], guarantee == 0 || guarantee == 1, "{size}");
        assert_eq!((&report["method"], &report["optimal"]), (&json!(method), &json!(true)));
    }
}

#[test]
fn text_gives_the_reason_and_says_when_the_guarantee_does_not_apply() {
    let home = Home::new();
    home.write("corner.toml", CORNER).write("odd.csv", "1,1,1\n1,1,1\n1,1,0");
    insta::assert_snapshot!(home.out("solve corner.toml --method paper --explain"));
    assert!(home.out("solve odd.csv --method beck-spencer").contains("beyond the paper"));
    assert!(home.out("solve paper/11 --method beck-spencer").contains("guarantee does not apply"));
    assert!(home.out("solve odd.csv --explain").contains("Throw "));
}

#[test]
fn the_papers_routine_says_why_it_cannot_run() {
    for (level, why) in [("blackout/01", "goal is blackout"), ("jammed/01", "jammed")] {
        let outcome = Home::new().run(&format!("solve {level} --method beck-spencer"));
        assert!(
            outcome.status == Some(1) && outcome.out.is_empty() && outcome.err.contains(why),
            "{}",
            outcome.err
        );
    }
}

#[test]
fn out_of_reach_the_time_limit_gives_an_unproven_best_with_a_bound() {
    let text =
        Home::new().out("generate --size 100x100 --goal blackout --difficulty random --seed 1");
    let report = solve(&text, "--time-limit 0.2");
    assert_eq!((&report["optimal"], &report["shortest"]), (&json!(false), &json!(false)));
    assert!(report["lower_bound"].as_u64() < report["result"].as_u64());
    assert_eq!(
        report["result"],
        after(Level::parse(&text, "").unwrap().puzzle(), &report["switches"]).score()
    );
    assert!(Home::new().pipe(&text, "solve - --time-limit 0").out.contains("unproven"));
}

#[test]
fn the_manuals_worked_boards_are_real_output() {
    for (manual, args) in [
        (include_str!("../../docs/solver.md"), "solve paper/12 --method paper"),
        (include_str!("../../docs/proofs.md"), "solve paper/10 --method paper"),
    ] {
        for line in Home::new().out(args).lines() {
            assert!(manual.contains(line), "{line}");
        }
    }
}

#[test]
fn the_explanation_shows_a_repair() {
    let report =
        solve(include_str!("../../levels/paper/10.toml"), "--method beck-spencer --explain");
    let mut steps = report["explanation"].as_array().unwrap().iter();
    assert!(steps.any(|step| {
        step["stage"] == "adjust" && step["text"].as_str().unwrap().contains("to repair row 4")
    }));
}

#[test]
fn a_long_explanation_skips_repeats_in_text_and_keeps_them_in_json() {
    let level = Home::new().out("generate --size 40x40 --difficulty random --seed 1");
    let text = Home::new().pipe(&level, "solve - --method paper --explain").out;
    assert_eq!(text.matches(" more steps like these").count(), 2, "{text}");
    assert!(text.contains("Why the limits hold") && text.contains("Why the total cannot escape"));
    let json = solve(&level, "--method paper --explain")["explanation"].to_string();
    assert_eq!(json.matches("he limit is ").count(), 40);
}

#[test]
fn deduce_gives_the_chain_and_a_shortest_route() {
    let home = Home::new();
    let report: Value =
        serde_json::from_str(&home.out("solve rectangles/09 --method deduce --json")).unwrap();
    let found = &report["deduction"];
    assert_eq!(
        [&found["need"], &found["cases_before"], &found["cases_left"]],
        [&json!([16, 17]), &json!(16), &json!(2)]
    );
    assert_eq!((&found["steps"][1]["rule"], &report["shortest"]), (&json!("parity"), &json!(true)));
    let candidates = found["candidates"].as_array().unwrap();
    assert!(
        report["switches"].as_array().unwrap().iter().all(|switch| candidates.contains(switch))
    );

    let level = home.out("generate --size 7x9 --logic --seed 1");
    let text = home.pipe(&level, "solve - --method deduce").out;
    assert!(text.contains("makes par") && text.contains("(fair)"), "{text}");
}

#[test]
fn deduce_at_the_optimum_has_no_switches_and_a_null_deduction() {
    let too_large_to_deduce = format!("{}\n", "#.".repeat(50)).repeat(100);
    for board in ["##\n..", "##\n#.", &too_large_to_deduce] {
        let report = solve(board, "--method deduce");
        assert_eq!((&report["switches"], &report["optimal"]), (&json!([]), &json!(true)));
        assert_eq!(report.get("deduction"), Some(&Value::Null));
        assert_eq!(solve(board, "--method shortest").get("deduction"), None);
        let text = Home::new().pipe(board, "solve - --method deduce");
        assert!(text.status == Some(0) && text.out.contains("already at its optimum"));
    }
    let unsolved =
        Home::new().pipe(&too_large_to_deduce.replace('.', "#"), "solve - --method deduce");
    assert!(unsolved.status == Some(1) && unsolved.err.contains("has 200"), "{}", unsolved.err);
}

#[test]
fn a_goal_on_the_command_line_replaces_the_levels_own() {
    let report = solve("1,1\n1,0", "--goal blackout");
    assert_eq!(
        [&report["goal"], &report["start"], &report["result"]],
        [&json!("blackout"), &json!(3), &json!(1)]
    );
    assert!(Home::new().out("check basics/01 --goal blackout").contains("3x4       blackout"));
}

use evenlight::level::{BuiltIn, Level};
use evenlight::solver::solve;

use crate::home::Home;

#[test]
fn bad_input_exits_1_and_bad_usage_2_with_the_cause_on_stderr() {
    let home = Home::new();
    home.write("ragged.toml", "board = ['######', '#####']").write("empty/notes.txt", "");
    for (args, status, cause) in [
        ("solve ragged.toml", 1, "ragged.toml: line 1: row 2 has 5 lights, row 1 has 6"),
        ("play ragged.toml", 1, "row 2 has 5 lights"),
        ("edit ragged.toml", 1, "row 2 has 5 lights"),
        ("solve missing.toml", 1, "missing.toml: "),
        ("solve cubes/99", 1, "cubes/01 to cubes/24"),
        ("solve empty", 1, "is a folder"),
        ("play empty", 1, "no levels"),
        ("solve el1-9999x9999-00", 1, "1024"),
        ("solve el1-1024x1024-0g0g2000000000007bkg --time-limit 0", 1, "being generated"),
        ("check el1-1024x1024-0g0g2000000000007bkg --time-limit 0", 1, "being generated"),
        ("play cubes/01", 1, "evenlight solve"),
        ("", 1, "needs a terminal"),
        ("generate --size 65x2x2", 2, "64"),
        ("play --size 99999999999x2", 2, "1024"),
        ("solve blackout/01 --method deduce", 1, "goal is blackout"),
        ("generate --size 6x7 --logic --goal blackout", 2, "balance puzzles"),
        ("generate --size 7x9 --difficulty expert", 2, "only for rooms"),
        ("generate --size 7x9 --logic --difficulty expert", 2, "only for rooms"),
        ("generate --size 6x7 --logic --difficulty random", 2, "easy, medium or hard"),
        ("generate --size 6x7 --logic --difficulty bright", 2, "easy, medium or hard"),
        ("generate --size 6x7 --goal blackout --difficulty bright", 2, "only for balance"),
        ("play --size 6x7 --goal rooms --difficulty bright", 2, "only for balance"),
        ("generate --size 3x3x3 --goal rooms", 2, "rooms are for rectangles"),
        ("play --goal blackout", 2, "needs a LEVEL"),
        ("play --seed 3", 2, "--size"),
        ("solve cubes/01 --time-limit nan", 2, "number of seconds"),
        ("experiment --size 4x4 --boards 0", 2, "--boards"),
        ("experiment --size 4x4 --boards 1 --method auto", 2, "paper, beck-spencer"),
        ("worst --size 4x4 --goal rooms", 2, "balance, blackout"),
        ("worst --size 65x2x2", 2, "the limit for a cube is 64"),
    ] {
        let outcome = home.run(args);
        assert_eq!((outcome.status, outcome.out.as_str()), (Some(status), ""), "{args}");
        assert!(outcome.err.contains(cause), "{args}: {}", outcome.err);
    }
}

#[test]
fn a_generated_level_repeats_and_its_share_code_solves_alike() {
    let (home, args) =
        (Home::new(), "generate --size 6x6 --goal blackout --difficulty easy --seed 9");
    let text = home.out(args);
    assert_eq!(text, home.out(args));
    let code = Level::parse(&text, "").unwrap().share_code();
    assert!(text.contains(&code));
    let body = |report: String| report.split_once('\n').unwrap().1.to_owned();
    assert_eq!(body(home.out(&format!("solve {code}"))), body(home.pipe(&text, "solve -").out));
    let too_small = home.run("generate --size 1x2 --goal blackout --difficulty hard");
    assert!(too_small.err.contains("hardest found"));
}

#[test]
fn check_goes_on_past_a_bad_level_and_then_fails() {
    let home = Home::new();
    home.write("pack/1.toml", "bord = '#'")
        .write("pack/2.toml", "name = 'Fine'\nboard = ['##', '##']");
    let outcome = home.run("check pack cubes/09");
    assert_eq!(outcome.status, Some(1));
    assert!(outcome.err.contains("did you mean \"board\""));
    let rows: Vec<String> = outcome
        .out
        .lines()
        .map(|line| line.split_whitespace().skip(1).collect::<Vec<_>>().join(" "))
        .collect();
    assert_eq!(
        rows[1..3],
        [
            "2x2 balance 4 0 1 4 wins easy 2>2 too-few-cases Fine",
            "4x4x4 balance 40 0 2 1 stuck medium 15>1 fair Safe"
        ]
    );
    assert!(home.out("check").contains("Starting solved: 0"));
}

#[test]
fn check_gives_json_with_nulls_and_lists_bad_levels_too() {
    let home = Home::new();
    let outcome =
        home.write("bad.toml", "bord = '#'").run("check --json cubes/09 blackout/01 bad.toml");
    let report: serde_json::Value = serde_json::from_str(&outcome.out).unwrap();
    let [safe, blackout, bad] = [0, 1, 2].map(|index| &report["levels"][index]);
    let code = BuiltIn::find("cubes/09").unwrap().load().unwrap().share_code();
    let expected = serde_json::json!({
        "level": "cubes/09", "error": null, "name": "Safe", "shape": [4, 4, 4], "goal": "balance",
        "start": 40, "optimum": 0, "optimal": true, "par": 2, "shortest": true, "routes": 1,
        "greedy": "stuck", "difficulty": "medium", "cases_before": 15, "cases_left": 1,
        "steps": null, "parity_steps": null, "weighings": null, "link_steps": null,
        "fairness": "fair", "code": code,
    });
    assert_eq!((safe, outcome.status), (&expected, Some(1)));
    assert!(blackout["fairness"].is_null() && blackout["par"].is_u64());
    assert!(
        bad["par"].is_null()
            && bad["code"].is_null()
            && bad["error"].as_str().unwrap().contains("line 1")
    );
}

#[test]
fn the_experiment_repeats_and_bears_the_theorem_out() {
    let (home, args) = (Home::new(), "experiment --size 8x10 --boards 900 --seed 2");
    let outcome = home.run(args);
    assert_eq!(outcome.out, home.out(args));
    assert!(outcome.out.starts_with("board,start,round,adjust,greedy,finish\n1,"));
    let after_greedy: Vec<&str> =
        outcome.out.lines().skip(1).map(|line| line.split(',').nth(4).unwrap()).collect();
    let [zeros, twos] =
        ["0", "2"].map(|value| after_greedy.iter().filter(|&&found| found == value).count());
    assert_eq!((zeros + twos, after_greedy.len()), (900, 900));
    assert!(outcome.err.contains(&format!(" {zeros} (")) && outcome.err.contains("###"));
}

#[test]
fn the_experiment_runs_the_routine_that_it_names() {
    let home = Home::new();
    for (args, is_the_papers) in
        [("5x8", true), ("8x5", true), ("5x8 --method beck-spencer", false), ("4x5", false)]
    {
        let outcome = home.run(&format!("experiment --boards 40 --seed 1 --size {args}"));
        let stops_at_two = outcome.out.lines().any(|line| line.ends_with(",2,0"));
        let says_so = outcome.err.contains("after the paper's routine");
        assert_eq!([stops_at_two, says_so], [is_the_papers; 2], "{args}");
    }
}

#[test]
fn the_experiments_codes_give_back_its_boards() {
    let home = Home::new();
    // The larger board's code holds only a seed.
    for size in ["4x4", "14x14"] {
        let args = format!("experiment --size {size} --boards 8 --seed 3");
        let outcome = home.run(&format!("{args} --codes"));
        let (rows, codes): (Vec<&str>, Vec<&str>) =
            outcome.out.lines().map(|line| line.rsplit_once(',').unwrap()).unzip();
        assert_eq!((rows.join("\n") + "\n", codes[0]), (home.out(&args), "code"));
        let solved = |code| solve(Level::from_share_code(code).unwrap().puzzle());
        for (row, code) in rows.iter().zip(codes).skip(1) {
            let (cells, best) = (row.split(',').collect::<Vec<_>>(), solved(code));
            assert_eq!([cells[1], cells[5]], [best.start(), best.score()].map(|it| it.to_string()));
        }
        assert_eq!(solved(outcome.err.lines().last().unwrap()).score(), 2, "{}", outcome.err);
    }
}

#[test]
fn help_version_and_completions_work() {
    let home = Home::new();
    assert!(home.out("--help").contains("Examples:"));
    assert_eq!(home.out("--version").trim(), concat!("evenlight ", env!("CARGO_PKG_VERSION")));
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(home.out(&format!("completions {shell}")).contains("time-limit"));
    }
}

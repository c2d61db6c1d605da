use serde_json::{Value, json};

use crate::home::Home;

/// The lower room ties the columns, and the pair above it ties rows 1 and 2.
const LEVEL: &str = "goal = 'rooms'\njammed = ['r1', 'r3', 'r4', 'r5', 'c1']
board = ['#.', '#.', '##', '##', '..']\nrooms = ['A.', 'A.', 'BB', 'BB', 'BB']";

fn report(level: &str, args: &str) -> Value {
    serde_json::from_str(&Home::new().pipe(level, args).out).unwrap()
}

#[test]
fn deduce_prints_the_chain_and_every_method_proves_the_answer() {
    for method in ["auto", "shortest", "deduce"] {
        let found = report(LEVEL, &format!("solve - --json --method {method}"));
        let figures = ["start", "result", "shortest", "switches"].map(|field| found[field].clone());
        assert_eq!(figures, [json!(4), json!(0), json!(true), json!(["r2", "c2"])]);
    }
    let steps = &report(LEVEL, "solve - --json --method deduce")["deduction"]["steps"];
    assert_eq!((&steps[0]["throws"], &steps[0]["ties"]), (&json!(["c2"]), &json!([["c1", "c2"]])));
    let text = Home::new().pipe(LEVEL, "solve - --method deduce").out;
    assert!(
        text.contains("both worth 1") && text.contains("Steps      2, 0 by parity (fair)"),
        "{text}"
    );
    assert!(!text.contains("wins too"), "{text}");
    let by_another_route = Home::new().out("solve rooms/31 --method deduce");
    assert!(by_another_route.contains("They come to r1 r4 r5 c1 c5, which wins too."));
}

#[test]
fn check_gives_the_grade_and_steps_or_names_the_flaw() {
    let row = |level: &str| report(level, "check - --json")["levels"][0].clone();
    let fair = row(LEVEL);
    assert_eq!(
        [&fair["fairness"], &fair["difficulty"], &fair["steps"]],
        [&json!("fair"), &json!("easy"), &json!(2)]
    );
    for (board, plan, flaw) in [
        ("'##', '#.'", "'AA', 'AA'", "no-answer"),
        ("'####'", "'AAAA'", "several-answers"),
        ("'###'", "'AA.'", "unused-line"),
    ] {
        assert_eq!(
            row(&format!("goal = 'rooms'\nboard = [{board}]\nrooms = [{plan}]"))["fairness"],
            flaw
        );
    }
}

#[test]
fn an_expert_puzzle_is_generated_checked_and_solved_by_weighing() {
    let level = Home::new().out("generate --goal rooms --size 7x9 --difficulty expert --seed 1");
    let row = &report(&level, "check - --json")["levels"][0];
    assert_eq!([&row["difficulty"], &row["weighings"]], [&json!("expert"), &json!(3)]);
    let step = &report(&level, "solve - --json --method deduce")["deduction"]["steps"][2];
    assert_eq!([&step["rule"], &step["trick"]], [&json!("weigh"), &json!("scales")]);
}

#[test]
fn a_puzzle_that_needs_a_link_is_fair_and_expert() {
    let row = &report("", "check rooms/43 --json")["levels"][0];
    let verdict = [&row["fairness"], &row["difficulty"], &row["link_steps"]];
    assert_eq!(verdict, [&json!("fair"), &json!("expert"), &json!(1)]);
    let step = &report("", "solve rooms/43 --json --method deduce")["deduction"]["steps"][1];
    assert_eq!([&step["rule"], &step["trick"]], [&json!("link"), &json!("spares")]);
    assert_eq!([&step["throws"], &step["ties"]], [&json!(["r2"]), &json!([["r2", "r4"]])]);
}

#[test]
fn a_rating_that_runs_out_of_time_is_left_out() {
    let rows =
        |even: &str, odd: &str| format!("'{}', '{}',", even.repeat(50), odd.repeat(50)).repeat(100);
    let level = format!(
        "goal = 'rooms'\nboard = [{}]\nrooms = [{}]",
        rows("####", "####"),
        rows("AABB", "BBAA")
    );
    let row = |level| report(level, "check - --json --time-limit 0.000001")["levels"][0].clone();
    // A small board is played out before the clock is first read.
    let (stopped, finished) = (row(&level), row(LEVEL));
    assert!(
        stopped["par"].is_u64() && stopped["greedy"].is_null() && stopped["difficulty"].is_null()
    );
    assert_eq!(finished["greedy"], "wins");
    let table = Home::new().pipe(&level, "check - --time-limit 0.000001").out;
    assert!(table.contains("the time ran out before greedy play ended"), "{table}");
}

#[test]
fn check_says_when_the_rooms_cannot_all_be_half_lit() {
    for (board, plan, has_answer) in [
        ("'##', '#.'", "'AA', 'AA'", false),
        ("'###', '#.#', '###'", "'AAB', 'AAB', '...'", false),
        ("'###'", "'AAA'", true),
    ] {
        let level = format!("goal = 'rooms'\nboard = [{board}]\nrooms = [{plan}]");
        let [table, json] = ["check -", "check - --json"].map(|it| Home::new().pipe(&level, it));
        for outcome in [&table, &json] {
            let says_so = outcome.err.contains("cannot all be half lit");
            assert_eq!((outcome.status, says_so), (Some(0), !has_answer), "{board}");
            assert_eq!(outcome.out.contains("wins") || outcome.out.contains("solved"), has_answer);
        }
    }
}

#[test]
fn check_does_not_deny_an_answer_that_it_had_no_time_to_find() {
    let home = Home::new();
    let level = home.out("generate --goal rooms --size 6x8 --seed 1");
    assert_eq!(home.pipe(&level, "check - --time-limit 0").err, "");
}

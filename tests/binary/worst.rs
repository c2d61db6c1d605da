use evenlight::level::Level;
use evenlight::solver::solve;
use serde_json::{Value, json};

use crate::home::Home;

fn report(args: &str) -> Value {
    serde_json::from_str(&Home::new().out(&format!("worst --json {args}"))).unwrap()
}

fn optimum_of(code: &str) -> u32 {
    solve(Level::from_share_code(code).unwrap().puzzle()).score()
}

#[test]
fn a_small_size_is_proven_with_a_board_that_needs_its_worst() {
    for (args, worst) in [("--size 2x3x4", 2), ("--size 5x5 --goal blackout", 7)] {
        let found = report(args);
        assert_eq!([&found["worst"], &found["proven"]], [&json!(worst), &json!(true)]);
        assert_eq!(optimum_of(found["code"].as_str().unwrap()), worst);
    }
    let text = Home::new().out("worst --size 2x2");
    assert!(text.contains("2 (proven)") && text.contains("#.") | text.contains(".#"), "{text}");
}

#[test]
fn with_no_time_there_is_no_board_and_it_says_so() {
    let found = report("--size 6x6 --time-limit 0");
    assert!(found["worst"].is_null() && found["code"].is_null() && found["proven"] == false);
    assert!(Home::new().out("worst --size 40x40 --time-limit 0").contains("No board's optimum"));
}

/// A code of this size holds a seed, which must lead back to the board that was sampled.
#[test]
#[cfg(unix)]
fn sampling_shows_progress_and_ctrl_c_gives_a_lower_bound() {
    let home = Home::new();
    let mut worst = home.shell("exec \"$0\" worst --size 13x13 --goal blackout > out.txt");
    assert!(worst.sees("worst so far").send("\x03").exit().success());
    let text = home.read("out.txt");
    let optimum = optimum_of(text.split_whitespace().last().unwrap());
    assert!(text.contains(&format!("at least {optimum}\n")), "{text}");
}

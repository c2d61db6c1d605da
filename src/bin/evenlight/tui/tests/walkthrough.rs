use insta::assert_snapshot;

use super::*;

#[test]
fn each_stage_has_its_charts() {
    let mut player = Player::new(level("paper/12"));
    assert_snapshot!("round", player.press("w l l l l l l l h").screen());
    assert_snapshot!("adjust", player.press("] l l l").screen());
    assert_snapshot!("greedy", player.press("] l l l").screen());
    assert_snapshot!("finish", player.press("end").screen());
    assert_eq!(player.press("esc").thrown(), "");
    let mut player = Player::new(level("paper/06"));
    assert_snapshot!("average", player.press("w ] h").screen());
    assert_snapshot!("table_one", player.press("l l").screen());
}

#[test]
fn adjust_shows_each_row_before_and_after_on_one_line() {
    let mut player = Player::new(level("paper/12"));
    player.press("w ]").sees("6 >4").sees("r5 old 6").misses("8 ≤12");
    let screen = player.press("] h").screen();
    let has = |before, after| screen.lines().any(|it| it.contains(before) && it.contains(after));
    assert!(has("6 >4", "8 ≤12") && has("r2 │", "r2 old 2"), "{screen}");
}

#[test]
fn an_odd_board_has_its_own_limits_and_is_covered_by_its_repair() {
    let mut player = Player::new(level("paper/10"));
    player.press("w ] h").sees("+1 ≤1").sees("+1 ≤3").sees("+5 ≤5");
    player.press("l l l").sees("5 >4").misses("3 ≤3").press("l").sees("Repair it").sees("3 ≤3");
}

#[test]
fn every_passage_is_read_whole() {
    for (id, width, height) in
        [("paper/12", 80, 24), ("paper/13", 80, 24), ("paper/02", 60, 20), ("paper/10", 80, 24)]
    {
        let mut player = Player::new(level(id));
        let solution = evenlight::solver::Solver::default().paper(player.game().unwrap().start());
        player.resize(width, height).press("w");
        for passage in solution.unwrap().trace().unwrap().story() {
            let whole = format!("{} {}", passage.heading, passage.text);
            assert!(player.prose(0).contains(&whole), "{whole}\n{}", player.screen());
            player.press("l");
        }
    }
}

#[test]
fn a_large_board_skips_its_repeated_steps_and_no_reason() {
    let mut player = Player::new(random("40x40", Goal::Balance));
    player.press("w l l l").misses("skip").press("l").sees("With 40 dials loose");
    player
        .click("skip")
        .sees("Leave no sum negative")
        .press("pagedown")
        .sees("Why the limits hold");
    player.press("pageup pageup").sees("Why the dials can always slide");
    player.press("] ] l pagedown").sees("Why the total cannot escape");
}

#[test]
fn in_ascii_a_limit_that_is_met_is_not_called_less() {
    let abilities = Abilities { unicode: false, ..FULL };
    let mut player = Player::at_home(level("paper/01"), TempDir::new().unwrap(), abilities);
    player.press("w l l").sees("0<=0").misses("0 <0");
}

#[test]
fn in_greedy_each_row_of_the_board_reads_across_to_its_own_sum() {
    for (width, height) in [(80, 24), (120, 40), (170, 50)] {
        let screen = Player::new(level("paper/12")).resize(width, height).press("w ] ]").screen();
        for (row, sum) in (1..).zip(["+2", "+4", "+2", "+2", "+8"]) {
            let mut up_to_the_ledger =
                screen.lines().filter_map(|it| Some(it.split_once(" ││")?.0));
            let line = up_to_the_ledger.find(|it| it.contains(&format!("│ r{row} "))).unwrap();
            assert!(
                line.trim_start().starts_with(&format!("{row} ")) && line.ends_with(sum),
                "{screen}"
            );
        }
    }
}

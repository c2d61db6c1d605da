use crate::home::Home;

#[test]
fn a_first_run_is_played_to_a_win_and_the_second_continues() {
    let home = Home::new();
    let mut game = home.play("");
    game.sees("First light").send("r").sees("Solved").send("q");
    assert!(game.exit().success());
    game.assert_restored();
    home.play("").sees("▸ Continue").send("\r").sees("Balance 2/");
}

#[test]
fn a_hand_typed_cube_is_hinted_and_auto_solved() {
    let home = Home::new();
    home.write("cube.toml", "layers = [['###', '###'], ['###', '##.'], ['#.#', '###']]");
    let mut game = home.play("play cube.toml");
    game.sees("Imbalance 14").send("t").sees("Clue:");
    // This pause is part of the input. Without it, the second press would be a held key's repeat.
    std::thread::sleep(std::time::Duration::from_millis(150));
    game.send("t").sees("Hint:").send("\r").sees("Moves 1").send("us").sees("Stage average");
    game.send(" ")
        .sees("Auto-solved")
        .sees("Imbalance 0")
        .send("u")
        .sees("Imbalance 14")
        .send("\x03");
    assert!(game.exit().success());
}

#[test]
fn a_level_from_a_pipe_takes_clicks_but_not_pastes() {
    let home = Home::new();
    let mut game = home.shell("printf '1,1\\n1,1\\n' | \"$0\" play -");
    game.sees("Par 1").send("\x1b[200~ccc\x1b[201~");
    let text = game.text();
    let (row, line) = (1..).zip(text.lines()).find(|(_, line)| line.contains("2 ▸")).unwrap();
    let column = line.chars().position(|c| c == '▸').unwrap() + 1;
    game.send(&format!("\x1b[<0;{column};{row}M\x1b[<0;{column};{row}m"))
        .sees("Solved")
        .sees("Moves 1");
}

#[test]
fn resizing_says_what_is_needed_and_recovers() {
    let home = Home::new();
    let mut game = home.play("play cubes/09");
    game.sees("Par 2")
        .send("s")
        .sees("Stage")
        .resize(30, 6)
        .sees("44x16")
        .resize(500, 200)
        .sees("Auto-solved");
}

#[test]
fn at_rest_nothing_is_drawn_even_when_the_mouse_moves() {
    let home = Home::new();
    let mut game = home.play("play cubes/09");
    let before = game.sees("Par 2").output.len();
    game.send("\x1b[<35;10;10M\x1b[<35;11;10M\x1b[Iq").exit();
    let after = String::from_utf8_lossy(&game.output[before..]).into_owned();
    assert!(!after.contains("\x1b[?25l"), "{after:?}");
}

#[test]
fn escapes_in_a_level_never_reach_the_terminal() {
    let home = Home::new();
    home.write(
        "evil.toml",
        "name = \"\\u001b]0;owned\\u0007\"\ndescription = \"\\u009b2J\"\nboard = '##'",
    );
    let mut game =
        home.shell("\"$0\" solve evil.toml; \"$0\" check evil.toml; \"$0\" play evil.toml");
    let output = String::from_utf8(game.sees("Par 1").output.clone()).unwrap();
    assert!(
        output.contains("owned")
            && !output.contains("\x1b]")
            && !output.contains(['\u{7}', '\u{9b}'])
    );
}

#[test]
fn a_long_solve_shows_progress_and_ctrl_c_prints_the_best_so_far() {
    let home = Home::new();
    home.write(
        "big.toml",
        &home.out("generate --size 100x100 --goal blackout --difficulty random --seed 1"),
    );
    let mut solve = home.play("solve big.toml --time-limit 3600");
    solve.sees("best so far").send("\x03").sees("unproven");
    assert!(solve.exit().success());
}

#[test]
#[cfg(target_os = "linux")]
fn oversized_input_is_refused_within_a_gibibyte() {
    let home = Home::new();
    home.write("values.toml", &format!("board = [[{}]]", "1,".repeat(4_000_000)));
    home.write("tables.toml", &format!("board = [{}]", "{a=1},".repeat(1_000_000)));
    for (level, limit) in [("/dev/zero", "8 MiB"), ("values.toml", "1024"), ("tables.toml", "1024")]
    {
        let mut solve = home.shell(&format!("ulimit -v 1048576; exec \"$0\" solve {level}"));
        assert_eq!(solve.exit().exit_code(), 1);
        assert!(String::from_utf8_lossy(&solve.output).contains(limit));
    }
}

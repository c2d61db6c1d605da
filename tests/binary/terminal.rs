use std::process::Command;

use rustix::process::Signal;

use crate::home::Home;
use crate::pty::{Session, eventually};

#[test]
fn a_first_run_is_played_to_a_win_and_the_second_continues() {
    let home = Home::new();
    let mut game = home.play("");
    game.sees("First light").send("r").sees("Solved").send("q");
    assert!(game.exit().success());
    game.assert_restored();
    home.play("").sees("▸ Continue").send("\r").sees("Basics 2/");
}

#[test]
fn a_hand_typed_cube_is_hinted_and_auto_solved() {
    let home = Home::new();
    home.write("cube.toml", "layers = [['###', '###'], ['###', '##.'], ['#.#', '###']]");
    let mut game = home.play("play cube.toml");
    game.sees("Imbalance 14")
        .send("t")
        .sees("Hint:")
        .send("\r")
        .sees("Moves 1")
        .send("us")
        .sees("Stage average");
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
fn signals_restore_the_terminal_and_still_end_the_process() {
    for signal in [Signal::TERM, Signal::INT, Signal::HUP] {
        let home = Home::new();
        let mut game = home.play("play cubes/09");
        game.sees("Par 2").send("s").sees("Stage").signal(signal);
        assert!(game.exit().signal().is_some());
        game.assert_restored();
    }
}

fn is_stopped(game: &Session) -> Option<()> {
    let state = std::fs::read_to_string(format!("/proc/{}/stat", game.pid()))
        .map(|stat| stat.contains(") T "));
    let by_ps = |_| {
        Command::new("ps")
            .args(["-o", "stat=", "-p", &game.pid().to_string()])
            .output()
            .unwrap()
            .stdout
            .contains(&b'T')
    };
    state.unwrap_or_else(by_ps).then_some(())
}

#[test]
fn ctrl_z_and_sigtstp_suspend_and_continuing_redraws() {
    let suspensions: [fn(&mut Session) -> &mut Session; 2] =
        [|game| game.send("\x1a"), |game| game.signal(Signal::TSTP)];
    let home = Home::new();
    let mut game = home.play("play cubes/09");
    let before = game.sees("Par 2").text();
    for suspend in suspensions {
        suspend(&mut game).until(Session::is_restored);
        eventually(|| is_stopped(&game));
        game.assert_restored();
        game.signal(Signal::CONT).until(|game| game.text() == before);
    }
    game.send("r").sees("Moves 1");
}

#[test]
fn closing_the_terminal_ends_the_game_even_if_no_sighup_reaches_it() {
    let home = Home::new();
    home.play("play cubes/09").sees("Par 2").hang_up().exit();
    home.shell("trap '' HUP; \"$0\" play cubes/09; echo over > ended")
        .sees("Par 2")
        .hang_up()
        .exit();
    assert_eq!(home.read("ended"), "over\n");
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
fn colour_and_characters_follow_the_environment() {
    let output = |environment: &str| {
        let home = Home::new();
        let mut game = home.shell(&format!("exec env {environment} \"$0\" play basics/01"));
        game.sees("Par 1").send("r").sees("Solved");
        String::from_utf8(game.output.clone()).unwrap()
    };
    assert!(output("COLORTERM=truecolor").contains("38;2;"));
    let indexed = output("");
    assert!(indexed.contains("38;5;") && !indexed.contains("38;2;") && !indexed.is_ascii());
    let plain = output("NO_COLOR=1 COLORTERM=truecolor");
    assert!(!plain.contains("38;") && plain.contains("\x1b[7m"));
    assert!(output("LC_ALL=C").is_ascii());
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
fn output_into_a_closed_pipe_ends_quietly() {
    for args in
        ["generate --size 1024x1024 --difficulty random", "experiment --size 4x4 --boards 99999999"]
    {
        let home = Home::new();
        home.shell(&format!("(\"$0\" {args} 2> err; echo $? > status) | head -c 1")).exit();
        assert_eq!((home.read("status").as_str(), home.read("err").as_str()), ("0\n", ""));
    }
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

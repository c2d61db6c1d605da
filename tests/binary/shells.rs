//! Signals, job control, pipes and the environment.

use std::process::Command;

use rustix::process::Signal;

use crate::home::Home;
use crate::pty::{Session, eventually};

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
fn a_failed_check_fails_even_if_nobody_reads_it() {
    let home = Home::new();
    home.write("bad.toml", "board = 3");
    for (levels, status) in [("bad.toml basics", 1), ("basics bad.toml", 1), ("basics", 0)] {
        let (reader, closed) = std::io::pipe().unwrap();
        drop(reader);
        let output = home.command(&format!("check {levels}")).stdout(closed).output().unwrap();
        let errors = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.code(), Some(status), "{levels}: {errors}");
        assert_eq!(errors.contains("bad.toml"), status == 1, "{levels}: {errors}");
    }
}

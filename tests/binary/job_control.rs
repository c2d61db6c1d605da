//! Signals, suspension and hang-ups, with and without a shell that has job control.

use rustix::process::{Pid, Signal, kill_process};

use crate::home::Home;
use crate::pty::Session;

/// The game, in a process that first notes its id.
const GAME: &str = r#"sh -c 'echo $$ > pid; exec "$0" play blackout/14' "$0""#;

fn signal_game(home: &Home, signal: Signal) {
    kill_process(Pid::from_raw(home.read("pid").trim().parse().unwrap()).unwrap(), signal).unwrap();
}

/// A shell that runs a job, and then each line that is typed. It numbers its prompts.
fn shell_running(home: &Home, job: &str) -> Session {
    home.shell(&format!(
        "set -m; {job}
         n=1; while echo \"prompt $n:\"; read -r line; do n=$((n + 1)); eval \"$line\"; done"
    ))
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

#[test]
fn signals_that_the_parent_ignores_stay_ignored() {
    let home = Home::new();
    let mut game = shell_running(&home, &format!("(trap '' HUP INT QUIT TERM TSTP; exec {GAME})"));
    game.sees("Moves 0");
    for signal in [Signal::HUP, Signal::INT, Signal::QUIT, Signal::TERM, Signal::TSTP] {
        signal_game(&home, signal);
    }
    game.send("\x1a").sees("cannot suspend").send("r").sees("Moves 1").send("q").sees("prompt 1");
}

#[test]
fn a_solve_whose_parent_ignores_ctrl_c_goes_on() {
    let home = Home::new();
    let board = home.out("generate --size 100x100 --goal blackout --difficulty random --seed 1");
    home.write("big.toml", &board);
    let mut solve = home.shell("trap '' INT; exec \"$0\" solve big.toml --time-limit 3600");
    solve.sees("best so far").send("\x03").sees("1 of 3600 s");
}

#[test]
fn ctrl_z_and_sigtstp_suspend_and_fg_redraws() {
    let home = Home::new();
    let mut game = shell_running(&home, GAME);
    game.sees("Moves 0").send("\x1a").sees("prompt 1").assert_restored();
    game.send("fg\n").sees("Moves 0").send("r").sees("Moves 1");
    signal_game(&home, Signal::TSTP);
    game.sees("prompt 2").assert_restored();
    game.send("fg\n").sees("Moves 1").send("u").sees("Moves 0");
}

#[test]
fn in_the_background_the_game_leaves_the_terminal_alone_until_fg() {
    let home = Home::new();
    let mut game = shell_running(&home, GAME);
    game.sees("Moves 0").send("\x1a").sees("prompt 1");
    game.send("bg; until jobs > jobs; grep -q Stopped jobs; do sleep 0.05; done\n");
    game.sees("prompt 2").assert_restored();
    game.send("fg\n").sees("Moves 0").send("r").sees("Moves 1");
}

#[test]
fn a_suspended_game_can_be_killed() {
    let home = Home::new();
    let mut game = shell_running(&home, GAME);
    game.sees("Moves 0").send("\x1a").sees("prompt 1");
    // This is what bash's `kill %1` sends.
    signal_game(&home, Signal::TERM);
    signal_game(&home, Signal::CONT);
    game.send("until jobs > jobs; ! grep -qE 'Stopped|Running' jobs; do sleep 0.05; done\n");
    game.sees("prompt 2").assert_restored();
}

#[test]
fn with_no_shell_to_resume_it_the_game_is_never_suspended() {
    for script in [format!("exec {GAME}"), format!("{GAME}; exit")] {
        let home = Home::new();
        let mut game = home.shell(&script);
        game.sees("Moves 0");
        signal_game(&home, Signal::TSTP);
        game.send("\x1a").sees("cannot suspend").send("r").sees("Moves 1");
        assert!(game.send("q").exit().success());
    }
}

#[test]
fn closing_the_terminal_is_a_clean_quit_whether_or_not_sighup_reaches_the_game() {
    let home = Home::new();
    assert!(home.play("play cubes/09").sees("Par 2").hang_up().exit().success());
    // The game is at rest in the first case, and is drawing an animation in the second.
    for (keys, shown) in [("", "Par 2"), ("s", "Stage")] {
        let home = Home::new();
        let mut game = home.shell("trap '' HUP; \"$0\" play cubes/09 2> errors; echo $? > status");
        game.sees("Par 2").send(keys).sees(shown).hang_up().exit();
        assert_eq!(home.read("status") + &home.read("errors"), "0\n");
    }
}

/// The game, and then a shell that shows the first line that it is given. The shell then waits, so that
/// the terminal cannot close before that line has been read.
fn game_then_prompt(home: &Home) -> Session {
    home.shell(&format!(
        "set -m; {GAME}; echo prompt; read -r line; echo \"got <$line>\"; read -r _"
    ))
}

#[test]
fn mouse_reports_in_flight_never_reach_the_shell() {
    const REPORTS: &str = "\x1b[<35;10;10M\x1b[<35;11;10M";
    for (key, is_answered) in [("q", true), ("\x1a", true), ("\x1b[27;5;99~", true), ("q", false)] {
        let home = Home::new();
        let mut game = game_then_prompt(&home);
        // The stray reply and the `c` after it must not pass for the answer.
        game.answer = format!("\x1b[?1uc{REPORTS}{}", if is_answered { &game.answer } else { "" });
        game.sees("Moves 0").send(&format!("{REPORTS}{key}")).sees("prompt");
        game.send("ls\n").sees("got <");
        assert!(game.text().contains("got <ls>"), "{}", game.text());
        assert!(game.was_asked(), "no report was sent");
    }
}

#[test]
fn with_the_mouse_at_rest_the_terminal_is_asked_nothing() {
    for key in ["q", "\x1a"] {
        let home = Home::new();
        let mut game = game_then_prompt(&home);
        assert!(!game.sees("Moves 0").send(key).sees("prompt").was_asked());
    }
}

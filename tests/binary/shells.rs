//! Pipes, the environment, and the folders that it names.

use std::fs::File;
use std::os::unix::fs::PermissionsExt;

use crate::home::Home;
use crate::pty::eventually;

#[test]
fn colour_and_characters_follow_the_environment() {
    let output = |environment: &str| {
        let home = Home::new();
        let mut game = home.shell(&format!("exec env {environment} \"$0\" play basics/01"));
        game.sees("Imbalance 8").send("r").sees("Solved");
        String::from_utf8(game.output.clone()).unwrap()
    };
    assert!(output("COLORTERM=truecolor").contains("38;2;"));
    let indexed = output("");
    assert!(indexed.contains("38;5;") && !indexed.contains("38;2;") && !indexed.is_ascii());
    let plain = output("NO_COLOR=1 COLORTERM=truecolor");
    assert!(!plain.contains("38;") && plain.contains("\x1b[7m"));
    assert!(output("LC_ALL=C").is_ascii() && output("TERM=linux").is_ascii());
    assert!(!output("LANG=en_IN").is_ascii());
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

#[test]
fn a_dumb_terminal_is_refused_without_one_escape() {
    let home = Home::new();
    let mut game = home.shell("exec env TERM=dumb \"$0\"");
    assert_eq!(game.exit().exit_code(), 1);
    assert!(game.text().contains("TERM=dumb") && !game.output.contains(&0x1b));
}

#[test]
fn a_terminal_of_no_size_is_taken_to_be_the_usual_one() {
    let home = Home::new();
    let mut game = home.shell("stty rows 0 cols 0; exec \"$0\" play blackout/14");
    game.sees("Moves 0").send("r").sees("Moves 1");
}

#[test]
fn under_tmux_a_copy_goes_through_tmux_too() {
    let home = Home::new();
    home.write("bin/tmux", "#!/bin/sh\necho \"$*\" > asked; cat > part; mv part copied");
    let mut game =
        home.shell("chmod +x bin/tmux; PATH=$PWD/bin:$PATH TMUX=mock exec \"$0\" play blackout/14");
    game.sees("Moves 0").send("y\r").sees("Asked your terminal");
    let code = eventually(|| Some(home.read("copied")).filter(|it| !it.is_empty()));
    assert!(game.text().contains(&code));
    assert_eq!(home.read("asked"), "load-buffer -w -\n");
}

#[test]
fn under_gnu_screen_a_copy_is_wrapped_so_that_it_passes_through() {
    let home = Home::new();
    let mut game = home.shell("STY=1.pts exec \"$0\" play blackout/14");
    game.sees("Moves 0").send("y\r").sees("Asked your terminal");
    assert!(game.was_sent(b"\x1bP\x1b]52;c;"));
}

#[test]
fn a_limit_on_file_size_fails_the_save_and_leaves_the_game_running() {
    let home = Home::new();
    let mut game = home.shell("ulimit -f 0; exec \"$0\" play blackout/14");
    game.sees("Moves 0").send("r").sees("too large").send("c").sees("Moves 2").send("q");
    assert_eq!(game.exit().signal(), None);
    game.assert_restored();
}

#[test]
fn a_stuck_holder_of_the_save_lock_costs_neither_keys_nor_stars() {
    let home = Home::new();
    let lock = File::create(home.path(".lock")).unwrap();
    lock.lock().unwrap();
    let mut game = home.play("play basics/01");
    assert!(game.sees("Imbalance 8").send("r").sees("Solved").send("q").exit().success());
    assert!(home.read("progress.json").contains("\"basics/01\":"));
}

#[test]
fn the_xdg_data_folder_is_used_and_made_private() {
    let home = Home::new();
    let variables = "XDG_DATA_HOME=$PWD/data XDG_CONFIG_HOME=$PWD/config";
    let mut game =
        home.shell(&format!("unset EVENLIGHT_HOME; {variables} exec \"$0\" play cubes/09"));
    game.sees("Par 2").send("q").exit();
    assert!(home.read("data/evenlight/progress.json").contains("cubes/09"));
    for folder in ["data", "data/evenlight"] {
        assert_eq!(home.path(folder).metadata().unwrap().permissions().mode() & 0o777, 0o700);
    }
}

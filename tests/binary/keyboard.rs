//! Keys as real links and multiplexers deliver them, and the terminal's own cursor.

use std::thread;
use std::time::Duration;

use crate::home::Home;
use crate::pty::Session;

fn send_split<'a>(game: &'a mut Session, tail: &str) -> &'a mut Session {
    game.send("\x1b");
    thread::sleep(Duration::from_millis(20));
    game.send(tail)
}

fn over_ssh(home: &Home, args: &str) -> Session {
    home.shell(&format!("exec env SSH_TTY=/dev/tty \"$0\" {args}"))
}

/// What the cursor's row holds, from the cursor on.
fn from_cursor(game: &Session) -> String {
    let (row, column) = game.screen().cursor_position();
    game.text().lines().nth(row.into()).unwrap_or_default().chars().skip(column.into()).collect()
}

#[test]
fn a_split_arrow_moves_and_a_lone_esc_leaves() {
    let home = Home::new();
    let mut game = over_ssh(&home, "play blackout/14");
    send_split(game.sees("Moves 0").send("r"), "[B").send("r").sees("Moves 2");
    game.send("\x1b").until(|game| game.is_between_frames() && !game.text().contains("Moves"));
}

#[test]
fn a_split_home_keeps_the_text_of_a_prompt() {
    let home = Home::new();
    let mut game = over_ssh(&home, "edit a.toml");
    send_split(game.sees("Editor").send("nlight").sees("› light"), "[H").send("Even");
    game.sees("› Evenlight");
    assert!(!game.screen().hide_cursor() && from_cursor(&game).starts_with("light"));
}

#[test]
fn esc_joined_to_enter_cancels_and_saves_nothing() {
    let home = Home::new();
    let mut game = home.play("edit");
    game.sees("Editor").send("S\x15./joined.toml").sees("joined.toml").send("\x1b\r");
    game.send("q").sees("Discard");
    assert!(!home.path("joined.toml").exists());
}

#[test]
fn alt_edits_words_in_a_prompt_and_is_esc_elsewhere() {
    let home = Home::new();
    let mut game = home.play("edit");
    game.sees("Editor").send("none two three\x1b\x7f\x1bb\x1bb<\x1bf>").sees("› <one >two");
    game.send("\r?").sees("The maths").send("\x1bf").sees("Editor");
}

#[test]
fn the_last_key_of_a_burst_needs_no_other() {
    let home = Home::new();
    let burst = "\x1b[C\x1b[D".repeat(400) + "r";
    home.play("play blackout/14").sees("Moves 0").send(&burst).sees("Moves 1");
}

#[test]
fn the_cursor_follows_the_selection() {
    let home = Home::new();
    let mut game = home.play("edit");
    game.sees("Editor").send(" q").sees("Discard");
    assert!(from_cursor(&game).starts_with("[n"), "{}", game.text());
    game.send("\t").until(|game| game.is_between_frames() && from_cursor(game).starts_with("[y"));
}

#[test]
fn unknown_keys_and_late_replies_do_nothing() {
    let home = Home::new();
    let mut game = home.play("play blackout/14");
    game.sees("Moves 0").send("\x1bO2R\x1b[3$\x1b]11;rgb:cc/cc/cc\x07\x1bP>|rc\x1b\\\x1b[4;2$y");
    game.send("r").sees("Moves 1").send("u").sees("Moves 0");
}

#[test]
fn the_terminal_is_asked_to_report_all_motion_and_so_drags() {
    let home = Home::new();
    let mode = home.play("play blackout/14").sees("Moves 0").screen().mouse_protocol_mode();
    assert_eq!(mode, vt100::MouseProtocolMode::AnyMotion);
}

#[test]
fn under_gnu_screen_the_mouse_is_left_alone_so_that_esc_arrives() {
    let home = Home::new();
    let mut game = home.shell("exec env STY=1.pts \"$0\" play blackout/14");
    assert_eq!(game.sees("Moves 0").screen().mouse_protocol_mode(), vt100::MouseProtocolMode::None);
}

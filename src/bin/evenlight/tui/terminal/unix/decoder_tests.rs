use crossterm::event::Event;
use proptest::prelude::*;

use super::decoder::{Decoder, Link};
use crate::tui::input::Key;

/// Bytes, and what they are heard as.
const SAMPLES: &[(&str, &str)] = &[
    ("r", "r"),
    ("к灯🙂", "к 灯 🙂"),
    ("\r\n\t\x7f", "Enter Enter Tab Backspace"),
    ("\x03\x1c\0", "Ctrl-C Ctrl-\\ Ctrl-Space"),
    ("\x1b[B\x1bOA\x1b[1;5C\x1b[1;3D", "↓ ↑ → ←"),
    ("\x1b[H\x1bOH\x1b[1~\x1b[7~\x1b[4~", "Home Home Home Home End"),
    ("\x1b[Z\x1b[3~\x1b[6~", "Shift-Tab Delete PgDn"),
    ("\x1bOP\x1b[[A\x1b[11~\x1b[24~", "F1 F1 F1 F12"),
    ("\x1b[1;2P\x1b[25~\x1b[24;2~", "F13 F13 F24"),
    ("\x1b[114;5u\x1b[13u", "Ctrl-R Enter"),
    ("\x1b\r", "Esc Enter"),
    ("\x1bq\x1bй\x1bOx", "Esc q Esc й Esc O x"),
    ("\x1bb\x1bf", "Alt-b Alt-f"),
    ("\x1b\x1b\x1b[A", "Esc Esc ↑"),
    ("\x1b[\r", "Esc [ Enter"),
    ("\x1b[<0;300;2M\x1b[<0;300;2m", "Down(Left)@299,1"),
    ("\x1b[M #$\x1b[M##$\x1b[97;1;1M", "Down(Left)@2,3 ScrollDown@0,0"),
    ("\x1b[200~q\x1b[Aé\x1b[201~r", "paste:q\x1b[Aé r"),
    ("\x1b[I\x1b[?62;4c\x1b[<0;0;0M\x1b[99999999999~\x1b[1;\x1b[Bj", "↓ j"),
];

fn names(events: Vec<Event>) -> String {
    let name = |event| match event {
        Event::Key(key) => Key::of(key).map(|key| key.to_string()),
        Event::Mouse(mouse) => Some(format!("{:?}@{},{}", mouse.kind, mouse.column, mouse.row)),
        Event::Paste(text) => Some(format!("paste:{text}")),
        other => panic!("{other:?}"),
    };
    events.into_iter().filter_map(name).collect::<Vec<_>>().join(" ")
}

fn decoder() -> Decoder {
    Decoder::new(Link::default())
}

#[test]
fn keys_are_the_same_however_their_bytes_are_split() {
    for (bytes, heard) in SAMPLES {
        for piece in 1..=bytes.len() {
            let mut decoder = decoder();
            let events = bytes.as_bytes().chunks(piece).flat_map(|piece| decoder.feed(piece));
            assert_eq!(names(events.collect()), *heard, "{bytes:?} in pieces of {piece}");
            assert_eq!(decoder.patience(), None);
        }
    }
}

#[test]
fn what_never_finishes_is_taken_as_it_stands() {
    for (bytes, heard) in
        [("\x1b", "Esc"), ("\x1b[", "Esc ["), ("\x1b[1;", ""), ("\x1b[200~rc", "paste:rc")]
    {
        let mut decoder = decoder();
        assert!(decoder.feed(bytes.as_bytes()).is_empty() && decoder.patience().is_some());
        assert_eq!(names(decoder.give_up()), heard);
        assert_eq!(decoder.patience(), None);
        assert_eq!(names(decoder.feed(b"[")), "[");
    }
}

#[test]
fn a_tail_that_comes_too_late_is_not_played_as_letters() {
    let mut decoder = decoder();
    decoder.feed(b"\x1b");
    decoder.give_up();
    assert_eq!(names(decoder.feed(b"[H")), "Home");
    decoder.feed(b"\x1b");
    decoder.give_up();
    assert_eq!(names(decoder.feed(b"f")), "f");
}

#[test]
fn under_tmux_alt_with_an_arrow_is_esc_and_then_the_arrow() {
    let mut decoder = Decoder::new(Link { is_tmux: true, ..Link::default() });
    assert_eq!(names(decoder.feed(b"\x1b[1;3B")), "Esc ↓");
}

#[test]
fn bytes_that_are_not_utf_8_take_no_key_with_them() {
    assert_eq!(names(decoder().feed(b"\xe9r\xff\x80c")), "r c");
}

#[test]
fn a_run_of_motion_is_only_its_last_step() {
    let events = decoder().feed(b"\x1b[<35;1;1M\x1b[<35;2;1M\x1b[<35;3;1Mr\x1b[<35;4;1M");
    assert_eq!(names(events), "Moved@2,0 r Moved@3,0");
}

proptest! {
    #![proptest_config(crate::seeded(300))]

    #[test]
    fn after_any_noise_and_a_pause_keys_work_again(
        noise in prop::collection::vec("\x1b|\x1b\\[|\x1b\\[20[01]~|[0-9;<M~uO\\[]{1,4}|.", 0..20),
        piece in 1..9_usize,
    ) {
        let mut decoder = decoder();
        for piece in noise.concat().as_bytes().chunks(piece) {
            decoder.feed(piece);
        }
        decoder.give_up();
        prop_assert_eq!(names(decoder.feed(b"q")), "q");
    }
}

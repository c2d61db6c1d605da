use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};

use super::decoder::{Decoder, LONGEST_PASTE, Link};
use crate::tui::input::Key;

/// Bytes, and what they are heard as.
pub(super) const SAMPLES: &[(&str, &str)] = &[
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
    ("\x1bq\x1bй\x1bO\r", "Esc q Esc й Esc O Enter"),
    ("\x1bb\x1bf", "Alt-b Alt-f"),
    ("\x1b\x1b\x1b[A", "Esc ↑"),
    ("\x1b\x1b[D\x1b\x1bOA\x1b\x1b[E\x1b\t", "← ↑ Shift-Tab"),
    ("\x1b\x1b[<0;1;1m\x1b\x1b[200~r\x1b[201~\x1b\x1bq", "Esc Up(Left)@0,0 Esc paste:r Esc Esc q"),
    ("\x1bOa\x1b[d\x1b[3$\x1b[23$\x1b[5^\x1bO2P\x1bO1;2Qr", "↑ ← Delete F11 PgUp F13 F14 r"),
    ("\x1bOp\x1bOy\x1bOk\x1bOm\x1bOX\x1bOM", "0 9 + - = Enter"),
    ("\x1b[27;5;99~\x1b[27;5;122~\x1b[27;2;82~\x1b[99;5u", "Ctrl-C Ctrl-Z R Ctrl-C"),
    ("\x1bOz\x1b[[Z\x1b[1 q\x1b[u\x1b[3u\x1b[57399u\x1b[@\x1b[~\x1b[5Aj", "j"),
    ("\x1b]11;rgb:ff/ff/ff\x07\x1b]lтитул\x1b\\\x1bP>|XTerm(379)\x1b\\\x1b_Gi=1;OK\x1b\\j", "j"),
    (
        "\x1b[?2026;2$y\x1b[4;2$y\x1b[>0;276;0c\x1b[0c\x1b[12;40R\x1b[1;1R\x1b[?1u\x1b[8;24;80tj",
        "j",
    ),
    ("\x1b]11;r\x03\x1bPq\x1b[A\x1b]\r", "Ctrl-C ↑ Esc ] Enter"),
    ("\x1b[<2;3;4M", "Down(Right)@2,3"),
    ("\x1b[\r", "Esc [ Enter"),
    ("\x1b[<0;300;2M\x1b[<0;300;2m", "Down(Left)@299,1 Up(Left)@299,1"),
    ("\x1b[<32;1;1M\x1b[<32;2;1M\x1b[<2;2;1m", "Drag(Left)@0,0 Drag(Left)@1,0 Up(Right)@1,0"),
    ("\x1b[M@#$\x1b[64;4;4M\x1b[35;4;4M", "Drag(Left)@2,3 Drag(Left)@3,3 Up(Left)@3,3"),
    ("\x1b]52;c;cnJy\r\ncnJy\n\x07\x1bPr\tr\nr\x1b\\j", "j"),
    ("\x1b[M #$\x1b[M##$\x1b[97;1;1M", "Down(Left)@2,3 Up(Left)@2,3 ScrollDown@0,0"),
    ("\x1b[200~q\x1b[Aé\x1b[201~r", "paste:q\x1b[Aé r"),
    ("\x1b[I\x1b[?62;4c\x1b[<0;0;0M\x1b[99999999999~\x1b[1;\x1b[Bj", "↓ j"),
];

pub(super) fn names(events: Vec<Event>) -> String {
    let name = |event| match event {
        Event::Key(key) => Key::of(key).map(|key| key.to_string()),
        Event::Mouse(mouse) => Some(format!("{:?}@{},{}", mouse.kind, mouse.column, mouse.row)),
        Event::Paste(text) => Some(format!("paste:{text}")),
        other => panic!("{other:?}"),
    };
    events.into_iter().filter_map(name).collect::<Vec<_>>().join(" ")
}

impl Decoder {
    pub(super) fn take(&mut self, bytes: &[u8]) -> Vec<Event> {
        self.feed(bytes, Instant::now())
    }
}

pub(super) fn decoder() -> Decoder {
    Decoder::new(Link::default())
}

#[test]
fn keys_are_the_same_however_their_bytes_are_split() {
    for (bytes, heard) in SAMPLES {
        for piece in 1..=bytes.len() {
            let mut decoder = decoder();
            let events = bytes.as_bytes().chunks(piece).flat_map(|piece| decoder.take(piece));
            assert_eq!(names(events.collect()), *heard, "{bytes:?} in pieces of {piece}");
            assert_eq!(decoder.deadline(), None);
        }
    }
}

#[test]
fn what_never_finishes_is_taken_as_it_stands() {
    for (bytes, heard) in [
        ("\x1b", "Esc"),
        ("\x1b[", "Esc ["),
        ("\x1b[1;", ""),
        ("\x1b\x1b", "Esc Esc"),
        ("\x1b]", "Esc ]"),
        ("\x1b]11;r", ""),
        ("\x1b]11;r\x1b", "Esc"),
        ("\x1b[200~rc", "paste:rc"),
    ] {
        let mut decoder = decoder();
        assert!(decoder.take(bytes.as_bytes()).is_empty() && decoder.deadline().is_some());
        assert_eq!(names(decoder.give_up(Instant::now())), heard);
        assert_eq!(decoder.deadline(), None);
        assert_eq!(names(decoder.take(b"[")), "[");
    }
}

#[test]
fn a_late_tail_is_not_played_as_letters_until_the_esc_is_long_past() {
    for (delay, bytes, heard) in [(300, "[H", "Home"), (300, "f", "f"), (1000, "[c", "[ c")] {
        let (mut decoder, now) = (decoder(), Instant::now());
        decoder.feed(b"\x1b", now);
        decoder.give_up(now);
        assert_eq!(
            names(decoder.feed(bytes.as_bytes(), now + Duration::from_millis(delay))),
            heard
        );
    }
}

#[test]
fn an_arrow_keeps_its_shift() {
    let arrows = [KeyCode::Up, KeyCode::Down, KeyCode::Right, KeyCode::Left];
    let shifted = arrows.map(|code| Event::Key(KeyEvent::new(code, KeyModifiers::SHIFT)));
    assert_eq!(decoder().take(b"\x1b[1;2A\x1b[1;2B\x1b[1;2C\x1b[1;2D"), shifted);
    assert_eq!(decoder().take(b"\x1b[a\x1b[b\x1b[c\x1b[d"), shifted);
}

#[test]
fn only_a_whole_answer_is_the_terminals_identity() {
    let mut decoder = decoder();
    decoder.take(b"\x1b[?1uc\x1b[c\x1b[200~\x1b[?6c\x1b[201~\x1b[?62;22");
    assert!(!decoder.has_heard_identity());
    assert!(decoder.take(b"c").is_empty() && decoder.has_heard_identity());
}

#[test]
fn typing_does_not_prolong_a_sequence_that_never_ends() {
    for start in ["\x1b]11;", "\x1bP1", "\x1b_G", "\x1b[1", "\x1bO1"] {
        let (mut decoder, began) = (decoder(), Instant::now());
        decoder.feed(start.as_bytes(), began);
        for tenth in 1..10 {
            assert_eq!(decoder.feed(b"1", began + Duration::from_millis(100 * tenth)), []);
        }
        assert_eq!(decoder.deadline(), Some(began + Duration::from_secs(1)));
    }
}

#[test]
fn what_is_overlong_is_neither_kept_nor_played() {
    for (start, end, most) in [
        ("\x1b]52;c;", "\x1b\\", 100),
        ("\x1b[", "A", 100),
        ("\x1b[200~", "\x1b[201~", LONGEST_PASTE + 100),
    ] {
        let mut decoder = decoder();
        decoder.take(start.as_bytes());
        for _ in 0..most / 4096 + 3 {
            assert!(decoder.take(&[b'0'; 4096]).is_empty() && decoder.bytes_in_hand() < most);
        }
        let mut events = decoder.take(format!("{end}j").as_bytes());
        events.retain(|event| !matches!(event, Event::Paste(text) if text.len() == LONGEST_PASTE));
        assert_eq!(names(events), "j");
    }
}

pub(super) struct ListedKey {
    terminal: &'static str,
    capability: &'static str,
    pub(super) bytes: Vec<u8>,
}

pub(super) fn terminfo_keys() -> Vec<ListedKey> {
    let entries = include_str!("../../../../../../tests/data/terminfo-keys.txt").lines();
    let mut keys = Vec::new();
    for mut words in entries.filter(|line| !line.starts_with('#')).map(str::split_whitespace) {
        let terminal = words.next().unwrap();
        for (capability, value) in words.map(|word| word.split_once('=').unwrap()) {
            let bytes = match value.replace("\\E", "\x1b").replace("\\r", "\r").as_bytes() {
                [start @ .., b'\\', b'^'] => [start, b"^"].concat(),
                [start @ .., b'^', control] => [start, &[control ^ 0x40]].concat(),
                bytes => bytes.to_vec(),
            };
            keys.push(ListedKey { terminal, capability, bytes });
        }
    }
    keys
}

#[test]
fn no_key_in_terminfo_is_esc_or_a_letter() {
    let keys = terminfo_keys();
    assert!(keys.len() > 3000);
    for ListedKey { terminal, capability, mut bytes } in keys {
        if capability == "kmous" {
            // The entry gives only the beginning of a report.
            bytes.extend(if bytes.ends_with(b"<") { &b"0;1;1M"[..] } else { b" !!" });
        }
        let mut decoder = Decoder::new(Link { is_apple: terminal == "nsterm", is_remote: false });
        let events = decoder.take(&bytes);
        let place = format!("{terminal} {capability}: {events:?}");
        assert!(events.len() <= 1 && decoder.deadline().is_none(), "{place}");
        match events.first().and_then(Event::as_key_event).and_then(Key::of) {
            Some(Key::Named(KeyCode::Esc) | Key::AfterEsc(_)) => panic!("{place}"),
            Some(Key::Char(c)) => assert!("0123456789*+,-./=".contains(c), "{place}"),
            _ => {}
        }
        let expected = match capability {
            "kcuu1" => "↑",
            "kcud1" => "↓",
            "kcub1" => "←",
            "kcuf1" => "→",
            "kcbt" => "Shift-Tab",
            "kent" => "Enter",
            _ => continue,
        };
        assert_eq!(names(events), expected, "{place}");
    }
}

#[test]
fn bytes_that_are_not_utf_8_take_no_key_with_them() {
    assert_eq!(names(decoder().take(b"\xe9r\xff\x80c")), "r c");
}

#[test]
fn a_run_of_motion_is_only_its_last_step() {
    let events = decoder().take(b"\x1b[<35;1;1M\x1b[<35;2;1M\x1b[<35;3;1Mr\x1b[<35;4;1M");
    assert_eq!(names(events), "Moved@2,0 r Moved@3,0");
}

//! Real sequences, joined and mutated from a fixed seed. `FUZZ_SECONDS=600` goes on for that long.

use std::time::{Duration, Instant};

use crossterm::event::{Event, MouseEventKind};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use super::decoder_tests::{SAMPLES, decoder, names, terminfo_keys};

const GRAMMAR: &[u8] = b"\x1b\x1b\x1b[[O]P_\\\x07;;$<?M~u0129 \r\xc3\xf0\x9f";

fn input(random: &mut Xoshiro256PlusPlus, corpora: &[Vec<Vec<u8>>]) -> Vec<u8> {
    let mut below = |limit: usize| random.random_range(0..limit);
    let mut bytes = Vec::new();
    for _ in 0..=below(5) {
        let corpus = &corpora[below(corpora.len())];
        bytes.extend(&corpus[below(corpus.len())]);
    }
    for _ in 0..below(8) {
        let at = below(bytes.len() + 1);
        let span = at..bytes.len().min(at + below(4));
        let new = match below(8) {
            0 => vec![GRAMMAR[below(GRAMMAR.len())]; below(150)],
            1 => vec![below(256) as u8],
            2 => Vec::new(),
            _ => vec![GRAMMAR[below(GRAMMAR.len())]],
        };
        bytes.splice(span, new);
    }
    bytes
}

/// All but motion, which is thinned out within each read on purpose.
fn heard(bytes: &[u8], mut piece: impl FnMut() -> usize) -> Vec<Event> {
    let (mut decoder, mut events, mut rest) = (decoder(), Vec::new(), bytes);
    let shown = bytes.escape_ascii();
    let may_paste = bytes.windows(4).any(|it| it == b"200~");
    while !rest.is_empty() {
        let (first, later) = rest.split_at(piece().min(rest.len()));
        events.extend(decoder.take(first));
        assert!(may_paste || decoder.bytes_in_hand() < 100, "{shown} piles up");
        rest = later;
    }
    if decoder.deadline().is_some() {
        events.extend(decoder.give_up(Instant::now()));
    }
    assert_eq!(names(decoder.take(b"q")), "q", "after {shown} and a pause");
    events.retain(|it| !matches!(it, Event::Mouse(mouse) if mouse.kind == MouseEventKind::Moved));
    events
}

#[test]
fn no_input_depends_on_its_splitting_piles_up_or_swallows_the_keyboard() {
    let seconds = std::env::var("FUZZ_SECONDS").map_or(0, |it| it.parse().unwrap());
    let end = Instant::now() + Duration::from_secs(seconds);
    let corpora = [
        SAMPLES.iter().map(|(bytes, _)| bytes.as_bytes().to_vec()).collect(),
        terminfo_keys().into_iter().map(|key| key.bytes).collect(),
    ];
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let mut count = 0_u64;
    while count < 3000 || Instant::now() < end {
        let bytes = input(&mut random, &corpora);
        let (whole, shown) = (heard(&bytes, || usize::MAX), bytes.escape_ascii());
        assert_eq!(heard(&bytes, || 1), whole, "{shown} byte by byte");
        assert_eq!(heard(&bytes, || random.random_range(1..40)), whole, "{shown} in pieces");

        // Only a paste holds back a control key.
        let events = decoder().take(&[&bytes[..], b"\x1b[201~\x03"].concat());
        assert!(names(events).ends_with("Ctrl-C"), "Ctrl-C after {shown}");
        count += 1;
    }
    println!("{count} inputs");
}

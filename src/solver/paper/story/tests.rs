//! Every figure in a story, worked out again from the board.

#![allow(clippy::float_cmp, reason = "the figures that are compared are whole numbers")]

use std::collections::BTreeMap;

use proptest::prelude::*;

use super::*;
use crate::board::{Cell, Goal, Puzzle, Shape};
use crate::solver::Solver;
use crate::testing::*;

/// The paper's proof needs all of these, whichever steps a board happens to need.
const REASONS: [&str; 7] = [
    "Why the dials can always slide",
    "Leave no sum negative",
    "Why the limits hold",
    "Why a suitable switch exists",
    "Why the old 0s and 2s are covered",
    "Why the larger sizes are covered",
    "Why the total cannot escape",
];

/// Whether each phrase that is checked has been met, so that a rewording cannot escape its check.
type Met = BTreeMap<&'static str, bool>;

/// The numbers in the rest of the sentence that has these words, if one does.
fn numbers_after(text: &str, words: &str) -> Option<Vec<f32>> {
    let sentence = text.split_once(words)?.1.replace("...", "").split(". ").next()?.to_owned();
    Some(
        sentence
            .split(' ')
            .flat_map(|word| word.trim_end_matches([',', ':', '.']).parse())
            .collect(),
    )
}

fn assert_true(trace: &Trace, passage: &Passage, met: &mut Met) {
    let (text, step) = (&passage.text, passage.steps_taken.saturating_sub(1));
    let (board, axis) = (trace.board_after(step), trace.summed_axis());
    let (sums, sizes) = (board.sums(axis), sorted_sizes(&board, axis));
    let count = |size: i32| sizes.iter().filter(|&&it| it == size).count() as f32;
    let n = (board.shape().lights() / sums.len()) as f32;
    let loose_after = |step: usize| {
        trace.steps()[step].dials.iter().flatten().filter(|dial| dial.abs() < 0.999_999).count()
            as f32
    };
    let mut check = |words: &'static str, holds: &dyn Fn(&[f32]) -> bool| {
        *met.entry(words).or_default() |= text.contains(words);
        assert!(numbers_after(text, words).is_none_or(|it| holds(&it)), "{words}: {text}\n{board}");
    };
    for words in ["Sort the sizes: ", "his board's ", "the sizes are "] {
        check(words, &|_| text.contains(&format!("{words}{}", list(&sizes))));
    }
    check("That is ", &|it| {
        let is_held = |line: Switch| trace.sums_after(step)[line.index()].abs() < 1e-3;
        passage.stage != Stage::Round
            || it == [passage.lines.len() as f32, loose_after(step - 1)]
                && it[0] < it[1]
                && passage.lines.iter().all(is_held)
    });
    check("let go at 0, with ", &|it| {
        let (line, loose) = (passage.focus.unwrap().index(), it[0]);
        let moment = (0..step).find(|&step| loose_after(step) <= line as f32 + 1.0).unwrap();
        let moves = &it[1..it.len() - 1];
        loose == loose_after(moment)
            && trace.sums_after(moment)[line].abs() < 1e-3
            && moves.iter().all(|&far| far < 2.0)
            && (sums[line] as f32) < 2.0 * loose
            && (loose > 8.0 || sums[line] as f32 <= moves.iter().sum::<f32>() + 0.1)
    });
    check("It is ", &|it| it[0] == sizes[sizes.len() - 1] as f32 && it[0] <= it[1]);
    check("Here n/2 is ", &|it| {
        it == [n / 2.0, count(2)] && text.ends_with("too few.") == (it[1] < it[0])
    });
    check("Here they total ", &|it| {
        let column = Cell::default().onto(passage.focus.unwrap());
        let on = passage.lines.iter().filter(|&row| board.is_on(column.onto(row))).count() as f32;
        it[0] == 2.0 * count(2) && it[0] < n && it[2..] == [count(2) - on, on] && it[2] >= it[3]
    });
    check("their total goes from ", &|it| {
        let before = trace.board_after(step - 1).sums(axis);
        let now: i32 =
            before.iter().zip(&sums).filter(|pair| *pair.0 == 2).map(|pair| pair.1).sum();
        it[1] == now as f32 && it[0] <= it[1]
    });
    check("the largest is covered: ", &|it| {
        it[0] <= it[1] + it[2] && it[0] + it[1] == sizes.iter().sum::<i32>() as f32
    });
    check("The sizes to come make ", &|it| {
        let signed: Vec<Switch> = trace.steps()[..=step]
            .iter()
            .filter(|it| it.stage == Stage::Greedy)
            .filter_map(|it| it.focus)
            .collect();
        let (done, to_come): (Vec<_>, Vec<_>) =
            board.shape().switches_on(axis).partition(|line| signed.contains(line));
        let total: i32 = done.iter().map(|&line| board.sum(line)).sum();
        it[0] == to_come.iter().map(|&line| board.sum(line).abs()).sum::<i32>() as f32
            && total.abs() as f32 <= it[1]
    });
    check("The one kept here makes ", &|it| {
        let promised = if trace.guarantee() == Some(4) { 14.0 } else { 0.0 };
        it[0] <= passage.averages.iter().flatten().sum::<f32>().max(promised)
    });
    check("moves in steps of ", &|it| {
        let step = it[0] as i32;
        board.shape().switches().all(|switch| 2 * board.sum(switch) % step == 0)
            && (text.starts_with("An imbalance")
                || it[1] == board.total() as f32 && it[3] <= it[0] / 2.0 && it[3] == it[1].abs())
    });
}

fn assert_story(board: &Board, met: &mut Met) {
    let puzzle = Puzzle::new(board.clone(), Goal::Balance);
    for method in [Solver::paper, Solver::beck_spencer] {
        let solution = method(&Solver::default(), &puzzle).unwrap();
        let (trace, story) = (solution.trace().unwrap(), solution.trace().unwrap().story());
        for passage in &story {
            assert!(passage.text.is_ascii() && passage.text.len() <= 350, "{}", passage.text);
            assert_true(trace, passage, met);
        }
        if trace.guarantee() == Some(2) && !board.shape().is_cube() {
            let reasons = story.iter().filter(|passage| REASONS.contains(&passage.heading));
            assert!(reasons.map(|passage| passage.heading).eq(REASONS), "{board}");
        }
        for stage in story
            .chunk_by(|a, b| a.stage == b.stage)
            .filter(|_| trace.guarantee().is_some() && !board.shape().is_cube())
        {
            assert!(stage.iter().take(2).any(|passage| passage.heading.starts_with("Claim")));
            assert!(stage.iter().rev().take(2).any(|passage| passage.heading.starts_with("Why")));
        }
        assert_eq!(story.last().unwrap().steps_taken, trace.steps().len());
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_figure_is_true(board in prop_oneof![
        any_small_board(),
        any_board(Just("4x4x4".parse().unwrap())),
        any_board((1..=16_usize, 1..=16_usize).prop_map(|(m, n)| Shape::rectangle(m, n).unwrap())),
    ]) {
        assert_story(&board, &mut Met::new());
    }
}

#[test]
fn every_figure_is_true_on_degenerate_boards_and_every_check_is_used() {
    let (mut boards, mut met) = (awkward_rectangles(), Met::new());
    boards.retain(|board| board.shape().rows() <= 20);
    boards.push(random_board("4x4x4".parse().unwrap(), 1));
    for board in &boards {
        assert_story(board, &mut met);
    }
    assert!(met.values().all(|&is_met| is_met), "{met:?}");
}

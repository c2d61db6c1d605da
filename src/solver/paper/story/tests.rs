//! Every figure in a story, worked out again from the board, and the wording around it.

#![allow(clippy::float_cmp, reason = "the figures that are compared are whole numbers")]

use std::collections::BTreeMap;

use proptest::prelude::*;

use super::*;
use crate::board::{Cell, Goal, Puzzle, Shape};
use crate::solver::Solver;
use crate::solver::paper::greedy;
use crate::testing::*;

/// The paper's proof needs all of these, whichever steps a board happens to need.
const REASONS: [&str; 10] = [
    "Why the dials can always slide",
    "Leave no sum negative",
    "Why the limits hold",
    "Why a suitable switch exists",
    "Turn the 0s into 2s",
    "Why sizes up to 4 are covered",
    "What a larger size needs",
    "Which sizes are smaller",
    "Why larger sizes are covered",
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
    let smaller = |size: f32| sizes.iter().filter(|&&it| (it as f32) < size).sum::<i32>() as f32;
    let slack = if trace.has_odd_lines() { 1 } else { 2 };
    let mut check = |words: &'static str, holds: &dyn Fn(&[f32]) -> bool| {
        *met.entry(words).or_default() |= text.contains(words);
        assert!(numbers_after(text, words).is_none_or(|it| holds(&it)), "{words}: {text}\n{board}");
    };
    check("dials loose, hold ", &|_| {
        let mut held = passage.lines.iter().filter(|line| line.axis() == axis);
        held.all(|line| trace.sums_after(step)[line.index()].abs() < 1e-3)
    });
    check("is not, being over ", &|it| {
        let size = numbers_after(text, "Here ").unwrap()[0];
        count(size as i32) > 0.0 && it == [smaller(size), slack as f32] && size > it[0] + it[1]
    });
    check("so here already", &|_| {
        let throws = !trace.switches_of(Stage::Adjust).is_empty();
        greedy::can_cancel(&sizes, slack) && text.contains("regardless") == throws
    });
    check("Here n/2 is ", &|it| {
        it[0] == n / 2.0 && passage.heading.contains("would") == (count(2) < it[0])
    });
    check("as on. Take ", &|it| {
        let column = Cell::default().onto(passage.focus.unwrap());
        let on = passage.lines.iter().filter(|&row| board.is_on(column.onto(row))).count() as f32;
        it[1..] == [count(2) - on, on] && it[1] >= it[2]
    });
    check("subtracting the others: ", &|it| {
        let (terms, start) = (&it[..it.len() - 1], trace.board_after(0));
        let dials = trace.steps()[step].dials.as_ref().unwrap();
        let light = |k| Cell::default().onto(Switch::new(trace.dial_axis(), k));
        let is_right =
            |k: usize| (terms[k] - f32::from(start.sign(light(k))) * dials[k]).abs() < 0.006;
        let error = terms.iter().sum::<f32>().abs();
        (text.contains("in all") || (0..dials.len()).all(is_right))
            && (error < 0.045 && text.contains("rounding") == (error > 0.005))
    });
    check("Here s is ", &|it| {
        let (row, size) = (passage.focus.unwrap().index(), sizes[sizes.len() - 1]);
        sums[..row].iter().all(|&sum| sum < size)
            && (sums[row] == size && size as usize <= 2 * (row + 1))
            && it == [size as f32, row as f32 + 1.0]
    });
    check("which covers s. Here ", &|it| {
        let (row, size) = (passage.focus.unwrap().index(), sizes[sizes.len() - 1]);
        let marked: Vec<i32> = passage.lines.iter().map(|line| sums[line.index()]).collect();
        let total = marked.iter().sum::<i32>() as f32;
        marked.iter().all(|&sum| sum < size)
            && (it.ends_with(&[total, 2.0 * row as f32]) && total >= 2.0 * row as f32)
    });
    check("the planes leaves an imbalance of ", &|it| it[0] == greedy::imbalance(&sums) as f32);
    check(" to come, the limit is ", &|it| {
        let signed: Vec<Switch> = trace.steps()[..=step]
            .iter()
            .filter(|it| it.stage == Stage::Greedy)
            .filter_map(|it| it.focus)
            .collect();
        let (done, to_come): (Vec<_>, Vec<_>) =
            board.shape().switches_on(axis).partition(|line| signed.contains(line));
        let total: i32 = done.iter().map(|&line| board.sum(line)).sum();
        numbers_after(text, "With ").unwrap()[0]
            == to_come.iter().map(|&line| board.sum(line).abs()).sum::<i32>() as f32
            && total.abs() as f32 <= it[0]
    });
    check("moves in steps of ", &|it| {
        let step = it[0] as i32;
        board.shape().switches().all(|switch| 2 * board.sum(switch) % step == 0)
            && (it[1] == board.total() as f32 && it[3] <= it[0] / 2.0 && it[3] == it[1].abs())
    });
}

/// No count of 0 or 1 takes a plural, nothing goes from a number to itself, and no list has one item.
fn assert_reads_well(text: &str) {
    let words: Vec<&str> = text.split(' ').collect();
    assert!(!words.contains(&"") && text.ends_with(['.', '"']), "{text}");
    for run in words.windows(4) {
        let bare = |at: usize| run[at].trim_end_matches([',', ':', '.']);
        let is_plural =
            |word| ["dials", "rows", "columns", "planes", "switches", "settings"].contains(&word);
        let is_lone = run[1].parse::<u32>().is_ok() && !["and", "have"].contains(&run[2]);
        let is_faulty = ["0", "1", "one"].contains(&run[0]) && is_plural(bare(1))
            || run[0] == "from" && run[2] == "to" && bare(1) == bare(3)
            || is_plural(run[0]) && (is_lone || run[1] == "1-1")
            || run[..3] == ["0", "to", "come,"];
        assert!(!is_faulty, "{run:?} in {text}");
    }
}

/// Each slide counts the dials that are loose, and names every one that it brings to an end.
fn assert_dials_add_up(story: &[Passage], dials: usize) {
    let mut loose = dials as f32;
    for slide in story.iter().filter(|passage| passage.heading == "Slide the dials") {
        let text = slide.text.replace("With one", "With 1").replace(['+', '-'], "~");
        assert_eq!(numbers_after(&text, "With ").unwrap()[0], loose, "{text}");
        loose -= numbers_after(&text, "Slide until ").unwrap().len() as f32;
    }
    assert!(loose == 0.0 || loose == dials as f32);
}

fn assert_story(board: &Board, met: &mut Met) {
    let puzzle = Puzzle::new(board.clone(), Goal::Balance);
    for method in [Solver::paper, Solver::beck_spencer] {
        let solution = method(&Solver::default(), &puzzle).unwrap();
        let (trace, story) = (solution.trace().unwrap(), solution.trace().unwrap().story());
        for passage in &story {
            assert!(passage.text.is_ascii() && passage.text.len() <= 350, "{}", passage.text);
            assert_true(trace, passage, met);
            assert_reads_well(&passage.text);
            if passage.stage == Stage::Adjust && board.shape().sides() == [2, 2, 2] {
                // A layer of four lights has no larger sum to give as an example.
                assert!(!passage.text.contains(" 6") && !passage.text.contains(" 8"));
            }
        }
        let dials = board.shape().count(trace.dial_axis());
        if dials <= MOST_LISTED {
            assert_dials_add_up(&story, dials);
        }
        let has_gap =
            trace.guarantee().is_some() && (board.shape().is_cube() || trace.has_odd_lines());
        assert_eq!(story.iter().any(|passage| passage.text.contains("on trust")), has_gap);
        if trace.guarantee() == Some(2) && !board.shape().is_cube() {
            let reasons = story.iter().filter(|passage| REASONS.contains(&passage.heading));
            assert!(reasons.map(|passage| passage.heading).eq(REASONS), "{board}");
        }
        for stage in story
            .chunk_by(|a, b| a.stage == b.stage)
            .filter(|stage| stage[0].stage != Stage::Finish && trace.guarantee().is_some())
            .filter(|_| !board.shape().is_cube())
        {
            assert!(stage.iter().take(2).any(|passage| passage.heading.starts_with("Claim")));
            assert!(stage.iter().rev().take(2).any(|passage| passage.heading.starts_with("Why")));
        }
        assert_eq!(story.last().unwrap().steps_taken, trace.steps().len());
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn every_figure_is_true_and_reads_well(board in prop_oneof![
        6 => any_small_board(),
        1 => any_board(Just("2x2x2".parse().unwrap())),
        1 => any_board(Just("4x4x4".parse().unwrap())),
        2 => any_board((1..=16_usize, 1..=16_usize).prop_map(|(m, n)| Shape::rectangle(m, n).unwrap())),
    ]) {
        assert_story(&board, &mut Met::new());
    }
}

#[test]
fn every_figure_is_true_on_degenerate_boards_and_every_check_is_used() {
    let (mut boards, mut met) = (awkward_rectangles(), Met::new());
    boards.retain(|board| board.shape().rows() <= 20);
    boards.push(random_board("4x4x4".parse().unwrap(), 1));
    boards.extend(["#### #..#", "####.#.. ###..### ..####.# ####.### ...####."].map(rectangle));
    for board in &boards {
        assert_story(board, &mut met);
    }
    assert!(met.values().all(|&is_met| is_met), "{met:?}");
}

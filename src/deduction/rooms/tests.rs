use proptest::prelude::*;

use super::*;
use crate::board::Axis;
use crate::level::Level;
use crate::solver::solve;
use crate::testing::{any_rooms_puzzle, any_rooms_with_an_answer, seeded, sets_of};

/// Every set of free switches that puts every room at its best.
fn answers(puzzle: &Puzzle) -> Vec<SwitchSet> {
    let (free, plan) = (puzzle.free_switches().collect::<Vec<_>>(), puzzle.rooms().unwrap());
    let is_answer = |set: &SwitchSet| {
        plan.totals(&puzzle.board().after(set.iter())).iter().all(|it| it.abs() <= 1)
    };
    (0..=free.len()).flat_map(|size| sets_of(&free, size)).filter(is_answer).collect()
}

fn chain(puzzle: &Puzzle) -> RoomChain {
    RoomChain::of(puzzle, &solve(puzzle)).unwrap()
}

/// Reads a sentence as a player would, and holds it to the position and to every answer from there.
fn check_words(step: &RoomStep, position: &Puzzle, ties: &Ties, answers: &[SwitchSet]) {
    let (text, RoomMarks { room, marked, cancelled }) =
        (&step.argument.text, &step.argument.lights);
    let lit = |lights: &[Cell], board: &Board| lights.iter().filter(|&&it| board.is_on(it)).count();
    let (groups, now) = (Groups::of(position, ties), position.board());
    let rest: Vec<Cell> =
        room.iter().copied().filter(|it| !marked.contains(it) && !cancelled.contains(it)).collect();
    assert_eq!(text.contains(&format!("The {} dimmed", cancelled.len())), !cancelled.is_empty());
    for pair in cancelled.chunks(2) {
        assert!(groups.of_light(pair[0]) == groups.of_light(pair[1]) && lit(pair, now) == 1);
    }
    for answer in answers {
        let end = &now.after(answer.iter());
        match step.trick {
            Trick::Pair => assert!(marked.len() == 2 && rest.is_empty() && lit(marked, end) == 1),
            Trick::SeeSaw => {
                assert!(
                    text.contains(&format!("The {} marked", marked.len()))
                        && rest.len() == marked.len()
                );
                assert!(marked.iter().all(|&it| groups.of_light(it) == groups.of_light(marked[0])));
                assert!(marked.iter().all(|&a| rest.iter().all(|&b| end.is_on(a) != end.is_on(b))));
            }
            Trick::Box => {
                assert!(text.contains(&format!("now {},", lit(&rest, now))));
                assert_eq!(text.contains("stays odd"), lit(&rest, end) % 2 == 1);
                assert_eq!(text.contains("must be alike"), lit(marked, end) != 1);
            }
            Trick::Ladder | Trick::Zigzag => {
                assert!(text.contains(&format!(
                    "from {} lit to {}",
                    lit(room, now),
                    lit(room, end)
                )));
                let named = text.split_once("Only ").unwrap().1.split_once(" flip").unwrap().0;
                let lines = named.split(" and ").map(|name| {
                    let axis = if name.starts_with("row") { Axis::Row } else { Axis::Column };
                    let numbers = name.split_once(' ').unwrap().1.split('+');
                    numbers.map(|it| Switch::new(axis, it.parse::<usize>().unwrap() - 1)).collect()
                });
                let named: Vec<Vec<Switch>> = lines.collect();
                for line in position.shape().switches() {
                    let group = groups.of_line(line);
                    let flips =
                        room.iter().filter(|&&it| groups.of_light(it).contains(&group)).count();
                    assert_eq!(
                        flips % 2 == 1,
                        named.iter().any(|it| groups.of_line(it[0]) == group)
                    );
                }
                let thrown = named.iter().filter(|it| answer.contains(it[0])).count();
                assert_eq!(text.ends_with("throw just one."), thrown == 1);
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_answer_keeps_every_tie_and_every_sentence_is_true(puzzle in any_rooms_with_an_answer()) {
        let (chain, mut answers) = (chain(&puzzle), answers(&puzzle));
        let (mut position, mut ties) = (puzzle, Ties::default());
        for step in chain.steps() {
            check_words(step, &position, &ties, &answers);
            for Tying { throws, seam } in &step.tyings {
                prop_assert!(throws.iter().all(|it| position.can_throw(it) && ties.group(it) == *throws));
                position = position.after(throws.iter());
                answers = answers.into_iter().map(|it| it.then(throws.iter())).collect();
                ties.toggle(*seam);
                let [a, b] = seam.lines();
                prop_assert!(answers.iter().all(|it| it.contains(a) == it.contains(b)));
            }
        }
        prop_assert!(chain.fairness() != Fairness::Fair || position.score() == 0);
    }

    #[test]
    fn each_flaw_is_real(puzzle in prop_oneof![any_rooms_puzzle(), any_rooms_with_an_answer()]) {
        prop_assume!(puzzle.free_switches().count() <= 10);
        let has_jam = |axis| puzzle.jammed().iter().any(|it| it.axis() == axis);
        let mirrors = [Axis::Row, Axis::Column].map(|axis| if has_jam(axis) { 1 } else { 2 });
        let count = answers(&puzzle).len() / (mirrors[0] * mirrors[1]);
        match chain(&puzzle).fairness() {
            Fairness::NoAnswer => prop_assert_eq!(count, 0),
            Fairness::Fair | Fairness::Guesswork => prop_assert_eq!(count, 1),
            _ => prop_assert!(count >= 2),
        }
    }
}

#[test]
fn each_trick_is_met_under_its_name() {
    for (board, plan, jams, trick) in [
        ("'##'", "'AA'", "", Trick::Pair),
        ("'###', '..#'", "'AAA', '..A'", "c1 c2", Trick::SeeSaw),
        ("'.#', '.#', '#.', '#.'", "'.A', '.A', 'AA', 'AA'", "", Trick::Box),
        ("'##.', '##.'", "'AAA', 'AAA'", "", Trick::Ladder),
        ("'##..', '.#..', '..#.'", "'AA..', '.AA.', '..AA'", "c1 c3", Trick::Zigzag),
    ] {
        let text =
            format!("goal = 'rooms'\njammed = '{jams}'\nboard = [{board}]\nrooms = [{plan}]");
        assert_eq!(chain(Level::parse(&text, "x").unwrap().puzzle()).steps()[0].trick, trick);
    }
}

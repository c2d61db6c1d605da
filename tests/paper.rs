//! The levels of the paper's pack show what they say that they show.

#![cfg(test)]

use evenlight::board::{Axis, Board, Switch};
use evenlight::level::{BuiltIn, Level};
use evenlight::solver::{Event, Proof, Solver, Stage, solve};

fn level(number: usize) -> Level {
    BuiltIn::find(&format!("paper/{number}")).unwrap().load().unwrap()
}

fn events(level: &Level) -> Vec<Event> {
    let solution = Solver::default().beck_spencer(level.puzzle()).unwrap();
    solution.trace().unwrap().steps().iter().map(|step| step.event).collect()
}

#[test]
fn the_worst_cubes_stop_at_two_and_four() {
    assert_eq!([3, 9].map(|number| solve(level(number).puzzle()).score()), [2, 4]);
}

#[test]
fn each_case_of_table_one_is_the_case_that_it_names() {
    for level in (4..=8).map(level) {
        let case = events(&level).into_iter().find_map(|event| match event {
            Event::LayersStuck { case, .. } => case,
            _ => None,
        });
        assert_eq!(level.name(), format!("Table 1, case {}", case.unwrap()));
        let largest =
            (0..4).map(|layer| level.puzzle().board().sum(Switch::new(Axis::Plane, layer))).max();
        assert!(level.description().contains(&largest.unwrap().to_string()));
    }
}

/// The least imbalance that the row switches alone can reach.
fn best_by_rows(board: &Board) -> i32 {
    let rows = board.shape().rows();
    let total = |set: usize| {
        let thrown = (0..rows).filter(|row| set >> row & 1 == 1);
        board.after(thrown.map(|row| Switch::new(Axis::Row, row))).total().abs()
    };
    (0..1 << rows).map(total).min().unwrap()
}

#[test]
fn the_misprinted_lemma_takes_a_column_that_fails() {
    let after = |column: &str| level(2).puzzle().board().after([column.parse().unwrap()]);
    assert_eq!([after("c1"), after("c5")].each_ref().map(best_by_rows), [4, 0]);
}

#[test]
fn the_odd_board_cannot_be_signed_to_zero_without_its_repair() {
    let level = level(10);
    let solution = Solver::default().beck_spencer(level.puzzle()).unwrap();
    let trace = solution.trace().unwrap();
    let rounded = level.puzzle().board().after(trace.switches_of(Stage::Round).iter());
    assert_eq!((best_by_rows(&rounded), trace.imbalance_after(Stage::Greedy)), (2, 0));
    let repairs =
        events(&level).into_iter().filter(|event| matches!(event, Event::Repaired { .. }));
    assert_eq!(repairs.count(), 1);
}

#[test]
fn only_a_search_shows_that_the_box_stops_at_two() {
    let solution = solve(level(11).puzzle());
    assert_eq!((solution.lower_bound(), solution.proof()), (2, Proof::Search));
}

//! The levels of the paper's pack show what they say that they show.

#![cfg(test)]

use evenlight::board::{Axis, Switch};
use evenlight::level::{BuiltIn, Level};
use evenlight::solver::{Event, Solver, solve};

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

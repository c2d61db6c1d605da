use std::time::Duration;

use proptest::prelude::*;

use crate::board::{Goal, Puzzle, RoomPlan};
use crate::solver::{Solver, solve};
use crate::testing::{any_rooms_puzzle, brute_force, random_board, seeded};

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn optimum_and_par_match_brute_force(puzzle in any_rooms_puzzle()) {
        let (found, truth) = (solve(&puzzle), brute_force(&puzzle));
        prop_assert!(found.is_shortest() && found.switches().iter().all(|it| puzzle.can_throw(it)));
        prop_assert_eq!((found.score(), found.switches().len()), (truth.optimum, truth.par));
        prop_assert_eq!(puzzle.after(found.switches().iter()).score(), truth.optimum);
    }
}

#[test]
fn twelve_by_fourteen_is_proven_and_a_stopped_search_says_that_it_is_not() {
    let walled = |size: &str| {
        let shape = size.parse().unwrap();
        let plan = RoomPlan::from_fn(shape, |cell| Some([cell.row / 2, cell.column / 3])).unwrap();
        Puzzle::new(random_board(shape, 1), Goal::Rooms).with_rooms(plan).unwrap()
    };
    assert!(solve(&walled("12x14")).is_shortest());
    let stopped = Solver::default().with_time_limit(Duration::ZERO).auto(&walled("60x60"));
    assert!(!stopped.is_optimal() && stopped.reason().contains("unproven"));
}

use std::time::Duration;

use proptest::prelude::*;

use crate::board::{Goal, Puzzle, RoomPlan};
use crate::deduction::{Fairness, RoomChain};
use crate::level::Level;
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
fn a_jam_on_a_line_in_no_room_leaves_two_answers() {
    for (jams, board, plan) in
        [("r1 c1", "'.##'", "'.AA'"), ("r3 c1", "'#', '#', '.'", "'A', 'A', '.'")]
    {
        let text =
            format!("goal = 'rooms'\njammed = '{jams}'\nboard = [{board}]\nrooms = [{plan}]");
        let level = Level::parse(&text, "x").unwrap();
        assert_eq!(brute_force(level.puzzle()).routes, 2);
        let chain = RoomChain::of(level.puzzle(), &solve(level.puzzle())).unwrap();
        assert_eq!(chain.fairness(), Fairness::SeveralAnswers);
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

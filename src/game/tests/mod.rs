mod coach;
mod outcome;
mod ties;

use proptest::prelude::*;

use super::*;
use crate::board::{Board, Goal};
use crate::seed::SeededRng;
use crate::solver::{Solver, solve};
use crate::testing::{any_goal, any_small_puzzle, brute_force, rectangle, seeded};

fn guide_for(game: &Game) -> Guide {
    Guide::new(game.start(), &solve(game.start()), &Solver::default())
}

/// Follows a guide's hints to their end, and counts them.
#[expect(deprecated, reason = "released calls keep their behaviour")]
fn follow_hints(game: &mut Game, guide: &mut Guide) -> usize {
    let limit = game.start().shape().switches().count();
    for followed in 0..=limit {
        if !guide.is_current(game) {
            guide.revise(game, &solve(game.position()));
        }
        let Some(hint) = game.hint(guide) else { return followed };
        game.throw(hint.switch).unwrap();
    }
    panic!("hints went in circles");
}

fn play(game: &mut Game, switches: &str) {
    for switch in switches.split_whitespace() {
        game.throw(switch.parse().unwrap()).unwrap();
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn hints_finish_in_the_fewest_moves_from_anywhere(
        puzzle in any_small_puzzle(any_goal()),
        detours in prop::collection::vec(prop::collection::vec(any::<prop::sample::Index>(), 0..4), 1..4),
    ) {
        let switches: Vec<Switch> = puzzle.shape().switches().collect();
        let mut game = Game::new(puzzle);
        let mut guide = guide_for(&game);
        for detour in detours {
            for index in detour {
                let switch = *index.get(&switches);
                prop_assert_eq!(game.throw(switch).is_ok(), game.start().can_throw(switch));
            }
            let truth = brute_force(game.position());
            prop_assert_eq!(follow_hints(&mut game, &mut guide), truth.par);
            prop_assert_eq!(game.position().score(), truth.optimum);
        }
    }

    #[test]
    fn undo_and_redo_match_a_stack_of_boards(
        puzzle in any_small_puzzle(any_goal()),
        actions in prop::collection::vec((0..6_u8, any::<prop::sample::Index>()), 0..40),
    ) {
        let switches: Vec<Switch> = puzzle.shape().switches().collect();
        let mut game = Game::new(puzzle.clone());
        let (mut boards, mut at) = (vec![puzzle.clone()], 0);
        for (action, index) in actions {
            let switch = *index.get(&switches);
            let mut made = None;
            match action {
                0 => at -= usize::from(game.undo()),
                1 => at += usize::from(game.redo()),
                2 => made = game.try_again().then(|| puzzle.clone()),
                _ => made = game.throw(switch).ok().map(|()| boards[at].after([switch])),
            }
            if let Some(board) = made {
                at += 1;
                boards.splice(at.., [board]);
            }
            prop_assert_eq!((game.position(), game.score()), (&boards[at], boards[at].score()));
        }
        let resumed = Game::resume(puzzle, game.history().clone()).unwrap();
        prop_assert_eq!((resumed.position(), resumed.score()), (game.position(), game.score()));
    }
}

#[test]
fn hints_on_a_large_board_keep_to_the_beck_spencer_plan() {
    let mut rng = SeededRng::new(4);
    let puzzle =
        Puzzle::new(Board::from_fn("90x90".parse().unwrap(), |_| rng.percent(85)), Goal::Balance);
    let best = solve(&puzzle);
    assert!(!best.is_shortest());
    let mut game = Game::new(puzzle.clone());
    let mut guide = guide_for(&game);
    assert_eq!(&guide.remaining(&game), Solver::default().paper(&puzzle).unwrap().switches());
    play(&mut game, "r1 c1 r2 c2");
    follow_hints(&mut game, &mut guide);
    assert_eq!(game.position().score(), best.score());
}

#[test]
#[expect(deprecated, reason = "released calls keep their behaviour")]
fn award_counts_every_throw_and_all_help_and_restart_needs_a_throw() {
    let puzzle = Puzzle::new(rectangle("## ##"), Goal::Balance);
    let best = solve(&puzzle);
    let stars = |game: &Game| game.award(&best).map(Stars::count);
    let mut game = Game::new(puzzle);
    assert_eq!(stars(&game), None);
    play(&mut game, "r1");
    assert_eq!(stars(&game), Some(3));
    play(&mut game, "c1 c1");
    assert_eq!((stars(&game), game.moves()), (Some(2), 3));

    assert!(game.restart());
    game.hint(&guide_for(&game)).unwrap();
    assert!(!game.restart());
    play(&mut game, "r1");
    assert_eq!(stars(&game), Some(1));

    game.restart();
    game.auto_solve(best.switches()).unwrap();
    game.undo();
    assert_eq!(game.moves(), 0);
    play(&mut game, "r1");
    assert_eq!(stars(&game), Some(0));
}

#[test]
fn a_board_set_at_its_optimum_cannot_be_won() {
    let puzzle = Puzzle::new(rectangle("## .."), Goal::Balance);
    let mut game = Game::new(puzzle.clone());
    play(&mut game, "r1 r1");
    assert_eq!(game.outcome(&solve(&puzzle)), None);
}

#[test]
fn marks_are_turns_and_those_from_an_old_save_last_until_a_restart() {
    let puzzle = Puzzle::new(rectangle("### ###"), Goal::Balance);
    let mut game = Game::new(puzzle.clone());
    play(&mut game, "c1");
    let history = game.history().clone().with_marks(vec!["r1".parse().unwrap()]);
    let mut game = Game::resume(puzzle, history).unwrap();
    game.pencil("c2".parse().unwrap()).unwrap();
    let mut marks_after =
        |step: fn(&mut Game) -> bool| step(&mut game).then(|| game.marks().to_string());
    let steps = [Game::try_again, Game::undo, Game::undo, Game::undo, Game::try_again];
    assert_eq!(steps.map(|step| marks_after(step).unwrap()), ["", "r1 c2", "r1", "r1", ""]);
}

#[test]
#[expect(deprecated, reason = "released calls keep their behaviour")]
fn undo_and_restart_leave_a_toggled_mark_alone() {
    let mut game = Game::new(Puzzle::new(rectangle("### ###"), Goal::Balance));
    game.toggle_mark("r1".parse().unwrap()).unwrap();
    assert!(!game.undo() && !game.try_again());
    play(&mut game, "c1");
    assert!(game.try_again() && game.undo() && game.undo());
    assert_eq!(game.marks().to_string(), "r1");
}

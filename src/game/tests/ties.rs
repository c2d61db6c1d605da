use super::*;
use crate::deduction::Rule;
use crate::level::Level;
use crate::testing::any_rooms_with_an_answer;

fn seam(line: &str) -> Seam {
    Seam::after(line.parse().unwrap())
}

/// Its answer is c2 c3.
fn corridor() -> Game {
    let text = "goal = 'rooms'\njammed = 'c1'\nboard = ['###', '.#.']\nrooms = ['AA.', '.BB']";
    Game::new(Level::parse(text, "x").unwrap().puzzle().clone())
}

#[test]
fn tied_switches_throw_as_one_turn_and_ties_are_turns_too() {
    let mut game = corridor();
    assert!(game.toggle_tie(seam("c2")) && !game.toggle_tie(seam("c3")));
    play(&mut game, "c3");
    assert_eq!(game.thrown().to_string(), "c2 c3");
    assert!(game.undo() && game.thrown().is_empty());

    game.toggle_tie(seam("c1"));
    assert_eq!(game.throw("c3".parse().unwrap()).unwrap_err().switch().to_string(), "c1");
    assert!(game.try_again() && game.ties() == Ties::default());
    assert!(game.undo() && game.undo());
    assert_eq!(game.ties().iter().collect::<Vec<_>>(), [seam("c2")]);
}

#[test]
fn extra_throws_cost_no_star() {
    let mut game = corridor();
    play(&mut game, "r1 r2 c2 c3");
    let outcome = game.outcome(&solve(game.start())).unwrap();
    assert_eq!((outcome.verdict, outcome.stars), (Verdict::Solved, Stars::MOST));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_tie_is_called_wrong_only_if_no_answer_keeps_it_and_auto_solve_wins_anyway(
        puzzle in any_rooms_with_an_answer(),
        index: prop::sample::Index,
    ) {
        let (solver, free) = (Solver::default(), puzzle.free_switches().collect::<Vec<_>>());
        let tie = Seam::after(*index.get(&puzzle.shape().switches().collect::<Vec<_>>()));
        let (mut coach, mut game) = (Coach::new(&puzzle, &solver), Game::new(puzzle.clone()));
        prop_assume!(game.toggle_tie(tie));
        if let Advice::Clue(Clue { step, .. }) = coach.advise(&mut game, Request::Clue, &solver) {
            let [a, b] = tie.lines();
            let mut sets = (0..=free.len()).flat_map(|size| crate::testing::sets_of(&free, size));
            let is_kept = sets.any(|it| it.contains(a) == it.contains(b) && puzzle.after(it.iter()).score() == 0);
            prop_assert!(!is_kept || !step.text.contains("is wrong"));
 prop_assert!(is_kept || step.rule == Rule::Astray);
        }
        coach.advise(&mut game, Request::PlayRoutine, &solver);
        prop_assert_eq!(game.position().score(), 0);
    }
}

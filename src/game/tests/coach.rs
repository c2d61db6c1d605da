use super::*;
use crate::deduction::Rule;
use crate::testing::{any_rooms_with_an_answer, any_small_board, shortest_routes};

fn wander(game: &mut Game, detour: &[prop::sample::Index]) {
    let switches: Vec<Switch> = game.start().shape().switches().collect();
    for index in detour {
        let _ = game.throw(*index.get(&switches));
    }
}

fn any_detour() -> impl Strategy<Value = Vec<prop::sample::Index>> {
    prop::collection::vec(any::<prop::sample::Index>(), 0..4)
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn free_clues_come_before_every_hint_and_hints_end_in_a_win(
        puzzle in prop_oneof![3 => any_small_puzzle(any_goal()), 1 => any_rooms_with_an_answer()],
        detour in any_detour(),
    ) {
        let (solver, mut game) = (Solver::default(), Game::new(puzzle));
        let mut coach = Coach::new(game.start(), &solver);
        wander(&mut game, &detour);
        let (mut clues, mut hints, mut is_astray, mut has_paid) = (0, 0, false, false);
        loop {
            match coach.advise(&mut game, Request::Clue, &solver) {
                Advice::Hint(hint) => {
                    prop_assert!((1..=4).contains(&clues) && hints < 20);
                    (clues, hints) = (0, hints + 1);
                    has_paid |= !std::mem::take(&mut is_astray);
                    game.throw(hint.switch).unwrap();
                }
                Advice::Clue(clue) => (clues, is_astray) = (clues + 1, clue.step.rule == Rule::Astray),
                Advice::RoomHint(step) => {
                    prop_assert_eq!(clues, 2);
                    (clues, has_paid) = (0, true);
                    for tying in &step.tyings {
                        tying.throws.iter().take(1).for_each(|it| game.throw(it).unwrap());
                        prop_assert!(game.toggle_tie(tying.seam));
                    }
                }
                Advice::NoClues => clues += 1,
                _ => break,
            }
            // Naming a stray switch a second time is free.
            prop_assert_eq!(game.history().help() == Help::Hints, has_paid);
        }
        let best = coach.best();
        let expected = (best.score() < best.start()).then_some(Verdict::Solved);
        prop_assert_eq!(game.outcome(best).map(|outcome| outcome.verdict), expected);
    }

    #[test]
    fn the_first_clue_says_exactly_when_the_player_has_left_every_shortest_route(
        puzzle in any_small_puzzle(Just(Goal::Balance)),
        detour in any_detour(),
    ) {
        let (solver, routes, mut game) = (Solver::default(), shortest_routes(&puzzle), Game::new(puzzle));
        let mut coach = Coach::new(game.start(), &solver);
        wander(&mut game, &detour);
        let thrown = game.thrown();
        let ahead: Vec<_> = routes.iter().filter(|route| thrown.iter().all(|it| route.contains(it))).collect();
        let hopeless: SwitchSet =
            thrown.iter().filter(|&it| !routes.iter().any(|route| route.contains(it))).collect();
        while let Advice::Clue(Clue { step, .. }) = coach.advise(&mut game, Request::Clue, &solver) {
            prop_assert_eq!(step.rule == Rule::Astray, ahead.is_empty());
            prop_assert!(hopeless.is_empty() || step.lines == hopeless);
            prop_assert!(ahead.iter().all(|route| route.iter().all(|it| !step.ruled_out.contains(it))));
        }
    }

    #[test]
    fn the_papers_hints_reach_the_optimum_even_after_a_detour(
        board in any_small_board(),
        detour in any_detour(),
    ) {
        let (solver, mut game) = (Solver::default(), Game::new(Puzzle::new(board, Goal::Balance)));
        let mut coach = Coach::new(game.start(), &solver);
        let mut followed = 0;
        while let Advice::PaperHint(hint, _) = coach.advise(&mut game, Request::PaperHint, &solver) {
            game.throw(hint.switch).unwrap();
            followed += 1;
            if followed == 1 {
                wander(&mut game, &detour);
            }
            prop_assert!(followed < 60 && game.history().help() == Help::Hints);
        }
        prop_assert_eq!(game.position().score(), brute_force(game.start()).optimum);
    }
}

#[test]
fn a_turn_starts_the_clues_again() {
    let (solver, mut game) =
        (Solver::default(), Game::new(Puzzle::new(rectangle("## ##"), Goal::Balance)));
    let mut coach = Coach::new(game.start(), &solver);
    assert!(matches!(coach.advise(&mut game, Request::Clue, &solver), Advice::Clue(_)));
    assert!(matches!(coach.advise(&mut game, Request::Clue, &solver), Advice::Hint(_)));
    game.try_again();
    assert!(matches!(coach.advise(&mut game, Request::Clue, &solver), Advice::Clue(_)));
}

#[test]
fn clues_are_promised_exactly_when_the_first_press_gives_one() {
    for size in ["3x77", "3x78", "4x4", "1x1"] {
        for &goal in Goal::ALL {
            let board = Board::from_fn(size.parse().unwrap(), |cell| cell.column % 7 != cell.row);
            let (solver, mut game) = (Solver::default(), Game::new(Puzzle::new(board, goal)));
            let mut coach = Coach::new(game.start(), &solver);
            let is_given =
                matches!(coach.advise(&mut game, Request::Clue, &solver), Advice::Clue(_));
            assert_eq!(coach.has_clues(&game), is_given, "{size} {goal}");
        }
    }
}

#[test]
fn the_coach_knows_beforehand_which_press_will_cost_stars() {
    let solver = Solver::default();
    for id in ["basics/07", "logic/05", "blackout/03", "rooms/09"] {
        let level = crate::level::BuiltIn::find(id).unwrap().load().unwrap();
        let mut game = Game::new(level.puzzle().clone());
        let mut coach = Coach::new(game.start(), &solver);
        while game.history().help() == Help::None {
            let is_free = coach.next_clue_is_free(&game);
            coach.advise(&mut game, Request::Clue, &solver);
            assert_eq!(is_free, game.history().help() == Help::None, "{id}");
        }
    }
}

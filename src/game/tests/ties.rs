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

fn far(a: &str, b: &str) -> Seam {
    Seam::between(a.parse().unwrap(), b.parse().unwrap()).unwrap()
}

#[test]
fn tying_never_unties_and_a_freed_line_leaves_the_rest_of_its_group_tied() {
    let mut game = corridor();
    assert!(game.tie(seam("c1")) && game.tie(seam("c2")));
    assert!(!game.tie(seam("c2")) && !game.tie(far("c3", "c1")));
    assert!(game.free("c2".parse().unwrap()) && !game.free("c2".parse().unwrap()));
    assert_eq!(game.ties(), Ties::from_iter([far("c1", "c3")]));
    assert!(game.undo());
    assert_eq!(game.ties(), Ties::from_iter([seam("c1"), seam("c2")]));
}

#[test]
fn neighbours_keep_their_serde_form_and_lines_that_cross_are_refused() {
    let seams = [seam("r2"), far("c4", "c1")];
    assert_eq!(serde_json::to_string(&seams).unwrap(), r#"["r2","c1-c4"]"#);
    assert_eq!(serde_json::from_str::<[Seam; 2]>(r#"["r2","c4-c1"]"#).unwrap(), seams);
    assert!(serde_json::from_str::<Seam>(r#""r1-c2""#).is_err());
}

#[test]
fn a_rewind_goes_back_to_the_earliest_wrong_tie_for_free_and_redo_restores_every_turn() {
    let level = crate::level::BuiltIn::find("rooms/27").unwrap().load().unwrap();
    let (solver, mut game) = (Solver::default(), Game::new(level.puzzle().clone()));
    let mut coach = Coach::new(game.start(), &solver);
    let answer = coach.best().switches().clone();
    let seams = level.puzzle().shape().switches().map(Seam::after).collect::<Vec<_>>();
    let tied: Vec<Seam> = seams.into_iter().rev().filter(|&seam| game.tie(seam)).collect();
    let is_right =
        |seam: &Seam| answer.contains(seam.lines()[0]) == answer.contains(seam.lines()[1]);

    let Advice::Clue(clue) = coach.advise(&mut game, Request::Clue, &solver) else { panic!() };
    assert!(clue.step.lines.is_empty() && !clue.step.text.contains(char::is_numeric));
    assert!(matches!(coach.advise(&mut game, Request::Clue, &solver), Advice::Rewound));
    assert_eq!(game.ties(), tied.iter().copied().take_while(is_right).collect());
    while game.redo() {}
    assert_eq!((game.ties(), game.history().help()), (tied.into_iter().collect(), Help::None));
}

#[test]
fn a_rewind_looks_at_each_turn_once_and_ends_as_a_run_of_undos_does() {
    let mut game = corridor();
    game.tie(seam("c2"));
    play(&mut game, "r1 c2 r2 r1 c3");
    game.free("c3".parse().unwrap());
    play(&mut game, "c3 r1");
    for turns in 0..=game.history().turns() {
        let (mut history, mut naive) = (game.history().clone(), game.clone());
        let seen = std::cell::RefCell::new(Vec::new());
        history.undo_until(|thrown, ties| {
            seen.borrow_mut().push((thrown.clone(), ties.clone()));
            seen.borrow().len() > turns
        });
        for (undone, state) in seen.into_inner().into_iter().enumerate() {
            assert!(undone == 0 || naive.undo());
            assert_eq!(state, (naive.thrown(), naive.ties()));
        }
        assert_eq!(&history, naive.history());
    }
}

#[test]
fn hints_win_by_neighbours_alone_unless_the_level_is_expert() {
    for (id, is_expert) in [("rooms/22", false), ("rooms/40", true)] {
        let level = crate::level::BuiltIn::find(id).unwrap().load().unwrap();
        let (solver, mut game) = (Solver::default(), Game::new(level.puzzle().clone()));
        let (mut coach, mut has_weighed) = (Coach::new(game.start(), &solver), false);
        while game.position().score() > 0 {
            let [_, _, hint] = [(); 3].map(|()| coach.advise(&mut game, Request::Clue, &solver));
            let Advice::RoomHint(step) = hint else { panic!("{id}") };
            has_weighed |= step.argument.rule == Rule::Weigh;
            for tying in &step.tyings {
                tying.throws.iter().take(1).for_each(|line| game.throw(line).unwrap());
                assert!(game.tie(tying.seam));
            }
        }
        assert_eq!([has_weighed, game.ties().iter().any(Seam::is_far)], [is_expert; 2], "{id}");
    }
}

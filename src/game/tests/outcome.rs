use super::*;

fn earned(game: &Game) -> Option<(Verdict, usize)> {
    game.outcome(&solve(game.start())).map(|it| (it.verdict, it.stars.count()))
}

#[test]
fn switches_latch_and_par_is_the_prize() {
    let mut game = Game::new(Puzzle::new(rectangle("## ##"), Goal::Balance));
    play(&mut game, "r1 c1");
    assert_eq!(earned(&game), Some((Verdict::Balanced, 2)));
    play(&mut game, "c1");
    assert_eq!(earned(&game), Some((Verdict::Solved, 3)));
}

#[test]
fn in_blackout_the_complementary_switches_lose_no_star() {
    let mut game = Game::new(Puzzle::new(rectangle("### ... ..."), Goal::Blackout));
    play(&mut game, "r2 r3 c1 c2 c3");
    assert_eq!(earned(&game), Some((Verdict::Solved, 3)));

    // One switch leaves one light on, and this pair leaves another.
    let mut game = Game::new(Puzzle::new(rectangle("## #."), Goal::Blackout));
    play(&mut game, "r1 r2");
    assert_eq!(earned(&game), Some((Verdict::Solved, 2)));
}

#[test]
fn each_try_has_its_own_help_and_undo_and_redo_carry_it() {
    let mut game = Game::new(Puzzle::new(rectangle("## ##"), Goal::Balance));
    assert!(!game.try_again());
    let solver = Solver::default();
    Coach::new(game.start(), &solver).advise(&mut game, Request::Hint, &solver);
    assert!(game.try_again());
    play(&mut game, "r1");
    assert_eq!(earned(&game), Some((Verdict::Solved, 3)));

    game.undo();
    game.auto_solve(solve(game.start()).switches()).unwrap();
    assert_eq!(earned(&game), Some((Verdict::AutoSolved, 0)));
    let help_after = |game: &mut Game, step: fn(&mut Game) -> bool| {
        assert!(step(game));
        game.history().help_in_this_try()
    };
    assert_eq!(help_after(&mut game, Game::undo), Help::AutoSolve);
    assert_eq!(help_after(&mut game, Game::undo), Help::Hints);
    assert_eq!(help_after(&mut game, Game::redo), Help::AutoSolve);
    assert_eq!(help_after(&mut game, Game::try_again), Help::None);
    assert_eq!(game.history().help(), Help::AutoSolve);
}

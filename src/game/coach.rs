//! Hints and auto-solve, behind one call.

use super::{Game, Guide, Hint};
use crate::board::{Puzzle, SwitchSet};
use crate::solver::{NotApplicable, Solution, Solver, Trace};

/// What a player can ask a [`Coach`] for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Request {
    /// The next switch.
    Hint,
    /// To play the paper's routine, or the shortest route where that does not apply.
    PlayRoutine,
    /// To play the shortest route.
    PlayShortest,
}

/// A [`Coach`]'s answer. The game has already taken account of it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Advice {
    /// The game is won already.
    NothingToDo,
    /// A switch to throw.
    Hint(Hint),
    /// The paper's routine was played.
    PlayedRoutine(Box<Trace>),
    /// A route was played.
    #[non_exhaustive]
    PlayedRoute {
        /// Its switches.
        switches: SwitchSet,
        /// Whether it is proven that no route is shorter.
        is_shortest: bool,
    },
}

/// The solver's side of one game. Its calls may search, so a front end runs them in the background.
///
/// ```
/// use evenlight::game::{Advice, Coach, Game, Request};
/// use evenlight::level::Level;
/// use evenlight::solver::Solver;
///
/// let mut game = Game::new(Level::parse("####\n####\n##.#", "example")?.puzzle().clone());
/// let solver = Solver::default();
/// let mut coach = Coach::new(game.start(), &solver);
/// while let Advice::Hint(hint) = coach.advise(&mut game, Request::Hint, &solver) {
///     game.throw(hint.switch)?;
/// }
/// assert_eq!(game.position().score(), coach.best().score());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Coach {
    best: Solution,
    guide: Guide,
}

impl Coach {
    /// Solves the start.
    pub fn new(start: &Puzzle, solver: &Solver) -> Self {
        let best = solver.auto(start);
        Self { guide: Guide::new(start, &best, solver), best }
    }

    /// The solution of the start, with the optimum and par.
    pub fn best(&self) -> &Solution {
        &self.best
    }

    /// Answers a request about a game of the puzzle that this coach was made for.
    pub fn advise(&mut self, game: &mut Game, request: Request, solver: &Solver) -> Advice {
        if game.position().score() <= self.best.score() {
            return Advice::NothingToDo;
        }
        let advice = match request {
            Request::Hint => self.hint(game, solver),
            Request::PlayRoutine if NotApplicable::check(game.position()).is_ok() => {
                self.play_routine(game, solver).or_else(|| self.play_route(game, solver))
            }
            Request::PlayRoutine | Request::PlayShortest => self.play_route(game, solver),
        };
        advice.unwrap_or(Advice::NothingToDo)
    }

    fn hint(&mut self, game: &mut Game, solver: &Solver) -> Option<Advice> {
        if !self.guide.is_current(game) {
            self.look_again(game, solver);
        }
        game.hint(&self.guide).map(Advice::Hint)
    }

    fn play_routine(&self, game: &mut Game, solver: &Solver) -> Option<Advice> {
        let solution = solver.beck_spencer(game.position()).ok()?;
        let trace = solution.trace().filter(|_| solution.score() <= self.best.score())?;
        game.auto_solve(solution.switches()).ok()?;
        Some(Advice::PlayedRoutine(Box::new(trace.clone())))
    }

    fn play_route(&mut self, game: &mut Game, solver: &Solver) -> Option<Advice> {
        // Short of a proven par, the guide follows the paper's plan, which is far from short.
        let follows_paper = !self.best.is_shortest() && NotApplicable::check(game.start()).is_ok();
        let is_stale = follows_paper || !self.guide.is_current(game);
        let from_here = is_stale.then(|| self.look_again(game, solver)).flatten();
        let planned = self.guide.remaining(game);
        let shorter = from_here.filter(|switches| switches.len() < planned.len());
        let (switches, is_shortest) = (shorter.unwrap_or(planned), self.guide.is_shortest(game));
        game.auto_solve(&switches).ok()?;
        Some(Advice::PlayedRoute { switches, is_shortest })
    }

    /// Solves the position and revises the guide. A search that ran out of time on the start would
    /// only run out again, so it is not repeated.
    fn look_again(&mut self, game: &Game, solver: &Solver) -> Option<SwitchSet> {
        let solution = self.best.is_optimal().then(|| solver.auto(game.position()))?;
        (solution.score() <= self.best.score()).then(|| {
            self.guide.revise(game, &solution);
            solution.switches().clone()
        })
    }
}

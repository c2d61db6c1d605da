//! Clues, hints and auto-solve, behind one call.

use super::clues::{ClueSequence, Next};
use super::paper_plan::{PaperPlan, Throw};
use super::par_route::ParRoute;
use super::{Clue, Game, Guide, Help, Hint, Verdict};
use crate::board::{Goal, Puzzle, SwitchSet};
use crate::deduction::{Deduction, NoDeduction, Step, blackout_leads};
use crate::solver::{NotApplicable, Solution, Solver, Stage, Trace};

/// What a player can ask a [`Coach`] for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Request {
    /// The next free clue, or a hint once the player has been told that they have run out.
    Clue,
    /// The next switch: towards par where that is the prize, and otherwise towards the optimum.
    Hint,
    /// The next switch of the paper's routine. It counts as a hint.
    PaperHint,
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
    /// A step of reasoning.
    Clue(Clue),
    /// There is nothing to deduce, so asking for a clue again gives a hint.
    NoClues,
    /// A switch to throw.
    Hint(Hint),
    /// A switch to throw, and the stage of the routine that throws it.
    PaperHint(Hint, Stage),
    /// The paper's routine cannot give a hint here.
    NoPaperHint(NotApplicable),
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
    par_route: Option<ParRoute>,
    clues: Option<ClueSequence>,
    paper_plan: Option<PaperPlan>,
}

impl Coach {
    /// Solves the start.
    pub fn new(start: &Puzzle, solver: &Solver) -> Self {
        let best = solver.auto(start);
        Self {
            guide: Guide::new(start, &best, solver),
            par_route: ParRoute::of(start, &best),
            clues: None,
            paper_plan: None,
            best,
        }
    }

    /// The solution of the start, with the optimum and par.
    pub fn best(&self) -> &Solution {
        &self.best
    }

    /// Whether [`Request::Clue`] has any clues to give in this game.
    pub fn has_clues(&self, game: &Game) -> bool {
        match game.start().goal() {
            Goal::Balance => self.par_route.is_some() && NoDeduction::check(game.start()).is_ok(),
            Goal::Blackout => self.best.is_optimal(),
        }
    }

    /// Answers a request about a game of the puzzle that this coach was made for.
    pub fn advise(&mut self, game: &mut Game, request: Request, solver: &Solver) -> Advice {
        let is_at_optimum = game.position().score() <= self.best.score();
        let is_over_par =
            game.outcome(&self.best).is_some_and(|it| it.verdict == Verdict::Balanced);
        if is_at_optimum && (!is_over_par || request == Request::PaperHint) {
            return Advice::NothingToDo;
        }
        let advice = match request {
            Request::Clue => self.clue(game, solver),
            Request::Hint => self.hint(game, solver),
            Request::PaperHint => self.paper_hint(game, solver),
            Request::PlayRoutine if !is_at_optimum => {
                self.play_routine(game, solver).or_else(|| self.play_route(game, solver))
            }
            Request::PlayRoutine | Request::PlayShortest => self.play_route(game, solver),
        };
        advice.unwrap_or(Advice::NothingToDo)
    }

    /// The reasoning from the start, which ends with the player's own route if that made par.
    ///
    /// # Errors
    /// If deduction does not apply to the puzzle.
    pub fn explain(&self, game: &Game) -> Result<Deduction, NoDeduction> {
        let thrown = game.thrown();
        let made_par = self.best.is_shortest()
            && game.position().score() == self.best.score()
            && thrown.len() == self.best.switches().len();
        if made_par {
            Deduction::towards(game.start(), &thrown)
        } else {
            Deduction::of(game.start(), &self.best)
        }
    }

    fn clue(&mut self, game: &mut Game, solver: &Solver) -> Option<Advice> {
        let current = self.clues.take().filter(|clues| clues.history == *game.history());
        let mut clues = current
            .unwrap_or_else(|| ClueSequence::new(game.history().clone(), self.steps(game, solver)));
        let advice = match clues.advance() {
            Next::Clue(clue) => Some(Advice::Clue(clue)),
            Next::Warning => Some(Advice::NoClues),
            Next::Hint => self.hint(game, solver),
        };
        // A hint is noted in the history, and asking again should only repeat it.
        clues.history = game.history().clone();
        self.clues = Some(clues);
        advice
    }

    fn steps(&mut self, game: &Game, solver: &Solver) -> Vec<Step> {
        if !self.has_clues(game) {
            return Vec::new();
        }
        match game.start().goal() {
            Goal::Balance => self.deductions(game, solver).unwrap_or_default(),
            Goal::Blackout => {
                self.keep_guide_current(game, solver);
                blackout_leads(game.position(), &self.guide.remaining(game))
            }
        }
    }

    fn deductions(&mut self, game: &Game, solver: &Solver) -> Option<Vec<Step>> {
        let route = self.par_route.as_mut()?;
        let is_lost = route.follow(game, solver);
        let (strays, hopeless) = (route.strays(game), route.hopeless(game, solver));
        if !hopeless.is_empty() {
            return Some(vec![Step::astray(hopeless, true)]);
        }
        if !strays.is_empty() {
            return is_lost.then(|| vec![Step::astray(strays, false)]);
        }
        // Throwing a switch back would waste part of par, so the thrown ones count as jammed.
        let (position, thrown) = (game.position(), game.thrown());
        let jammed = position.jammed().clone().then(thrown.iter());
        let rest = thrown.then(route.switches().iter());
        let deduction = Deduction::towards(&position.clone().with_jams(jammed).ok()?, &rest);
        deduction.ok().map(Deduction::into_clues)
    }

    fn hint(&mut self, game: &mut Game, solver: &Solver) -> Option<Advice> {
        let Some(route) = &mut self.par_route else {
            self.keep_guide_current(game, solver);
            return game.hint(&self.guide).map(Advice::Hint);
        };
        route.follow(game, solver);
        let Some(switch) = route.strays(game).iter().next() else {
            return game.hint(&Guide::along(route.switches(), self.best.score())).map(Advice::Hint);
        };
        game.history.note(Help::Hints);
        let par = route.switches().len();
        let reason = format!("Throw it back: the nearest route to par, {par}, does without it.");
        Some(Advice::Hint(Hint { switch, reason }))
    }

    fn paper_hint(&mut self, game: &mut Game, solver: &Solver) -> Option<Advice> {
        let planned = self.paper_plan.as_mut().and_then(|plan| plan.next(game));
        let Throw { stage, hint } = match planned {
            Some(throw) => throw,
            None => match PaperPlan::from_here(game, solver) {
                Ok(plan) => self.paper_plan.insert(plan).next(game)?,
                Err(why) => return Some(Advice::NoPaperHint(why)),
            },
        };
        game.history.note(Help::Hints);
        Some(Advice::PaperHint(hint, stage))
    }

    fn play_routine(&self, game: &mut Game, solver: &Solver) -> Option<Advice> {
        let solution = solver.beck_spencer(game.position()).ok()?;
        let trace = solution.trace().filter(|_| solution.score() <= self.best.score())?;
        game.auto_solve(solution.switches()).ok()?;
        Some(Advice::PlayedRoutine(Box::new(trace.clone())))
    }

    fn play_route(&mut self, game: &mut Game, solver: &Solver) -> Option<Advice> {
        if let Some(route) = &mut self.par_route {
            route.follow(game, solver);
            let switches = game.thrown().then(route.switches().iter());
            game.auto_solve(&switches).ok()?;
            return Some(Advice::PlayedRoute { switches, is_shortest: true });
        }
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

    fn keep_guide_current(&mut self, game: &Game, solver: &Solver) {
        if !self.guide.is_current(game) {
            self.look_again(game, solver);
        }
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

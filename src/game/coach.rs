//! Clues, hints and auto-solve, behind one call.

use super::clues::{ClueSequence, Next, uneven_room};
use super::plan::{Chosen, Route};
use super::routine::{RoutineHints, Throw};
use super::{Clue, Game, Help, Hint, Verdict};
use crate::board::{Puzzle, SwitchSet};
use crate::deduction::{Deduction, NoDeduction, RoomStep};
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
    /// To play the paper's routine, or in rooms the chain of reasoning, or else the shortest route.
    PlayRoutine,
    /// To play the shortest route.
    PlayShortest,
    /// As [`Request::Clue`], for a player of rooms who has not met ties: one clue that points at a
    /// room, and then a switch to throw.
    ClueWithoutTies,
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
        /// In rooms, the steps of reasoning that it began with.
        steps: Vec<RoomStep>,
    },
    /// In rooms, the hint that follows the clues: what to throw and tie.
    RoomHint(Box<RoomStep>),
    /// In rooms, the game went back to just before its earliest wrong tie, as the clue had offered.
    /// That is a run of undos, so redo brings the later turns back.
    Rewound,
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
    plan: Chosen,
    has_clues: bool,
    /// How far the player has got with the clues, and with the paper's hints.
    clues: Option<ClueSequence>,
    routine: Option<RoutineHints>,
}

impl Coach {
    /// Solves the start.
    pub fn new(start: &Puzzle, solver: &Solver) -> Self {
        let best = solver.auto(start);
        let mut plan = Chosen::of(start, &best, solver);
        let has_clues = !plan.get().clues(&Game::new(start.clone()), solver).is_empty();
        Self { best, plan, has_clues, clues: None, routine: None }
    }

    /// The solution of the start, with the optimum and par.
    pub fn best(&self) -> &Solution {
        &self.best
    }

    /// Whether [`Request::Clue`] has a clue to give at the start of this game.
    pub fn has_clues(&self, _game: &Game) -> bool {
        self.has_clues
    }

    /// Whether [`Request::Clue`] would cost no stars, if it were asked now.
    pub fn next_clue_is_free(&self, game: &Game) -> bool {
        let current = self.clues.as_ref().filter(|clues| clues.history == *game.history());
        current.is_none_or(ClueSequence::next_is_free)
    }

    /// Makes the next [`Request::Clue`] give the position's first clue. Call it when the last clue is no
    /// longer in view, so that no player pays for a hint without seeing the warning.
    pub fn start_clues_again(&mut self) {
        self.clues = None;
    }

    /// Answers a request about a game of the puzzle that this coach was made for.
    pub fn advise(&mut self, game: &mut Game, request: Request, solver: &Solver) -> Advice {
        let is_at_optimum = game.score() <= self.best.score();
        let is_over_par =
            game.outcome(&self.best).is_some_and(|it| it.verdict == Verdict::Balanced);
        if is_at_optimum && (!is_over_par || request == Request::PaperHint) {
            return Advice::NothingToDo;
        }
        let advice = match request {
            Request::Clue | Request::ClueWithoutTies => self.clue(game, request, solver),
            Request::Hint => paid(self.plan.get().hint(game, solver).map(Advice::Hint), game),
            Request::PaperHint => self.paper_hint(game, solver),
            Request::PlayRoutine if !is_at_optimum => self
                .play_routine(game, solver)
                .or_else(|| play(self.plan.get().reasoned_route(game, solver), game)),
            Request::PlayRoutine | Request::PlayShortest => {
                play(self.plan.get().route(game, solver), game)
            }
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
            && game.score() == self.best.score()
            && thrown.len() == self.best.switches().len();
        if made_par {
            Deduction::towards(game.start(), &thrown)
        } else {
            Deduction::of(game.start(), &self.best)
        }
    }

    fn clue(&mut self, game: &mut Game, request: Request, solver: &Solver) -> Option<Advice> {
        let current = self.clues.take().filter(|clues| clues.history == *game.history());
        let mut clues = current.unwrap_or_else(|| {
            let steps = match game.start().rooms() {
                Some(plan) if request == Request::ClueWithoutTies => {
                    Vec::from_iter(uneven_room(game.position(), plan))
                }
                _ => self.plan.get().clues(game, solver),
            };
            ClueSequence::new(game.history().clone(), steps)
        });
        let advice = match clues.advance() {
            Next::Clue(clue) => {
                game.history.note_clue();
                Some(Advice::Clue(clue))
            }
            Next::Warning => Some(Advice::NoClues),
            Next::Reminder(hint) => Some(Advice::Hint(hint)),
            Next::Rewind => {
                let plan = self.plan.get();
                let is_sound = |thrown: &_, ties: &_| !plan.has_wrong_tie(thrown, ties);
                game.change(|history| history.undo_until(is_sound));
                return Some(Advice::Rewound);
            }
            Next::Hint if request == Request::ClueWithoutTies => {
                paid(self.plan.get().hint(game, solver).map(Advice::Hint), game)
            }
            Next::Hint => paid(self.plan.get().after_clues(game, solver), game),
        };
        // Advice is noted in the history, and that must not start the clues again.
        clues.history = game.history().clone();
        self.clues = Some(clues);
        advice
    }

    fn paper_hint(&mut self, game: &mut Game, solver: &Solver) -> Option<Advice> {
        let planned = self.routine.as_mut().and_then(|routine| routine.next(game));
        let Throw { stage, hint } = match planned {
            Some(throw) => throw,
            None => match RoutineHints::from_here(game, solver) {
                Ok(routine) => self.routine.insert(routine).next(game)?,
                Err(why) => return Some(Advice::NoPaperHint(why)),
            },
        };
        game.history.note(Help::Hints);
        Some(Advice::PaperHint(hint, stage))
    }

    fn play_routine(&self, game: &mut Game, solver: &Solver) -> Option<Advice> {
        let solution = solver.paper(game.position()).ok()?;
        let trace = solution.trace().filter(|_| solution.score() <= self.best.score())?;
        game.auto_solve(solution.switches()).ok()?;
        Some(Advice::PlayedRoutine(Box::new(trace.clone())))
    }
}

fn paid(hint: Option<Advice>, game: &mut Game) -> Option<Advice> {
    hint.inspect(|_| game.history.note(Help::Hints))
}

fn play(Route { switches, is_shortest, steps }: Route, game: &mut Game) -> Option<Advice> {
    game.auto_solve(&switches).ok()?;
    Some(Advice::PlayedRoute { switches, is_shortest, steps })
}

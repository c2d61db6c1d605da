//! The solver's side of a game: the best score, hints and routes, all worked out in the background.

use evenlight::board::{Goal, Puzzle, SwitchSet};
use evenlight::game::{Game, Guide, Hint};
use evenlight::solver::{NotApplicable, Solution, Trace};

use crate::tui::job::{Job, Pending};
use crate::tui::terminal::Waker;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Wish {
    Hint,
    /// The paper's routine, or the shortest route where that does not apply.
    Routine,
    Shortest,
}

pub(super) enum Advice {
    /// The position is already as good as the best.
    NothingToDo,
    Hint(Hint),
    Routine(Trace),
    Route {
        switches: SwitchSet,
        is_shortest: bool,
    },
}

struct Analysis {
    best: Solution,
    guide: Guide,
}

struct Errand {
    wish: Wish,
    /// The solve of the present position, if the wish needs one.
    job: Option<Job<Solution>>,
}

pub(super) struct Coach {
    analysis: Pending<Analysis>,
    errand: Option<Errand>,
}

impl Coach {
    pub(super) fn new(start: &Puzzle, waker: &Waker) -> Self {
        let start = start.clone();
        let analysis = Pending::spawn(waker, move |solver| {
            let best = solver.auto(&start);
            Analysis { guide: Guide::new(&start, &best, &solver), best }
        });
        Self { analysis, errand: None }
    }

    /// The solution of the start.
    pub(super) fn best(&self) -> Option<&Solution> {
        self.analysis.get().map(|analysis| &analysis.best)
    }

    pub(super) fn ask(&mut self, wish: Wish) {
        if self.errand.as_ref().is_none_or(|errand| errand.wish != wish) {
            self.errand = Some(Errand { wish, job: None });
        }
    }

    /// Call whenever the position changes.
    pub(super) fn forget(&mut self) {
        self.errand = None;
    }

    pub(super) fn is_asked(&self) -> bool {
        self.errand.is_some()
    }

    pub(super) fn poll(&mut self, game: &mut Game, waker: &Waker) -> Option<Advice> {
        let analysis = self.analysis.poll()?;
        let errand = self.errand.as_mut()?;
        let advice = if game.position().score() <= analysis.best.score() {
            Advice::NothingToDo
        } else {
            errand.job = errand.job.take().or_else(|| analysis.job_for(errand.wish, game, waker));
            let from_here = match &mut errand.job {
                Some(job) => Some(job.take()?),
                None => None,
            };
            analysis.advise(errand.wish, game, from_here.as_ref())
        };
        self.errand = None;
        Some(advice)
    }
}

impl Analysis {
    fn job_for(&self, wish: Wish, game: &Game, waker: &Waker) -> Option<Job<Solution>> {
        let position = game.position().clone();
        if wish == Wish::Routine && NotApplicable::check(&position).is_ok() {
            return Some(Job::spawn(waker, move |solver| {
                solver.beck_spencer(&position).unwrap_or_else(|_| solver.auto(&position))
            }));
        }
        // A search that ran out of time once would only run out again. And on a large balance
        // board, hints follow the paper's plan, which is far from the shortest route.
        let plan_will_do =
            wish == Wish::Hint || self.best.is_shortest() || position.goal() != Goal::Balance;
        let can_skip = !self.best.is_optimal() || (self.guide.is_current(game) && plan_will_do);
        (!can_skip).then(|| Job::spawn(waker, move |solver| solver.auto(&position)))
    }

    fn advise(&mut self, wish: Wish, game: &mut Game, from_here: Option<&Solution>) -> Advice {
        let from_here = from_here.filter(|solution| solution.score() <= self.best.score());
        if let Some(trace) = from_here.and_then(Solution::trace) {
            return Advice::Routine(trace.clone());
        }
        if let Some(solution) = from_here {
            self.guide.revise(game, solution);
        }
        if wish == Wish::Hint {
            return game.hint(&self.guide).map_or(Advice::NothingToDo, Advice::Hint);
        }
        let planned = self.guide.remaining(game);
        let shorter =
            from_here.map(Solution::switches).filter(|switches| switches.len() < planned.len());
        Advice::Route {
            switches: shorter.cloned().unwrap_or(planned),
            is_shortest: self.guide.is_shortest(game),
        }
    }
}

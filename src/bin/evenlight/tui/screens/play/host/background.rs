//! The library's coach, run off the UI thread.

use evenlight::board::Puzzle;
use evenlight::game::{Advice, Coach, Game, Request};
use evenlight::solver::Solution;

use crate::tui::job::{Job, Pending};
use crate::tui::terminal::Waker;

/// The job works on copies, which replace the originals only if the player has not moved on.
struct Reply {
    coach: Coach,
    advised: Advised,
}

pub(super) struct Advised {
    /// The game, with the advice taken into account.
    pub(super) game: Game,
    pub(super) advice: Advice,
}

struct Question {
    request: Request,
    /// It starts once the puzzle's start is solved.
    job: Option<Job<Reply>>,
}

pub(super) struct BackgroundCoach {
    coach: Pending<Coach>,
    question: Option<Question>,
}

impl BackgroundCoach {
    pub(super) fn new(start: &Puzzle, waker: &Waker) -> Self {
        let start = start.clone();
        let coach = Pending::spawn(waker, move |tools| Coach::new(&start, &tools.solver));
        Self { coach, question: None }
    }

    pub(super) fn get(&self) -> Option<&Coach> {
        self.coach.get()
    }

    /// The solution of the start.
    pub(super) fn best(&self) -> Option<&Solution> {
        self.get().map(Coach::best)
    }

    pub(super) fn has_clues(&self, game: &Game) -> bool {
        self.get().is_some_and(|coach| coach.has_clues(game))
    }

    pub(super) fn start_clues_again(&mut self) {
        if let Some(coach) = self.coach.poll() {
            coach.start_clues_again();
        }
    }

    pub(super) fn ask(&mut self, request: Request) {
        if self.question.as_ref().is_none_or(|question| question.request != request) {
            self.question = Some(Question { request, job: None });
        }
    }

    /// Call whenever the game changes.
    pub(super) fn forget(&mut self) {
        self.question = None;
    }

    pub(super) fn is_asked(&self) -> bool {
        self.question.is_some()
    }

    pub(super) fn poll(&mut self, game: &Game, waker: &Waker) -> Option<Advised> {
        let coach = self.coach.poll()?;
        let Question { request, job } = self.question.as_mut()?;
        let job = job.get_or_insert_with(|| {
            let (mut coach, mut game, request) = (coach.clone(), game.clone(), *request);
            Job::spawn(waker, move |tools| {
                let advice = coach.advise(&mut game, request, &tools.solver);
                Reply { coach, advised: Advised { game, advice } }
            })
        });
        let reply = job.take()?;
        (*coach, self.question) = (reply.coach, None);
        Some(reply.advised)
    }
}

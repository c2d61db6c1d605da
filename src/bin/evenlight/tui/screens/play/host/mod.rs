//! What every game has: the visit, the coach, undo and winning. Its fields are private to this
//! folder, and a half is only ever lent it to read.

mod advice;
mod background;
mod go_to;
mod keys;
mod motion;
mod orders;
mod pointing;
mod presses;
mod replay;
mod verdict;
mod words;

use evenlight::board::{Puzzle, SwitchSet};
use evenlight::game::{Clue, Game, Outcome, Verdict};
use evenlight::solver::Solution;

use super::message::{Message, Remark, sentences};
use super::visit::Visit;
use crate::tui::context::Context;
use crate::tui::cursor::Cursor;
use crate::tui::input::{Action, Target};
use crate::tui::screen::Pace;
use crate::tui::widgets::Showing;
use crate::tui::widgets::board::BoardView;
use crate::tui::widgets::scoreboard::Scoreboard;
use background::BackgroundCoach;
use motion::Motion;
use pointing::Pointing;
use presses::Presses;
pub(super) use replay::{Leg, Replay};

pub(super) struct Host {
    visit: Visit,
    game: Game,
    /// What the position earns, while it is at the optimum.
    outcome: Option<Outcome>,
    pointing: Pointing,
    presses: Presses,
    coach: BackgroundCoach,
    remark: Option<Remark>,
    motion: Motion,
}

impl Host {
    pub(super) fn new(visit: Visit, game: Game, cursor: Cursor, context: &Context) -> Self {
        let mut host = Self {
            outcome: None,
            pointing: Pointing::new(cursor),
            presses: Presses::default(),
            coach: BackgroundCoach::new(game.start(), &context.waker),
            remark: None,
            motion: Motion::default(),
            visit,
            game,
        };
        if !host.game.is_at_start() {
            let resumed = ["Resumed where you left off.".to_owned(), host.cost_of_help(context)];
            host.remark = Some(Remark::Aside(Message::plain(sentences(resumed))));
        }
        host
    }

    pub(super) fn visit(&self) -> &Visit {
        &self.visit
    }

    pub(super) fn game(&self) -> &Game {
        &self.game
    }

    pub(super) fn pointing(&self) -> &Pointing {
        &self.pointing
    }

    /// The solution of the start, once it is known.
    pub(super) fn best(&self) -> Option<&Solution> {
        self.coach.best()
    }

    pub(super) fn has_clues(&self) -> bool {
        self.coach.has_clues(&self.game)
    }

    /// The clue that is on screen.
    pub(super) fn clue(&self) -> Option<&Clue> {
        if let Some(Remark::Clue(clue)) = &self.remark { Some(clue) } else { None }
    }

    /// Whether a clue or a hint is on screen.
    pub(super) fn shows_advice(&self) -> bool {
        matches!(self.remark, Some(Remark::Clue(_) | Remark::Hint(_)))
    }

    pub(super) fn has_just_restarted(&self) -> bool {
        matches!(self.remark, Some(Remark::Restarted))
    }

    pub(super) fn is_won(&self) -> bool {
        self.outcome.is_some_and(|outcome| outcome.verdict != Verdict::Balanced)
    }

    pub(super) fn shows_a_win(&self) -> bool {
        self.is_won() && self.replay().is_none()
    }

    /// False once the game is won, and while auto-solve is being played out.
    pub(super) fn is_at_play(&self) -> bool {
        !self.is_won() && self.replay().is_none()
    }

    pub(super) fn replay(&self) -> Option<&Replay> {
        self.motion.replay()
    }

    /// The position on screen, which lags behind the game during a replay.
    pub(super) fn shown(&self) -> &Puzzle {
        self.replay().map_or(self.game.position(), Replay::shown)
    }

    pub(super) fn shown_thrown(&self) -> SwitchSet {
        self.replay().map_or_else(|| self.game.thrown(), |replay| replay.thrown().clone())
    }

    /// The board as every game shows it, for a half to add to.
    pub(super) fn board(&self, context: &Context) -> BoardView<'_> {
        let mut view = BoardView::with_cursor(self.shown(), self.pointing.cursor());
        (view.anchor, view.lines) = (self.pointing.anchor(), self.pointing.focus().lines());
        (view.thrown, view.pencilled) = (self.shown_thrown(), self.game.marks().clone());
        view.previewed = Some(self.pointing.aimed_at());
        if let Some(Clue { step, .. }) = self.clue() {
            (view.spoken_of, view.ruled_out) = (step.lines.clone(), step.ruled_out.clone());
        }
        view.effect = self.motion.effect(self.is_won(), context.now);
        if let Some(replay) = self.replay() {
            (view.cursor, view.spoken_of) = (None, replay.switch().into_iter().collect());
        }
        if !self.is_at_play() {
            (view.lines, view.previewed) = (Vec::new(), None);
        }
        view
    }

    pub(super) fn scoreboard(&self, showing: Showing) -> Scoreboard<'_> {
        Scoreboard {
            position: self.shown(),
            score: self.replay().map_or(self.game.score(), |it| it.shown().score()),
            best: self.best(),
            moves: Some(self.shown_thrown().len()),
            won: self.shows_a_win(),
            tiled: None,
            showing,
        }
    }

    pub(super) fn note_key(&mut self, action: Action) {
        self.pointing.note_key(action, self.game.start().shape());
    }

    /// Follows the mouse. True if it is over something new.
    pub(super) fn hover_over(&mut self, target: Target) -> bool {
        self.pointing.hover_over(if self.is_won() { Target::Background } else { target })
    }

    /// Notices a win, and moves the animations on.
    pub(super) fn advance(&mut self, context: &Context) {
        let earned = self.best().and_then(|best| self.game.outcome(best));
        if let Some(outcome) = earned.filter(|_| earned != self.outcome) {
            self.outcome = earned;
            self.visit.note_stars(outcome.stars);
            if self.shows_a_win() {
                self.motion = Motion::celebration(context);
            }
        }
        self.motion.advance(context);
        if let Some(switch) = self.replay().and_then(Replay::switch) {
            self.pointing.keep_in_view(switch);
        }
    }

    pub(super) fn save(&mut self, context: &mut Context) {
        self.visit.save(&self.game, self.coach.best(), context);
    }

    pub(super) fn pace(&self) -> Pace {
        if !self.motion.is_still() || self.presses.has_one_waiting() {
            Pace::Animating
        } else if self.best().is_none() || self.coach.is_asked() {
            Pace::Waiting
        } else {
            Pace::Resting
        }
    }

    /// Drops whatever belonged to the position that the game has just left.
    fn moved(&mut self) {
        self.coach.forget();
        self.visit.note_change();
        (self.remark, self.motion, self.outcome) = (None, Motion::default(), None);
    }
}

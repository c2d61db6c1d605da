//! The play screen. Each of its parts owns its state, and `Play` carries what passes between them.

mod advice;
mod background;
mod controls;
mod figures;
mod go_to;
mod keys;
mod message;
mod motion;
mod panel;
mod pointing;
mod previews;
mod replay;
mod rooms_panel;
mod tying;
mod view;
mod visit;

use evenlight::board::{Axis, Ties};
use evenlight::game::{Game, Outcome, Verdict};
use evenlight::solver::NotApplicable;
use ratatui::layout::Rect;

use crate::catalogue::{Opened, Source};
use crate::mode::Mode;
use crate::tui::canvas::Canvas;
use crate::tui::context::Context;
use crate::tui::destination::Origin;
use crate::tui::input::{Action, Input, Scope, Target, Wheel};
use crate::tui::screen::{Heading, Pace, Screen, Transition};
use crate::tui::widgets::{KeyHint, Showing};
use background::BackgroundCoach;
use controls::LastPresses;
use figures::Figures;
use message::Remark;
use motion::Motion;
use pointing::Pointing;
use replay::Replay;
use tying::Tying;
use visit::Visit;

pub(in crate::tui) struct Play {
    visit: Visit,
    game: Game,
    /// What the position earns, while it is at the optimum.
    outcome: Option<Outcome>,
    pointing: Pointing,
    presses: LastPresses,
    tying: Option<Tying>,
    coach: BackgroundCoach,
    remark: Option<Remark>,
    figures: Figures,
    motion: Motion,
}

impl Play {
    pub(super) fn new(opened: Opened, origin: Origin, context: &mut Context) -> Self {
        let visit = Visit::new(opened, origin, context);
        let game = visit.game(context);
        let is_begun = !game.thrown().is_empty() || game.ties() != Ties::default();
        Self {
            outcome: None,
            pointing: Pointing::new(game.start(), visit.lesson()),
            presses: LastPresses::default(),
            tying: (Mode::of(game.start()) == Mode::Rooms).then(|| Tying::new(&game)),
            coach: BackgroundCoach::new(game.start(), &context.waker),
            remark: is_begun.then_some(Remark::Resumed),
            figures: Figures::new(visit.lesson(), context.settings.preview),
            motion: Motion::default(),
            visit,
            game,
        }
    }

    #[cfg(test)]
    pub(in crate::tui) fn game(&self) -> &Game {
        &self.game
    }

    fn mode(&self) -> Mode {
        Mode::of(self.game.start())
    }

    /// Drops whatever belonged to the position that the game has just left.
    fn moved(&mut self) {
        self.coach.forget();
        self.visit.note_change();
        (self.remark, self.motion, self.outcome) = (None, Motion::default(), None);
    }

    fn say(&mut self, words: &str) {
        self.remark = Some(Remark::Plain(words.to_owned()));
    }

    fn earned(&self) -> Option<Outcome> {
        self.coach.best().and_then(|best| self.game.outcome(best))
    }

    fn is_won(&self) -> bool {
        self.outcome.is_some_and(|outcome| outcome.verdict != Verdict::Balanced)
    }

    fn shows_a_win(&self) -> bool {
        self.is_won() && self.motion.replay().is_none()
    }

    /// The walkthrough opens on any board that suits it, but only the paper's pack invites it.
    fn invites_walkthrough(&self) -> bool {
        matches!(self.visit.opened().source(), Source::BuiltIn(id) if id.starts_with("paper/"))
            && NotApplicable::check(self.game.start()).is_ok()
    }

    fn showing(&self) -> Showing {
        let mut showing = self.figures.showing(self.game.start(), self.remark.as_ref());
        // A row or column can be thrown even in the lesson that hides them, and then it must be seen.
        showing.rows_and_columns |= self.game.thrown().iter().any(|it| it.axis() != Axis::Plane);
        showing
    }
}

impl Screen for Play {
    fn heading(&self) -> Heading {
        self.visit.heading()
    }

    fn mode(&self) -> Option<Mode> {
        Some(Mode::of(self.game.start()))
    }

    fn wheel(&self) -> Wheel {
        Wheel::EveryWay
    }

    fn key_hints(&self) -> Vec<KeyHint> {
        self.keys_to_show()
    }

    fn idle_action(&self) -> Option<Action> {
        matches!(self.remark, Some(Remark::Restarted)).then_some(Action::Redo)
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        self.draw_view(canvas, area);
    }

    fn update(&mut self, input: Input, context: &mut Context) -> Option<Transition> {
        if self.motion.replay().is_some() {
            self.motion = Motion::celebration(context);
            return None;
        }
        self.keeping_the_trail(|play| {
            match input {
                Input::Action(action) => return play.act(action, context),
                Input::Click(target) => play.press(target, context),
                Input::RightClick(target) => play.right_click(target),
                _ => {}
            }
            None
        })
    }

    fn let_go(&mut self, target: Target, context: &mut Context) {
        self.keeping_the_trail(|play| play.release(target, context));
    }

    fn scope(&self) -> Scope {
        if self.tying.is_some() && !self.is_won() { Scope::Tying } else { Scope::Play }
    }

    fn point_at(&mut self, target: Target) -> bool {
        self.drag_to(target);
        self.pointing.hover_over(if self.is_won() { Target::Background } else { target })
    }

    fn tick(&mut self, context: &mut Context) -> Option<Transition> {
        if let Some(advised) = self.coach.poll(&self.game, &context.waker) {
            self.keeping_the_trail(|play| play.take_advice(advised, context));
        }
        if let Some(outcome) = self.earned().filter(|&outcome| Some(outcome) != self.outcome) {
            self.outcome = Some(outcome);
            self.cancel_tie();
            self.visit.note_stars(outcome.stars);
            if self.shows_a_win() {
                self.motion = Motion::celebration(context);
            }
        }
        self.motion.advance(context);
        if let Some(switch) = self.motion.replay().and_then(Replay::switch) {
            self.pointing.keep_in_view(switch);
        }
        let thrown = self.shown_thrown();
        if let Some(tying) = &mut self.tying {
            let replay = self.motion.replay();
            let ties =
                self.game.ties().iter().chain(replay.into_iter().flat_map(Replay::ties)).collect();
            tying.tiled.follow(
                replay.map_or(self.game.position(), Replay::shown),
                thrown,
                ties,
                context,
            );
        }
        None
    }

    fn persist(&mut self, context: &mut Context) {
        self.visit.save(&self.game, self.coach.best(), context);
    }

    fn pace(&self) -> Pace {
        if !self.motion.is_still() || self.tying.as_ref().is_some_and(|it| it.tiled.is_moving()) {
            Pace::Animating
        } else if self.coach.best().is_none() || self.coach.is_asked() {
            Pace::Waiting
        } else {
            Pace::Resting
        }
    }
}

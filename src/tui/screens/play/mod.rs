//! The play screen: its state, and what each input does to it.

mod background;
mod keys;
mod message;
mod replay;
mod view;

use std::time::Duration;

use evenlight::board::{Axis, Switch};
use evenlight::game::{Advice, Game, Request, Stars};
use evenlight::solver::NotApplicable;
use ratatui::layout::Rect;

use super::share::Share;
use super::walkthrough::Walkthrough;
use crate::catalogue::{Opened, Place};
use crate::tui::animation::Animation;
use crate::tui::canvas::Canvas;
use crate::tui::context::Context;
use crate::tui::cursor::Cursor;
use crate::tui::destination::{Destination, Origin, Wanted};
use crate::tui::input::{Action, Input, Target};
use crate::tui::screen::{Heading, Pace, Screen, Transition};
use crate::tui::widgets::KeyHint;
use background::{Advised, BackgroundCoach};
use message::Remark;
use replay::{Leg, Replay};

const FLIP: Duration = Duration::from_millis(170);
const CELEBRATION: Duration = Duration::from_millis(800);

enum Motion {
    Still,
    Flip(Switch, Animation),
    Replay(Box<Replay>),
    Celebration(Animation),
}

pub(in crate::tui) struct Play {
    opened: Opened,
    origin: Origin,
    game: Game,
    cursor: Cursor,
    coach: BackgroundCoach,
    remark: Option<Remark>,
    motion: Motion,
    /// The stars that the position earns, while it is a winning one.
    award: Option<Stars>,
    /// The most that this level has ever earned.
    record: Stars,
    is_unsaved: bool,
}

impl Play {
    pub(super) fn new(opened: Opened, origin: Origin, context: &mut Context) -> Self {
        let game = match origin {
            Origin::Trial => Game::new(opened.level().puzzle().clone()),
            _ => context.store.resume(&opened),
        };
        Self {
            coach: BackgroundCoach::new(game.start(), &context.waker),
            record: context.store.progress().stars(&opened).unwrap_or_default(),
            remark: (game.moves() > 0).then_some(Remark::Resumed),
            cursor: Cursor::default(),
            motion: Motion::Still,
            award: None,
            is_unsaved: false,
            opened,
            origin,
            game,
        }
    }

    #[cfg(test)]
    pub(in crate::tui) fn game(&self) -> &Game {
        &self.game
    }

    fn act(&mut self, action: Action, context: &mut Context) -> Option<Transition> {
        let cell = self.cursor.cell;
        match action {
            Action::Row => self.throw(cell.switch(Axis::Row), context),
            Action::Column => self.throw(cell.switch(Axis::Column), context),
            Action::Plane => self.throw(cell.switch(Axis::Plane), context),
            Action::Select => match self.cursor.switch() {
                Some(switch) => self.throw(switch, context),
                None if self.award.is_some() => return Some(self.next(context)),
                None => self.remark = Some(Remark::OnALight),
            },
            Action::Undo => self.change(Game::undo, Remark::NothingTo("undo")),
            Action::Redo => self.change(Game::redo, Remark::NothingTo("redo")),
            Action::Restart => self.change(Game::restart, Remark::NothingTo("restart")),
            Action::Hint => self.coach.ask(Request::Hint),
            Action::Solve => self.coach.ask(Request::PlayRoutine),
            Action::Shortest => self.coach.ask(Request::PlayShortest),
            Action::Walkthrough => {
                match Walkthrough::new(self.opened.level().name(), self.game.position(), context) {
                    Ok(walkthrough) => return Some(Transition::push(walkthrough)),
                    Err(why) => self.remark = Some(Remark::NoWalkthrough(why)),
                }
            }
            Action::Share => return Some(Transition::push(Share::new(self.opened.level()))),
            Action::Next => return Some(self.next(context)),
            Action::Back => return Some(Transition::Pop),
            _ => {
                self.cursor.follow(action, self.game.start().shape());
                self.remark.take_if(|remark| !remark.outlasts_the_cursor());
            }
        }
        None
    }

    fn throw(&mut self, switch: Switch, context: &Context) {
        if self.game.throw(switch).is_ok() {
            self.moved();
            self.motion = Motion::Flip(switch, context.animate(FLIP));
        } else {
            self.remark = Some(if self.game.start().shape().has(switch) {
                Remark::Jammed(switch)
            } else {
                Remark::NoPlanes
            });
        }
    }

    fn change(&mut self, change: fn(&mut Game) -> bool, otherwise: Remark) {
        if change(&mut self.game) {
            self.moved();
        } else {
            self.remark = Some(otherwise);
        }
    }

    fn moved(&mut self) {
        self.coach.forget();
        (self.remark, self.motion, self.award, self.is_unsaved) = (None, Motion::Still, None, true);
    }

    fn take_advice(&mut self, Advised { game, advice }: Advised, context: &Context) {
        let before = std::mem::replace(&mut self.game, game);
        match advice {
            Advice::Hint(hint) => {
                self.cursor.move_to(hint.switch);
                (self.remark, self.is_unsaved) = (Some(Remark::Hint(hint)), true);
            }
            Advice::PlayedRoutine(trace) => {
                let legs = Leg::of_trace(&trace);
                let remark = Remark::routine(&legs, trace.guarantee().is_some());
                self.replay(&before, &legs, remark, context);
            }
            Advice::PlayedRoute { switches, is_shortest, .. } => {
                let legs = [Leg { stage: None, switches: switches.iter().collect() }];
                self.replay(&before, &legs, Remark::route(is_shortest), context);
            }
            _ => {}
        }
    }

    fn replay(&mut self, before: &Game, legs: &[Leg], remark: Remark, context: &Context) {
        self.moved();
        self.remark = Some(remark);
        if !context.settings.reduced_motion {
            let replay = Replay::new(before.position().clone(), before.moves(), legs, context.now);
            self.motion = Motion::Replay(Box::new(replay));
        }
    }

    fn next(&self, context: &mut Context) -> Transition {
        let load = |wanted| Transition::Replace(Destination::Load(wanted));
        match &self.origin {
            Origin::List(place) => {
                if let Some(next) = place.next().or_else(|| place.next_pack()) {
                    return load(Wanted::From(next));
                }
                context.notify(&format!("That was the last level of {}.", place.list.title()));
                Transition::Pop
            }
            Origin::Recipe(recipe) => load(Wanted::another(*recipe)),
            Origin::Single => Transition::Replace(Destination::Browser(None)),
            Origin::Trial => Transition::Pop,
        }
    }

    fn has_walkthrough(&self) -> bool {
        NotApplicable::check(self.game.start()).is_ok()
    }

    fn shows_a_win(&self) -> bool {
        self.award.is_some() && !matches!(self.motion, Motion::Replay(_))
    }
}

impl Screen for Play {
    fn heading(&self) -> Heading {
        let section = match &self.origin {
            Origin::List(Place { list, index }) => {
                format!("{:.24} {}/{}", list.title(), index + 1, list.sources().len())
            }
            Origin::Trial => "Test play".to_owned(),
            Origin::Recipe(_) | Origin::Single => String::new(),
        };
        let stars = (!matches!(self.origin, Origin::Trial)).then_some(self.record);
        Heading { section, stars, ..Heading::titled(self.opened.level().name()) }
    }

    fn key_hints(&self) -> Vec<KeyHint> {
        self.keys_to_show()
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        self.draw_view(canvas, area);
    }

    fn update(&mut self, input: Input, context: &mut Context) -> Option<Transition> {
        if matches!(self.motion, Motion::Replay(_)) {
            self.motion = Motion::Celebration(context.animate(CELEBRATION));
            return None;
        }
        match input {
            Input::Action(action) => return self.act(action, context),
            Input::Click(Target::Switch(switch)) => {
                self.cursor.move_to(switch);
                self.throw(switch, context);
            }
            Input::Click(Target::Light(cell)) => {
                self.cursor = Cursor::on_light(cell);
                self.remark = Some(Remark::OnALight);
            }
            _ => {}
        }
        None
    }

    fn tick(&mut self, context: &mut Context) -> Option<Transition> {
        if let Some(advice) = self.coach.poll(&self.game, &context.waker) {
            self.take_advice(advice, context);
        }
        let award = self.coach.best().and_then(|best| self.game.award(best));
        if let (Some(stars), None) = (award, self.award) {
            (self.award, self.record, self.is_unsaved) = (award, self.record.max(stars), true);
            if !matches!(self.motion, Motion::Replay(_)) {
                self.motion = Motion::Celebration(context.animate(CELEBRATION));
            }
        }
        if let Motion::Replay(replay) = &mut self.motion
            && !replay.advance(context.now)
        {
            self.motion = Motion::Celebration(context.animate(CELEBRATION));
        }
        if let Motion::Flip(_, animation) | Motion::Celebration(animation) = &self.motion
            && animation.progress(context.now).is_none()
        {
            self.motion = Motion::Still;
        }
        None
    }

    fn persist(&mut self, context: &mut Context) {
        if matches!(self.origin, Origin::Trial) {
            return;
        }
        if std::mem::take(&mut self.is_unsaved) {
            match self.coach.best().and_then(|best| self.game.award(best)) {
                Some(stars) => context.store.finish(&self.opened, stars),
                None => context.store.save_game(&self.opened, &self.game),
            }
        }
        context.store.remember(self.opened.source());
    }

    fn pace(&self) -> Pace {
        match self.motion {
            Motion::Still if self.coach.best().is_none() || self.coach.is_asked() => Pace::Waiting,
            Motion::Still => Pace::Resting,
            _ => Pace::Animating,
        }
    }
}

//! The play screen: its state, and how it follows the coach, the clock and the saves.

mod advice;
mod background;
mod controls;
mod daily;
mod keys;
mod lessons;
mod message;
mod onward;
mod panel;
mod previews;
mod replay;
mod travel;
mod tying;
mod view;

use std::time::{Duration, Instant};

use evenlight::board::{Axis, Cell, Seam, Switch, Ties};
use evenlight::game::{Game, History, Outcome, Stars, Verdict};
use evenlight::solver::NotApplicable;
use ratatui::layout::Rect;

use crate::catalogue::{Opened, Place, Source};
use crate::store::Standing;
use crate::tui::animation::Animation;
use crate::tui::canvas::Canvas;
use crate::tui::context::Context;
use crate::tui::cursor::Cursor;
use crate::tui::destination::Origin;
use crate::tui::input::{Action, Input, Target};
use crate::tui::screen::{Heading, Pace, Screen, Transition};
use crate::tui::widgets::KeyHint;
use crate::tui::widgets::board::Subtotals;
use background::BackgroundCoach;
use message::Remark;
use replay::Replay;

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
    /// What the mouse is over. It is previewed in place of the cursor until the next key.
    pointer: Option<Cursor>,
    pointed_seam: Option<Seam>,
    /// The seam that the cursor's last step among the lights went over.
    crossed_seam: Option<Seam>,
    /// The light to keep in view. Keys move it with the cursor, but the view holds still for clicks.
    anchor: Cell,
    /// Of the lines through a light, the kind to preview: the last that was moved among or thrown.
    aim: Axis,
    wants_previews: bool,
    subtotals: Subtotals,
    last_click: Option<Click>,
    /// When the select key last threw a switch.
    last_select: Option<Instant>,
    coach: BackgroundCoach,
    remark: Option<Remark>,
    /// The point in the game at which the free clues ran out.
    clues_ended_at: Option<History>,
    motion: Motion,
    /// What the position earns, while it is at the optimum.
    outcome: Option<Outcome>,
    /// The most that this level has ever earned.
    record: Stars,
    was_solved: bool,
    is_unsaved: bool,
}

struct Click {
    switch: Switch,
    at: Instant,
}

impl Play {
    pub(super) fn new(opened: Opened, origin: Origin, context: &mut Context) -> Self {
        let opened = opened.within(origin.list().cloned());
        let game = match origin {
            Origin::Trial => Game::new(opened.level().puzzle().clone()),
            _ => context.store.resume(&opened),
        };
        opened.notes().iter().for_each(|note| context.notify(note));
        let (standings, anchor) = (context.store.standings(), travel::opening_light(&opened));
        Self {
            coach: BackgroundCoach::new(game.start(), &context.waker),
            record: standings.stars(&opened),
            was_solved: standings.of(&opened) == Standing::Solved,
            remark: (!game.thrown().is_empty() || game.ties() != Ties::default())
                .then_some(Remark::Resumed),
            cursor: Cursor::on_light(anchor),
            pointer: None,
            pointed_seam: None,
            crossed_seam: None,
            anchor,
            aim: lessons::opening_axis(opened.source()),
            wants_previews: context.settings.preview,
            subtotals: Subtotals::SpokenOf,
            last_click: None,
            last_select: None,
            clues_ended_at: None,
            motion: Motion::Still,
            outcome: None,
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

    fn moved(&mut self) {
        self.coach.forget();
        (self.remark, self.motion) = (None, Motion::Still);
        (self.outcome, self.is_unsaved) = (None, true);
    }

    fn earned(&self) -> Option<Outcome> {
        self.coach.best().and_then(|best| self.game.outcome(best))
    }

    fn is_won(&self) -> bool {
        self.outcome.is_some_and(|outcome| outcome.verdict != Verdict::Balanced)
    }

    fn shows_a_win(&self) -> bool {
        self.is_won() && !matches!(self.motion, Motion::Replay(_))
    }

    fn has_walkthrough(&self) -> bool {
        NotApplicable::check(self.game.start()).is_ok()
    }

    fn celebrate(&mut self, context: &Context) {
        self.motion = Motion::Celebration(context.animate(CELEBRATION));
    }
}

fn is_lesson(source: &Source) -> bool {
    matches!(source, Source::BuiltIn(id) if id.starts_with("basics/"))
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

    fn idle_action(&self) -> Option<Action> {
        matches!(self.remark, Some(Remark::Restarted)).then_some(Action::Redo)
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        self.draw_view(canvas, area);
    }

    fn update(&mut self, input: Input, context: &mut Context) -> Option<Transition> {
        if matches!(self.motion, Motion::Replay(_)) {
            self.celebrate(context);
            return None;
        }
        match input {
            Input::Action(action) => return self.act(action, context),
            Input::Click(target) => self.click(target, context),
            Input::RightClick(Target::Switch(switch)) => self.mark(Some(switch)),
            _ => {}
        }
        None
    }

    fn point_at(&mut self, target: Target) -> bool {
        let pointer = match target {
            _ if self.is_won() => None,
            Target::Switch(switch) => Some(self.cursor.on_switch(switch)),
            Target::Light(cell) => Some(Cursor::on_light(cell)),
            _ => None,
        };
        let seam = if let Target::Seam(seam) = target { Some(seam) } else { None };
        let has_changed = (self.pointer, self.pointed_seam) != (pointer, seam);
        (self.pointer, self.pointed_seam) = (pointer, seam);
        has_changed
    }

    fn tick(&mut self, context: &mut Context) -> Option<Transition> {
        if let Some(advised) = self.coach.poll(&self.game, &context.waker) {
            let was_free = self.next_press_is_a_clue();
            self.take_advice(advised, context);
            if self.remark.as_ref().is_some_and(|remark| remark.ends_the_clues(was_free)) {
                self.clues_ended_at = Some(self.game.history().clone());
            }
        }
        let outcome = self.earned();
        if let Some(Outcome { stars, .. }) = outcome.filter(|_| outcome != self.outcome) {
            (self.outcome, self.record, self.is_unsaved) = (outcome, self.record.max(stars), true);
            if self.shows_a_win() {
                self.celebrate(context);
            }
        }
        if let Motion::Replay(replay) = &mut self.motion {
            let is_running = replay.advance(context.now);
            let switch = replay.beat().and_then(|beat| beat.switch);
            self.anchor = switch.map_or(self.anchor, |switch| self.anchor.onto(switch));
            if !is_running {
                self.celebrate(context);
            }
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
        // Only a daily asks for the date, as loading the time zones would delay the first frame.
        if let Source::Daily(daily) = self.opened.source() {
            let today = (context.today)();
            if daily.date() == today {
                context.store.begin_day(today);
            }
            if self.is_unsaved {
                context.store.record_day(&self.opened, self.game.history(), self.earned(), today);
            }
        }
        if std::mem::take(&mut self.is_unsaved) {
            context.store.record(&self.opened, &self.game, self.earned());
        }
        context.store.remember(&self.opened);
    }

    fn pace(&self) -> Pace {
        match self.motion {
            Motion::Still if self.coach.best().is_none() || self.coach.is_asked() => Pace::Waiting,
            Motion::Still => Pace::Resting,
            _ => Pace::Animating,
        }
    }
}

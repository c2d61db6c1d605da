//! The play screen. The `Host` keeps what every game has: the visit, the coach, undo and winning.
//! Each game has a `Half` of its own, which reads the input, and gives the host orders.

mod balance;
mod half;
mod host;
mod message;
mod offer;
mod panel;
mod rooms;
mod view;
mod visit;

use ratatui::layout::Rect;

use crate::catalogue::Opened;
use crate::mode::Mode;
use crate::tui::canvas::Canvas;
use crate::tui::context::Context;
use crate::tui::destination::Origin;
use crate::tui::input::{Action, Input, Scope, Target, Wheel};
use crate::tui::screen::{Heading, Pace, Screen, Transition};
use crate::tui::widgets::KeyHint;
use balance::Balance;
use half::Half;
use host::Host;
use offer::Order;
use rooms::Rooms;
use view::Page;
use visit::Visit;

pub(in crate::tui) struct Play {
    host: Host,
    half: Box<dyn Half>,
}

impl Play {
    pub(super) fn new(opened: Opened, origin: Origin, context: &mut Context) -> Self {
        let visit = Visit::new(opened, origin, context);
        let game = visit.game(context);
        let half: Box<dyn Half> = match Mode::of(game.start()) {
            Mode::Balance | Mode::Blackout => Box::new(Balance::new(visit.lesson(), context)),
            Mode::Rooms => Box::new(Rooms::new(&game, visit.lesson())),
        };
        let cursor = half.first_cursor(game.start());
        Self { host: Host::new(visit, game, cursor, context), half }
    }

    #[cfg(test)]
    pub(in crate::tui) fn game(&self) -> &evenlight::game::Game {
        self.host.game()
    }

    fn page(&self) -> Page<'_> {
        Page { host: &self.host, half: self.half.as_ref() }
    }

    fn obey(&mut self, orders: Vec<Order>, context: &mut Context) -> Option<Transition> {
        orders.into_iter().filter_map(|order| self.host.obey(order, context)).last()
    }
}

impl Screen for Play {
    fn heading(&self) -> Heading {
        self.host.visit().heading()
    }

    fn mode(&self) -> Option<Mode> {
        Some(Mode::of(self.host.game().start()))
    }

    fn wheel(&self) -> Wheel {
        Wheel::EveryWay
    }

    fn key_hints(&self) -> Vec<KeyHint> {
        self.page().key_bar()
    }

    fn idle_action(&self) -> Option<Action> {
        self.host.has_just_restarted().then_some(Action::Redo)
    }

    fn scope(&self) -> Scope {
        if self.host.is_won() { Scope::Play } else { self.half.scope() }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        self.page().draw(canvas, area);
    }

    fn update(&mut self, input: Input, context: &mut Context) -> Option<Transition> {
        if !self.host.admits(&input, context) {
            return None;
        }
        let orders = match input {
            Input::Action(action) => {
                let orders = self.half.act(action, &self.host, context);
                self.host.note_key(action);
                orders
            }
            Input::Click(target) => self.half.press(target, &self.host, context),
            Input::RightClick(target) if !self.host.is_won() => {
                self.half.right_click(target, &self.host)
            }
            _ => Vec::new(),
        };
        self.obey(orders, context)
    }

    fn let_go(&mut self, target: Target, context: &mut Context) {
        let orders = self.half.let_go(target, &self.host, context);
        self.obey(orders, context);
    }

    fn point_at(&mut self, target: Target) -> bool {
        let has_ended_a_drag = self.half.abandon_drag();
        self.host.hover_over(target) || has_ended_a_drag
    }

    fn drag_to(&mut self, target: Target) -> bool {
        self.half.drag_to(target);
        self.host.hover_over(target)
    }

    fn tick(&mut self, context: &mut Context) -> Option<Transition> {
        let advice = self.host.take_advice(context);
        self.host.advance(context);
        let mut orders = self.half.follow(&self.host, context);
        if let Some(advice) = advice {
            orders.extend(self.half.hear(advice, &self.host, context));
        }
        self.obey(orders, context)
    }

    fn persist(&mut self, context: &mut Context) {
        self.host.save(context);
    }

    fn pace(&self) -> Pace {
        self.host.pace().max(self.half.pace())
    }
}

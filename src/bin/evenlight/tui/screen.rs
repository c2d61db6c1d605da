//! What a screen must do, and how it hands over to another.

use std::any::Any;

use evenlight::game::Stars;
use ratatui::layout::{Rect, Size};

use super::canvas::Canvas;
use super::context::Context;
use super::destination::Destination;
use super::input::{Action, Input, Scope, Target, Wheel};
use super::widgets::KeyHint;
use crate::mode::Mode;

/// The window that a screen needs, unless it asks for more.
pub(super) const LEAST_SIZE: Size = Size::new(44, 16);

pub(super) trait Screen: Any {
    /// Reads only the screen and the context, and changes neither.
    fn draw(&self, canvas: &mut Canvas, area: Rect);

    fn update(&mut self, input: Input, context: &mut Context) -> Option<Transition>;

    fn layer(&self) -> Layer {
        Layer::Page
    }

    fn heading(&self) -> Heading {
        Heading::default()
    }

    /// The key bar, most useful first.
    fn key_hints(&self) -> Vec<KeyHint> {
        Vec::new()
    }

    /// The mouse has moved onto something, with its button up. True if that needs a new frame.
    fn point_at(&mut self, _target: Target) -> bool {
        false
    }

    /// The same, with its button down.
    fn drag_to(&mut self, target: Target) -> bool {
        self.point_at(target)
    }

    /// The mouse's button has come up. Most screens act when it goes down, and ignore this.
    fn let_go(&mut self, _target: Target, _context: &mut Context) {}

    /// Collects finished jobs and moves animations on.
    fn tick(&mut self, _context: &mut Context) -> Option<Transition> {
        None
    }

    /// Called whenever the screen comes to the top.
    fn on_show(&mut self, _context: &mut Context) {}

    /// Saves what has changed. It runs after the frame, and before the next input.
    fn persist(&mut self, _context: &mut Context) {}

    /// A screen with unsaved work gives the question to ask.
    fn before_quitting(&self) -> Option<Transition> {
        None
    }

    fn pace(&self) -> Pace {
        Pace::Resting
    }

    fn scope(&self) -> Scope {
        match self.layer() {
            Layer::Page => Scope::Play,
            Layer::Dialog => Scope::Raw,
        }
    }

    /// Left and right change values on a form, so a screen has to ask for the wheel to go sideways.
    fn wheel(&self) -> Wheel {
        Wheel::UpAndDown
    }

    /// The game that is being played here, which the help then puts first.
    fn mode(&self) -> Option<Mode> {
        None
    }

    /// Whether the terminal should have the mouse while this is on top, for selecting text.
    fn leaves_the_mouse(&self) -> bool {
        false
    }

    fn edits_text(&self) -> bool {
        false
    }

    /// An action that would do nothing now, such as redo straight after a restart. A player who types
    /// its capital letter most likely meant the small one, so the `Typist` takes it that Caps Lock is on.
    fn idle_action(&self) -> Option<Action> {
        None
    }

    fn least_size(&self) -> Size {
        LEAST_SIZE
    }

    #[cfg(test)]
    fn type_name(&self) -> &'static str {
        std::any::type_name::<Self>()
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Layer {
    /// It fills the window, between a heading and a key bar.
    Page,
    /// It stands over the page below, which is dimmed, and reads keys for itself.
    Dialog,
}

/// How often a screen needs a frame when nothing happens.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Pace {
    Resting,
    /// Nothing moves, but the screen shows something that time will change, such as today's date.
    Watching,
    Waiting,
    Animating,
}

#[derive(Default)]
pub(super) struct Heading {
    pub(super) section: String,
    pub(super) title: String,
    pub(super) stars: Option<Stars>,
}

impl Heading {
    pub(super) fn titled(title: &str) -> Self {
        Self { title: title.to_owned(), ..Self::default() }
    }
}

type Callback = Box<dyn FnOnce(&mut dyn Screen, &mut Context) -> Option<Transition>>;

pub(super) enum Transition {
    /// Puts a dialog, or a page that leads nowhere else, on top.
    Push(Box<dyn Screen>),
    Open(Destination),
    /// Opens it in place of this screen, or just goes back if that is the screen below.
    Replace(Destination),
    Pop,
    /// Goes back, and lets the screen there take up an answer.
    PopThen(Callback),
    /// Goes back, and hands that screen an input.
    PopWith(Input),
    /// Puts text on the clipboard, and shows it for copying by hand.
    Copy(String),
    /// Quits without asking again.
    Quit,
}

impl Transition {
    pub(super) fn push(screen: impl Screen) -> Self {
        Self::Push(Box::new(screen))
    }

    /// How a dialog answers the screen that opened it.
    pub(super) fn back_to<S: Screen>(
        then: impl FnOnce(&mut S, &mut Context) -> Option<Self> + 'static,
    ) -> Self {
        Self::PopThen(Box::new(|screen, context| {
            then((screen as &mut dyn Any).downcast_mut()?, context)
        }))
    }
}

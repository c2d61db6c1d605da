//! What a screen must do.

use std::any::Any;

use evenlight::game::Stars;
use ratatui::layout::{Rect, Size};

use super::canvas::Canvas;
use super::context::Context;
use super::input::{Input, Scope};
use super::widgets::KeyHint;

pub(super) trait Screen: Any {
    fn heading(&self) -> Heading;

    /// The key bar, most useful first.
    fn key_hints(&self) -> Vec<KeyHint>;

    fn draw(&self, canvas: &mut Canvas, area: Rect);

    fn update(&mut self, input: Input, context: &mut Context) -> Option<Transition>;

    /// Collects finished jobs and moves animations on.
    fn tick(&mut self, _context: &mut Context) -> Option<Transition> {
        None
    }

    /// Called whenever the screen comes to the top.
    fn on_show(&mut self, _context: &mut Context) {}

    /// Saves what has changed. It runs after the frame, and before the next input.
    fn persist(&mut self, _context: &mut Context) {}

    /// A screen with unsaved work asks the player, and returns true.
    fn objects_to_quit(&mut self) -> bool {
        false
    }

    fn pace(&self) -> Pace {
        Pace::Resting
    }

    fn scope(&self) -> Scope {
        Scope::Play
    }

    fn least_size(&self) -> Size {
        Size::new(44, 16)
    }
}

/// How often a screen needs a frame when nothing happens.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pace {
    Resting,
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

pub(super) enum Transition {
    Push(Box<dyn Screen>),
    Replace(Box<dyn Screen>),
    Pop,
    /// Goes back, and hands that screen an input.
    PopWith(Input),
    /// Puts text on the clipboard.
    Copy(String),
    /// Quits without asking again.
    Quit,
}

impl Transition {
    pub(super) fn push(screen: impl Screen) -> Self {
        Self::Push(Box::new(screen))
    }

    pub(super) fn replace(screen: impl Screen) -> Self {
        Self::Replace(Box::new(screen))
    }
}

//! From terminal events to what a screen is told.

mod action;
mod key;
mod keymap;
mod layout;
mod typist;
mod wheel;

use crossterm::event::{Event, KeyEventKind, MouseButton, MouseEventKind};
use evenlight::board::{Cell, Switch};

pub(super) use action::{Action, Scope};
pub(super) use key::Key;
pub(super) use keymap::Keymap;
pub(super) use layout::{is_foreign, latin_twin};
pub(super) use typist::{Reading, Typist};
pub(super) use wheel::Wheel;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Input {
    Action(Action),
    Click(Target),
    RightClick(Target),
    /// A key with no action here. In [`Scope::Raw`] that is every key.
    Key(Key),
    Paste(String),
}

/// Something on screen that can be clicked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Target {
    Action(Action),
    Switch(Switch),
    Light(Cell),
    /// A line of a list, or a button of a dialog.
    Item(usize),
    Tab(usize),
    Field {
        row: usize,
        part: Part,
    },
    /// Anywhere else.
    Background,
}

/// A part of a form's field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Part {
    Option(usize),
    Step(Direction),
    Press,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Direction {
    Back,
    Forward,
}

impl Direction {
    /// The neighbour of `index` among so many, coming round at the ends.
    pub(super) fn cycle(self, index: usize, count: usize) -> usize {
        match self {
            Self::Back => (index + count).saturating_sub(1) % count.max(1),
            Self::Forward => (index + 1) % count.max(1),
        }
    }
}

/// Events that change nothing, and so must not cost a frame.
pub(super) fn is_noise(event: &Event) -> bool {
    use MouseEventKind::{Down, ScrollDown, ScrollLeft, ScrollRight, ScrollUp, Up};
    match event {
        Event::Key(key) => key.kind == KeyEventKind::Release,
        Event::Mouse(mouse) => !matches!(
            mouse.kind,
            Down(MouseButton::Left | MouseButton::Right)
                | Up(MouseButton::Left)
                | ScrollUp
                | ScrollDown
                | ScrollLeft
                | ScrollRight
        ),
        Event::FocusGained | Event::FocusLost => true,
        Event::Paste(_) | Event::Resize(..) => false,
    }
}

//! The mouse's wheel, which moves about and never changes a value.

use crossterm::event::MouseEventKind;

use super::Action;

/// Which turns of the wheel reach a screen, as the arrow keys would. A trackpad drifts without being
/// asked to, so a screen takes only those directions in which the arrows change nothing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::tui) enum Wheel {
    Ignored,
    UpAndDown,
    EveryWay,
}

impl Wheel {
    /// The move that an event stands for, if it comes from the wheel.
    pub(in crate::tui) fn step(event: MouseEventKind) -> Option<Action> {
        match event {
            MouseEventKind::ScrollUp => Some(Action::Up),
            MouseEventKind::ScrollDown => Some(Action::Down),
            MouseEventKind::ScrollLeft => Some(Action::Left),
            MouseEventKind::ScrollRight => Some(Action::Right),
            _ => None,
        }
    }

    pub(in crate::tui) fn action(self, event: MouseEventKind) -> Option<Action> {
        Self::step(event).filter(|step| match self {
            Self::Ignored => false,
            Self::UpAndDown => matches!(step, Action::Up | Action::Down),
            Self::EveryWay => true,
        })
    }
}

//! The words in the panel, and how long each kind stays there.

use evenlight::game::Clue;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use crate::tui::context::Context;
use crate::tui::input::Action;

/// The reply to the player's last input. Any turn ends it.
pub(super) enum Remark {
    Clue(Clue),
    NoClues,
    Hint(Message),
    /// Why a key did nothing, or what it did where that is not plain.
    Reply(Message),
    /// A tip that matters less than advice or a verdict, and so never hides one.
    Aside(Message),
    Restarted,
    /// How auto-solve got there, which the verdict goes on to say.
    Method(String),
}

impl Remark {
    pub(super) fn outlasts_the_cursor(&self) -> bool {
        matches!(self, Self::Clue(_) | Self::NoClues | Self::Hint(_) | Self::Method(_))
    }
}

#[derive(Clone, Default)]
pub(super) struct Message {
    pub(super) headline: Line<'static>,
    /// Whether the headline only opens the body, and needs no line of its own.
    pub(super) runs_on: bool,
    pub(super) body: String,
    /// What to press next.
    pub(super) footer: String,
}

impl Message {
    pub(super) fn new(headline: impl Into<String>, style: Style, body: impl Into<String>) -> Self {
        Self { headline: Span::styled(headline.into(), style).into(), ..Self::plain(body) }
    }

    pub(super) fn plain(body: impl Into<String>) -> Self {
        Self { body: body.into(), ..Self::default() }
    }

    pub(super) fn running_on(self) -> Self {
        Self { runs_on: true, ..self }
    }

    pub(super) fn with_footer(self, footer: String) -> Self {
        Self { footer, ..self }
    }
}

/// A sentence about a key, or nothing if the action has none.
pub(super) fn with_key(
    context: &Context,
    action: Action,
    sentence: impl FnOnce(String) -> String,
) -> String {
    context.keymap.label(action).map(sentence).unwrap_or_default()
}

pub(super) fn sentences(parts: impl IntoIterator<Item = String>) -> String {
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
}

//! What a key would do, the words that offer it, and the orders that a half gives the host.

use evenlight::board::{Seam, Switch};
use evenlight::game::Request;

use super::message::{Message, Remark};
use crate::tui::cursor::Cursor;

/// What one key would do just now. The screen shows its words, and a press does its deed.
pub(super) struct Offer<Deed> {
    /// Its word on the key bar. A key without one still works.
    pub(super) label: Option<&'static str>,
    pub(super) deed: Deed,
}

impl<Deed> Offer<Deed> {
    pub(super) fn new(label: &'static str, deed: impl Into<Deed>) -> Self {
        Self { label: Some(label), deed: deed.into() }
    }

    pub(super) fn unlisted(deed: impl Into<Deed>) -> Self {
        Self { label: None, deed: deed.into() }
    }

    pub(super) fn listed_if(self, is_listed: bool) -> Self {
        Self { label: self.label.filter(|_| is_listed), ..self }
    }
}

impl Offer<Order> {
    /// The host's offer, as one of a half's own.
    pub(super) fn passed_on<Deed: From<Order>>(self) -> Offer<Deed> {
        Offer { label: self.label, deed: self.deed.into() }
    }
}

/// Something that only the host can do.
pub(super) enum Order {
    Nothing,
    Throw(Switch),
    Pencil(Switch),
    Tie(Seam),
    Untie(Switch),
    Undo,
    Redo,
    Restart,
    /// Moves the cursor, and the view with it.
    GoTo(Cursor),
    /// Moves the cursor to a click. The view holds still, so that the board stays under the mouse.
    ClickOn(Cursor),
    AskWhereTo,
    /// Asks for the next of a run of clues, which ends in something that the player must agree to.
    AskForClue(Request),
    Ask(Request),
    Say(Remark),
    SayHowToGetAnExplanation,
    Explain,
    WalkThrough,
    Share,
    GoOn,
    Leave,
}

impl Order {
    pub(super) fn say(words: impl Into<String>) -> Self {
        Self::Say(Remark::Reply(Message::plain(words)))
    }
}

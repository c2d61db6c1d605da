//! The proof that the menu and the end of the Balance chapter offer.

use super::walkthrough::Walkthrough;
use crate::catalogue::Source;
use crate::tui::context::Context;
use crate::tui::screen::Transition;

/// The board that needs every lemma.
const SHOWPIECE: &str = "paper/12";
pub(super) const LABEL: &str = "Watch the proof";

pub(super) fn watch(context: &mut Context) -> Option<Transition> {
    let opened = Source::BuiltIn(SHOWPIECE.to_owned()).open().ok()?;
    let level = opened.level();
    Some(Transition::push(Walkthrough::new(level.name(), level.puzzle(), context).ok()?))
}

//! Opening a share code that is typed or pasted.

use evenlight::level::ParsedLevel;

use crate::tui::destination::{Destination, Wanted};
use crate::tui::dialogs::Prompt;
use crate::tui::screen::Transition;

const ADVICE: &str = "Paste or type a code. It begins with el1-.";

pub(super) fn ask() -> Transition {
    Transition::push(prompt(""))
}

/// A bad code lands in the prompt, with the cause.
pub(super) fn open_pasted(text: &str) -> Transition {
    read(text).map_or_else(
        |cause| Transition::push(prompt(text.trim()).refused(&cause)),
        Transition::Open,
    )
}

fn prompt(text: &str) -> Prompt {
    Prompt::new("Share code", ADVICE, text, |code| read(code).map(Transition::Replace))
}

fn read(code: &str) -> Result<Destination, String> {
    let parsed = ParsedLevel::from_share_code(code)
        .map_err(|error| format!("That code does not open: {}.", error.cause()))?;
    Ok(Destination::Load(Wanted::Shared(parsed)))
}

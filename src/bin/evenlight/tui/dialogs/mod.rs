//! Pop-ups. Each is a layer on the stack of screens, and answers with a transition.

mod confirm;
mod copied;
mod prompt;

pub(super) use confirm::{Answer, Confirm};
pub(super) use copied::Copied;
pub(super) use prompt::Prompt;

//! Pop-ups. Each is a layer on the stack of screens, and answers with a transition.

mod confirm;
mod prompt;

pub(super) use confirm::{Answer, Confirm};
pub(super) use prompt::Prompt;

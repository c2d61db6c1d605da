//! Which message the panel shows, and the words that every game shares.

use evenlight::deduction::Rule;
use evenlight::game::{Clue, Help};

use super::{Host, Message, Remark, sentences};
use crate::tui::context::Context;
use crate::tui::input::Action;
use crate::tui::screens::play::half::Half;
use crate::tui::screens::play::message::with_key;

impl Host {
    /// `is_cut` says that the board does not fit the window.
    pub(in super::super) fn message(
        &self,
        half: &dyn Half,
        is_cut: bool,
        context: &Context,
    ) -> Message {
        if let Some(replay) = self.replay() {
            return half.replay_message(replay, context);
        }
        if self.coach.is_asked() {
            let thinking = format!("Thinking{}", context.dots());
            return Message::new(thinking, context.theme.key, "You can keep playing.");
        }
        self.reply(half, context)
            .or_else(|| self.verdict(half, context))
            .unwrap_or_else(|| half.standing_message(self, is_cut, context))
    }

    fn reply(&self, half: &dyn Half, context: &Context) -> Option<Message> {
        let again =
            |does: &str| with_key(context, Action::Hint, |key| format!("{key} again {does}."));
        let warning = || match self.game.history().help_in_this_try() {
            Help::None => {
                again(&format!("{}, and caps this try at one star", half.after_clues().hint))
            }
            _ => again(half.after_clues().hint),
        };
        Some(match self.remark.as_ref()? {
            Remark::Clue(Clue { step, number, count, .. }) => {
                let next = |key| format!("{number} of {count}; {key} gives the next.");
                let footer = match step.rule {
                    _ if number < count => with_key(context, Action::Hint, next),
                    Rule::Astray => again(half.after_clues().way_back),
                    _ => warning(),
                };
                Message::new("Clue:", context.theme.gold, &step.text)
                    .running_on()
                    .with_footer(footer)
            }
            Remark::NoClues => {
                Message::plain("There is nothing to deduce here.").with_footer(warning())
            }
            Remark::Aside(_) if self.outcome.is_some() => return None,
            Remark::Hint(message) | Remark::Reply(message) | Remark::Aside(message) => {
                message.clone()
            }
            Remark::Restarted => Message::plain(sentences([
                "Restarted: a fresh try for three stars.".to_owned(),
                with_key(context, Action::Undo, |key| format!("Press {key} to undo that.")),
            ])),
            Remark::Method(_) => return None,
        })
    }

    /// What any game says when it has nothing of its own to say. `None` while the board is as it was
    /// set, which leaves the half to say how to begin.
    pub(in super::super) fn idle_words(&self, is_cut: bool, context: &Context) -> Option<String> {
        if self.game.history().help_in_this_try() != Help::None {
            Some(self.cost_of_help(context))
        } else if is_cut {
            Some(sentences([
                with_key(context, Action::NextFree, |key| format!("{key} finds a free switch.")),
                with_key(context, Action::GoTo, |key| format!("{key} goes to a row or column.")),
            ]))
        } else {
            (!self.game.is_at_start()).then(String::new)
        }
    }

    /// Nothing, if the level has no clues.
    pub(in super::super) fn clue_invitation(&self, context: &Context) -> String {
        let invitation = with_key(context, Action::Hint, |key| format!("{key} gives a free clue."));
        if self.has_clues() { invitation } else { String::new() }
    }
}

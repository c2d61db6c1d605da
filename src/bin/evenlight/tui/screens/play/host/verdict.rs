//! What the panel says of a position at the optimum, and of what help has cost.

use evenlight::game::{Help, Outcome, Verdict};
use evenlight::solver::Solution;
use ratatui::text::Span;

use super::{Host, Message, Remark, sentences};
use crate::catalogue::Source;
use crate::tui::context::Context;
use crate::tui::input::Action;
use crate::tui::screens::play::half::Half;
use crate::tui::screens::play::message::with_key;
use crate::tui::widgets::stars;

impl Host {
    pub(super) fn verdict(&self, half: &dyn Half, context: &Context) -> Option<Message> {
        let (outcome, best, theme) = (self.outcome?, self.best()?, &context.theme);
        let (title, style) = match outcome.verdict {
            Verdict::Balanced => ("Balanced", theme.gold),
            Verdict::AutoSolved => ("Auto-solved", theme.good),
            _ if self.game.score() == best.lower_bound() => ("Solved", theme.good),
            _ if self.game.score() < best.score() => ("You beat the solver", theme.good),
            _ => ("Best found matched", theme.good),
        };
        let mut headline = stars::line(outcome.stars, theme);
        headline.spans.insert(0, Span::styled(format!("{title}  "), style));
        let praise = half.praise(self, outcome, best);
        let words = if outcome.verdict == Verdict::Balanced {
            self.invitation_to_par(praise, context)
        } else {
            let how = self.how_it_was_won(outcome, context).unwrap_or(praise);
            Message::plain(sentences([how, self.after_word(outcome, best, context)]))
        };
        Some(Message { headline, ..words })
    }

    fn invitation_to_par(&self, praise: String, context: &Context) -> Message {
        let invitation = match self.game.history().help_in_this_try() {
            Help::None => "Go on and find it: throwing a switch back is free.".to_owned(),
            _ => self.cost_of_help(context),
        };
        let footer = with_key(context, Action::Next, |key| format!("{key} moves on."));
        Message::plain(sentences([praise, invitation])).with_footer(footer)
    }

    /// `None` if the player won without help.
    fn how_it_was_won(&self, outcome: Outcome, context: &Context) -> Option<String> {
        let cost = match (&self.remark, outcome.stars.count()) {
            (Some(Remark::Method(method)), _) => return Some(method.clone()),
            (_, 0) => "No stars after auto-solve.",
            (_, 1) => "One star after a hint.",
            _ => return None,
        };
        Some(sentences([cost.to_owned(), fresh_try(context)]))
    }

    /// A daily's report, or else why no better score can be had.
    fn after_word(&self, outcome: Outcome, best: &Solution, context: &Context) -> String {
        let (score, has_stars) = (self.game.score(), outcome.stars.count() > 0);
        match self.visit.opened().source() {
            Source::Daily(daily) if has_stars => {
                self.visit.day_report(daily.date(), self.game.history(), context)
            }
            _ if score != best.lower_bound() => "It is not proven optimal.".to_owned(),
            _ if score > 0 && has_stars && !self.visit.is_trial() => best.reason(),
            _ => String::new(),
        }
    }

    /// For a position that scores as well as the solver's but earns nothing, as the level was set so.
    pub(in super::super) fn nothing_to_win(&self, context: &Context) -> Option<Message> {
        let best = self.best().filter(|best| self.game.score() <= best.score())?;
        let title =
            if best.is_optimal() { "Already at its optimum" } else { "Nothing better found" };
        Some(Message::new(title, context.theme.strong, best.reason()))
    }

    pub(super) fn cost_of_help(&self, context: &Context) -> String {
        let cost = match self.game.history().help_in_this_try() {
            Help::None => return String::new(),
            Help::Hints => "After a hint, this try earns one star.",
            _ => "After the solver's turn, this try earns no stars.",
        };
        sentences([cost.to_owned(), fresh_try(context)])
    }
}

fn fresh_try(context: &Context) -> String {
    with_key(context, Action::Restart, |key| format!("{key} starts a fresh try for three."))
}

//! What the win message adds for a daily puzzle.

use jiff::civil::Date;

use super::Play;
use crate::store::Timing;
use crate::tui::context::Context;

impl Play {
    /// It is drawn before the win is saved, so it cannot count on finding the day in the saves.
    pub(super) fn day_report(&self, day: Date, context: &Context) -> String {
        let progress = context.store.progress();
        let mut aid = context.store.aid_so_far(day, &self.opened, self.game.history()).to_string();
        aid[..1].make_ascii_uppercase();
        let counts = |day: &Date| progress.timing(*day) == Some(Timing::OnTheDay);
        let timing = progress.timing_if_won(day, (context.today)());
        if timing == Timing::OnTheDay {
            let before = day.yesterday().ok().filter(counts).map_or(0, |it| progress.streak(it));
            format!("{aid}. Streak: {}.", before + 1)
        } else {
            let when = if timing == Timing::Late { "Late" } else { "Early" };
            format!("{aid}. {when}, so not in the streak.")
        }
    }
}

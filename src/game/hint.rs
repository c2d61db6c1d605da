use std::cmp::Ordering;

use super::{Game, Guide, Help};
use crate::board::Switch;

/// The next switch to throw, and why.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Hint {
    /// The switch.
    pub switch: Switch,
    /// What it does and where it leads, in a sentence.
    pub reason: String,
}

impl Game {
    /// The most rewarding switch left in the guide's plan. Taking a hint is noted for good. There
    /// is none once the position is as good as the plan's.
    #[deprecated(since = "1.1.0", note = "use `Coach::advise` with `Request::Hint`")]
    pub fn hint(&mut self, guide: &Guide) -> Option<Hint> {
        Hint::along(guide, self).inspect(|_| self.history.note(Help::Hints))
    }
}

impl Hint {
    pub(super) fn along(guide: &Guide, game: &Game) -> Option<Self> {
        let (now, best) = (game.position.score(), guide.score());
        if now <= best {
            return None;
        }
        let remaining = guide.remaining(game);
        let switch = remaining.iter().min_by_key(|&switch| game.position.score_after(switch))?;
        let next = game.position.score_after(switch);

        let more = remaining.len() - 1;
        let moves = if more == 1 {
            "1 more move reaches".to_owned()
        } else {
            format!("{more} more moves reach")
        };
        let route = if guide.is_shortest(game) {
            "No route is shorter."
        } else {
            "A shorter route may exist."
        };
        let reason = match next.cmp(&now) {
            _ if next <= best => format!("It takes {now} to {next}, and finishes."),
            Ordering::Less => format!("It takes {now} to {next}, then {moves} {best}. {route}"),
            Ordering::Equal => format!("It gains nothing yet, but then {moves} {best}. {route}"),
            Ordering::Greater => {
                format!("It looks worse, {now} to {next}, but then {moves} {best}. {route}")
            }
        };
        Some(Self { switch, reason })
    }
}

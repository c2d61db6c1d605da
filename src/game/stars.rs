use serde::{Deserialize, Serialize};

use super::{Game, Help};
use crate::solver::Solution;

/// The award for a finished game, from 0 to 3. Its serde form is that number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(into = "u8", try_from = "u8")]
pub struct Stars(pub(super) u8);

impl Stars {
    /// The optimum, in par, without help.
    pub const MOST: Self = Self(3);

    /// How many.
    pub fn count(self) -> usize {
        self.0.into()
    }
}

impl From<Stars> for u8 {
    fn from(stars: Stars) -> Self {
        stars.0
    }
}

impl TryFrom<u8> for Stars {
    type Error = &'static str;

    fn try_from(count: u8) -> Result<Self, Self::Error> {
        if count <= Self::MOST.0 { Ok(Self(count)) } else { Err("a level has at most 3 stars") }
    }
}

impl Game {
    /// The award, if the position is as good as `best`, the solution of the start: three stars in
    /// par, two in more moves, one after a hint, none after auto-solve. A puzzle that was set
    /// already at its best cannot be won. This counts every throw and all help.
    #[deprecated(since = "1.1.0", note = "use `Game::outcome`, which the game itself goes by")]
    pub fn award(&self, best: &Solution) -> Option<Stars> {
        let (score, throws) = (self.score, self.history.throws());
        (score <= best.score() && score < best.start()).then(|| match self.history.help() {
            Help::AutoSolve => Stars(0),
            Help::Hints => Stars(1),
            Help::None if score == best.score() && throws > best.switches().len() => Stars(2),
            Help::None => Stars::MOST,
        })
    }
}

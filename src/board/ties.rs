//! Neighbouring switches that are tied, and so throw together.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Puzzle, Switch, SwitchSet};

/// The gap between a line and the next on its axis. Its serde form is that of the first line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Seam(Switch);

impl Seam {
    /// The seam below a row, or to the right of a column.
    pub const fn after(line: Switch) -> Self {
        Self(line)
    }

    /// The lines on either side.
    pub fn lines(self) -> [Switch; 2] {
        [self.0, Switch::new(self.0.axis(), self.0.index().saturating_add(1))]
    }
}

/// Its name in a sentence, such as "rows 2 and 3".
impl fmt::Display for Seam {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [first, second] = self.lines().map(|line| line.index().saturating_add(1));
        write!(f, "{}s {first} and {second}", self.0.axis())
    }
}

/// The seams that are tied. A run of tied lines is a *group*, and a line alone is a group of one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Ties(SwitchSet);

impl Ties {
    /// Ties the seam, or unties it.
    pub fn toggle(&mut self, seam: Seam) {
        self.0.toggle(seam.0);
    }

    /// Whether the seam is tied.
    pub fn contains(&self, seam: Seam) -> bool {
        self.0.contains(seam.0)
    }

    /// The tied seams, in order.
    pub fn iter(&self) -> impl Iterator<Item = Seam> + '_ {
        self.0.iter().map(Seam)
    }

    /// The lines that throw together with this one, itself among them.
    pub fn group(&self, line: Switch) -> SwitchSet {
        let at = |index| Switch::new(line.axis(), index);
        let before = (0..line.index()).rev().map(at).take_while(|&it| self.0.contains(it));
        let onwards = (line.index()..usize::MAX).map(|index| Seam(at(index)));
        let after = onwards.take_while(|&seam| self.contains(seam)).map(|seam| seam.lines()[1]);
        before.chain([line]).chain(after).collect()
    }

    /// Whether the line's group holds a jam, so that it cannot be thrown.
    pub fn is_settled(&self, line: Switch, puzzle: &Puzzle) -> bool {
        self.group(line).iter().any(|it| puzzle.jammed().contains(it))
    }
}

impl FromIterator<Seam> for Ties {
    fn from_iter<I: IntoIterator<Item = Seam>>(seams: I) -> Self {
        Self(seams.into_iter().map(|seam| seam.0).collect())
    }
}

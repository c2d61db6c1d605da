use std::collections::BTreeSet;
use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// A direction in which a switch cuts the board.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Axis {
    /// One row, of every layer.
    Row,
    /// One column, of every layer.
    Column,
    /// One whole layer of a cube.
    Plane,
}

impl Axis {
    pub(crate) const ALL: [Self; 3] = [Self::Row, Self::Column, Self::Plane];

    fn letter(self) -> char {
        match self {
            Self::Row => 'r',
            Self::Column => 'c',
            Self::Plane => 'p',
        }
    }
}

impl fmt::Display for Axis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Row => "row",
            Self::Column => "column",
            Self::Plane => "plane",
        })
    }
}

/// A switch. Its index counts from 0; its text form counts from 1.
///
/// ```
/// use evenlight::board::{Axis, Switch};
///
/// let switch: Switch = "c3".parse()?;
/// assert_eq!(switch, Switch::new(Axis::Column, 2));
/// assert_eq!(switch.name(), "column 3");
/// # Ok::<(), evenlight::board::ParseSwitchError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct Switch {
    axis: Axis,
    index: usize,
}

impl Switch {
    /// The switch at `index`, from 0, on `axis`.
    pub const fn new(axis: Axis, index: usize) -> Self {
        Self { axis, index }
    }

    /// Whether it throws a row, a column or a plane.
    pub const fn axis(self) -> Axis {
        self.axis
    }

    /// Its place on its axis, from 0.
    pub const fn index(self) -> usize {
        self.index
    }

    /// Its name in a sentence, such as "row 3".
    pub fn name(self) -> String {
        format!("{} {}", self.axis, self.index.saturating_add(1))
    }
}

impl fmt::Display for Switch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{}{}", self.axis.letter(), self.index.saturating_add(1)))
    }
}

/// Text that does not name a switch.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("not a switch: write r, c or p and a number from 1, such as r2")]
#[non_exhaustive]
pub struct ParseSwitchError;

impl FromStr for Switch {
    type Err = ParseSwitchError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let text = text.trim().to_ascii_lowercase();
        Axis::ALL
            .into_iter()
            .find_map(|axis| {
                let number: usize = text.strip_prefix(axis.letter())?.parse().ok()?;
                Some(Self::new(axis, number.checked_sub(1)?))
            })
            .ok_or(ParseSwitchError)
    }
}

impl From<Switch> for String {
    fn from(switch: Switch) -> Self {
        switch.to_string()
    }
}

impl TryFrom<String> for Switch {
    type Error = ParseSwitchError;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        text.parse()
    }
}

/// A set of switches, ordered rows, columns, planes.
///
/// Switches commute and undo themselves, so a set describes any sequence of moves.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
pub struct SwitchSet(BTreeSet<Switch>);

impl SwitchSet {
    /// Adds the switch, or removes it if it is there.
    pub fn toggle(&mut self, switch: Switch) {
        if !self.0.remove(&switch) {
            self.0.insert(switch);
        }
    }

    /// The net effect of throwing this set and then `more`.
    #[must_use]
    pub fn then(mut self, more: impl IntoIterator<Item = Switch>) -> Self {
        for switch in more {
            self.toggle(switch);
        }
        self
    }

    /// Whether the switch is in the set.
    pub fn contains(&self, switch: Switch) -> bool {
        self.0.contains(&switch)
    }

    /// How many switches it holds.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether it holds none.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The switches, in order.
    pub fn iter(&self) -> impl Iterator<Item = Switch> + '_ {
        self.0.iter().copied()
    }

    /// The name of parallel lines that are tied: "row 2", "rows 1+4", "rows 2-6", or for many
    /// scattered lines "row 2's group".
    pub fn group_name(&self) -> String {
        const MOST_LISTED: usize = 3;
        let numbers: Vec<usize> = self.iter().map(|line| line.index().saturating_add(1)).collect();
        let axis = self.iter().next().map_or(Axis::Row, Switch::axis);
        match numbers[..] {
            [only] => format!("{axis} {only}"),
            [first, _, .., last] if last.abs_diff(first) < numbers.len() => {
                format!("{axis}s {first}-{last}")
            }
            [first, ..] if numbers.len() > MOST_LISTED => format!("{axis} {first}'s group"),
            _ => {
                let listed: Vec<String> = numbers.iter().map(usize::to_string).collect();
                format!("{axis}s {}", listed.join("+"))
            }
        }
    }
}

/// Collects a plain set: repeats count once. [`SwitchSet::then`] cancels them in pairs.
impl FromIterator<Switch> for SwitchSet {
    fn from_iter<I: IntoIterator<Item = Switch>>(switches: I) -> Self {
        Self(switches.into_iter().collect())
    }
}

impl fmt::Display for SwitchSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.iter().map(String::from).collect::<Vec<_>>().join(" "))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_count_from_one_in_either_case() {
        assert_eq!(" P12".parse(), Ok(Switch::new(Axis::Plane, 11)));
        for bad in ["r0", "r", "x1", "", "r-1", "é1", "r99999999999999999999999"] {
            assert_eq!(bad.parse::<Switch>(), Err(ParseSwitchError), "{bad}");
        }
    }

    #[test]
    fn a_switch_thrown_twice_leaves_the_set() {
        let moves = ["c2", "r1", "p1", "c2"].map(|name| name.parse().unwrap());
        assert_eq!(SwitchSet::default().then(moves).to_string(), "r1 p1");
    }
}

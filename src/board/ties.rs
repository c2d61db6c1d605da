//! Parallel switches that are tied, and so throw together.

use std::collections::BTreeSet;
use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Axis, Cell, ParseSwitchError, Puzzle, Switch, SwitchSet};

/// Two parallel lines that can be tied. The serde form of neighbours is that of the first line, and
/// of lines that lie apart both their names, such as `c1-c4`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct Seam([Switch; 2]);

impl Seam {
    /// The seam below a row, or to the right of a column.
    pub const fn after(line: Switch) -> Self {
        Self([line, Switch::new(line.axis(), line.index().saturating_add(1))])
    }

    /// The seam of any two lines, in either order. `None` unless they are parallel, and differ.
    pub fn between(a: Switch, b: Switch) -> Option<Self> {
        (a.axis() == b.axis() && a != b).then(|| Self([a.min(b), a.max(b)]))
    }

    /// Its two lines, in order.
    pub fn lines(self) -> [Switch; 2] {
        self.0
    }

    /// Whether other lines lie between its two.
    pub fn is_far(self) -> bool {
        self != Self::after(self.0[0])
    }
}

impl From<Seam> for String {
    fn from(seam: Seam) -> Self {
        let [first, second] = seam.lines();
        if seam.is_far() { format!("{first}-{second}") } else { first.to_string() }
    }
}

impl TryFrom<String> for Seam {
    type Error = ParseSwitchError;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        match text.split_once('-') {
            Some((a, b)) => Self::between(a.parse()?, b.parse()?).ok_or(ParseSwitchError),
            None => text.parse().map(Self::after),
        }
    }
}

/// Its name in a sentence, such as "rows 2 and 3".
impl fmt::Display for Seam {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [first, second] = self.lines().map(|line| line.index().saturating_add(1));
        write!(f, "{}s {first} and {second}", self.0[0].axis())
    }
}

/// The seams that are tied. The lines that they join are a *group*, and a line alone is a group of one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Ties(BTreeSet<Seam>);

impl Ties {
    /// Ties the seam, or unties it.
    pub fn toggle(&mut self, seam: Seam) {
        if !self.0.remove(&seam) {
            self.0.insert(seam);
        }
    }

    /// Whether this very seam is tied. Its lines may also share a group by way of others.
    pub fn contains(&self, seam: Seam) -> bool {
        self.0.contains(&seam)
    }

    /// The tied seams, in order.
    pub fn iter(&self) -> impl Iterator<Item = Seam> + '_ {
        self.0.iter().copied()
    }

    /// The lines that throw together with this one, itself among them.
    pub fn group(&self, line: Switch) -> SwitchSet {
        let mut group = BTreeSet::from([line]);
        loop {
            let size = group.len();
            // A pass in each direction takes in a whole run of neighbours, wherever it is entered.
            for Seam(lines) in self.0.iter().chain(self.0.iter().rev()) {
                if lines.iter().any(|line| group.contains(line)) {
                    group.extend(lines);
                }
            }
            if group.len() == size {
                return group.into_iter().collect();
            }
        }
    }

    /// Whether the line's group holds a jam, so that it cannot be thrown.
    pub fn is_settled(&self, line: Switch, puzzle: &Puzzle) -> bool {
        self.group(line).iter().any(|it| puzzle.jammed().contains(it))
    }
}

impl FromIterator<Seam> for Ties {
    fn from_iter<I: IntoIterator<Item = Seam>>(seams: I) -> Self {
        Self(seams.into_iter().collect())
    }
}

/// Every line's group, for quick looking up. The jammed lines of an axis are never thrown, so they
/// are one group without a tie.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Groups {
    /// For each axis, the index of the first line in each line's group.
    firsts: [Vec<usize>; 3],
}

impl Groups {
    /// The groups that these ties make on the puzzle's board.
    pub fn of(puzzle: &Puzzle, ties: &Ties) -> Self {
        let shape = puzzle.shape();
        let mut groups = Self { firsts: Axis::ALL.map(|axis| (0..shape.count(axis)).collect()) };
        let jams = puzzle.jammed();
        let jammed_pairs =
            jams.iter().zip(jams.iter().skip(1)).filter_map(|(a, b)| Seam::between(a, b));
        for seam in ties.iter().chain(jammed_pairs).filter(|seam| shape.has(seam.lines()[1])) {
            let [a, b] = seam.lines().map(|line| groups.first(line).index());
            let firsts = &mut groups.firsts[seam.lines()[0].axis() as usize];
            firsts
                .iter_mut()
                .filter(|first| **first == a.max(b))
                .for_each(|first| *first = a.min(b));
        }
        groups
    }

    /// The first line of this line's group, by which the group is known.
    pub fn first(&self, line: Switch) -> Switch {
        let first = self.firsts[line.axis() as usize].get(line.index());
        first.map_or(line, |&first| Switch::new(line.axis(), first))
    }

    /// Whether the two lines share a group.
    pub fn are_joined(&self, a: Switch, b: Switch) -> bool {
        self.first(a) == self.first(b)
    }

    /// The lines of this line's group.
    pub fn lines(&self, line: Switch) -> SwitchSet {
        let parallel =
            (0..self.firsts[line.axis() as usize].len()).map(|it| Switch::new(line.axis(), it));
        parallel.filter(|&other| self.are_joined(line, other)).collect()
    }

    /// The row group and the column group that flip this light.
    pub fn of_light(&self, cell: Cell) -> [Switch; 2] {
        [Axis::Row, Axis::Column].map(|axis| self.first(cell.switch(axis)))
    }

    /// The indices of these lines, group by group, for those of one axis.
    pub(super) fn among(&self, axis: Axis, lines: &SwitchSet) -> Vec<Vec<usize>> {
        let mut groups = vec![Vec::new(); self.firsts[axis as usize].len()];
        for line in lines.iter().filter(|line| line.axis() == axis) {
            groups[self.first(line).index()].push(line.index());
        }
        groups.retain(|lines| !lines.is_empty());
        groups
    }
}

//! Which lines throw together, as the rules see it.

use crate::board::{Axis, Cell, Puzzle, Seam, Switch, Ties};

/// A group, known by its first line. The groups of an axis that hold a jam are never thrown, so
/// they count as one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Group(Switch);

pub(super) struct Groups {
    /// The group of each row, and of each column.
    by_axis: [Vec<Group>; 2],
}

impl Groups {
    pub(super) fn of(puzzle: &Puzzle, ties: &Ties) -> Self {
        let on = |axis: Axis| {
            let lines = || puzzle.shape().switches_on(axis);
            let first_settled = lines().find(|&line| ties.is_settled(line, puzzle));
            let first = |line: Switch| match first_settled {
                Some(first) if ties.is_settled(line, puzzle) => first,
                _ => ties.group(line).iter().next().unwrap_or(line),
            };
            lines().map(first).map(Group).collect()
        };
        Self { by_axis: [on(Axis::Row), on(Axis::Column)] }
    }

    pub(super) fn of_line(&self, line: Switch) -> Group {
        self.by_axis[line.axis() as usize][line.index()]
    }

    /// The row group and the column group that flip this light.
    pub(super) fn of_light(&self, cell: Cell) -> [Group; 2] {
        [Axis::Row, Axis::Column].map(|axis| self.of_line(cell.switch(axis)))
    }

    /// The seams that still part two groups.
    pub(super) fn loose_seams(&self) -> impl Iterator<Item = Seam> {
        let seams = [Axis::Row, Axis::Column].into_iter().flat_map(|axis| {
            (1..self.by_axis[axis as usize].len())
                .map(move |next| Seam::after(Switch::new(axis, next - 1)))
        });
        seams.filter(|&seam| self.beside(seam)[0] != self.beside(seam)[1])
    }

    pub(super) fn beside(&self, seam: Seam) -> [Group; 2] {
        seam.lines().map(|line| self.of_line(line))
    }

    /// Where two groups touch, if they are neighbours.
    pub(super) fn seam_between(&self, a: Group, b: Group) -> Option<Seam> {
        self.loose_seams().find(|&seam| [[a, b], [b, a]].contains(&self.beside(seam)))
    }
}

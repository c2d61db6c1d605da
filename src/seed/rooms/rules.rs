//! Count and parity between neighbours, as in `deduction::rooms`, in a small frozen copy that a test
//! holds to them.
//!
//! They work on the answer itself, where every tie is right, so all that is left of a position is
//! which seams are tied. A finding stays true as groups grow, so the order of looking cannot change
//! how far the rules get. It can change how many steps they take.

use std::collections::BTreeMap;

use crate::board::Cell;

/// The longest side. Lines are numbered with the rows from 0 and the columns from here.
pub(crate) const MOST_A_SIDE: usize = 16;
const MOST_IN_A_ROOM: usize = 8;

#[derive(Clone, Copy)]
pub(super) struct Light {
    pub(super) cell: Cell,
    pub(super) is_on: bool,
}

/// A room as the answer leaves it, half lit.
pub(super) type Room = Vec<Light>;

/// Bit `n` is the seam between line `n` and the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Seams(pub(super) u32);

impl Seams {
    pub(super) fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    pub(super) fn with(self, more: Self) -> Self {
        Self(self.0 | more.0)
    }

    /// A group is known by its last line.
    fn group(self, line: usize) -> usize {
        line + (self.0 >> line).trailing_ones() as usize
    }

    fn groups(self, cell: Cell) -> [usize; 2] {
        [self.group(cell.row), self.group(MOST_A_SIDE + cell.column)]
    }

    /// The seam between two groups of one axis, if they are neighbours.
    fn between(self, a: usize, b: usize) -> Self {
        let (first, second) = (a.min(b), a.max(b));
        Self(u32::from(self.group(first + 1) == second) << first)
    }
}

/// The new seams that one look at a room ties.
pub(super) type Rule = fn(&Room, Seams) -> Seams;

#[derive(Clone, Copy, Default)]
struct Block {
    groups: [usize; 2],
    /// Lights on, less lights off.
    weight: i32,
}

/// The weights add up to 0, so a block weighs as much as all the rest if none shares its sign.
pub(super) fn count(room: &Room, tied: Seams) -> Seams {
    let (mut blocks, mut used) = ([Block::default(); MOST_IN_A_ROOM], 0);
    for light in room {
        let groups = tied.groups(light.cell);
        let place = blocks[..used].iter().position(|it| it.groups == groups).unwrap_or(used);
        used = used.max(place + 1);
        let weight = blocks[place].weight + if light.is_on { 1 } else { -1 };
        blocks[place] = Block { groups, weight };
    }
    let is_alone = |sign| blocks.iter().filter(|it| it.weight.signum() == sign).count() == 1;
    let mut found = Seams::default();
    if is_alone(1) || is_alone(-1) {
        let live = || blocks.iter().filter(|it| it.weight != 0).map(|it| it.groups);
        for (place, [row, column]) in live().enumerate() {
            for [other_row, other_column] in live().take(place) {
                if row == other_row {
                    found = found.with(tied.between(column, other_column));
                } else if column == other_column {
                    found = found.with(tied.between(row, other_row));
                }
            }
        }
    }
    found
}

/// Each axis has an even number of odd groups, so if there are just two, they share an axis.
pub(super) fn parity(room: &Room, tied: Seams) -> Seams {
    let mut odd = 0_u32;
    for light in room {
        let [row, column] = tied.groups(light.cell);
        odd ^= (1 << row) | (1 << column);
    }
    if odd.count_ones() == 2 {
        tied.between(odd.trailing_zeros() as usize, odd.ilog2() as usize)
    } else {
        Seams::default()
    }
}

pub(super) fn either(room: &Room, tied: Seams) -> Seams {
    count(room, tied).with(parity(room, tied))
}

/// As far as a rule gets.
pub(super) fn follow(rule: Rule, rooms: &[Room], tied: Seams) -> Seams {
    let further = rooms.iter().fold(tied, |tied, room| tied.with(rule(room, tied)));
    if further == tied { tied } else { follow(rule, rooms, further) }
}

/// Where one step by this rule can lead.
pub(super) fn steps_from(rule: Rule, rooms: &[Room], tied: Seams) -> Vec<Seams> {
    rooms.iter().map(|room| tied.with(rule(room, tied))).filter(|&it| it != tied).collect()
}

/// A range of numbers of steps, with both ends in it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Span {
    pub(super) least: usize,
    pub(super) most: usize,
}

impl Span {
    /// How far it sticks out of another, at both ends together.
    pub(super) fn beyond(self, wanted: Self) -> usize {
        wanted.least.saturating_sub(self.least) + self.most.saturating_sub(wanted.most)
    }
}

/// The parity steps, over every order of looking in which counting comes first.
pub(super) fn parity_steps(rooms: &[Room]) -> Span {
    let counted = |tied| follow(count, rooms, tied);
    let next = |tied| steps_from(parity, rooms, tied).into_iter().map(counted).collect();
    span(counted(Seams::default()), &next, &mut BTreeMap::new())
}

/// The steps in all, over the same orders.
pub(super) fn all_steps(rooms: &[Room]) -> Span {
    let next = |tied| match steps_from(count, rooms, tied) {
        counts if counts.is_empty() => steps_from(parity, rooms, tied),
        counts => counts,
    };
    span(Seams::default(), &next, &mut BTreeMap::new())
}

fn span(
    tied: Seams,
    next: &dyn Fn(Seams) -> Vec<Seams>,
    known: &mut BTreeMap<Seams, Span>,
) -> Span {
    if let Some(&span) = known.get(&tied) {
        return span;
    }
    let rest = next(tied).into_iter().map(|further| span(further, next, known));
    let found = rest
        .map(|rest| Span { least: rest.least + 1, most: rest.most + 1 })
        .reduce(|a, b| Span { least: a.least.min(b.least), most: a.most.max(b.most) })
        .unwrap_or_default();
    known.insert(tied, found);
    found
}

//! A Rooms board as its ties simplify it.
//!
//! The lights of one room that share a row group and a column group only ever flip together. They
//! are a *block*, and show as one *tile*, worth their lights on less their lights off. A block that is
//! half lit is no tile at all.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::{Axis, Cell, Groups, Puzzle, RoomPlan, Shape, Switch, SwitchSet, Ties};

/// What throwing can still make of a room, while the ties stay as they are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RoomState {
    /// Nothing is plain yet, even if it is half lit for now.
    Open,
    /// It has no tile left, or one worth 1 if its size is odd. No throw can spoil it.
    Cleared,
    /// One tile outweighs all the others together, so no throw can mend it.
    Lopsided,
    /// Its lit count is odd where it must be even, or the reverse, and no throw can change that.
    Stuck,
}

/// What a room's lights and tiles add up to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RoomTally {
    /// Its lights.
    pub size: u32,
    /// Its lights that are on.
    pub lit: u32,
    /// The worth of its heaviest tile, on or off.
    pub heaviest: u32,
    /// The worths of its other tiles, on or off, added up.
    pub others: u32,
    /// Whether some group flips an odd number of its lights.
    has_odd_group: bool,
}

impl RoomTally {
    /// A room of an odd size is at its best with 1 left over. So it may be 1 out, and is never stuck.
    pub fn state(self) -> RoomState {
        let is_parity_wrong = self.size.is_multiple_of(2) && self.lit % 2 != self.size / 2 % 2;
        if self.heaviest + self.others <= 1 {
            RoomState::Cleared
        } else if self.heaviest > self.others + 1 {
            RoomState::Lopsided
        } else if is_parity_wrong && !self.has_odd_group {
            RoomState::Stuck
        } else {
            RoomState::Open
        }
    }

    /// Whether it is as near to half lit as its size allows.
    pub fn is_half_lit(self) -> bool {
        (2 * self.lit).abs_diff(self.size) <= 1
    }
}

/// The tiles of a position under some ties.
///
/// ```
/// use evenlight::board::{Cell, RoomState, Seam, Tiling};
/// use evenlight::level::Level;
///
/// let level = Level::parse("goal = 'rooms'\nboard = ['##.', '#..']", "example")?;
/// let ties = [Seam::after("r1".parse()?)].into_iter().collect();
/// let tiling = Tiling::of(level.puzzle(), &ties);
/// let worths = [0, 1, 2].map(|column| tiling.worth(Cell { column, ..Cell::default() }));
/// assert_eq!((worths, tiling.rooms()[0].state()), ([2, 0, -2], RoomState::Open));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Tiling {
    shape: Shape,
    groups: Groups,
    /// In reading order, the worth of the tile that stands on each light, or 0.
    worths: Vec<i32>,
    rooms: Vec<RoomTally>,
}

/// A light that is inside a room.
#[derive(Clone, Copy)]
struct Light {
    room: usize,
    /// Its place in reading order.
    place: usize,
    sign: i32,
}

impl Tiling {
    /// A tile stands on the first light of its block that is of its own kind. A puzzle without rooms
    /// has no tiles.
    pub fn of(position: &Puzzle, ties: &Ties) -> Self {
        Self::keeping(&[], position, ties)
    }

    /// The tiling after a turn. Each tile stays where the heaviest of those that went into it stood.
    #[must_use]
    pub fn then(&self, position: &Puzzle, ties: &Ties) -> Self {
        Self::keeping(&self.worths, position, ties)
    }

    /// Turns over the tiles of a line's group. On a large board this is far quicker than [`Self::then`].
    pub fn throw(&mut self, plan: &RoomPlan, line: Switch) {
        let across = if line.axis() == Axis::Row { Axis::Column } else { Axis::Row };
        for line in self.groups.lines(line).iter() {
            for cell in self.shape.switches_on(across).map(|it| Cell::default().onto(line).onto(it))
            {
                let worth = self.worth(cell);
                if let Some(tally) = plan
                    .room_of(cell)
                    .and_then(|room| self.rooms.get_mut(room))
                    .filter(|_| worth != 0)
                {
                    tally.lit = tally.lit.saturating_add_signed(-worth);
                    self.worths[cell.row * self.shape.columns() + cell.column] = -worth;
                }
            }
        }
    }

    fn keeping(earlier: &[i32], position: &Puzzle, ties: &Ties) -> Self {
        let (shape, groups) = (position.shape(), Groups::of(position, ties));
        let (worths, rooms) = (vec![0; shape.lights()], Vec::new());
        let mut tiling = Self { shape, groups, worths, rooms };
        let Some(plan) = position.rooms() else { return tiling };
        tiling.rooms = vec![RoomTally::default(); plan.count()];

        let (columns, mut lights) = (tiling.groups.on(Axis::Column), Vec::new());
        for rows in tiling.groups.on(Axis::Row) {
            for columns in &columns {
                gather(&mut lights, &rows, columns, position, plan);
                for block in lights.chunk_by(|a, b| a.room == b.room) {
                    tiling.add_block(block, earlier);
                }
            }
        }
        tiling.find_odd_groups(plan);
        tiling
    }

    fn add_block(&mut self, block: &[Light], earlier: &[i32]) {
        let (worth, size) = (block.iter().map(|light| light.sign).sum::<i32>(), block.len() as u32);
        let tally = &mut self.rooms[block[0].room];
        tally.size += size;
        tally.lit += size.saturating_add_signed(worth) / 2;
        tally.others += worth.unsigned_abs().min(tally.heaviest);
        tally.heaviest = worth.unsigned_abs().max(tally.heaviest);
        let stood_on = |light: &&Light| Reverse(earlier.get(light.place).map(|it| it.abs()));
        let alike = block.iter().filter(|light| light.sign == worth.signum());
        if let Some(light) = alike.min_by_key(stood_on) {
            self.worths[light.place] = worth;
        }
    }

    /// A block's worth is odd exactly when its size is, so the odd tiles tell which groups are odd.
    fn find_odd_groups(&mut self, plan: &RoomPlan) {
        let (mut is_odd, mut met) = (vec![false; self.rooms.len()], Vec::new());
        for (axis, across) in [(Axis::Row, Axis::Column), (Axis::Column, Axis::Row)] {
            // The columns are slow to walk, and have nothing to add once every room has an odd row.
            if self.rooms.iter().all(|room| room.has_odd_group) {
                return;
            }
            for group in self.groups.on(axis) {
                for &line in &group {
                    let start = Cell::default().onto(Switch::new(axis, line));
                    let cells = self.shape.switches_on(across).map(|it| start.onto(it));
                    let odd_tiles = cells.filter(|&cell| self.worth(cell) % 2 != 0);
                    met.extend(odd_tiles.filter_map(|cell| plan.room_of(cell)));
                }
                for &room in &met {
                    is_odd[room] ^= true;
                }
                for room in met.drain(..) {
                    self.rooms[room].has_odd_group |= std::mem::take(&mut is_odd[room]);
                }
            }
        }
    }

    /// The worth of the tile that stands on this light: above 0 if it is on, below 0 if it is off,
    /// and 0 if there is none.
    pub fn worth(&self, cell: Cell) -> i32 {
        let is_on_board = self.shape.contains(cell);
        if is_on_board { self.worths[cell.row * self.shape.columns() + cell.column] } else { 0 }
    }

    /// Each room, by its number in the plan.
    pub fn rooms(&self) -> &[RoomTally] {
        &self.rooms
    }

    /// The groups that made it.
    pub fn groups(&self) -> &Groups {
        &self.groups
    }

    /// The groups that flip an odd number of a room's lights, each by its first line through the room.
    pub fn odd_lines(&self, plan: &RoomPlan, room: usize) -> SwitchSet {
        let mut crossings: BTreeMap<Switch, usize> = BTreeMap::new();
        for cell in plan.shape().cells().filter(|&cell| plan.room_of(cell) == Some(room)) {
            for axis in [Axis::Row, Axis::Column] {
                *crossings.entry(cell.switch(axis)).or_default() += 1;
            }
        }
        let (mut odd, mut first_lines) = (SwitchSet::default(), BTreeMap::new());
        for (line, count) in crossings {
            let first = *first_lines.entry(self.groups.first(line)).or_insert(line);
            if count % 2 == 1 {
                odd.toggle(first);
            }
        }
        odd
    }
}

/// Fills `lights` with those where these rows and columns cross, room by room. The list is used
/// again for every crossing, as a large board has a million of them.
fn gather(
    lights: &mut Vec<Light>,
    rows: &[usize],
    columns: &[usize],
    position: &Puzzle,
    plan: &RoomPlan,
) {
    lights.clear();
    for &row in rows {
        for &column in columns {
            let cell = Cell { layer: 0, row, column };
            if let Some(room) = plan.room_of(cell) {
                let place = row * plan.shape().columns() + column;
                lights.push(Light { room, place, sign: position.board().sign(cell).into() });
            }
        }
    }
    lights.sort_by_key(|light| light.room);
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::board::Seam;
    use crate::level::Level;
    use crate::testing::{any_rooms_puzzle, seeded, sets_of};

    fn ties(seams: &str) -> Ties {
        let seam = |names: &str| Seam::between(names[..2].parse().ok()?, names[2..].parse().ok()?);
        seams.split_whitespace().map(|names| seam(names).unwrap()).collect()
    }

    fn one_room(rows: &str) -> Puzzle {
        Level::parse(&format!("goal = 'rooms'\nboard = {rows}"), "x").unwrap().puzzle().clone()
    }

    #[test]
    fn each_state_has_its_plain_case() {
        for (rows, tied, state) in [
            ("['#.']", "", RoomState::Open),
            ("['#.']", "c1c2", RoomState::Cleared),
            ("['#.#']", "c1c2", RoomState::Cleared),
            ("['#.#']", "c1c3", RoomState::Open),
            ("['####']", "c1c3 c3c4", RoomState::Lopsided),
            ("['##', '#.']", "", RoomState::Stuck),
        ] {
            assert_eq!(
                Tiling::of(&one_room(rows), &ties(tied)).rooms()[0].state(),
                state,
                "{rows}"
            );
        }
    }

    #[test]
    fn a_tile_keeps_its_place_when_its_block_grows() {
        let puzzle = one_room("['###...']");
        let grown = Tiling::of(&puzzle, &ties("c2c3")).then(&puzzle, &ties("c1c2 c2c3"));
        assert_eq!(grown.worths[..3], [0, 3, 0]);
    }

    proptest! {
        #![proptest_config(seeded(150))]

        #[test]
        fn tiles_and_states_agree_with_throwing_the_groups_in_every_way(
            puzzle in any_rooms_puzzle(),
            picks in prop::collection::vec(any::<[prop::sample::Index; 2]>(), 0..12),
        ) {
            let puzzle = puzzle.with_jams(SwitchSet::default()).unwrap();
            let lines: Vec<_> = puzzle.shape().switches().collect();
            let ties: Ties = picks.iter().filter_map(|[a, b]| Seam::between(*a.get(&lines), *b.get(&lines))).collect();
            let (tiling, plan) = (Tiling::of(&puzzle, &ties), puzzle.rooms().unwrap());
            let firsts: Vec<_> = lines.iter().copied().filter(|&it| ties.group(it).iter().next() == Some(it)).collect();
            let (mut turned, line) = (tiling.clone(), firsts[picks.len() % firsts.len()]);
            turned.throw(plan, line);
            let afresh = Tiling::of(&puzzle.after(ties.group(line).iter()), &ties);
            prop_assert_eq!((turned.worths, turned.rooms), (afresh.worths, afresh.rooms));
            let throws = (0..=firsts.len()).flat_map(|size| sets_of(&firsts, size));
            let after = |set: SwitchSet| plan.totals(&puzzle.board().after(set.iter().flat_map(|it| ties.group(it).iter().collect::<Vec<_>>())));
            let reachable: Vec<Vec<i32>> = throws.map(after).collect();
            for (room, lights) in plan.rooms().iter().enumerate() {
                let (tally, total) = (tiling.rooms()[room], reachable[0][room]);
                prop_assert_eq!(lights.iter().map(|&it| tiling.worth(it)).sum::<i32>(), total);
                let is_odd = |&line: &Switch| lights.iter().filter(|it| ties.group(line).contains(it.switch(line.axis()))).count() % 2 == 1;
                let has_odd_group = firsts.iter().any(is_odd);
                prop_assert_eq!(has_odd_group, !tiling.odd_lines(plan, room).is_empty());
                let mut totals = reachable.iter().map(|totals| totals[room].abs());
                prop_assert_eq!(tally.state() == RoomState::Cleared, totals.clone().all(|it| it <= 1));
                match tally.state() {
                    RoomState::Lopsided | RoomState::Stuck => prop_assert!(totals.all(|it| it > 1)),
                    _ => prop_assert!(has_odd_group || total % 4 == 0),
                }
            }
        }
    }
}

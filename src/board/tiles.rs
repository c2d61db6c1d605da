//! A Rooms board as its ties simplify it.
//!
//! The lights of one room that share a row group and a column group only ever flip together. They
//! are a *block*, and show as one *tile*, worth their lights on less their lights off. A block that is
//! half lit is no tile at all.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::{Axis, Cell, Groups, Link, Puzzle, RoomPlan, Shape, Switch, SwitchSet, Ties, links};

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

    /// How many of its lights are lit beyond its best, or below 0 how many more it needs. Lights
    /// that have cancelled make no difference, so this can be read from its tiles.
    pub fn excess(self) -> i32 {
        (2 * self.lit as i32 - self.size as i32) / 2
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
    links: Vec<Link>,
}

/// A light that is inside a room.
#[derive(Clone, Copy)]
struct Light {
    room: usize,
    /// Its place in reading order.
    place: usize,
    sign: i32,
}

/// The rooms whose tiles have to be worked out, and the groups that run through them.
struct Reading<'a> {
    position: &'a Puzzle,
    plan: &'a RoomPlan,
    is_wanted: &'a [bool],
    /// For the rows and for the columns, each group's lines through a wanted room.
    groups: [Vec<Vec<usize>>; 2],
}

impl Reading<'_> {
    fn room_of(&self, cell: Cell) -> Option<usize> {
        self.plan.room_of(cell).filter(|&room| self.is_wanted[room])
    }

    /// The lights of the wanted rooms in reading order, each with its room.
    fn lights(&self) -> impl Iterator<Item = (Cell, usize)> {
        let [mut rows, mut columns] = self.groups.each_ref().map(|groups| groups.concat());
        rows.sort_unstable();
        columns.sort_unstable();
        let along = move |row| {
            columns.clone().into_iter().map(move |column| Cell { layer: 0, row, column })
        };
        rows.into_iter().flat_map(along).filter_map(|cell| Some((cell, self.room_of(cell)?)))
    }

    /// Fills `lights` with those where these rows and columns cross, room by room. The list is used
    /// again for every crossing, as a large board has a million of them.
    fn gather(&self, lights: &mut Vec<Light>, rows: &[usize], columns: &[usize]) {
        lights.clear();
        for &row in rows {
            for &column in columns {
                let cell = Cell { layer: 0, row, column };
                if let Some(room) = self.room_of(cell) {
                    let place = row * self.plan.shape().columns() + column;
                    lights.push(Light {
                        room,
                        place,
                        sign: self.position.board().sign(cell).into(),
                    });
                }
            }
        }
        lights.sort_by_key(|light| light.room);
    }
}

impl Tiling {
    /// A tile stands on the first light of its block that is of its own kind. A puzzle without rooms
    /// has no tiles.
    pub fn of(position: &Puzzle, ties: &Ties) -> Self {
        let (shape, count) = (position.shape(), position.rooms().map_or(0, RoomPlan::count));
        let (worths, rooms) = (vec![0; shape.lights()], vec![RoomTally::default(); count]);
        let groups = Groups::of(position, ties);
        let mut tiling = Self { shape, groups, worths, rooms, links: Vec::new() };
        tiling.read_rooms(position, &vec![true; count]);
        tiling
    }

    /// The tiling once these lines have been thrown and the ties have changed. Each tile stays where
    /// the heaviest of those that went into it stood. Only the rooms that can differ are read again.
    #[must_use]
    pub fn then(&self, thrown: &SwitchSet, position: &Puzzle, ties: &Ties) -> Self {
        let is_same_board = position.shape() == self.shape;
        let plan =
            position.rooms().filter(|plan| is_same_board && plan.count() == self.rooms.len());
        let Some(plan) = plan else { return Self::of(position, ties) };
        let mut next = Self { groups: Groups::of(position, ties), ..self.clone() };
        let mut is_wanted = vec![false; self.rooms.len()];
        for line in self.shape.switches() {
            if thrown.contains(line) || next.groups.first(line) != self.groups.first(line) {
                for room in lights_on(line, self.shape).filter_map(|cell| plan.room_of(cell)) {
                    is_wanted[room] = true;
                    next.rooms[room] = RoomTally::default();
                }
            }
        }
        next.read_rooms(position, &is_wanted);
        next
    }

    /// Turns over the tiles of a line's group. On a large board this is far quicker than [`Self::then`].
    pub fn throw(&mut self, plan: &RoomPlan, line: Switch) {
        let group = self.groups.first(line);
        for link in &mut self.links {
            link.is_right ^= link.groups.contains(&group);
        }
        for line in self.groups.lines(line).iter() {
            for cell in lights_on(line, self.shape) {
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

    /// Works out the tiles of the wanted rooms, whose tallies must be empty.
    fn read_rooms(&mut self, position: &Puzzle, is_wanted: &[bool]) {
        let Some(plan) = position.rooms() else { return };
        let lines: SwitchSet = plan.crossings(|room| is_wanted[room]).into_keys().collect();
        let groups = [Axis::Row, Axis::Column].map(|axis| self.groups.among(axis, &lines));
        let (reading, mut lights) = (Reading { position, plan, is_wanted, groups }, Vec::new());
        for rows in &reading.groups[0] {
            for columns in &reading.groups[1] {
                reading.gather(&mut lights, rows, columns);
                for block in lights.chunk_by(|a, b| a.room == b.room) {
                    self.add_block(block);
                }
            }
        }
        self.find_odd_groups(&reading);
        self.links = links::update(self, is_wanted, reading.lights());
    }

    fn add_block(&mut self, block: &[Light]) {
        let (worth, size) = (block.iter().map(|light| light.sign).sum::<i32>(), block.len() as u32);
        let tally = &mut self.rooms[block[0].room];
        tally.size += size;
        tally.lit += size.saturating_add_signed(worth) / 2;
        tally.others += worth.unsigned_abs().min(tally.heaviest);
        tally.heaviest = worth.unsigned_abs().max(tally.heaviest);
        let alike = block.iter().filter(|light| light.sign == worth.signum());
        let home = alike.min_by_key(|light| Reverse(self.worths[light.place].abs()));
        for light in block {
            self.worths[light.place] = 0;
        }
        if let Some(light) = home {
            self.worths[light.place] = worth;
        }
    }

    /// A block's worth is odd exactly when its size is, so the odd tiles tell which groups are odd.
    fn find_odd_groups(&mut self, reading: &Reading) {
        let (mut is_odd, mut met) = (vec![false; self.rooms.len()], Vec::new());
        for (axis, groups) in [Axis::Row, Axis::Column].into_iter().zip(&reading.groups) {
            let across = reading.groups[usize::from(axis == Axis::Row)].concat();
            for group in groups {
                for &line in group {
                    let cells = across.iter().map(|&other| match axis {
                        Axis::Row => Cell { layer: 0, row: line, column: other },
                        _ => Cell { layer: 0, row: other, column: line },
                    });
                    let odd_tiles = cells.filter(|&cell| self.worth(cell) % 2 != 0);
                    met.extend(odd_tiles.filter_map(|cell| reading.room_of(cell)));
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

    /// The rooms that are links, in the order of their numbers.
    pub fn links(&self) -> &[Link] {
        &self.links
    }

    /// The groups that made it.
    pub fn groups(&self) -> &Groups {
        &self.groups
    }

    /// The groups that flip an odd number of a room's lights, each by its first line through the room.
    pub fn odd_lines(&self, plan: &RoomPlan, room: usize) -> SwitchSet {
        let (mut odd, mut first_lines) = (SwitchSet::default(), BTreeMap::new());
        for (line, count) in plan.crossings(|it| it == room) {
            let first = *first_lines.entry(self.groups.first(line)).or_insert(line);
            if count % 2 == 1 {
                odd.toggle(first);
            }
        }
        odd
    }
}

fn lights_on(line: Switch, shape: Shape) -> impl Iterator<Item = Cell> {
    let across = if line.axis() == Axis::Row { Axis::Column } else { Axis::Row };
    shape.switches_on(across).map(move |it| Cell::default().onto(line).onto(it))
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
        let pair = Tiling::of(&puzzle, &ties("c2c3"));
        let grown = pair.then(&SwitchSet::default(), &puzzle, &ties("c1c2 c2c3"));
        assert_eq!(grown.worths[..3], [0, 3, 0]);
    }

    proptest! {
        #![proptest_config(seeded(150))]

        #[test]
        fn reading_only_the_changed_rooms_gives_the_tiles_of_a_fresh_reading(
            puzzle in any_rooms_puzzle(),
            turns in prop::collection::vec(any::<[prop::sample::Index; 2]>(), 0..12),
        ) {
            let mut puzzle = puzzle.with_jams(SwitchSet::default()).unwrap();
            let lines: Vec<_> = puzzle.shape().switches().collect();
            let (mut ties, plan) = (Ties::default(), puzzle.rooms().unwrap().clone());
            let mut tiling = Tiling::of(&puzzle, &ties);
            for [a, b] in turns.iter().chain(&turns).map(|picks| picks.map(|it| *it.get(&lines))) {
                let mut thrown = SwitchSet::default();
                match Seam::between(a, b) {
                    Some(seam) => ties.toggle(seam),
                    None => thrown.toggle(a),
                }
                puzzle = puzzle.after(thrown.iter());
                tiling = tiling.then(&thrown, &puzzle, &ties);
                let tiles = |it: &Tiling| -> BTreeMap<_, _> {
                    let cells = plan.shape().cells().filter(|&cell| it.worth(cell) != 0);
                    cells.map(|cell| ((plan.room_of(cell), it.groups.of_light(cell)), it.worth(cell))).collect()
                };
                let afresh = Tiling::of(&puzzle, &ties);
                prop_assert_eq!((tiles(&tiling), &tiling.rooms), (tiles(&afresh), &afresh.rooms));
            }
        }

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

//! A plan in the making, with its lights as the answer leaves them.

use super::rules::{self, Light, MOST_A_SIDE, Room, Seams};
use crate::board::{Cell, Shape};
use crate::seed::SeededRng;

/// How many rooms in a row may be of no use before a draft is given up.
const PATIENCE: usize = 120;

#[derive(Clone)]
pub(super) struct Draft {
    pub(super) shape: Shape,
    pub(super) rooms: Vec<Room>,
}

/// The lights that are in some room.
#[derive(Clone, Copy, Default)]
pub(super) struct Floor([[bool; MOST_A_SIDE]; MOST_A_SIDE]);

impl Floor {
    pub(super) fn has(&self, cell: Cell) -> bool {
        self.0[cell.row][cell.column]
    }

    fn set(&mut self, cell: Cell, is_inside: bool) {
        self.0[cell.row][cell.column] = is_inside;
    }
}

pub(super) fn seams_of(shape: Shape) -> usize {
    shape.rows() + shape.columns() - 2
}

pub(super) fn neighbours(cell: Cell, shape: Shape) -> impl Iterator<Item = Cell> {
    let Cell { row, column, .. } = cell;
    let beside = [
        Cell { row: row.wrapping_sub(1), ..cell },
        Cell { row: row + 1, ..cell },
        Cell { column: column.wrapping_sub(1), ..cell },
        Cell { column: column + 1, ..cell },
    ];
    beside.into_iter().filter(move |it| it.row < shape.rows() && it.column < shape.columns())
}

impl Draft {
    pub(super) fn empty(shape: Shape) -> Self {
        Self { shape, rooms: Vec::new() }
    }

    pub(super) fn floor(&self) -> Floor {
        let mut floor = Floor::default();
        self.rooms.iter().flatten().for_each(|light| floor.set(light.cell, true));
        floor
    }

    fn reach(&self) -> Seams {
        rules::follow(rules::either, &self.rooms, Seams::default())
    }

    /// Takes out one to three rooms.
    pub(super) fn knock_down(&mut self, rng: &mut SeededRng) {
        rng.shuffle(&mut self.rooms);
        self.rooms.truncate(self.rooms.len().saturating_sub(1 + rng.below(3)));
    }

    /// Adds random rooms, each of which lets the rules tie more. Says whether they tie everything.
    pub(super) fn build_up(&mut self, sizes: &[usize], rng: &mut SeededRng) -> bool {
        let mut tied = self.reach();
        while tied.len() < seams_of(self.shape) {
            let floor = self.floor();
            let free: Vec<Cell> = self.shape.cells().filter(|&cell| !floor.has(cell)).collect();
            let mut tries = (0..PATIENCE).filter_map(|_| {
                let (first, size) = (*free.get(rng.below(free.len()))?, rng.below(sizes.len()));
                self.grow(first, sizes[size], floor, rng)
            });
            let Some(room) = tries.find(|room| rules::either(room, tied).len() > 0) else {
                return false;
            };
            self.rooms.push(room);
            tied = rules::follow(rules::either, &self.rooms, tied);
        }
        true
    }

    /// A light that touches the room twice is twice as likely to join it, which keeps rooms stout.
    pub(super) fn grow(
        &self,
        first: Cell,
        size: usize,
        mut floor: Floor,
        rng: &mut SeededRng,
    ) -> Option<Room> {
        let (mut room, mut edge) = (Vec::with_capacity(size), Vec::with_capacity(4 * size));
        let mut still_to_light = size / 2;
        edge.push(first);
        while room.len() < size {
            if edge.is_empty() {
                return None;
            }
            let cell = edge.swap_remove(rng.below(edge.len()));
            if !floor.has(cell) {
                let is_on = rng.below(size - room.len()) < still_to_light;
                still_to_light -= usize::from(is_on);
                floor.set(cell, true);
                room.push(Light { cell, is_on });
                edge.extend(neighbours(cell, self.shape).filter(|&it| !floor.has(it)));
            }
        }
        Some(room)
    }

    /// Takes out rooms that the rules can do without, until every one is needed.
    pub(super) fn prune(&mut self) {
        for place in (0..self.rooms.len()).rev() {
            let room = self.rooms.swap_remove(place);
            if self.reach().len() < seams_of(self.shape) {
                self.rooms.push(room);
            }
        }
    }
}

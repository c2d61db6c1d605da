//! A plan of rooms as bits in a share code.
//!
//! Each light in reading order gives one bit for being inside a room. If it is, it gives one more
//! for each of the lights above it and to its left that is inside too: whether they share a room.

use crate::board::{Cell, RoomPlan, Shape};

fn earlier_neighbours(cell: Cell) -> impl Iterator<Item = Cell> {
    let above = cell.row.checked_sub(1).map(|row| Cell { row, ..cell });
    above.into_iter().chain(cell.column.checked_sub(1).map(|column| Cell { column, ..cell }))
}

pub(super) fn write(plan: &RoomPlan, bits: &mut Vec<bool>) {
    for cell in plan.shape().cells() {
        bits.push(plan.room_of(cell).is_some());
        if let Some(room) = plan.room_of(cell) {
            let beside = earlier_neighbours(cell).filter_map(|it| plan.room_of(it));
            bits.extend(beside.map(|other| other == room));
        }
    }
}

/// What the bits say of one light.
#[derive(Clone, Copy, Default)]
struct Place {
    is_inside: bool,
    joins_above: bool,
    joins_left: bool,
}

pub(super) fn read(shape: Shape, bits: &mut impl Iterator<Item = bool>) -> Option<RoomPlan> {
    let index = |cell: Cell| cell.row * shape.columns() + cell.column;
    let mut places: Vec<Place> = Vec::new();
    for cell in shape.cells() {
        let mut place = Place { is_inside: bits.next()?, ..Place::default() };
        for other in earlier_neighbours(cell) {
            let joins = place.is_inside && places[index(other)].is_inside && bits.next()?;
            if other.row < cell.row {
                place.joins_above = joins;
            } else {
                place.joins_left = joins;
            }
        }
        places.push(place);
    }
    let is_open = |a: Cell, b: Cell| {
        let later = places[index(a).max(index(b))];
        if a.row == b.row { later.joins_left } else { later.joins_above }
    };
    RoomPlan::joining(shape, |cell| places[index(cell)].is_inside, is_open).ok()
}

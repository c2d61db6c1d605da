//! A plan of rooms as bits in a share code.
//!
//! Each light in reading order gives one bit for being inside a room. If it is, it gives one more
//! for each of the lights above it and to its left that is inside too: whether they share a room.

use std::collections::HashSet;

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

pub(super) fn read(shape: Shape, bits: &mut impl Iterator<Item = bool>) -> Option<RoomPlan> {
    let (mut inside, mut doors) = (HashSet::new(), HashSet::new());
    for cell in shape.cells() {
        if bits.next()? {
            for other in earlier_neighbours(cell).filter(|it| inside.contains(it)) {
                doors.extend(bits.next()?.then_some([other, cell]));
            }
            inside.insert(cell);
        }
    }
    let is_open = |a, b| doors.contains(&[a, b]) || doors.contains(&[b, a]);
    RoomPlan::joining(shape, |cell| inside.contains(&cell), is_open).ok()
}

//! The cursor on a board: on a light, or on a switch in the margin.

use evenlight::board::{Axis, Cell, Shape, Switch};

use super::input::Action;

const PAGE: usize = 10;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Cursor {
    /// The light that it is on, or the one that it will step back onto.
    pub(super) cell: Cell,
    margin: Option<Axis>,
}

impl Cursor {
    pub(super) fn on_light(cell: Cell) -> Self {
        Self { cell, margin: None }
    }

    pub(super) fn on_switch(mut self, switch: Switch) -> Self {
        self.move_to(switch);
        self
    }

    /// The switch that it is on, if it is in a margin.
    pub(super) fn switch(self) -> Option<Switch> {
        self.margin.map(|axis| self.cell.switch(axis))
    }

    /// The lines that stand out: its switch's, or else its light's row and column.
    pub(super) fn lines(self) -> Vec<Switch> {
        self.switch().map_or_else(
            || vec![self.cell.switch(Axis::Row), self.cell.switch(Axis::Column)],
            |it| vec![it],
        )
    }

    pub(super) fn move_to(&mut self, switch: Switch) {
        let cell = self.cell.onto(switch);
        self.cell = match switch.axis() {
            Axis::Row => Cell { column: 0, ..cell },
            Axis::Column | Axis::Plane => Cell { row: 0, ..cell },
        };
        self.margin = Some(switch.axis());
    }

    /// Stays on a board that has been resized.
    pub(super) fn keep_within(&mut self, shape: Shape) {
        let Cell { layer, row, column } = &mut self.cell;
        *layer = (*layer).min(shape.layers() - 1);
        *row = (*row).min(shape.rows() - 1);
        *column = (*column).min(shape.columns() - 1);
        self.margin = self.margin.filter(|&axis| shape.count(axis) > 0);
    }

    /// Follows a movement. False if the action is not one.
    pub(super) fn follow(&mut self, action: Action, shape: Shape) -> bool {
        let Self { cell: Cell { layer, row, column }, margin } = self;
        let (layers, last_column) = (shape.layers(), shape.columns() - 1);
        match (action, *margin) {
            (Action::NextLayer, _) | (Action::Right, Some(Axis::Plane)) => {
                *layer = (*layer + 1) % layers;
            }
            (Action::PreviousLayer, _) | (Action::Left, Some(Axis::Plane)) => {
                *layer = (*layer + layers - 1) % layers;
            }

            (Action::Left, _) if *column > 0 => *column -= 1,
            (Action::Left, None | Some(Axis::Column)) if *layer > 0 => {
                (*layer, *column) = (*layer - 1, last_column);
            }
            (Action::Left, None) => *margin = Some(Axis::Row),
            (Action::Right, Some(Axis::Row)) | (Action::Down, Some(Axis::Column)) => *margin = None,
            (Action::Right, _) if *column == last_column && *layer + 1 < layers => {
                (*layer, *column) = (*layer + 1, 0);
            }
            (Action::Right, _) => *column += 1,

            (Action::Up, _) if *row > 0 => *row -= 1,
            (Action::Up, None) | (Action::Down, Some(Axis::Plane)) => *margin = Some(Axis::Column),
            (Action::Up, Some(Axis::Column)) if shape.is_cube() => *margin = Some(Axis::Plane),

            (Action::Down, _) => *row += 1,

            (Action::PageUp, _) => *row = row.saturating_sub(PAGE),
            (Action::PageDown, _) => {
                (*row, *margin) = (*row + PAGE, margin.filter(|&axis| axis == Axis::Row));
            }
            (Action::First, _) => *column = 0,
            (Action::Last, _) => {
                (*column, *margin) = (last_column, margin.filter(|&axis| axis != Axis::Row));
            }
            (Action::Left | Action::Up, _) => {}
            _ => return false,
        }
        self.keep_within(shape);
        true
    }
}

/// The lights that a cursor may start on, in reading order.
pub(super) fn first_layer(shape: Shape) -> impl Iterator<Item = Cell> {
    (0..shape.rows())
        .flat_map(move |row| (0..shape.columns()).map(move |column| Cell { layer: 0, row, column }))
}

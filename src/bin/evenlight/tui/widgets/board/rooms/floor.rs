//! Where the lights and walls of a rooms board go.

use std::ops::Range;

use evenlight::board::{Axis, Cell, Shape};
use ratatui::layout::{Position, Rect, Size};

use crate::tui::canvas::{centred, window};
use crate::tui::widgets::board::gutters::digits;
use crate::tui::widgets::board::tile::Tile;

/// The cells from one wall to the next, and the tile that stands between.
struct Square {
    pitch: Size,
    tile: Tile,
}

/// Largest first.
static SQUARES: [Square; 3] = [
    Square { pitch: Size::new(8, 4), tile: Tile::new(5, 3, 3) },
    Square { pitch: Size::new(6, 2), tile: Tile::new(3, 1, 2) },
    Square { pitch: Size::new(4, 2), tile: Tile::new(3, 1, 1) },
];

pub(super) struct Floor {
    pitch: Size,
    pub(super) tile: Tile,
    pub(super) rows: Range<usize>,
    pub(super) columns: Range<usize>,
    /// With the margins.
    pub(super) bounds: Rect,
    /// The top left corner of the walls.
    pub(super) corner: Position,
}

impl Floor {
    pub(super) fn fit(shape: Shape, has_margins: bool, anchor: Cell, area: Rect) -> Self {
        let margins = if has_margins { Size::new(digits(shape.rows()) + 3, 2) } else { Size::ZERO };
        let room_for = |square: &Square| {
            let across = area.width.saturating_sub(margins.width + 1) / square.pitch.width;
            let down = area.height.saturating_sub(margins.height + 1) / square.pitch.height;
            Size::new(across, down)
        };
        let fits = |square: &&Square| {
            let room = room_for(square);
            usize::from(room.width) >= shape.columns() && usize::from(room.height) >= shape.rows()
        };
        let square = SQUARES.iter().find(fits).unwrap_or(&SQUARES[2]);
        let room = room_for(square);
        let rows = window(shape.rows(), room.height.into(), anchor.row);
        let columns = window(shape.columns(), room.width.into(), anchor.column);
        let width = margins.width + 1 + columns.len() as u16 * square.pitch.width;
        let height = margins.height + 1 + rows.len() as u16 * square.pitch.height;
        let bounds = centred(area, Size::new(width, height));
        let corner = Position::new(bounds.x + margins.width, bounds.y + margins.height);
        Self { pitch: square.pitch, tile: square.tile, rows, columns, bounds, corner }
    }

    pub(super) fn shown(&self, axis: Axis) -> Range<usize> {
        if axis == Axis::Row { self.rows.clone() } else { self.columns.clone() }
    }

    pub(super) fn shows(&self, cell: Cell) -> bool {
        self.rows.contains(&cell.row) && self.columns.contains(&cell.column)
    }

    pub(super) fn cells(&self) -> impl Iterator<Item = Cell> {
        self.rows
            .clone()
            .flat_map(|row| self.columns.clone().map(move |column| Cell { layer: 0, row, column }))
    }

    /// A light's square, from its top left corner up to the walls of the next.
    pub(super) fn square(&self, cell: Cell) -> Rect {
        let Size { width, height } = self.pitch;
        let x = self.corner.x + cell.column.saturating_sub(self.columns.start) as u16 * width;
        let y = self.corner.y + cell.row.saturating_sub(self.rows.start) as u16 * height;
        Rect::new(x, y, width, height)
    }

    pub(super) fn centre(&self, cell: Cell) -> Position {
        let square = self.square(cell);
        Position::new(square.x + square.width / 2, square.y + square.height / 2)
    }
}

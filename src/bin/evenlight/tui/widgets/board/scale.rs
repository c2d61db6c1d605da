//! The sizes at which a light can be drawn.

use super::tile::Tile;
use crate::tui::context::Context;

/// How far a board may shrink before it scrolls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Shrink {
    /// Only as far as every line can keep its sum beside it.
    KeepingSums,
    /// To one cell a light.
    ToCells,
    /// To half a cell a light.
    ToHalfCells,
}

impl Shrink {
    /// As far as the terminal can draw. ASCII has no half blocks.
    pub(in crate::tui) fn fully(context: &Context) -> Self {
        if context.is_ascii() { Self::ToCells } else { Self::ToHalfCells }
    }

    fn allows(self, scale: &Scale) -> bool {
        match self {
            Self::KeepingSums => scale.pitch_x > 1,
            Self::ToCells => scale.lamp != Lamp::HalfCell,
            Self::ToHalfCells => true,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Lamp {
    Plain(Tile),
    /// A tile with half a cell more on each side. It is an even number of cells wide, and yet its
    /// face is in the middle.
    Flanked(Tile),
    HalfCell,
}

pub(super) struct Scale {
    /// The cells from one light to the next.
    pub(super) pitch_x: u16,
    /// The lines from one row to the next, or at half a cell from one pair of rows to the next.
    pub(super) pitch_y: u16,
    pub(super) lamp: Lamp,
}

/// Largest first. Lamps stop growing here, so that the sums stay close enough to read together.
/// They have gaps both ways or neither, since with gaps only one way they would fuse into bars.
static SCALES: [Scale; 9] = [
    Scale { pitch_x: 7, pitch_y: 3, lamp: Lamp::Plain(Tile::new(5, 3, 3)) },
    Scale { pitch_x: 5, pitch_y: 2, lamp: Lamp::Plain(Tile::new(3, 1, 2)) },
    Scale { pitch_x: 4, pitch_y: 2, lamp: Lamp::Plain(Tile::new(3, 1, 1)) },
    Scale { pitch_x: 3, pitch_y: 2, lamp: Lamp::Flanked(Tile::new(1, 1, 1)) },
    Scale { pitch_x: 4, pitch_y: 1, lamp: Lamp::Flanked(Tile::new(3, 1, 1)) },
    Scale { pitch_x: 3, pitch_y: 1, lamp: Lamp::Plain(Tile::new(3, 1, 1)) },
    Scale { pitch_x: 2, pitch_y: 1, lamp: Lamp::Flanked(Tile::new(1, 1, 1)) },
    Scale { pitch_x: 1, pitch_y: 1, lamp: Lamp::Plain(Tile::new(1, 1, 0)) },
    Scale { pitch_x: 1, pitch_y: 1, lamp: Lamp::HalfCell },
];

impl Scale {
    /// Largest first.
    pub(super) fn all(shrink: Shrink) -> impl Iterator<Item = &'static Self> {
        SCALES.iter().filter(move |scale| shrink.allows(scale))
    }

    pub(super) fn largest() -> &'static Self {
        &SCALES[0]
    }

    /// Whether each lamp touches its neighbours.
    pub(super) fn is_gapless(&self) -> bool {
        self.pitch_y == 1
    }

    /// Whether a wire can be seen between the lamps, both across and down.
    pub(super) fn has_wires(&self) -> bool {
        !self.is_gapless() && self.pitch_x > 3
    }

    pub(super) fn rows_per_line(&self) -> usize {
        if self.lamp == Lamp::HalfCell { 2 } else { 1 }
    }

    pub(super) fn lamp_height(&self) -> u16 {
        match self.lamp {
            Lamp::Plain(tile) | Lamp::Flanked(tile) => tile.size.height,
            Lamp::HalfCell => 1,
        }
    }

    /// Where flanked lamps touch, each shares a cell with the next, so the last needs one more.
    pub(super) fn overhang(&self) -> u16 {
        u16::from(self.is_gapless() && matches!(self.lamp, Lamp::Flanked(_)))
    }

    pub(super) fn width_of(&self, columns: usize) -> u16 {
        columns as u16 * self.pitch_x + self.overhang()
    }

    /// The lines that so many rows take, with no gap after the last.
    pub(super) fn height_of(&self, rows: usize) -> u16 {
        self.top_of(rows.saturating_sub(1)) + self.lamp_height()
    }

    /// How many lines below the first row in view another row begins.
    pub(super) fn top_of(&self, row: usize) -> u16 {
        (row / self.rows_per_line()) as u16 * self.pitch_y
    }

    pub(super) fn columns_in(&self, width: u16) -> usize {
        usize::from(width.saturating_sub(self.overhang()) / self.pitch_x)
    }

    pub(super) fn rows_in(&self, height: u16) -> usize {
        let lines = (height + self.pitch_y).saturating_sub(self.lamp_height()) / self.pitch_y;
        usize::from(lines) * self.rows_per_line()
    }

    /// The lines over which to deal out figures of this width, one for each column, so that a blank
    /// always parts a figure from the next on its line.
    pub(super) fn lines_for(&self, figure_width: u16) -> u16 {
        (figure_width + 1).div_ceil(self.pitch_x)
    }

    pub(super) fn centre(&self) -> u16 {
        self.pitch_x / 2
    }

    /// The line of a light's cell that its row's labels stand on.
    pub(super) fn middle(&self) -> u16 {
        self.lamp_height() / 2
    }
}

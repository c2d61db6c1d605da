//! The sizes at which a light can be drawn.

use super::tile::Tile;

pub(super) struct Scale {
    /// The cells from one light to the next.
    pub(super) pitch_x: u16,
    pub(super) pitch_y: u16,
    pub(super) tile: Tile,
}

/// The cursor's brackets stay inside a light's own cells, so they never touch a neighbour.
const fn scale(pitch_x: u16, pitch_y: u16) -> Scale {
    let tile = match pitch_x {
        7.. => Tile::new(5, 3, 3),
        5.. => Tile::new(3, 1, 2),
        3.. => Tile::new(3, 1, 1),
        _ => Tile::new(2, 1, 0),
    };
    Scale { pitch_x, pitch_y, tile }
}

/// Largest first. Lamps stop growing here, so that the sums stay close enough to read together.
static SCALES: [Scale; 9] = [
    scale(7, 3),
    scale(5, 2),
    scale(4, 2),
    scale(3, 2),
    scale(6, 1),
    scale(5, 1),
    scale(4, 1),
    scale(3, 1),
    scale(2, 1),
];

/// The scales, largest first, whose columns are at least so far apart.
pub(super) fn scales(least_pitch: u16) -> impl Iterator<Item = &'static Scale> + Clone {
    let is_needlessly_wide =
        move |scale: &Scale| scale.pitch_y == 1 && scale.pitch_x > least_pitch.max(4);
    SCALES.iter().filter(move |scale| scale.pitch_x >= least_pitch && !is_needlessly_wide(scale))
}

pub(super) fn smallest(least_pitch: u16) -> &'static Scale {
    scales(least_pitch).last().unwrap_or(&SCALES[0])
}

impl Scale {
    /// The lines that so many rows take, with no gap after the last.
    pub(super) fn height_of(&self, rows: usize) -> u16 {
        rows.saturating_sub(1) as u16 * self.pitch_y + self.tile.size.height
    }

    pub(super) fn centre(&self) -> u16 {
        if self.pitch_x == 2 { 0 } else { self.pitch_x / 2 }
    }

    /// The line of a light's cell that its row's labels stand on.
    pub(super) fn middle(&self) -> u16 {
        self.tile.size.height / 2
    }
}

//! The sizes at which a light can be drawn.

/// In a sprite, `@` is the glowing core of a lamp, and `,` a core of half a cell. `O` is an empty
/// socket, and `o` a small one.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Scale {
    /// The cells from one light to the next.
    pub(super) pitch_x: u16,
    pub(super) pitch_y: u16,
    pub(super) width: u16,
    /// The row of the sprite that its line's labels stand on.
    pub(super) middle: u16,
    pub(super) on: &'static [&'static str],
    pub(super) off: &'static [&'static str],
    pub(super) ascii_on: &'static [&'static str],
}

const fn square(pitch_x: u16) -> Scale {
    Scale {
        pitch_x,
        pitch_y: 2,
        width: 3,
        middle: 0,
        on: &["█,█", "▀▀▀"],
        off: &[" O"],
        ascii_on: &["###"],
    }
}

/// One line high, with a blank line between rows.
const fn tile(pitch_x: u16) -> Scale {
    let (width, on, ascii_on): (_, &[_], &[_]) =
        if pitch_x > 3 { (3, &["███"], &["###"]) } else { (2, &["██"], &["##"]) };
    Scale { pitch_x, pitch_y: 2, width, middle: 0, on, off: &[" O"], ascii_on }
}

/// A row on every line. The glyph is a little short, which keeps the rows apart.
const fn brick(pitch_x: u16) -> Scale {
    Scale {
        pitch_y: 1, on: if pitch_x > 3 { &["▇▇▇"] } else { &["▇▇"] }, ..tile(pitch_x)
    }
}

/// Largest first. Lamps stop growing here, so that the sums stay close enough to read together.
static SCALES: [Scale; 10] = [
    Scale {
        pitch_x: 7,
        pitch_y: 3,
        width: 5,
        middle: 1,
        on: &["▄▄▄▄▄", "█@@@█", "▀▀▀▀▀"],
        off: &["", "  O"],
        ascii_on: &["#####", "#####"],
    },
    square(5),
    square(4),
    tile(4),
    tile(3),
    brick(6),
    brick(5),
    brick(4),
    brick(3),
    Scale {
        pitch_x: 2,
        pitch_y: 1,
        width: 1,
        middle: 0,
        on: &["■"],
        off: &["o"],
        ascii_on: &["#"],
    },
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
    /// From a light's cell to the left edge of its sprite, leaving room for the cursor's bracket.
    pub(super) fn inset(&self) -> u16 {
        (self.pitch_x - self.width).div_ceil(2)
    }

    /// The lines that so many rows take, with no gap after the last.
    pub(super) fn height_of(&self, rows: usize) -> u16 {
        rows.saturating_sub(1) as u16 * self.pitch_y + self.on.len() as u16
    }

    pub(super) fn centre(&self) -> u16 {
        self.inset() + self.width / 2
    }
}

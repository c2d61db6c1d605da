//! The sizes at which a light can be drawn.

/// In a sprite, `@` is the glowing core of a lamp, and `,` a core of half a cell. `O` is an empty
/// socket, and `o` a small one.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Scale {
    /// The cells from one light to the next.
    pub(super) pitch_x: u16,
    pub(super) pitch_y: u16,
    /// Always odd, so that numbers line up with the middle.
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

const fn dot(pitch_x: u16) -> Scale {
    Scale { pitch_x, pitch_y: 1, width: 1, middle: 0, on: &["■"], off: &["o"], ascii_on: &["#"] }
}

/// Largest first.
pub(super) const SCALES: &[Scale] = &[
    Scale {
        pitch_x: 13,
        pitch_y: 6,
        width: 11,
        middle: 2,
        on: &[" ▄███████▄ ", "███@@@@@███", "██@@@@@@@██", "███@@@@@███", " ▀███████▀ "],
        off: &["", "  ╭─────╮", "  │  o  │", "  ╰─────╯"],
        ascii_on: &[" ######### ", "###########", "###########", "###########", " ######### "],
    },
    Scale {
        pitch_x: 9,
        pitch_y: 4,
        width: 7,
        middle: 1,
        on: &["▄█████▄", "██@@@██", "▀█████▀"],
        off: &[" ╭───╮", " │ o │", " ╰───╯"],
        ascii_on: &[" ##### ", "#######", " ##### "],
    },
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
    dot(4),
    dot(3),
    dot(2),
];

impl Scale {
    /// From a light's cell to the left edge of its sprite, leaving room for the cursor's bracket.
    pub(super) fn inset(&self) -> u16 {
        (self.pitch_x - self.width).div_ceil(2)
    }

    pub(super) fn centre(&self) -> u16 {
        self.inset() + self.width / 2
    }
}

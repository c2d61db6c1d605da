//! The size of a free-play board: one of a few that are listed, or any other that is typed.

use evenlight::board::Shape;

use crate::tui::input::Part;
use crate::tui::widgets::fields::{Control, picked};

const LISTED: [&str; 6] = ["8x8", "16x16", "32x32", "64x64", "4x4x4", "6x6x6"];
/// The largest listed rectangle that a small terminal shows with every sum.
const USUAL: usize = 1;

#[derive(Clone, Copy)]
pub(super) struct FreeSize {
    /// The place on the row, where the one after the listed sizes is for a typed size.
    place: usize,
    typed: Option<Shape>,
}

impl Default for FreeSize {
    fn default() -> Self {
        Self { place: USUAL, typed: None }
    }
}

impl FreeSize {
    pub(super) fn of(shape: Shape) -> Self {
        match LISTED.iter().position(|size| size.parse() == Ok(shape)) {
            Some(place) => Self { place, typed: None },
            None => Self { place: LISTED.len(), typed: Some(shape) },
        }
    }

    /// `None` while the place for a typed size is chosen and empty.
    pub(super) fn shape(self) -> Option<Shape> {
        LISTED.get(self.place).map_or(self.typed, |size| size.parse().ok())
    }

    pub(super) fn is_other(self) -> bool {
        self.place == LISTED.len()
    }

    pub(super) fn pick(&mut self, part: Part) {
        self.place = picked(part, self.place, LISTED.len() + 1);
    }

    pub(super) fn control(self) -> Control {
        let other = self.typed.map_or("other".to_owned(), |shape| shape.to_string());
        Control::choice(&[&LISTED[..], &[&other]].concat(), Some(self.place))
    }
}

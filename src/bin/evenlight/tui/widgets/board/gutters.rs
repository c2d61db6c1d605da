//! The room that the numbers, switches and sums take around the lights.

use evenlight::board::{Axis, Cell, Shape};

use super::scale::Scale;
use crate::tui::widgets::Showing;

/// What stands between a sum and its change.
pub(super) const ARROW: &str = " → ";
pub(super) const ARROW_WIDTH: u16 = 3;

/// What is to be laid out.
#[derive(Clone, Copy)]
pub(super) struct Subject {
    pub(super) shape: Shape,
    pub(super) margins: Margins,
    /// A board that has to scroll keeps this in view.
    pub(super) anchor: Cell,
}

/// What surrounds the lights.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::tui) enum Margins {
    None,
    Numbers,
    /// A cube's plane switches and their sums, and nothing of its rows or columns.
    Planes,
    /// Numbers and switches. The sums keep their room, so that nothing moves when they appear.
    Switches,
    /// Numbers, switches and sums.
    Sums,
    /// And room beside each sum for what a previewed switch would make it.
    Changes,
}

/// Which of a cube's subtotals are written: the sums of one layer's own rows and columns.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::tui) enum Subtotals {
    None,
    /// Where the lines that a clue is about cross.
    SpokenOf,
    All,
}

impl Subtotals {
    pub(in crate::tui) fn toggle_all(&mut self) {
        *self = if *self == Self::All { Self::SpokenOf } else { Self::All };
    }
}

impl Margins {
    pub(in crate::tui) fn of(showing: Showing) -> Self {
        match showing {
            Showing { sums: false, .. } => Self::Switches,
            Showing { rows_and_columns: false, .. } => Self::Planes,
            Showing { previews: false, .. } => Self::Sums,
            _ => Self::Changes,
        }
    }

    pub(super) fn has_switches(self) -> bool {
        !matches!(self, Self::None | Self::Numbers)
    }

    /// How far apart columns must be for each number and sum to stand under its own. Only a column
    /// that leans far one way could touch the next, and its sign still parts them.
    pub(super) fn least_pitch(self, shape: Shape) -> u16 {
        if self.has_switches() {
            let usual_sum = 1 + digits(shape.rows() * 9 / 10).min(2);
            (usual_sum + 1).max(sum_width(shape, Axis::Column)).max(1 + digits(shape.columns()))
        } else {
            2
        }
    }

    /// A sum over the whole board, and its change.
    pub(super) fn total_width(self, shape: Shape, axis: Axis) -> u16 {
        let sum = sum_width(shape, axis);
        if self == Self::Changes { 2 * sum + ARROW_WIDTH } else { sum }
    }
}

/// Whether a column's number stands above its switch or, to save a line, beside it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ColumnHeads {
    Stacked,
    Inline,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Gutters {
    pub(super) left: u16,
    /// After the last layer of a band.
    pub(super) right: u16,
    pub(super) top: u16,
    pub(super) bottom: u16,
    /// The part of the bottom that is left clear, between the lamps and their sums.
    pub(super) clearance: u16,
    /// After each layer of a cube, for its own row sums.
    pub(super) subtotals: u16,
    pub(super) between_layers: u16,
}

pub(super) fn digits(number: usize) -> u16 {
    number.max(1).ilog10() as u16 + 1
}

/// The widest that the sum of a line on this axis can be, with its sign.
pub(super) fn sum_width(shape: Shape, axis: Axis) -> u16 {
    1 + digits(shape.lights() / shape.count(axis).max(1))
}

impl Gutters {
    pub(super) fn new(subject: Subject, scale: &Scale, heads: ColumnHeads, height: u16) -> Self {
        let Subject { shape, margins, .. } = subject;
        let (numbers, plane) = (digits(shape.rows()), u16::from(shape.is_cube()));
        let top = plane + if heads == ColumnHeads::Stacked { 2 } else { 1 };
        let rows_total = margins.total_width(shape, Axis::Row);
        let (left, changes) = (numbers + 3, u16::from(margins == Margins::Changes));
        let mut gutters = match margins {
            Margins::None => Self::default(),
            Margins::Numbers => Self { left: numbers + 1, top: 1 + plane, ..Self::default() },
            Margins::Planes => Self { top: 2, subtotals: 2, ..Self::default() },
            // The line between a cube's lamps and its column sums is kept for subtotals.
            _ if shape.is_cube() => {
                let (left, subtotals) = (
                    left + rows_total + u16::from(scale.pitch_x <= 3),
                    1 + digits(shape.columns()),
                );
                Self { left, top, bottom: 2 + changes, clearance: 1, subtotals, ..Self::default() }
            }
            _ => {
                // Taller lamps end in half a line of their own, and a short window has no line to spare.
                let is_roomy = usize::from(height) >= shape.rows().min(8) + 7;
                let clearance = u16::from(scale.middle() == 0 && is_roomy);
                let bottom = 1 + changes + clearance;
                Self { left, right: 1 + rows_total, top, bottom, clearance, ..Self::default() }
            }
        };
        // A narrow layer still needs room for its heading.
        let heading = if margins.has_switches() {
            6 + digits(shape.layers()) + margins.total_width(shape, Axis::Plane)
        } else {
            3
        };
        let layer = shape.columns() as u16 * scale.pitch_x + gutters.subtotals;
        // At this pitch, four layers of four just fill 80 columns, and the subtotals part them.
        let least = if gutters.subtotals > 0 && scale.pitch_x == 4 { 0 } else { scale.pitch_x / 2 };
        gutters.between_layers = least.max(heading.saturating_sub(layer));
        gutters
    }
}

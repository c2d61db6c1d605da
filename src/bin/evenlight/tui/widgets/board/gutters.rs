//! The room that the numbers, switches and sums take around the lights.

use evenlight::board::{Axis, Cell, Shape};

use super::scale::{Scale, Shrink};
use crate::tui::widgets::Showing;

/// What stands between a sum and its change.
pub(super) const ARROW: &str = " → ";
pub(super) const ARROW_WIDTH: u16 = 3;
/// On more lines than this, it would be hard to tell whose sum is whose.
const MOST_SUM_LINES: u16 = 2;

/// What is to be laid out.
#[derive(Clone, Copy)]
pub(super) struct Subject {
    pub(super) shape: Shape,
    pub(super) margins: Margins,
    pub(super) shrink: Shrink,
    /// A board that has to scroll keeps this in view.
    pub(super) anchor: Cell,
}

impl Subject {
    /// The scales that it may be drawn at, largest first.
    pub(super) fn scales(self) -> impl Iterator<Item = &'static Scale> {
        Scale::all(self.shrink).filter(move |scale| self.margins.suit(scale, self.shape))
    }

    /// The ways in which its columns may be headed at a scale, the clearer first.
    pub(super) fn heads(self, scale: &Scale) -> impl Iterator<Item = ColumnHeads> {
        let fits_beside = scale.pitch_x > digits(self.shape.columns()) + 1;
        let can_save_a_line =
            self.margins == Margins::Slim || (self.margins.has_switches() && fits_beside);
        [ColumnHeads::Stacked].into_iter().chain(can_save_a_line.then_some(ColumnHeads::Inline))
    }
}

/// What surrounds the lights.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::tui) enum Margins {
    None,
    Numbers,
    /// A cube's plane switches and their sums, and nothing of its rows or columns.
    Planes,
    /// Switches and a few numbers, pressed close. A board falls back on this when its sums do not fit.
    Slim,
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

    /// Whether room is kept for the sum of every row and column.
    pub(super) fn has_sums(self) -> bool {
        matches!(self, Self::Switches | Self::Sums | Self::Changes)
    }

    /// What is left of them when a board needs their room.
    pub(super) fn lesser(self, shrink: Shrink) -> Option<Self> {
        match self {
            Self::Changes => Some(Self::Sums),
            Self::Sums | Self::Switches if shrink != Shrink::KeepingSums => Some(Self::Slim),
            _ => None,
        }
    }

    /// Whether these margins go with lamps of this size.
    pub(super) fn suit(self, scale: &Scale, shape: Shape) -> bool {
        let sum = sum_width(shape, Axis::Column);
        // Lamps this flat are worth it only where they keep the column sums on one line.
        let is_flat = scale.is_gapless() && scale.pitch_x > 3;
        match self {
            Self::Slim => scale.pitch_x <= 2,
            Self::None | Self::Numbers | Self::Planes => !is_flat,
            _ if is_flat => sum + 1 == scale.pitch_x,
            _ => scale.pitch_x > 1 && scale.lines_for(sum) <= MOST_SUM_LINES,
        }
    }

    /// A sum over the whole board, and its change.
    pub(super) fn total_width(self, shape: Shape, axis: Axis) -> u16 {
        let sum = sum_width(shape, axis);
        if self == Self::Changes { 2 * sum + ARROW_WIDTH } else { sum }
    }
}

/// Whether a column's number stands above its switch or, to save a line, beside it.
/// Slim margins have no room beside a switch, so they save the line by leaving the numbers out.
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
    /// The lines that the column sums are dealt out over.
    pub(super) sum_lines: u16,
    /// After each layer of a cube, for its own row sums.
    pub(super) subtotals: u16,
    pub(super) between_layers: u16,
    pub(super) between_bands: u16,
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
        let sum_lines = scale.lines_for(sum_width(shape, Axis::Column));
        let sums = if margins == Margins::Changes { 2 * sum_lines } else { sum_lines };
        let left = numbers + 3;
        let mut gutters = match margins {
            Margins::None => Self::default(),
            Margins::Numbers => Self { left: numbers + 1, top: 1 + plane, ..Self::default() },
            Margins::Planes => Self { top: 2, subtotals: 2, ..Self::default() },
            // With no gap after a cube's row numbers, six layers of six just fill 80 columns.
            Margins::Slim => {
                let gap = u16::from(!shape.is_cube() || scale.pitch_x == 1);
                Self { left: numbers + gap + scale.rows_per_line() as u16, top, ..Self::default() }
            }
            // The lines between a cube's lamps and its column sums are kept for subtotals.
            _ if shape.is_cube() => {
                let left = left + rows_total + u16::from(scale.pitch_x == 3);
                let (subtotals, clearance) =
                    (1 + digits(shape.columns()), scale.lines_for(1 + numbers));
                let bottom = clearance + sums;
                Self { left, top, bottom, clearance, sum_lines, subtotals, ..Self::default() }
            }
            _ => {
                // Taller lamps end in half a line of their own, and a short window has no line to spare.
                let is_roomy = if scale.is_gapless() {
                    height > top + scale.height_of(shape.rows()) + sums
                } else {
                    usize::from(height) >= shape.rows().min(8) + 7
                };
                let clearance = u16::from(scale.middle() == 0 && is_roomy);
                let (right, bottom) = (1 + rows_total, clearance + sums);
                Self { left, right, top, bottom, clearance, sum_lines, ..Self::default() }
            }
        };
        // A narrow layer still needs room for its heading.
        let heading = match margins {
            Margins::None | Margins::Numbers => 3,
            Margins::Slim => 3 + digits(shape.layers()),
            _ => 6 + digits(shape.layers()) + margins.total_width(shape, Axis::Plane),
        };
        let layer = scale.width_of(shape.columns()) + gutters.subtotals;
        let least = match scale.pitch_x {
            // At this pitch, four layers of four just fill 80 columns, and the subtotals part them.
            4 if gutters.subtotals > 0 => 0,
            // The half cells that flank two layers leave a gap between them.
            2 if margins == Margins::Slim => 0,
            pitch => (pitch / 2).max(1),
        };
        gutters.between_layers = least.max(heading.saturating_sub(layer));
        gutters.between_bands = u16::from(margins != Margins::Slim);
        gutters
    }
}

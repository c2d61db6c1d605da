//! Where a board's lights and margins go: as large as fits, then shrinking, then scrolling.

use std::cmp::Reverse;
use std::ops::Range;

use evenlight::board::{Cell, Shape};
use ratatui::layout::{Position, Rect, Size};

use super::scale::{SCALES, Scale};
use crate::tui::canvas::{centred, window};

/// What surrounds the lights.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::tui) enum Margins {
    None,
    Numbers,
    /// Numbers, switches and sums.
    Full,
}

/// The room that the margins take at one scale.
#[derive(Clone, Copy)]
pub(super) struct Gutters {
    pub(super) left: u16,
    pub(super) right: u16,
    pub(super) top: u16,
    /// Long column sums are staggered over several lines.
    pub(super) bottom: u16,
    between_layers: u16,
}

fn digits(number: usize) -> u16 {
    number.max(1).ilog10() as u16 + 1
}

impl Gutters {
    fn new(shape: Shape, margins: Margins, scale: &Scale) -> Self {
        let (numbers, plane) = (digits(shape.rows()), u16::from(shape.is_cube()));
        let sum_width = |lines: usize| 1 + digits(shape.lights() / lines);
        // A narrow layer still needs room for its heading.
        let heading = if margins == Margins::Full {
            6 + digits(shape.layers()) + sum_width(shape.layers())
        } else {
            3
        };
        let lights = shape.columns() as u16 * scale.pitch_x + 1;
        let between_layers = (scale.pitch_x / 3).max(1).max(heading.saturating_sub(lights));
        match margins {
            Margins::None => Self { left: 0, right: 0, top: 0, bottom: 0, between_layers },
            Margins::Numbers => {
                Self { left: numbers, right: 0, top: 1 + plane, bottom: 0, between_layers }
            }
            Margins::Full => Self {
                left: numbers + 3,
                right: sum_width(shape.rows()),
                top: 2 + plane,
                bottom: (sum_width(shape.columns()) + 1).div_ceil(scale.pitch_x),
                between_layers,
            },
        }
    }
}

pub(in crate::tui) struct Layout {
    pub(super) scale: &'static Scale,
    pub(super) gutters: Gutters,
    pub(super) layers: Range<usize>,
    pub(super) rows: Range<usize>,
    pub(super) columns: Range<usize>,
    /// Layers side by side. Further ones go in bands below.
    pub(super) per_band: usize,
    /// Everything that is drawn.
    pub(in crate::tui) bounds: Rect,
    /// Where to say which part is in view, if the board is cut.
    pub(super) caption: Option<Rect>,
}

impl Layout {
    /// A board that has to scroll keeps `anchor` in view.
    pub(in crate::tui) fn fit(shape: Shape, margins: Margins, area: Rect, anchor: Cell) -> Self {
        let at = |scale, area| Self::at_scale(shape, margins, scale, area, anchor);
        // Large lamps give way to a little air above and below; the smallest ones do not.
        let whole = SCALES.iter().map(|scale| at(scale, area)).find(|layout| {
            let (Size { width, height }, air) =
                (layout.size(), if layout.scale.pitch_y > 2 { 2 } else { 0 });
            layout.lights() == shape.lights() && width <= area.width && height + air <= area.height
        });
        whole.unwrap_or_else(|| {
            let height = area.height.saturating_sub(1);
            let caption = Some(Rect { y: area.y + height, height: area.height - height, ..area });
            Self { caption, ..at(&SCALES[SCALES.len() - 1], Rect { height, ..area }) }
        })
    }

    fn at_scale(
        shape: Shape,
        margins: Margins,
        scale: &'static Scale,
        area: Rect,
        anchor: Cell,
    ) -> Self {
        let gutters = Gutters::new(shape, margins, scale);
        let width = usize::from(area.width.saturating_sub(gutters.left + gutters.right));
        let height = usize::from(area.height.saturating_sub(gutters.top + gutters.bottom));
        let columns = window(
            shape.columns(),
            (width.saturating_sub(1) / usize::from(scale.pitch_x)).max(1),
            anchor.column,
        );
        let rows = window(shape.rows(), (height / usize::from(scale.pitch_y)).max(1), anchor.row);
        let mut layout = Self {
            scale,
            gutters,
            layers: 0..1,
            rows,
            columns,
            per_band: 1,
            bounds: area,
            caption: None,
        };

        let step = layout.layer_step();
        let across =
            ((width + usize::from(gutters.between_layers)) / usize::from(step.width)).max(1);
        let bands = usize::from((area.height + 1) / step.height).max(1);
        layout.layers = window(shape.layers(), across * bands, anchor.layer);
        layout.per_band = layout.layers.len().div_ceil(layout.layers.len().div_ceil(across));
        layout.bounds = centred(area, layout.size());
        layout
    }

    fn lights(&self) -> usize {
        self.layers.len() * self.rows.len() * self.columns.len()
    }

    /// Orders layouts of one board: a squarer view of a layer, more lights, then larger ones.
    pub(in crate::tui) fn merit(&self) -> impl Ord + use<> {
        let size = Reverse(SCALES.iter().position(|scale| scale == self.scale));
        (self.rows.len().min(self.columns.len()), self.lights(), size)
    }

    /// The lights of one layer, with a spare column for the cursor's last bracket.
    pub(super) fn layer_size(&self) -> Size {
        Size::new(
            self.columns.len() as u16 * self.scale.pitch_x + 1,
            self.rows.len() as u16 * self.scale.pitch_y,
        )
    }

    fn layer_step(&self) -> Size {
        let (Size { width, height }, Gutters { top, bottom, between_layers, .. }) =
            (self.layer_size(), self.gutters);
        Size::new(width + between_layers, top + height + bottom + 1)
    }

    fn size(&self) -> Size {
        let (step, Gutters { left, right, between_layers, .. }) = (self.layer_step(), self.gutters);
        let bands = self.layers.len().div_ceil(self.per_band) as u16;
        Size::new(
            left + self.per_band as u16 * step.width - between_layers + right,
            bands * step.height - 1,
        )
    }

    /// The top left corner of a visible light's cell.
    pub(super) fn origin(&self, cell: Cell) -> Position {
        let (place, step) = (cell.layer - self.layers.start, self.layer_step());
        let (across, band) = ((place % self.per_band) as u16, (place / self.per_band) as u16);
        let (column, row) =
            ((cell.column - self.columns.start) as u16, (cell.row - self.rows.start) as u16);
        Position::new(
            self.bounds.x + self.gutters.left + across * step.width + column * self.scale.pitch_x,
            self.bounds.y + self.gutters.top + band * step.height + row * self.scale.pitch_y,
        )
    }

    pub(super) fn first_cell(&self, layer: usize) -> Cell {
        Cell { layer, row: self.rows.start, column: self.columns.start }
    }
}

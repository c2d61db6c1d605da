//! Where a board's lights and margins go: as large as fits, then shrinking, then scrolling.

use std::ops::Range;

use evenlight::board::{Axis, Cell, Shape};
use ratatui::layout::{Position, Rect, Size};

use super::gutters::{ARROW_WIDTH, ColumnHeads, Gutters, Margins, Subject, digits, sum_width};
use super::scale::{self, Scale};
use super::strip;
use crate::tui::canvas::{below, centred, window};

pub(in crate::tui) struct Layout {
    pub(super) scale: &'static Scale,
    pub(super) heads: ColumnHeads,
    pub(super) gutters: Gutters,
    pub(super) layers: Range<usize>,
    pub(super) rows: Range<usize>,
    pub(super) columns: Range<usize>,
    /// Layers side by side. Further ones go in bands below.
    pub(super) per_band: usize,
    /// The layers and their margins.
    pub(in crate::tui) bounds: Rect,
    /// Over a cube with layers out of view: every plane's switch and sum.
    pub(super) plane_strip: Rect,
    /// Where to say which part is in view, if the board is cut.
    pub(super) caption: Option<Rect>,
}

impl Layout {
    pub(super) fn fit(subject: Subject, area: Rect) -> Self {
        let Subject { shape, margins, .. } = subject;
        let pitch = margins.least_pitch(shape);
        let inline = |scale: &Scale| {
            let fits = scale.pitch_x > digits(shape.columns()) + 1 || shape.columns() <= 10;
            (fits && margins.has_switches()).then_some(ColumnHeads::Inline)
        };
        let options = scale::scales(pitch).flat_map(|scale| {
            let heads = [ColumnHeads::Stacked].into_iter().chain(inline(scale));
            heads.map(move |heads| Self::at(subject, scale, heads, area))
        });
        let mut whole =
            options.filter(|layout| layout.lights() == shape.lights() && layout.fits(area));
        // Layers read best side by side, so they are stacked only when no scale allows that.
        let side_by_side = whole.clone().find(|layout| layout.per_band == shape.layers());
        side_by_side.or_else(|| whole.next()).unwrap_or_else(|| {
            let scale = scale::smallest(pitch);
            let stacked = Self::scrolled(subject, scale, ColumnHeads::Stacked, area);
            let inline = inline(scale).map(|heads| Self::scrolled(subject, scale, heads, area));
            // Inline heads are harder to read, so they must win more than a row of a tall view.
            inline
                .filter(|it| area.height < 16 || it.layers.len() > stacked.layers.len())
                .unwrap_or(stacked)
        })
    }

    fn scrolled(subject: Subject, scale: &'static Scale, heads: ColumnHeads, area: Rect) -> Self {
        let room = Rect { height: area.height.saturating_sub(1), ..area };
        let mut layout = Self::at(subject, scale, heads, room);
        if layout.layers.len() < subject.shape.layers() && subject.margins.has_switches() {
            let height = strip::height(subject.shape, area);
            layout = Self::at(subject, scale, heads, below(room, height.into()));
            let y = layout.bounds.y.saturating_sub(height).max(area.y);
            layout.plane_strip = Rect { y, height, ..area };
        }
        let used = layout.bounds.bottom().saturating_sub(area.y).min(room.height);
        Self { caption: Some(below(area, used.into())), ..layout }
    }

    fn at(subject: Subject, scale: &'static Scale, heads: ColumnHeads, area: Rect) -> Self {
        let Subject { shape, anchor, .. } = subject;
        let gutters = Gutters::new(subject, scale, heads, area.height);
        let width = usize::from(area.width.saturating_sub(gutters.left + gutters.right));
        let height = area.height;
        let for_columns = width.saturating_sub(gutters.subtotals.into());
        let for_rows = (height + scale.pitch_y)
            .saturating_sub(gutters.top + gutters.bottom + scale.height_of(1));
        let (rows, columns) =
            (usize::from(for_rows / scale.pitch_y), for_columns / usize::from(scale.pitch_x));
        let mut layout = Self {
            scale,
            heads,
            gutters,
            layers: 0..1,
            rows: window(shape.rows(), rows.max(1), anchor.row),
            columns: window(shape.columns(), columns.max(1), anchor.column),
            per_band: 1,
            bounds: area,
            plane_strip: Rect::ZERO,
            caption: None,
        };

        let step = layout.layer_step();
        let across =
            ((width + usize::from(gutters.between_layers)) / usize::from(step.width)).max(1);
        let bands = usize::from((height + 1) / step.height).max(1);
        layout.layers = window(shape.layers(), across * bands, anchor.layer);
        layout.per_band = layout.layers.len().div_ceil(layout.layers.len().div_ceil(across));
        // The room for previews is left out of the centring, so that the lamps stay put when a clue
        // brings them.
        let (size, is_beside) =
            (layout.size(), subject.margins == Margins::Changes && !shape.is_cube());
        let spare = if is_beside {
            Size::new(ARROW_WIDTH + sum_width(shape, Axis::Row), 1)
        } else {
            Size::ZERO
        };
        let Rect { x, y, .. } =
            centred(area, Size::new(size.width - spare.width, size.height - spare.height));
        layout.bounds = Rect { x, y, ..centred(area, size) }.clamp(area);
        layout
    }

    fn fits(&self, area: Rect) -> bool {
        let Size { width, height } = self.size();
        width <= area.width && height <= area.height
    }

    pub(super) fn lights(&self) -> usize {
        self.layers.len() * self.rows.len() * self.columns.len()
    }

    pub(in crate::tui) fn is_whole(&self) -> bool {
        self.caption.is_none()
    }

    /// Whether some of a layer's own rows or columns are out of view.
    pub(in crate::tui) fn cuts_layers(&self, shape: Shape) -> bool {
        self.rows.len() < shape.rows() || self.columns.len() < shape.columns()
    }

    /// The lights of one layer.
    pub(super) fn layer_size(&self) -> Size {
        Size::new(
            self.columns.len() as u16 * self.scale.pitch_x,
            self.scale.height_of(self.rows.len()),
        )
    }

    fn layer_step(&self) -> Size {
        let (Size { width, height }, Gutters { top, bottom, subtotals, between_layers, .. }) =
            (self.layer_size(), self.gutters);
        Size::new(width + subtotals + between_layers, top + height + bottom + 1)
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

    pub(in crate::tui) fn centre(&self, cell: Cell) -> Position {
        let Position { x, y } = self.origin(cell);
        Position::new(x + self.scale.centre(), y + self.scale.middle())
    }

    pub(super) fn shows(&self, cell: Cell) -> bool {
        self.layers.contains(&cell.layer)
            && self.rows.contains(&cell.row)
            && self.columns.contains(&cell.column)
    }

    pub(super) fn first_cell(&self, layer: usize) -> Cell {
        Cell { layer, row: self.rows.start, column: self.columns.start }
    }
}

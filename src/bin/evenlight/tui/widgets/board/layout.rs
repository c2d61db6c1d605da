//! Where a board's lights and margins go: as large as fits, then shrinking, then scrolling.

use std::cmp::Reverse;
use std::ops::Range;

use evenlight::board::{Axis, Cell, Switch};
use ratatui::layout::{Position, Rect, Size};
use ratatui::text::Span;

use super::gutters::{ARROW_WIDTH, ColumnHeads, Gutters, Margins, Subject, sum_width};
use super::scale::Scale;
use super::strip;
use crate::tui::canvas::{Canvas, below, centred, window};

/// An area with fewer lines than this has none to spare.
const SHORT: u16 = 16;

/// How much of a board a layout shows, least first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::tui) enum Coverage {
    /// Only some of the lights. The more there are, the larger the number.
    Part(usize),
    /// Every light, but no sums. Each light takes so many half cells.
    Lights(usize),
    /// Every light, and any sums that were asked for.
    All,
}

impl Coverage {
    pub(in crate::tui) fn is_whole(self) -> bool {
        !matches!(self, Self::Part(_))
    }
}

pub(in crate::tui) struct Layout {
    pub(super) scale: &'static Scale,
    /// These may be less than the margins that were asked for.
    pub(super) margins: Margins,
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
    /// The fullest margins with which the board fits whole. Failing that, it scrolls with the least.
    pub(super) fn fit(subject: Subject, area: Rect) -> Self {
        Self::whole(subject, area).unwrap_or_else(|| match subject.margins.lesser(subject.shrink) {
            Some(margins) => Self::fit(Subject { margins, ..subject }, area),
            None => Self::part(subject, area),
        })
    }

    /// The largest layout that shows every light.
    fn whole(subject: Subject, area: Rect) -> Option<Self> {
        let shape = subject.shape;
        let mut whole = Vec::new();
        for scale in subject.scales() {
            let layouts = subject.heads(scale).map(|heads| Self::at(subject, scale, heads, area));
            whole.extend(layouts.filter(|it| it.lights() == shape.lights() && it.fits()));
        }
        // Layers read best side by side, and that is worth smaller lamps, though not the smallest.
        let side_by_side =
            whole.iter().position(|it| it.per_band == shape.layers() && it.scale.pitch_x > 2);
        whole.into_iter().nth(side_by_side.unwrap_or(0))
    }

    /// The layout that shows the most of a layer, and then the most layers. Of equals, the largest.
    fn part(subject: Subject, area: Rect) -> Self {
        let extent = |it: &Self| (it.fits(), it.rows.len() * it.columns.len(), it.layers.len());
        let at_scale = |scale| {
            let stacked = Self::scrolled(subject, scale, ColumnHeads::Stacked, area);
            let inline = subject.heads(scale).find(|&heads| heads == ColumnHeads::Inline);
            // Inline heads are harder to read, so they must win more than a row of a tall view.
            let wins_enough =
                |it: &Self| area.height < SHORT || it.layers.len() > stacked.layers.len();
            inline
                .map(|heads| Self::scrolled(subject, scale, heads, area))
                .filter(|it| wins_enough(it) && extent(it) > extent(&stacked))
                .unwrap_or(stacked)
        };
        let most = subject.scales().map(at_scale).min_by_key(|it| Reverse(extent(it)));
        most.unwrap_or_else(|| at_scale(Scale::largest()))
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
        let (width, height) =
            (area.width.saturating_sub(gutters.left + gutters.right), area.height);
        let rows = scale.rows_in(height.saturating_sub(gutters.top + gutters.bottom));
        let columns = scale.columns_in(width.saturating_sub(gutters.subtotals));
        let mut layout = Self {
            scale,
            margins: subject.margins,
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
        let across = usize::from((width + gutters.between_layers) / step.width).max(1);
        let bands = usize::from((height + gutters.between_bands) / step.height).max(1);
        layout.layers = window(shape.layers(), across * bands, anchor.layer);
        layout.per_band = layout.layers.len().div_ceil(layout.layers.len().div_ceil(across));
        // The room for previews is left out of the centring, so that the lamps stay put when a clue
        // brings them.
        let (size, is_beside) =
            (layout.size(), subject.margins == Margins::Changes && !shape.is_cube());
        let spare = if is_beside {
            Size::new(ARROW_WIDTH + sum_width(shape, Axis::Row), gutters.sum_lines)
        } else {
            Size::ZERO
        };
        let Rect { x, y, .. } =
            centred(area, Size::new(size.width - spare.width, size.height - spare.height));
        layout.bounds = Rect { x, y, ..centred(area, size) }.clamp(area);
        layout
    }

    /// Its bounds are cut to the area that it was given, so they are smaller if it does not fit.
    fn fits(&self) -> bool {
        self.size() == self.bounds.as_size()
    }

    pub(super) fn lights(&self) -> usize {
        self.layers.len() * self.rows.len() * self.columns.len()
    }

    pub(in crate::tui) fn is_whole(&self) -> bool {
        self.caption.is_none()
    }

    /// Whether the rows and columns had to give up their sums.
    pub(super) fn lacks_sums(&self) -> bool {
        self.margins == Margins::Slim
    }

    pub(super) fn coverage(&self) -> Coverage {
        if !self.is_whole() {
            Coverage::Part(self.lights())
        } else if self.lacks_sums() {
            Coverage::Lights(2 * usize::from(self.scale.pitch_x) / self.scale.rows_per_line())
        } else {
            Coverage::All
        }
    }

    /// The lights of one layer.
    pub(super) fn layer_size(&self) -> Size {
        Size::new(self.scale.width_of(self.columns.len()), self.scale.height_of(self.rows.len()))
    }

    fn layer_step(&self) -> Size {
        let (Size { width, height }, gutters) = (self.layer_size(), self.gutters);
        Size::new(
            width + gutters.subtotals + gutters.between_layers,
            gutters.top + height + gutters.bottom + gutters.between_bands,
        )
    }

    fn size(&self) -> Size {
        let (step, gutters) = (self.layer_step(), self.gutters);
        let bands = self.layers.len().div_ceil(self.per_band) as u16;
        Size::new(
            gutters.left + self.per_band as u16 * step.width - gutters.between_layers
                + gutters.right,
            bands * step.height - gutters.between_bands,
        )
    }

    /// The top left corner of a visible light's cell.
    pub(super) fn origin(&self, cell: Cell) -> Position {
        let (place, step) = (cell.layer - self.layers.start, self.layer_step());
        let (across, band) = ((place % self.per_band) as u16, (place / self.per_band) as u16);
        let (column, row) = ((cell.column - self.columns.start) as u16, cell.row - self.rows.start);
        Position::new(
            self.bounds.x + self.gutters.left + across * step.width + column * self.scale.pitch_x,
            self.bounds.y + self.gutters.top + band * step.height + self.scale.top_of(row),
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

    /// At half a cell a light, the other light that is drawn in this one's cell.
    pub(in crate::tui) fn cellmate(&self, cell: Cell) -> Option<Cell> {
        let place = cell.row.checked_sub(self.rows.start)?;
        let row = if place.is_multiple_of(2) { cell.row + 1 } else { cell.row - 1 };
        Some(Cell { row, ..cell }).filter(|&it| self.scale.rows_per_line() > 1 && self.shows(it))
    }

    pub(super) fn first_cell(&self, layer: usize) -> Cell {
        Cell { layer, row: self.rows.start, column: self.columns.start }
    }

    /// Each row or column in view, with the cell that its first light in this layer is drawn in.
    pub(super) fn cells_on(
        &self,
        layer: usize,
        axis: Axis,
    ) -> impl Iterator<Item = (Switch, Rect)> {
        let shown = if axis == Axis::Row { &self.rows } else { &self.columns };
        shown.clone().map(move |index| {
            let switch = Switch::new(axis, index);
            let Position { x, y } = self.origin(self.first_cell(layer).onto(switch));
            (switch, Rect::new(x, y, self.scale.pitch_x, self.scale.pitch_y))
        })
    }

    /// Writes on line `y`, centred on the lamps of the column that `cell` is in.
    pub(super) fn put_under(&self, canvas: &mut Canvas, cell: Rect, y: u16, text: Span) -> Rect {
        let width = text.width() as u16;
        let x = (cell.x + self.scale.centre()).saturating_sub(width / 2);
        canvas.line(Rect::new(x, y, width, 1), text)
    }
}

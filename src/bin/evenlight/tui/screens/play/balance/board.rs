//! The board of lights and sums, and the small solid that stands beside it in a lesson on cubes.

use std::ops::RangeInclusive;

use evenlight::board::Cell;
use ratatui::layout::{Margin, Rect};

use super::Balance;
use crate::tui::canvas::Canvas;
use crate::tui::context::Context;
use crate::tui::cursor::Cursor;
use crate::tui::screens::play::host::Host;
use crate::tui::screens::play::view::{GAP, Page};
use crate::tui::widgets::board::{BoardView, Coverage, Margins, Shrink, Subtotals};
use crate::tui::widgets::solid::Solid;

const SOLID_WIDTHS: RangeInclusive<u16> = 10..=24;
const MOST_SOLID_GAP: u16 = 6;

impl Balance {
    pub(super) fn board_view<'a>(&self, host: &'a Host, context: &Context) -> BoardView<'a> {
        let mut view = host.board(context);
        view.margins = Margins::of(self.figures.showing(host));
        view.shrink = if self.is_zoomed { Shrink::KeepingSums } else { Shrink::fully(context) };
        // Subtotals come with a clue, so that the player can check what it says of its lines.
        let speaks_of_lines = host.clue().is_some_and(|clue| !clue.step.lines.is_empty());
        if speaks_of_lines || self.subtotals == Subtotals::All {
            view.subtotals = self.subtotals;
        }
        view
    }

    /// Whether the window has room for every light and every sum.
    pub(super) fn shows_all(&self, host: &Host, context: &Context) -> bool {
        let view = self.board_view(host, context);
        view.coverage(Page { host, half: self }.board_area(&view, context)) == Coverage::All
    }

    /// Where two lights share a cell, a click on the cursor's cell moves it to the other.
    pub(super) fn light_meant(&self, clicked: Cell, host: &Host, context: &Context) -> Cell {
        let view = self.board_view(host, context);
        let layout = view.layout(Page { host, half: self }.board_area(&view, context));
        let is_under_cursor = host.pointing().cursor() == Cursor::on_light(clicked);
        layout.cellmate(clicked).filter(|_| is_under_cursor).unwrap_or(clicked)
    }
}

/// Draws the largest solid that leaves every layer in view beside it. Returns the area that is left
/// for the layers.
pub(super) fn draw_solid(host: &Host, canvas: &mut Canvas, whole: Rect, view: &BoardView) -> Rect {
    let area = whole.inner(Margin::new(1, 0));
    let narrowed =
        |solid: Solid| Rect { width: area.width.saturating_sub(solid.size().width + GAP), ..area };
    let fits = |solid: &Solid| {
        SOLID_WIDTHS.contains(&solid.size().width)
            && solid.size().height <= area.height
            && view.coverage(narrowed(*solid)) == Coverage::All
    };
    let lamps_first =
        |solid: &Solid| (view.layout(narrowed(*solid)).bounds.width, solid.size().width);
    let sizes = Solid::sizes(view.puzzle.shape(), canvas.context);
    let Some(solid) = sizes.filter(fits).max_by_key(lamps_first) else { return whole };
    // It stands by the layers, however wide the window is.
    let layers = view.layout(narrowed(solid)).bounds;
    let x = layers.right() + GAP + (narrowed(solid).right() - layers.right()).min(MOST_SOLID_GAP);
    let cut = match host.replay() {
        Some(replay) => replay.switch(),
        None => view.previewed,
    };
    solid.draw(canvas, Rect { x, width: solid.size().width, ..area }, cut);
    narrowed(solid)
}

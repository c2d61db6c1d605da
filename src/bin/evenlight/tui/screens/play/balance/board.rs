//! The board of lights and sums, and what stands beside it: a map, or a lesson's small solid.

use std::ops::RangeInclusive;

use ratatui::layout::{Rect, Size};

use super::Balance;
use crate::tui::canvas::{Canvas, below, beside, centred};
use crate::tui::context::Context;
use crate::tui::screens::play::host::Host;
use crate::tui::screens::play::view::{GAP, Page, SIDE_HEIGHT};
use crate::tui::widgets::board::{BoardView, Margins, Subtotals};
use crate::tui::widgets::scoreboard;
use crate::tui::widgets::solid::Solid;

const CUBE_STAGE: Size = Size::new(100, 36);
const BOTTOM_HEIGHT: u16 = scoreboard::WIDE_HEIGHT + 4;
const LARGEST_MAP: Size = Size::new(50, 22);
const LEAST_MAP_HEIGHT: u16 = 5;
const SOLID_WIDTHS: RangeInclusive<u16> = 10..=24;
const MOST_SOLID_GAP: u16 = 6;

impl Balance {
    pub(super) fn board_view<'a>(&self, host: &'a Host, context: &Context) -> BoardView<'a> {
        let mut view = host.board(context);
        view.margins = Margins::of(self.figures.showing(host));
        // Subtotals come with a clue, so that the player can check what it says of its lines.
        let speaks_of_lines = host.clue().is_some_and(|clue| !clue.step.lines.is_empty());
        if speaks_of_lines || self.subtotals == Subtotals::All {
            view.subtotals = self.subtotals;
        }
        view
    }

    pub(super) fn draw_rectangle(&self, page: &Page, canvas: &mut Canvas, area: Rect) {
        let mut view = self.board_view(page.host, canvas.context);
        let drawn = page.draw_beside_panel(canvas, area, &mut view);
        let (side, layout) = (drawn.panel, view.layout(drawn.board));
        if !layout.is_whole() {
            // The map sits low, so that only a long message has to displace it.
            let low = SIDE_HEIGHT.min(side.height.saturating_sub(LEAST_MAP_HEIGHT + 1));
            let room = below(side, drawn.panel_rows.max(low).into());
            let width = LARGEST_MAP.width.min(area.right() - side.x);
            let height = room.height.min(LARGEST_MAP.height);
            if height >= LEAST_MAP_HEIGHT {
                view.draw_map(canvas, Rect { width, height, ..room }, &layout);
            }
        }
    }

    /// A cube's layers stand in a row, so its panel goes below them.
    pub(super) fn draw_cube(&self, page: &Page, canvas: &mut Canvas, area: Rect) {
        let view = &self.board_view(page.host, canvas.context);
        let stage = centred(area, CUBE_STAGE);
        let panel = below(stage, (stage.height - BOTTOM_HEIGHT).into());
        let board_room = |sheet: Rect| {
            let y = sheet.y + page.description_height(sheet.width, 2) + 1;
            // The layers may use the page's margins, which lets four layers of four fit 80 columns.
            let spill = u16::from(!self.figures.has_solid());
            Rect::new(area.x - spill, y, area.width + 2 * spill, panel.y.saturating_sub(y))
        };
        let tall = Rect { y: area.y, ..stage };
        let sheet = if view.layout(board_room(stage)).is_whole() { stage } else { tall };
        page.draw_description(canvas, sheet, 2);
        let mut board = board_room(sheet);
        if !view.layout(board).is_whole() {
            // A cube that scrolls has a better use for the gap.
            (board.y, board.height) = (board.y - 1, board.height + 1);
        }
        if view.layout(board).cuts_layers(view.puzzle.shape()) {
            let width = (board.width / 5).min(LARGEST_MAP.width);
            let map = centred(beside(board, board.width - width), Size::new(width, width / 2 + 1));
            board.width -= width + 1;
            view.draw_map(canvas, map, &view.layout(board));
        }
        if self.figures.has_solid() {
            board = draw_solid(page.host, canvas, board, view);
        }
        view.draw(canvas, board);
        let panel = Rect { height: area.bottom() - panel.y, ..panel };
        page.draw_bottom_panel(canvas, panel, !view.layout(board).is_whole());
    }
}

/// Draws the largest solid that leaves every layer in view beside it. Returns the area that is left
/// for the layers.
fn draw_solid(host: &Host, canvas: &mut Canvas, area: Rect, view: &BoardView) -> Rect {
    let narrowed = |solid: Solid| Rect { width: area.width - solid.size().width - GAP, ..area };
    let fits = |solid: &Solid| {
        SOLID_WIDTHS.contains(&solid.size().width)
            && solid.size().height <= area.height
            && view.fits(narrowed(*solid))
    };
    let lamps_first =
        |solid: &Solid| (view.layout(narrowed(*solid)).bounds.width, solid.size().width);
    let sizes = Solid::sizes(view.puzzle.shape(), canvas.context);
    let Some(solid) = sizes.filter(fits).max_by_key(lamps_first) else { return area };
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

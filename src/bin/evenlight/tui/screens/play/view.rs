//! Laying out the play screen. The panel's place depends only on the window, and on whether the
//! board is a cube: beside a rectangle, and below a cube's row of layers.

use std::ops::RangeInclusive;

use evenlight::board::{Puzzle, SwitchSet};
use ratatui::layout::{Rect, Size};

use super::panel::Fit;
use super::replay::Replay;
use super::{Play, Remark};
use crate::tui::canvas::{Canvas, STAGE, below, beside, centred, wrap};
use crate::tui::context::Context;
use crate::tui::widgets::board::{BoardView, Margins, RoomsView, Subtotals};
use crate::tui::widgets::scoreboard;
use crate::tui::widgets::solid::Solid;

const GAP: u16 = 1;
const CUBE_STAGE: Size = Size::new(100, 36);
/// Below this, the panel shrinks to its figures and a message.
const ROOMY: Size = Size::new(70, 18);
/// Two lines of description, and a gap.
const TOP: u16 = 3;
/// The side panel, with room for the longest clue.
const SIDE_HEIGHT: u16 = 19;
const BOTTOM_HEIGHT: u16 = scoreboard::WIDE_HEIGHT + 4;
const LARGEST_MAP: Size = Size::new(50, 22);
const LEAST_MAP_HEIGHT: u16 = 5;
const SOLID_WIDTHS: RangeInclusive<u16> = 10..=24;
const MOST_SOLID_GAP: u16 = 6;

impl Play {
    pub(super) fn draw_view(&self, canvas: &mut Canvas, area: Rect) {
        let mut view = self.board_view(canvas.context);
        if area.width < ROOMY.width || area.height < ROOMY.height {
            self.draw_small(canvas, area, &view);
        } else if self.shown().shape().is_cube() {
            self.draw_above_panel(canvas, area, &view);
        } else {
            self.draw_beside_panel(canvas, area, &mut view);
        }
    }

    fn draw_small(&self, canvas: &mut Canvas, area: Rect, view: &BoardView) {
        let lines = self.draw_description(canvas, area, 1);
        let area = below(area, lines.max(1).into());
        let message = self.message(false, canvas.context);
        let height = 2 + message.height(area.width, Fit::Wide).clamp(3, area.height / 2);
        view.draw(canvas, Rect { height: area.height.saturating_sub(height), ..area });
        let panel = below(area, area.height.saturating_sub(height).into());
        self.scoreboard().draw_figures(canvas, panel);
        message.draw(canvas, below(panel, 2), Fit::Wide);
    }

    fn draw_beside_panel(&self, canvas: &mut Canvas, area: Rect, view: &mut BoardView) {
        let stage = centred(area, STAGE);
        let spare = stage.height.saturating_sub(TOP + SIDE_HEIGHT);
        let side = beside(below(stage, (TOP + spare / 3).into()), stage.width - scoreboard::WIDTH);
        let board_room = |page: Rect| {
            let room = below(page, (self.description_height(page.width, 2) + 1).into());
            Rect { width: side.x - GAP - page.x, ..room }
        };
        if !canvas.context.settings.preview {
            view.hold_still(board_room(stage));
        }
        let page = if view.fits(board_room(stage)) { stage } else { area };
        self.draw_description(canvas, Rect { width: stage.right() - page.x, ..page }, 2);
        let board = board_room(Rect { width: stage.right() - page.x, ..page });
        view.draw(canvas, board);

        let layout = view.layout(board);
        let side = Rect { height: area.bottom() - side.y, ..side };
        let used = self.draw_side_panel(canvas, side, !view.fits(board));
        if !layout.is_whole() && self.tying.is_none() {
            // It sits low, so that only a long message has to displace it.
            let room = below(
                side,
                used.max(SIDE_HEIGHT.min(side.height.saturating_sub(LEAST_MAP_HEIGHT + 1))).into(),
            );
            let width = LARGEST_MAP.width.min(area.right() - side.x);
            let height = room.height.min(LARGEST_MAP.height);
            if height >= LEAST_MAP_HEIGHT {
                view.draw_map(canvas, Rect { width, height, ..room }, &layout);
            }
        }
    }

    fn draw_above_panel(&self, canvas: &mut Canvas, area: Rect, view: &BoardView) {
        let stage = centred(area, CUBE_STAGE);
        let panel = below(stage, (stage.height - BOTTOM_HEIGHT).into());
        let board_room = |page: Rect| {
            let y = page.y + self.description_height(page.width, 2) + 1;
            // The layers may use the page's margins, which lets four layers of four fit 80 columns.
            let spill = u16::from(!self.figures.has_solid());
            Rect::new(area.x - spill, y, area.width + 2 * spill, panel.y.saturating_sub(y))
        };
        let tall = Rect { y: area.y, ..stage };
        let page = if view.layout(board_room(stage)).is_whole() { stage } else { tall };
        self.draw_description(canvas, page, 2);
        let mut board = board_room(page);
        if !view.layout(board).is_whole() {
            // A cube that scrolls has a better use for the gap.
            (board.y, board.height) = (board.y - 1, board.height + 1);
        }
        if view.layout(board).cuts_layers(self.shown().shape()) {
            let width = (board.width / 5).min(LARGEST_MAP.width);
            let map = centred(beside(board, board.width - width), Size::new(width, width / 2 + 1));
            board.width -= width + 1;
            view.draw_map(canvas, map, &view.layout(board));
        }
        let board = self.draw_solid(canvas, board, view);
        view.draw(canvas, board);
        let panel = Rect { height: area.bottom() - panel.y, ..panel };
        self.draw_bottom_panel(canvas, panel, !view.layout(board).is_whole());
    }

    /// Draws the largest solid that leaves every layer in view beside it, in a lesson that has one.
    /// Returns the area that is left for the layers.
    fn draw_solid(&self, canvas: &mut Canvas, area: Rect, view: &BoardView) -> Rect {
        let narrowed = |solid: Solid| Rect { width: area.width - solid.size().width - GAP, ..area };
        let fits = |solid: &Solid| {
            SOLID_WIDTHS.contains(&solid.size().width)
                && solid.size().height <= area.height
                && view.fits(narrowed(*solid))
        };
        let lamps_first =
            |solid: &Solid| (view.layout(narrowed(*solid)).bounds.width, solid.size().width);
        let sizes =
            Solid::sizes(self.shown().shape(), canvas.context).filter(|_| self.figures.has_solid());
        let Some(solid) = sizes.filter(fits).max_by_key(lamps_first) else { return area };
        // It stands by the layers, however wide the window is.
        let layers = view.layout(narrowed(solid)).bounds;
        let x =
            layers.right() + GAP + (narrowed(solid).right() - layers.right()).min(MOST_SOLID_GAP);
        let cut = match self.motion.replay() {
            Some(replay) => replay.switch(),
            None => (!self.is_won()).then(|| self.pointing.aimed_at()),
        };
        solid.draw(canvas, Rect { x, width: solid.size().width, ..area }, cut);
        narrowed(solid)
    }

    fn description_height(&self, width: u16, most: usize) -> u16 {
        wrap(&self.visit.opening(), width).len().clamp(1, most) as u16
    }

    fn draw_description(&self, canvas: &mut Canvas, area: Rect, most: usize) -> u16 {
        let height = self.description_height(area.width, most);
        canvas.paragraph(Rect { height, ..area }, &self.visit.opening(), canvas.theme.text);
        height
    }

    /// The position on screen, which lags behind the game during a replay.
    pub(super) fn shown(&self) -> &Puzzle {
        self.motion.replay().map_or(self.game.position(), Replay::shown)
    }

    pub(super) fn shown_thrown(&self) -> SwitchSet {
        self.motion.replay().map_or_else(|| self.game.thrown(), |replay| replay.thrown().clone())
    }

    fn rooms_view(&self) -> RoomsView<'_> {
        let Some(tying) = &self.tying else { return RoomsView::default() };
        let mut view = RoomsView {
            tiled: Some(&tying.tiled),
            shows_every_light: self.figures.subtotals == Subtotals::All,
            held: tying.held().filter(|_| !self.is_won()),
            odd_room: self.odd_room(),
            ..RoomsView::default()
        };
        match (&self.remark, self.motion.replay().and_then(Replay::room_step)) {
            (Some(Remark::Clue(clue)), _) => view.show_step(&clue.step, self.game.start()),
            (_, Some(step)) => view.marks.room.clone_from(&step.argument.lights.room),
            (Some(Remark::RoomHint(step)), _) if !self.is_won() => {
                view.marks.room.clone_from(&step.argument.lights.room);
            }
            _ => {}
        }
        view
    }

    fn board_view(&self, context: &Context) -> BoardView<'_> {
        let mut view = BoardView::with_cursor(self.shown(), self.pointing.cursor());
        (view.anchor, view.lines) = (self.pointing.anchor(), self.pointing.focus().lines());
        (view.thrown, view.pencilled) = (self.shown_thrown(), self.game.marks().clone());
        view.margins = Margins::of(self.showing());
        view.rooms = self.rooms_view();
        view.previewed = Some(self.pointing.aimed_at());
        if let Some(Remark::Clue(clue)) = &self.remark {
            (view.spoken_of, view.ruled_out) =
                (clue.step.lines.clone(), clue.step.ruled_out.clone());
        }
        // Subtotals come with a clue, so that the player can check what it says of its lines.
        if !view.spoken_of.is_empty() || self.figures.subtotals == Subtotals::All {
            view.subtotals = self.figures.subtotals;
        }
        view.effect = self.motion.effect(self.is_won(), context.now);
        if let Some(replay) = self.motion.replay() {
            (view.cursor, view.spoken_of) = (None, replay.switch().into_iter().collect());
        }
        if self.is_won() || self.motion.replay().is_some() {
            (view.lines, view.previewed) = (Vec::new(), None);
        }
        view
    }
}

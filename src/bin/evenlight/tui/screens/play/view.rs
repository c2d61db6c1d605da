//! Laying out the play screen: the description, the board, the panel and the key bar.

use std::cmp::Reverse;

use ratatui::layout::{Rect, Size};

use super::half::Half;
use super::host::Host;
use super::panel::Fit;
use crate::tui::canvas::{Canvas, STAGE, below, beside, centred, wrap};
use crate::tui::context::Context;
use crate::tui::frame;
use crate::tui::input::Action;
use crate::tui::widgets::board::BoardView;
use crate::tui::widgets::{KeyHint, scoreboard};

pub(super) const GAP: u16 = 1;
/// Below this, the panel shrinks to its figures and a message.
const ROOMY: Size = Size::new(70, 18);
/// Two lines of description, and a gap.
const TOP: u16 = 3;
/// The side panel, with room for the longest clue.
const SIDE_HEIGHT: u16 = 19;
const CUBE_STAGE: Size = Size::new(100, 36);
const BOTTOM_HEIGHT: u16 = scoreboard::WIDE_HEIGHT + 4;
const BAR_AFTER_A_WIN: &[Action] =
    &[Action::Select, Action::Explain, Action::Undo, Action::Restart, Action::Share];

/// The host and the half, as they are drawn together.
pub(super) struct Page<'a> {
    pub(super) host: &'a Host,
    pub(super) half: &'a dyn Half,
}

#[derive(Clone, Copy)]
enum Panel {
    Small,
    BesideTheBoard,
    /// A cube's layers stand in a row, so its panel goes below them.
    BelowTheBoard,
}

/// Where the parts of the screen go.
#[derive(Clone, Copy)]
struct Places {
    description: Rect,
    board: Rect,
    panel: Rect,
}

impl Panel {
    fn of(area: Rect, view: &BoardView) -> Self {
        if area.width < ROOMY.width || area.height < ROOMY.height {
            Self::Small
        } else if view.puzzle.shape().is_cube() {
            Self::BelowTheBoard
        } else {
            Self::BesideTheBoard
        }
    }
}

impl Page<'_> {
    pub(super) fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let mut view = self.half.board(self.host, canvas.context);
        let Places { description, board, panel } = self.places(area, &view, canvas.context);
        if !canvas.context.settings.preview {
            view.hold_still(board);
        }
        canvas.paragraph(description, &self.host.visit().opening(), canvas.theme.text);
        self.half.draw_board(self.host, canvas, board, &view);
        let coverage = view.coverage(board);
        match Panel::of(area, &view) {
            Panel::Small => self.draw_small_panel(canvas, panel, coverage),
            Panel::BesideTheBoard => self.draw_side_panel(canvas, panel, coverage),
            Panel::BelowTheBoard => self.draw_bottom_panel(canvas, panel, coverage),
        }
    }

    /// Where the board is drawn, for input whose meaning depends on its scale.
    pub(super) fn board_area(&self, view: &BoardView, context: &Context) -> Rect {
        self.places(frame::body(context.window), view, context).board
    }

    pub(super) fn key_bar(&self) -> Vec<KeyHint> {
        let hint = |&action: &Action| {
            let hint = KeyHint::new(action, self.half.label(action, self.host)?);
            Some(match action {
                Action::Left => KeyHint::arrows(),
                Action::Row | Action::Column | Action::Plane | Action::Restart | Action::Solve => {
                    hint.kept()
                }
                _ => hint,
            })
        };
        let actions = if self.host.shows_a_win() { BAR_AFTER_A_WIN } else { self.half.bar() };
        actions.iter().filter_map(hint).collect()
    }

    fn places(&self, area: Rect, view: &BoardView, context: &Context) -> Places {
        let [staged, spread] = match Panel::of(area, view) {
            Panel::Small => return self.small_places(area, context),
            Panel::BesideTheBoard => self.places_beside_panel(area),
            Panel::BelowTheBoard => self.places_above_panel(area),
        };
        // A board leaves the stage, and then takes the gap above it, only to show more of itself.
        let Rect { y, height, .. } = spread.board;
        let packed =
            Places { board: Rect { y: y - 1, height: height + 1, ..spread.board }, ..spread };
        // A rectangle that scrolls either way looks less cramped with the gap.
        let is_worth_packing = view.fits(packed.board) || view.puzzle.shape().is_cube();
        let choices = [staged, spread].into_iter().chain(is_worth_packing.then_some(packed));
        choices.min_by_key(|places| Reverse(view.coverage(places.board))).unwrap_or(staged)
    }

    fn small_places(&self, area: Rect, context: &Context) -> Places {
        let (description, rest) = (self.description_in(area, 1), below(area, 1));
        let message = self.message(false, context).height(area.width, Fit::Wide);
        let height = rest.height.saturating_sub(2 + message.min(rest.height / 2).max(3));
        Places { description, board: Rect { height, ..rest }, panel: below(rest, height.into()) }
    }

    /// On the stage, and spread over the window. The panel's place depends only on the window, so
    /// that it holds still from level to level.
    fn places_beside_panel(&self, area: Rect) -> [Places; 2] {
        let stage = centred(area, STAGE);
        let spare = stage.height.saturating_sub(TOP + SIDE_HEIGHT);
        let side = beside(below(stage, (TOP + spare / 3).into()), stage.width - scoreboard::WIDTH);
        let panel = Rect { height: area.bottom() - side.y, ..side };
        [stage, Rect { width: stage.right() - area.x, ..area }].map(|sheet| {
            let description = self.description_in(sheet, 2);
            let room = below(sheet, (description.height + 1).into());
            Places { description, board: Rect { width: side.x - GAP - sheet.x, ..room }, panel }
        })
    }

    /// On the stage, and from the top of the window.
    fn places_above_panel(&self, area: Rect) -> [Places; 2] {
        let stage = centred(area, CUBE_STAGE);
        let bottom = below(stage, (stage.height - BOTTOM_HEIGHT).into());
        let panel = Rect { height: area.bottom() - bottom.y, ..bottom };
        [stage, Rect { y: area.y, ..stage }].map(|sheet| {
            let description = self.description_in(sheet, 2);
            let y = description.bottom() + 1;
            // The layers may use the page's margins, which lets four layers of four fit 80 columns.
            let board = Rect::new(area.x - 1, y, area.width + 2, panel.y.saturating_sub(y));
            Places { description, board, panel }
        })
    }

    /// The lines at the top of a sheet that the description takes.
    fn description_in(&self, sheet: Rect, most: usize) -> Rect {
        let lines = wrap(&self.host.visit().opening(), sheet.width).len();
        Rect { height: lines.clamp(1, most) as u16, ..sheet }
    }
}

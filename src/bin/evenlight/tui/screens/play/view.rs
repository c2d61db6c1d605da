//! Laying out the play screen: the description, the board, the panel and the key bar.

use ratatui::layout::{Rect, Size};

use super::half::Half;
use super::host::Host;
use super::panel::Fit;
use crate::tui::canvas::{Canvas, STAGE, below, beside, centred, wrap};
use crate::tui::input::Action;
use crate::tui::widgets::board::BoardView;
use crate::tui::widgets::{KeyHint, scoreboard};

pub(super) const GAP: u16 = 1;
/// Below this, the panel shrinks to its figures and a message.
const ROOMY: Size = Size::new(70, 18);
/// Two lines of description, and a gap.
const TOP: u16 = 3;
/// The side panel, with room for the longest clue.
pub(super) const SIDE_HEIGHT: u16 = 19;
const BAR_AFTER_A_WIN: &[Action] =
    &[Action::Select, Action::Explain, Action::Undo, Action::Restart, Action::Share];

/// The host and the half, as they are drawn together.
pub(super) struct Page<'a> {
    pub(super) host: &'a Host,
    pub(super) half: &'a dyn Half,
}

/// Where the board and the side panel went, for a half that has more to draw.
pub(super) struct Drawn {
    pub(super) board: Rect,
    pub(super) panel: Rect,
    /// How many of the panel's rows are taken.
    pub(super) panel_rows: u16,
}

impl Page<'_> {
    pub(super) fn draw(&self, canvas: &mut Canvas, area: Rect) {
        if area.width < ROOMY.width || area.height < ROOMY.height {
            self.draw_small(canvas, area);
        } else {
            self.half.draw(self, canvas, area);
        }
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

    fn draw_small(&self, canvas: &mut Canvas, area: Rect) {
        let lines = self.draw_description(canvas, area, 1);
        let area = below(area, lines.max(1).into());
        let message = self.message(false, canvas.context);
        let height = 2 + message.height(area.width, Fit::Wide).clamp(3, area.height / 2);
        let view = self.half.board(self.host, canvas.context);
        view.draw(canvas, Rect { height: area.height.saturating_sub(height), ..area });
        let panel = below(area, area.height.saturating_sub(height).into());
        self.half.scoreboard(self.host).draw_figures(canvas, panel);
        message.draw(canvas, below(panel, 2), Fit::Wide);
    }

    /// The panel's place depends only on the window, so that it holds still from level to level.
    pub(super) fn draw_beside_panel(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        view: &mut BoardView,
    ) -> Drawn {
        let stage = centred(area, STAGE);
        let spare = stage.height.saturating_sub(TOP + SIDE_HEIGHT);
        let side = beside(below(stage, (TOP + spare / 3).into()), stage.width - scoreboard::WIDTH);
        let board_room = |sheet: Rect| {
            let room = below(sheet, (self.description_height(sheet.width, 2) + 1).into());
            Rect { width: side.x - GAP - sheet.x, ..room }
        };
        if !canvas.context.settings.preview {
            view.hold_still(board_room(stage));
        }
        let sheet = if view.fits(board_room(stage)) { stage } else { area };
        let sheet = Rect { width: stage.right() - sheet.x, ..sheet };
        self.draw_description(canvas, sheet, 2);
        let board = board_room(sheet);
        view.draw(canvas, board);

        let panel = Rect { height: area.bottom() - side.y, ..side };
        let panel_rows = self.draw_side_panel(canvas, panel, !view.fits(board));
        Drawn { board, panel, panel_rows }
    }

    pub(super) fn description_height(&self, width: u16, most: usize) -> u16 {
        wrap(&self.host.visit().opening(), width).len().clamp(1, most) as u16
    }

    pub(super) fn draw_description(&self, canvas: &mut Canvas, area: Rect, most: usize) -> u16 {
        let height = self.description_height(area.width, most);
        canvas.paragraph(Rect { height, ..area }, &self.host.visit().opening(), canvas.theme.text);
        height
    }
}

//! A rectangle, or a cube layer by layer.

mod lamps;
mod layout;
mod margins;
mod scale;

use evenlight::board::{Cell, Puzzle, Switch};
use ratatui::layout::Rect;
use ratatui::text::Line;

pub(in crate::tui) use lamps::Effect;
pub(in crate::tui) use layout::{Layout, Margins};

use crate::tui::canvas::Canvas;
use crate::tui::cursor::Cursor;

pub(in crate::tui) struct BoardView<'a> {
    pub(in crate::tui) puzzle: &'a Puzzle,
    pub(in crate::tui) margins: Margins,
    pub(in crate::tui) cursor: Option<Cursor>,
    /// The light to keep in view.
    pub(in crate::tui) anchor: Cell,
    /// The lines that stand out.
    pub(in crate::tui) lines: Vec<Switch>,
    /// Lines whose lights are drawn hazy, as neither thrown nor left alone yet.
    pub(in crate::tui) undecided: Vec<Switch>,
    pub(in crate::tui) effect: Effect,
}

impl<'a> BoardView<'a> {
    pub(in crate::tui) fn plain(puzzle: &'a Puzzle, margins: Margins) -> Self {
        let (lines, undecided) = (Vec::new(), Vec::new());
        Self {
            puzzle,
            margins,
            cursor: None,
            anchor: Cell::default(),
            lines,
            undecided,
            effect: Effect::None,
        }
    }

    /// Just the lights. A cube keeps its numbers, which tell the layers apart.
    pub(in crate::tui) fn preview(puzzle: &'a Puzzle) -> Self {
        Self::plain(puzzle, if puzzle.shape().is_cube() { Margins::Numbers } else { Margins::None })
    }

    pub(in crate::tui) fn with_cursor(puzzle: &'a Puzzle, cursor: Cursor) -> Self {
        Self {
            cursor: Some(cursor),
            anchor: cursor.cell,
            lines: cursor.lines(),
            ..Self::plain(puzzle, Margins::Full)
        }
    }

    pub(in crate::tui) fn layout(&self, area: Rect) -> Layout {
        Layout::fit(self.puzzle.shape(), self.margins, area, self.anchor)
    }

    pub(in crate::tui) fn draw(&self, canvas: &mut Canvas, area: Rect) {
        if area.is_empty() {
            return;
        }
        let layout = self.layout(area);
        for layer in layout.layers.clone() {
            self.draw_lights(canvas, &layout, layer);
            if self.margins != Margins::None {
                self.draw_margins(canvas, &layout, layer);
            }
        }
        if let Some(caption) = layout.caption {
            canvas.line(
                caption,
                Line::styled(self.part_in_view(&layout, caption.width), canvas.theme.quiet)
                    .centered(),
            );
        }
    }

    fn part_in_view(&self, layout: &Layout, room: u16) -> String {
        let (shape, is_roomy) = (self.puzzle.shape(), room >= 44);
        let part = |name: &str, shown: &std::ops::Range<usize>, count: usize| {
            let whole = if is_roomy { format!(" of {count}") } else { String::new() };
            (shown.len() < count)
                .then(|| format!("{name} {}-{}{whole}", shown.start + 1, shown.end))
        };
        let parts = [
            part("layers", &layout.layers, shape.layers()),
            part("rows", &layout.rows, shape.rows()),
            part(if is_roomy { "columns" } else { "cols" }, &layout.columns, shape.columns()),
        ];
        parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
    }
}

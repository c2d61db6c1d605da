//! The lights, the wires of the lines that stand out, and the cursor.

use evenlight::board::{Axis, Cell, Switch};
use ratatui::layout::{Position, Rect};

use super::tile::Brackets;
use super::{BoardView, Layout};
use crate::tui::canvas::Canvas;
use crate::tui::input::Target;

/// A clue about more lines than this marks only their margins: wires would hide the board.
const MOST_WIRED: usize = 4;

/// An animation over the lights. Progress runs from 0 to 1.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::tui) enum Effect {
    None,
    /// A shimmer runs down the line that was just thrown.
    Flip {
        switch: Switch,
        progress: f32,
    },
    /// A wave spreads from the centre.
    Win {
        progress: f32,
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Steady,
    Turning,
    Sparkling,
}

impl BoardView<'_> {
    pub(super) fn draw_lights(&self, canvas: &mut Canvas, layout: &Layout, layer: usize) {
        self.draw_wires(canvas, layout, layer);
        let scale = layout.scale;
        let among = |lines: &[Switch], axis, index| lines.contains(&Switch::new(axis, index));
        let hazy_columns: Vec<bool> = layout
            .columns
            .clone()
            .map(|column| among(&self.undecided, Axis::Column, column))
            .collect();
        for row in layout.rows.clone() {
            // The last row has no gap below it: the sums are there.
            let height =
                if row + 1 == layout.rows.end { scale.height_of(1) } else { scale.pitch_y };
            let hazy_row = among(&self.undecided, Axis::Row, row);
            for (column, hazy_column) in layout.columns.clone().zip(&hazy_columns) {
                let cell = Cell { layer, row, column };
                let phase = if hazy_row || *hazy_column {
                    Phase::Turning
                } else {
                    self.phase(cell, layout)
                };
                self.draw_light(canvas, layout, cell, phase);
                if self.margins.has_switches() {
                    let Position { x, y } = layout.origin(cell);
                    canvas.hot(Rect::new(x, y, scale.pitch_x, height), Target::Light(cell));
                }
            }
        }
        let on_light = self.cursor.filter(|cursor| cursor.switch().is_none());
        if let Some(cell) =
            on_light.map(|it| it.cell).filter(|&it| it.layer == layer && layout.shows(it))
        {
            scale.tile.bracket(canvas, layout.centre(cell), Brackets::Cursor);
        }
    }

    fn draw_wires(&self, canvas: &mut Canvas, layout: &Layout, layer: usize) {
        let (first, size, scale) = (layout.first_cell(layer), layout.layer_size(), layout.scale);
        let theme = canvas.theme;
        let mut wire = |line: Switch, [across, down]: [char; 2], style| match line.axis() {
            Axis::Row if layout.rows.contains(&line.index()) => {
                let Position { x, y } = layout.origin(first.onto(line));
                (x + scale.centre()..x + size.width - scale.centre())
                    .for_each(|x| canvas.glyph(x, y + scale.middle(), across, style));
            }
            Axis::Column if layout.columns.contains(&line.index()) => {
                let Position { x, y } = layout.origin(first.onto(line));
                let last = y + size.height - scale.height_of(1) + scale.middle();
                (y + scale.middle()..=last)
                    .for_each(|y| canvas.glyph(x + scale.centre(), y, down, style));
            }
            _ => {}
        };
        if self.spoken_of.len() <= MOST_WIRED {
            self.spoken_of.iter().for_each(|line| wire(line, ['━', '┃'], theme.gold));
        }
        for &line in &self.lines {
            if self.previewed == Some(line) {
                wire(line, ['━', '┃'], theme.accent);
            } else {
                wire(line, ['─', '│'], theme.socket);
            }
        }
    }

    fn draw_light(&self, canvas: &mut Canvas, layout: &Layout, cell: Cell, phase: Phase) {
        let (tile, centre) = (layout.scale.tile, layout.centre(cell));
        let worth = if self.puzzle.board().is_on(cell) { 1 } else { -1 };
        match phase {
            Phase::Steady => tile.draw(canvas, centre, worth),
            Phase::Turning => tile.draw_hazy(canvas, centre, worth),
            Phase::Sparkling => tile.draw_face(canvas, centre, "✦", canvas.theme.on),
        }
    }

    fn phase(&self, cell: Cell, layout: &Layout) -> Phase {
        let share = |index: usize, shown: &std::ops::Range<usize>| {
            (index - shown.start) as f32 / shown.len().max(2).saturating_sub(1) as f32
        };
        let down = share(cell.row, &layout.rows);
        let width = layout.columns.len();
        let across = share(
            (cell.layer - layout.layers.start) * width + cell.column - layout.columns.start,
            &(0..layout.layers.len() * width),
        );
        match self.effect {
            Effect::Flip { switch, progress } if cell.switch(switch.axis()) == switch => {
                let along = if switch.axis() == Axis::Row { across } else { down };
                if progress < 0.3 + 0.7 * along { Phase::Turning } else { Phase::Steady }
            }
            Effect::Win { progress } => match 1.1 * progress - (across - 0.5).hypot(down - 0.5) {
                0.0..0.3 => Phase::Sparkling,
                _ => Phase::Steady,
            },
            _ => Phase::Steady,
        }
    }
}

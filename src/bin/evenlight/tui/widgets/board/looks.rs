//! How each light looks in this frame, whatever size it is drawn at.

use std::ops::Range;

use evenlight::board::{Axis, Cell, Switch};
use ratatui::style::Style;

use super::{BoardView, Layout};
use crate::tui::appearance::Theme;

/// A clue about more lines than this marks only their margins, or the marks would hide the board.
const MOST_MARKED: usize = 4;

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
pub(super) enum Phase {
    Steady,
    Turning,
    Sparkling,
}

/// Why a line stands out. Where two such lines cross, the later reason in this list is shown.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Mark {
    SpokenOf,
    Cursor,
}

#[derive(Clone, Copy)]
pub(super) struct Look {
    pub(super) is_on: bool,
    pub(super) phase: Phase,
    pub(super) row: Option<Mark>,
    pub(super) column: Option<Mark>,
}

impl Look {
    /// The colours of a lamp that is too small for wires, and so must show all this by its own tint.
    pub(super) fn fill(self, theme: &Theme) -> Style {
        let tint = match (self.phase, self.row.max(self.column)) {
            (Phase::Sparkling, _) | (_, Some(Mark::Cursor)) => theme.cursor_line,
            (_, Some(Mark::SpokenOf)) => theme.spoken_line,
            (Phase::Turning, None) => theme.hazy,
            (Phase::Steady, None) => return if self.is_on { theme.on } else { theme.off },
        };
        if self.is_on { tint.on } else { tint.off }
    }
}

/// What all the lights of one row or column have in common.
#[derive(Clone, Copy)]
struct LineLook {
    mark: Option<Mark>,
    is_undecided: bool,
}

/// It looks each line in view up once, since a frame may have thousands of lights.
pub(super) struct Looks<'a> {
    view: &'a BoardView<'a>,
    layout: &'a Layout,
    rows: Vec<LineLook>,
    columns: Vec<LineLook>,
}

impl<'a> Looks<'a> {
    pub(super) fn new(view: &'a BoardView<'a>, layout: &'a Layout) -> Self {
        let lines = |axis, shown: &Range<usize>| {
            let look = |line| LineLook {
                mark: view.mark_of(line),
                is_undecided: view.undecided.contains(&line),
            };
            shown.clone().map(|index| look(Switch::new(axis, index))).collect()
        };
        let (rows, columns) =
            (lines(Axis::Row, &layout.rows), lines(Axis::Column, &layout.columns));
        Self { view, layout, rows, columns }
    }

    /// The light must be in view.
    pub(super) fn of(&self, cell: Cell) -> Look {
        let row = self.rows[cell.row - self.layout.rows.start];
        let column = self.columns[cell.column - self.layout.columns.start];
        let is_undecided = row.is_undecided || column.is_undecided;
        Look {
            is_on: self.view.puzzle.board().is_on(cell),
            phase: if is_undecided { Phase::Turning } else { self.phase(cell) },
            row: row.mark,
            column: column.mark,
        }
    }

    fn phase(&self, cell: Cell) -> Phase {
        match self.view.effect {
            Effect::Flip { switch, progress } if cell.switch(switch.axis()) == switch => {
                let along =
                    if switch.axis() == Axis::Row { self.across(cell) } else { self.down(cell) };
                if progress < 0.3 + 0.7 * along { Phase::Turning } else { Phase::Steady }
            }
            Effect::Win { progress } => {
                match 1.1 * progress - (self.across(cell) - 0.5).hypot(self.down(cell) - 0.5) {
                    0.0..0.3 => Phase::Sparkling,
                    _ => Phase::Steady,
                }
            }
            _ => Phase::Steady,
        }
    }

    /// From 0 in the first row in view to 1 in the last.
    fn down(&self, cell: Cell) -> f32 {
        share(cell.row - self.layout.rows.start, self.rows.len())
    }

    /// From 0 in the first column of the first layer in view to 1 in the last of the last.
    fn across(&self, cell: Cell) -> f32 {
        let Layout { layers, columns, .. } = self.layout;
        let place = (cell.layer - layers.start) * columns.len() + cell.column - columns.start;
        share(place, layers.len() * columns.len())
    }
}

fn share(place: usize, count: usize) -> f32 {
    place as f32 / (count.max(2) - 1) as f32
}

impl BoardView<'_> {
    /// Why the lights of a row or column stand out, if they do.
    pub(super) fn mark_of(&self, line: Switch) -> Option<Mark> {
        if self.lines.contains(&line) {
            Some(Mark::Cursor)
        } else {
            let is_marked = self.spoken_of.contains(line) && self.spoken_of.len() <= MOST_MARKED;
            is_marked.then_some(Mark::SpokenOf)
        }
    }
}

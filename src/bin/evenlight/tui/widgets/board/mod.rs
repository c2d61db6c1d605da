//! A rectangle, a cube layer by layer, or rooms.

mod gutters;
mod halves;
mod lamps;
mod layout;
mod lines;
mod looks;
mod margins;
mod numbers;
mod planes;
mod rooms;
mod scale;
mod slim;
mod strip;
#[cfg(test)]
mod tests;
mod tile;

use evenlight::board::{Cell, Puzzle, Switch, SwitchSet};
use ratatui::layout::Rect;
use ratatui::text::Line;

use gutters::Subject;
pub(in crate::tui) use gutters::{Margins, Subtotals};
pub(in crate::tui) use layout::{Coverage, Layout};
pub(in crate::tui) use lines::signed;
pub(in crate::tui) use looks::Effect;
pub(in crate::tui) use rooms::{RoomsView, Tiled, is_drawn_red};
use scale::Lamp;
pub(in crate::tui) use scale::Shrink;

use crate::mode::Mode;
use crate::tui::canvas::Canvas;
use crate::tui::context::Context;
use crate::tui::cursor::Cursor;

pub(in crate::tui) struct BoardView<'a> {
    pub(in crate::tui) puzzle: &'a Puzzle,
    pub(in crate::tui) margins: Margins,
    pub(in crate::tui) shrink: Shrink,
    pub(in crate::tui) subtotals: Subtotals,
    pub(in crate::tui) cursor: Option<Cursor>,
    /// The light to keep in view.
    pub(in crate::tui) anchor: Cell,
    /// The lines that stand out.
    pub(in crate::tui) lines: Vec<Switch>,
    /// The one switch that is lit up. Its changes are written beside the sums, if the margins ask for that.
    pub(in crate::tui) previewed: Option<Switch>,
    /// Lines whose lights are drawn hazy, as neither thrown nor left alone yet.
    pub(in crate::tui) undecided: Vec<Switch>,
    pub(in crate::tui) thrown: SwitchSet,
    /// Ruled out by the player.
    pub(in crate::tui) pencilled: SwitchSet,
    /// The lines that a clue is about, and those that it has ruled out.
    pub(in crate::tui) spoken_of: SwitchSet,
    pub(in crate::tui) ruled_out: SwitchSet,
    pub(in crate::tui) effect: Effect,
    pub(in crate::tui) rooms: RoomsView<'a>,
}

impl<'a> BoardView<'a> {
    pub(in crate::tui) fn plain(puzzle: &'a Puzzle, margins: Margins) -> Self {
        let (lines, undecided) = (Vec::new(), Vec::new());
        Self {
            puzzle,
            margins,
            shrink: Shrink::KeepingSums,
            subtotals: Subtotals::All,
            cursor: None,
            anchor: Cell::default(),
            lines,
            previewed: None,
            undecided,
            thrown: SwitchSet::default(),
            pencilled: SwitchSet::default(),
            spoken_of: SwitchSet::default(),
            ruled_out: SwitchSet::default(),
            effect: Effect::None,
            rooms: RoomsView::default(),
        }
    }

    /// Just the lights. A cube keeps its numbers, which tell the layers apart.
    pub(in crate::tui) fn preview(puzzle: &'a Puzzle, context: &Context) -> Self {
        let margins = if puzzle.shape().is_cube() { Margins::Numbers } else { Margins::None };
        Self { shrink: Shrink::fully(context), ..Self::plain(puzzle, margins) }
    }

    pub(in crate::tui) fn with_cursor(puzzle: &'a Puzzle, cursor: Cursor) -> Self {
        Self {
            cursor: Some(cursor),
            anchor: cursor.cell,
            lines: cursor.lines(),
            subtotals: Subtotals::None,
            ..Self::plain(puzzle, Margins::Sums)
        }
    }

    pub(in crate::tui) fn layout(&self, area: Rect) -> Layout {
        Layout::fit(self.subject(), area)
    }

    pub(in crate::tui) fn fits(&self, area: Rect) -> bool {
        self.coverage(area).is_whole()
    }

    pub(in crate::tui) fn coverage(&self, area: Rect) -> Coverage {
        match Mode::of(self.puzzle) {
            Mode::Rooms if self.rooms_fit(area) => Coverage::All,
            // Rooms scrolls at one scale, so a larger area shows more.
            Mode::Rooms => Coverage::Part(area.area() as usize),
            Mode::Balance | Mode::Blackout => self.layout(area).coverage(),
        }
    }

    /// Leaves out the previewed sums if making room for them would move the lamps.
    pub(in crate::tui) fn hold_still(&mut self, area: Rect) {
        let place = |margins| {
            let layout = Layout::fit(Subject { margins, ..self.subject() }, area);
            (layout.is_whole(), layout.centre(layout.first_cell(0)), layout.layer_size())
        };
        if self.margins == Margins::Changes && place(Margins::Changes) != place(Margins::Sums) {
            self.margins = Margins::Sums;
        }
    }

    fn subject(&self) -> Subject {
        let Self { margins, shrink, anchor, .. } = *self;
        Subject { shape: self.puzzle.shape(), margins, shrink, anchor }
    }

    pub(in crate::tui) fn draw(&self, canvas: &mut Canvas, area: Rect) {
        match (Mode::of(self.puzzle), self.puzzle.rooms()) {
            _ if area.is_empty() => {}
            (Mode::Rooms, Some(plan)) => self.draw_rooms(canvas, area, plan),
            (Mode::Rooms | Mode::Balance | Mode::Blackout, _) => self.draw_layers(canvas, area),
        }
    }

    fn draw_layers(&self, canvas: &mut Canvas, area: Rect) {
        let layout = self.layout(area);
        for layer in layout.layers.clone() {
            match layout.scale.lamp {
                Lamp::Plain(tile) | Lamp::Flanked(tile) => {
                    self.draw_tiles(canvas, &layout, layer, tile);
                }
                Lamp::HalfCell => self.draw_halves(canvas, &layout, layer),
            }
            self.draw_margins(canvas, &layout, layer);
        }
        self.draw_strip(canvas, layout.plane_strip);
        if let Some(caption) = layout.caption {
            canvas.line(
                caption,
                Line::styled(self.part_in_view(&layout, caption.width), canvas.theme.quiet)
                    .centered(),
            );
        }
    }

    /// In the fullest words that fit.
    fn part_in_view(&self, layout: &Layout, room: u16) -> String {
        let shape = self.puzzle.shape();
        let parts = [
            ("layer", &layout.layers, shape.layers()),
            ("row", &layout.rows, shape.rows()),
            ("column", &layout.columns, shape.columns()),
        ];
        let wording = |letters: usize, whole: &dyn Fn(usize) -> String| {
            let cut = parts.iter().filter(|(_, shown, count)| shown.len() < *count);
            let cut = cut.map(|(name, shown, count)| {
                let (name, span) = match shown.len() {
                    1 => ((*name).to_owned(), shown.end.to_string()),
                    _ => (format!("{name}s"), format!("{}-{}", shown.start + 1, shown.end)),
                };
                format!("{name:.letters$} {span}{}", whole(*count))
            });
            cut.collect::<Vec<_>>().join(", ")
        };
        let (of, none) = (|count| format!(" of {count}"), |_| String::new());
        let fuller = [wording(7, &of), wording(7, &none)];
        fuller
            .into_iter()
            .find(|text| text.len() <= room.into())
            .unwrap_or_else(|| wording(1, &none))
    }
}

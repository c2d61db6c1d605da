//! Which figures are on screen. A lesson shows only the ideas that it has reached.

use evenlight::board::Puzzle;
use evenlight::deduction::Rule;

use super::Remark;
use crate::catalogue::{Idea, Lesson};
use crate::tui::widgets::Showing;
use crate::tui::widgets::board::Subtotals;

pub(super) struct Figures {
    reached: Idea,
    wants_previews: bool,
    /// In Rooms, all of them means every light in place of the tiles.
    pub(super) subtotals: Subtotals,
    pub(super) marks_odd_lines: bool,
}

impl Figures {
    pub(super) fn new(lesson: Option<Lesson>, wants_previews: bool) -> Self {
        let reached = lesson.map_or(Idea::Variants, |lesson| lesson.reaches);
        Self {
            reached,
            wants_previews,
            subtotals: Subtotals::SpokenOf,
            marks_odd_lines: reached == Idea::OddLines,
        }
    }

    pub(super) fn has_reached_ties(&self) -> bool {
        self.reached != Idea::HalfLit
    }

    pub(super) fn offers_odd_lines(&self) -> bool {
        self.reached != Idea::Ties || self.marks_odd_lines
    }

    pub(super) fn has_only_planes(&self) -> bool {
        self.reached == Idea::Planes
    }

    pub(super) fn has_solid(&self) -> bool {
        matches!(self.reached, Idea::Planes | Idea::Cubes)
    }

    /// Advice brings what it speaks of: every sum, the need and par, and for some clues the previews.
    /// On a cube those would crowd the layers, and the clue brings subtotals instead.
    pub(super) fn showing(&self, puzzle: &Puzzle, remark: Option<&Remark>) -> Showing {
        let is_advised = matches!(remark, Some(Remark::Clue(_) | Remark::Hint(..)));
        let tries_lines =
            matches!(remark, Some(Remark::Clue(clue)) if clue.step.rule == Rule::ReachWithLine);
        let has = |idea| is_advised || self.reached >= idea;
        Showing {
            sums: has(Idea::Sums),
            rows_and_columns: is_advised || !self.has_only_planes(),
            need: has(Idea::Need) && puzzle.played_as().prizes_par(),
            optimum: has(Idea::Optimum),
            par: has(Idea::Par),
            previews: (tries_lines && !puzzle.shape().is_cube())
                || (self.wants_previews && self.reached > Idea::Par && !self.has_only_planes()),
        }
    }
}

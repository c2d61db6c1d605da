//! Which figures are on screen. A lesson shows only the ideas that it has reached.

use evenlight::board::Goal;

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
        let reached = lesson.map_or(Idea::Previews, |lesson| lesson.reaches);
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

    /// Advice brings what it speaks of: sums, the need and par, and for longer routes, previews.
    pub(super) fn showing(&self, goal: Goal, is_advised: bool) -> Showing {
        let reached = match self.reached {
            reached if !is_advised => reached,
            reached if reached < Idea::Par => Idea::Par,
            _ => Idea::Previews,
        };
        Showing {
            sums: reached >= Idea::Sums,
            need: reached >= Idea::Need && goal.prizes_par(),
            optimum: reached >= Idea::Optimum,
            par: reached >= Idea::Par,
            previews: reached >= Idea::Previews && self.wants_previews,
        }
    }
}

//! Which figures are on screen. A lesson shows only the ideas that it has reached.

use evenlight::board::Axis;
use evenlight::deduction::Rule;

use crate::catalogue::{Idea, Lesson};
use crate::tui::screens::play::host::Host;
use crate::tui::widgets::Showing;

pub(super) struct Figures {
    /// `None` outside the lessons, where every idea has been reached.
    lesson: Option<Idea>,
    wants_previews: bool,
}

impl Figures {
    pub(super) fn new(lesson: Option<Lesson>, wants_previews: bool) -> Self {
        Self { lesson: lesson.map(|lesson| lesson.reaches), wants_previews }
    }

    pub(super) fn is_lesson(&self) -> bool {
        self.lesson.is_some()
    }

    pub(super) fn is_first_lesson(&self) -> bool {
        self.lesson == Some(Idea::Balance)
    }

    pub(super) fn has_only_planes(&self) -> bool {
        self.lesson == Some(Idea::Planes)
    }

    pub(super) fn has_solid(&self) -> bool {
        matches!(self.lesson, Some(Idea::Planes | Idea::Cubes))
    }

    /// Advice brings what it speaks of: every sum, the need and par, and for some clues the previews.
    /// On a cube those would crowd the layers, and the clue brings subtotals instead.
    pub(super) fn showing(&self, host: &Host) -> Showing {
        let (puzzle, is_advised) = (host.game().start(), host.shows_advice());
        let tries_lines = host.clue().is_some_and(|clue| clue.step.rule == Rule::ReachWithLine);
        let has_reached = |idea| self.lesson.is_none_or(|reached| reached >= idea);
        let has = |idea| is_advised || has_reached(idea);
        // A row or column can be thrown even in the lesson that hides them, and then it must be seen.
        let has_thrown_one = || host.game().thrown().iter().any(|it| it.axis() != Axis::Plane);
        Showing {
            sums: has(Idea::Sums),
            rows_and_columns: is_advised || !self.has_only_planes() || has_thrown_one(),
            need: has(Idea::Need) && puzzle.played_as().prizes_par(),
            optimum: has(Idea::Optimum),
            par: has(Idea::Par),
            previews: (tries_lines && !puzzle.shape().is_cube())
                || (self.wants_previews
                    && has_reached(Idea::LookingAhead)
                    && !self.has_only_planes()),
        }
    }
}

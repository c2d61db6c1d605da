//! The levels that teach, and how much of the game each one has reached.

use super::Source;

/// In the order that they are taught. Each stays on screen from then on, but for the marks on odd
/// lines, which only their own lessons turn on.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Idea {
    Balance,
    Sums,
    Need,
    Optimum,
    Par,
    LookingAhead,
    Planes,
    Cubes,
    /// Jams and blackout, which add no figure to the screen.
    Variants,
    HalfLit,
    Ties,
    OddLines,
    Links,
}

#[derive(Clone, Copy)]
pub(crate) struct Lesson {
    id: &'static str,
    pub(crate) reaches: Idea,
}

const fn lesson(id: &'static str, reaches: Idea) -> Lesson {
    Lesson { id, reaches }
}

const LESSONS: &[Lesson] = &[
    lesson("basics/01", Idea::Balance),
    lesson("basics/02", Idea::Sums),
    lesson("basics/03", Idea::Need),
    lesson("basics/06", Idea::Optimum),
    lesson("basics/12", Idea::Par),
    lesson("basics/04", Idea::Par),
    lesson("basics/13", Idea::Par),
    lesson("basics/14", Idea::Par),
    lesson("basics/15", Idea::Par),
    lesson("basics/05", Idea::Par),
    lesson("basics/07", Idea::LookingAhead),
    lesson("basics/08", Idea::Planes),
    lesson("basics/09", Idea::Cubes),
    lesson("basics/10", Idea::Variants),
    lesson("basics/11", Idea::Variants),
    lesson("rooms/01", Idea::HalfLit),
    lesson("rooms/02", Idea::Ties),
    lesson("rooms/03", Idea::Ties),
    lesson("rooms/04", Idea::Ties),
    lesson("rooms/05", Idea::OddLines),
    lesson("rooms/06", Idea::OddLines),
    lesson("rooms/29", Idea::Ties),
    lesson("rooms/30", Idea::Ties),
    lesson("rooms/43", Idea::Links),
];

impl Lesson {
    pub(crate) fn of(source: &Source) -> Option<Self> {
        let Source::BuiltIn(id) = source else { return None };
        LESSONS.iter().find(|lesson| lesson.id == id).copied()
    }
}

//! The kinds of puzzle on offer, with their presets and what each promises.

use std::fmt;

use evenlight::board::{Goal, Shape};
use evenlight::level::{Difficulty, Recipe};

use crate::mode::Mode;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Logic,
    Classic(Goal),
}

/// A size, and for a fair puzzle the grade that is sure to be reached at it.
#[derive(Clone, Copy)]
pub(super) struct Preset {
    size: &'static str,
    pub(super) difficulty: Option<Difficulty>,
}

const fn graded(difficulty: Difficulty, size: &'static str) -> Preset {
    Preset { size, difficulty: Some(difficulty) }
}

const LOGIC_PRESETS: [Preset; 4] = [
    graded(Difficulty::Easy, "6x7"),
    graded(Difficulty::Medium, "7x9"),
    graded(Difficulty::Hard, "8x9"),
    graded(Difficulty::Easy, "3x4x4"),
];
const ROOMS_PRESETS: [Preset; 4] = [
    graded(Difficulty::Easy, "5x6"),
    graded(Difficulty::Medium, "6x8"),
    graded(Difficulty::Hard, "8x10"),
    graded(Difficulty::Expert, "7x9"),
];
const CLASSIC_SIZES: [&str; 6] = ["5x5", "6x6", "8x8", "10x10", "3x3x3", "4x4x4"];

impl Preset {
    pub(super) fn shape(self) -> Option<Shape> {
        self.size.parse().ok()
    }

    pub(super) fn is(self, shape: Shape, difficulty: Difficulty) -> bool {
        self.shape() == Some(shape) && self.difficulty.is_none_or(|own| own == difficulty)
    }
}

impl fmt::Display for Preset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.difficulty {
            Some(difficulty) => write!(f, "{difficulty} {}", self.size),
            None => f.write_str(self.size),
        }
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Logic => "logic",
            Self::Classic(goal) => goal.id(),
        })
    }
}

impl Kind {
    pub(super) fn all() -> Vec<Self> {
        std::iter::once(Self::Logic).chain(Goal::ALL.iter().copied().map(Self::Classic)).collect()
    }

    pub(super) fn presets(self) -> Vec<Preset> {
        match self.mode() {
            None => LOGIC_PRESETS.to_vec(),
            Some(Mode::Rooms) => ROOMS_PRESETS.to_vec(),
            Some(Mode::Balance | Mode::Blackout) => {
                CLASSIC_SIZES.map(|size| Preset { size, difficulty: None }).to_vec()
            }
        }
    }

    fn mode(self) -> Option<Mode> {
        if let Self::Classic(goal) = self { Some(Mode::of_goal(goal)) } else { None }
    }

    fn is_fair(self) -> bool {
        self.mode().is_none_or(|mode| mode.facts().is_always_fair)
    }

    pub(super) fn grades(self) -> Vec<Difficulty> {
        let suits = |grade: &Difficulty| match grade {
            Difficulty::Random => !self.is_fair(),
            Difficulty::Expert => self.mode().is_some_and(|mode| mode.facts().has_expert_grade),
            _ => true,
        };
        Difficulty::ALL.iter().copied().filter(suits).collect()
    }

    pub(super) fn recipe(self, shape: Shape, difficulty: Difficulty) -> Recipe {
        match self {
            Self::Logic => Recipe::logic(shape, difficulty, 0),
            Self::Classic(goal) => Recipe::new(shape, goal, difficulty, 0),
        }
    }

    pub(super) fn promise(self, shape: Shape, difficulty: Difficulty) -> String {
        let recipe = self.recipe(shape, difficulty);
        let [easy, medium, hard] = match self.mode() {
            _ if difficulty == Difficulty::Random => {
                return "A fair coin for every light. It may start at its optimum already."
                    .to_owned();
            }
            None => [
                "Par 2, with one shortest route that reasoning finds.",
                "Par 3, with one shortest route that reasoning finds.",
                "Par 4, with one shortest route that reasoning finds.",
            ],
            Some(Mode::Rooms) => [
                "Every room must end half lit. Counting is all that it takes.",
                "Every room must end half lit. It takes counting, and a little parity.",
                "Every room must end half lit. It takes a dozen steps, four or more by parity.",
            ],
            Some(Mode::Balance | Mode::Blackout) if recipe.aims_at_par() => [
                "A move or two, with many ways to win.",
                "Fewer ways to win, and the obvious move can mislead.",
                "Four moves or more, and the greedy ones get stuck.",
            ],
            Some(Mode::Balance | Mode::Blackout) => [
                "A nearly dark board, scrambled by two switches.",
                "A dim board, scrambled by several switches. At this size the obvious moves undo that.",
                "A well-lit board, on which the greedy moves get stuck.",
            ],
        };
        let promise = match difficulty {
            Difficulty::Easy => easy,
            Difficulty::Medium => medium,
            Difficulty::Expert => {
                "Every room must end half lit. It takes weighing, two to four times."
            }
            _ => hard,
        };
        let caveat = match self {
            _ if self.is_fair() && self.presets().iter().any(|it| it.is(shape, difficulty)) => "",
            _ if self.is_fair() => " Off the presets it may fall short, and will say so.",
            Self::Classic(goal) if goal.prizes_par() && difficulty >= Difficulty::Medium => {
                " Some switches are jammed."
            }
            _ => "",
        };
        format!("{promise}{caveat}")
    }
}

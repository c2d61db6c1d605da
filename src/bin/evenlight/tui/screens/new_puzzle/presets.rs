//! The puzzles on offer for each goal, and what each promises.

use evenlight::board::Shape;
use evenlight::level::Difficulty::{self, Bright, Easy, Expert, Hard, Medium};

use crate::mode::Mode;

/// What the form's second row offers.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Offer {
    /// A bright board of any size.
    FreePlay,
    /// The preset at this place among its goal's.
    Preset(usize),
    /// Any grade at any size.
    Custom,
}

impl Offer {
    pub(super) fn all(mode: Mode) -> Vec<Self> {
        let free_play = (mode == Mode::Balance).then_some(Self::FreePlay);
        let presets = (0..Preset::all(mode).len()).map(Self::Preset);
        free_play.into_iter().chain(presets).chain([Self::Custom]).collect()
    }

    pub(super) fn name(self, mode: Mode) -> String {
        match self {
            Self::FreePlay => "free play".to_owned(),
            Self::Preset(place) => Preset::all(mode)[place].name(),
            Self::Custom => "custom".to_owned(),
        }
    }
}

/// A grade, and a size at which the generator reaches it.
pub(super) struct Preset {
    pub(super) difficulty: Difficulty,
    pub(super) shape: Shape,
    pub(super) promise: &'static str,
}

impl Preset {
    pub(super) fn all(mode: Mode) -> Vec<Self> {
        let preset = |difficulty, size: &str, promise| {
            Some(Self { difficulty, shape: size.parse().ok()?, promise })
        };
        let presets = match mode {
            Mode::Balance => [
                preset(Easy, "6x7", "Par 2, with one shortest route that reasoning finds."),
                preset(Medium, "7x9", "Par 3, with one shortest route that reasoning finds."),
                preset(Hard, "8x9", "Par 4, with one shortest route that reasoning finds."),
                preset(Easy, "3x4x4", "Par 2, with one shortest route that reasoning finds."),
            ],
            Mode::Blackout => [
                preset(Easy, "5x5", "A move or two, with many ways to win."),
                preset(Medium, "6x6", "Fewer ways to win, and the obvious move can mislead."),
                preset(Hard, "7x7", "Four moves or more, and the greedy ones get stuck."),
                preset(Medium, "3x3x3", "Fewer ways to win, and the obvious move can mislead."),
            ],
            Mode::Rooms => [
                preset(Easy, "5x6", "Counting is all that it takes."),
                preset(Medium, "6x8", "It takes counting, and a little parity."),
                preset(Hard, "8x10", "It takes a dozen steps, four or more by parity."),
                preset(Expert, "7x9", "It takes a few weighings."),
            ],
        };
        presets.into_iter().flatten().collect()
    }

    fn name(&self) -> String {
        if self.shape.is_cube() { "cube".to_owned() } else { self.difficulty.to_string() }
    }
}

/// The grades that a custom puzzle can be asked for.
pub(super) fn grades(mode: Mode) -> Vec<Difficulty> {
    let suits = |grade: &Difficulty| match grade {
        Difficulty::Random => mode != Mode::Rooms,
        Expert => mode == Mode::Rooms,
        Bright => mode == Mode::Balance,
        _ => true,
    };
    Difficulty::ALL.iter().copied().filter(suits).collect()
}

pub(super) fn custom_promise(mode: Mode, difficulty: Difficulty) -> &'static str {
    match mode {
        _ if difficulty == Difficulty::Random => {
            "A coin toss for every light, so it may start solved."
        }
        _ if difficulty == Bright => {
            "The paper's game: every switch works, and about four lights in five start on."
        }
        Mode::Balance => "It may need trial and error, which no preset does.",
        Mode::Blackout | Mode::Rooms => "At this size it may be easier than its grade.",
    }
}

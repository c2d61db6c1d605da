//! How far a fair draft is from a good puzzle of its grade.

use super::draft::{Draft, neighbours, seams_of};
use super::rules::{self, Seams, Span};
use crate::board::RoomPlan;
use crate::seed::Difficulty;

/// Beyond the seams of 8×10, there are too many orders of looking to try them all.
const MOST_SEAMS_FOR_ALL_STEPS: usize = 16;

/// What a grade asks for.
pub(super) struct Brief {
    /// Each new room takes one of these at random.
    pub(super) room_sizes: &'static [usize],
    parity_steps: Span,
    /// Every room is needed, so the seams limit how many lights a large board can use.
    lights_per_ten_seams: usize,
}

impl Brief {
    pub(super) fn of(grade: Difficulty) -> Self {
        let (room_sizes, least, most, lights_per_ten_seams): (&[usize], _, _, _) = match grade {
            Difficulty::Random | Difficulty::Easy => (&[2, 4, 4, 4], 0, 0, 25),
            Difficulty::Medium => (&[4, 6], 1, 3, 30),
            Difficulty::Hard | Difficulty::Expert | Difficulty::Bright => {
                (&[4, 6, 6, 8, 8], 4, usize::MAX, 38)
            }
        };
        Self { room_sizes, parity_steps: Span { least, most }, lights_per_ten_seams }
    }
}

/// Less is better, and the grade matters most.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Flaws {
    pub(super) off_grade: usize,
    blemishes: usize,
}

impl Flaws {
    /// `None` if they are worse than `most`, which often shows before the costly part.
    pub(super) fn of(draft: &Draft, brief: &Brief, most: Option<Self>) -> Option<Self> {
        let bearable = |flaws: Self| most.is_none_or(|most| flaws <= most).then_some(flaws);
        let off_grade = rules::parity_steps(&draft.rooms).beyond(brief.parity_steps);
        bearable(Self { off_grade, blemishes: 0 })?;
        let blemishes = spare_openings(draft) + untidiness(draft, brief);
        bearable(Self { off_grade, blemishes })?;
        bearable(Self { off_grade, blemishes: blemishes + 2 * wrong_length(draft) })
    }
}

/// With few rooms that can be read at the start, each step has to open the next.
fn spare_openings(draft: &Draft) -> usize {
    let openings = rules::steps_from(rules::either, &draft.rooms, Seams::default()).len();
    openings.saturating_sub(1 + seams_of(draft.shape) / 6)
}

/// Most steps should tie one seam, and a few should tie more.
fn wrong_length(draft: &Draft) -> usize {
    match seams_of(draft.shape) {
        seams @ 5..=MOST_SEAMS_FOR_ALL_STEPS => {
            rules::all_steps(&draft.rooms).beyond(Span { least: 3 * seams / 4, most: seams - 2 })
        }
        _ => 0,
    }
}

/// A handsome plan is in one piece, fills most of the board, and has few notches and holes.
pub(super) fn untidiness(draft: &Draft, brief: &Brief) -> usize {
    let (shape, floor, seams) = (draft.shape, draft.floor(), seams_of(draft.shape));
    let inside = || shape.cells().filter(|&cell| floor.has(cell));
    let wanted = (shape.lights() * 3 / 4).min(seams * brief.lights_per_ten_seams / 10);
    let bare = wanted.saturating_sub(inside().count());

    let outer_walls = |cell| 4 - neighbours(cell, shape).filter(|&it| floor.has(it)).count();
    let outline: usize = inside().map(outer_walls).sum();
    let notches = outline / 2 - (shape.rows() + shape.columns());

    let pieces = RoomPlan::joining(shape, |cell| floor.has(cell), |_, _| true);
    let islands = pieces.map_or(0, |pieces| pieces.rooms().len() - 1);
    bare.div_ceil(2) + notches.saturating_sub(seams / 4) + 2 * islands
}

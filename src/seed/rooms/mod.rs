//! Fair rooms puzzles, built backwards from their answer.
//!
//! Half-lit rooms are added until the two rules tie every seam, and those that are not needed are
//! taken out. Then a few rooms at a time are rebuilt, and the change is kept unless the plan gets
//! worse, until it has no flaw. Last, a row and a column are jammed and the rest are scrambled.

mod draft;
pub(crate) mod expert;
mod flaws;
mod rules;
#[cfg(test)]
mod tests;

use super::{CarryOn, Difficulty, SeededRng};
use crate::board::{Axis, Board, Cell, Goal, Puzzle, RoomPlan, Shape, Switch, SwitchSet};
use draft::{Draft, seams_of};
use flaws::{Brief, Flaws};
pub(crate) use rules::MOST_A_SIDE;

const GRADES: [Difficulty; 3] = [Difficulty::Easy, Difficulty::Medium, Difficulty::Hard];
/// A climb starts afresh after this many rebuilds that mend nothing.
const STALE_REBUILDS: usize = 400;
/// The rebuilds of a whole search, for each light. Presets need a small part of them.
const REBUILDS_PER_LIGHT: usize = 100;
/// Rebuilds times lights, as each rebuild costs more on a large board.
const MOST_WORK: usize = 640_000;
const SCRAMBLES: usize = 64;

/// A puzzle that the rules solve.
pub(crate) struct Fair {
    pub(crate) puzzle: Puzzle,
    /// Whether it has the grade that was asked for, whichever room one looks at first.
    pub(crate) is_on_grade: bool,
}

pub(crate) fn can_wall(shape: Shape) -> bool {
    !shape.is_cube() && shape.rows().max(shape.columns()) <= MOST_A_SIDE
}

/// At `Random`, the seed picks the grade. `None` if the shape has no fair puzzle to be found.
pub(crate) fn generate<E>(
    shape: Shape,
    difficulty: Difficulty,
    seed: u64,
    carry_on: CarryOn<E>,
) -> Result<Option<Fair>, E> {
    if !can_wall(shape) || shape.lights() == 1 {
        return Ok(None);
    }
    let rng = &mut SeededRng::new(seed);
    let is_any = difficulty == Difficulty::Random;
    let wanted = if is_any { GRADES[rng.below(GRADES.len())] } else { difficulty };
    // A cramped board may only have space for the smaller rooms of a lower grade.
    for grade in GRADES.into_iter().rev().filter(|&grade| grade <= wanted) {
        if let Some(Judged { draft, flaws }) = search(shape, &Brief::of(grade), rng, carry_on)? {
            let is_on_grade = is_any || (grade == wanted && flaws.off_grade == 0);
            return Ok(scrambled(&draft, rng).map(|puzzle| Fair { puzzle, is_on_grade }));
        }
    }
    Ok(None)
}

#[derive(Clone)]
struct Judged {
    draft: Draft,
    flaws: Flaws,
}

/// The first fair draft with no flaw, or else the best of them.
fn search<E>(
    shape: Shape,
    brief: &Brief,
    rng: &mut SeededRng,
    carry_on: CarryOn<E>,
) -> Result<Option<Judged>, E> {
    let mut best: Option<Judged> = None;
    let (mut draft, mut flaws, mut stale) = (Draft::empty(shape), None, 0);
    for _ in 0..(REBUILDS_PER_LIGHT * shape.lights()).min(MOST_WORK / shape.lights()) {
        carry_on()?;
        stale += 1;
        if stale > STALE_REBUILDS {
            (draft, flaws, stale) = (Draft::empty(shape), None, 0);
        }
        let mut rebuilt = draft.clone();
        rebuilt.knock_down(rng);
        if !rebuilt.build_up(brief.room_sizes, rng) {
            // Until there is a fair draft to go back to, an unfinished one is a start.
            if flaws.is_none() {
                rebuilt.knock_down(rng);
                draft = rebuilt;
            }
            continue;
        }
        rebuilt.prune();
        let Some(found) = Flaws::of(&rebuilt, brief, flaws) else { continue };
        if flaws != Some(found) {
            stale = 0;
        }
        (draft, flaws) = (rebuilt, Some(found));
        if best.as_ref().is_none_or(|best| found < best.flaws) {
            best = Some(Judged { draft: draft.clone(), flaws: found });
        }
        if found == Flaws::default() {
            break;
        }
    }
    Ok(best)
}

/// The draft as it stands, with every room even and no jam.
fn answer(draft: &Draft) -> Option<Puzzle> {
    let room_of = |cell| draft.rooms.iter().position(|room| room.iter().any(|it| it.cell == cell));
    let is_on = |cell| draft.rooms.iter().flatten().any(|it| it.cell == cell && it.is_on);
    let plan = RoomPlan::from_fn(draft.shape, room_of).ok()?;
    Puzzle::new(Board::from_fn(draft.shape, is_on), Goal::Rooms).with_rooms(plan).ok()
}

/// A start that is far from the answer: two rooms in three are uneven, and half of the free
/// switches have to be thrown. Failing that, the nearest to it.
fn scrambled(draft: &Draft, rng: &mut SeededRng) -> Option<Puzzle> {
    let (shape, answer) = (draft.shape, answer(draft)?);
    let plan = answer.rooms()?;
    let jam = |axis| Switch::new(axis, rng.below(shape.count(axis)));
    let jams: SwitchSet = [Axis::Row, Axis::Column].map(jam).into_iter().collect();
    let scramble = |_| -> Vec<Switch> {
        shape.switches().filter(|&switch| !jams.contains(switch) && rng.coin()).collect()
    };
    let distance = |throws: &Vec<Switch>| {
        let totals = plan.totals(&answer.board().after(throws.iter().copied()));
        let uneven = totals.iter().filter(|&&total| total != 0).count();
        (uneven.min((2 * totals.len()).div_ceil(3)), throws.len().min(seams_of(shape) / 2))
    };
    let start = answer.board().after((0..SCRAMBLES).map(scramble).max_by_key(distance)?);
    let is_on = |cell: Cell| plan.room_of(cell).is_some() && start.is_on(cell);
    let puzzle = Puzzle::with_fitting_jams(Board::from_fn(shape, is_on), Goal::Rooms, &jams);
    puzzle.with_rooms(plan.clone()).ok()
}

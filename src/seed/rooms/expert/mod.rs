//! Expert rooms puzzles, which turn on a few varied weighings.
//!
//! As for the lower grades, a few half-lit rooms at a time are rebuilt, and the change is kept unless
//! the plan gets worse. The rules reach further, the measure is another, and nothing is jammed.

mod rules;
#[cfg(test)]
mod tests;

use super::draft::{Draft, seams_of};
use super::flaws::{Brief, untidiness};
use super::rules::Room;
use super::{Fair, MOST_WORK, REBUILDS_PER_LIGHT, STALE_REBUILDS, can_wall, scrambled};
use crate::board::{Cell, Shape, SwitchSet};
use crate::seed::{CarryOn, Difficulty, SeededRng};
use rules::{Groups, Step};

/// Each new room takes one of these at random.
const ROOM_SIZES: [usize; 5] = [4, 6, 6, 8, 8];
/// How many rooms in a row may be of no use before a rebuild is given up.
const PATIENCE: usize = 40;

/// Less is better, and the earlier fields matter more.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Flaws {
    loose_seams: usize,
    off_measure: usize,
    untidiness: usize,
}

/// Where the three rules finish no plan, it gives what the search for the lower grades finds.
pub(crate) fn generate<E>(
    shape: Shape,
    seed: u64,
    carry_on: CarryOn<E>,
) -> Result<Option<Fair>, E> {
    let rng = &mut SeededRng::new(seed);
    let found = if can_wall(shape) { search(shape, rng, carry_on)? } else { None };
    let fair = found.and_then(|(flaws, draft)| {
        let puzzle = scrambled(&draft, rng)?.with_jams(SwitchSet::default()).ok()?;
        Some(Fair { puzzle, is_on_grade: flaws.off_measure == 0 })
    });
    if fair.is_some() {
        Ok(fair)
    } else {
        super::generate(shape, Difficulty::Expert, seed, carry_on)
    }
}

/// The first fair draft with no flaw, or else the best of them.
fn search<E>(
    shape: Shape,
    rng: &mut SeededRng,
    carry_on: CarryOn<E>,
) -> Result<Option<(Flaws, Draft)>, E> {
    let afresh = || (Flaws { loose_seams: usize::MAX, ..Flaws::default() }, Draft::empty(shape));
    let (mut best, (mut flaws, mut draft), mut stale) = (afresh(), afresh(), 0);
    for _ in 0..(REBUILDS_PER_LIGHT * shape.lights()).min(MOST_WORK / shape.lights()) {
        carry_on()?;
        stale += 1;
        if stale > STALE_REBUILDS {
            ((flaws, draft), stale) = (afresh(), 0);
        }
        let mut rebuilt = draft.clone();
        rebuilt.knock_down(rng);
        let found = match build_up(&mut rebuilt, rng) {
            0 => judge(&mut rebuilt),
            loose_seams => Flaws { loose_seams, ..Flaws::default() },
        };
        if found < best.0 {
            best = (found, rebuilt.clone());
        }
        if found < flaws {
            stale = 0;
        }
        if found <= flaws {
            (flaws, draft) = (found, rebuilt);
        }
        if found == Flaws::default() {
            break;
        }
    }
    Ok(Some(best).filter(|(flaws, _)| flaws.loose_seams == 0))
}

/// Adds random rooms, each of which lets the rules tie more. Gives the number of seams left loose.
fn build_up(draft: &mut Draft, rng: &mut SeededRng) -> usize {
    let (mut groups, seams) = (Groups::untied().followed(&draft.rooms), seams_of(draft.shape));
    while groups.ties() < seams {
        let floor = draft.floor();
        let free: Vec<Cell> = draft.shape.cells().filter(|&cell| !floor.has(cell)).collect();
        let mut tries = (0..PATIENCE).filter_map(|_| {
            let first = *free.get(rng.below(free.len()))?;
            draft.grow(first, ROOM_SIZES[rng.below(ROOM_SIZES.len())], floor, rng)
        });
        let Some(room) = tries.find(|room| !is_two_by_three(room) && groups.read(room)) else {
            break;
        };
        draft.rooms.push(room);
        groups = groups.followed(&draft.rooms);
    }
    seams - groups.ties()
}

/// Such a room always yields to the same trick, which the lower grades have worn out.
fn is_two_by_three(room: &Room) -> bool {
    let lines = |of: fn(Cell) -> usize| {
        room.iter().fold(0_u32, |lines, light| lines | 1 << of(light.cell)).count_ones()
    };
    room.len() == 6 && lines(|cell| cell.row) + lines(|cell| cell.column) == 5
}

/// Takes out the rooms that a fair draft can do without, and measures what is left.
fn judge(draft: &mut Draft) -> Flaws {
    for place in (0..draft.rooms.len()).rev() {
        let room = draft.rooms.swap_remove(place);
        if Groups::untied().followed(&draft.rooms).ties() < seams_of(draft.shape) {
            draft.rooms.push(room);
        }
    }
    draft.rooms.sort_by_key(|room| room.iter().map(|it| (it.cell.row, it.cell.column)).min());
    let off_measure = off_measure(&rules::chain(&draft.rooms));
    Flaws {
        loose_seams: 0,
        off_measure,
        untidiness: untidiness(draft, &Brief::of(Difficulty::Expert)),
    }
}

/// How far a chain is from a good expert's, summed over everything that is asked of it.
fn off_measure(steps: &[Step]) -> usize {
    let is_weighing = |step: &Step| matches!(step, Step::Weigh(_));
    let weighings: Vec<Step> = steps.iter().copied().filter(is_weighing).collect();
    let too_few_or_many = weighings.len().abs_diff(weighings.len().clamp(2, 4));
    let three_in_a_row = steps.windows(3).filter(|run| run.iter().all(is_weighing)).count();
    let none_late = !steps[steps.len().div_ceil(2)..].iter().any(is_weighing);
    let all_alike = weighings.iter().all(|&it| it == weighings[0]);
    let parity_steps = steps.iter().filter(|&&step| step == Step::Parity).count();
    let closing_counts = steps.iter().rev().take_while(|&&step| step == Step::Count).count();
    too_few_or_many
        + three_in_a_row
        + usize::from(none_late)
        + usize::from(all_alike)
        + parity_steps.saturating_sub(3)
        + closing_counts.saturating_sub(3)
}

//! The paper's routine on a cube: `average`, `adjust`, `greedy`.
//!
//! Plane switches only change the signs of the layer sums, so the rows and columns must first make
//! sizes that can cancel. Over all their settings, a 4×4 layer's sum averages at most 3.5 in size, so
//! some setting leaves four layers with 14 or less (Lemma 4A). Only ten such patterns cannot be signed
//! to 4 or less, and the paper escapes each with a switch or two. Here a search finds that escape.
//!
//! The sizes 0, 0, 0, 8 are stuck at 8. A row with one dark light in the last layer takes that layer
//! to 4, and if it leaves the others at 0, 4 and 4, they cancel to 4.

use super::{Event, Stage, Step, Trace, greedy};
use crate::board::{Axis, Board, Goal, Puzzle, SwitchSet};
use crate::solver::folded::FoldedBoard;
use crate::solver::lead_setting::{IdenticalLeads, LeadSetting, Sweep};
use crate::solver::limits::Limits;

/// Up to this many row and column switches, `average` tries every setting: 65,536 at most.
const EXHAUSTIVE_LEADS: usize = 16;
/// Enough for `adjust` to try every setting on the paper's cubes, and a few on the largest.
const ADJUST_WORK: u64 = 4_000_000;

/// On a 4×4×4 cube, Lemma 4A brings the sizes of the layer sums to this total or less.
pub(in crate::solver) const LEMMA_4A_SIZES: i32 = 14;

/// What `adjust` aims at on a cube that the paper does not cover: the same as on its largest.
pub(super) const USUAL_TARGET: u32 = 4;

/// The layer sums of Table 1, which no plane switches bring to 4 or less.
pub(in crate::solver) const TABLE_ONE: [[i32; 4]; 10] = [
    [0, 0, 0, 8],
    [0, 0, 2, 8],
    [0, 0, 0, 14],
    [0, 0, 0, 12],
    [0, 0, 2, 12],
    [0, 0, 0, 6],
    [0, 0, 0, 10],
    [0, 0, 4, 10],
    [0, 0, 2, 10],
    [0, 2, 2, 10],
];

pub(super) fn run(board: &Board) -> Trace {
    let mut trace = begin(board);
    average(&mut trace);
    adjust(&mut trace);
    greedy::run(&mut trace);
    trace
}

/// Runs `adjust` and `greedy` alone, as the paper does on each case of Table 1.
#[cfg(test)]
pub(in crate::solver) fn run_from_adjust(board: &Board) -> Trace {
    let mut trace = begin(board);
    adjust(&mut trace);
    greedy::run(&mut trace);
    trace
}

fn begin(board: &Board) -> Trace {
    let guarantee = match board.shape().sides()[..] {
        [2, 2, 2] => Some(2),
        [4, 4, 4] => Some(4),
        _ => None,
    };
    Trace::new(board, Axis::Plane, guarantee)
}

fn folded_layers(trace: &Trace) -> FoldedBoard {
    FoldedBoard::by_layers(&Puzzle::new(trace.board.clone(), Goal::Balance))
}

fn average(trace: &mut Trace) {
    let folded = folded_layers(trace);
    let mut setting = LeadSetting::new(&folded);
    let before = setting.sum_of_sizes();
    trace.push(Step::new(Stage::Average, Event::LayersMeasured { sizes: before.unsigned_abs() }));
    if trace.guarantee == Some(4) && before <= LEMMA_4A_SIZES {
        return trace.push(Step::new(Stage::Average, Event::LayersSmallEnough));
    }

    let (mut least, mut switches) = (before, SwitchSet::default());
    let settings = if folded.leads() <= EXHAUSTIVE_LEADS {
        let (limits, identical) = (Limits::none(), IdenticalLeads::of(&folded));
        let _ = setting.sweep(
            &(0..=folded.leads()),
            &identical,
            &mut limits.open_meter(),
            &mut |at, _| {
                if (at.sum_of_sizes(), at.moves()) < (least, switches.len()) {
                    (least, switches) = (at.sum_of_sizes(), at.switches_with([]));
                }
                Ok(Sweep::Continue)
            },
        );
        Some(1 << folded.leads())
    } else {
        loop {
            for lead in 0..folded.leads() {
                setting.flip_if_smaller(lead);
            }
            if setting.sum_of_sizes() == least {
                break;
            }
            least = setting.sum_of_sizes();
        }
        switches = setting.switches_with([]);
        None
    };
    let event = Event::LayersShrunk { sizes: least.unsigned_abs(), settings };
    trace.push(Step::new(Stage::Average, event).throwing(switches.iter()));
}

fn adjust(trace: &mut Trace) {
    let target = trace.guarantee.unwrap_or(USUAL_TARGET);
    let (folded, limits) = (folded_layers(trace), Limits::none());
    let (mut setting, identical) = (LeadSetting::new(&folded), IdenticalLeads::of(&folded));
    let mut sizes: Vec<i32> = setting.free_sums().iter().map(|sum| sum.abs()).collect();
    sizes.sort_unstable();

    let mut meter = limits.meter(ADJUST_WORK);
    let mut escape = None;
    for moves in 0..=folded.leads() {
        let outcome = setting.sweep(&(moves..=moves), &identical, &mut meter, &mut |at, meter| {
            if greedy::imbalance(at.free_sums()) > target {
                return meter.spend(16 * folded.width()).map(|()| Sweep::Continue);
            }
            escape = Some(at.switches_with([]));
            Ok(Sweep::Done)
        });
        if outcome != Ok(Sweep::Continue) {
            break;
        }
    }

    if escape.as_ref().is_some_and(SwitchSet::is_empty) {
        return trace.push(Step::new(Stage::Adjust, Event::LayersCanCancel { target }));
    }
    let case = TABLE_ONE.iter().position(|case| trace.guarantee == Some(4) && case[..] == sizes);
    let case = case.map(|index| index + 1);
    trace.push(Step::new(Stage::Adjust, Event::LayersStuck { target, case }));
    let event = if escape.is_some() { Event::LayersFreed { target } } else { Event::LeftToFinish };
    trace.push(Step::new(Stage::Adjust, event).throwing(escape.unwrap_or_default().iter()));
}

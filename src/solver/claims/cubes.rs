//! The paper's claims about cubes of side 2 and 4.

use std::collections::BTreeSet;

use super::rectangles::{board_of_bits, imbalance_after_routine};
use super::{Claim, Coverage};
use crate::board::{Axis, Board, Cell, Shape, Switch};
use crate::seed::SeededRng;
use crate::solver::paper::cube::{TABLE_ONE, run_from_adjust};

type LayerSums = [i32; 4];

const LEMMA_4C_EXCEPTIONS: [LayerSums; 6] =
    [[0, 0, 0, 6], [0, 0, 0, 8], [0, 0, 2, 8], [0, 6, 8, 8], [0, 8, 8, 8], [2, 8, 8, 8]];
const SIDE_TWO: Shape = Shape::known(2, 2, 2);
const SIDE_FOUR: Shape = Shape::known(4, 4, 4);

/// The total under every setting of the switches, by throwing them in Gray-code order.
fn every_total(board: &Board) -> Vec<i32> {
    let switches: Vec<Switch> = board.shape().switches().collect();
    let mut board = board.clone();
    let mut totals = vec![board.total()];
    for step in 1..1_usize << switches.len() {
        board.throw(switches[step.trailing_zeros() as usize]);
        totals.push(board.total());
    }
    totals
}

fn least_imbalance(board: &Board) -> u32 {
    every_total(board).into_iter().map(i32::unsigned_abs).min().unwrap_or(u32::MAX)
}

pub(super) fn side_two() -> Claim {
    let optima: Vec<u32> =
        (0..256).map(|bits| least_imbalance(&board_of_bits(SIDE_TWO, bits))).collect();
    let worst = optima.iter().max().copied().unwrap_or(0);
    let count = optima.iter().filter(|&&optimum| optimum == worst).count();
    let found = format!("{worst}, on {count} of 256 cubes");
    Claim { statement: "P2 = 2", found, coverage: Coverage::Exhaustive, holds: worst == 2 }
}

pub(super) fn lemma_4a() -> Claim {
    const LAYER: Shape = Shape::known(0, 4, 4);
    // Switches can darken the first row and column, and do not change the average.
    let spread = |bits: u64| (0..3).map(|row| (bits >> (3 * row) & 7) << (4 * row + 5)).sum();
    let summed =
        |bits| every_total(&board_of_bits(LAYER, spread(bits))).iter().map(|t| t.abs()).sum();
    let largest: i32 = (0..512).map(summed).max().unwrap_or(0);
    Claim {
        statement: "Lemma 4A: largest average is 3.5",
        found: (f64::from(largest) / 256.0).to_string(),
        coverage: Coverage::Exhaustive,
        holds: 2 * largest == 7 * 256,
    }
}

/// The ascending layer sums that pass `filter` and that no signs bring to 4 or less.
fn stuck_sums(
    statement: &'static str,
    filter: fn(&LayerSums) -> bool,
    listed: &[LayerSums],
) -> Claim {
    let is_stuck = |sums: &LayerSums| {
        let total = |signs: u32| {
            (0..4).map(|k| if signs >> k & 1 == 1 { -sums[k] } else { sums[k] }).sum::<i32>()
        };
        (0..16).all(|signs| total(signs).abs() > 4)
    };
    let every = (0..9_i32.pow(4)).map(|code| [1, 9, 81, 729].map(|place| code / place % 9 * 2));
    let stuck: BTreeSet<LayerSums> =
        every.filter(|sums| sums.is_sorted() && filter(sums) && is_stuck(sums)).collect();
    let holds = stuck == listed.iter().copied().collect();
    let found = format!("{}, {}", stuck.len(), if holds { "as listed" } else { "not as listed" });
    Claim { statement, found, coverage: Coverage::Exhaustive, holds }
}

pub(super) fn table_one() -> Claim {
    stuck_sums("Table 1: 10 cases", |sums| sums.iter().sum::<i32>() <= 14, &TABLE_ONE)
}

pub(super) fn lemma_4c() -> Claim {
    let applies =
        |sums: &LayerSums| sums[3] <= 8 && sums.iter().filter(|&&sum| sum % 4 == 2).count() <= 2;
    stuck_sums("Lemma 4C: 6 exceptions", applies, &LEMMA_4C_EXCEPTIONS)
}

/// A random cube in which every plane sum is a multiple of 4.
fn with_property_three(rng: &mut SeededRng) -> Board {
    let mut board = Board::from_fn(SIDE_FOUR, |_| rng.coin());
    // Mending a plane disturbs only planes of index 0, which the last step mends together.
    let planes = SIDE_FOUR.switches().filter(|switch| switch.index() > 0);
    for switch in planes.chain([Switch::new(Axis::Row, 0)]) {
        if board.sum(switch) % 4 != 0 {
            board.toggle(Cell::default().onto(switch));
        }
    }
    board
}

pub(super) fn lemma_5() -> Claim {
    const CUBES: usize = 200;
    let mut rng = SeededRng::new(0);
    let keeps_residue = |board: &Board| {
        SIDE_FOUR.switches().all(|switch| board.sum(switch) % 4 == 0)
            && every_total(board).iter().all(|total| (total - board.total()) % 8 == 0)
    };
    let kept = (0..CUBES).filter(|_| keeps_residue(&with_property_three(&mut rng))).count();
    Claim {
        statement: "Lemma 5: total is fixed mod 8",
        found: format!("on {kept} of {CUBES} cubes"),
        coverage: Coverage::Sampled,
        holds: kept == CUBES,
    }
}

/// Every light on but six, of which each plane holds none or two.
pub(in crate::solver) fn stops_at_four() -> Board {
    let off = [[0, 0, 0], [0, 1, 1], [1, 1, 2], [1, 2, 0], [2, 2, 1], [2, 0, 2]];
    Board::from_fn(SIDE_FOUR, |cell| !off.contains(&[cell.layer, cell.row, cell.column]))
}

pub(super) fn side_four_lower() -> Claim {
    let least = least_imbalance(&stops_at_four());
    Claim {
        statement: "P4 = 4: some cube stops at 4",
        found: format!("{least}, over 4096 settings"),
        coverage: Coverage::Exhaustive,
        holds: least == 4,
    }
}

/// A random cube with the given layer sums.
pub(in crate::solver) fn with_layer_sums(sums: LayerSums, rng: &mut SeededRng) -> Board {
    let layers = sums.map(|sum| {
        let mut lights: Vec<bool> = (0..16).map(|light| light < 8 + sum / 2).collect();
        rng.shuffle(&mut lights);
        lights
    });
    Board::from_fn(SIDE_FOUR, |cell| layers[cell.layer][4 * cell.row + cell.column])
}

pub(super) fn side_four_upper() -> Claim {
    let mut rng = SeededRng::new(0);
    let mut imbalances = Vec::new();
    for sums in TABLE_ONE.into_iter().cycle().take(5000) {
        let case = with_layer_sums(sums, &mut rng);
        imbalances
            .push(case.after(run_from_adjust(&case).net_switches().iter()).total().unsigned_abs());
        imbalances.push(imbalance_after_routine(&with_property_three(&mut rng)));
        let lit = 50 + rng.below(50);
        imbalances.push(imbalance_after_routine(&Board::from_fn(SIDE_FOUR, |_| rng.percent(lit))));
    }
    let worst = imbalances.iter().max().copied().unwrap_or(u32::MAX);
    Claim {
        statement: "P4 = 4: no cube needs more",
        found: format!("worst {worst}, {} cubes", imbalances.len()),
        coverage: Coverage::Sampled,
        holds: worst <= 4,
    }
}

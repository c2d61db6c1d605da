//! Bright boards: no jams, and about four lights in five on.
//!
//! A fair coin leaves a board nearly balanced, so that one switch usually wins. A bright board
//! starts far from balance, and every good throw shows.

use super::SeededRng;
use crate::board::{Board, Shape};

/// Unless it has a single light, the board is not at its optimum.
pub(crate) fn board(shape: Shape, seed: u64) -> Board {
    let rng = &mut SeededRng::new(seed);
    let mut still_off = lights_off(shape, rng);
    let mut still_to_deal = shape.lights();
    Board::from_fn(shape, |_| {
        let is_off = rng.below(still_to_deal) < still_off;
        still_off -= usize::from(is_off);
        still_to_deal -= 1;
        !is_off
    })
}

/// A fifth of the lights, or one more. Between even sides, whether this number is odd decides
/// the optimum, so both must turn up.
///
/// The total is kept above the size of the shortest lines. One of those lines has a positive sum,
/// which is then less than the total, so throwing it lowers the imbalance. A fifth always leaves
/// enough, since such a line holds at most half the lights; on a tiny board, one more may not.
fn lights_off(shape: Shape, rng: &mut SeededRng) -> usize {
    let (lights, fifth) = (shape.lights(), shape.lights() / 5);
    let shortest_line = lights / shape.layers().max(shape.rows()).max(shape.columns());
    let can_spare_one_more = lights > shortest_line + 2 * (fifth + 1);
    fifth + usize::from(rng.coin() && can_spare_one_more)
}

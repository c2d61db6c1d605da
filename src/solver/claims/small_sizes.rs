//! Beyond the paper: the worst boards of the sizes at which every one can be tried.

use super::Claim;
use super::counting::Tally;
use super::worst_case::Family;
use crate::board::{Goal, Shape};

/// The highest optimum of a size.
struct Worst {
    optimum: u32,
    boards: Tally,
}

fn worst(shape: Shape, goal: Goal) -> Worst {
    let swept = Family::of(shape, goal).map(|family| family.sweep(&|_| Ok(()))).unwrap_or_default();
    // With no board seen, no claim can hold.
    Worst { optimum: swept.worst.map_or(u32::MAX, |it| it.optimum), boards: swept.boards }
}

fn worst_cube_of_side_three(statement: &'static str, goal: Goal, expected: u32) -> Claim {
    let Worst { optimum, boards } = worst(Shape::known(3, 3, 3), goal);
    Claim::exhaustive(statement, optimum.to_string(), boards, optimum == expected)
}

pub(super) fn side_three() -> Claim {
    worst_cube_of_side_three("P3 = 1", Goal::Balance, 1)
}

pub(super) fn blackout_cube() -> Claim {
    worst_cube_of_side_three("Blackout 3x3x3: 9 at worst", Goal::Blackout, 9)
}

pub(super) fn odd_rectangles() -> Claim {
    let (mut by_parity, mut boards) = ([0, 0], Tally::default());
    for rows in 1..=7_usize {
        for columns in (1..=rows.min(6)).filter(|columns| rows % 2 == 1 || columns % 2 == 1) {
            let worst = worst(Shape::known(0, rows, columns), Goal::Balance);
            let highest = &mut by_parity[rows * columns % 2];
            *highest = worst.optimum.max(*highest);
            boards = boards.plus(worst.boards);
        }
    }
    let found = format!("odd x even {}, odd x odd {}", by_parity[0], by_parity[1]);
    Claim::exhaustive("Odd rectangles to 7x6: 0 or 1", found, boards, by_parity == [0, 1])
}

pub(super) fn blackout_squares() -> Claim {
    let worst = [1, 2, 3, 4, 5, 6].map(|side| worst(Shape::known(0, side, side), Goal::Blackout));
    let boards = worst.iter().fold(Tally::default(), |boards, worst| boards.plus(worst.boards));
    let lit = worst.map(|worst| worst.optimum);
    let found = lit.map(|lit| lit.to_string()).join(" ");
    Claim::exhaustive("Blackout to 6x6: 0 1 2 4 7 11", found, boards, lit == [0, 1, 2, 4, 7, 11])
}

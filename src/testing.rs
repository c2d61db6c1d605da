//! Boards, strategies and a naive solver for the library's tests.

use std::collections::{HashMap, HashSet};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::board::{Board, Cell, Goal, Puzzle, RoomPlan, Shape, Switch, SwitchSet};
use crate::seed::SeededRng;
use crate::seed::route_count::RouteCount;

pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(210_809_290);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

/// A rectangle from rows of `#` and `.`, separated by spaces.
pub(crate) fn rectangle(rows: &str) -> Board {
    let rows: Vec<&[u8]> = rows.split_whitespace().map(str::as_bytes).collect();
    let shape = Shape::rectangle(rows.len(), rows[0].len()).unwrap();
    Board::from_fn(shape, |cell| rows[cell.row][cell.column] == b'#')
}

pub(crate) fn random_board(shape: Shape, seed: u64) -> Board {
    let mut rng = SeededRng::new(seed);
    Board::from_fn(shape, |_| rng.coin())
}

/// Paley's Hadamard matrix; `order - 1` must be a prime that leaves 3 modulo 4.
pub(crate) fn paley(order: usize) -> Board {
    let prime = order - 1;
    Board::from_fn(Shape::rectangle(order, order).unwrap(), |cell| match (cell.row, cell.column) {
        (0, _) => true,
        (_, 0) => false,
        (row, column) => {
            (0..prime).any(|root| root * root % prime == (prime + column - row) % prime)
        }
    })
}

/// Low-rank and highly structured boards, on which floating point is most likely to slip.
pub(crate) fn awkward_rectangles() -> Vec<Board> {
    let patterns: [fn(usize, usize) -> bool; 8] = [
        |_, _| true,
        |_, _| false,
        |row, column| (row & column).count_ones() % 2 == 0,
        |row, column| row >= column,
        |row, column| row == column,
        |row, column| (row % 3 + column * column) % 5 < 2,
        |row, column| (row * row + column % 2) % 3 == 0,
        |row, column| (row * 31 + column * 17) % 23 != 0,
    ];
    let sizes = [
        "1x1", "1x2", "1x9", "1x16", "8x1", "2x2", "4x4", "5x8", "8x6", "7x4", "7x7", "16x16",
        "33x40", "64x64",
    ];
    let mut boards = vec![paley(8), paley(12), paley(20)];
    for shape in sizes.map(|size| size.parse().unwrap()) {
        boards.extend(patterns.map(|on| Board::from_fn(shape, |cell| on(cell.row, cell.column))));
    }
    boards
}

pub(crate) fn any_board(shapes: impl Strategy<Value = Shape>) -> impl Strategy<Value = Board> {
    (shapes, prop::sample::select(&[5, 50, 50, 80, 95, 100]), any::<u64>()).prop_map(
        |(shape, lit, seed)| {
            let mut rng = SeededRng::new(seed);
            Board::from_fn(shape, |_| rng.percent(lit))
        },
    )
}

pub(crate) fn any_small_board() -> impl Strategy<Value = Board> {
    any_board(prop_oneof![
        (1..=7_usize, 1..=7_usize)
            .prop_map(|(rows, columns)| Shape::rectangle(rows, columns).unwrap()),
        (1..=4_usize, 1..=4_usize, 1..=4_usize).prop_map(|(a, b, c)| Shape::cube(a, b, c).unwrap()),
    ])
}

pub(crate) fn any_goal() -> impl Strategy<Value = Goal> {
    prop::sample::select(Goal::ALL)
}

pub(crate) fn any_small_puzzle(
    goals: impl Strategy<Value = Goal>,
) -> impl Strategy<Value = Puzzle> {
    let jam_chances = prop::sample::select(&[0, 0, 15, 40, 90]);
    (any_small_board(), goals, jam_chances, any::<u64>()).prop_map(|(board, goal, chance, seed)| {
        let mut rng = SeededRng::new(seed);
        let jammed = board.shape().switches().filter(|_| rng.percent(chance)).collect();
        let puzzle = Puzzle::new(board, goal).with_jams(jammed).unwrap();
        if puzzle.rooms().is_some() && rng.percent(90) { walled(puzzle, &mut rng) } else { puzzle }
    })
}

/// Rooms of any size and shape, which need not have an answer.
fn walled(puzzle: Puzzle, rng: &mut SeededRng) -> Puzzle {
    let (shape, kinds) = (puzzle.shape(), 2 + rng.below(3));
    let marks: Vec<usize> = shape.cells().map(|_| rng.below(kinds)).collect();
    let mark =
        |cell: Cell| Some(marks[cell.row * shape.columns() + cell.column]).filter(|&it| it != 1);
    RoomPlan::from_fn(shape, mark).map_or(puzzle.clone(), |plan| puzzle.with_rooms(plan).unwrap())
}

pub(crate) fn any_rooms_puzzle() -> impl Strategy<Value = Puzzle> {
    any_small_puzzle(Just(Goal::Rooms)).prop_filter("has walls", |puzzle| puzzle.walls().is_some())
}

/// Small rooms of even size that are half lit, and then scrambled, so that there is an answer.
pub(crate) fn any_rooms_with_an_answer() -> impl Strategy<Value = Puzzle> {
    (2..=5_usize, 2..=6_usize, any::<u64>())
        .prop_map(|(rows, columns, seed)| {
            let (shape, mut rng) = (Shape::rectangle(rows, columns).unwrap(), SeededRng::new(seed));
            let (mut rooms, mut lit) = (HashMap::new(), HashSet::new());
            for room in 0..30 {
                let mut lights =
                    vec![Cell { layer: 0, row: rng.below(rows), column: rng.below(columns) }];
                for _ in 0..rng.below(12) + 2 {
                    let mut next = lights[rng.below(lights.len())];
                    *(if rng.coin() { &mut next.row } else { &mut next.column }) += 1;
                    lights.extend(
                        Some(next).filter(|&it| shape.contains(it) && !lights.contains(&it)),
                    );
                }
                if lights.len() % 2 == 0 && lights.iter().all(|it| !rooms.contains_key(it)) {
                    rng.shuffle(&mut lights);
                    lit.extend(lights[..lights.len() / 2].iter().copied());
                    rooms.extend(lights.into_iter().map(|cell| (cell, room)));
                }
            }
            let jammed: SwitchSet = shape.switches().filter(|_| rng.percent(20)).collect();
            let scramble = shape.switches().filter(|&it| !jammed.contains(it) && rng.coin());
            let board = Board::from_fn(shape, |cell| lit.contains(&cell)).after(scramble);
            let plan = RoomPlan::from_fn(shape, |cell| rooms.get(&cell).copied());
            Puzzle::with_fitting_jams(board, Goal::Rooms, &jammed).with_rooms(plan.ok()?).ok()
        })
        .prop_filter_map("has walls", |puzzle| puzzle.filter(|it| it.walls().is_some()))
}

/// Tries every set of free switches on the board itself.
pub(crate) fn brute_force(puzzle: &Puzzle) -> RouteCount {
    let free: Vec<Switch> = puzzle.free_switches().collect();
    let mut position = puzzle.clone();
    let mut results = vec![(puzzle.score(), 0)];
    for step in 1..1_usize << free.len() {
        position.throw(free[step.trailing_zeros() as usize]);
        results.push((position.score(), (step ^ step >> 1).count_ones() as usize));
    }
    let best = *results.iter().min().unwrap();
    let routes = results.iter().filter(|&&result| result == best).count() as u64;
    RouteCount { optimum: best.0, par: best.1, routes }
}

/// Every set of so many of these switches.
pub(crate) fn sets_of(switches: &[Switch], size: usize) -> Vec<SwitchSet> {
    let sets = (0..1_u32 << switches.len()).filter(|bits| bits.count_ones() as usize == size);
    let members = |bits: u32| (0..switches.len()).filter(move |k| bits >> k & 1 == 1);
    sets.map(|bits| members(bits).map(|k| switches[k]).collect()).collect()
}

pub(crate) fn shortest_routes(puzzle: &Puzzle) -> Vec<SwitchSet> {
    let (truth, free) = (brute_force(puzzle), puzzle.free_switches().collect::<Vec<_>>());
    let mut sets = sets_of(&free, truth.par);
    sets.retain(|set| puzzle.after(set.iter()).score() == truth.optimum);
    sets
}

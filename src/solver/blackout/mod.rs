//! The fewest lights on: a local search for a good answer, then branch and bound to prove it.
//!
//! Once the leads are set, each inner line simply takes its darker sign. Choosing the leads is
//! NP-hard, so the work goes in rising steps, and ends at the first that proves the answer:
//!
//! 1. A short tabu search (`tabu`) makes a first guess.
//! 2. Branch and bound (`exact`) gets a fixed, small amount of work.
//! 3. A lower bound is worked out (`spectrum`), and a longer tabu search tries to meet it.
//! 4. If the board is within reach, branch and bound runs to its end on every core. If not, the
//!    cores and all the time go to the tabu search (`restarts`).
//!
//! A guess only helps to prune, so a poor one costs time and never the truth. The plain twins are
//! `blackout_routes` in `src/seed/route_count.rs` and `blackout` in `benches/solver/baseline.rs`.

mod blocks;
mod branch;
mod exact;
mod restarts;
mod spectrum;
mod tabu;

use fearless_simd::Level;

use super::bound::{self, Bound, Proof};
use super::folded::FoldedBoard;
use super::limits::Limits;
use super::{Effort, Outcome};
use crate::board::Puzzle;
use exact::{ExactSearch, Threads, Ties};
use tabu::Tabu;

/// Past this many leads an exact search of a typical board would outlast any patience, and the
/// time is better spent on local search.
const RECTANGLE_REACH: usize = 60;
/// Lower, because every setting of a cube's outer switches needs a search of its own.
const CUBE_REACH: usize = 42;
/// The work of the first try at an exact search, which settles small boards, and large ones that
/// are nearly dark once solved.
const QUICK_WORK: u64 = 2_000_000;
/// Laying a large board out for the search costs this much before any branching.
const QUICK_WORK_PER_LIGHT: u64 = 128;
/// Tabu steps for the first guess: enough to reach a local optimum, and to look around it once.
const FIRST_STEPS_PER_SWITCH: u64 = 8;

pub(super) fn solve(
    puzzle: &Puzzle,
    folded: &FoldedBoard,
    effort: Effort,
    limits: &Limits,
) -> Outcome {
    let exact = ExactSearch { simd: Level::new(), folded, limits };
    let mut tabu = Tabu::new(folded);
    tabu.run(FIRST_STEPS_PER_SWITCH * tabu.switches() as u64, 0, limits);
    let mut route = tabu.route();
    route.shorten_by_symmetry(puzzle);

    let quick = Threads::One { work: QUICK_WORK + QUICK_WORK_PER_LIGHT * folded.lights as u64 };
    if exact.search(&mut route, Ties::Compare, quick).is_ok() {
        return Outcome { bound: Bound::searched(route.score), route, shortest: true };
    }

    let mut bound = lower_bound(puzzle, folded, limits);
    let in_reach =
        folded.leads() <= if folded.outer.is_empty() { RECTANGLE_REACH } else { CUBE_REACH };
    if route.score > bound.score {
        if in_reach {
            // The exact search grows faster than this, so the guess stays a small share of the time.
            tabu.run(2 << (folded.leads() / 3), bound.score, limits);
        } else {
            restarts::search(&mut tabu, bound.score, limits);
        }
        route.keep_better(tabu.route());
        route.shorten_by_symmetry(puzzle);
    }

    let mut shortest = false;
    let proven = route.score == bound.score;
    let worth_searching = if proven { effort == Effort::ProvePar } else { in_reach };
    if worth_searching {
        let before = route.score;
        let ties = if effort == Effort::ProvePar { Ties::Compare } else { Ties::Skip };
        if exact.search(&mut route, ties, Threads::All).is_ok() {
            shortest = ties == Ties::Compare || route.score < before;
            if !proven {
                bound = Bound::searched(route.score);
            }
        }
    }
    Outcome { route, bound, shortest }
}

/// The better of two limits on how low the total can go, raised to the residue that it must have.
/// The plainer one lets every folded weight but the wholly jammed one take its darker sign.
fn lower_bound(puzzle: &Puzzle, folded: &FoldedBoard, limits: &Limits) -> Bound {
    let counted: i32 = folded.weights()[1..].iter().map(|weight| weight.abs()).sum();
    let mut lowest = folded.weights()[0] - counted;
    let mut proof = Proof::Counting;
    if let Some(reach) = spectrum::greatest_total(puzzle.board(), limits)
        && -reach > lowest
    {
        (lowest, proof) = (-reach, Proof::Spectrum);
    }
    let modulus = bound::modulus(folded).max(1) as i32;
    Bound { score: folded.score(lowest + (folded.total() - lowest).rem_euclid(modulus)), proof }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::board::Goal;
    use crate::solver::route::Route;
    use crate::testing::{any_small_puzzle, brute_force, random_board, seeded};

    /// Every instruction set that this processor has, down to the one that all of its kind have.
    fn levels() -> Vec<Level> {
        let best = Level::new();
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        let between = [best.as_avx2().map(Level::Avx2), best.as_sse4_2().map(Level::Sse4_2)];
        #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
        let between = [None];
        between.into_iter().flatten().chain([best, Level::baseline()]).collect()
    }

    /// The exact search alone, with no first guess.
    fn searched(puzzle: &Puzzle, simd: Level, threads: Threads) -> Route {
        let (folded, limits) = (&FoldedBoard::new(puzzle), &Limits::none());
        let mut route = folded.empty_route();
        ExactSearch { simd, folded, limits }.search(&mut route, Ties::Skip, threads).unwrap();
        route
    }

    proptest! {
        #![proptest_config(seeded(150))]

        #[test]
        fn every_vector_path_matches_brute_force_with_no_first_guess(
            puzzle in any_small_puzzle(Just(Goal::Blackout)),
        ) {
            let (folded, limits) = (FoldedBoard::new(&puzzle), Limits::none());
            let truth = brute_force(&puzzle);
            prop_assert!(lower_bound(&puzzle, &folded, &limits).score <= truth.optimum);
            for simd in levels() {
                for threads in [Threads::All, Threads::One { work: u64::MAX }] {
                    let route = searched(&puzzle, simd, threads);
                    prop_assert_eq!((route.score, route.switches.len()), (truth.optimum, truth.par));
                    prop_assert_eq!(puzzle.after(route.switches.iter()).score(), route.score);
                }
            }
        }
    }

    #[test]
    fn every_vector_path_matches_plain_enumeration_where_pruning_matters() {
        let boards = [
            (1, "17x19", ""),
            (2, "16x70", ""),
            (3, "18x18", "r2 c3 c9"),
            (4, "40x17", "r1 r2"),
            (5, "17x17", "r5"),
            (6, "3x13x14", ""),
            (7, "5x12x13", "p1 r1 c1"),
            // From 21 free rows, they are reordered, and the search is split between threads.
            (8, "21x21", ""),
            (9, "22x24", "r3 c1 c2"),
            (10, "23x21", "r7"),
        ];
        for (seed, size, jams) in crate::sweep::one_in(2, boards) {
            let jams = jams.split_whitespace().map(|name| name.parse().unwrap()).collect();
            let board = random_board(size.parse().unwrap(), seed);
            let puzzle = Puzzle::new(board, Goal::Blackout).with_jams(jams).unwrap();
            let plain = crate::seed::route_count::blackout_routes(&puzzle);
            for simd in levels() {
                let Route { score, switches } = searched(&puzzle, simd, Threads::All);
                assert_eq!((score, switches.len()), (plain.optimum, plain.par), "{size}");
            }
        }
    }

    #[test]
    fn the_route_does_not_depend_on_the_number_of_threads() {
        let puzzle = Puzzle::new(random_board("26x26".parse().unwrap(), 9), Goal::Blackout);
        let [one, three, eight] = [1, 3, 8].map(|threads| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            pool.install(|| searched(&puzzle, Level::new(), Threads::All))
        });
        assert_eq!(one, three);
        assert_eq!(one, eight);
    }
}

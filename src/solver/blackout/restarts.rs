//! Local search on every core, along the same path as on one.
//!
//! The search is a numbered series of *restarts*. Each shakes the best position so far, with its
//! number as the seed, and runs a tabu search until that stops making progress. Nearly all of them
//! fail to beat the best, and a failure changes nothing. So the threads run later restarts at the
//! same time, on the bet that the earlier ones will fail.
//!
//! Say that restarts 7, 8 and 9 are running, and 8 succeeds. Then 9 began from a position that is
//! out of date, and is dropped. If 7 fails, the series goes on from 8's result with a new restart 9,
//! exactly as one thread would have done. More threads only get further along it in the same time.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use rayon::prelude::*;

use super::tabu::Tabu;
use crate::solver::limits::Limits;

/// Improves `best` until its score meets `floor` or a limit is reached.
pub(super) fn search(best: &mut Tabu, floor: u32, limits: &Limits) {
    let mut next = 0;
    while best.score() > floor
        && let Some(success) = first_success(best, next, floor, limits)
    {
        (*best, next) = (success.tabu, success.number + 1);
        limits.report(best.score());
    }
}

struct Success<'a> {
    number: u64,
    tabu: Tabu<'a>,
}

/// The lowest-numbered restart, from `first` on, that beats `best`; none if a limit comes first.
fn first_success<'a>(
    best: &Tabu<'a>,
    first: u64,
    floor: u32,
    limits: &Limits,
) -> Option<Success<'a>> {
    let (next, earliest_success) = (AtomicU64::new(first), AtomicU64::new(u64::MAX));
    let work = |_| loop {
        let number = next.fetch_add(1, Relaxed);
        let is_wanted = || number < earliest_success.load(Relaxed);
        if !is_wanted() || limits.reached() {
            return None;
        }
        let tabu = best.restart(number, floor, limits, &is_wanted);
        if tabu.score() < best.score() {
            earliest_success.fetch_min(number, Relaxed);
            return Some(Success { number, tabu });
        }
    };
    let threads = (0..rayon::current_num_threads()).into_par_iter().with_max_len(1);
    threads.filter_map(work).min_by_key(|success| success.number)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::board::{Goal, Puzzle};
    use crate::solver::folded::FoldedBoard;
    use crate::testing::random_board;

    #[test]
    fn any_number_of_threads_takes_the_path_of_a_plain_loop() {
        let mut lost_bets = 0;
        for (seed, size) in (0..6).zip(["90x100", "23x23x23"].into_iter().cycle()) {
            let puzzle = Puzzle::new(random_board(size.parse().unwrap(), seed), Goal::Blackout);
            let (folded, limits) = (FoldedBoard::new(&puzzle), Limits::none());
            let mut plain = Tabu::new(&folded);
            for number in 0..16 {
                let tabu = plain.restart(number, 0, &limits, &|| true);
                if tabu.score() < plain.score() {
                    plain = tabu;
                    lost_bets += usize::from(number > 0);
                }
            }
            assert_eq!(puzzle.after(plain.route().switches.iter()).score(), plain.score());

            for threads in [2, 7] {
                let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
                let mut shared = Tabu::new(&folded);
                pool.install(|| search(&mut shared, plain.score(), &limits));
                assert_eq!(shared.route(), plain.route(), "{size} on {threads} threads");
            }
        }
        assert!(lost_bets > 2, "these boards must make the threads drop some restarts");
    }
}

//! The paper's question for any size: how high can the optimum be?
//!
//! Only trying every board proves the answer. Where that would take too long, any board whose own
//! optimum is proven still shows that the answer is at least so much.

use std::time::{Duration, Instant};

use rayon::prelude::*;

use super::claims::worst_case::{Family, Swept};
use super::limits::{Limits, Stopped};
use super::{Effort, Solver, search};
use crate::board::{Board, Cell, Goal, Puzzle, Shape};
use crate::seed::{self, SeededRng};

/// A sweep gets this long to show its pace, or a tenth of the time limit if that is less.
const LONGEST_TRIAL: Duration = Duration::from_secs(2);
/// Samples are solved in batches, which grow until one takes this long.
const BATCH_TIME: Duration = Duration::from_millis(50);
/// The most pairs of lights that are off on a nearly lit sample.
const FEW_PAIRS: usize = 6;

/// What [`Solver::worst`] knows of the boards of one size.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct WorstCase {
    /// The worst board seen. It is `None` if no board's optimum was proven in time.
    pub board: Option<WorstBoard>,
    /// How many boards were tried in order, up to symmetry.
    pub swept: u64,
    /// How many there are to try, unless they are too many to begin on.
    pub to_sweep: Option<u64>,
    /// How many sampled boards had their optimum proven.
    pub sampled: u64,
}

/// A board, and the optimum that it is proven to have.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct WorstBoard {
    /// Its lights.
    pub board: Board,
    /// The least score that its switches can reach.
    pub optimum: u32,
    /// The seed that generates it at the difficulty `random`, if it came from one.
    pub seed: Option<u64>,
}

impl WorstCase {
    /// Whether every board was tried. If not, the worst optimum may be higher than the one found.
    pub fn is_proven(&self) -> bool {
        self.to_sweep == Some(self.swept)
    }

    fn of_sweep(family: &Family, swept: &Swept) -> Self {
        let board = swept.worst.as_ref().map(|record| WorstBoard {
            board: family.board_of(record),
            optimum: record.optimum,
            seed: None,
        });
        let (swept, to_sweep) = (swept.boards.counted, Some(swept.boards.formula));
        Self { board, swept, to_sweep, sampled: 0 }
    }

    fn add_sample(&mut self, sample: WorstBoard) {
        self.sampled += 1;
        if self.board.as_ref().is_none_or(|worst| sample.optimum > worst.optimum) {
            self.board = Some(sample);
        }
    }
}

impl Solver {
    /// Finds the highest optimum of any board of this shape without jams, on every core. Under
    /// [`Goal::Rooms`] a board is one room, so that is the same as balance.
    ///
    /// It tries every board, up to symmetry, if its pace shows that the time limit allows that.
    /// Otherwise it samples from fixed seeds until it is stopped. It calls `on_progress` often,
    /// from any thread.
    ///
    /// ```
    /// use evenlight::board::Goal;
    /// use evenlight::solver::Solver;
    ///
    /// let worst = Solver::default().worst("2x2x2".parse()?, Goal::Balance, &|_| {});
    /// assert!(worst.is_proven());
    /// assert_eq!(worst.board.map(|it| it.optimum), Some(2));
    /// # Ok::<(), evenlight::board::ShapeError>(())
    /// ```
    pub fn worst(
        &self,
        shape: Shape,
        goal: Goal,
        on_progress: &(dyn Fn(&WorstCase) + Sync),
    ) -> WorstCase {
        let (limits, began) = (self.limits(), Instant::now());
        let mut known = WorstCase::default();
        if let Some(family) = Family::of(shape, goal) {
            let swept = family.sweep(&|swept| {
                let known = WorstCase::of_sweep(&family, swept);
                on_progress(&known);
                let share_done = swept.boards.counted as f64 / swept.boards.formula as f64;
                let is_too_slow = is_too_slow(share_done, began.elapsed(), self.time_limit);
                if limits.reached() || is_too_slow { Err(Stopped) } else { Ok(()) }
            });
            known = WorstCase::of_sweep(&family, &swept);
        }

        // The first batch is one board, so that a hard blackout board has every core to itself.
        let mut batch = 0..1_u64;
        while !known.is_proven() && !limits.reached() {
            let (began, size) = (Instant::now(), batch.end - batch.start);
            let solve = |number| solved_sample(shape, goal, number, &limits);
            let samples: Vec<_> = batch.clone().into_par_iter().filter_map(solve).collect();
            for sample in samples {
                known.add_sample(sample);
            }
            on_progress(&known);
            let size = if began.elapsed() < BATCH_TIME { 2 * size } else { size };
            batch = batch.end..batch.end + size.max(rayon::current_num_threads() as u64);
        }
        known
    }
}

/// Whether a sweep at this pace would overrun the time limit. One with nothing done has no pace yet.
fn is_too_slow(share_done: f64, spent: Duration, time_limit: Duration) -> bool {
    share_done > 0.0
        && spent > LONGEST_TRIAL.min(time_limit / 10)
        && spent.as_secs_f64() > share_done * time_limit.as_secs_f64()
}

/// `None` if the limits stop the search before it has proven the board's optimum.
///
/// Balance is hardest where every line has an even number of lights off (the paper's Lemma 5). A
/// fair coin hardly ever deals that, so every other sample is made to be so.
fn solved_sample(shape: Shape, goal: Goal, number: u64, limits: &Limits) -> Option<WorstBoard> {
    if limits.reached() {
        return None;
    }
    let seed = Some(number).filter(|number| goal == Goal::Blackout || number % 2 == 0);
    let board = match seed {
        Some(seed) => seed::random_board(shape, &mut SeededRng::new(seed)),
        None => nearly_lit(shape, &mut SeededRng::new(number)),
    };
    let outcome = search(&Puzzle::new(board.clone(), goal), Effort::ShortRoute, limits);
    let optimum = outcome.route.score;
    (optimum == outcome.bound.score).then_some(WorstBoard { board, optimum, seed })
}

/// The dark lights take their places on each axis in pairs, so every line has an even number.
fn nearly_lit(shape: Shape, rng: &mut SeededRng) -> Board {
    let pairs = 1 + rng.below(FEW_PAIRS);
    let [layers, rows, columns] = [shape.layers(), shape.rows(), shape.columns()].map(|side| {
        let mut places: Vec<usize> = (0..pairs).flat_map(|_| [rng.below(side); 2]).collect();
        rng.shuffle(&mut places);
        places
    });
    let mut board = Board::from_fn(shape, |_| true);
    for k in 0..2 * pairs {
        board.toggle(Cell { layer: layers[k], row: rows[k], column: columns[k] });
    }
    board
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solver::Monitor;
    use crate::testing::brute_force;

    #[test]
    fn blackout_has_its_published_worst_cases() {
        for (size, published) in [("5x5", 7), ("6x6", 11)] {
            let known = Solver::default().worst(size.parse().unwrap(), Goal::Blackout, &|_| {});
            assert!(known.is_proven() && known.sampled == 0);
            let WorstBoard { board, optimum, .. } = known.board.unwrap();
            let needed = brute_force(&Puzzle::new(board, Goal::Blackout)).optimum;
            assert_eq!([optimum, needed], [published; 2]);
        }
    }

    #[test]
    fn sampling_finds_a_cube_that_stops_at_four_and_does_not_call_it_the_worst() {
        for side in [4, 6] {
            let monitor = Monitor::default();
            let solver = Solver::default().with_monitor(monitor.clone());
            let known = solver.worst(Shape::known(side, side, side), Goal::Balance, &|known| {
                if known.board.as_ref().is_some_and(|it| it.optimum == 4) {
                    monitor.cancel();
                }
            });
            assert!(!known.is_proven());
            let cube = Puzzle::new(known.board.unwrap().board, Goal::Balance);
            assert_eq!(brute_force(&cube).optimum, 4);
        }
    }

    #[test]
    fn a_sweep_that_is_cut_short_keeps_its_board_and_proves_nothing() {
        let monitor = Monitor::default();
        let solver = Solver::default().with_monitor(monitor.clone());
        let known = solver.worst(Shape::known(3, 4, 4), Goal::Balance, &|known| {
            if known.swept > 0 {
                monitor.cancel();
            }
        });
        assert!(!known.is_proven() && known.board.is_some());
    }

    #[test]
    fn a_board_whose_optimum_is_unproven_is_not_counted() {
        let solver = Solver::default().with_time_limit(Duration::from_millis(20));
        let known = solver.worst("70x70".parse().unwrap(), Goal::Blackout, &|_| {});
        assert!(known.board.is_none() && known.sampled == 0 && !known.is_proven());
    }

    #[test]
    fn a_sweep_is_given_up_only_after_a_trial_and_for_being_behind() {
        let after = |seconds, done| {
            is_too_slow(done, Duration::from_secs(seconds), Duration::from_secs(30))
        };
        assert_eq!([after(1, 0.01), after(3, 0.05), after(3, 0.2)], [false, true, false]);
    }
}

//! Blackout beyond exact reach: the score that every core gets to, beside one thread's in the same time.

use std::time::Duration;

use evenlight::board::{Goal, Puzzle};
use evenlight::level::{Difficulty, Recipe};
use evenlight::solver::Solver;

use crate::{SEEDS, is_wanted};

const TIME_LIMIT: Duration = Duration::from_secs(2);

pub(crate) fn run() {
    let cores = rayon::current_num_threads();
    for size in ["500x500", "1024x1024", "64x64x64"] {
        for seed in SEEDS {
            let name = format!("local search {size}, seed {seed}");
            if is_wanted(&name) {
                let recipe =
                    Recipe::new(size.parse().unwrap(), Goal::Blackout, Difficulty::Random, seed);
                let level = recipe.generate().level;
                let [all, one] =
                    [cores, 1].map(|threads| lit_at_the_limit(level.puzzle(), threads));
                println!(
                    "{name:38} lit after {TIME_LIMIT:?}: {all} on {cores} threads, {one} on one"
                );
            }
        }
    }
}

fn lit_at_the_limit(puzzle: &Puzzle, threads: usize) -> u32 {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
    let solution = pool.install(|| Solver::default().with_time_limit(TIME_LIMIT).auto(puzzle));
    assert_eq!(puzzle.after(solution.switches().iter()).score(), solution.score());
    solution.score()
}

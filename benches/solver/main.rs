//! The solver and the generator, beside plain baselines. Each baseline is checked as it runs.

#![allow(clippy::unwrap_used)]

mod baseline;

use std::process::{Command, Stdio};

use divan::Bencher;
use evenlight::board::{Goal, Puzzle};
use evenlight::game::{Game, Guide};
use evenlight::level::{Difficulty, Level, Pack, Recipe};
use evenlight::solver::{Solver, solve};

const SEEDS: [u64; 3] = [1, 2, 3];
const PRESETS: [&str; 6] = ["5x5", "6x6", "8x8", "10x10", "3x3x3", "4x4x4"];

fn main() {
    divan::main();
}

fn random(side: usize, goal: Goal, seed: u64) -> Level {
    Recipe::new(format!("{side}x{side}").parse().unwrap(), goal, Difficulty::Random, seed)
        .generate()
        .level
}

fn campaign() -> Vec<Puzzle> {
    Pack::ALL
        .iter()
        .flat_map(|pack| pack.levels())
        .map(|level| level.load().unwrap().puzzle().clone())
        .collect()
}

#[divan::bench(args = [256, 512, 1024], sample_count = 30)]
fn beck_spencer_whole_process(bencher: Bencher, side: usize) {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, random(side, Goal::Balance, 1).to_toml()).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_evenlight"));
    command.args(["solve", "--method", "beck-spencer"]).arg(file.path()).stdout(Stdio::null());
    bencher.bench_local(|| assert!(command.status().unwrap().success()));
}

#[divan::bench(args = [256, 512], sample_count = 3)]
fn beck_spencer_baseline(bencher: Bencher, side: usize) {
    let level = random(side, Goal::Balance, 1);
    bencher.bench(|| assert!(baseline::lemma_one(level.puzzle().board())));
}

#[divan::bench(args = SEEDS, sample_count = 15)]
fn blackout_40(bencher: Bencher, seed: u64) {
    let level = random(40, Goal::Blackout, seed);
    bencher.bench(|| assert!(solve(level.puzzle()).is_optimal()));
}

#[divan::bench(args = SEEDS, sample_count = 1)]
fn blackout_40_baseline(bencher: Bencher, seed: u64) {
    let level = random(40, Goal::Blackout, seed);
    let optimum = solve(level.puzzle()).score();
    bencher.bench(|| assert_eq!(baseline::blackout(level.puzzle().board()), optimum));
}

/// One sample for each built-in level, so "slowest" is the worst of them.
#[divan::bench(sample_size = 1, sample_count = campaign().len() as u32)]
fn campaign_best_par_and_hint(bencher: Bencher) {
    let mut puzzles = campaign().into_iter().cycle();
    bencher.with_inputs(|| puzzles.next().unwrap()).bench_local_values(|puzzle| {
        let guide = Guide::new(&puzzle, &solve(&puzzle), &Solver::default());
        Game::new(puzzle).hint(&guide).unwrap()
    });
}

#[divan::bench(sample_size = 1, sample_count = campaign().len() as u32)]
fn campaign_baseline(bencher: Bencher) {
    let mut cases = campaign().into_iter().map(|puzzle| (solve(&puzzle).score(), puzzle)).cycle();
    bencher.with_inputs(|| cases.next().unwrap()).bench_local_values(|(optimum, puzzle)| {
        assert_eq!(baseline::brute_force(&puzzle), optimum);
    });
}

/// Ten seeds of each goal at each of easy, medium and hard.
#[divan::bench(args = PRESETS, sample_size = 1, sample_count = 60)]
fn generate(bencher: Bencher, size: &str) {
    let recipe = |case: usize| {
        Recipe::new(
            size.parse().unwrap(),
            Goal::ALL[case % 2],
            Difficulty::ALL[1 + case % 3],
            case as u64,
        )
    };
    let mut recipes = (0..).map(recipe);
    bencher.with_inputs(|| recipes.next().unwrap()).bench_local_values(Recipe::generate);
}

#[divan::bench(sample_count = 3)]
fn verify() -> usize {
    evenlight::solver::verify().len()
}

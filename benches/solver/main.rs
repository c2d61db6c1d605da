//! The solver and the generator, beside plain baselines. Each is checked here or by a test.
//!
//! An argument runs only the benchmarks whose names hold it.

#![allow(clippy::unwrap_used)]

mod baseline;
#[path = "../../src/solver/paper/lemma_one.rs"]
mod lemma_one;
mod local_search;
mod rooms;
#[path = "../timing/mod.rs"]
mod timing;

use std::hint::black_box;
use std::process::{Command, Stdio};
use std::time::Instant;

use evenlight::board::{Goal, Puzzle};
use evenlight::deduction::{Deduction, Fairness};
use evenlight::game::{Coach, Game, Guide, Request};
use evenlight::level::{Difficulty, Level, Pack, Recipe};
use evenlight::solver::{Solver, solve};

const SEEDS: [u64; 3] = [1, 2, 3];
const PRESETS: [&str; 6] = ["5x5", "6x6", "8x8", "10x10", "3x3x3", "4x4x4"];
const LOGIC_PRESETS: [(Difficulty, &str); 4] = [
    (Difficulty::Easy, "6x7"),
    (Difficulty::Medium, "7x9"),
    (Difficulty::Hard, "8x9"),
    (Difficulty::Easy, "3x4x4"),
];

fn main() {
    beck_spencer();
    blackout();
    local_search::run();
    built_in_levels();
    clues();
    generating();
    generating_logic();
    rooms::run();
    bench("verify", 0..3, |_| evenlight::solver::verify());
    worst_cases();
}

/// The last is the largest box with no side under 3 that the default time limit proves.
fn worst_cases() {
    for (size, goal) in [
        ("2x3x4", Goal::Balance),
        ("3x3x3", Goal::Balance),
        ("6x6", Goal::Blackout),
        ("7x7", Goal::Blackout),
        ("3x3x5", Goal::Balance),
    ] {
        bench(&format!("worst {size} {goal}"), 0..3, |_| {
            assert!(Solver::default().worst(size.parse().unwrap(), goal, &|_| {}).is_proven());
        });
    }
}

fn is_wanted(name: &str) -> bool {
    std::env::args().skip(1).find(|arg| !arg.starts_with('-')).is_none_or(|arg| name.contains(&arg))
}

/// Times the work once for each input. Making the input is not timed.
fn bench<I, O>(name: &str, inputs: impl IntoIterator<Item = I>, mut work: impl FnMut(I) -> O) {
    if is_wanted(name) {
        let time = |input| {
            let began = Instant::now();
            black_box(work(black_box(input)));
            began.elapsed()
        };
        timing::report(name, inputs.into_iter().map(time).collect());
    }
}

fn random(side: usize, goal: Goal, seed: u64) -> Level {
    Recipe::new(format!("{side}x{side}").parse().unwrap(), goal, Difficulty::Random, seed)
        .generate()
        .level
}

/// Rooms has rows of its own.
fn campaign() -> Vec<Puzzle> {
    campaign_where(|goal| goal != Goal::Rooms)
}

fn campaign_where(has_goal: fn(Goal) -> bool) -> Vec<Puzzle> {
    Pack::ALL
        .iter()
        .flat_map(|pack| pack.levels())
        .map(|level| level.load().unwrap().puzzle().clone())
        .filter(|puzzle| has_goal(puzzle.goal()))
        .collect()
}

fn beck_spencer() {
    for side in [256, 512, 1024] {
        let (level, file) =
            (random(side, Goal::Balance, 1), tempfile::NamedTempFile::new().unwrap());
        std::fs::write(&file, level.to_toml()).unwrap();
        let mut command = Command::new(env!("CARGO_BIN_EXE_evenlight"));
        command.args(["solve", "--method", "beck-spencer"]).arg(file.path()).stdout(Stdio::null());
        bench(&format!("beck-spencer {side}, whole process"), 0..30, |_| {
            assert!(command.status().unwrap().success());
        });
        if side < 1024 {
            let rows: Vec<Vec<i8>> = baseline::matrix(level.puzzle().board());
            bench(&format!("baseline: Lemma 1 at {side}"), 0..3, |_| lemma_one::walk(&rows));
        }
    }
}

fn blackout() {
    for seed in SEEDS {
        let level = random(40, Goal::Blackout, seed);
        bench(&format!("blackout 40, seed {seed}"), 0..15, |_| {
            assert!(solve(level.puzzle()).is_optimal());
        });
        let optimum = std::iter::once_with(|| solve(level.puzzle()).score());
        bench(&format!("baseline: branch and bound, seed {seed}"), optimum, |optimum| {
            assert_eq!(baseline::blackout(level.puzzle().board()), optimum);
        });
    }
}

/// One sample for each level, so "worst" is the slowest of them.
fn built_in_levels() {
    bench("campaign: optimum, par and hint", campaign(), |puzzle| {
        let guide = Guide::new(&puzzle, &solve(&puzzle), &Solver::default());
        let game = Game::new(puzzle);
        guide.remaining(&game).iter().min_by_key(|&it| game.start().score_after(it)).unwrap()
    });
    let solved = campaign().into_iter().map(|puzzle| (solve(&puzzle).score(), puzzle));
    bench("baseline: brute force on the campaign", solved, |(optimum, puzzle)| {
        assert_eq!(baseline::brute_force(&puzzle), optimum);
    });
}

/// From the start of each level, and after each single throw. The first clue pays for them all.
fn clues() {
    let solver = Solver::default();
    let positions = campaign().into_iter().flat_map(|puzzle| {
        let (coach, start) = (Coach::new(&puzzle, &solver), Game::new(puzzle));
        let throws = start.start().shape().switches().map(Some).chain([None]);
        throws.filter_map(move |switch| {
            let mut game = start.clone();
            switch.map_or(Ok(()), |switch| game.throw(switch)).ok()?;
            Some((coach.clone(), game))
        })
    });
    bench("campaign: a clue", positions, |(mut coach, mut game)| {
        coach.advise(&mut game, Request::Clue, &solver)
    });
}

fn generating_logic() {
    for (difficulty, size) in LOGIC_PRESETS {
        let recipes = (0..300).map(|seed| Recipe::logic(size.parse().unwrap(), difficulty, seed));
        bench(&format!("generate logic {size}"), recipes, |recipe| {
            let puzzle = recipe.generate().level.puzzle().clone();
            assert_eq!(Deduction::of(&puzzle, &solve(&puzzle)).unwrap().fairness(), Fairness::Fair);
        });
    }
}

/// Ten seeds of each goal at each of easy, medium and hard.
fn generating() {
    for size in PRESETS {
        let recipes = (0..60).map(|case: usize| {
            let (goal, difficulty) = (Goal::ALL[case % 2], Difficulty::ALL[1 + case % 3]);
            Recipe::new(size.parse().unwrap(), goal, difficulty, case as u64)
        });
        bench(&format!("generate {size}"), recipes, Recipe::generate);
    }
}

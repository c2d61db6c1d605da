use std::collections::BTreeMap;
use std::io::Write;

use evenlight::board::{Goal, Shape};
use evenlight::level::{Difficulty, Recipe};
use evenlight::solver::{NotApplicable, Solver, Stage};
use indicatif::ProgressBar;
use rayon::prelude::*;

use super::Failure;
use super::failure::remark;
use super::options::{SIZE_HELP, seed_or_new};

/// Boards are solved in batches of about this many lights, so that rows keep coming.
const BATCH_LIGHTS: usize = 1 << 16;
const BAR_WIDTH: usize = 40;

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  evenlight experiment --size 16x16 --boards 1000 --seed 1 > trial.csv"
)]
pub(super) struct Args {
    #[arg(long, help = SIZE_HELP)]
    size: Shape,
    /// How many random boards to solve
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    boards: u32,
    /// The same seed always gives the same boards [default: a new one]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
}

struct Trial {
    start: u32,
    stages: Vec<AfterStage>,
}

struct AfterStage {
    stage: Stage,
    imbalance: u32,
}

/// How many boards ended at each imbalance.
type Histogram = BTreeMap<u32, u64>;

pub(super) fn run(args: &Args, out: &mut impl Write) -> Result<(), Failure> {
    let (seed, boards) = (seed_or_new(args.seed), u64::from(args.boards));
    let batch = (BATCH_LIGHTS / args.size.lights()).max(rayon::current_num_threads());
    let (mut paper, mut finished) = (Histogram::new(), Histogram::new());
    let bar = super::watch::bar_beside_output(ProgressBar::new(boards));
    for first in (1..=boards).step_by(batch) {
        let numbers: Vec<u64> = (first..=boards).take(batch).collect();
        let trials: Result<Vec<Trial>, _> = numbers
            .par_iter()
            .map(|number| trial(args.size, seed.rotate_left(32) ^ number))
            .collect();
        let trials = trials.map_err(|error| Failure::about(args.size, error))?;
        for (number, Trial { start, stages }) in numbers.into_iter().zip(trials) {
            if number == 1 {
                let names: Vec<String> =
                    stages.iter().map(|after| after.stage.to_string()).collect();
                writeln!(out, "board,start,{}", names.join(","))?;
            }
            write!(out, "{number},{start}")?;
            for AfterStage { stage, imbalance } in stages {
                write!(out, ",{imbalance}")?;
                match stage {
                    Stage::Greedy => *paper.entry(imbalance).or_default() += 1,
                    Stage::Finish => *finished.entry(imbalance).or_default() += 1,
                    _ => {}
                }
            }
            writeln!(out)?;
            bar.inc(1);
        }
        out.flush()?;
    }
    bar.finish_and_clear();
    remark(format_args!("{boards} random {} boards, seed {seed}", args.size));
    draw("Imbalance after the paper's routine", &paper, boards);
    draw("Imbalance after finish", &finished, boards);
    Ok(())
}

fn trial(shape: Shape, seed: u64) -> Result<Trial, NotApplicable> {
    let level = Recipe::new(shape, Goal::Balance, Difficulty::Random, seed).generate().level;
    let solution = Solver::default().beck_spencer(level.puzzle())?;
    let stages = solution.trace().into_iter().flat_map(|trace| {
        let after = |stage| AfterStage { stage, imbalance: trace.imbalance_after(stage) };
        trace.stages().into_iter().map(after)
    });
    Ok(Trial { start: solution.start(), stages: stages.collect() })
}

fn draw(title: &str, histogram: &Histogram, boards: u64) {
    remark(format_args!("\n{title}"));
    for (imbalance, &count) in histogram {
        let bar = "#".repeat((count * BAR_WIDTH as u64).div_ceil(boards) as usize);
        let share = 100.0 * count as f64 / boards as f64;
        remark(format_args!("{imbalance:5} | {bar:BAR_WIDTH$} {count} ({share:.1}%)"));
    }
}

use std::collections::BTreeMap;
use std::io::{self, Write};

use evenlight::board::{Goal, Shape};
use evenlight::level::{Difficulty, Recipe};
use evenlight::solver::{NotApplicable, Solver, Stage, Trace};
use indicatif::ProgressBar;
use rayon::prelude::*;

use super::Failure;
use super::failure::remark;
use super::options::{SIZE_HELP, seed_or_new};

/// Boards are solved in batches of about this many lights, so that rows keep coming.
const BATCH_LIGHTS: usize = 1 << 16;
const BAR_WIDTH: usize = 40;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  evenlight experiment --size 16x16 --boards 1000 --seed 1 > trial.csv
  evenlight experiment --size 5x8 --boards 1000 --method beck-spencer --codes

Each column is the imbalance after a stage. The early stages make the sums ready to cancel, and may
raise it. The routine ends with greedy. Finish is ours, and goes on to the optimum.")]
pub(super) struct Args {
    #[arg(long, help = SIZE_HELP)]
    size: Shape,
    /// How many random boards to solve
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    boards: u32,
    /// The same seed always gives the same boards [default: a new one]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Which routine to run
    #[arg(long, value_enum, ignore_case = true, default_value_t = Method::Paper)]
    method: Method,
    /// Add a last column, with each board's share code
    #[arg(long)]
    codes: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Method {
    /// The paper's routine; on a rectangle that the paper leaves open, our repair
    Paper,
    /// As paper, but our repair on every rectangle with an odd side
    BeckSpencer,
}

/// One board, and what the routine made of it.
struct Trial {
    number: u64,
    code: String,
    start: u32,
    stages: Vec<AfterStage>,
    used_the_repair: bool,
}

struct AfterStage {
    stage: Stage,
    imbalance: u32,
}

/// How many boards ended at each imbalance.
type Histogram = BTreeMap<u32, u64>;

#[derive(Default)]
struct Summary {
    after_routine: Histogram,
    after_finish: Histogram,
    /// Of the boards with the worst finish, the first that the routine left highest.
    worst: Option<Trial>,
}

pub(super) fn run(args: &Args, out: &mut impl Write) -> Result<(), Failure> {
    let (seed, boards) = (seed_or_new(args.seed), u64::from(args.boards));
    let batch = (BATCH_LIGHTS / args.size.lights()).max(rayon::current_num_threads());
    let mut summary = Summary::default();
    let bar = super::watch::bar_beside_output(ProgressBar::new(boards));
    for first in (1..=boards).step_by(batch) {
        let numbers: Vec<u64> = (first..=boards).take(batch).collect();
        let trials: Result<Vec<Trial>, _> =
            numbers.into_par_iter().map(|number| Trial::run(args, seed, number)).collect();
        for trial in trials.map_err(|error| Failure::about(args.size, error))? {
            trial.write(args.codes, out)?;
            summary.add(trial);
            bar.inc(1);
        }
        out.flush()?;
    }
    bar.finish_and_clear();
    remark(format_args!("{boards} random {} boards, seed {seed}", args.size));
    summary.tell(boards);
    Ok(())
}

impl Trial {
    fn run(args: &Args, seed: u64, number: u64) -> Result<Self, NotApplicable> {
        let own_seed = seed.rotate_left(32) ^ number;
        let recipe = Recipe::new(args.size, Goal::Balance, Difficulty::Random, own_seed);
        let level = recipe.generate().level;
        let solution = match args.method {
            Method::Paper => Solver::default().paper(level.puzzle())?,
            Method::BeckSpencer => Solver::default().beck_spencer(level.puzzle())?,
        };
        let stages = solution.trace().into_iter().flat_map(|trace| {
            let after = |stage| AfterStage { stage, imbalance: trace.imbalance_after(stage) };
            trace.stages().into_iter().map(after)
        });
        Ok(Self {
            number,
            code: level.share_code(),
            start: solution.start(),
            stages: stages.collect(),
            used_the_repair: solution.trace().is_some_and(Trace::goes_beyond_the_paper),
        })
    }

    fn after(&self, stage: Stage) -> u32 {
        self.stages.iter().find(|it| it.stage == stage).map_or(self.start, |it| it.imbalance)
    }

    /// The first board brings the headings, since the stages depend on the shape.
    fn write(&self, has_code: bool, out: &mut impl Write) -> io::Result<()> {
        if self.number == 1 {
            write!(out, "board,start")?;
            self.stages.iter().try_for_each(|after| write!(out, ",{}", after.stage))?;
            writeln!(out, "{}", if has_code { ",code" } else { "" })?;
        }
        write!(out, "{},{}", self.number, self.start)?;
        self.stages.iter().try_for_each(|after| write!(out, ",{}", after.imbalance))?;
        if has_code {
            write!(out, ",{}", self.code)?;
        }
        writeln!(out)
    }
}

impl Summary {
    fn add(&mut self, trial: Trial) {
        let finish = trial.after(Stage::Finish);
        *self.after_routine.entry(trial.after(Stage::Greedy)).or_default() += 1;
        *self.after_finish.entry(finish).or_default() += 1;
        let ending = |trial: &Trial| [Stage::Finish, Stage::Greedy].map(|stage| trial.after(stage));
        if self.worst.as_ref().is_none_or(|worst| ending(&trial) > ending(worst)) {
            self.worst = Some(trial);
        }
    }

    fn tell(&self, boards: u64) {
        let Some(worst) = &self.worst else { return };
        // The size and the method decide the routine, so any one board speaks for all.
        let routine = if worst.used_the_repair {
            "Imbalance after the routine with our repair, which is not in the paper"
        } else {
            "Imbalance after the paper's routine"
        };
        draw(routine, &self.after_routine, boards);
        draw("Imbalance after finish, which goes on to the optimum", &self.after_finish, boards);
        let finish = worst.after(Stage::Finish);
        remark(format_args!("\nThe worst finish is {finish}, as on board {}:", worst.number));
        remark(&worst.code);
    }
}

fn draw(title: &str, histogram: &Histogram, boards: u64) {
    remark(format_args!("\n{title}"));
    for (imbalance, &count) in histogram {
        let bar = "#".repeat((count * BAR_WIDTH as u64).div_ceil(boards) as usize);
        let share = 100.0 * count as f64 / boards as f64;
        remark(format_args!("{imbalance:5} | {bar:BAR_WIDTH$} {count} ({share:.1}%)"));
    }
}

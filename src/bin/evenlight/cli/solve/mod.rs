mod explain;
mod json;
mod text;

use std::fmt::Display;
use std::io::Write;
use std::path::PathBuf;

use evenlight::deduction::NoDeduction;
use serde::Serialize;

use super::Failure;
use super::deadline::Deadline;
use super::level_arg::LevelArg;
use super::options::{GoalOption, TimeLimit};
use super::watch::watched;
use crate::catalogue::Reasoning;
use crate::mode::Mode;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  evenlight solve rectangles/04 --method paper --explain
  evenlight solve logic/05 --method deduce
  evenlight solve board.csv --goal blackout --json
  evenlight generate --size 40x40 --goal blackout --difficulty random | evenlight solve -

A level is a bare grid of # and . (or 1 and 0), or TOML such as:
  goal = 'balance'           # or 'blackout' or 'rooms'
  jammed = ['r2']            # optional
  board = ['####', '##.#']   # a cube has layers = [BOARD, BOARD, ...]")]
pub(super) struct Args {
    /// A file, a built-in id such as cubes/03 or daily/2026-12-24, a share code, or - for standard input
    level: PathBuf,
    /// How to solve it
    #[arg(long, value_enum, ignore_case = true, default_value_t = Method::Auto)]
    method: Method,
    #[command(flatten)]
    goal: GoalOption,
    #[command(flatten)]
    limit: TimeLimit,
    /// Tell the solution step by step
    #[arg(long)]
    explain: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum, Serialize)]
#[serde(rename_all = "kebab-case")]
enum Method {
    /// Prove the optimum, and spend a small, fixed effort on a short route
    Auto,
    /// Prove the optimum and par
    Shortest,
    /// Run the paper's routine (balance without jams); on a rectangle that it leaves open, our repair
    Paper,
    /// As paper, but our repair on every rectangle with an odd side
    BeckSpencer,
    /// Reason to the answer, as a player would (balance and rooms)
    Deduce,
}

pub(super) fn run(args: &Args, out: &mut impl Write) -> Result<(), Failure> {
    let deadline = Deadline::after(args.limit.time_limit);
    let level = deadline.build(LevelArg::of(&args.level)?.parse()?, &args.level)?;
    let level = args.goal.applied_to(level);
    let puzzle = level.puzzle();
    let refusal = |why: &dyn Display| {
        Failure::about(args.level.display(), format!("{why}; use --method auto"))
    };
    let obstacle = NoDeduction::check(puzzle).err().filter(|_| Mode::of(puzzle) != Mode::Rooms);
    if let (Method::Deduce, Some(why @ NoDeduction::Goal(_))) = (args.method, obstacle) {
        return Err(refusal(&why));
    }
    let solution = watched(deadline.left(), |solver| match args.method {
        Method::Deduce if obstacle.is_none() => Ok(solver.shortest(puzzle)),
        Method::Auto | Method::Deduce => Ok(solver.auto(puzzle)),
        Method::Shortest => Ok(solver.shortest(puzzle)),
        Method::Paper => solver.paper(puzzle),
        Method::BeckSpencer => solver.beck_spencer(puzzle),
    });
    let solution = solution.map_err(|why| refusal(&why))?;
    let is_deducing = args.method == Method::Deduce && solution.start() > solution.lower_bound();
    let deduction = is_deducing.then(|| Reasoning::of(puzzle, &solution));
    let deduction = deduction.transpose().map_err(|why| refusal(&why))?;
    let explanation = match &deduction {
        Some(deduction) => (args.explain || !args.json).then(|| explain::chain(deduction)),
        None => args.explain.then(|| explain::explain(puzzle, &solution)),
    };
    let (deduction, explanation) = (deduction.as_ref(), explanation.as_deref());
    if args.json {
        json::write(&level, args.method, &solution, deduction, explanation, out)?;
    } else {
        text::write(&level, &solution, explanation, out)?;
        deduction.map(|deduction| text::write_fairness(deduction, &solution, out)).transpose()?;
    }
    Ok(())
}

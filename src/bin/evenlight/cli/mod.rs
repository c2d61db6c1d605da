//! The command line: one file a command.

mod check;
mod completions;
mod deadline;
mod edit;
mod experiment;
mod failure;
mod generate;
mod level_arg;
mod options;
mod page;
mod play;
mod report;
mod solve;
mod verify;
mod watch;
mod worst;

use crate::tui::{self, Start};
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use failure::Failure;
use report::Report;

const EXAMPLES: &str = "\
Examples:
  evenlight                                     play the campaign
  evenlight play cubes/03                       play one level
  evenlight play --size 16x16                   play the paper's game at any size
  evenlight solve my.toml --method beck-spencer --explain
  evenlight generate --size 4x4x4 --seed 7 | evenlight solve - --json

Saves and settings are kept under EVENLIGHT_HOME, if it is set.
Exit status: 0 done, 1 bad input or a failed check, 2 bad usage.";

/// Even out the lights: the Gale-Berlekamp switching game, with a solver that proves its answers
#[derive(Parser)]
#[command(name = "evenlight", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Play a level, a folder of levels or a new puzzle
    Play(play::Args),
    /// Play today's puzzle
    Daily,
    /// Make or change a level
    Edit(edit::Args),
    /// Find a level's optimum, and the switches that reach it
    Solve(solve::Args),
    /// Print a new level
    Generate(generate::Args),
    /// Validate levels, and print their optimum, par and difficulty
    Check(check::Args),
    /// Run the paper's routine on random boards, and print CSV
    Experiment(experiment::Args),
    /// Find the worst optimum of any board of a size: the paper's Pn
    Worst(worst::Args),
    /// Recompute the paper's claims, and some beyond it
    Verify(verify::Args),
    /// Print completions for a shell
    Completions(completions::Args),
}

pub(crate) fn run() -> ExitCode {
    let command = Cli::parse().command;
    let out = &mut BufWriter::new(io::stdout());
    let outcome = match command {
        None => tui::run(Start::Home).map_err(Failure::from),
        Some(Command::Play(args)) => play::run(&args),
        Some(Command::Daily) => tui::run(Start::Today).map_err(Failure::from),
        Some(Command::Edit(args)) => edit::run(args),
        Some(Command::Solve(args)) => solve::run(&args, out),
        Some(Command::Generate(args)) => generate::run(&args, out),
        Some(Command::Check(args)) => check::run(&args, &mut Report::to(&mut *out)),
        Some(Command::Experiment(args)) => experiment::run(&args, out),
        Some(Command::Worst(args)) => worst::run(&args, out),
        Some(Command::Verify(args)) => verify::run(&args, &mut Report::to(&mut *out)),
        Some(Command::Completions(args)) => completions::run(&args, out),
    };
    let flushed = out.flush().map_err(Failure::from);
    outcome.and(flushed).map_or_else(|failure| failure.report(), |()| ExitCode::SUCCESS)
}

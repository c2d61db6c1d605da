use std::io::{self, Write};
use std::sync::{Mutex, PoisonError};

use evenlight::board::{Goal, Puzzle, Shape};
use evenlight::level::{Difficulty, Level, Recipe};
use evenlight::solver::{WorstBoard, WorstCase};
use serde::Serialize;

use super::Failure;
use super::options::{SIZE_HELP, TimeLimit, one_of};
use super::page::{across_layers, field, has_room_for};
use super::report::write_json;
use super::watch::{Sight, watched_through};

/// Rooms has no worst board of a size, since that depends on the walls.
const GOALS: &[Goal] = &[Goal::Balance, Goal::Blackout];
const LABEL_WIDTH: usize = 7;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  evenlight worst --size 3x3x4
  evenlight worst --size 6x6 --goal blackout
  evenlight worst --size 4x4x4 --time-limit 5 --json

It tries every board up to symmetry, if the time limit allows. Otherwise it samples boards until
the limit or Ctrl-C, and says \"at least\".")]
pub(super) struct Args {
    #[arg(long, help = SIZE_HELP)]
    size: Shape,
    /// What to minimise
    #[arg(long, ignore_case = true, value_parser = one_of(GOALS), default_value = "balance")]
    goal: Goal,
    #[command(flatten)]
    limit: TimeLimit,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

/// Also the JSON form. Fields may be added, but never renamed or removed.
#[derive(Serialize)]
struct Answer {
    shape: Vec<usize>,
    goal: Goal,
    worst: Option<u32>,
    proven: bool,
    code: Option<String>,
    reason: String,
    swept: u64,
    sampled: u64,
}

pub(super) fn run(args: &Args, out: &mut impl Write) -> Result<(), Failure> {
    let latest = Mutex::new(Sight::default());
    let latest = || latest.lock().unwrap_or_else(PoisonError::into_inner);
    let known = watched_through(
        |_| latest().clone(),
        args.limit.time_limit,
        |solver| solver.worst(args.size, args.goal, &|known| *latest() = sight_of(known)),
    );
    let level = known.board.as_ref().map(|board| level_of(board, args.goal));
    let answer = Answer {
        shape: args.size.sides(),
        goal: args.goal,
        worst: known.board.as_ref().map(|it| it.optimum),
        proven: known.is_proven(),
        code: level.as_ref().map(Level::share_code),
        reason: reason(&known),
        swept: known.swept,
        sampled: known.sampled,
    };
    if args.json {
        return Ok(write_json(out, &answer)?);
    }
    writeln!(out, "The worst optimum at {} ({})\n", args.size, args.goal)?;
    if let Some(worst) = known.board.filter(|_| has_room_for(1, args.size)) {
        let board = worst.board.to_string();
        for row in 0..args.size.rows() {
            writeln!(out, "  {}", across_layers(&board, args.size, row))?;
        }
        writeln!(out)?;
    }
    Ok(write_fields(&answer, out)?)
}

fn sight_of(known: &WorstCase) -> Sight {
    let to_sweep = known.to_sweep.filter(|_| known.sampled == 0);
    Sight {
        share_done: to_sweep.map(|all| known.swept as f64 / all as f64),
        news: known.board.as_ref().map(|it| format!("worst so far {}", it.optimum)),
    }
}

/// A large board has a short code only if it is generated from its seed.
fn level_of(worst: &WorstBoard, goal: Goal) -> Level {
    let shape = worst.board.shape();
    match worst.seed {
        Some(seed) => Recipe::new(shape, goal, Difficulty::Random, seed).generate().level,
        None => Level::new("", Puzzle::new(worst.board.clone(), goal)),
    }
}

fn reason(known: &WorstCase) -> String {
    if known.board.is_none() {
        return "No board's optimum was proven before the search stopped. Allow it more time with \
                --time-limit, or choose a smaller size."
            .to_owned();
    }
    let [swept, sampled] = [known.swept, known.sampled].map(grouped);
    if known.is_proven() {
        return format!(
            "Every board is one of the {swept} that were tried, once its switches are thrown and \
             its lines are reordered. None is worse."
        );
    }
    let mut sentences =
        vec!["This board's optimum is proven, but another may be worse.".to_owned()];
    sentences.push(match known.to_sweep.map(grouped) {
        Some(all) => {
            format!("There was time to try {swept} of the {all} boards that stand for every board.")
        }
        None => "There are too many boards to try them all.".to_owned(),
    });
    if known.sampled > 0 {
        sentences.push(format!("A sample of {sampled} from fixed seeds had none worse."));
    }
    sentences.join(" ")
}

/// With commas between the thousands.
fn grouped(count: u64) -> String {
    indicatif::HumanCount(count).to_string()
}

fn write_fields(answer: &Answer, out: &mut impl Write) -> io::Result<()> {
    let verdict = match answer.worst {
        Some(worst) if answer.proven => format!("{worst} (proven)"),
        Some(worst) => format!("at least {worst}"),
        None => "unknown".to_owned(),
    };
    field("Worst", LABEL_WIDTH, &verdict, out)?;
    field("Why", LABEL_WIDTH, &answer.reason, out)?;
    // A code is never wrapped, so that it can be copied.
    answer.code.iter().try_for_each(|code| writeln!(out, "{:LABEL_WIDTH$}{code}", "Board"))
}

use std::collections::BTreeSet;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use evenlight::deduction::{Deduction, Fairness};
use evenlight::level::{GreedyPlay, Level, Pack, Rating, files_in, printable};
use evenlight::solver::Solver;

use super::Failure;
use super::deadline::Deadline;
use super::failure::remark;
use super::level_arg::{EMPTY_FOLDER, LevelArg, pack_named};
use super::options::{GoalOption, TimeLimit};
use super::report::Report;

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  evenlight check\n  evenlight check my-levels/ extra.toml\n\n\
        Routes counts the ways to reach the optimum in par. Greedy is what becomes of always throwing\n\
        the switch that helps most: it wins in par, is slow, or gets stuck. Cases are what there is\n\
        to try, before and after the rules of deduction.")]
pub(super) struct Args {
    /// Files, folders, built-in ids or packs, or share codes [default: the campaign]
    #[arg(value_name = "LEVEL")]
    levels: Vec<PathBuf>,
    #[command(flatten)]
    goal: GoalOption,
    #[command(flatten)]
    limit: TimeLimit,
}

#[derive(Default)]
struct Tally {
    levels: usize,
    cubes: usize,
    solved: usize,
    beat_greedy: usize,
    unproven: usize,
    fair: usize,
    /// Why some levels have no cases.
    without_cases: BTreeSet<String>,
    bad: usize,
}

pub(super) fn run(args: &Args, out: &mut Report<impl Write>) -> Result<(), Failure> {
    let mut tally = Tally::default();
    let mut names: Vec<PathBuf> = Vec::new();
    if args.levels.is_empty() {
        names.extend(Pack::ALL.iter().copied().flat_map(ids));
    }
    for path in &args.levels {
        match expand(path) {
            Ok(more) => names.extend(more),
            Err(failure) => tally.refuse(&failure),
        }
    }

    let label = |path: &Path| printable(&format!("{:.100}", path.to_string_lossy()));
    let width = names.iter().map(|name| label(name).chars().count()).max().unwrap_or(0).max(5);
    for name in &names {
        let deadline = Deadline::after(args.limit.time_limit);
        match LevelArg::of(name).and_then(|level| deadline.build(level.parse()?, name)) {
            // Only the verdict is still wanted, and that needs no solving.
            Ok(_) if !out.has_reader() => tally.levels += 1,
            Ok(level) => {
                if tally.levels == 0 {
                    writeln!(
                        out,
                        "{:width$}  size      goal      start  optimum  par  routes  greedy  difficulty    cases  fairness        name",
                        "level"
                    )?;
                }
                write!(out, "{:width$}  ", label(name))?;
                tally.rate(
                    &args.goal.applied_to(level),
                    &Solver::default().with_time_limit(deadline.left()),
                    out,
                )?;
                out.flush()?;
            }
            Err(failure) => tally.refuse(&failure),
        }
    }
    tally.summarise(out)
}

fn ids(pack: Pack) -> impl Iterator<Item = PathBuf> {
    pack.levels().into_iter().map(|level| level.id().into())
}

fn expand(path: &Path) -> Result<Vec<PathBuf>, Failure> {
    if !path.is_dir() {
        let pack = pack_named(path);
        return Ok(pack.map_or_else(|| vec![path.to_owned()], |pack| ids(pack).collect()));
    }
    let files = files_in(path).map_err(|error| Failure::about(path.display(), error))?;
    if files.is_empty() {
        return Err(Failure::about(path.display(), EMPTY_FOLDER));
    }
    Ok(files)
}

impl Tally {
    fn refuse(&mut self, failure: &Failure) {
        self.bad += 1;
        remark(format_args!("error: {failure}"));
    }

    fn rate(&mut self, level: &Level, solver: &Solver, out: &mut impl Write) -> io::Result<()> {
        let puzzle = level.puzzle();
        let solution = solver.shortest(puzzle);
        let Rating { difficulty, greedy, routes, .. } = Rating::of(puzzle, &solution);
        let is_solved = solution.is_optimal() && solution.switches().is_empty();
        self.levels += 1;
        self.cubes += usize::from(puzzle.shape().is_cube());
        self.solved += usize::from(is_solved);
        self.unproven += usize::from(!solution.is_shortest());
        self.beat_greedy +=
            usize::from(puzzle.goal().prizes_par() && greedy != GreedyPlay::Perfect);

        let mark = |proven| if proven { "" } else { "?" };
        let optimum = format!("{}{}", solution.score(), mark(solution.is_optimal()));
        let par = format!("{}{}", solution.switches().len(), mark(solution.is_shortest()));
        let routes = routes.map_or("-".to_owned(), |routes| routes.to_string());
        let difficulty = if is_solved { "solved".to_owned() } else { difficulty.to_string() };
        let (cases, fairness) = match Deduction::of(puzzle, &solution) {
            Ok(it) => {
                self.fair += usize::from(it.fairness() == Fairness::Fair);
                (format!("{}>{}", it.cases_before(), it.cases_left()), it.fairness().to_string())
            }
            Err(why) => {
                self.without_cases.insert(why.to_string());
                ("-".to_owned(), "-".to_owned())
            }
        };
        let fairness = fairness.replace(' ', "-");
        let (shape, goal, start, name) =
            (puzzle.shape(), puzzle.goal(), solution.start(), level.name());
        writeln!(
            out,
            "{shape:9} {goal:8} {start:6}  {optimum:>7} {par:>4}  {routes:>6}  {greedy:6}  {difficulty:10}  {cases:>7}  {fairness:14}  {name}"
        )
    }

    fn summarise(&self, out: &mut impl Write) -> Result<(), Failure> {
        let Self { levels, cubes, solved, beat_greedy, unproven, fair, bad, .. } = *self;
        if levels > 1 {
            writeln!(
                out,
                "\n{levels} levels. Cubes: {cubes}. Starting solved: {solved}. \
                 Balance levels that defeat greedy play: {beat_greedy}. Fair: {fair}."
            )?;
        }
        if unproven > 0 {
            writeln!(out, "? marks an unproven figure: the best found within the time limit.")?;
        }
        for why in &self.without_cases {
            writeln!(out, "- under cases: {why}.")?;
        }
        if bad == 0 {
            Ok(())
        } else {
            Err(Failure::Refused(format!("{bad} of {} failed the check", bad + levels)))
        }
    }
}

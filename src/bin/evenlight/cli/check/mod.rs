mod row;
mod table;

use std::io::Write;
use std::path::{Path, PathBuf};

use evenlight::level::{Pack, files_in};
use evenlight::solver::Solver;

use super::Failure;
use super::deadline::Deadline;
use super::failure::remark;
use super::level_arg::{EMPTY_FOLDER, LevelArg, pack_named};
use super::options::{GoalOption, TimeLimit};
use super::report::{Report, write_json};
use row::{Findings, Row};
use table::Table;

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  evenlight check\n  evenlight check my-levels/ extra.toml\n\n\
        Routes counts the ways to reach the optimum in par. Greedy is what becomes of always throwing\n\
        the switch that helps most: it wins in par, is slow, or gets stuck. Cases are what there is\n\
        to try, before and after the rules of deduction; for rooms, it is the steps that they take.")]
pub(super) struct Args {
    /// Files, folders, built-in ids or packs, or share codes [default: the campaign]
    #[arg(value_name = "LEVEL")]
    levels: Vec<PathBuf>,
    #[command(flatten)]
    goal: GoalOption,
    #[command(flatten)]
    limit: TimeLimit,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub(super) fn run(args: &Args, out: &mut Report<impl Write>) -> Result<(), Failure> {
    let (mut names, mut rows) = (Vec::new(), Vec::new());
    let refused = |level: &Path, failure: Failure| {
        remark(format_args!("error: {failure}"));
        Row { level: level.to_owned(), findings: Err(failure) }
    };
    if args.levels.is_empty() {
        names.extend(Pack::ALL.iter().copied().flat_map(ids));
    }
    for path in &args.levels {
        match expand(path) {
            Ok(more) => names.extend(more),
            Err(failure) => rows.push(refused(path, failure)),
        }
    }

    let (mut table, count) = (Table::for_levels(&names), names.len() + rows.len());
    for name in names {
        let deadline = Deadline::after(args.limit.time_limit);
        match LevelArg::of(&name).and_then(|level| deadline.build(level.parse()?, &name)) {
            // Only the verdict is still wanted, and that needs no solving.
            Ok(_) if !out.has_reader() => {}
            Ok(level) => {
                let solver = Solver::default().with_time_limit(deadline.left());
                let findings = Findings::of(&args.goal.applied_to(level), &solver);
                if !args.json {
                    table.write(&name, &findings, out)?;
                }
                if findings.has_no_answer {
                    remark(format_args!(
                        "note: {}: its rooms cannot all be half lit, whichever switches are thrown",
                        table::label(&name)
                    ));
                }
                rows.push(Row { level: name, findings: Ok(findings) });
            }
            Err(failure) => rows.push(refused(&name, failure)),
        }
    }
    if args.json {
        let levels: Vec<_> = rows.iter().map(Row::json).collect();
        write_json(out, &serde_json::json!({ "levels": levels }))?;
    } else {
        table::summarise(&rows.iter().flat_map(|row| &row.findings).collect::<Vec<_>>(), out)?;
    }
    match rows.iter().filter(|row| row.findings.is_err()).count() {
        0 => Ok(()),
        bad => Err(Failure::Refused(format!("{bad} of {count} failed the check"))),
    }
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

use std::path::{Path, PathBuf};

use evenlight::board::{Goal, Shape};
use evenlight::level::ParsedLevel;

use super::Failure;
use super::level_arg::{EMPTY_FOLDER, LevelArg, pack_named};
use super::options::{RecipeOptions, SIZE_HELP};
use crate::catalogue::{LevelList, Source};
use crate::tui::{self, Start};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  evenlight play --size 16x16
  evenlight play cubes/03
  evenlight play my-levels/
  evenlight play board.csv --goal blackout
  evenlight play --size 7x9 --logic
  evenlight play --size 6x6 --goal blackout --difficulty hard")]
pub(super) struct Args {
    /// A file, a folder, a built-in id such as cubes/03 or daily/2026-12-24, a share code, or - for standard input
    #[arg(conflicts_with_all = ["size", "difficulty", "seed", "logic"])]
    level: Option<PathBuf>,
    #[arg(long, help = SIZE_HELP)]
    size: Option<Shape>,
    #[command(flatten)]
    options: RecipeOptions,
}

pub(super) fn run(args: &Args) -> Result<(), Failure> {
    let goal = args.options.goal.goal;
    let start = match (&args.level, args.size) {
        (Some(path), _) if path.is_dir() => Start::List(under_goal(folder(path)?, goal)),
        (Some(path), _) => match pack_named(path) {
            Some(pack) => Start::List(under_goal(LevelList::pack(pack), goal)),
            None => Start::Level(Box::new(LevelArg::of(path)?.open()?.with_goal(goal))),
        },
        (None, Some(shape)) => Start::Recipe(args.options.recipe_to_play(shape)?),
        (None, None) if goal.is_some() => {
            return Err(Failure::Usage("--goal needs a LEVEL or --size".to_owned()));
        }
        (None, None) => Start::Home,
    };
    Ok(tui::run(start)?)
}

/// A level that does not open stays as it is, so that the list can say why.
fn under_goal(list: LevelList, goal: Option<Goal>) -> LevelList {
    if goal.is_none() {
        return list;
    }
    let changed = |source: &Source| {
        source.open().map_or_else(|_| source.clone(), |it| it.with_goal(goal).source().clone())
    };
    LevelList::new(list.title(), list.sources().iter().map(changed))
}

/// The folder's levels, if at least one of them can be read.
fn folder(path: &Path) -> Result<LevelList, Failure> {
    let list = LevelList::folder(path).map_err(|error| Failure::about(path.display(), error))?;
    let mut first_error = None;
    for source in list.sources() {
        let Source::File(file) = source else { continue };
        match ParsedLevel::load(file) {
            Ok(_) => return Ok(list),
            Err(error) => _ = first_error.get_or_insert(error),
        }
    }
    Err(first_error.map_or_else(|| Failure::about(path.display(), EMPTY_FOLDER), Failure::from))
}

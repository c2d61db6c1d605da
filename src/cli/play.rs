use std::path::{Path, PathBuf};

use evenlight::board::Shape;
use evenlight::level::ParsedLevel;

use super::Failure;
use super::level_arg::{EMPTY_FOLDER, LevelArg, pack_named};
use super::options::{RecipeOptions, SIZE_HELP};
use crate::catalogue::{LevelList, Source};
use crate::tui::{self, Start};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  evenlight play cubes/03
  evenlight play my-levels/
  evenlight play --size 6x6 --goal blackout --difficulty hard")]
pub(super) struct Args {
    /// A file, a folder, a built-in id such as cubes/03, a share code, or - for standard input
    #[arg(conflicts_with_all = ["size", "goal", "difficulty", "seed"])]
    level: Option<PathBuf>,
    #[arg(long, help = SIZE_HELP)]
    size: Option<Shape>,
    #[command(flatten)]
    options: RecipeOptions,
}

pub(super) fn run(args: &Args) -> Result<(), Failure> {
    let start = match (&args.level, args.size) {
        (Some(path), _) if path.is_dir() => Start::List(folder(path)?),
        (Some(path), _) => match pack_named(path) {
            Some(pack) => Start::List(LevelList::pack(pack)),
            None => Start::Level(LevelArg::of(path)?.open()?),
        },
        (None, Some(shape)) => Start::Recipe(args.options.recipe(shape)),
        (None, None) => Start::Home,
    };
    Ok(tui::run(start)?)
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

use std::path::PathBuf;

use evenlight::level::{BuiltIn, Level};

use super::Failure;
use super::level_arg::LevelArg;
use super::options::GoalOption;
use crate::tui::{self, Draft, Start};

#[derive(clap::Args)]
pub(super) struct Args {
    /// The level file, which need not exist yet; or a built-in id or share code to start from
    file: Option<PathBuf>,
    #[command(flatten)]
    goal: GoalOption,
}

pub(super) fn run(args: Args) -> Result<(), Failure> {
    let is_level = |text: &str| BuiltIn::find(text).is_some() || Level::is_share_code(text);
    let mut draft = match args.file {
        Some(path) if path.exists() || path.to_str().is_some_and(is_level) => {
            match LevelArg::of(&path)? {
                LevelArg::File(path) => Draft::open(path)?,
                other => Draft::copy_of(other.load()?),
            }
        }
        path => Draft::blank(path).map_err(|error| Failure::about("a new level", error))?,
    };
    draft.set(args.goal.applied_to(draft.level().clone()));
    Ok(tui::run(Start::Edit(Box::new(draft)))?)
}

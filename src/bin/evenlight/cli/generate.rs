use std::io::Write;

use evenlight::board::Shape;
use evenlight::level::{Generated, Recipe, Style};

use super::Failure;
use super::failure::remark;
use super::options::{RecipeOptions, SIZE_HELP};

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  evenlight generate --size 8x8 --difficulty hard --seed 7 > hard.toml\n  \
 evenlight generate --size 7x9 --logic | evenlight solve - --method deduce\n  \
 evenlight generate --size 8x10 --goal rooms --difficulty hard"
)]
pub(super) struct Args {
    #[arg(long, help = SIZE_HELP)]
    size: Shape,
    #[command(flatten)]
    options: RecipeOptions,
}

pub(super) fn run(args: &Args, out: &mut impl Write) -> Result<(), Failure> {
    let recipe = args.options.recipe(args.size)?;
    let Recipe { shape, goal, difficulty, seed, style, .. } = recipe;
    let logic = if style == Style::Logic { " --logic" } else { "" };
    let Generated { level, fell_short, .. } = recipe.generate();
    if fell_short {
        remark(format_args!("note: {}", level.description()));
    }
    writeln!(
        out,
        "# evenlight generate --size {shape} --goal {goal} --difficulty {difficulty} --seed {seed}{logic}"
    )?;
    writeln!(out, "# Share code: {}", level.share_code())?;
    Ok(write!(out, "{}", level.to_toml())?)
}

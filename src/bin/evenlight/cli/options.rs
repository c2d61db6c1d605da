//! Options that several commands share.

use std::fmt::Display;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use evenlight::board::{Goal, Shape};
use evenlight::level::{Difficulty, Level, Recipe};

use super::Failure;
use crate::mode::Mode;

pub(super) const SIZE_HELP: &str = "ROWSxCOLS, up to 1024 a side, or LAYERSxROWSxCOLS, up to 64";

#[derive(clap::Args)]
pub(super) struct GoalOption {
    /// What to minimise [default: the level's own goal, or else balance]
    #[arg(long, ignore_case = true, value_parser = one_of(Goal::ALL))]
    pub(super) goal: Option<Goal>,
}

impl GoalOption {
    pub(super) fn applied_to(&self, level: Level) -> Level {
        let goal = self.goal.unwrap_or(level.puzzle().goal());
        level.with_goal(goal)
    }
}

#[derive(clap::Args)]
pub(super) struct RecipeOptions {
    #[command(flatten)]
    pub(super) goal: GoalOption,
    /// Make a fair balance puzzle, which reasoning solves: par 2, 3 or 4 for easy, medium or hard.
    /// Rooms puzzles are always fair
    #[arg(long, requires = "size")]
    logic: bool,
    /// How hard. Bright is the paper's game: balance with no jams and four lights in five on.
    /// Random is a fair coin for every light, or for rooms easy to hard. Only rooms can be expert
    /// [default: medium, but bright for `play --size` without --logic, --seed or another goal]
    #[arg(long, requires = "size", ignore_case = true, value_parser = one_of(Difficulty::ALL))]
    difficulty: Option<Difficulty>,
    /// The same seed always gives the same puzzle [default: a new one]
    #[arg(long, requires = "size", value_name = "N")]
    seed: Option<u64>,
}

impl RecipeOptions {
    /// A seed without a difficulty must keep its board, so only a bare size plays bright.
    pub(super) fn recipe_to_play(&self, shape: Shape) -> Result<Recipe, Failure> {
        let is_balance = self.goal.goal.unwrap_or_default() == Goal::Balance;
        let is_bare = is_balance && !self.logic && self.seed.is_none();
        self.recipe_or(if is_bare { Difficulty::Bright } else { Difficulty::Medium }, shape)
    }

    pub(super) fn recipe(&self, shape: Shape) -> Result<Recipe, Failure> {
        self.recipe_or(Difficulty::Medium, shape)
    }

    fn recipe_or(&self, by_default: Difficulty, shape: Shape) -> Result<Recipe, Failure> {
        let (goal, seed) = (self.goal.goal.unwrap_or_default(), seed_or_new(self.seed));
        let mode = Mode::of_goal(goal);
        match self.difficulty.unwrap_or(by_default) {
            _ if !mode.fits(shape) => Err(Failure::Usage(format!(
                "{goal} are for rectangles, and --size {shape} is a cube; try --size 6x8"
            ))),
            Difficulty::Expert if mode != Mode::Rooms => Err(Failure::Usage(
                "--difficulty expert is only for rooms; use --goal rooms, or --difficulty hard"
                    .to_owned(),
            )),
            Difficulty::Bright if mode != Mode::Balance => Err(Failure::Usage(format!(
                "--difficulty bright is only for balance, so it cannot go with --goal {goal}"
            ))),
            // Where puzzles are fair already, --logic has nothing to add.
            difficulty if !self.logic || mode == Mode::Rooms => {
                Ok(Recipe::new(shape, goal, difficulty, seed))
            }
            _ if !goal.prizes_par() => Err(Failure::Usage(format!(
                "--logic makes balance puzzles, so it cannot go with --goal {goal}"
            ))),
            Difficulty::Random | Difficulty::Bright => {
                Err(Failure::Usage("--logic needs --difficulty easy, medium or hard".to_owned()))
            }
            difficulty => Ok(Recipe::logic(shape, difficulty, seed)),
        }
    }
}

/// A new seed is kept short enough to read out.
pub(super) fn seed_or_new(seed: Option<u64>) -> u64 {
    seed.unwrap_or_else(|| rand::random_range(0..1_000_000_000))
}

#[derive(clap::Args)]
pub(super) struct TimeLimit {
    /// When to stop generating or searching, and give the best found
    #[arg(long, value_name = "SECONDS", default_value = "30", value_parser = seconds)]
    pub(super) time_limit: Duration,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|seconds: &f64| *seconds >= 0.0);
    let seconds = seconds.ok_or("a time limit is a number of seconds, such as 5 or 0.5")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}

/// Parses one of the library's enums by its display name, so that the library needs no clap.
pub(super) fn one_of<T: Copy + Display + Send + Sync>(
    all: &'static [T],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(all.iter().map(T::to_string)).try_map(|name| {
        let found = all.iter().find(|value| value.to_string().eq_ignore_ascii_case(&name));
        found.copied().ok_or("not one of the possible values")
    })
}

#[cfg(test)]
mod tests {
    use clap::Parser;

    use super::*;

    #[derive(Parser)]
    struct Command {
        #[arg(long)]
        size: Shape,
        #[command(flatten)]
        options: RecipeOptions,
    }

    #[test]
    fn only_a_bare_size_plays_bright_and_nothing_generates_it_unasked() {
        for (flags, played) in [
            ("", Difficulty::Bright),
            ("--goal balance", Difficulty::Bright),
            ("--seed 1", Difficulty::Medium),
            ("--logic", Difficulty::Medium),
            ("--goal blackout", Difficulty::Medium),
            ("--goal rooms", Difficulty::Medium),
            ("--difficulty medium", Difficulty::Medium),
        ] {
            let line = format!("play --size 6x6 {flags}");
            let Command { size, options } = Command::parse_from(line.split_whitespace());
            assert_eq!(options.recipe_to_play(size).unwrap().difficulty, played, "{flags}");
            assert_eq!(options.recipe(size).unwrap().difficulty, Difficulty::Medium, "{flags}");
        }
    }
}

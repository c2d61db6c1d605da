//! The wait while a puzzle is generated or read.

use evenlight::level::Recipe;
use ratatui::layout::Rect;

use super::play::{Origin, Play};
use crate::catalogue::{OpenError, Opened, Source};
use crate::tui::canvas::Canvas;
use crate::tui::context::Context;
use crate::tui::input::{Action, Input};
use crate::tui::job::Job;
use crate::tui::screen::{Heading, Pace, Screen, Transition};
use crate::tui::widgets::{KeyHint, waiting};

pub(super) struct Loading {
    doing: String,
    origin: Origin,
    job: Job<Result<Opened, OpenError>>,
}

impl Loading {
    pub(super) fn source(source: Source, context: &Context) -> Self {
        let (doing, origin) = (format!("Opening {}", source.label()), Origin::of(&source));
        Self { doing, origin, job: Job::spawn(&context.waker, move |_| source.open()) }
    }

    pub(super) fn recipe(recipe: Recipe, context: &Context) -> Self {
        Self {
            doing: format!(
                "Searching for a puzzle: {} {} {}",
                recipe.difficulty, recipe.shape, recipe.goal
            ),
            origin: Origin::Recipe(recipe),
            job: Job::spawn(&context.waker, move |_| Ok(Opened::loose(recipe.generate().level))),
        }
    }

    /// A new puzzle of the same kind.
    pub(super) fn another(mut recipe: Recipe, context: &Context) -> Self {
        recipe.seed = rand::random_range(0..1_000_000);
        Self::recipe(recipe, context)
    }
}

impl Screen for Loading {
    fn heading(&self) -> Heading {
        Heading::default()
    }

    fn key_hints(&self) -> Vec<KeyHint> {
        vec![KeyHint::new(Action::Back, "cancel")]
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        waiting::draw(canvas, area, &self.doing);
    }

    fn update(&mut self, input: Input, _: &mut Context) -> Option<Transition> {
        (input == Input::Action(Action::Back)).then_some(Transition::Pop)
    }

    fn tick(&mut self, context: &mut Context) -> Option<Transition> {
        Some(match self.job.take()? {
            Ok(opened) => Transition::replace(Play::new(opened, self.origin.clone(), context)),
            Err(error) => {
                context.notify(&error.to_string());
                Transition::Pop
            }
        })
    }

    fn pace(&self) -> Pace {
        Pace::Waiting
    }
}

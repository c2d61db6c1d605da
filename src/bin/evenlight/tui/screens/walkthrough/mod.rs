//! The paper's routine on a board, a step at a time. Everything shown comes from the solver's trace.

mod charts;
mod moment;
mod purpose;
mod view;

use std::time::Duration;

use evenlight::board::Puzzle;
use evenlight::solver::{NotApplicable, Solution, Stage, Trace};
use ratatui::layout::{Rect, Size};

use crate::tui::animation::Animation;
use crate::tui::canvas::Canvas;
use crate::tui::context::Context;
use crate::tui::input::{Action, Direction, Input, Target};
use crate::tui::job::{Job, Tools};
use crate::tui::screen::{Heading, Pace, Screen, Transition};
use crate::tui::widgets::{KeyHint, waiting};
use moment::Moment;

const SLIDE: Duration = Duration::from_millis(450);
const PAGE: usize = 10;

pub(super) struct Walkthrough {
    name: String,
    /// The imbalance before the first step.
    start: u32,
    job: Job<Result<Solution, NotApplicable>>,
    walk: Option<Walk>,
}

struct Walk {
    trace: Trace,
    now: Moment,
    /// What the dials and bars are sliding from.
    slide: Option<Slide>,
    /// The imbalance after each stage.
    results: Vec<StageResult>,
}

struct Slide {
    from: Moment,
    animation: Animation,
}

struct StageResult {
    stage: Stage,
    imbalance: u32,
}

impl Walkthrough {
    pub(super) fn new(
        name: &str,
        position: &Puzzle,
        context: &Context,
    ) -> Result<Self, NotApplicable> {
        NotApplicable::check(position)?;
        let puzzle = position.clone();
        let job = Job::spawn(&context.waker, move |Tools { solver, .. }| solver.paper(&puzzle));
        Ok(Self { name: name.to_owned(), start: position.score(), job, walk: None })
    }
}

impl Walk {
    fn new(trace: Trace) -> Self {
        let result = |stage| StageResult { stage, imbalance: trace.imbalance_after(stage) };
        let results = trace.stages().into_iter().map(result).collect();
        Self { now: Moment::of(&trace, 0), slide: None, results, trace }
    }

    fn stage(&self) -> Stage {
        self.trace.steps()[self.now.index].stage
    }

    fn go_to(&mut self, index: usize, context: &Context) {
        let index = index.min(self.trace.steps().len() - 1);
        if index != self.now.index {
            let from = std::mem::replace(&mut self.now, Moment::of(&self.trace, index));
            self.slide = Some(Slide { from, animation: context.animate(SLIDE) });
        }
    }

    /// The first step of the next stage, or of the one that a step back would be in.
    fn stage_start(&self, direction: Direction) -> usize {
        let steps = self.trace.steps();
        let starts = (0..steps.len())
            .filter(|&index| index == 0 || steps[index].stage != steps[index - 1].stage);
        match direction {
            Direction::Back => starts.filter(|&start| start < self.now.index).max().unwrap_or(0),
            Direction::Forward => {
                starts.filter(|&start| start > self.now.index).min().unwrap_or(steps.len())
            }
        }
    }
}

impl Screen for Walkthrough {
    fn heading(&self) -> Heading {
        Heading { section: "Walkthrough".to_owned(), ..Heading::titled(&self.name) }
    }

    fn key_hints(&self) -> Vec<KeyHint> {
        vec![
            KeyHint::new(Action::Right, "next step"),
            KeyHint::new(Action::Left, "previous step"),
            KeyHint::group(&[Action::PreviousLayer, Action::NextLayer], "stage"),
            KeyHint::new(Action::Back, "back"),
        ]
    }

    fn least_size(&self) -> Size {
        Size::new(60, 20)
    }

    fn update(&mut self, input: Input, context: &mut Context) -> Option<Transition> {
        if let Input::Action(Action::Back | Action::Walkthrough) = input {
            return Some(Transition::Pop);
        }
        let walk = self.walk.as_mut()?;
        let now = walk.now.index;
        let index = match input {
            Input::Action(
                Action::Right | Action::Down | Action::Select | Action::Next | Action::Redo,
            )
            | Input::Click(Target::Background) => now + 1,
            Input::Action(Action::Left | Action::Up | Action::Undo) => now.saturating_sub(1),
            Input::Action(Action::PageDown) => now + PAGE,
            Input::Action(Action::PageUp) => now.saturating_sub(PAGE),
            Input::Action(Action::First | Action::Restart) => 0,
            Input::Action(Action::Last) => usize::MAX,
            Input::Action(Action::NextLayer) => walk.stage_start(Direction::Forward),
            Input::Action(Action::PreviousLayer) => walk.stage_start(Direction::Back),
            Input::Click(Target::Tab(tab)) => {
                let stage = walk.results.get(tab)?.stage;
                walk.trace.steps().iter().position(|step| step.stage == stage)?
            }
            _ => now,
        };
        walk.go_to(index, context);
        None
    }

    fn tick(&mut self, context: &mut Context) -> Option<Transition> {
        if let Some(walk) = &mut self.walk {
            walk.slide.take_if(|slide| slide.animation.progress(context.now).is_none());
        } else {
            let trace = self.job.take()?.ok().and_then(|solution| solution.trace().cloned());
            let Some(trace) = trace else { return Some(Transition::Pop) };
            self.walk = Some(Walk::new(trace));
        }
        None
    }

    fn pace(&self) -> Pace {
        match &self.walk {
            None => Pace::Waiting,
            Some(Walk { slide: Some(_), .. }) => Pace::Animating,
            Some(_) => Pace::Resting,
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        if let Some(walk) = &self.walk {
            return walk.draw(canvas, area, self.start);
        }
        waiting::draw(canvas, area, "Running the routine");
    }
}

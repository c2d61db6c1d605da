//! The paper's routine on a board, a step at a time. Everything shown comes from the solver's story.

mod charts;
mod moment;
mod view;

use std::time::Duration;

use evenlight::board::Puzzle;
use evenlight::solver::{NotApplicable, Passage, Solution, Stage, Trace};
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

pub(super) struct Walkthrough {
    name: String,
    /// The imbalance before the first step.
    start: u32,
    job: Job<Result<Solution, NotApplicable>>,
    walk: Option<Walk>,
}

struct Walk {
    trace: Trace,
    story: Vec<Passage>,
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
        let story = trace.story();
        Self { now: Moment::of(&trace, &story, 0), slide: None, results, story, trace }
    }

    fn passage(&self) -> &Passage {
        &self.story[self.now.index]
    }

    fn stage(&self) -> Stage {
        self.passage().stage
    }

    fn go_to(&mut self, index: usize, context: &Context) {
        let index = index.min(self.story.len() - 1);
        if index != self.now.index {
            let to = Moment::of(&self.trace, &self.story, index);
            let from = std::mem::replace(&mut self.now, to);
            self.slide = Some(Slide { from, animation: context.animate(SLIDE) });
        }
    }

    /// The nearest passage that way which is a stop, or else the end.
    fn nearest(&self, direction: Direction, is_stop: fn(&Self, usize) -> bool) -> usize {
        let (now, end) = (self.now.index, self.story.len());
        match direction {
            Direction::Back => (0..now).rfind(|&index| is_stop(self, index)).unwrap_or(0),
            Direction::Forward => (now + 1..end).find(|&index| is_stop(self, index)).unwrap_or(end),
        }
    }

    fn opens_a_stage(&self, index: usize) -> bool {
        index == 0 || self.story[index].stage != self.story[index - 1].stage
    }

    fn says_something_new(&self, index: usize) -> bool {
        !self.story[index].is_repeated
    }
}

impl Screen for Walkthrough {
    fn heading(&self) -> Heading {
        Heading { section: "Walkthrough".to_owned(), ..Heading::titled(&self.name) }
    }

    fn key_hints(&self) -> Vec<KeyHint> {
        let mut hints = vec![
            KeyHint::new(Action::Right, "next step"),
            KeyHint::new(Action::Left, "previous step"),
            KeyHint::group(&[Action::PreviousLayer, Action::NextLayer], "stage"),
            KeyHint::new(Action::Back, "back"),
        ];
        if self.walk.as_ref().is_some_and(|walk| walk.passage().is_repeated) {
            hints.insert(2, KeyHint::new(Action::PageDown, "skip"));
        }
        hints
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
            Input::Action(Action::PageDown) => {
                walk.nearest(Direction::Forward, Walk::says_something_new)
            }
            Input::Action(Action::PageUp) => {
                walk.nearest(Direction::Back, Walk::says_something_new)
            }
            Input::Action(Action::First | Action::Restart) => 0,
            Input::Action(Action::Last) => usize::MAX,
            Input::Action(Action::NextLayer) => {
                walk.nearest(Direction::Forward, Walk::opens_a_stage)
            }
            Input::Action(Action::PreviousLayer) => {
                walk.nearest(Direction::Back, Walk::opens_a_stage)
            }
            Input::Click(Target::Tab(tab)) => {
                let stage = walk.results.get(tab)?.stage;
                walk.story.iter().position(|passage| passage.stage == stage)?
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

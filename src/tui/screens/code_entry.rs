//! The menu's pop-up for a share code.

use std::ops::ControlFlow;

use evenlight::level::{Level, LevelError};
use ratatui::layout::Rect;

use crate::catalogue::Opened;
use crate::tui::canvas::Canvas;
use crate::tui::context::Context;
use crate::tui::input::Input;
use crate::tui::job::Job;
use crate::tui::screen::Pace;
use crate::tui::widgets::prompt::{Prompt, Reply};

const ADVICE: &str = "Paste or type a code. It begins with el1-.";

pub(super) struct CodeEntry {
    prompt: Prompt,
    /// A code that holds a seed has to be generated, which can take seconds.
    opening: Option<Job<Result<Opened, LevelError>>>,
}

impl CodeEntry {
    pub(super) fn new() -> Self {
        Self { prompt: Prompt::new("Share code", ADVICE, ""), opening: None }
    }

    /// Breaks when the player cancels. While a code is opening, that is all they can do.
    pub(super) fn update(&mut self, input: &Input, context: &Context) -> ControlFlow<()> {
        if self.opening.is_some() && !Prompt::is_cancelled_by(input) {
            return ControlFlow::Continue(());
        }
        match self.prompt.update(input) {
            Some(Reply::Cancelled) => return ControlFlow::Break(()),
            Some(Reply::Entered(code)) => {
                self.prompt.advise("Opening the puzzle...");
                self.opening = Some(Job::spawn(&context.waker, move |_| {
                    Level::from_share_code(&code).map(Opened::loose)
                }));
            }
            None => {}
        }
        ControlFlow::Continue(())
    }

    /// The level, once it is ready. A bad code stays in the prompt, with the cause.
    pub(super) fn take_level(&mut self) -> Option<Opened> {
        let outcome = self.opening.as_mut()?.take()?;
        self.opening = None;
        self.prompt.advise(ADVICE);
        outcome.map_err(|error| self.prompt.refuse(&error)).ok()
    }

    pub(super) fn pace(&self) -> Pace {
        if self.opening.is_some() { Pace::Waiting } else { Pace::Resting }
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, area: Rect) {
        self.prompt.draw(canvas, area);
    }
}

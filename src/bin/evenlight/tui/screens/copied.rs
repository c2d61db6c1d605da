//! Text that the terminal was asked to copy. It may ignore that, and never says so. So the text stands
//! on lines of its own, and the terminal has the mouse back, for the player to select it by hand.

use ratatui::layout::{Rect, Size};
use ratatui::text::Line;

use crate::tui::canvas::{Canvas, below, centred, wrap};
use crate::tui::context::Context;
use crate::tui::input::{Action, Input, Wheel};
use crate::tui::screen::{Heading, Screen, Transition};
use crate::tui::widgets::KeyHint;

const ADVICE: &str =
    "Asked your terminal to copy it. If it will not paste, select it with the mouse.";
const TOO_LONG: &str = "Asked your terminal to copy it. If it will not paste, share the level's file: this is too long to show.";

pub(in crate::tui) struct Copied {
    text: String,
}

impl Copied {
    pub(in crate::tui) fn new(text: &str) -> Self {
        Self { text: text.to_owned() }
    }
}

impl Screen for Copied {
    fn heading(&self) -> Heading {
        Heading::titled("Copy")
    }

    fn leaves_the_mouse(&self) -> bool {
        true
    }

    fn key_hints(&self) -> Vec<KeyHint> {
        vec![KeyHint::new(Action::Back, "back")]
    }

    /// Mouse reports that were already on their way must not close it.
    fn wheel(&self) -> Wheel {
        Wheel::Ignored
    }

    fn update(&mut self, input: Input, _: &mut Context) -> Option<Transition> {
        matches!(input, Input::Action(_) | Input::Key(_)).then_some(Transition::Pop)
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let theme = canvas.theme;
        let (lines, most) = (wrap(&self.text, area.width), area.height.saturating_sub(4));
        // Wrapping gives up on a text that is longer than any screen's worth.
        let has_its_end = lines.last().is_some_and(|last| self.text.ends_with(last));
        let is_whole = has_its_end && lines.len() <= most.into();
        let advice = wrap(if is_whole { ADVICE } else { TOO_LONG }, area.width.min(50));
        let (height, around) = ((lines.len() as u16).min(most), 1 + advice.len() as u16);
        let band = centred(area, Size::new(area.width, height + around));
        let text = Rect { height, ..band };
        match &lines[..] {
            [only] => _ = canvas.line(text, Line::styled(only.as_str(), theme.gold).centered()),
            _ => _ = canvas.paragraph(text, &self.text, theme.gold),
        }
        canvas.select(text);
        for (row, line) in below(band, usize::from(height) + 1).rows().zip(advice) {
            canvas.line(row, Line::styled(line, theme.text).centered());
        }
    }
}

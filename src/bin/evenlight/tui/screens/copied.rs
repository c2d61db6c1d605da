//! Text that the terminal was asked to copy. It may ignore that, and never says so. So the text stands
//! on lines of its own, and the terminal has the mouse back, for the player to select it by hand.

use ratatui::layout::{Rect, Size};
use ratatui::text::Line;

use crate::tui::canvas::{Canvas, below, centred, wrap};
use crate::tui::context::Context;
use crate::tui::input::Input;
use crate::tui::screen::{Heading, Screen, Transition};

const ADVICE: &str =
    "Asked your terminal to copy it. If it will not paste, select it with the mouse.";
const WAY_OUT: &str = "Any key goes back.";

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

    /// Mouse reports that were already on their way must not close it.
    fn update(&mut self, input: Input, _: &mut Context) -> Option<Transition> {
        matches!(input, Input::Action(_) | Input::Key(_)).then_some(Transition::Pop)
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let theme = canvas.theme;
        let advice = [wrap(ADVICE, area.width.min(50)), wrap(WAY_OUT, area.width)].concat();
        let around = 1 + advice.len() as u16;
        let lines = wrap(&self.text, area.width);
        let height = (lines.len() as u16).min(area.height.saturating_sub(around));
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

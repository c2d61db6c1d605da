//! A pop-up question with a few answers.

use crossterm::event::KeyCode;
use ratatui::layout::{Rect, Size};
use ratatui::text::Line;

use crate::tui::canvas::{Canvas, below, beside, centred, wrap};
use crate::tui::input::{Action, Direction, Input, Key, Target};

const WIDTH: u16 = 60;

pub(in crate::tui) struct Answer<T> {
    pub(in crate::tui) key: char,
    pub(in crate::tui) label: &'static str,
    pub(in crate::tui) value: T,
}

pub(in crate::tui) struct Confirm<T> {
    title: &'static str,
    question: String,
    /// The first is the safe one: it has the focus, and Esc gives it.
    answers: Vec<Answer<T>>,
    focus: usize,
}

impl<T: Clone> Confirm<T> {
    pub(in crate::tui) fn new(
        title: &'static str,
        question: String,
        answers: Vec<Answer<T>>,
    ) -> Self {
        Self { title, question, answers, focus: 0 }
    }

    pub(in crate::tui) fn update(&mut self, input: &Input) -> Option<T> {
        let mut turn = |direction: Direction| {
            self.focus = direction.cycle(self.focus, self.answers.len());
            None
        };
        let index = match *input {
            Input::Key(Key::Named(KeyCode::Left | KeyCode::BackTab)) => turn(Direction::Back),
            Input::Key(Key::Named(KeyCode::Right | KeyCode::Tab)) => turn(Direction::Forward),
            Input::Key(Key::Named(KeyCode::Enter) | Key::Char(' ')) => Some(self.focus),
            Input::Key(Key::Named(KeyCode::Esc)) | Input::Action(Action::Back) => Some(0),
            Input::Key(Key::Char(c)) => {
                self.answers.iter().position(|answer| answer.key == c.to_ascii_lowercase())
            }
            Input::Click(Target::Item(index)) => Some(index),
            _ => None,
        };
        self.answers.get(index?).map(|answer| answer.value.clone())
    }

    pub(in crate::tui) fn draw(&self, canvas: &mut Canvas, area: Rect) {
        canvas.hot(area, Target::Background);
        let height = wrap(&self.question, WIDTH.min(area.width) - 4).len() as u16 + 5;
        let inside =
            canvas.panel(centred(area, Size::new(WIDTH, height)), self.title, canvas.theme.accent);
        canvas.paragraph(below(inside, 1), &self.question, canvas.theme.text);
        let labels: Vec<String> =
            self.answers.iter().map(|answer| format!("{}: {}", answer.key, answer.label)).collect();
        buttons(canvas, inside, &labels, self.focus);
    }
}

/// Draws buttons along the last line of a pop-up.
pub(super) fn buttons(canvas: &mut Canvas, inside: Rect, labels: &[String], focus: usize) {
    let mut room = below(inside, usize::from(inside.height.saturating_sub(1)));
    for (index, label) in labels.iter().enumerate() {
        let style = if index == focus { canvas.theme.selected } else { canvas.theme.text };
        let button = canvas.line(room, Line::styled(format!("[{label}]"), style));
        canvas.hot(button, Target::Item(index));
        room = beside(room, button.width + 2);
    }
}

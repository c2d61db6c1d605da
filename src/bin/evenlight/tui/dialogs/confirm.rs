//! A pop-up question with a few answers.

use crossterm::event::KeyCode;
use ratatui::layout::{Rect, Size};

use crate::tui::canvas::{Canvas, below, wrap};
use crate::tui::context::Context;
use crate::tui::input::{Direction, Input, Key, Target, is_foreign, latin_twin};
use crate::tui::screen::{Layer, Screen, Transition};
use crate::tui::widgets::buttons;

const WIDTH: u16 = 60;

pub(in crate::tui) struct Answer {
    pub(in crate::tui) key: char,
    pub(in crate::tui) label: &'static str,
    /// It must close the dialog.
    pub(in crate::tui) then: Transition,
}

pub(in crate::tui) struct Confirm {
    title: &'static str,
    question: String,
    /// The first is the safe one: it has the focus, and Esc gives it.
    answers: Vec<Answer>,
    focus: usize,
}

impl Confirm {
    pub(in crate::tui) fn new(title: &'static str, question: String, answers: Vec<Answer>) -> Self {
        Self { title, question, answers, focus: 0 }
    }

    fn answer_to(&self, typed: char) -> Option<usize> {
        self.answers.iter().position(|answer| answer.key == typed.to_ascii_lowercase())
    }
}

impl Screen for Confirm {
    fn layer(&self) -> Layer {
        Layer::Dialog
    }

    fn update(&mut self, input: Input, context: &mut Context) -> Option<Transition> {
        let mut turn = |direction: Direction| {
            self.focus = direction.cycle(self.focus, self.answers.len());
            None
        };
        let index = match input {
            Input::Key(Key::Named(KeyCode::Left | KeyCode::BackTab)) => turn(Direction::Back),
            Input::Key(Key::Named(KeyCode::Right | KeyCode::Tab)) => turn(Direction::Forward),
            Input::Key(Key::Named(KeyCode::Enter) | Key::Char(' ')) => Some(self.focus),
            Input::Key(Key::Named(KeyCode::Esc)) => Some(0),
            // The Russian for "no" begins on the Y key, so a guess is never taken as an answer.
            Input::Key(Key::Char(c)) if is_foreign(c) => {
                self.focus = latin_twin(c).and_then(|c| self.answer_to(c)).unwrap_or(self.focus);
                context.notify("Your keyboard layout is not Latin. Enter gives the marked answer.");
                None
            }
            Input::Key(Key::Char(c)) => self.answer_to(c),
            Input::Click(Target::Item(index)) => Some(index),
            _ => None,
        };
        let index = index.filter(|&index| index < self.answers.len())?;
        Some(self.answers.swap_remove(index).then)
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let height = wrap(&self.question, WIDTH.min(area.width) - 4).len() as u16 + 5;
        let inside = canvas.dialog(area, Size::new(WIDTH, height), self.title);
        canvas.paragraph(below(inside, 1), &self.question, canvas.theme.text);
        let labels: Vec<String> =
            self.answers.iter().map(|answer| format!("{}: {}", answer.key, answer.label)).collect();
        buttons::draw(canvas, inside, &labels, self.focus);
    }
}

//! A pop-up that asks for a line of text.

use crossterm::event::KeyCode;
use evenlight::level::printable;
use ratatui::layout::{Rect, Size};
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthChar;

use super::confirm::buttons;
use crate::tui::canvas::{Canvas, below, centred, wrap};
use crate::tui::input::{Action, Input, Key, Target};

const WIDTH: u16 = 66;

pub(in crate::tui) struct Prompt {
    title: &'static str,
    advice: String,
    error: Option<String>,
    text: Vec<char>,
    caret: usize,
    /// Until the first key, the suggestion is selected, and typing replaces it.
    untouched: bool,
}

pub(in crate::tui) enum Reply {
    Entered(String),
    Cancelled,
}

impl Prompt {
    pub(in crate::tui) fn new(title: &'static str, advice: &str, suggestion: &str) -> Self {
        let text: Vec<char> = printable(suggestion).chars().collect();
        Self {
            title,
            advice: advice.to_owned(),
            error: None,
            caret: text.len(),
            text,
            untouched: true,
        }
    }

    /// Says why the text will not do, and keeps it for mending.
    pub(in crate::tui) fn refuse(&mut self, cause: &impl ToString) {
        self.error = Some(printable(&cause.to_string()));
    }

    /// Replaces the advice, and any refusal.
    pub(in crate::tui) fn advise(&mut self, advice: &str) {
        (self.advice, self.error) = (advice.to_owned(), None);
    }

    pub(in crate::tui) fn is_cancelled_by(input: &Input) -> bool {
        matches!(
            input,
            Input::Key(Key::Named(KeyCode::Esc))
                | Input::Click(Target::Item(1))
                | Input::Action(Action::Back)
        )
    }

    pub(in crate::tui) fn update(&mut self, input: &Input) -> Option<Reply> {
        match input {
            Input::Key(Key::Named(KeyCode::Enter)) | Input::Click(Target::Item(0)) => {
                return Some(Reply::Entered(
                    self.text.iter().collect::<String>().trim().to_owned(),
                ));
            }
            _ if Self::is_cancelled_by(input) => return Some(Reply::Cancelled),
            Input::Key(Key::Char(c)) => self.insert(&c.to_string()),
            Input::Paste(text) => {
                self.insert(&text.split_whitespace().collect::<Vec<_>>().join(" "));
            }
            Input::Key(Key::Ctrl('u')) => self.erase(0..self.text.len()),
            Input::Key(Key::Named(KeyCode::Backspace) | Key::Ctrl('h')) => {
                self.erase(self.caret.saturating_sub(1)..self.caret);
            }
            Input::Key(Key::Named(KeyCode::Delete)) => {
                self.erase(self.caret..self.text.len().min(self.caret + 1));
            }
            Input::Key(Key::Named(KeyCode::Left)) => self.caret = self.caret.saturating_sub(1),
            Input::Key(Key::Named(KeyCode::Right)) => {
                self.caret = self.text.len().min(self.caret + 1);
            }
            Input::Key(Key::Named(KeyCode::Home)) => self.caret = 0,
            Input::Key(Key::Named(KeyCode::End)) => self.caret = self.text.len(),
            _ => return None,
        }
        (self.untouched, self.error) = (false, None);
        None
    }

    fn insert(&mut self, text: &str) {
        if self.untouched {
            self.erase(0..self.text.len());
        }
        let text = printable(text);
        self.text.splice(self.caret..self.caret, text.chars());
        self.caret += text.chars().count();
    }

    fn erase(&mut self, range: std::ops::Range<usize>) {
        self.caret = range.start;
        self.text.drain(range);
    }

    pub(in crate::tui) fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let theme = canvas.theme;
        canvas.hot(area, Target::Background);
        let (note, style) =
            self.error.as_ref().map_or((&self.advice, theme.quiet), |error| (error, theme.bad));
        let note_height = wrap(note, WIDTH.min(area.width) - 4).len() as u16;
        let inside = canvas.panel(
            centred(area, Size::new(WIDTH, 7 + note_height)),
            self.title,
            theme.accent,
        );

        let mut room = usize::from(inside.width).saturating_sub(4);
        let fitting = self.text[..self.caret].iter().rev().take_while(|c| {
            room.checked_sub(c.width().unwrap_or(0).max(1)).map(|left| room = left).is_some()
        });
        let before: String = self.text[self.caret - fitting.count()..self.caret].iter().collect();
        let after: String = self.text.iter().skip(self.caret + 1).take(WIDTH.into()).collect();
        let line = Line::from(vec![
            Span::styled("› ", theme.key),
            Span::styled(before, if self.untouched { theme.key } else { theme.text }),
            Span::styled(self.text.get(self.caret).unwrap_or(&' ').to_string(), theme.selected),
            Span::raw(after),
        ]);
        canvas.line(below(inside, 1), line);
        canvas.paragraph(below(inside, 3), note, style);
        buttons(canvas, inside, &["Enter: OK".to_owned(), "Esc: cancel".to_owned()], 0);
    }
}

//! A pop-up that asks for a line of text.

use crossterm::event::KeyCode;
use evenlight::level::printable;
use ratatui::layout::{Position, Rect, Size};
use ratatui::text::Line;
use tui_input::InputRequest;
use unicode_width::UnicodeWidthChar;

use crate::tui::canvas::{Canvas, below, beside, wrap};
use crate::tui::context::Context;
use crate::tui::input::{Input, Key, Target};
use crate::tui::screen::{Layer, Screen, Transition};
use crate::tui::terminal::Focus;
use crate::tui::widgets::buttons;

const WIDTH: u16 = 66;

/// What follows from the text, which must close the dialog; or why the text will not do.
type Accept = Box<dyn Fn(&str) -> Result<Transition, String>>;

pub(in crate::tui) struct Prompt {
    title: &'static str,
    advice: &'static str,
    accept: Accept,
    refusal: Option<String>,
    line: tui_input::Input,
    /// Until the first key, the suggestion is selected, and typing replaces it.
    untouched: bool,
}

impl Prompt {
    pub(in crate::tui) fn new(
        title: &'static str,
        advice: &'static str,
        suggestion: &str,
        accept: impl Fn(&str) -> Result<Transition, String> + 'static,
    ) -> Self {
        let line = tui_input::Input::new(printable(suggestion));
        Self { title, advice, accept: Box::new(accept), refusal: None, line, untouched: true }
    }

    /// Opens with the text already refused, and ready for mending.
    pub(in crate::tui) fn refused(self, cause: &str) -> Self {
        Self { refusal: Some(printable(cause)), untouched: false, ..self }
    }

    /// A paste goes in whole: a character at a time, a long one would take quadratic time.
    fn insert(&mut self, text: &str) {
        if self.untouched {
            self.line.reset();
        }
        let (before, after) = self.split_at_caret();
        let before = before.to_owned() + &printable(text);
        let caret = before.chars().count();
        self.line = tui_input::Input::new(before + after).with_cursor(caret);
    }

    fn split_at_caret(&self) -> (&str, &str) {
        let text = self.line.value();
        text.split_at(text.char_indices().nth(self.line.cursor()).map_or(text.len(), |(at, _)| at))
    }
}

/// The keys of a shell's line editor.
fn edit_for(key: Key) -> Option<InputRequest> {
    Some(match key {
        Key::Named(KeyCode::Left) | Key::Ctrl('b') => InputRequest::GoToPrevChar,
        Key::Named(KeyCode::Right) | Key::Ctrl('f') => InputRequest::GoToNextChar,
        Key::Named(KeyCode::Home) | Key::Ctrl('a') => InputRequest::GoToStart,
        Key::Named(KeyCode::End) | Key::Ctrl('e') => InputRequest::GoToEnd,
        Key::Named(KeyCode::Backspace) | Key::Ctrl('h') => InputRequest::DeletePrevChar,
        Key::Named(KeyCode::Delete) | Key::Ctrl('d') => InputRequest::DeleteNextChar,
        Key::AfterEsc(KeyCode::Char('b')) => InputRequest::GoToPrevWord,
        Key::AfterEsc(KeyCode::Char('f')) => InputRequest::GoToNextWord,
        Key::AfterEsc(KeyCode::Backspace) | Key::Ctrl('w') => InputRequest::DeletePrevWord,
        Key::Ctrl('k') => InputRequest::DeleteTillEnd,
        Key::Ctrl('u') => InputRequest::DeleteLine,
        _ => return None,
    })
}

impl Screen for Prompt {
    fn layer(&self) -> Layer {
        Layer::Dialog
    }

    fn edits_text(&self) -> bool {
        true
    }

    fn update(&mut self, input: Input, _: &mut Context) -> Option<Transition> {
        match input {
            Input::Key(Key::Named(KeyCode::Enter)) | Input::Click(Target::Item(0)) => {
                let outcome = (self.accept)(self.line.value().trim());
                return outcome.map_err(|cause| self.refusal = Some(printable(&cause))).ok();
            }
            Input::Key(Key::Named(KeyCode::Esc)) | Input::Click(Target::Item(1)) => {
                return Some(Transition::Pop);
            }
            Input::Key(Key::Char(c)) => self.insert(&c.to_string()),
            Input::Key(key) => _ = self.line.handle(edit_for(key)?),
            Input::Paste(text) => {
                self.insert(&text.split_whitespace().collect::<Vec<_>>().join(" "));
            }
            _ => return None,
        }
        (self.untouched, self.refusal) = (false, None);
        None
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let theme = canvas.theme;
        let (note, style) =
            self.refusal.as_deref().map_or((self.advice, theme.quiet), |cause| (cause, theme.bad));
        let note_height = wrap(note, WIDTH.min(area.width) - 4).len() as u16;
        let inside = canvas.dialog(area, Size::new(WIDTH, 7 + note_height), self.title);
        canvas.paragraph(below(inside, 3), note, style);
        buttons::draw(canvas, inside, &["Enter: OK".to_owned(), "Esc: cancel".to_owned()], 0);

        let (before, after) = self.split_at_caret();
        let mut room = usize::from(inside.width).saturating_sub(4);
        let fitting = before.char_indices().rev().take_while(|(_, c)| {
            room.checked_sub(c.width().unwrap_or(0).max(1)).map(|left| room = left).is_some()
        });
        let before = &before[fitting.last().map_or(0, |(at, _)| at)..];
        let row = below(inside, 1);
        canvas.line(row, Line::styled("› ", theme.key));
        let style = if self.untouched { theme.key } else { theme.text };
        let typed = 2 + canvas.line(beside(row, 2), Line::styled(before, style)).width;
        canvas.line(beside(row, typed), after.chars().take(WIDTH.into()).collect::<String>());
        canvas.focus = Some(Focus::Caret(Position::new(row.x + typed, row.y)));
    }
}

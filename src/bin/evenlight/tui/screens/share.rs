//! A level's share code.

use evenlight::board::Puzzle;
use evenlight::level::Level;
use ratatui::layout::{Constraint, Layout, Rect, Size};
use ratatui::text::Line;

use crate::tui::canvas::{Canvas, centred, wrap};
use crate::tui::context::Context;
use crate::tui::input::{Action, Input, Target};
use crate::tui::screen::{Heading, Screen, Transition};
use crate::tui::widgets::KeyHint;
use crate::tui::widgets::board::BoardView;

const ADVICE: &str = "Anyone can play this puzzle with `evenlight play CODE`, or from the menu.";

pub(super) struct Share {
    name: String,
    puzzle: Puzzle,
    code: String,
}

impl Share {
    pub(super) fn new(level: &Level) -> Self {
        Self {
            puzzle: level.puzzle().clone(),
            name: level.name().to_owned(),
            code: level.share_code(),
        }
    }
}

impl Screen for Share {
    fn heading(&self) -> Heading {
        Heading { section: "Share code".to_owned(), ..Heading::titled(&self.name) }
    }

    fn key_hints(&self) -> Vec<KeyHint> {
        vec![KeyHint::new(Action::Select, "copy"), KeyHint::new(Action::Back, "back")]
    }

    fn update(&mut self, input: Input, _: &mut Context) -> Option<Transition> {
        match input {
            Input::Action(Action::Back | Action::Share) => Some(Transition::Pop),
            Input::Action(Action::Select) => Some(Transition::Copy(self.code.clone())),
            _ => None,
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let theme = canvas.theme;
        let width = (self.code.len().clamp(74, 500) as u16).min(area.width);
        let lines = wrap(&self.code, width);
        let code_height = lines.len().min(usize::from(area.height - 6)) as u16;
        let key = canvas.context.keymap.label(Action::Select);
        let status =
            key.map_or("Click it to copy it.".to_owned(), |key| format!("Press {key} to copy it."));
        let words = [wrap(ADVICE, width), wrap(&status, width)].concat();
        let heights = [
            Constraint::Fill(1),
            Constraint::Length(code_height),
            Constraint::Length(words.len() as u16),
        ];
        let [board, code, advice] =
            Layout::vertical(heights).spacing(1).areas(centred(area, Size::new(width, 30)));
        if board.height > 4 {
            BoardView::preview(&self.puzzle, canvas.context).draw(canvas, board);
        }
        match &lines[..] {
            [only] => _ = canvas.line(code, Line::styled(only.as_str(), theme.gold).centered()),
            _ => _ = canvas.paragraph(code, &self.code, theme.gold),
        }
        canvas.hot(code, Target::Action(Action::Select));
        canvas.select(code);
        for (row, line) in advice.rows().zip(words) {
            canvas.line(row, Line::styled(line, theme.quiet).centered());
        }
    }
}

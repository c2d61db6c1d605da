//! A level's share code.

use evenlight::level::Level;
use ratatui::layout::{Rect, Size};

use crate::tui::canvas::{Canvas, below, centred, wrap};
use crate::tui::context::Context;
use crate::tui::input::{Action, Input, Target};
use crate::tui::screen::{Heading, Screen, Transition};
use crate::tui::widgets::KeyHint;

const ADVICE: &str = "Anyone can play this puzzle with `evenlight play CODE`, or from the menu.";

pub(super) struct Share {
    name: String,
    code: String,
    copied: bool,
}

impl Share {
    pub(super) fn new(level: &Level) -> Self {
        Self { name: level.name().to_owned(), code: level.share_code(), copied: false }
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
            Input::Action(Action::Select) => {
                self.copied = true;
                Some(Transition::Copy(self.code.clone()))
            }
            _ => None,
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let theme = canvas.theme;
        let width = (self.code.len().clamp(60, 500) as u16).min(area.width);
        let lines =
            wrap(&self.code, width).len().min(usize::from(area.height.saturating_sub(8))) as u16;
        let page = centred(area, Size::new(width, lines + 7));
        let code = Rect { height: lines, ..below(canvas.paragraph(page, ADVICE, theme.text), 1) };
        canvas.paragraph(code, &self.code, theme.gold);
        canvas.hot(code, Target::Action(Action::Select));
        let status = if self.copied {
            "Sent to the clipboard. If your terminal does not allow that, hold Shift and drag to select it.".to_owned()
        } else {
            format!("Press {} to copy it.", canvas.context.keymap.label(Action::Select))
        };
        canvas.paragraph(
            below(page, usize::from(code.bottom() - page.y) + 1),
            &status,
            theme.quiet,
        );
    }
}

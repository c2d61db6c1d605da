//! Help: the keys as they are mapped now, the rules and the maths.

use std::cell::Cell;

use ratatui::layout::{Rect, Size};
use ratatui::text::{Line, Span};

use crate::tui::canvas::{Canvas, below, centred, wrap};
use crate::tui::context::Context;
use crate::tui::input::{Action, Direction, Input, Scope, Target};
use crate::tui::screen::{Heading, Screen, Transition};
use crate::tui::widgets::{KeyHint, tabs};

const KEY_COLUMN: u16 = 38;
const LARGEST: Size = Size::new(78, 30);

struct Page {
    title: &'static str,
    /// The page of keys has none.
    text: Option<&'static str>,
}

const PAGES: [Page; 3] = [
    Page { title: "Keys", text: None },
    Page { title: "Rules", text: Some(include_str!("../../../assets/help/rules.txt")) },
    Page { title: "The maths", text: Some(include_str!("../../../assets/help/maths.txt")) },
];

pub(in crate::tui) struct Help {
    /// Whose keys to list.
    scope: Scope,
    page: usize,
    scroll: usize,
    /// How far the last frame could scroll, which only drawing knows.
    most_scroll: Cell<usize>,
}

impl Help {
    pub(in crate::tui) fn new(scope: Scope) -> Self {
        Self { scope, page: 0, scroll: 0, most_scroll: Cell::new(0) }
    }

    fn first_shown(&self, lines: usize, area: Rect) -> usize {
        self.most_scroll.set(lines.saturating_sub(area.height.into()));
        self.scroll.min(self.most_scroll.get())
    }

    /// Clicking a line does its action on the screen underneath.
    fn draw_keys(&self, canvas: &mut Canvas, area: Rect) {
        let (theme, keymap) = (canvas.theme, &canvas.context.keymap);
        let applies =
            |action: &Action| [Scope::Everywhere, self.scope].contains(&action.about().scope);
        let actions: Vec<Action> = Action::ALL.iter().copied().filter(applies).collect();
        let height = actions.len().div_ceil(usize::from((area.width / KEY_COLUMN).max(1)));
        let first = self.first_shown(height, area);
        for (x, column) in
            (area.x..).step_by(usize::from(KEY_COLUMN) + 1).zip(actions.chunks(height))
        {
            for (row, &action) in area.rows().zip(column.iter().skip(first)) {
                let keys: Vec<String> = keymap.keys(action).map(|key| key.to_string()).collect();
                let keys = Span::styled(format!("{:>12}  ", keys.join(" ")), theme.key);
                let row = Rect { x, width: KEY_COLUMN, ..row };
                canvas.line(row, Line::from(vec![keys, Span::raw(action.about().help)]));
                canvas.hot(row, Target::Item(action as usize));
            }
        }
        let advice = "Click a switch to throw it. Keys shown on screen can be clicked too.";
        canvas.paragraph(below(area, height + 1), advice, theme.quiet);
    }

    fn draw_text(&self, canvas: &mut Canvas, area: Rect, text: &str) {
        let mut lines = Vec::new();
        for paragraph in text.lines() {
            match paragraph.strip_prefix("# ") {
                Some(heading) => {
                    lines.extend([Line::default(), Line::styled(heading, canvas.theme.gold)]);
                }
                None => lines.extend(wrap(paragraph, area.width - 2).into_iter().map(Line::from)),
            }
        }
        let first = 1 + self.first_shown(lines.len() - 1, area);
        for (row, line) in area.rows().zip(lines.into_iter().skip(first)) {
            canvas.line(row, line);
        }
    }
}

impl Screen for Help {
    fn heading(&self) -> Heading {
        Heading::titled("Help")
    }

    fn key_hints(&self) -> Vec<KeyHint> {
        vec![
            KeyHint::group(&[Action::Left, Action::Right], "page"),
            KeyHint::group(&[Action::Down, Action::Up], "scroll"),
            KeyHint::new(Action::Back, "back"),
        ]
    }

    fn update(&mut self, input: Input, _: &mut Context) -> Option<Transition> {
        match input {
            Input::Action(Action::Back | Action::Help | Action::Select) => {
                return Some(Transition::Pop);
            }
            Input::Click(Target::Item(index)) => {
                return Some(Transition::PopWith(Input::Action(*Action::ALL.get(index)?)));
            }
            Input::Click(Target::Tab(page)) if page < PAGES.len() => {
                (self.page, self.scroll) = (page, 0);
            }
            Input::Action(Action::Left | Action::PreviousLayer) => {
                (self.page, self.scroll) = (Direction::Back.cycle(self.page, PAGES.len()), 0);
            }
            Input::Action(Action::Right | Action::NextLayer) => {
                (self.page, self.scroll) = (Direction::Forward.cycle(self.page, PAGES.len()), 0);
            }
            Input::Action(Action::Up | Action::PageUp) => {
                self.scroll = self.scroll.saturating_sub(1);
            }
            Input::Action(Action::Down | Action::PageDown) => {
                self.scroll = self.most_scroll.get().min(self.scroll + 1);
            }
            _ => {}
        }
        None
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let area = centred(below(area, 1), LARGEST);
        tabs::draw(canvas, area, &PAGES.map(|page| page.title.to_owned()), self.page);
        let body = below(area, 2);
        match PAGES[self.page].text {
            Some(text) => self.draw_text(canvas, body, text),
            None => self.draw_keys(canvas, body),
        }
        if self.scroll < self.most_scroll.get() {
            canvas.glyph(body.right() - 1, body.bottom() - 1, '▾', canvas.theme.key);
        }
    }
}

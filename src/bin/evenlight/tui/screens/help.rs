//! Help: the keys as they are mapped now, the rules and the maths.

use ratatui::layout::{Rect, Size};
use ratatui::text::{Line, Span};

use crate::tui::appearance::Theme;
use crate::tui::canvas::{Canvas, below, centred, wrap};
use crate::tui::context::Context;
use crate::tui::frame;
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
    Page { title: "Rules", text: Some(include_str!("../../../../../assets/help/rules.txt")) },
    Page { title: "The maths", text: Some(include_str!("../../../../../assets/help/maths.txt")) },
];

pub(in crate::tui) struct Help {
    /// Whose keys to list.
    scope: Scope,
    page: usize,
    scroll: usize,
}

impl Help {
    pub(in crate::tui) fn new(scope: Scope) -> Self {
        Self { scope, page: 0, scroll: 0 }
    }

    /// The actions that have a key here.
    fn actions(&self, context: &Context) -> Vec<Action> {
        let applies = |action: &Action| {
            action.about().scope.overlaps(self.scope)
                && context.keymap.keys(*action).next().is_some()
        };
        Action::ALL.iter().copied().filter(applies).collect()
    }

    fn height(&self, area: Rect, context: &Context) -> usize {
        match PAGES[self.page].text {
            Some(text) => lines_of(text, area, &context.theme).len(),
            None => self.actions(context).len().div_ceil((area.width / KEY_COLUMN).max(1).into()),
        }
    }

    fn most_scroll(&self, area: Rect, context: &Context) -> usize {
        self.height(area, context).saturating_sub(area.height.into())
    }

    /// Clicking a line does its action on the screen underneath.
    fn draw_keys(&self, canvas: &mut Canvas, area: Rect, first: usize) {
        let (theme, keymap) = (canvas.theme, &canvas.context.keymap);
        let (actions, height) = (self.actions(canvas.context), self.height(area, canvas.context));
        for (x, column) in
            (area.x..).step_by(usize::from(KEY_COLUMN) + 1).zip(actions.chunks(height.max(1)))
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
}

fn page_area(body: Rect) -> Rect {
    centred(below(body, 1), LARGEST)
}

fn text_area(body: Rect) -> Rect {
    below(page_area(body), 2)
}

fn lines_of(text: &'static str, area: Rect, theme: &Theme) -> Vec<Line<'static>> {
    let mut lines = Vec::new();
    for paragraph in text.lines() {
        if let Some(heading) = paragraph.strip_prefix("# ") {
            lines.extend((!lines.is_empty()).then(Line::default));
            lines.push(Line::styled(heading, theme.gold));
        } else {
            lines.extend(wrap(paragraph, area.width.saturating_sub(2)).into_iter().map(Line::from));
        }
    }
    lines
}

fn draw_text(canvas: &mut Canvas, area: Rect, text: &'static str, first: usize) {
    for (row, line) in area.rows().zip(lines_of(text, area, canvas.theme).into_iter().skip(first)) {
        canvas.line(row, line);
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

    fn update(&mut self, input: Input, context: &mut Context) -> Option<Transition> {
        let area = text_area(frame::body(context.window));
        let (most, screenful) = (self.most_scroll(area, context), usize::from(area.height));
        let now = self.scroll.min(most);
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
            Input::Action(Action::Up) => self.scroll = now.saturating_sub(1),
            Input::Action(Action::Down) => self.scroll = most.min(now + 1),
            Input::Action(Action::PageUp) => self.scroll = now.saturating_sub(screenful),
            Input::Action(Action::PageDown) => self.scroll = most.min(now + screenful),
            Input::Action(Action::First) => self.scroll = 0,
            Input::Action(Action::Last) => self.scroll = most,
            _ => {}
        }
        None
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        tabs::draw(canvas, page_area(area), &PAGES.map(|page| page.title.to_owned()), self.page);
        let body = text_area(area);
        let most = self.most_scroll(body, canvas.context);
        let first = self.scroll.min(most);
        match PAGES[self.page].text {
            Some(text) => draw_text(canvas, body, text, first),
            None => self.draw_keys(canvas, body, first),
        }
        if first < most {
            canvas.glyph(body.right() - 1, body.bottom() - 1, '▾', canvas.theme.key);
        }
    }
}

//! Help: the keys as they are mapped, the rules and the maths. The game in hand comes first.

use ratatui::layout::{Rect, Size};
use ratatui::text::{Line, Span};

use crate::mode::Mode;
use crate::tui::appearance::Theme;
use crate::tui::canvas::{Canvas, below, centred, wrap};
use crate::tui::context::Context;
use crate::tui::frame;
use crate::tui::input::{Action, Direction, Input, Scope, Target};
use crate::tui::screen::{Heading, Screen, Transition};
use crate::tui::widgets::{KeyHint, tabs};

const KEY_COLUMN: u16 = 38;
const LARGEST: Size = Size::new(78, 30);

macro_rules! help_text {
    ($name:literal) => {
        include_str!(concat!("../../../../../assets/help/", $name, ".txt"))
    };
}

#[derive(Clone, Copy)]
enum Page {
    Keys,
    Rules,
    Maths,
}

const PAGES: [Page; 3] = [Page::Keys, Page::Rules, Page::Maths];

impl Page {
    fn title(self) -> &'static str {
        match self {
            Self::Keys => "Keys",
            Self::Rules => "Rules",
            Self::Maths => "The maths",
        }
    }
}

/// The rules of one game, then those that all share, and then the other games'.
fn rules(mode: Mode) -> [&'static str; 4] {
    let [balance, rooms, blackout, shared] = [
        help_text!("balance"),
        help_text!("rooms"),
        help_text!("blackout"),
        help_text!("every-game"),
    ];
    match mode {
        Mode::Balance => [balance, shared, rooms, blackout],
        Mode::Blackout => [blackout, shared, balance, rooms],
        Mode::Rooms => [rooms, shared, balance, blackout],
    }
}

/// The keys that a game is played with, in the order that a new player needs them.
fn own_keys(mode: Mode) -> &'static [Action] {
    use Action as A;
    match mode {
        Mode::Balance => &[
            A::Row,
            A::Column,
            A::Plane,
            A::Mark,
            A::AllSums,
            A::Hint,
            A::PaperHint,
            A::Walkthrough,
            A::Zoom,
        ],
        Mode::Blackout => &[A::Row, A::Column, A::Plane, A::Mark, A::AllSums, A::Hint, A::Zoom],
        Mode::Rooms => &[
            A::Row,
            A::Column,
            A::TieLeft,
            A::TieDown,
            A::TieUp,
            A::TieRight,
            A::Tie,
            A::Mark,
            A::OddLines,
            A::AllSums,
            A::Hint,
        ],
    }
}

/// Where a key stands in the list.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// At this place among the game's own keys.
    Own(usize),
    Shared,
    OtherGame,
}

pub(in crate::tui) struct Help {
    /// Whose keys to list.
    scope: Scope,
    /// The game that it was opened from.
    mode: Option<Mode>,
    page: usize,
    scroll: usize,
}

impl Help {
    pub(in crate::tui) fn new(scope: Scope, mode: Option<Mode>) -> Self {
        Self { scope, mode, page: 0, scroll: 0 }
    }

    /// The actions that have a key here.
    fn actions(&self, context: &Context) -> Vec<Action> {
        let applies = |action: &Action| {
            action.about().scope.overlaps(self.scope)
                && context.keymap.keys(*action).next().is_some()
        };
        let mut actions: Vec<Action> = Action::ALL.iter().copied().filter(applies).collect();
        actions.sort_by_key(|&action| self.rank(action));
        actions
    }

    fn rank(&self, action: Action) -> Rank {
        let Some(mode) = self.mode else { return Rank::Shared };
        let belongs_to = |mode: &Mode| own_keys(*mode).contains(&action);
        match own_keys(mode).iter().position(|&own| own == action) {
            Some(place) => Rank::Own(place),
            None if [Mode::Balance, Mode::Rooms].iter().any(belongs_to) => Rank::OtherGame,
            None => Rank::Shared,
        }
    }

    /// The page of keys has none.
    fn text(&self) -> Option<String> {
        match PAGES[self.page] {
            Page::Keys => None,
            Page::Rules => Some(rules(self.mode.unwrap_or(Mode::Balance)).concat()),
            Page::Maths => Some(help_text!("maths").to_owned()),
        }
    }

    /// The game's aim, which stands above its keys.
    fn aim(&self) -> Option<&'static str> {
        self.mode.filter(|_| matches!(PAGES[self.page], Page::Keys)).map(Mode::aim)
    }

    /// The part of the page that scrolls.
    fn text_area(&self, body: Rect) -> Rect {
        let area = below(page_area(body), 2);
        below(area, self.aim().map_or(0, |aim| wrap(aim, area.width).len()))
    }

    fn height(&self, area: Rect, context: &Context) -> usize {
        match self.text() {
            Some(text) => lines_of(&text, area, &context.theme).len(),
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
                let style =
                    if self.rank(action) == Rank::OtherGame { theme.quiet } else { theme.text };
                canvas.line(row, Line::from(vec![keys, Span::styled(action.about().help, style)]));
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

fn lines_of(text: &str, area: Rect, theme: &Theme) -> Vec<Line<'static>> {
    let mut lines = Vec::new();
    for paragraph in text.lines() {
        if let Some(heading) = paragraph.strip_prefix("# ") {
            lines.extend((!lines.is_empty()).then(Line::default));
            lines.push(Line::styled(heading.to_owned(), theme.gold));
        } else {
            lines.extend(wrap(paragraph, area.width.saturating_sub(2)).into_iter().map(Line::from));
        }
    }
    lines
}

fn draw_text(canvas: &mut Canvas, area: Rect, text: &str, first: usize) {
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
        let area = self.text_area(frame::body(context.window));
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
        tabs::draw(canvas, page_area(area), &PAGES.map(|page| page.title().to_owned()), self.page);
        if let Some(aim) = self.aim() {
            canvas.paragraph(below(page_area(area), 2), aim, canvas.theme.gold);
        }
        let body = self.text_area(area);
        let most = self.most_scroll(body, canvas.context);
        let first = self.scroll.min(most);
        match self.text() {
            Some(text) => draw_text(canvas, body, &text, first),
            None => self.draw_keys(canvas, body, first),
        }
        if first < most {
            canvas.glyph(body.right() - 1, body.bottom() - 1, '▾', canvas.theme.key);
        }
    }
}

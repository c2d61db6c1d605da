//! The level list, with a preview of the selected board.

use std::rc::Rc;

use ratatui::layout::{Constraint, Layout, Rect, Size};
use ratatui::text::Line;

use super::play::Place;
use crate::catalogue::{LevelList, Opened, Source};
use crate::tui::canvas::{Canvas, below, centred, window, wrap};
use crate::tui::context::Context;
use crate::tui::input::{Action, Direction, Input, Target};
use crate::tui::screen::{Heading, Screen, Transition};
use crate::tui::widgets::board::BoardView;
use crate::tui::widgets::{KeyHint, stars, tabs};

const LIST_WIDTH: u16 = 30;
const LARGEST: Size = Size::new(130, 44);
const PAGE: usize = 10;

pub(super) struct Browser {
    lists: Vec<Rc<LevelList>>,
    list: usize,
    index: usize,
}

impl Browser {
    pub(super) fn new(context: &Context) -> Self {
        let own = context
            .store
            .folders()
            .map(|folders| LevelList::of_player(&folders.levels()))
            .unwrap_or_default();
        let lists = LevelList::campaign().chain(own).map(Rc::new).collect();
        Self { lists, list: 0, index: 0 }
    }

    /// Opens at a place, adding its list if that is a folder from elsewhere.
    pub(super) fn at(place: &Place, context: &Context) -> Self {
        let mut browser = Self::new(context);
        if !place.source().is_some_and(|source| browser.select(&source)) {
            browser.lists.insert(0, Rc::clone(&place.list));
            browser.index = place.index;
        }
        browser
    }

    fn select(&mut self, source: &Source) -> bool {
        for (list, levels) in self.lists.iter().enumerate() {
            if let Some(index) = levels.position(source) {
                (self.list, self.index) = (list, index);
                return true;
            }
        }
        false
    }

    fn current(&self) -> &Rc<LevelList> {
        &self.lists[self.list]
    }

    fn play(&self, context: &mut Context) -> Option<Transition> {
        Place { list: Rc::clone(self.current()), index: self.index }
            .play(context)
            .map(Transition::push)
    }

    fn draw_list(&self, canvas: &mut Canvas, area: Rect) {
        let (theme, store, list) = (canvas.theme, &canvas.context.store, self.current());
        let shown = window(list.len(), area.height.into(), self.index);
        let spacing = if usize::from(area.height) >= 2 * list.len() { 2 } else { 1 };
        for (row, index) in area.rows().step_by(spacing).zip(shown) {
            let (marker, style) =
                if index == self.index { ('▸', theme.selected) } else { (' ', theme.text) };
            let (name, status) = match list.get(index) {
                Some(Ok(opened)) => {
                    let earned = store.progress().stars(opened).unwrap_or_default();
                    (opened.level().name().to_owned(), stars::line(earned, theme))
                }
                _ => (
                    list.source(index).map(Source::label).unwrap_or_default(),
                    Line::styled("bad", theme.bad),
                ),
            };
            let label = Line::styled(format!("{marker}{:3} {name:.100} ", index + 1), style);
            canvas.line(Rect { width: row.width.saturating_sub(4), ..row }, label);
            canvas.line(row, status.right_aligned());
            canvas.hot(row, Target::Item(index));
        }
    }

    fn draw_preview(canvas: &mut Canvas, area: Rect, opened: &Opened) {
        let (theme, level, puzzle) = (canvas.theme, opened.level(), opened.level().puzzle());
        let inside = canvas.panel(area, format!("{:.100}", level.name()), theme.quiet);
        let mut facts = vec![puzzle.shape().to_string(), puzzle.goal().to_string()];
        facts.extend(
            (!puzzle.jammed().is_empty()).then(|| format!("{} jammed", puzzle.jammed().len())),
        );
        facts.extend(canvas.context.store.is_begun(opened).then(|| "in progress".to_owned()));
        let words = wrap(level.description(), inside.width)
            .len()
            .min(usize::from(inside.height / 3)) as u16;
        let [board, summary, description] = Layout::vertical([
            Constraint::Fill(1),
            Constraint::Length(1),
            Constraint::Length(words),
        ])
        .areas(inside);
        BoardView::preview(puzzle).draw(canvas, board);
        canvas.line(summary, Line::styled(facts.join(" · "), theme.accent));
        canvas.paragraph(description, level.description(), theme.text);
        canvas.hot(area, Target::Action(Action::Select));
    }
}

impl Screen for Browser {
    fn on_show(&mut self, context: &mut Context) {
        let last = context.store.progress().last();
        match last.and_then(|last| self.current().position(last)) {
            Some(index) => self.index = index,
            None => _ = last.is_some_and(|last| self.select(last)),
        }
    }

    fn heading(&self) -> Heading {
        Heading::titled("Levels")
    }

    fn key_hints(&self) -> Vec<KeyHint> {
        vec![
            KeyHint::new(Action::Select, "play"),
            KeyHint::group(&[Action::Down, Action::Up], "level"),
            KeyHint::group(&[Action::Left, Action::Right], "pack"),
        ]
    }

    fn update(&mut self, input: Input, context: &mut Context) -> Option<Transition> {
        let (packs, levels) = (self.lists.len(), self.current().len());
        match input {
            Input::Action(Action::Back) => return Some(Transition::Pop),
            Input::Action(Action::Select) => return self.play(context),
            Input::Click(Target::Item(index)) if index == self.index => return self.play(context),
            Input::Click(Target::Item(index)) => self.index = index,
            Input::Click(Target::Tab(list)) if list < packs => {
                (self.list, self.index) = (list, 0);
            }
            Input::Action(Action::Up) => self.index = Direction::Back.cycle(self.index, levels),
            Input::Action(Action::Down) => {
                self.index = Direction::Forward.cycle(self.index, levels);
            }
            Input::Action(Action::PageUp) => self.index = self.index.saturating_sub(PAGE),
            Input::Action(Action::PageDown) => self.index += PAGE,
            Input::Action(Action::First) => self.index = 0,
            Input::Action(Action::Last) => self.index = levels,
            Input::Action(Action::Left | Action::PreviousLayer) => {
                (self.list, self.index) = (Direction::Back.cycle(self.list, packs), 0);
            }
            Input::Action(Action::Right | Action::NextLayer) => {
                (self.list, self.index) = (Direction::Forward.cycle(self.list, packs), 0);
            }
            _ => {}
        }
        self.index = self.index.min(self.current().len().saturating_sub(1));
        None
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let area = centred(Rect { height: area.height - 2, ..below(area, 1) }, LARGEST);
        let titles: Vec<String> = self.lists.iter().map(|list| list.title().to_owned()).collect();
        tabs::draw(canvas, area, &titles, self.list);
        let [names, preview] = Layout::horizontal([
            Constraint::Length(LIST_WIDTH.min(area.width / 2)),
            Constraint::Fill(1),
        ])
        .spacing(2)
        .areas(below(area, 2));
        self.draw_list(canvas, names);
        match self.current().get(self.index) {
            Some(Ok(opened)) => Self::draw_preview(canvas, preview, opened),
            Some(Err(error)) => {
                let inside = canvas.panel(preview, "This level does not open", canvas.theme.bad);
                canvas.paragraph(below(inside, 1), &error.to_string(), canvas.theme.text);
            }
            None => {}
        }
    }
}

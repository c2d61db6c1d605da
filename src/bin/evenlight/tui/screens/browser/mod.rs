//! The level list, with a preview of the selected board.

mod view;

use std::sync::Arc;

use ratatui::layout::Rect;

use super::entries::{Entries, Entry};
use crate::catalogue::{Chapter, LevelList, Place, Source};
use crate::store::{Bookmark, Standings};
use crate::tui::canvas::Canvas;
use crate::tui::context::Context;
use crate::tui::destination::{Destination, Origin, Wanted};
use crate::tui::input::{Action, Direction, Input, Target};
use crate::tui::screen::{Heading, Pace, Screen, Transition};
use crate::tui::widgets::KeyHint;

/// The tab of generated, shared and daily puzzles that were left half done.
const UNFINISHED: &str = "Unfinished";
const PAGE: usize = 10;

pub(super) struct Browser {
    /// A folder from elsewhere, named on the command line.
    extra: Option<Arc<LevelList>>,
    lists: Vec<Arc<LevelList>>,
    tab: usize,
    index: usize,
    /// The levels of the list in view, once the browser is on top.
    entries: Option<Entries>,
    standings: Standings,
    /// The first unsolved level, if a chapter is in view.
    next: Option<Source>,
}

impl Browser {
    pub(super) fn new(extra: Option<Arc<LevelList>>) -> Self {
        let standings = Standings::default();
        Self { extra, lists: Vec::new(), tab: 0, index: 0, entries: None, standings, next: None }
    }

    fn gather_lists(&self, context: &Context) -> Vec<Arc<LevelList>> {
        let own = context.store.folders().map(|folders| LevelList::of_player(&folders.levels()));
        let mut lists: Vec<_> =
            LevelList::built_in().chain(own.unwrap_or_default()).map(Arc::new).collect();
        let games = context.store.unfinished().into_iter().map(|game| game.level.source);
        let homeless = games.filter(|it| matches!(it, Source::Code { .. } | Source::Daily(_)));
        let unfinished = LevelList::new(UNFINISHED, homeless);
        lists.extend((!unfinished.sources().is_empty()).then(|| Arc::new(unfinished)));
        let is_listed = |extra: &LevelList| {
            lists.iter().any(|list| extra.sources().iter().all(|it| list.position(it).is_some()))
        };
        if let Some(extra) = self.extra.clone().filter(|extra| !is_listed(extra)) {
            lists.insert(0, extra);
        }
        lists
    }

    fn entries(&self) -> &[Entry] {
        self.entries.as_ref().map_or(&[], Entries::all)
    }

    fn turn_to(&mut self, tab: usize, context: &Context) {
        let Some(list) = self.lists.get(tab) else { return };
        let next = list.chapter().and_then(|_| self.standings.first_unsolved(list));
        self.next = next.map(|level| level.source);
        self.index = self.next.as_ref().and_then(|next| list.position(next)).unwrap_or(0);
        (self.tab, self.entries) = (tab, Some(Entries::of(list, &context.waker)));
    }

    fn play(&self) -> Option<Transition> {
        let place = Place { list: Arc::clone(self.lists.get(self.tab)?), index: self.index };
        // Those puzzles have nothing to do with each other, so none comes after another.
        let is_alone =
            place.list.title() == UNFINISHED && !matches!(place.source(), Some(Source::File(_)));
        Some(Transition::Open(match self.entries().get(self.index)? {
            Entry::Open(opened, _) => {
                let origin = if is_alone { Origin::Single } else { Origin::List(place) };
                Destination::Play(Box::new(opened.as_ref().clone()), origin)
            }
            Entry::Opening if is_alone => {
                Destination::Load(Wanted::Bookmark(Bookmark::of(place.source()?.clone(), None)))
            }
            Entry::Opening => Destination::Load(Wanted::From(place)),
            Entry::Bad(_) => return None,
        }))
    }
}

impl Screen for Browser {
    /// It goes to the level that was open last, in the list in view if that has it. But when it is
    /// opened after a built-in level, it shows the next level of that one's chapter, or of the first.
    fn on_show(&mut self, context: &mut Context) {
        let is_opening = self.lists.is_empty();
        (self.lists, self.standings) = (self.gather_lists(context), context.store.standings());
        let last = context.store.progress().last();
        let index_in = |tab: usize| self.lists.get(tab)?.position(last?);
        if is_opening && self.extra.is_none() && matches!(last, Some(Source::BuiltIn(_))) {
            let chapter = (0..Chapter::ALL.len()).find(|&tab| index_in(tab).is_some());
            return self.turn_to(chapter.unwrap_or(0), context);
        }
        let asked_for = self.lists.iter().position(|list| Some(list) == self.extra.as_ref());
        let in_view =
            asked_for.filter(|_| is_opening).unwrap_or(self.tab.min(self.lists.len() - 1));
        let mut tabs = std::iter::once(in_view).chain((0..self.lists.len()).rev());
        let tab = tabs.find(|&tab| index_in(tab).is_some()).unwrap_or(in_view);
        let index = index_in(tab);
        self.turn_to(tab, context);
        self.index = index.unwrap_or(self.index);
    }

    fn tick(&mut self, _: &mut Context) -> Option<Transition> {
        self.entries.as_mut()?.poll();
        None
    }

    fn pace(&self) -> Pace {
        if self.entries.as_ref().is_none_or(Entries::is_complete) {
            Pace::Resting
        } else {
            Pace::Waiting
        }
    }

    fn heading(&self) -> Heading {
        Heading::titled("Levels")
    }

    fn key_hints(&self) -> Vec<KeyHint> {
        vec![
            KeyHint::new(Action::Select, "play"),
            KeyHint::group(&[Action::Down, Action::Up], "level"),
            KeyHint::group(&[Action::Left, Action::Right], "list"),
        ]
    }

    fn update(&mut self, input: Input, context: &mut Context) -> Option<Transition> {
        let (tabs, levels) = (self.lists.len(), self.entries().len());
        let chosen = match input {
            Input::Action(Action::Select) => self.play(),
            Input::Click(Target::Item(index)) if index == self.index => self.play(),
            _ => None,
        };
        if chosen.is_some() {
            // The list's job would compete with the game.
            self.entries = None;
            return chosen;
        }
        match input {
            Input::Action(Action::Back) => return Some(Transition::Pop),
            Input::Click(Target::Item(index)) => self.index = index,
            Input::Click(Target::Tab(tab)) if tab < tabs => self.turn_to(tab, context),
            Input::Action(Action::Up) => self.index = Direction::Back.cycle(self.index, levels),
            Input::Action(Action::Down) => {
                self.index = Direction::Forward.cycle(self.index, levels);
            }
            Input::Action(Action::PageUp) => self.index = self.index.saturating_sub(PAGE),
            Input::Action(Action::PageDown) => self.index += PAGE,
            Input::Action(Action::First) => self.index = 0,
            Input::Action(Action::Last) => self.index = levels,
            Input::Action(Action::Left | Action::PreviousLayer) => {
                self.turn_to(Direction::Back.cycle(self.tab, tabs), context);
            }
            Input::Action(Action::Right | Action::NextLayer) => {
                self.turn_to(Direction::Forward.cycle(self.tab, tabs), context);
            }
            _ => {}
        }
        self.index = self.index.min(self.entries().len().saturating_sub(1));
        None
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        self.draw_view(canvas, area);
    }
}

//! The main menu.

use std::sync::Arc;

use jiff::civil::Date;
use ratatui::layout::{Rect, Size};
use ratatui::text::Line;

use super::editor::{Draft, Editor};
use super::settings::SettingsScreen;
use super::{code_entry, proof};
use crate::catalogue::{Chapter, LevelList};
use crate::store::{Bookmark, Tally, Timing};
use crate::tui::canvas::{Canvas, below, beside, centred};
use crate::tui::context::Context;
use crate::tui::destination::{Destination, Wanted};
use crate::tui::input::{Action, Direction, Input, Target};
use crate::tui::screen::{Pace, Screen, Transition};
use crate::tui::widgets::{KeyHint, logo};

/// The menu has no columns to throw, so it borrows their key, which is `c` unless remapped.
const CALENDAR_KEY: Action = Action::Column;
const LABEL_WIDTH: u16 = 22;
const LIST_WIDTH: u16 = 50;

#[derive(Clone, Copy)]
enum Item {
    Continue,
    Chapter(Chapter),
    Levels,
    Daily,
    NewPuzzle,
    Code,
    Proof,
    Editor,
    Settings,
    Quit,
}

struct Entry {
    item: Item,
    label: &'static str,
    detail: String,
}

#[derive(Default)]
pub(super) struct Menu {
    entries: Vec<Entry>,
    selected: usize,
    resume: Option<Bookmark>,
    /// The date that the entries speak of.
    today: Date,
}

impl Menu {
    fn choose(&mut self, context: &mut Context) -> Option<Transition> {
        Some(match self.entries.get(self.selected)?.item {
            Item::Continue => match &self.resume {
                Some(level) => Transition::Open(Destination::Load(Wanted::Bookmark(level.clone()))),
                None => Transition::Open(Destination::CampaignSummary),
            },
            Item::Chapter(chapter) => {
                let list = LevelList::of_chapter(chapter);
                Transition::Open(match context.store.standings().first_unsolved(&list) {
                    Some(level) => Destination::Load(Wanted::Bookmark(level)),
                    None => Destination::PackSummary(Arc::new(list)),
                })
            }
            Item::Levels => Transition::Open(Destination::Browser(None)),
            Item::Daily => Transition::Open(Destination::Load(Wanted::Day((context.today)()))),
            Item::NewPuzzle => Transition::Open(Destination::NewPuzzle),
            Item::Code => code_entry::ask(),
            Item::Proof => proof::watch(context)?,
            Item::Editor => Transition::push(Editor::new(Draft::blank(None).ok()?, context)),
            Item::Settings => Transition::push(SettingsScreen::default()),
            Item::Quit => Transition::Quit,
        })
    }
}

impl Screen for Menu {
    fn on_show(&mut self, context: &mut Context) {
        self.resume = context.store.level_to_continue();
        let (progress, today) = (context.store.progress(), (context.today)());
        self.today = today;
        let standings = context.store.standings();
        let campaign = standings.of_campaign();
        let day = if progress.timing(today) == Some(Timing::OnTheDay) {
            "done".to_owned()
        } else {
            today.strftime("%a %-d %b").to_string()
        };
        let entry = |item, label, detail: &str| Entry { item, label, detail: detail.to_owned() };
        let chapter = |chapter: Chapter, game: &str| {
            let Tally { solved, levels, .. } = standings.of_pack(&LevelList::of_chapter(chapter));
            entry(Item::Chapter(chapter), chapter.title(), &format!("{game}, {solved} of {levels}"))
        };
        self.entries = vec![
            entry(
                Item::Continue,
                "Continue",
                self.resume.as_ref().map_or("every level is solved", |level| &level.title),
            ),
            chapter(Chapter::Balance, "the paper's game"),
            chapter(Chapter::Rooms, "a game of ties"),
            entry(
                Item::Levels,
                "Levels",
                &format!("★ {} of {}", campaign.stars, campaign.most_stars()),
            ),
            entry(
                Item::Daily,
                "Daily puzzle",
                &format!("{day}, streak {}", progress.streak(today)),
            ),
            entry(Item::NewPuzzle, "New puzzle", "balance, blackout or rooms"),
            entry(Item::Code, "Open a share code", "a friend's puzzle"),
            entry(Item::Proof, proof::LABEL, "the theorem, step by step"),
            entry(Item::Editor, "Editor", "set a board of your own"),
            entry(Item::Settings, "Settings", ""),
            entry(Item::Quit, "Quit", ""),
        ];
    }

    fn tick(&mut self, context: &mut Context) -> Option<Transition> {
        if self.today != (context.today)() {
            self.on_show(context);
        }
        None
    }

    fn pace(&self) -> Pace {
        Pace::Watching
    }

    fn key_hints(&self) -> Vec<KeyHint> {
        vec![
            KeyHint::group(&[Action::Down, Action::Up], "move"),
            KeyHint::new(Action::Select, "choose"),
            KeyHint::new(CALENDAR_KEY, "calendar"),
        ]
    }

    fn update(&mut self, input: Input, context: &mut Context) -> Option<Transition> {
        match input {
            Input::Action(Action::Up) => {
                self.selected = Direction::Back.cycle(self.selected, self.entries.len());
            }
            Input::Action(Action::Down) => {
                self.selected = Direction::Forward.cycle(self.selected, self.entries.len());
            }
            Input::Action(CALENDAR_KEY) => return Some(Transition::Open(Destination::Calendar)),
            Input::Paste(text) => return Some(code_entry::open_pasted(&text)),
            Input::Action(Action::Select) => return self.choose(context),
            Input::Click(Target::Item(index)) if index < self.entries.len() => {
                self.selected = index;
                return self.choose(context);
            }
            _ => {}
        }
        None
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let theme = canvas.theme;
        let count = self.entries.len() as u16;
        let spacing = if area.height >= logo::HEIGHT + 8 + 2 * count { 2 } else { 1 };
        let logo_room = if area.height >= logo::HEIGHT + 4 + count { logo::HEIGHT + 1 } else { 0 };
        let page = centred(area, Size::new(area.width, logo_room + 3 + spacing * count));
        if logo_room > 0 {
            logo::draw(canvas, Rect { height: logo::HEIGHT, ..page });
        }
        let page = below(page, logo_room.into());
        canvas
            .line(page, Line::styled("The Gale-Berlekamp switching game", theme.quiet).centered());

        let list = below(centred(page, Size::new(LIST_WIDTH, page.height)), 3);
        for (index, (row, entry)) in
            list.rows().step_by(spacing.into()).zip(&self.entries).enumerate()
        {
            let (marker, style) =
                if index == self.selected { ('▸', theme.selected) } else { (' ', theme.text) };
            canvas.line(row, Line::styled(format!("{marker} {:18}", entry.label), style));
            canvas.line(beside(row, LABEL_WIDTH), Line::styled(entry.detail.as_str(), theme.quiet));
            canvas.hot(row, Target::Item(index));
            if index == self.selected {
                canvas.select(row);
            }
        }
    }
}

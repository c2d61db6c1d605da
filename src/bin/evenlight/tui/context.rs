//! What every screen shares.

use std::time::{Duration, Instant};

use evenlight::level::printable;
use jiff::civil::Date;
use ratatui::layout::Size;

use super::animation::Animation;
use super::appearance::{Abilities, Theme};
use super::input::Keymap;
use super::terminal::Waker;
use crate::store::{Characters, Config, Folders, Settings, Store};

pub(super) struct Context {
    pub(super) store: Store,
    pub(super) settings: Settings,
    pub(super) keymap: Keymap,
    pub(super) theme: Theme,
    pub(super) abilities: Abilities,
    pub(super) waker: Waker,
    /// The time of the event in hand. Screens never read the clock themselves.
    pub(super) now: Instant,
    pub(super) today: fn() -> Date,
    /// The size of the window, for input that depends on how much fits.
    pub(super) window: Size,
    began: Instant,
    notices: Vec<Notice>,
    withdrawn: Vec<String>,
}

/// A message that stands above the key bar for a while.
#[derive(PartialEq, Eq)]
pub(super) struct Notice {
    pub(super) text: String,
    pub(super) is_trouble: bool,
}

impl Notice {
    fn trouble(text: &str) -> Self {
        Self { text: printable(text), is_trouble: true }
    }
}

impl Context {
    pub(super) fn new(
        folders: Option<Folders>,
        abilities: Abilities,
        waker: Waker,
        today: fn() -> Date,
    ) -> Self {
        let path = folders.as_ref().map(Folders::config).unwrap_or_default();
        let mut notices = Vec::new();
        let mut complain = |cause: String| notices.push(Notice::trouble(&cause));
        let settings = Config::at(&path).load().unwrap_or_else(|error| {
            let lost = if error.rest.is_some() { "keys" } else { "settings" };
            complain(format!("Using the default {lost}. {error}"));
            error.rest.map(|rest| *rest).unwrap_or_default()
        });
        let keymap = Keymap::remapped(&settings.keys).unwrap_or_else(|error| {
            complain(format!("Using the default keys. {}: {error}", path.display()));
            Keymap::default()
        });
        for refusal in keymap.refusals() {
            complain(format!("{refusal}. Choose another key in {}", path.display()));
        }
        if let lost @ [first, ..] = &keymap.lost(&settings.keys)[..] {
            complain(format!(
                "[keys] leaves no key for {}. Give each one, or write {first} = [] to do without.",
                lost.join(", ")
            ));
        }
        if Theme::index_of(&settings.theme).is_none() {
            let (name, known) = (&settings.theme, Theme::names().join(", "));
            complain(format!(
                "Using the default theme. {}: \"{name:.24}\" is not one of {known}",
                path.display()
            ));
        }
        let (theme, now) = (Theme::named(&settings.theme, abilities.colours), Instant::now());
        Self {
            store: Store::open(folders),
            settings,
            keymap,
            theme,
            abilities,
            waker,
            now,
            today,
            window: Size::default(),
            began: now,
            withdrawn: Vec::new(),
            notices,
        }
    }

    pub(super) fn is_ascii(&self) -> bool {
        match self.settings.characters() {
            Characters::Automatic => !self.abilities.unicode,
            Characters::Ascii => true,
            Characters::Unicode => false,
        }
    }

    pub(super) fn arrow(&self) -> &'static str {
        if self.is_ascii() { "->" } else { "→" }
    }

    /// An animation that starts now. With reduced motion, it is over at once.
    pub(super) fn animate(&self, length: Duration) -> Animation {
        Animation::new(self.now, if self.settings.reduced_motion { Duration::ZERO } else { length })
    }

    /// Three dots that fill in turn, to show that work goes on.
    pub(super) fn dots(&self) -> &'static str {
        let turn = self.now.saturating_duration_since(self.began).as_millis() / 300 % 3;
        if self.settings.reduced_motion { "..." } else { [".  ", ".. ", "..."][turn as usize] }
    }

    /// Tells of something that has gone wrong.
    pub(super) fn notify(&mut self, text: &str) {
        self.notices.push(Notice::trouble(text));
    }

    /// Tells of something that is only worth knowing.
    pub(super) fn mention(&mut self, text: &str) {
        self.notices.push(Notice { text: printable(text), is_trouble: false });
    }

    /// Takes a notice off the screen, as it is no longer true.
    pub(super) fn withdraw(&mut self, text: &str) {
        self.withdrawn.push(printable(text));
    }

    pub(super) fn take_withdrawn(&mut self) -> Vec<String> {
        std::mem::take(&mut self.withdrawn)
    }

    pub(super) fn take_notices(&mut self) -> Vec<Notice> {
        self.notices.extend(self.store.take_notices().iter().map(|text| Notice::trouble(text)));
        let mended = self.store.take_mended_failures();
        if !mended.is_empty() {
            self.withdrawn.extend(mended);
            self.mention("Nothing is waiting to be saved any more.");
        }
        std::mem::take(&mut self.notices)
    }
}

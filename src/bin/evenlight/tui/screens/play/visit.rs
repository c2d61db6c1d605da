//! One visit to a level: where the player came from, what is saved, and where they go next.

use std::sync::Arc;

use evenlight::game::{Game, History, Stars};
use evenlight::solver::Solution;
use jiff::civil::Date;

use super::message::with_key;
use crate::catalogue::{Chapter, Lesson, Opened, Place, Source};
use crate::mode::Mode;
use crate::store::{Standing, Timing};
use crate::tui::context::Context;
use crate::tui::destination::{Destination, Origin, Wanted};
use crate::tui::input::Action;
use crate::tui::screen::{Heading, Transition};

/// A new player plays this many levels of Balance before hearing of Rooms.
const LEVELS_BEFORE_ROOMS: usize = 3;

pub(super) struct Visit {
    opened: Opened,
    origin: Origin,
    /// The most that this level has ever earned.
    record: Stars,
    was_solved: bool,
    is_unsaved: bool,
}

impl Visit {
    pub(super) fn new(opened: Opened, origin: Origin, context: &mut Context) -> Self {
        opened.notes().iter().for_each(|note| context.notify(note));
        if let Origin::List(place) = &origin {
            introduce_rooms(place, context);
        }
        let standings = context.store.standings();
        Self {
            record: standings.stars(&opened),
            was_solved: standings.of(&opened) == Standing::Solved,
            is_unsaved: false,
            opened: opened.within(origin.list().cloned()),
            origin,
        }
    }

    /// The level's unfinished game, or else a new one.
    pub(super) fn game(&self, context: &mut Context) -> Game {
        if self.is_trial() {
            Game::new(self.opened.level().puzzle().clone())
        } else {
            context.store.resume(&self.opened)
        }
    }

    pub(super) fn opened(&self) -> &Opened {
        &self.opened
    }

    pub(super) fn lesson(&self) -> Option<Lesson> {
        Lesson::of(self.opened.source())
    }

    pub(super) fn is_trial(&self) -> bool {
        matches!(self.origin, Origin::Trial)
    }

    pub(super) fn heading(&self) -> Heading {
        let section = match (&self.origin, self.opened.source()) {
            (Origin::List(place), Source::BuiltIn(id)) if place.list.chapter().is_none() => {
                id.clone()
            }
            (Origin::List(Place { list, index }), _) => {
                format!("{:.24} {}/{}", list.title(), index + 1, list.sources().len())
            }
            (Origin::Trial, _) => "Test play".to_owned(),
            (Origin::Recipe(_) | Origin::Single, _) => String::new(),
        };
        let stars = (!self.is_trial()).then_some(self.record);
        Heading { section, stars, ..Heading::titled(self.opened.level().name()) }
    }

    /// The words above the board. They state the goal unless the level's setter wrote something else.
    /// A generated level has a description only if it fell short of its grade, so it shows both.
    pub(super) fn opening(&self) -> String {
        let level = self.opened.level();
        if level.description().is_empty() || matches!(self.origin, Origin::Recipe(_)) {
            let aim = Mode::of(level.puzzle()).aim();
            format!("{aim} {}", level.description()).trim_end().to_owned()
        } else {
            level.description().to_owned()
        }
    }

    pub(super) fn note_change(&mut self) {
        self.is_unsaved = true;
    }

    pub(super) fn note_stars(&mut self, stars: Stars) {
        (self.record, self.is_unsaved) = (self.record.max(stars), true);
    }

    pub(super) fn save(&mut self, game: &Game, best: Option<&Solution>, context: &mut Context) {
        if self.is_trial() {
            return;
        }
        let outcome = best.filter(|_| self.is_unsaved).and_then(|best| game.outcome(best));
        // Only a daily asks for the date, as loading the time zones would delay the first frame.
        if let Source::Daily(daily) = self.opened.source() {
            let today = (context.today)();
            if daily.date() == today {
                context.store.begin_day(today);
            }
            if self.is_unsaved {
                context.store.record_day(&self.opened, game.history(), outcome, today);
            }
        }
        if std::mem::take(&mut self.is_unsaved) {
            context.store.record(&self.opened, game, outcome);
        }
        context.store.remember(&self.opened);
    }

    /// What a daily's win message adds. The message is drawn before the win is saved, so it cannot
    /// count on finding the day in the saves.
    pub(super) fn day_report(&self, day: Date, history: &History, context: &Context) -> String {
        let progress = context.store.progress();
        let mut aid = context.store.aid_so_far(day, &self.opened, history).to_string();
        aid[..1].make_ascii_uppercase();
        let counts = |day: &Date| progress.timing(*day) == Some(Timing::OnTheDay);
        let timing = progress.timing_if_won(day, (context.today)());
        let report = if timing == Timing::OnTheDay {
            let before = day.yesterday().ok().filter(counts).map_or(0, |it| progress.streak(it));
            format!("{aid}. Streak: {}.", before + 1)
        } else {
            let when = if timing == Timing::Late { "Late" } else { "Early" };
            format!("{aid}. {when}, so not in the streak.")
        };
        report + &with_key(context, Action::Share, |key| format!(" {key} copies your result."))
    }

    /// `None` unless this is a daily puzzle that has been won.
    pub(super) fn result_line(&self, context: &Context) -> Option<String> {
        let Source::Daily(daily) = self.opened.source() else { return None };
        context.store.progress().result_line(*daily)
    }

    pub(super) fn onward(&self, context: &Context) -> Transition {
        Transition::Replace(match (&self.origin, self.opened.source()) {
            (Origin::Trial, _) => return Transition::Pop,
            (Origin::List(place), _) => self.after(place, context),
            (Origin::Recipe(recipe), _) => Destination::Load(Wanted::another(*recipe)),
            (Origin::Single, Source::Daily(_)) => Destination::Calendar,
            (Origin::Single, _) => Destination::Browser(None),
        })
    }

    pub(super) fn onward_label(&self) -> &'static str {
        match (&self.origin, self.opened.source()) {
            (Origin::Trial, _) => "editor",
            (Origin::List(place), _) if place.next().is_none() => "finish",
            (Origin::List(_), _) => "next level",
            (Origin::Recipe(_), _) => "next puzzle",
            (Origin::Single, Source::Daily(_)) => "calendar",
            (Origin::Single, _) => "level list",
        }
    }

    /// A summary comes at the end of a list, and also when this game was the last that it lacked.
    fn after(&self, place: &Place, context: &Context) -> Destination {
        let standings = context.store.standings();
        let has_completed = !self.was_solved && standings.of_pack(&place.list).is_complete();
        let is_chapter = place.list.chapter().is_some();
        let is_last_pack = !is_chapter
            && matches!(place.source(), Some(Source::BuiltIn(_)))
            && place.next_list().is_none();
        match place.next() {
            _ if has_completed && standings.of_campaign().is_complete() => {
                Destination::CampaignSummary
            }
            // A player who has been through the packs is not sent through their levels again.
            Some(next) if !has_completed && is_chapter && !self.was_solved => {
                Destination::Load(Wanted::UnsolvedFrom(next))
            }
            Some(next) if !has_completed => Destination::Load(Wanted::From(next)),
            None if is_last_pack => Destination::CampaignSummary,
            _ => Destination::PackSummary(Arc::clone(&place.list)),
        }
    }
}

/// Says once that there is a second chapter, unless the player has found it already.
fn introduce_rooms(place: &Place, context: &mut Context) {
    let is_due = match place.list.chapter() {
        Some(Chapter::Balance) => place.index >= LEVELS_BEFORE_ROOMS,
        Some(Chapter::Rooms) => true,
        None => false,
    };
    if is_due && context.store.introduce_rooms() && place.list.chapter() != Some(Chapter::Rooms) {
        context.mention("There is a second game as well: Rooms is on the menu, whenever you like.");
    }
}

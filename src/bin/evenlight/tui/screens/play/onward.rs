//! What comes after a level.

use std::sync::Arc;

use super::Play;
use crate::catalogue::{Place, Source};
use crate::tui::context::Context;
use crate::tui::destination::{Destination, Origin, Wanted};
use crate::tui::screen::Transition;

impl Play {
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
        let is_path = place.list.is_path();
        let is_last_pack = !is_path
            && matches!(place.source(), Some(Source::BuiltIn(_)))
            && place.next_pack().is_none();
        match place.next() {
            _ if has_completed && standings.of_campaign().is_complete() => {
                Destination::CampaignSummary
            }
            // A player who has been through the packs is not sent through their levels again.
            Some(next) if !has_completed && is_path && !self.was_solved => {
                Destination::Load(Wanted::UnsolvedFrom(next))
            }
            Some(next) if !has_completed => Destination::Load(Wanted::From(next)),
            None if is_last_pack => Destination::CampaignSummary,
            _ => Destination::PackSummary(Arc::clone(&place.list)),
        }
    }
}

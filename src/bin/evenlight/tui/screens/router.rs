//! From a destination to its screen.

use super::browser::Browser;
use super::calendar::Calendar;
use super::loading::Loading;
use super::new_puzzle::NewPuzzle;
use super::play::Play;
use super::summary::Summary;
use crate::tui::context::Context;
use crate::tui::destination::Destination;
use crate::tui::screen::Screen;

pub(in crate::tui) fn open(destination: Destination, context: &mut Context) -> Box<dyn Screen> {
    match destination {
        Destination::Play(opened, origin) => Box::new(Play::new(*opened, origin, context)),
        Destination::Load(wanted) => Box::new(Loading::new(wanted, context)),
        Destination::Browser(extra) => Box::new(Browser::new(extra)),
        Destination::Calendar => Box::new(Calendar::new(context)),
        Destination::NewPuzzle => Box::new(NewPuzzle::new(context)),
        Destination::PackSummary(list) => Box::new(Summary::of_pack(list, context)),
        Destination::CampaignSummary => Box::new(Summary::of_campaign(context)),
    }
}

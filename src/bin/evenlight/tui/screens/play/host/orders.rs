//! Doing what a half has ordered.

use evenlight::board::Switch;
use evenlight::game::Game;

use super::{Host, Message, Motion, Remark, go_to, sentences};
use crate::tui::context::Context;
use crate::tui::input::Action;
use crate::tui::screen::Transition;
use crate::tui::screens::explanation::Explanation;
use crate::tui::screens::play::message::with_key;
use crate::tui::screens::play::offer::Order;
use crate::tui::screens::share::Share;
use crate::tui::screens::walkthrough::Walkthrough;

impl Host {
    pub(in super::super) fn obey(&mut self, order: Order, context: &Context) -> Option<Transition> {
        match order {
            Order::Nothing => {}
            Order::Throw(switch) => match self.game.throw(switch) {
                Ok(()) => {
                    self.moved();
                    self.motion = Motion::flip(switch, context);
                }
                Err(jam) => self.refuse(jam.switch(), context),
            },
            Order::Pencil(switch) => match self.game.pencil(switch) {
                Ok(()) => {
                    self.coach.forget();
                    self.visit.note_change();
                }
                Err(jam) => self.refuse(jam.switch(), context),
            },
            Order::Tie(seam) => _ = self.turn(|game| game.tie(seam)),
            Order::Untie(line) => _ = self.turn(|game| game.free(line)),
            Order::Undo if self.turn(Game::undo) => {}
            Order::Undo => self.say("There is nothing to undo."),
            Order::Redo if self.turn(Game::redo) => {}
            Order::Redo => self.say("There is nothing to redo."),
            Order::Restart if self.turn(Game::try_again) => self.remark = Some(Remark::Restarted),
            Order::Restart => self.say("There is nothing to restart."),
            Order::GoTo(cursor) => {
                self.pointing.go_to(cursor);
                self.remark.take_if(|remark| !remark.outlasts_the_cursor());
            }
            Order::ClickOn(cursor) => {
                self.pointing.click_on(cursor);
                self.remark.take_if(|remark| !remark.outlasts_the_cursor());
            }
            Order::AskWhereTo => {
                return Some(go_to::ask(self.game.start().shape(), self.pointing.cursor()));
            }
            Order::AskForClue(request) => self.ask_for_clue(request, context),
            Order::Ask(request) => self.coach.ask(request),
            Order::Say(aside @ Remark::Aside(_)) => _ = self.remark.get_or_insert(aside),
            Order::Say(remark) => self.remark = Some(remark),
            Order::SayHowToGetAnExplanation => self.say(sentences([
                "The whole chain opens once the level is won.".to_owned(),
                with_key(context, Action::Hint, |key| format!("Until then, {key} gives clues.")),
            ])),
            Order::Explain => match Explanation::of(self.name(), &self.game, self.coach.get()?) {
                Ok(explanation) => return Some(Transition::push(explanation)),
                Err(why) => self.say(format!("No explanation here: {why}.")),
            },
            Order::WalkThrough => {
                match Walkthrough::new(self.name(), self.game.position(), context) {
                    Ok(walkthrough) => return Some(Transition::push(walkthrough)),
                    Err(why) => self.say(format!("No walkthrough here: {why}.")),
                }
            }
            Order::Share => return Some(self.share(context)),
            Order::GoOn => return Some(self.visit.onward(context)),
            Order::Leave => return Some(Transition::Pop),
        }
        None
    }

    fn name(&self) -> &str {
        self.visit.opened().level().name()
    }

    /// False if the game had no such turn to make.
    fn turn(&mut self, change: impl FnOnce(&mut Game) -> bool) -> bool {
        let has_changed = change(&mut self.game);
        if has_changed {
            self.moved();
        }
        has_changed
    }

    fn say(&mut self, words: impl Into<String>) {
        self.remark = Some(Remark::Reply(Message::plain(words)));
    }

    fn refuse(&mut self, jammed: Switch, context: &Context) {
        let why = format!("The switch of {} is jammed, and cannot be thrown.", jammed.name());
        self.remark = Some(Remark::Reply(Message::new("Jammed", context.theme.bad, why)));
    }

    fn share(&self, context: &Context) -> Transition {
        match self.visit.result_line(context) {
            Some(line) => Transition::Copy(line),
            None => Transition::push(Share::new(self.visit.opened().level())),
        }
    }
}

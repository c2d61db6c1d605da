//! Asking the coach, and taking its answers.

use evenlight::deduction::Rule;
use evenlight::game::{Advice, Clue, Game, Help, Request};

use super::background::Advised;
use super::{Host, Leg, Message, Motion, Remark};
use crate::tui::context::Context;
use crate::tui::input::Action;
use crate::tui::screen::LEAST_SIZE;
use crate::tui::screens::play::message::with_key;

impl Host {
    /// Whether the clue key would go on from what the panel shows. If anything else has taken the
    /// panel, the clues start again, so a press never acts on a warning that is out of sight.
    fn is_amid_clues(&self) -> bool {
        matches!(self.remark, Some(Remark::Clue(_) | Remark::NoClues | Remark::Hint(_)))
    }

    /// A level is taken to have clues until the coach is ready, since most do.
    pub(super) fn next_press_is_a_clue(&self) -> bool {
        self.coach.get().is_none_or(|coach| {
            self.has_clues() && (!self.is_amid_clues() || coach.next_clue_is_free(&self.game))
        })
    }

    /// Whether the panel is warning that the next press costs stars, or offering a way back.
    fn is_warning(&self) -> bool {
        let has_stars_to_lose = self.game.history().help_in_this_try() == Help::None;
        match &self.remark {
            Some(Remark::Clue(Clue { step, number, count, .. })) if number == count => {
                has_stars_to_lose || step.rule == Rule::Astray
            }
            Some(Remark::NoClues) => has_stars_to_lose,
            _ => false,
        }
    }

    pub(super) fn ask_for_clue(&mut self, request: Request, context: &Context) {
        let window = context.window;
        let shows_the_panel =
            window.width >= LEAST_SIZE.width && window.height >= LEAST_SIZE.height;
        if !self.is_warning() {
            if !self.is_amid_clues() {
                self.coach.start_clues_again();
            }
            self.presses.note_clue(context.now);
            self.coach.ask(request);
        } else if shows_the_panel && !self.coach.is_asked() {
            self.presses.hold_back(request, context.now);
        }
    }

    /// Takes the coach's answer, if it has come, and returns it for the half to add to.
    pub(in super::super) fn take_advice(&mut self, context: &Context) -> Option<Advice> {
        if let Some(request) = self.presses.take_meant(context.now).filter(|_| self.is_warning()) {
            self.coach.ask(request);
        }
        let Advised { game, advice } = self.coach.poll(&self.game, &context.waker)?;
        let before = std::mem::replace(&mut self.game, game);
        if before.history() != self.game.history() {
            self.visit.note_change();
        }
        self.presses.note_clue(context.now);
        self.remark = match &advice {
            Advice::NothingToDo => return None,
            Advice::Clue(clue) => Some(Remark::Clue(clue.clone())),
            Advice::NoClues => Some(Remark::NoClues),
            Advice::Hint(hint) | Advice::PaperHint(hint, _) => {
                self.pointing.go_to(self.pointing.cursor().on_switch(hint.switch));
                let (stage, footer) = match &advice {
                    Advice::PaperHint(_, stage) => {
                        let proof = |key| format!("{key} shows why, step by step.");
                        (format!("Stage {stage}. "), with_key(context, Action::Walkthrough, proof))
                    }
                    _ => Default::default(),
                };
                let headline = format!("Hint: {}", hint.switch.name());
                let message = Message::new(headline, context.theme.gold, stage + &hint.reason);
                Some(Remark::Hint(message.with_footer(footer)))
            }
            Advice::PlayedRoutine(trace) => {
                self.play_out(&before, &Leg::of_trace(trace), context);
                None
            }
            Advice::PlayedRoute { switches, is_shortest, steps, .. } => {
                self.play_out(&before, &Leg::of_route(switches.clone(), steps.clone()), context);
                let route = if *is_shortest { "shortest route" } else { "best route found" };
                Some(Remark::Method(format!("By the {route}.")))
            }
            Advice::Rewound => {
                self.moved();
                None
            }
            _ => None,
        };
        Some(advice)
    }

    fn play_out(&mut self, before: &Game, legs: &[Leg], context: &Context) {
        self.moved();
        self.motion = Motion::replay_of(before, legs, context);
    }
}

//! Showing the coach's answers.

use evenlight::game::{Advice, Game, Hint};

use super::background::Advised;
use super::replay::Leg;
use super::{Motion, Play, Remark};
use crate::tui::context::Context;

impl Play {
    pub(super) fn take_advice(&mut self, Advised { game, advice }: Advised, context: &Context) {
        let before = std::mem::replace(&mut self.game, game);
        if before.history() != self.game.history() {
            self.visit.note_change();
        }
        self.remark = Some(match advice {
            Advice::Clue(clue) => Remark::Clue(clue),
            Advice::NoClues => Remark::NoClues,
            Advice::Hint(hint) => Remark::Hint(self.point_out(hint), None),
            Advice::PaperHint(hint, stage) => Remark::Hint(self.point_out(hint), Some(stage)),
            Advice::NoPaperHint(why) => {
                Remark::Plain(format!("No hint from the paper here: {why}."))
            }
            Advice::PlayedRoutine(trace) => {
                let legs = Leg::of_trace(&trace);
                self.replay(&before, &legs, context);
                Remark::routine(&legs, trace.guarantee().is_some())
            }
            Advice::PlayedRoute { switches, is_shortest, steps, .. } => {
                let remark = match steps.len() {
                    0 => Remark::route(is_shortest),
                    _ => Remark::Method("Room by room.".to_owned()),
                };
                self.replay(&before, &Leg::of_route(switches, steps), context);
                remark
            }
            Advice::RoomHint(step) => return self.point_out_tying(step),
            Advice::Rewound => {
                self.cancel_tie();
                self.moved();
                Remark::Rewound
            }
            _ => return,
        });
    }

    fn point_out(&mut self, hint: Hint) -> Hint {
        self.go_to(self.pointing.cursor().on_switch(hint.switch));
        hint
    }

    fn replay(&mut self, before: &Game, legs: &[Leg], context: &Context) {
        self.moved();
        self.motion = Motion::replay_of(before, legs, context);
    }
}

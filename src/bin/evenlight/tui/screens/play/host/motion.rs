//! What is moving on the board. The game itself never waits for it.

use std::time::{Duration, Instant};

use evenlight::board::Switch;
use evenlight::game::Game;

use super::replay::{Leg, Replay};
use crate::tui::animation::Animation;
use crate::tui::context::Context;
use crate::tui::widgets::board::Effect;

const FLIP: Duration = Duration::from_millis(170);
const CELEBRATION: Duration = Duration::from_millis(800);

#[derive(Default)]
pub(super) struct Motion(Moving);

#[derive(Default)]
enum Moving {
    #[default]
    Nothing,
    Flip(Switch, Animation),
    Replay(Box<Replay>),
    Celebration(Animation),
}

impl Motion {
    pub(super) fn flip(switch: Switch, context: &Context) -> Self {
        Self(Moving::Flip(switch, context.animate(FLIP)))
    }

    pub(super) fn celebration(context: &Context) -> Self {
        Self(Moving::Celebration(context.animate(CELEBRATION)))
    }

    /// Plays the legs out from the game as it stood before them.
    pub(super) fn replay_of(before: &Game, legs: &[Leg], context: &Context) -> Self {
        if context.settings.reduced_motion {
            return Self::default();
        }
        let replay = Replay::new(before.position().clone(), before.thrown(), legs, context.now);
        Self(Moving::Replay(Box::new(replay)))
    }

    pub(super) fn is_still(&self) -> bool {
        matches!(self.0, Moving::Nothing)
    }

    pub(super) fn replay(&self) -> Option<&Replay> {
        if let Moving::Replay(replay) = &self.0 { Some(replay) } else { None }
    }

    /// Moves on to the present. A replay that has ended gives way to the celebration.
    pub(super) fn advance(&mut self, context: &Context) {
        if let Moving::Replay(replay) = &mut self.0
            && !replay.advance(context.now)
        {
            *self = Self::celebration(context);
        }
        if let Moving::Flip(_, animation) | Moving::Celebration(animation) = self.0
            && animation.progress(context.now).is_none()
        {
            self.0 = Moving::Nothing;
        }
    }

    pub(super) fn effect(&self, is_won: bool, now: Instant) -> Effect {
        let progress = |animation: &Animation| animation.progress(now).unwrap_or(1.0);
        match &self.0 {
            Moving::Replay(replay) => replay.switch().map_or(Effect::None, |switch| Effect::Flip {
                switch,
                progress: replay.flip_progress(now),
            }),
            Moving::Celebration(wave) if is_won => Effect::Win { progress: progress(wave) },
            _ if is_won => Effect::Win { progress: 1.0 },
            Moving::Flip(switch, flip) => {
                Effect::Flip { switch: *switch, progress: progress(flip) }
            }
            Moving::Nothing | Moving::Celebration(_) => Effect::None,
        }
    }
}

//! Auto-solve, played out on a copy of the board. The game itself has already moved on.

use std::time::{Duration, Instant};

use evenlight::board::{Puzzle, Seam, Switch, SwitchSet};
use evenlight::deduction::RoomStep;
use evenlight::solver::{Stage, Trace};

use super::Message;
use crate::tui::context::Context;

/// The whole replay, at any size. With the win's wave after it, that stays under five seconds.
const LONGEST: Duration = Duration::from_millis(3800);
const BEAT: Duration = Duration::from_millis(450);

/// One part of an auto-solve: the switches of one stage, of one room, or of a whole route.
#[derive(Clone, Default)]
pub(in super::super) struct Leg {
    pub(in super::super) stage: Option<Stage>,
    room_step: Option<RoomStep>,
    pub(in super::super) switches: Vec<Switch>,
}

impl Leg {
    pub(in super::super) fn of_trace(trace: &Trace) -> Vec<Self> {
        let leg = |stage| Self {
            stage: Some(stage),
            room_step: None,
            switches: trace.switches_of(stage).iter().collect(),
        };
        trace.stages().into_iter().map(leg).collect()
    }

    /// A leg for each step, and one for whatever of the route is left after them.
    pub(super) fn of_route(route: SwitchSet, steps: Vec<RoomStep>) -> Vec<Self> {
        let leg = |step: RoomStep| {
            let switches = step.tyings.iter().flat_map(|it| it.throws.iter()).collect();
            Self { stage: None, room_step: Some(step), switches }
        };
        let mut legs: Vec<Self> = steps.into_iter().map(leg).collect();
        let switches: Vec<Switch> = route.then(Self::net(&legs).iter()).iter().collect();
        if legs.is_empty() || !switches.is_empty() {
            legs.push(Self { switches, ..Self::default() });
        }
        legs
    }

    pub(in super::super) fn net(legs: &[Self]) -> SwitchSet {
        SwitchSet::default().then(legs.iter().flat_map(|leg| leg.switches.iter().copied()))
    }
}

/// A throw, or a pause on a stage that throws nothing. A room's step has two beats: it throws its
/// groups all at once, so that no tile is ever seen half flipped, and then it ties them.
#[derive(Clone)]
pub(in super::super) struct Beat {
    pub(in super::super) stage: Option<Stage>,
    switches: Vec<Switch>,
    leg: usize,
    ends: Duration,
    length: Duration,
}

pub(in super::super) struct Replay {
    shown: Puzzle,
    /// The switches that lead from the start of the game to `shown`.
    thrown: SwitchSet,
    legs: Vec<Leg>,
    beats: Vec<Beat>,
    /// How many beats have begun.
    begun: usize,
    began: Instant,
}

impl Replay {
    pub(super) fn new(from: Puzzle, thrown: SwitchSet, legs: &[Leg], now: Instant) -> Self {
        let (mut beats, mut ends) = (Vec::new(), Duration::ZERO);
        for (leg, Leg { stage, switches, room_step }) in legs.iter().enumerate() {
            let mut throws: Vec<&[Switch]> = match room_step {
                Some(_) => vec![switches],
                None => switches.chunks(1).collect(),
            };
            if room_step.is_some() || switches.is_empty() {
                throws.push(&[]);
            }
            let length = BEAT.min(LONGEST / (legs.len() * throws.len()) as u32);
            for switches in throws {
                ends += length;
                beats.push(Beat { stage: *stage, switches: switches.to_vec(), leg, ends, length });
            }
        }
        Self { shown: from, thrown, legs: legs.to_vec(), beats, begun: 0, began: now }
    }

    /// False once it is over.
    pub(super) fn advance(&mut self, now: Instant) -> bool {
        let elapsed = now.saturating_duration_since(self.began);
        let current = self.beats.partition_point(|beat| beat.ends <= elapsed);
        let Some(due) = self.beats.get(self.begun.min(current + 1)..=current) else { return false };
        let switches = || due.iter().flat_map(|beat| beat.switches.iter().copied());
        self.shown = self.shown.after(switches());
        self.thrown = std::mem::take(&mut self.thrown).then(switches());
        self.begun = self.begun.max(current + 1);
        true
    }

    pub(super) fn shown(&self) -> &Puzzle {
        &self.shown
    }

    pub(super) fn thrown(&self) -> &SwitchSet {
        &self.thrown
    }

    pub(in super::super) fn beat(&self) -> Option<&Beat> {
        self.beats.get(self.begun.checked_sub(1)?)
    }

    /// The switch that is being thrown.
    pub(in super::super) fn switch(&self) -> Option<Switch> {
        self.beat()?.switches.first().copied()
    }

    pub(in super::super) fn room_step(&self) -> Option<&RoomStep> {
        self.legs[self.beat()?.leg].room_step.as_ref()
    }

    /// What the panel says of a route that has no reasons to give.
    pub(in super::super) fn plain_message(&self, context: &Context) -> Message {
        let throw = self.switch().map_or("nothing to throw".to_owned(), Switch::name);
        Message::new(format!("Solving: {throw}"), context.theme.gold, "Any key skips.")
    }

    /// What the steps have tied, up to the last one whose beats have all begun.
    pub(in super::super) fn ties(&self) -> impl Iterator<Item = Seam> {
        let done =
            &self.legs[..self.beats.get(self.begun).map_or(self.legs.len(), |next| next.leg)];
        done.iter().flat_map(|leg| &leg.room_step).flat_map(|step| &step.tyings).map(|it| it.seam)
    }

    /// How far the current beat's flip has come. It takes the first half of the beat.
    pub(super) fn flip_progress(&self, now: Instant) -> f32 {
        let left = |beat: &Beat| {
            beat.ends
                .saturating_sub(now.saturating_duration_since(self.began))
                .div_duration_f32(beat.length)
        };
        self.beat().map_or(1.0, |beat| 2.0 * (1.0 - left(beat)))
    }
}

#[cfg(test)]
mod tests {
    use evenlight::board::{Board, Goal};

    use super::*;

    #[test]
    fn the_longest_replay_ends_in_time_and_shows_every_stage_and_switch() {
        let shape = "1024x1024".parse().unwrap();
        let start = Puzzle::new(Board::from_fn(shape, |cell| cell.row % 3 == 0), Goal::Balance);
        let leg = |stage, count| Leg {
            stage: Some(stage),
            room_step: None,
            switches: shape.switches().take(count).collect(),
        };
        let legs = [
            leg(Stage::Round, 2000),
            leg(Stage::Adjust, 0),
            leg(Stage::Greedy, 700),
            leg(Stage::Finish, 1),
        ];
        let began = Instant::now();
        let mut replay = Replay::new(start.clone(), SwitchSet::default(), &legs, began);
        let mut stages = Vec::new();
        let mut elapsed = Duration::ZERO;
        while replay.advance(began + elapsed) {
            stages.extend(replay.beat().unwrap().stage);
            elapsed += Duration::from_millis(100);
        }
        stages.dedup();
        assert!(elapsed <= LONGEST);
        assert_eq!(stages, [Stage::Round, Stage::Adjust, Stage::Greedy, Stage::Finish]);
        assert_eq!(replay.shown(), &start.after(Leg::net(&legs).iter()));
    }
}

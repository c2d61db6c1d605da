//! The tiles of a game as it goes on. They remember the turn before, so that a tile keeps its place,
//! a group keeps its letter, and a tie can be animated.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use evenlight::board::{Puzzle, RoomState, Switch, SwitchSet, Ties, Tiling};

use super::is_drawn_red;
use crate::tui::animation::Animation;
use crate::tui::context::Context;

const TIE: Duration = Duration::from_millis(230);
/// The share of that time in which tiles slide. A room that they clear flashes for the rest.
const SLIDING: f32 = 0.6;
/// Capitals that are no command's key, and that do not look like a digit or a lamp.
const LETTERS: &str = "ABDEFGMNVWYZ";

#[derive(Clone)]
pub(in crate::tui) struct Tiled {
    /// The switches that lead from the start to the position that is tiled.
    thrown: SwitchSet,
    ties: Ties,
    tiling: Tiling,
    census: Census,
    /// The letter of each line whose group is scattered.
    letters: BTreeMap<Switch, char>,
    merge: Option<Merge>,
}

/// How the rooms stand. It is taken once a turn, as a large plan has too many to count in every frame.
#[derive(Clone, Copy, Default)]
pub(in crate::tui) struct Census {
    pub(in crate::tui) cleared: usize,
    pub(in crate::tui) red: usize,
    pub(in crate::tui) first_red: Option<usize>,
}

impl Census {
    fn of(tiling: &Tiling) -> Self {
        let mut census = Self::default();
        for (room, tally) in tiling.rooms().iter().enumerate() {
            let state = tally.state();
            census.cleared += usize::from(state == RoomState::Cleared);
            if is_drawn_red(state) {
                census.red += 1;
                census.first_red.get_or_insert(room);
            }
        }
        census
    }
}

#[derive(Clone)]
struct Merge {
    before: Tiling,
    animation: Animation,
}

/// How far a tie's animation has come. Both stages need the tiles as they were before it.
#[derive(Clone, Copy)]
pub(super) enum Stage<'a> {
    Sliding { before: &'a Tiling, progress: f32 },
    Flashing { before: &'a Tiling },
}

impl Tiled {
    pub(in crate::tui) fn new(position: &Puzzle, thrown: SwitchSet, ties: Ties) -> Self {
        let tiling = Tiling::of(position, &ties);
        let census = Census::of(&tiling);
        let mut tiled =
            Self { thrown, ties, tiling, census, letters: BTreeMap::new(), merge: None };
        tiled.give_letters(position);
        tiled
    }

    /// Catches up with the game. A throw of whole groups only turns tiles over, which is quickest.
    pub(in crate::tui) fn follow(
        &mut self,
        position: &Puzzle,
        thrown: SwitchSet,
        ties: Ties,
        context: &Context,
    ) {
        let (groups, changed) = (self.tiling.groups(), self.thrown.clone().then(thrown.iter()));
        let firsts: SwitchSet = changed.iter().map(|line| groups.first(line)).collect();
        let are_whole =
            firsts.iter().map(|first| groups.lines(first).len()).sum::<usize>() == changed.len();
        let has_changed = !changed.is_empty() || ties != self.ties;
        if let Some(plan) = position.rooms().filter(|_| ties == self.ties && are_whole) {
            for first in firsts.iter() {
                self.tiling.throw(plan, first);
                self.merge = None;
            }
        } else {
            let tiling = self.tiling.then(&changed, position, &ties);
            let before = std::mem::replace(&mut self.tiling, tiling);
            let has_tied = ties.iter().count() > self.ties.iter().count();
            self.merge = has_tied.then(|| Merge { before, animation: context.animate(TIE) });
            self.ties = ties;
            self.give_letters(position);
        }
        if has_changed {
            self.census = Census::of(&self.tiling);
        }
        self.thrown = thrown;
        self.merge.take_if(|merge| merge.animation.progress(context.now).is_none());
    }

    /// A scattered group keeps the letter of one of its lines, or else takes the first that is free.
    fn give_letters(&mut self, position: &Puzzle) {
        let (groups, old) = (self.tiling.groups(), std::mem::take(&mut self.letters));
        let tied = self.ties.iter().map(|seam| seam.lines()[0]).chain(position.jammed().iter());
        let firsts: SwitchSet = tied.map(|line| groups.first(line)).collect();
        for first in firsts.iter() {
            let lines = groups.lines(first);
            if lines.iter().all(|line| line.index() < first.index() + lines.len()) {
                continue;
            }
            let is_given = |letter: &char| self.letters.values().any(|given| given == letter);
            let kept = lines
                .iter()
                .filter_map(|line| old.get(&line).copied())
                .filter(|it| !is_given(it))
                .min();
            let free =
                || LETTERS.chars().find(|it| !is_given(it) && old.values().all(|old| old != it));
            let letter = kept.or_else(free).unwrap_or('*');
            self.letters.extend(lines.iter().map(|line| (line, letter)));
        }
    }

    pub(in crate::tui) fn tiling(&self) -> &Tiling {
        &self.tiling
    }

    pub(in crate::tui) fn census(&self) -> Census {
        self.census
    }

    pub(in crate::tui) fn is_moving(&self) -> bool {
        self.merge.is_some()
    }

    pub(super) fn letter(&self, line: Switch) -> Option<char> {
        self.letters.get(&line).copied()
    }

    pub(super) fn stage(&self, now: Instant) -> Option<Stage<'_>> {
        let Merge { before, animation } = self.merge.as_ref()?;
        let progress = animation.progress(now)? / SLIDING;
        Some(if progress < 1.0 {
            Stage::Sliding { before, progress }
        } else {
            Stage::Flashing { before }
        })
    }
}

//! Branch and bound over the switches, one line at a time.
//!
//! A light is *decided* once its row and its column both are. A room whose decided lights total +3,
//! with one light to go, must end off by at least 2, and the sum of such figures bounds the score.
//! The lines are taken room by room, so that rooms close early and the bound bites.
//!
//! Throwing a whole axis changes no room's imbalance. So where an axis has no jam its first line is
//! held, and the moves are those of whichever way round is shorter. That leaves 2²⁴ settings at
//! 12×14, with jams or without.

use std::collections::BTreeSet;

use crate::board::{Axis, Cell, Puzzle, RoomPlan, Switch, SwitchSet};
use crate::solver::limits::{Meter, Stopped};
use crate::solver::route::Route;

/// How many rooms are compared when choosing the next, so that a huge plan is ordered quickly.
const ROOMS_COMPARED: usize = 256;

struct Line {
    switch: Switch,
    is_held: bool,
    /// The lights that it decides.
    lights: Vec<Light>,
}

struct Light {
    room: usize,
    /// The place in the order of the line that crosses here.
    crossing: usize,
    sign: i32,
}

/// A room's decided lights, on minus off, and how many of its lights are not decided.
#[derive(Clone, Copy)]
struct Room {
    total: i32,
    open: i32,
}

impl Room {
    fn least_imbalance(self) -> i32 {
        (self.total.abs() - self.open).max((self.total + self.open) & 1)
    }
}

/// The least score and the fewest moves that a position can lead to, compared in that order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    score: u32,
    moves: usize,
}

pub(super) struct Search {
    lines: Vec<Line>,
    rooms: Vec<Room>,
    /// Whether the rows that meet a room are all free, and likewise the columns.
    can_turn: [bool; 2],
}

/// One run of the search.
struct Walk<'a, 'm> {
    search: &'a Search,
    meter: &'a mut Meter<'m>,
    rooms: Vec<Room>,
    signs: Vec<i32>,
    /// For rows and for columns: how many are left alone so far, and how many thrown.
    counts: [[usize; 2]; 2],
    to_beat: Rank,
    /// Takes each setting that beats the rank, and gives the next rank to beat.
    take: &'a mut dyn FnMut(Rank, &[i32]) -> Rank,
}

impl Search {
    pub(super) fn new(puzzle: &Puzzle, plan: &RoomPlan) -> Self {
        let rooms = plan.rooms();
        let order = order(&rooms);
        let is_free =
            |axis| order.iter().all(|&line| line.axis() != axis || puzzle.can_throw(line));
        let can_turn = [Axis::Row, Axis::Column].map(is_free);
        let line = |(place, &switch): (usize, &Switch)| {
            let light = |(crossing, other): (usize, &Switch)| {
                let cell = Cell::default().onto(switch).onto(*other);
                let room = plan.room_of(cell).filter(|_| other.axis() != switch.axis())?;
                Some(Light { room, crossing, sign: puzzle.board().sign(cell).into() })
            };
            let earlier = &order[..place];
            let is_first = earlier.iter().all(|other| other.axis() != switch.axis());
            let is_held =
                !puzzle.can_throw(switch) || (is_first && can_turn[switch.axis() as usize]);
            Line { switch, is_held, lights: earlier.iter().enumerate().filter_map(light).collect() }
        };
        let lines = order.iter().enumerate().map(line).collect();
        let rooms =
            rooms.iter().map(|lights| Room { total: 0, open: lights.len() as i32 }).collect();
        Self { lines, rooms, can_turn }
    }

    /// The number of rooms that cannot be even.
    pub(super) fn floor(&self) -> u32 {
        self.rooms.iter().map(|room| room.least_imbalance() as u32).sum()
    }

    /// Replaces `best` with the best route that beats it and scores `most` or less.
    pub(super) fn improve(
        &self,
        best: &mut Route,
        most: u32,
        meter: &mut Meter,
    ) -> Result<(), Stopped> {
        let known = Rank { score: best.score, moves: best.switches.len() };
        let to_beat = known.min(Rank { score: most, moves: usize::MAX });
        self.walk(to_beat, meter, &mut |rank, signs| {
            *best = Route { score: rank.score, switches: self.switches(signs) };
            rank
        })
    }

    /// Whether an axis has jams only on lines that meet no room. The search holds one line of such
    /// an axis, but throwing all its free lines gives a second answer that a player can tell apart.
    pub(super) fn has_idle_jam(&self, puzzle: &Puzzle) -> bool {
        puzzle.jammed().iter().any(|jam| self.can_turn[jam.axis() as usize])
    }

    /// Whether at least `wanted` settings reach the floor.
    pub(super) fn finds_at_the_floor(&self, wanted: usize, meter: &mut Meter) -> bool {
        let (at_floor, mut found) = (Rank { score: self.floor(), moves: usize::MAX }, 0);
        // A search that is stopped has still found what it found.
        let _ = self.walk(at_floor, meter, &mut |_, _| {
            found += 1;
            if found < wanted { at_floor } else { Rank { score: 0, moves: 0 } }
        });
        found >= wanted
    }

    fn walk(
        &self,
        to_beat: Rank,
        meter: &mut Meter,
        take: &mut dyn FnMut(Rank, &[i32]) -> Rank,
    ) -> Result<(), Stopped> {
        let (rooms, signs) = (self.rooms.clone(), Vec::new());
        let mut walk =
            Walk { search: self, meter, rooms, signs, counts: [[0; 2]; 2], to_beat, take };
        walk.visit(self.floor() as i32)
    }

    /// The switches of a setting, with each free axis the shorter way round.
    fn switches(&self, signs: &[i32]) -> SwitchSet {
        let mut switches = Vec::new();
        for axis in [Axis::Row, Axis::Column] {
            let with = |wanted: i32| -> Vec<Switch> {
                let lines = self.lines.iter().zip(signs).filter(|&(_, &sign)| sign == wanted);
                lines.map(|(line, _)| line.switch).filter(|line| line.axis() == axis).collect()
            };
            let (thrown, left) = (with(-1), with(1));
            switches.extend(if self.can_turn[axis as usize] && left.len() < thrown.len() {
                left
            } else {
                thrown
            });
        }
        switches.into_iter().collect()
    }
}

impl Walk<'_, '_> {
    fn visit(&mut self, least_score: i32) -> Result<(), Stopped> {
        let moves = |axis: usize| match self.counts[axis] {
            [left, thrown] if self.search.can_turn[axis] => left.min(thrown),
            [_, thrown] => thrown,
        };
        let rank = Rank { score: least_score as u32, moves: moves(0) + moves(1) };
        if rank >= self.to_beat {
            return Ok(());
        }
        let Some(line) = self.search.lines.get(self.signs.len()) else {
            self.to_beat = (self.take)(rank, &self.signs);
            return Ok(());
        };
        self.meter.spend(8 * (1 + line.lights.len()))?;
        for &sign in if line.is_held { &[1][..] } else { &[1, -1] } {
            let (axis, side) = (line.switch.axis() as usize, usize::from(sign < 0));
            let growth = self.decide(line, sign, 1);
            self.signs.push(sign);
            self.counts[axis][side] += 1;
            self.visit(least_score + growth)?;
            self.counts[axis][side] -= 1;
            self.signs.pop();
            self.decide(line, sign, -1);
        }
        Ok(())
    }

    /// Counts a line's lights in, or with a `step` of −1 out again. Returns how the bound grows.
    fn decide(&mut self, line: &Line, sign: i32, step: i32) -> i32 {
        let mut growth = 0;
        for light in &line.lights {
            let room = &mut self.rooms[light.room];
            growth -= room.least_imbalance();
            room.total += step * sign * light.sign * self.signs[light.crossing];
            room.open -= step;
            growth += room.least_imbalance();
        }
        growth
    }
}

/// The lines that meet a room, taking next the room that has the fewest still to take.
fn order(rooms: &[Vec<Cell>]) -> Vec<Switch> {
    let lines_of = |lights: &Vec<Cell>| -> BTreeSet<Switch> {
        lights.iter().flat_map(|cell| [cell.switch(Axis::Row), cell.switch(Axis::Column)]).collect()
    };
    let (mut order, mut taken) = (Vec::new(), BTreeSet::new());
    for batch in rooms.chunks(ROOMS_COMPARED) {
        let mut waiting: Vec<BTreeSet<Switch>> = batch.iter().map(lines_of).collect();
        loop {
            for lines in &mut waiting {
                lines.retain(|line| !taken.contains(line));
            }
            waiting.retain(|lines| !lines.is_empty());
            let Some(next) = waiting.iter().min_by_key(|lines| lines.len()) else { break };
            order.extend(next);
            taken.extend(next.iter().copied());
        }
    }
    order
}

//! Greedy play under any goal. It rates a puzzle, and gives a search of rooms a score to beat.
//!
//! Each switch's effect on the score is kept in a table. A throw changes only the rooms that its
//! line crosses, so only their share of the table is worked out again. A board without walls counts
//! as one room.

use super::limits::{Meter, Stopped};
use crate::board::{Axis, Cell, Puzzle, RoomPlan, Shape, Switch};
use crate::seed::greedy_play::GreedyEnd;

#[derive(Clone, Default)]
struct Room {
    /// Its lights on, minus its lights off.
    total: i32,
    /// One for each line that crosses it, in the order of the switches.
    stretches: Vec<Stretch>,
}

/// The lights that one line has in one room.
#[derive(Clone, Copy)]
struct Stretch {
    switch: Switch,
    sum: i32,
}

pub(super) struct Greedy<'a> {
    position: Puzzle,
    walls: Option<&'a RoomPlan>,
    rooms: Vec<Room>,
    /// What each switch would add to the score, by its axis and its index.
    changes: [Vec<i32>; 3],
    /// The moves so far, and the score that they reach.
    pub(super) so_far: GreedyEnd,
}

impl<'a> Greedy<'a> {
    pub(super) fn new(puzzle: &'a Puzzle) -> Self {
        let (shape, board, walls) = (puzzle.shape(), puzzle.board(), puzzle.walls());
        let totals = walls.map_or_else(|| vec![board.total()], |plan| plan.totals(board));
        let mut greedy = Self {
            position: puzzle.clone(),
            walls,
            rooms: totals.into_iter().map(|total| Room { total, ..Room::default() }).collect(),
            changes: Axis::ALL.map(|axis| vec![0; shape.count(axis)]),
            so_far: GreedyEnd { score: puzzle.score(), moves: Vec::new() },
        };
        for switch in puzzle.free_switches() {
            for (cell, room) in lights_on(switch, shape, walls) {
                let (stretches, sum) = (&mut greedy.rooms[room].stretches, board.sign(cell).into());
                match stretches.last_mut().filter(|last| last.switch == switch) {
                    Some(last) => last.sum += sum,
                    None => stretches.push(Stretch { switch, sum }),
                }
            }
        }
        for room in 0..greedy.rooms.len() {
            greedy.count(room, 1);
        }
        greedy
    }

    /// Throws the switch that improves the score most (the first, on a tie) until none does.
    pub(super) fn play(&mut self, meter: &mut Meter) -> Result<(), Stopped> {
        let free: Vec<Switch> = self.position.free_switches().collect();
        loop {
            let changes = free.iter().map(|&it| (self.changes[it.axis() as usize][it.index()], it));
            let Some((change @ ..0, switch)) = changes.min() else { return Ok(()) };
            self.so_far.score = self.so_far.score.saturating_add_signed(change);
            self.so_far.moves.push(switch);
            let work = self.throw(switch);
            meter.spend(free.len() + 8 * work)?;
        }
    }

    /// Returns how many lights and stretches it looked at.
    fn throw(&mut self, switch: Switch) -> usize {
        let mut lights: Vec<(Cell, usize)> =
            lights_on(switch, self.position.shape(), self.walls).collect();
        lights.sort_by_key(|&(_, room)| room);
        let mut work = lights.len();
        for in_one_room in lights.chunk_by(|a, b| a.1 == b.1) {
            let room = in_one_room[0].1;
            self.count(room, -1);
            let Room { total, stretches } = &mut self.rooms[room];
            for &(cell, _) in in_one_room {
                let growth = -2 * i32::from(self.position.board().sign(cell));
                *total += growth;
                for line in Axis::ALL.map(|axis| cell.switch(axis)) {
                    if let Ok(place) = stretches.binary_search_by_key(&line, |it| it.switch) {
                        stretches[place].sum += growth;
                    }
                }
            }
            work += stretches.len();
            self.count(room, 1);
        }
        self.position.throw(switch);
        work
    }

    /// Adds a room's share to the table of changes, or with a `step` of −1 takes it out again.
    fn count(&mut self, room: usize, step: i32) {
        let (goal, lights) = (self.position.goal(), self.position.shape().lights());
        let score = |total| goal.score_of_total(total, lights) as i32;
        let Room { total, stretches } = &self.rooms[room];
        for Stretch { switch, sum } in stretches {
            let change = score(total - 2 * sum) - score(*total);
            self.changes[switch.axis() as usize][switch.index()] += step * change;
        }
    }
}

/// The lights of a switch's line that are in a room, each with the number of that room.
fn lights_on(
    switch: Switch,
    shape: Shape,
    walls: Option<&RoomPlan>,
) -> impl Iterator<Item = (Cell, usize)> {
    let span = move |axis| 0..if axis == switch.axis() { 1 } else { shape.count(axis).max(1) };
    let cells = span(Axis::Plane).flat_map(move |layer| {
        span(Axis::Row).flat_map(move |row| {
            span(Axis::Column).map(move |column| Cell { layer, row, column }.onto(switch))
        })
    });
    cells.filter_map(move |cell| Some((cell, walls.map_or(Some(0), |plan| plan.room_of(cell))?)))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::solver::limits::Limits;
    use crate::testing::{any_goal, any_small_puzzle, seeded};

    proptest! {
        #![proptest_config(seeded(600))]

        #[test]
        fn it_plays_as_if_it_scored_the_whole_board_at_every_move(puzzle in any_small_puzzle(any_goal())) {
            let (mut position, mut moves) = (puzzle.clone(), Vec::new());
            while let Some(best) = puzzle.free_switches().min_by_key(|&it| position.after([it]).score())
                && position.after([best]).score() < position.score()
            {
                position.throw(best);
                moves.push(best);
            }
            let mut greedy = Greedy::new(&puzzle);
            prop_assert_eq!(greedy.play(&mut Limits::none().open_meter()), Ok(()));
            prop_assert_eq!(greedy.so_far, GreedyEnd { score: position.score(), moves });
        }
    }
}

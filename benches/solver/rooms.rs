//! Rooms: the generator, fiddling, clues, and the exact solver on awkward plans.

use evenlight::board::{Axis, Board, Cell, Goal, Puzzle, RoomPlan, Shape, Switch};
use evenlight::deduction::RoomChain;
use evenlight::game::{Advice, Coach, Game, Request};
use evenlight::level::{Difficulty, Recipe};
use evenlight::solver::{Solver, solve};
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use crate::{bench, campaign_where, is_wanted};

const PRESETS: [(Difficulty, &str); 4] = [
    (Difficulty::Easy, "5x6"),
    (Difficulty::Medium, "6x8"),
    (Difficulty::Hard, "8x10"),
    (Difficulty::Expert, "7x9"),
];
/// A bot that has not won by now is stopped, which cannot change a median below it.
const MOST_THROWS: usize = 3000;

pub(crate) fn run() {
    generating();
    fiddling();
    clues();
    awkward_plans();
}

fn generate((grade, size): (Difficulty, &str), seed: u64) -> Puzzle {
    let made = Recipe::new(size.parse().unwrap(), Goal::Rooms, grade, seed).generate();
    assert!(!made.fell_short, "{grade} {size}, seed {seed}");
    made.level.puzzle().clone()
}

fn generating() {
    for preset @ (grade, size) in PRESETS {
        bench(&format!("rooms: generate {size}"), 0..1000, |seed| {
            let puzzle = generate(preset, seed);
            let chain = RoomChain::of(&puzzle, &solve(&puzzle)).unwrap();
            assert_eq!(chain.difficulty(), Some(grade));
        });
    }
}

/// How bad a room looks, from its lights on less its lights off.
type Badness = fn(i32) -> i32;

/// Throws a line through an uneven room, and mostly takes it back if that made things worse.
#[derive(Clone, Copy)]
struct Bot {
    badness: Badness,
    takes_back: f64,
}

impl Bot {
    /// Taking a throw back is free.
    fn throws_to_win(self, puzzle: &Puzzle, rng: &mut Xoshiro256PlusPlus) -> usize {
        let (plan, shape) = (puzzle.rooms().unwrap(), puzzle.shape());
        let cells = (0..shape.lights()).map(|place| {
            let row = Switch::new(Axis::Row, place / shape.columns());
            Cell::default().onto(row).onto(Switch::new(Axis::Column, place % shape.columns()))
        });
        let mut lines = vec![Vec::new(); plan.totals(puzzle.board()).len()];
        for (cell, room) in cells.filter_map(|cell| Some((cell, plan.room_of(cell)?))) {
            for line in [Axis::Row, Axis::Column].map(|axis| cell.switch(axis)) {
                if puzzle.can_throw(line) && !lines[room].contains(&line) {
                    lines[room].push(line);
                }
            }
        }
        let badness =
            |it: &Puzzle| plan.totals(it.board()).into_iter().map(self.badness).sum::<i32>();
        let mut position = puzzle.clone();
        for throws in 0..MOST_THROWS {
            let totals = plan.totals(position.board());
            let uneven: Vec<usize> = (0..totals.len()).filter(|&room| totals[room] != 0).collect();
            let Some(&room) = uneven.choose(rng) else { return throws };
            let next = position.after(lines[room].choose(rng).copied());
            if badness(&next) <= badness(&position) || !rng.random_bool(self.takes_back) {
                position = next;
            }
        }
        MOST_THROWS
    }
}

/// Each bot plays 200 puzzles of each preset three times. One sort only sees which rooms are
/// uneven, as the screen shows, and the other counts their lights.
fn fiddling() {
    let sights: [(&str, Badness); 2] =
        [("seeing", |total| i32::from(total != 0)), ("counting", i32::abs)];
    for preset @ (_, size) in PRESETS {
        let name = format!("rooms: fiddling at {size}");
        if !is_wanted(&name) {
            continue;
        }
        let puzzles: Vec<Puzzle> = (0..200).map(|seed| generate(preset, seed)).collect();
        for (sight, badness) in sights {
            let medians = [0.6, 0.75, 0.9].map(|takes_back| {
                let (bot, rng) = (Bot { badness, takes_back }, &mut SeedableRng::seed_from_u64(1));
                let games = puzzles.iter().flat_map(|puzzle| [puzzle; 3]);
                let mut throws: Vec<usize> = games.map(|it| bot.throws_to_win(it, rng)).collect();
                throws.sort_unstable();
                format!("{} at {:.0}%", throws[throws.len() / 2], 100.0 * takes_back)
            });
            println!("{name}, {sight}: median throws {} taken back", medians.join(", "));
        }
    }
}

/// The first clue of every step of every level's chain.
fn clues() {
    let (solver, pack) = (Solver::default(), campaign_where(|goal| goal == Goal::Rooms));
    bench("rooms: opening a level", &pack, |puzzle| Coach::new(puzzle, &solver));
    let mut positions = Vec::new();
    for puzzle in pack {
        let coach = Coach::new(&puzzle, &solver);
        let chain = RoomChain::of(&puzzle, coach.best()).unwrap();
        let mut game = Game::new(puzzle);
        for step in chain.steps() {
            if game.position().score() > 0 {
                positions.push((coach.clone(), game.clone()));
            }
            for tying in &step.tyings {
                // Its whole group goes with it.
                tying.throws.iter().take(1).for_each(|line| game.throw(line).unwrap());
                game.toggle_tie(tying.seam);
            }
        }
        assert_eq!(game.position().score(), 0);
    }
    bench("rooms: a clue", positions, |(mut coach, mut game)| {
        assert!(matches!(coach.advise(&mut game, Request::Clue, &solver), Advice::Clue(_)));
    });
}

/// The search prunes as rooms close, so it fares worst on rooms that cross many lines, and on
/// lights that cannot all be evened. Each plan gets boards from half lit to all lit, with jams and
/// without.
fn awkward_plans() {
    type Mark = fn(usize, usize) -> usize;
    let plans: [(&str, Mark); 9] = [
        ("halves", |row, _| row / 6),
        ("quarters", |row, column| 2 * (row / 6) + column / 7),
        ("rows", |row, _| row),
        ("columns", |_, column| column),
        ("rings", |row, column| row.min(column).min(11 - row).min(13 - column)),
        ("corners", usize::min),
        ("stairs", usize::midpoint),
        ("boxes", |row, column| 7 * (row / 2) + column / 2),
        ("pairs", |row, column| 7 * row + column.midpoint(row % 2)),
    ];
    let (shape, rng) =
        (Shape::rectangle(12, 14).unwrap(), &mut Xoshiro256PlusPlus::seed_from_u64(1));
    for (name, mark) in plans {
        let plan = RoomPlan::from_fn(shape, |cell| Some(mark(cell.row, cell.column))).unwrap();
        let cases =
            [0.5, 0.5, 0.7, 0.9, 0.97, 1.0].into_iter().flat_map(|lit| [(lit, 0), (lit, 2)]);
        let puzzles = cases.map(|(lit, jams)| {
            let jams = [Axis::Row, Axis::Column][..jams].iter().map(|&axis| Switch::new(axis, 5));
            let board = Board::from_fn(shape, |_| rng.random_bool(lit));
            let puzzle = Puzzle::with_fitting_jams(board, Goal::Rooms, &jams.collect());
            puzzle.with_rooms(plan.clone()).unwrap()
        });
        let puzzles: Vec<Puzzle> = puzzles.collect();
        bench(&format!("rooms: solve 12x14, {name}"), puzzles, |puzzle| {
            assert!(solve(&puzzle).is_shortest());
        });
    }
}

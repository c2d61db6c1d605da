//! What the chapters promise.

use evenlight::board::{Axis, Cell, Goal, Puzzle, Switch};
use evenlight::deduction::{Fairness, RoomChain, RoomStep, Rule, Trick};
use evenlight::level::BuiltIn;
use evenlight::solver::solve;

use super::*;

struct Listed {
    id: String,
    puzzle: Puzzle,
    is_lesson: bool,
}

fn levels_of(list: &LevelList) -> Vec<Listed> {
    let listed = |source: &Source| {
        let Source::BuiltIn(id) = source else { panic!("{source:?} is not built in") };
        let puzzle = source.open().unwrap().level().puzzle().clone();
        Listed { id: id.clone(), puzzle, is_lesson: Lesson::of(source).is_some() }
    };
    list.sources().iter().map(listed).collect()
}

fn levels(chapter: Chapter) -> Vec<Listed> {
    levels_of(&LevelList::of_chapter(chapter))
}

fn place_of(id: &str, levels: &[Listed]) -> usize {
    levels.iter().position(|level| level.id == id).unwrap_or_else(|| panic!("{id} is missing"))
}

#[test]
fn each_chapter_is_short_keeps_to_its_game_and_is_fair_past_its_lessons() {
    for (chapter, goal, lengths) in
        [(Chapter::Balance, Goal::Balance, 14..=22), (Chapter::Rooms, Goal::Rooms, 22..=32)]
    {
        let levels = levels(chapter);
        assert!(lengths.contains(&levels.len()), "{chapter:?}");
        for (place, Listed { id, puzzle, is_lesson }) in levels.iter().enumerate() {
            assert_eq!((place_of(id, &levels), puzzle.goal()), (place, goal), "{id}");
            let fairness = Reasoning::of(puzzle, &solve(puzzle)).unwrap().fairness();
            // The paper's board is there for its proof.
            assert!(*is_lesson || id == "paper/12" || fairness == Fairness::Fair, "{id}");
        }
    }
}

#[test]
fn balance_meets_a_cube_early_teaches_before_it_asks_and_ends_on_the_proof() {
    let levels = levels(Chapter::Balance);
    let first_cube = levels.iter().position(|it| it.puzzle.shape().is_cube()).unwrap();
    assert!(first_cube < 10 && levels[first_cube].is_lesson);
    let first_par_3 = levels.iter().position(|it| solve(&it.puzzle).switches().len() > 2).unwrap();
    assert!(levels[first_par_3..].iter().all(|level| !level.is_lesson));
    assert_eq!(levels.last().unwrap().id, "paper/12");

    // No lesson shows a jam, so the first level that has one must say what it is.
    let first_jam = levels.iter().find(|it| !it.puzzle.jammed().is_empty()).unwrap();
    assert!(BuiltIn::find(&first_jam.id).unwrap().load().unwrap().description().contains("jammed"));
}

#[test]
fn no_balance_level_falls_to_most_pairs_of_parallel_lines() {
    for Listed { id, puzzle, .. } in levels(Chapter::Balance) {
        let optimum = solve(&puzzle).score();
        for axis in [Axis::Row, Axis::Column] {
            let lines = || {
                puzzle.shape().switches().filter(|&it| it.axis() == axis && puzzle.can_throw(it))
            };
            let pairs = lines().flat_map(|a| lines().filter(move |&b| a < b).map(move |b| [a, b]));
            let wins: Vec<bool> = pairs.map(|pair| puzzle.after(pair).score() == optimum).collect();
            let is_one_throw = solve(&puzzle).switches().len() == 1;
            assert!(is_one_throw || 2 * wins.iter().filter(|&&it| it).count() < wins.len(), "{id}");
        }
    }
}

/// What the answer to a balance level turns on.
#[derive(PartialEq)]
struct Answer {
    /// How many lines it takes on each axis, with rows and columns counted as alike.
    fewer_and_more: [usize; 2],
    planes: usize,
    crossings_add: i32,
    has_a_backward_step: bool,
}

impl Answer {
    fn of(puzzle: &Puzzle) -> Self {
        let (board, route) = (puzzle.board(), solve(puzzle).switches().clone());
        let on = |axis| route.iter().filter(|line| line.axis() == axis).count();
        let (rows, columns, lean) = (on(Axis::Row), on(Axis::Column), board.total().signum());
        let worth = (board.total() - board.after(route.iter()).total()) / 2;
        let sums: Vec<i32> = route.iter().map(|line| lean * board.sum(line)).collect();
        Self {
            fewer_and_more: [rows.min(columns), rows.max(columns)],
            planes: on(Axis::Plane),
            crossings_add: lean * worth - sums.iter().sum::<i32>(),
            has_a_backward_step: sums.iter().any(|&sum| sum < 0),
        }
    }
}

#[test]
fn only_a_lesson_repeats_an_earlier_levels_kind_of_answer() {
    let mut met = Vec::new();
    for Listed { id, puzzle, is_lesson } in levels(Chapter::Balance) {
        let answer = Answer::of(&puzzle);
        assert!(is_lesson || id == "paper/12" || !met.contains(&answer), "{id}");
        met.push(answer);
    }
}

/// The answer is the parallel lines with the largest sums.
fn falls_to_the_biggest(puzzle: &Puzzle, route: &[Switch]) -> bool {
    let lean = |line: Switch| puzzle.board().sum(line) * puzzle.board().total().signum();
    let others =
        puzzle.shape().switches().filter(|it| puzzle.can_throw(*it) && !route.contains(it));
    let mut rivals = others.filter(|it| it.axis() == route[0].axis());
    route.iter().all(|it| it.axis() == route[0].axis())
        && rivals.all(|rival| route.iter().all(|&it| lean(it) > lean(rival)))
}

/// The answer is the line with most lights of the rarer kind, and lines through those lights.
fn falls_to_the_odd_ones(puzzle: &Puzzle, route: &[Switch]) -> bool {
    let (board, shape) = (puzzle.board(), puzzle.shape());
    let is_rare = |a: Switch, b: Switch| {
        a.axis() != b.axis() && board.is_on(Cell::default().onto(a).onto(b)) != (board.total() > 0)
    };
    let rare_on = |line: Switch| shape.switches().filter(|&other| is_rare(line, other)).count();
    let most_on = |axis: Axis| shape.switches().filter(|it| it.axis() == axis).map(rare_on).max();
    let leads = |&line: &Switch| {
        Some(rare_on(line)) == most_on(line.axis())
            && route.iter().all(|&it| it == line || is_rare(line, it))
    };
    !shape.is_cube() && route.iter().any(leads)
}

#[test]
fn each_short_cut_wins_one_balance_puzzle_at_most() {
    for falls in [falls_to_the_biggest, falls_to_the_odd_ones] {
        let falls = |level: &Listed| {
            let route: Vec<Switch> = solve(&level.puzzle).switches().iter().collect();
            !level.is_lesson && falls(&level.puzzle, &route)
        };
        let fallen: Vec<String> =
            levels(Chapter::Balance).into_iter().filter(falls).map(|level| level.id).collect();
        assert!(fallen.len() <= 1, "{fallen:?}");
    }
}

struct RoomsLesson {
    id: &'static str,
    is_needed_by: fn(&RoomStep) -> bool,
}

fn ties_far(step: &RoomStep) -> bool {
    step.tyings.iter().map(|it| it.seam.lines()).any(|[a, b]| a.index().abs_diff(b.index()) > 1)
}

const ROOMS_LESSONS: &[RoomsLesson] = &[
    RoomsLesson { id: "rooms/02", is_needed_by: |step| !step.tyings.is_empty() },
    RoomsLesson { id: "rooms/04", is_needed_by: |step| step.trick == Trick::SeeSaw },
    RoomsLesson { id: "rooms/03", is_needed_by: |step| !step.argument.lights.cancelled.is_empty() },
    RoomsLesson { id: "rooms/05", is_needed_by: |step| step.argument.rule == Rule::Parity },
    RoomsLesson { id: "rooms/29", is_needed_by: ties_far },
    RoomsLesson { id: "rooms/30", is_needed_by: |step| step.trick == Trick::Scales },
    RoomsLesson { id: "rooms/06", is_needed_by: |step| step.trick == Trick::Zigzag },
    RoomsLesson { id: "rooms/43", is_needed_by: |step| step.argument.rule == Rule::Link },
];

#[test]
fn in_the_rooms_chapter_and_pack_each_lesson_comes_just_before_it_is_first_needed() {
    let pack = Place::of(&Source::BuiltIn("rooms/01".to_owned()), &ListName::Pack).unwrap().list;
    for levels in [levels(Chapter::Rooms), levels_of(&pack)] {
        let chain = |level: &Listed| RoomChain::of(&level.puzzle, &solve(&level.puzzle)).unwrap();
        let chains: Vec<RoomChain> = levels.iter().map(chain).collect();
        let puzzles = || (0..levels.len()).filter(|&place| !levels[place].is_lesson);
        for lesson in ROOMS_LESSONS {
            let first_need =
                puzzles().find(|&it| chains[it].steps().iter().any(lesson.is_needed_by));
            let taught = place_of(lesson.id, &levels);
            assert_eq!(first_need, puzzles().find(|&place| place > taught), "{}", lesson.id);
        }
        for cancelling_parity_or_weighing in ["rooms/03", "rooms/05", "rooms/06", "rooms/30"] {
            let next_two = &levels[place_of(cancelling_parity_or_weighing, &levels) + 1..][..2];
            assert!(next_two.iter().all(|it| !it.is_lesson), "{cancelling_parity_or_weighing}");
        }
    }
}

#[test]
fn the_rooms_chapter_holds_every_rooms_lesson() {
    let pack = Place::of(&Source::BuiltIn("rooms/01".to_owned()), &ListName::Pack).unwrap().list;
    let chapter = LevelList::of_chapter(Chapter::Rooms);
    for lesson in pack.sources().iter().filter(|it| Lesson::of(it).is_some()) {
        assert!(chapter.position(lesson).is_some(), "{lesson:?}");
    }
}

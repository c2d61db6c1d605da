//! The one rising path through the packs.

use super::{LevelList, ListName, Source};

/// Each lesson comes just before its idea is needed, and every other level is fair.
const LEVELS: &str = "
    basics/01 basics/02 basics/03 basics/06 basics/12 basics/04 basics/08 basics/09
    basics/13 basics/15 rooms/01 rooms/02 rooms/03 rooms/04 rooms/07
    basics/14 basics/07 logic/05 cubes/16 rooms/09 cubes/17 logic/12
    rooms/05 rooms/13 cubes/20 logic/11 rooms/06 rooms/15 basics/10 cubes/21
    rooms/18 rectangles/10 cubes/23 logic/19 rooms/22 cubes/24 logic/21 rooms/26
    logic/23 rooms/29 rooms/30 rooms/31 rooms/36 rooms/42";

/// Release 1.1 had these before the lessons on cubes or on Rooms, and they now come after them.
const MOVED_LATER: [&str; 6] =
    ["basics/13", "basics/15", "basics/14", "basics/07", "cubes/16", "basics/10"];

impl Source {
    /// Whether a player who reached it in release 1.1 would miss lessons by going on from it now.
    pub(crate) fn has_moved_later(&self) -> bool {
        matches!(self, Self::BuiltIn(id) if MOVED_LATER.contains(&id.as_str()))
    }
}

impl LevelList {
    pub(crate) fn path() -> Self {
        let sources = LEVELS.split_whitespace().map(|id| Source::BuiltIn(id.to_owned()));
        Self::new("Path", sources).named(ListName::Path)
    }
}

#[cfg(test)]
mod tests {
    use evenlight::board::{Axis, Cell, Puzzle, Switch};
    use evenlight::deduction::{Fairness, RoomChain, Trick};
    use evenlight::level::{Difficulty, Rating};
    use evenlight::solver::solve;

    use super::*;
    use crate::catalogue::{Lesson, Reasoning};

    fn puzzles() -> impl Iterator<Item = (&'static str, Puzzle)> {
        let open =
            |id: &str| Source::BuiltIn(id.to_owned()).open().unwrap().level().puzzle().clone();
        LEVELS.split_whitespace().map(move |id| (id, open(id)))
    }

    fn is_lesson(id: &str) -> bool {
        Lesson::of(&Source::BuiltIn(id.to_owned())).is_some()
    }

    #[test]
    fn past_the_lessons_it_is_fair_rises_and_needs_only_what_it_has_taught() {
        let (mut met, mut highest) = (Vec::new(), [0; 3]);
        for (id, puzzle) in puzzles() {
            assert!(!met.contains(&id));
            met.push(id);
            if is_lesson(id) {
                continue;
            }
            let (best, is_cube) = (solve(&puzzle), puzzle.shape().is_cube());
            let reasoning = Reasoning::of(&puzzle, &best).unwrap();
            assert_eq!(reasoning.fairness(), Fairness::Fair, "{id}");

            let mut lessons = Vec::from_iter(is_cube.then_some("basics/09"));
            lessons.extend((!is_cube && puzzle.rooms().is_none()).then_some("basics/07"));
            let jams = if puzzle.rooms().is_some() { "rooms/01" } else { "basics/10" };
            lessons.extend((!puzzle.jammed().is_empty()).then_some(jams));
            for step in reasoning.chain().into_iter().flat_map(RoomChain::steps) {
                lessons.push(match step.trick {
                    Trick::Pair => "rooms/03",
                    Trick::SeeSaw => "rooms/04",
                    Trick::Scales => "rooms/30",
                    Trick::Zigzag => "rooms/06",
                    _ => "rooms/05",
                });
            }
            assert!(lessons.iter().all(|lesson| met.contains(lesson)), "{id}");

            let (kind, height) = match reasoning {
                Reasoning::Rooms(_) => (2, Rating::of(&puzzle, &best).difficulty as usize),
                Reasoning::Balance(_) => (usize::from(is_cube), best.switches().len()),
            };
            assert!(height >= std::mem::replace(&mut highest[kind], height), "{id}");
        }
    }

    #[test]
    fn it_is_short_and_reaches_each_kind_of_puzzle_early() {
        let first = |is_wanted: fn(&Puzzle) -> bool| {
            puzzles().position(|(_, puzzle)| is_wanted(&puzzle)).unwrap() + 1
        };
        assert!((35..=48).contains(&puzzles().count()));
        assert!(first(|it| it.shape().is_cube()) <= 8);
        assert!(first(|it| it.rooms().is_some()) <= 12);
        assert!(first(|it| it.rooms().is_none() && solve(it).switches().len() == 3) <= 24);
        assert!(LEVELS.contains("rooms/29 rooms/30 rooms/31"), "the expert lessons come first");
        let (_, last) = puzzles().last().unwrap();
        assert_eq!(Rating::of(&last, &solve(&last)).difficulty, Difficulty::Expert);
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
        for (id, puzzle) in puzzles().filter(|(_, puzzle)| puzzle.rooms().is_none()) {
            let answer = Answer::of(&puzzle);
            assert!(is_lesson(id) || !met.contains(&answer), "{id}");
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
            a.axis() != b.axis()
                && board.is_on(Cell::default().onto(a).onto(b)) != (board.total() > 0)
        };
        let rare_on = |line: Switch| shape.switches().filter(|&other| is_rare(line, other)).count();
        let most_on =
            |axis: Axis| shape.switches().filter(|it| it.axis() == axis).map(rare_on).max();
        let leads = |&line: &Switch| {
            Some(rare_on(line)) == most_on(line.axis())
                && route.iter().all(|&it| it == line || is_rare(line, it))
        };
        !shape.is_cube() && route.iter().any(leads)
    }

    #[test]
    fn it_meets_each_short_cut_twice_at_most() {
        for falls in [falls_to_the_biggest, falls_to_the_odd_ones] {
            let falls = |(id, puzzle): &(&str, Puzzle)| {
                let route: Vec<Switch> = solve(puzzle).switches().iter().collect();
                !is_lesson(id) && puzzle.rooms().is_none() && falls(puzzle, &route)
            };
            let fallen: Vec<&str> = puzzles().filter(falls).map(|(id, _)| id).collect();
            assert!((1..=2).contains(&fallen.len()), "{fallen:?}");
        }
    }
}

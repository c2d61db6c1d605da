//! The cubes that were chosen to yield to reasoning, and to nothing less.

use evenlight::board::{Puzzle, Switch};
use evenlight::deduction::{Deduction, Fairness};
use evenlight::level::{BuiltIn, Level};
use evenlight::solver::solve;

fn chosen_cubes() -> Vec<Level> {
    let load = |number| BuiltIn::find(&format!("cubes/{number}")).unwrap().load().unwrap();
    (15..=24).map(load).collect()
}

/// How many of a line's lights are of the kind that is rarer on the whole board.
fn rare_lights(puzzle: &Puzzle, line: Switch) -> i32 {
    let (board, shape) = (puzzle.board(), puzzle.shape());
    let length = (shape.lights() / shape.count(line.axis())) as i32;
    (length - board.total().signum() * board.sum(line)) / 2
}

#[test]
fn they_are_fair_rise_to_par_three_and_come_with_jams_and_without() {
    let (mut pars, mut jammed) = (Vec::new(), 0);
    for level in chosen_cubes() {
        let (puzzle, best) = (level.puzzle(), solve(level.puzzle()));
        let fairness = Deduction::of(puzzle, &best).unwrap().fairness();
        assert!(puzzle.shape().is_cube() && fairness == Fairness::Fair, "{}", level.name());
        pars.push(best.switches().len());
        jammed += usize::from(!puzzle.jammed().is_empty());
    }
    assert_eq!((pars, jammed), (vec![2, 2, 2, 2, 2, 2, 3, 3, 3, 3], 6));
}

#[test]
fn none_falls_to_the_biggest_parallel_sums_or_to_the_line_with_most_rare_lights() {
    for level in chosen_cubes() {
        let (puzzle, name) = (level.puzzle(), level.name());
        let route: Vec<Switch> = solve(puzzle).switches().iter().collect();
        assert!(route.iter().any(|line| line.axis() != route[0].axis()), "{name}");

        let free = puzzle.shape().switches().filter(|&line| puzzle.can_throw(line));
        let most = free.map(|line| rare_lights(puzzle, line)).max().unwrap();
        assert!(route.iter().all(|&line| rare_lights(puzzle, line) < most), "{name}");
    }
}

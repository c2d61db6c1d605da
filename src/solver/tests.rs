//! The solver as a whole, against brute force and the paper's lemmas.

use proptest::prelude::*;

use super::claims::even_cubes::stops_at_four;
use super::paper::cube::{TABLE_ONE, run_from_adjust};
use super::paper::{greedy, lemma_two, repair};
use super::*;
use crate::board::{Axis, Board, Cell, Shape};
use crate::seed::SeededRng;
use crate::testing::*;

fn balance(board: Board) -> Puzzle {
    Puzzle::new(board, Goal::Balance)
}

fn shape(size: &str) -> Shape {
    size.parse().unwrap()
}

fn assert_replays(puzzle: &Puzzle, solution: &Solution) {
    assert!(solution.switches().iter().all(|switch| puzzle.can_throw(switch)));
    assert_eq!(puzzle.after(solution.switches().iter()).score(), solution.score());
    assert!(solution.lower_bound() <= solution.score());
}

/// Checks both methods, which differ only where the paper covers a board with an odd side.
fn assert_lemmas(start: &Board) -> Solution {
    let (puzzle, shape) = (balance(start.clone()), start.shape());
    let solution = assert_stages(start, Solver::default().beck_spencer(&puzzle).unwrap());
    let (short, long) = (shape.rows().min(shape.columns()), shape.rows().max(shape.columns()));
    let published = Solver::default().paper(&puzzle).unwrap();
    if !shape.is_cube() && short % 2 == 1 && long % 2 == 0 {
        let trace = published.trace().unwrap();
        assert_eq!((trace.guarantee(), shape.count(trace.summed_axis())), (Some(2), short));
        assert_eq!(assert_stages(start, published).score(), 0);
    } else {
        assert_eq!(published.switches(), solution.switches());
    }
    solution
}

/// Replays a run stage by stage, and checks what the paper says holds after each.
fn assert_stages(start: &Board, solution: Solution) -> Solution {
    let trace = solution.trace().unwrap();
    let axis = trace.summed_axis();
    let even_lines = (start.shape().lights() / start.shape().count(axis)).is_multiple_of(2);
    assert!(axis == Axis::Plane || trace.guarantee().is_some(), "no guarantee on\n{start}");
    let mut board = start.clone();
    for stage in trace.stages() {
        let switches = trace.switches_of(stage);
        board = board.after(switches.iter());
        assert_eq!(trace.imbalance_after(stage), board.total().unsigned_abs());
        let sums = board.sums(axis);
        let on_lines = switches.iter().filter(|switch| switch.axis() == axis).count();
        let holds = match stage {
            Stage::Round => {
                let limit = |i: i32| if even_lines { 2 * i } else { (2 * i - 1).max(1) };
                (0..).zip(&sums).all(|(i, sum)| (0..=limit(i)).contains(sum))
            }
            Stage::Average => {
                on_lines == 0
                    && (trace.guarantee() != Some(4)
                        || sums.iter().map(|s| s.abs()).sum::<i32>() <= 14)
            }
            Stage::Adjust if axis == Axis::Plane => on_lines == 0,
            Stage::Adjust => {
                let slack = if even_lines { lemma_two::SLACK } else { repair::SLACK };
                (!even_lines || switches.len() - on_lines <= 1)
                    && sums.iter().all(|&sum| sum >= 0)
                    && greedy::can_cancel(&sums, slack)
            }
            Stage::Greedy => {
                on_lines == switches.len()
                    && trace.guarantee().is_none_or(|most| board.total().unsigned_abs() <= most)
            }
            Stage::Finish => {
                board.total().unsigned_abs() == solution.score()
                    && (axis == Axis::Plane
                        || sums.len() % 2 == 1 && even_lines
                        || switches.is_empty())
            }
        };
        assert!(holds, "{stage} leaves {sums:?} on\n{start}");
    }
    for step in trace.steps().iter().filter(|step| !step.switches.is_empty()) {
        assert!(step.sentence.len() <= 150, "too long for a hint: {}", step.sentence);
    }
    assert_eq!(trace.stages().len(), 4);
    assert_eq!(board, start.after(solution.switches().iter()));
    assert!(solution.is_optimal());
    solution
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn optimum_and_par_match_brute_force(puzzle in any_small_puzzle(any_goal())) {
        let truth = brute_force(&puzzle);
        for solution in [solve(&puzzle), Solver::default().shortest(&puzzle)] {
            assert_replays(&puzzle, &solution);
            prop_assert!(solution.is_optimal() && solution.is_shortest());
            prop_assert_eq!((solution.score(), solution.switches().len()), (truth.optimum, truth.par));
        }
    }

    #[test]
    fn the_residue_bound_is_sound(puzzle in any_small_puzzle(Just(Goal::Balance))) {
        prop_assert!(Bound::residue(&FoldedBoard::new(&puzzle)).score <= brute_force(&puzzle).optimum);
    }

    #[test]
    fn the_routine_ends_at_the_optimum_on_any_shape(board in any_small_board()) {
        let (solution, truth) = (assert_lemmas(&board), brute_force(&balance(board)));
        prop_assert_eq!(solution.score(), truth.optimum);
        prop_assert!(!solution.is_shortest() || solution.switches().len() == truth.par);
    }

    #[test]
    fn each_lemma_holds_on_random_rectangles(
        board in any_board((1..=32_usize, 1..=32_usize).prop_map(|(m, n)| Shape::rectangle(m, n).unwrap())),
    ) {
        assert_lemmas(&board);
    }

    #[test]
    fn each_lemma_holds_on_cubes_of_side_four(board in any_board(Just(shape("4x4x4")))) {
        prop_assert!(assert_lemmas(&board).score() <= 4);
    }
}

/// Their walks end with the sizes 1, 1, 1, 5 and 1, 1, 1, 1, 1, 7.
const NEED_A_REPAIR: [&str; 2] =
    ["##.## ####. #.### .####", "###.#.# ##..### ####### .####.# ...#..# .##..##"];

proptest! {
    #![proptest_config(seeded(100))]

    /// The walk does not notice a thrown row, nor the rows that it never holds.
    #[test]
    fn each_lemma_holds_on_boards_that_force_a_repair(
        rows in prop::sample::select(&NEED_A_REPAIR),
        more_pairs in 0..20_usize,
        is_turned in any::<bool>(),
        seed in any::<u64>(),
    ) {
        let mut rng = SeededRng::new(seed);
        let top = rectangle(rows);
        let top = top.after(top.shape().switches_on(Axis::Row).filter(|_| rng.coin()));
        let (height, width) = (top.shape().rows() + 2 * more_pairs, top.shape().columns());
        let size = if is_turned { Shape::rectangle(width, height) } else { Shape::rectangle(height, width) };
        let board = Board::from_fn(size.unwrap(), |at| {
            let at = if is_turned { Cell { row: at.column, column: at.row, ..at } } else { at };
            if top.shape().contains(at) { top.is_on(at) } else { rng.coin() }
        });
        let solution = assert_lemmas(&board);
        let steps = solution.trace().unwrap().steps();
        let is_repair = |step: &Step| matches!(step.event, Event::Repaired { .. });
        prop_assert!(steps.iter().any(is_repair));
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn long_routes_on_thin_boards_match_brute_force(
        board in any_board(prop::sample::select(&["1x17", "18x2", "3x17"]).prop_map(shape)),
    ) {
        let puzzle = balance(board);
        let (solution, truth) = (Solver::default().shortest(&puzzle), brute_force(&puzzle));
        prop_assert_eq!((solution.score(), solution.switches().len()), (truth.optimum, truth.par));
    }
}

#[test]
fn each_lemma_holds_on_degenerate_boards() {
    for board in awkward_rectangles() {
        assert_lemmas(&board);
    }
}

#[test]
fn every_rectangle_and_the_papers_cubes_have_a_guarantee() {
    for (size, guarantee) in [
        ("3x4", Some(0)),
        ("4x3", Some(0)),
        ("4x6", Some(2)),
        ("6x4", Some(2)),
        ("5x4", Some(0)),
        ("1024x3", Some(0)),
        ("2x301", Some(0)),
        ("201x199", Some(1)),
        ("3x3", Some(1)),
        ("2x2x2", Some(2)),
        ("4x4x4", Some(4)),
        ("3x3x3", None),
    ] {
        let solution = assert_lemmas(&random_board(shape(size), 1));
        let trace = solution.trace().unwrap();
        assert_eq!(trace.guarantee(), guarantee, "{size}");
        assert_eq!(trace.goes_beyond_the_paper(), matches!(guarantee, Some(0 | 1)), "{size}");
    }
}

#[test]
fn half_of_the_256_cubes_of_side_two_stop_at_two() {
    let optima = (0..256).map(|bits| {
        let board = Board::from_fn(shape("2x2x2"), |at| {
            bits >> (4 * at.layer + 2 * at.row + at.column) & 1 == 1
        });
        let optimum = assert_lemmas(&board).score();
        assert_eq!(optimum, brute_force(&balance(board)).optimum);
        optimum
    });
    assert_eq!(optima.filter(|&optimum| optimum == 2).count(), 128);
}

#[test]
fn a_cube_of_side_four_stops_at_four_and_says_why() {
    let solution = assert_lemmas(&stops_at_four(shape("4x4x4")));
    assert_eq!((solution.score(), solution.proof()), (4, Proof::Residue { modulus: 8 }));
}

/// A random cube with the given layer sums.
fn with_layer_sums(sums: [i32; 4], rng: &mut SeededRng) -> Board {
    let layers = sums.map(|sum| {
        let mut lights: Vec<bool> = (0..16).map(|light| light < 8 + sum / 2).collect();
        rng.shuffle(&mut lights);
        lights
    });
    Board::from_fn(shape("4x4x4"), |cell| layers[cell.layer][4 * cell.row + cell.column])
}

#[test]
fn adjust_escapes_each_case_of_table_one_in_the_fewest_switches() {
    let mut rng = SeededRng::new(1);
    for (index, sums) in TABLE_ONE.into_iter().enumerate().cycle().take(200) {
        let board = with_layer_sums(sums, &mut rng);
        let trace = run_from_adjust(&board);
        assert_eq!(trace.steps()[0].event, Event::LayersStuck { target: 4, case: Some(index + 1) });
        assert!(board.after(trace.net_switches().iter()).total().abs() <= 4);

        let mut singles = board.shape().switches().filter(|switch| switch.axis() != Axis::Plane);
        let one_will_do =
            singles.any(|one| greedy::imbalance(&board.after([one]).sums(Axis::Plane)) <= 4);
        assert_eq!(trace.switches_of(Stage::Adjust).len(), if one_will_do { 1 } else { 2 });
    }
}

#[test]
fn par_is_proven_at_the_promised_sizes() {
    for size in ["16x16", "8x8x8"] {
        for goal in Goal::ALL {
            let mut rng = SeededRng::new(3);
            let puzzle = Puzzle::new(Board::from_fn(shape(size), |_| rng.percent(93)), *goal);
            let solution = solve(&puzzle);
            assert_replays(&puzzle, &solution);
            assert!(solution.is_shortest(), "{size} {goal}");
        }
    }
}

#[test]
fn balance_is_proven_on_large_and_structured_boards() {
    for size in ["1000x3", "3x1000", "255x255", "254x129", "33x33x33", "2x31x64", "20x20x20"] {
        for lit in [50, 99, 100] {
            let mut rng = SeededRng::new(5);
            let puzzle = balance(Board::from_fn(shape(size), |_| rng.percent(lit)));
            let solution = solve(&puzzle);
            assert_replays(&puzzle, &solution);
            assert!(solution.is_optimal(), "{size} at {lit}% lit");
        }
    }
}

#[test]
fn paley_matrices_keep_their_published_number_of_lights() {
    for (order, lit) in [(8, 22), (12, 54), (20, 160)] {
        let puzzle = Puzzle::new(paley(order), Goal::Blackout);
        let solution = solve(&puzzle);
        assert_replays(&puzzle, &solution);
        assert_eq!((solution.score(), solution.is_optimal()), (lit, true));
    }
}

#[test]
fn a_large_board_that_is_nearly_dark_once_solved_is_proven() {
    let board = Board::from_fn(shape("100x90"), |at| {
        (at.row == at.column) ^ (at.row % 3 == 0) ^ (at.column < 7)
    });
    let solution = solve(&Puzzle::new(board, Goal::Blackout));
    assert_eq!((solution.score(), solution.switches().len()), (90, 41));
    assert!(solution.is_shortest());
}

#[test]
fn a_cancelled_solve_gives_its_best_and_claims_nothing() {
    let monitor = Monitor::default();
    monitor.cancel();
    for size in ["100x100", "30x30x30"] {
        let puzzle = Puzzle::new(random_board(shape(size), 2), Goal::Blackout);
        let solution = Solver::default().with_monitor(monitor.clone()).auto(&puzzle);
        assert_replays(&puzzle, &solution);
        assert!(0 < solution.lower_bound() && solution.score() < solution.start());
        assert!(!solution.is_optimal() && !solution.is_shortest());
        assert_eq!(solution.proof(), Proof::Spectrum);
    }
}

/// So many lights are jammed on that the others cannot make up for them. The
/// residue bound does not see that, so only a sweep of all 2³⁰ settings would prove the optimum.
fn balance_beyond_proof() -> Puzzle {
    let mut rng = SeededRng::new(1);
    let board = Board::from_fn(shape("100x100"), |at| at.row.min(at.column) >= 30 || rng.coin());
    let jammed = board.shape().switches().filter(|switch| switch.index() >= 30).collect();
    balance(board).with_jams(jammed).unwrap()
}

#[test]
fn a_balance_solve_that_is_cancelled_or_out_of_time_gives_its_best_and_claims_nothing() {
    let (puzzle, monitor) = (balance_beyond_proof(), Monitor::default());
    let cancelled = std::thread::scope(|scope| {
        let solver = Solver::default().with_time_limit(Duration::MAX).with_monitor(monitor.clone());
        let puzzle = &puzzle;
        let running = scope.spawn(move || solver.shortest(puzzle));
        while monitor.best().is_none() && !running.is_finished() {
            std::thread::yield_now();
        }
        monitor.cancel();
        running.join().unwrap()
    });
    assert_eq!(monitor.best(), Some(cancelled.score()));
    for solution in [cancelled, Solver::default().with_time_limit(Duration::ZERO).auto(&puzzle)] {
        assert_replays(&puzzle, &solution);
        assert!(solution.score() < solution.start());
        assert!(!solution.is_optimal() && !solution.is_shortest());
        assert!(matches!(solution.proof(), Proof::Residue { .. }));
    }
}

#[test]
fn a_search_for_par_that_runs_out_of_time_keeps_the_optimum_and_does_not_claim_par() {
    let mut rng = SeededRng::new(1);
    let puzzle = balance(Board::from_fn(shape("120x120"), |_| rng.percent(90)));
    let solution = Solver::default().with_time_limit(Duration::ZERO).shortest(&puzzle);
    assert_replays(&puzzle, &solution);
    assert!(solution.is_optimal() && !solution.is_shortest());
}

#[test]
fn the_routine_refuses_blackout_and_jams() {
    let board = rectangle("## ##");
    let refusal = |puzzle| Solver::default().beck_spencer(&puzzle).unwrap_err();
    let blackout = Puzzle::new(board.clone(), Goal::Blackout);
    assert_eq!(refusal(blackout), NotApplicable::Goal(Goal::Blackout));
    let jammed = balance(board).with_jams(["r1".parse().unwrap()].into_iter().collect()).unwrap();
    assert_eq!(refusal(jammed), NotApplicable::Jammed);
}

use std::collections::BTreeSet;

use rayon::prelude::*;

use super::*;
use crate::board::{Axis, RoomPlan, Switch};
use crate::deduction::{Deduction, Fairness, RoomChain};
use crate::level::{GreedyPlay, Rating};
use crate::solver::{Solution, solve};
use crate::sweep::{one_in, sample};

const CRC: crc::Crc<u32> = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC);
const GRADES: [Difficulty; 3] = [Difficulty::Easy, Difficulty::Medium, Difficulty::Hard];

fn generate(size: &str, goal: Goal, difficulty: Difficulty, seed: u64) -> Generated {
    Recipe::new(size.parse().unwrap(), goal, difficulty, seed).generate()
}

/// These codes spell out whole boards. If one changes, so have players' seeds: undo the change.
#[test]
fn seeds_are_pinned() {
    let mut recipes = Vec::new();
    for size in ["6x6", "8x8", "4x4x4", "14x15"] {
        for goal in [Goal::Balance, Goal::Blackout] {
            let grades = [Difficulty::Random].into_iter().chain(GRADES);
            recipes.extend(grades.map(|difficulty| (size, goal, difficulty)));
        }
    }
    let pins: Vec<&str> = include_str!("../../../tests/fixtures/seeds.txt").lines().collect();
    assert_eq!(pins.len(), recipes.len());
    for ((size, goal, difficulty), pin) in one_in(4, recipes.into_iter().zip(pins)) {
        let puzzle = generate(size, goal, difficulty, 1).level.puzzle;
        assert_eq!(format!("{goal} {difficulty} {}", Level::new("", puzzle).share_code()), pin);
    }
}

/// Boards this large are shared by seed alone. Each line is a code and the CRC-32 of its level's
/// file as format 1 generated it, and between them they take every path of the generator.
#[test]
fn large_seeds_are_pinned() {
    sample(include_str!("../../../tests/fixtures/large-seeds.txt").lines())
        .into_par_iter()
        .for_each(|line| {
            let code = line.split(' ').next().unwrap();
            let file = Level::from_share_code(code).unwrap().to_toml();
            let found = format!("{code} {:08x} ", CRC.checksum(file.as_bytes()));
            assert!(line.starts_with(&found), "{line}");
        });
}

#[test]
fn grades_rise_in_par_in_scarcity_of_routes_and_in_how_greedy_play_fails() {
    [("8x8", Goal::Balance), ("4x4x4", Goal::Balance), ("6x6", Goal::Blackout)]
        .par_iter()
        .for_each(|&(size, goal)| {
            for seed in sample(0..3) {
                let [easy, medium, hard] = GRADES.map(|grade| {
                    let Generated { level, fell_short } = generate(size, goal, grade, seed);
                    let solution = solve(level.puzzle());
                    let rating = Rating::of(level.puzzle(), &solution);
                    assert!(solution.is_shortest() && !fell_short);
                    assert_eq!(rating.difficulty, grade);
                    (solution.switches().len(), rating)
                });
                assert!(0 < easy.0 && easy.0 < medium.0 && medium.0 < hard.0 && hard.0 >= 4);
                assert!(
                    easy.1.routes > medium.1.routes && medium.1.routes > hard.1.routes,
                    "{size} {seed}"
                );
                assert!(easy.1.greedy < medium.1.greedy && hard.1.greedy == GreedyPlay::Stuck);
            }
        });
}

#[test]
fn no_shape_starts_solved() {
    let mut cases = Vec::new();
    for size in ["1x2", "3x1", "2x2x2", "2x17", "15x15", "7x7x7"] {
        for &goal in Goal::ALL {
            cases.extend(GRADES.map(|grade| (size, goal, grade)));
        }
    }
    one_in(14, cases).into_par_iter().for_each(|(size, goal, grade)| {
        let solution = solve(generate(size, goal, grade, 5).level.puzzle());
        assert!(solution.score() < solution.start(), "{size} {goal} {grade}");
    });
}

#[test]
fn a_shape_too_small_for_hard_says_so() {
    let slow = crate::sweep::is_full().then_some(("2x2", Goal::Balance));
    for (size, goal) in [("1x2", Goal::Blackout)].into_iter().chain(slow) {
        let Generated { level, fell_short } = generate(size, goal, Difficulty::Hard, 1);
        assert!(fell_short && level.description().contains("hardest found"));
    }
}

#[test]
fn random_is_a_fair_coin_for_every_light() {
    let mut counts = [0_u32; 16];
    for seed in 0..3200 {
        let level = generate("2x2", Goal::Balance, Difficulty::Random, seed).level;
        let lights = level.puzzle.board().rows().flatten();
        counts[lights.fold(0, |bits, &light| 2 * bits + usize::from(light > 0))] += 1;
    }
    assert!(counts.iter().all(|count| (150..250).contains(count)), "{counts:?}");
}

#[test]
fn a_cancelled_search_gives_no_puzzle_on_any_path() {
    let monitor = Monitor::default();
    monitor.cancel();
    for size in ["6x6", "1024x1024"] {
        for &goal in Goal::ALL {
            let recipe = Recipe::new(size.parse().unwrap(), goal, Difficulty::Hard, 1);
            assert!(recipe.generate_unless_cancelled(&monitor).is_none(), "{size} {goal}");
        }
    }
}

#[test]
fn logic_presets_are_fair_at_their_par_and_pinned() {
    include_str!("../../../tests/fixtures/logic-seeds.txt").par_lines().for_each(|line| {
        let [grade, seed, code] = line.split(' ').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let place = GRADES.iter().position(|it| it.to_string() == grade).unwrap();
        let pinned = Level::from_share_code(code).unwrap().puzzle;
        let made = Recipe::logic(pinned.shape(), GRADES[place], seed.parse().unwrap()).generate();
        assert_eq!((&made.level.puzzle, made.fell_short), (&pinned, false), "{line}");

        let best = solve(&pinned);
        assert_eq!(best.switches().len(), place + 2);
        assert_eq!(Deduction::of(&pinned, &best).unwrap().fairness(), Fairness::Fair);
        assert!(4 * pinned.jammed().len() <= pinned.shape().switches().count());
    });
}

#[test]
fn a_large_logic_puzzle_is_shared_by_its_seed() {
    let level = Recipe::logic("13x13".parse().unwrap(), Difficulty::Easy, 1).generate().level;
    assert_eq!(level.share_code(), "el1-13x13-100g200000000000tuq0");
    assert_eq!(Level::from_share_code(&level.share_code()), Ok(level));
}

#[test]
fn a_shape_with_no_fair_puzzle_says_so_and_is_still_a_puzzle() {
    for size in ["1x2", "40x40"] {
        let made = Recipe::logic(size.parse().unwrap(), Difficulty::Hard, 1).generate();
        assert!(made.fell_short && made.level.description().contains("No fair puzzle"), "{size}");
        assert!(!solve(&made.level.puzzle).switches().is_empty());
    }
}

fn chain(puzzle: &Puzzle) -> RoomChain {
    RoomChain::of(puzzle, &solve(puzzle)).unwrap()
}

/// Each line is a size, a grade, a seed, and the CRC-32 of the level's file. Between them they take
/// every path: the presets, other shapes, shortfalls and the one-room board.
#[test]
fn rooms_seeds_are_pinned() {
    const PINS: &str = concat!(
        include_str!("../../../tests/fixtures/rooms-seeds.txt"),
        include_str!("../../../tests/fixtures/expert-seeds.txt")
    );
    one_in(4, PINS.lines()).into_par_iter().for_each(|line| {
        let [size, grade, seed, _] = line.split(' ').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let grade = *Difficulty::ALL.iter().find(|it| it.to_string() == grade).unwrap();
        let file = generate(size, Goal::Rooms, grade, seed.parse().unwrap()).level.to_toml();
        assert_eq!(line, format!("{size} {grade} {seed} {:08x}", CRC.checksum(file.as_bytes())));
    });
}

#[test]
fn rooms_presets_are_fair_need_every_room_and_start_far_from_solved() {
    let presets = [("5x6", [2, 4]), ("6x8", [4, 6]), ("8x10", [4, 8])];
    for ((size, [least, most]), grade) in presets.into_iter().zip(GRADES) {
        for seed in 10..14 {
            let Generated { level, fell_short } = generate(size, Goal::Rooms, grade, seed);
            let (puzzle, plan) = (level.puzzle(), level.puzzle().rooms().unwrap());
            assert_eq!((chain(puzzle).difficulty(), fell_short), (Some(grade), false));
            assert!(puzzle.jammed().iter().map(Switch::axis).eq([Axis::Row, Axis::Column]));

            let (rooms, totals) = (plan.rooms(), plan.totals(puzzle.board()));
            assert!(rooms.iter().all(|room| (least..=most).contains(&room.len())));
            assert!(10 * rooms.concat().len() >= 7 * puzzle.shape().lights());
            assert!(3 * totals.iter().filter(|&&total| total != 0).count() >= 2 * rooms.len());
            assert!(solve(puzzle).switches().len() >= puzzle.free_switches().count() / 2);
            for gone in 0..rooms.len() {
                let kept = |cell| plan.room_of(cell).filter(|&room| room != gone);
                let fewer = RoomPlan::from_fn(puzzle.shape(), kept).unwrap();
                let grade = chain(&puzzle.clone().with_rooms(fewer).unwrap()).difficulty();
                assert!(grade.is_none_or(|grade| grade == Difficulty::Expert));
            }
        }
    }
}

#[test]
fn random_rooms_are_fair_and_of_any_grade() {
    let grade = |seed| {
        let made = generate("6x8", Goal::Rooms, Difficulty::Random, seed);
        chain(made.level.puzzle()).difficulty().filter(|_| !made.fell_short)
    };
    assert_eq!((0..16).map(grade).collect::<BTreeSet<_>>(), GRADES.map(Some).into());
}

#[test]
fn rooms_say_how_they_fall_short() {
    for (size, is_fair, cause) in [
        ("3x3", true, "No hard puzzle turned up at 3x3"),
        ("1x12", false, "No fair plan"),
        ("2x17", false, "up to 16 a side"),
        ("4x4x4", false, "rectangles"),
    ] {
        let Generated { level, fell_short } = generate(size, Goal::Rooms, Difficulty::Hard, 1);
        assert!(fell_short && level.description().contains(cause), "{size}");
        assert_eq!(level.puzzle().walls().is_some(), is_fair, "{size}");
        assert!(!is_fair || chain(level.puzzle()).fairness() == Fairness::Fair);
    }
}

/// Each line is a size, a seed, and the share code, which for a large board holds only the seed.
#[test]
fn expert_share_codes_are_pinned() {
    let pins = include_str!("../../../tests/fixtures/expert-share-codes.txt");
    one_in(4, pins.lines()).into_par_iter().for_each(|line| {
        let [size, seed, code] = line.split(' ').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let level = generate(size, Goal::Rooms, Difficulty::Expert, seed.parse().unwrap()).level;
        assert_eq!(level.share_code(), code);
        assert_eq!(Level::from_share_code(code).unwrap().puzzle, level.puzzle);
    });
}

#[test]
fn expert_falls_short_to_hard_for_other_goals_and_on_a_cramped_board() {
    let shape = "4x4".parse().unwrap();
    let classic =
        [Goal::Balance, Goal::Blackout].map(|it| Recipe::new(shape, it, Difficulty::Hard, 1));
    let logic = Recipe::logic("8x8".parse().unwrap(), Difficulty::Hard, 1);
    for hard in one_in(3, classic.into_iter().chain([logic])) {
        let expert = Recipe { difficulty: Difficulty::Expert, ..hard }.generate();
        assert!(expert.fell_short && expert.level.description().contains("expert"));
        assert_eq!(expert.level.puzzle, hard.generate().level.puzzle);
    }
    let Generated { level, fell_short } = generate("3x3", Goal::Rooms, Difficulty::Expert, 1);
    assert!(fell_short && chain(level.puzzle()).fairness() == Fairness::Fair);
}

#[test]
fn a_large_rooms_puzzle_is_shared_by_its_seed() {
    let level = generate("12x13", Goal::Rooms, Difficulty::Easy, 1).level;
    assert!(level.share_code().len() < 40 && level.puzzle().walls().is_some());
    assert_eq!(Level::from_share_code(&level.share_code()), Ok(level));
}

fn bright(size: &str, seed: u64) -> Level {
    generate(size, Goal::Balance, Difficulty::Bright, seed).level
}

/// Each line is a size, a seed, the CRC-32 of the level's file, and the share code.
#[test]
fn bright_seeds_and_their_share_codes_are_pinned() {
    for line in include_str!("../../../tests/fixtures/bright-seeds.txt").lines() {
        let [size, seed, ..] = line.split(' ').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let level = bright(size, seed.parse().unwrap());
        let (sum, code) = (CRC.checksum(level.to_toml().as_bytes()), level.share_code());
        assert_eq!(line, format!("{size} {seed} {sum:08x} {code}"));
        assert_eq!(Level::from_share_code(&code).unwrap().puzzle, level.puzzle);
    }
}

#[test]
fn a_bright_board_has_four_lights_in_five_on_and_a_switch_that_helps() {
    let rectangles = (1..=7).flat_map(|m| (1..=7).map(move |n| format!("{m}x{n}")));
    let cubes = (0..27).map(|k| format!("{}x{}x{}", 1 + k / 9, 1 + k / 3 % 3, 1 + k % 3));
    for size in rectangles.chain(cubes).chain(["2x99", "8x8x8"].map(String::from)) {
        for seed in 0..8 {
            let made = generate(&size, Goal::Balance, Difficulty::Bright, seed);
            let (puzzle, shape) = (made.level.puzzle(), made.level.puzzle().shape());
            let off = shape.cells().filter(|&cell| !puzzle.board().is_on(cell)).count();
            assert!((5 * off).abs_diff(shape.lights()) <= 5 && puzzle.jammed().is_empty());
            let helps = shape.switches().any(|it| puzzle.score_after(it) < puzzle.score());
            assert_eq!((helps, made.fell_short), (shape.lights() > 1, !helps), "{size} {seed}");
        }
    }
}

#[test]
fn a_bright_16x16_has_par_6_or_7_and_either_optimum() {
    let solve_seed = |seed| solve(bright("16x16", seed).puzzle());
    let solutions: Vec<_> = one_in(12, 0..96).into_iter().map(solve_seed).collect();
    assert!(solutions.iter().all(|it| it.is_shortest() && (6..=7).contains(&it.switches().len())));
    assert_eq!(solutions.iter().map(Solution::score).collect::<BTreeSet<_>>(), [0, 2].into());
}

#[test]
fn bright_ignores_the_logic_style_and_falls_short_for_other_goals() {
    let logic = Recipe::logic("13x13".parse().unwrap(), Difficulty::Bright, 1);
    assert_eq!(logic.generate().level.share_code(), bright("13x13", 1).share_code());
    for goal in [Goal::Blackout, Goal::Rooms] {
        let Generated { level, fell_short } = generate("13x13", goal, Difficulty::Bright, 1);
        assert!(fell_short && level.description().contains("Only balance"));
        assert_eq!(Level::from_share_code(&level.share_code()), Ok(level));
    }
}

//! What is on the screen, and what is kept off it until it is wanted.

use evenlight::board::Axis;
use evenlight::level::Pack;

use super::*;

impl Player {
    /// The numbers between the description and a cube's scoreboard, other than the lines' own.
    fn sums_on_the_cube(&self) -> usize {
        let screen = self.screen();
        let board = screen.lines().skip(2).take_while(|line| !line.contains('╭'));
        let is_a_sum = |word: &&str| {
            *word == "0" || (word.starts_with(['+', '-']) && word.parse::<i32>().is_ok())
        };
        board.flat_map(|line| line.split([' ', '│', '▌'])).filter(is_a_sum).count()
    }

    /// The lines that the solid's cut is drawn on, without colour, each from the solid's left edge.
    fn cut(&self, name: &str) -> Vec<String> {
        let screen = self.screen();
        let caption = screen.lines().find(|line| line.ends_with(&format!("  {name}"))).unwrap();
        let left = caption.width() - name.len();
        let solid = screen.lines().map(|line| line.chars().skip(left).collect::<String>());
        solid.filter(|line| line.contains('█')).collect()
    }
}

#[test]
fn each_idea_comes_with_the_lesson_that_teaches_it_and_stays() {
    let ideas = [
        ("basics/02", "its sum", "  +"),
        ("basics/03", "Need", "│ Need "),
        ("basics/06", "Optimum", "  Optimum "),
        ("basics/12", "Par", "│ Moves "),
    ];
    let lessons = Pack::ALL[0].levels();
    for (teacher, word, figure) in ideas {
        let first = lessons.iter().position(|lesson| lesson.id() == teacher).unwrap();
        for (place, lesson) in lessons.iter().enumerate() {
            let (id, level_file) = (lesson.id(), lesson.load().unwrap());
            if place <= first {
                assert_eq!(level_file.description().contains(word), place == first, "{id}: {word}");
            }
            // Blackout has no need, and a cube's figures share a line.
            if level_file.puzzle().goal() == Goal::Balance && !level_file.puzzle().shape().is_cube()
            {
                let is_shown = Player::new(level(&id)).press("l").shows(figure);
                assert_eq!(is_shown, place >= first, "{id}: {figure}");
            }
        }
    }
}

#[test]
fn a_clue_in_the_first_lesson_brings_the_figures_that_it_speaks_of() {
    let mut player = Player::new(level("basics/01"));
    let board = player.sees("Imbalance 8").sees("Press r").misses("+4").misses("Par").find("[");
    assert_eq!(player.press("t").sees("Need +4").sees("  +4").find("["), board);
    player.press("r").sees("Solved").misses("Need").misses(" par");
}

#[test]
fn a_cube_shows_one_sum_for_each_switch_until_more_are_asked_for() {
    let mut player = Player::new(level("cubes/14"));
    let first = player.misses("plane 1\n").find("‹ all layers");
    for key in ["j", "l", "]"] {
        assert_eq!(player.press(key).sums_on_the_cube(), 12, "{key}");
    }
    assert_eq!(player.find("all layers ›").y, first.y);
    assert_eq!(player.press("a").sums_on_the_cube(), 12 + 32);
    assert_eq!(with_previews(level("cubes/14")).sums_on_the_cube(), 12 + 8);
    let mut lesson = Player::new(level("basics/08"));
    assert_eq!(lesson.sees("Need +8").press("j l k").sums_on_the_cube(), 3);
    assert_eq!(lesson.press("r").sums_on_the_cube(), 10);
    lesson.press("u enter").sees("Solved").misses("Need +").misses("Need 0");
}

#[test]
fn the_keys_that_throw_and_solve_are_always_on_the_bar_and_only_the_paper_invites_the_proof() {
    let mut player = Player::new(level("cubes/14"));
    player.sees("r row  c column  p plane").sees("s solve").misses("proof");
    player.resize(44, 16).sees("r c p R restart  s solve  ? help  q quit");
    Player::new(level("logic/05")).misses("proof").misses("On ").misses(" more").misses("Need →");
    Player::new(level("paper/01")).sees("Press w");
}

#[test]
fn a_rectangle_previews_the_kind_of_line_that_was_last_moved_among() {
    let mut player = with_previews(typed_level("####\n###.\n....\n####\n####"));
    player.press("j").sees("r2→").misses("-4 → ");
    player.press("l").misses("r2→").sees("-4 → -2");
}

#[test]
fn each_preview_gives_the_need_that_its_throw_leaves() {
    for id in ["cubes/14", "cubes/02", "rectangles/09"] {
        let mut player = with_previews(level(id));
        let shape = player.game().unwrap().start().shape();
        for (key, axis) in [("r", Axis::Row), ("c", Axis::Column), ("p", Axis::Plane)] {
            if shape.count(axis) == 0 {
                continue;
            }
            let after = |screen: &str, label: &str| {
                let rest = screen.split_once(label).unwrap().1;
                rest.split(['\n', '│']).next().unwrap().to_owned()
            };
            let preview = after(&player.screen(), &format!(" {key} {key}"));
            let (promised, need) =
                (after(&preview, "→ "), after(&player.press(key).screen(), "Need "));
            assert_eq!(promised.split("  ").next(), need.split("  ").next(), "{id} {key}");
        }
    }
    with_previews(typed_level("goal = 'blackout'\nboard = ['###', '#..']")).sees("4 → 1");
}

#[test]
fn the_lessons_on_planes_show_the_solid_with_the_previewed_switch_cut_through_it() {
    for abilities in [FULL, Abilities { unicode: false, ..FULL }] {
        for (id, name) in [("basics/08", "  plane 1\n"), ("basics/09", "  row ")] {
            Player::at_home(level(id), TempDir::new().unwrap(), abilities).sees(name);
        }
    }
    let plain = Abilities { colours: ColourDepth::None, ..FULL };
    let mut player = Player::at_home(level("basics/08"), TempDir::new().unwrap(), plain);
    assert_eq!(player.throw("r3").cut("row 3").last().unwrap(), "│████████│/");
    assert_eq!(player.throw("c4").cut("column 4").last().unwrap(), "│      ██│/");
    assert_eq!(player.throw("p3").cut("plane 3")[0], "   /████████/│");
}

#[test]
fn the_key_bar_says_clue_exactly_while_the_next_press_is_free() {
    let mut player = Player::new(level("rectangles/09"));
    while player.shows("t clue") {
        player.press("t").sees("Clue:").press("l");
    }
    player.sees("t hint").press("t").sees("Hint:").sees("t hint");
    player.press("enter").sees("t clue");
    Player::new(random("60x60", Goal::Balance)).sees("t hint");
}

#[test]
fn naming_a_stray_switch_again_is_offered_as_free() {
    let mut player = Player::new(level("rectangles/09"));
    player.throw("c7").press("t").sees("t again goes there").misses("one star").sees("t clue");
    assert_eq!(player.press("t t").sees("t clue").press("enter").thrown(), "");
}

#[test]
fn only_a_clue_that_tries_a_line_brings_the_previews() {
    let mut seen = Vec::new();
    for id in ["basics/15", "basics/07", "logic/07", "logic/12"] {
        let mut player = Player::new(level(id));
        while player.shows("t clue") {
            seen.push(player.press("t").shows(" → "));
            assert!(seen[seen.len() - 1] || !player.prose(46).contains(" Try row"), "{id}");
        }
    }
    assert!(seen.contains(&true) && seen.contains(&false));
}

#[test]
fn a_clue_brings_its_own_subtotals_and_why_this_works_has_them_all_on_request() {
    let mut player = Player::new(level("cubes/09"));
    while !player.shows("t hint") {
        player.press("t");
    }
    assert_eq!(player.sees("column 1,").sums_on_the_cube(), 12 + 4);
    let few = player.make_par().press("e").sums_on_the_cube();
    assert_eq!(player.press("a").sums_on_the_cube(), few + 32);
}

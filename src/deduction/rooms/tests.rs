use proptest::prelude::*;

use super::*;
use crate::board::{Axis, Goal, RoomState, RoomTally, Tiling};
use crate::deduction::wording::phrases;
use crate::level::{Level, Recipe};
use crate::solver::solve;
use crate::testing::{any_rooms_puzzle, any_rooms_with_an_answer, seeded, sets_of};

/// Every set of free switches that puts every room at its best.
fn answers(puzzle: &Puzzle) -> Vec<SwitchSet> {
    let (free, plan) = (puzzle.free_switches().collect::<Vec<_>>(), puzzle.rooms().unwrap());
    let is_answer = |set: &SwitchSet| {
        plan.totals(&puzzle.board().after(set.iter())).iter().all(|it| it.abs() <= 1)
    };
    (0..=free.len()).flat_map(|size| sets_of(&free, size)).filter(is_answer).collect()
}

fn chain(puzzle: &Puzzle) -> RoomChain {
    RoomChain::of(puzzle, &solve(puzzle)).unwrap()
}

fn level(text: &str) -> Puzzle {
    Level::parse(&format!("goal = 'rooms'\n{text}"), "x").unwrap().puzzle().clone()
}

/// The lines that a phrase names, such as "rows 1+3 and row 5", "columns 2-4" or "rows 2 and 5".
fn lines_named(phrase: &str, groups: &Groups) -> SwitchSet {
    let axis = if phrase.starts_with("row") { Axis::Row } else { Axis::Column };
    let line = |number: &str| Switch::new(axis, number.parse::<usize>().unwrap() - 1);
    let words = phrase.split([' ', '+']).filter(|word| word.starts_with(char::is_numeric));
    let lines = |word: &str| match (word.split_once('-'), word.strip_suffix("'s")) {
        (Some((first, last)), _) => {
            (line(first).index()..=line(last).index()).map(|it| Switch::new(axis, it)).collect()
        }
        (_, Some(one)) => groups.lines(line(one)),
        _ => SwitchSet::from_iter([line(word)]),
    };
    words.flat_map(|word| lines(word).iter().collect::<Vec<_>>()).collect()
}

/// Reads a clue as a player would, and holds it to the tiles on the board.
fn check_words(step: &RoomStep, position: &Puzzle, ties: &Ties) {
    let Step { text, rule, lights: RoomMarks { room, other_room, marked, .. }, .. } =
        &step.argument;
    let (tiling, Tying { throws, seam }) = (Tiling::of(position, ties), &step.tyings[0]);
    let (groups, number) = (tiling.groups(), position.rooms().unwrap().room_of(room[0]).unwrap());
    let says = |words: String| assert!(text.contains(&words), "{text} / {words}");
    let named = |from, to| {
        let phrase = text.split_once(from).unwrap().1.split_once(to).unwrap().0;
        let crosses = |&line: &Switch| room.iter().any(|it| it.switch(line.axis()) == line);
        lines_named(phrase, groups).iter().filter(crosses).collect::<SwitchSet>()
    };
    let is_marked = |a: &Cell| marked.iter().any(|&b| groups.of_light(*a) == groups.of_light(b));
    let tiles =
        |tiling: &Tiling| room.iter().copied().filter(|&it| tiling.worth(it) != 0).collect();
    let (now, tally): (Vec<Cell>, _) = (tiles(&tiling), tiling.rooms()[number]);
    let highlighted: Vec<Cell> = now.iter().copied().filter(is_marked).collect();
    assert!(text.len() <= 200 && text.ends_with('.') && !text.contains("  "), "{text}");
    assert!(
        !["throw ", "tie "].iter().any(|verb| text.contains(verb)),
        "it gives the move: {text}"
    );
    assert_eq!(other_room.is_empty(), *rule != Rule::Link);
    match rule {
        Rule::Link => check_link_words(step, &tiling),
        Rule::Count => {
            says(format!("worth {}", tally.others));
            assert_eq!(text.contains("just two tiles"), now.len() == 2);
            assert_eq!(highlighted.len(), if now.len() == 2 { 2 } else { 1 });
            assert!(highlighted.iter().all(|&it| tiling.worth(it).unsigned_abs() == tally.others));
        }
        Rule::Parity => {
            let firsts = |lines: SwitchSet| lines.iter().map(|it| groups.first(it)).collect();
            let odd: std::collections::BTreeSet<Switch> =
                firsts(tiling.odd_lines(position.rooms().unwrap(), number));
            assert_eq!(firsts(named("Only ", " flip")), odd);
            let gap = now.iter().map(|&it| tiling.worth(it)).sum::<i32>() / 2;
            assert_eq!((gap, gap % 2 == 0), (tally.excess(), throws.is_empty()));
            says(match gap {
                0 => "It is half lit".to_owned(),
                1.. => format!("It has {gap} too many lit"),
                _ => format!("It has {} too few lit", -gap),
            });
            assert_eq!(text.contains("an odd gap"), !throws.is_empty());
        }
        _ => {
            let ([a, b], mut tied) = (seam.lines(), ties.clone());
            tied.toggle(*seam);
            let wrong = if throws.is_empty() { groups.lines(a) } else { SwitchSet::default() };
            let lights = Puzzle::new(position.board().after(wrong.iter()), position.goal());
            let lights = lights.with_rooms(position.rooms().unwrap().clone()).unwrap();
            let after = Tiling::of(&lights.with_jams(position.jammed().clone()).unwrap(), &tied);
            let RoomTally { heaviest, others, .. } = after.rooms()[number];
            assert_eq!(after.rooms()[number].state(), RoomState::Lopsided);
            says(format!("{heaviest} against {others}."));
            assert_eq!(text.starts_with("Tied as they stand"), !throws.is_empty());
            let sides: SwitchSet =
                named(", ", " would").iter().map(|it| groups.first(it)).collect();
            assert_eq!(sides, [a, b].into_iter().map(|it| groups.first(it)).collect());
            let (pairs, left): (_, Vec<Cell>) = (highlighted.len() / 2, tiles(&after));
            let cancelled = now.len() - pairs - left.len();
            assert_eq!(text.contains("cancel"), cancelled > 0);
            assert_eq!(text.contains("merge"), cancelled < pairs);
            if let Some((_, worths)) = text.split_once("the rest into ") {
                let worths = worths.split('.').next().unwrap().split([' ', ',']);
                let merged = worths.filter(|it| it.parse::<usize>().is_ok()).count();
                assert_eq!(merged, pairs - cancelled, "{text}");
                says(format!("cancel {} marked", phrases::number(2 * cancelled)));
            }
        }
    }
}

fn check_link_words(step: &RoomStep, tiling: &Tiling) {
    let (Step { text, lights, .. }, groups) = (&step.argument, tiling.groups());
    let links = [&lights.room, &lights.other_room]
        .map(|room| tiling.links().iter().find(|it| room.contains(&it.tiles[0])).unwrap());
    assert!(links.iter().all(|it| !it.is_spent));
    let unshared = SwitchSet::default().then(links.iter().flat_map(|it| it.groups));
    let phrase = text.split_once("spares, ").unwrap().1.split_once(", turn").unwrap().0;
    let named = lines_named(phrase, groups);
    assert_eq!(named.iter().map(|it| groups.first(it)).collect::<SwitchSet>(), unshared);
    let wrong = links.iter().filter(|it| !it.is_right).count();
    assert!(text.ends_with(["both are right.", "just one is wrong.", "both are wrong."][wrong]));
}

/// Plays the chain, and holds each tie to every answer, and each clue to the board.
fn check_chain(puzzle: &Puzzle) -> RoomChain {
    let (chain, mut answers) = (chain(puzzle), answers(puzzle));
    let (mut position, mut ties) = (puzzle.clone(), Ties::default());
    for step in chain.steps() {
        check_words(step, &position, &ties);
        for Tying { throws, seam } in &step.tyings {
            assert!(throws.iter().all(|it| position.can_throw(it) && ties.group(it) == *throws));
            position = position.after(throws.iter());
            answers = answers.into_iter().map(|it| it.then(throws.iter())).collect();
            ties.toggle(*seam);
            let [a, b] = seam.lines();
            assert!(answers.iter().all(|it| it.contains(a) == it.contains(b)));
            assert!(!seam.is_far() || chain.difficulty().is_none_or(|it| it == Difficulty::Expert));
        }
    }
    assert!(chain.fairness() != Fairness::Fair || position.score() == 0);
    chain
}

#[test]
fn weighings_keep_every_answer_and_are_told_truly() {
    let seeds = crate::sweep::sample(0..24);
    let weighings = seeds.iter().map(|&seed| {
        let recipe = Recipe::new("6x7".parse().unwrap(), Goal::Rooms, Difficulty::Expert, seed);
        check_chain(recipe.generate().level.puzzle()).weighings()
    });
    assert!(weighings.sum::<usize>() >= 2 * seeds.len());
}

/// Rooms like these hardly ever come up at random, so each is tried from many starts, with jams.
#[test]
fn link_steps_keep_every_answer_and_are_told_truly() {
    let mut endings = std::collections::BTreeSet::new();
    for seed in crate::sweep::sample(0..96) {
        let id = ["rooms/43", "rooms/44", "rooms/45"][seed as usize % 3];
        let level = crate::level::BuiltIn::find(id).unwrap().load().unwrap();
        let (start, mut rng) = (level.puzzle(), crate::seed::SeededRng::new(seed));
        let mut puzzle = start.after(start.shape().switches().filter(|_| rng.coin()));
        if rng.coin() {
            let jams = [Axis::Row, Axis::Column].map(|axis| Switch::new(axis, rng.below(4)));
            puzzle = puzzle.with_jams(jams.into_iter().collect()).unwrap();
        }
        let chain = check_chain(&puzzle);
        assert!(chain.link_steps() > 0 && chain.difficulty() == Some(Difficulty::Expert));
        let links = chain.steps().iter().filter(|step| step.argument.rule == Rule::Link);
        endings.extend(links.map(|it| it.argument.text.rsplit("now ").next().unwrap().to_owned()));
    }
    assert_eq!(endings.len(), 3, "{endings:?}");
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_answer_keeps_every_tie_and_every_sentence_is_true(puzzle in any_rooms_with_an_answer()) {
        check_chain(&puzzle);
    }

    #[test]
    fn each_flaw_is_real(puzzle in prop_oneof![any_rooms_puzzle(), any_rooms_with_an_answer()]) {
        prop_assume!(puzzle.free_switches().count() <= 10);
        let has_jam = |axis| puzzle.jammed().iter().any(|it| it.axis() == axis);
        let mirrors = [Axis::Row, Axis::Column].map(|axis| if has_jam(axis) { 1 } else { 2 });
        let count = answers(&puzzle).len() / (mirrors[0] * mirrors[1]);
        match chain(&puzzle).fairness() {
            Fairness::NoAnswer => prop_assert_eq!(count, 0),
            Fairness::Fair | Fairness::Guesswork => prop_assert_eq!(count, 1),
            _ => prop_assert!(count >= 2),
        }
    }
}

#[test]
fn each_trick_is_met_under_its_name() {
    for (board, plan, jams, trick) in [
        ("'##'", "'AA'", "", Trick::Pair),
        ("'###', '..#'", "'AAA', '..A'", "c1 c2", Trick::SeeSaw),
        ("'.#', '.#', '#.', '#.'", "'.A', '.A', 'AA', 'AA'", "", Trick::Box),
        ("'##.', '##.'", "'AAA', 'AAA'", "", Trick::Ladder),
        ("'##..', '.#..', '..#.'", "'AA..', '.AA.', '..AA'", "c1 c3", Trick::Zigzag),
    ] {
        let puzzle = level(&format!("jammed = '{jams}'\nboard = [{board}]\nrooms = [{plan}]"));
        assert_eq!(chain(&puzzle).steps()[0].trick, trick);
    }
}

#[test]
fn a_group_has_a_short_name_however_its_lines_lie() {
    let names = [
        ("r2", "row 2"),
        ("r1 r4", "rows 1+4"),
        ("r2 r3 r4", "rows 2-4"),
        ("r2 r3 r5 r6", "row 2's group"),
    ];
    for (lines, name) in names {
        let throws = lines.split(' ').map(|it| it.parse().unwrap()).collect();
        let tying = Tying { throws, seam: Seam::after(Switch::new(Axis::Row, 0)) };
        assert_eq!(wording::instructions(&[tying]), format!("Throw {name}, and tie rows 1 and 2."));
    }
}

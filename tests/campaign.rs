//! What the campaign promises. That every level fits 80×24 is tested with the screens.

#![cfg(test)]

use std::collections::HashSet;
use std::path::Path;

use evenlight::board::{Cell, Goal, Ties, Tiling};
use evenlight::deduction::{Deduction, Fairness, RoomChain, RoomStep, Rule, Trick};
use evenlight::level::{Difficulty, GreedyPlay, Level, Pack, Rating, files_in};
use evenlight::solver::solve;

fn levels(pack: Pack) -> Vec<Level> {
    pack.levels().into_iter().map(|level| level.load().unwrap()).collect()
}

fn campaign() -> Vec<Level> {
    Pack::ALL.iter().copied().flat_map(levels).collect()
}

fn par(level: &Level) -> usize {
    solve(level.puzzle()).switches().len()
}

#[test]
fn it_is_large_varied_and_defeats_greedy_play() {
    let campaign = campaign();
    let count = |wanted: fn(&Level) -> bool| campaign.iter().filter(|level| wanted(level)).count();
    let defeats_greedy = |level: &Level| {
        let puzzle = level.puzzle();
        puzzle.goal() == Goal::Balance
            && Rating::of(puzzle, &solve(puzzle)).greedy != GreedyPlay::Perfect
    };
    assert!(campaign.len() >= 60);
    assert!(count(|level| level.puzzle().shape().is_cube()) >= 15);
    assert!(count(defeats_greedy) >= 25);
    assert_eq!(campaign.iter().map(Level::name).collect::<HashSet<_>>().len(), campaign.len());
    assert_eq!(campaign.iter().map(Level::puzzle).collect::<HashSet<_>>().len(), campaign.len());
}

#[test]
fn every_level_is_described_unsolved_and_has_a_proven_par() {
    for level in campaign() {
        let solution = solve(level.puzzle());
        assert!(solution.is_shortest() && solution.score() < solution.start(), "{}", level.name());
        assert!(!level.description().is_empty(), "{}", level.name());
    }
}

#[test]
fn packs_end_harder_than_they_begin() {
    for &pack in Pack::ALL.iter().filter(|pack| pack.id() != "paper") {
        let pars: Vec<usize> = levels(pack).iter().map(par).collect();
        let (first, last) = (&pars[..pars.len() / 2], &pars[pars.len().div_ceil(2)..]);
        assert!(first.iter().sum::<usize>() < last.iter().sum(), "{}: {pars:?}", pack.id());
    }
}

#[test]
fn outside_the_lessons_and_the_paper_fair_levels_come_first_and_guesswork_last() {
    let rank = |level: &Level| {
        let deduction = Deduction::of(level.puzzle(), &solve(level.puzzle())).ok()?;
        Some(match deduction.fairness() {
            Fairness::Fair => 0,
            Fairness::Guesswork => 2,
            _ => 1,
        })
    };
    for &pack in Pack::ALL.iter().filter(|pack| !["basics", "paper"].contains(&pack.id())) {
        assert!(levels(pack).iter().filter_map(rank).is_sorted(), "{}", pack.id());
    }
}

#[test]
fn every_file_in_the_folder_is_built_in() {
    let files = files_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("levels")).unwrap();
    let built_in = campaign();
    assert_eq!(files.len(), built_in.len());
    assert!(files.iter().all(|path| built_in.contains(&Level::load(path).unwrap())));
}

#[test]
fn the_logic_pack_is_fair_varied_and_rises() {
    let pack = levels(Pack::ALL[1]);
    let count = |wanted: fn(&Level) -> bool| pack.iter().filter(|level| wanted(level)).count();
    assert!(pack.len() >= 24 && pack.iter().map(par).is_sorted());
    assert!(count(|level| par(level) >= 4) >= 6);
    assert!(count(|level| level.puzzle().shape().is_cube()) >= 4);
    assert!(count(|level| level.puzzle().jammed().is_empty()) >= 12);

    let deduce = |level: &Level| Deduction::of(level.puzzle(), &solve(level.puzzle())).unwrap();
    let chains: Vec<Deduction> = pack.iter().map(deduce).collect();
    assert!(chains.iter().all(|chain| chain.fairness() == Fairness::Fair));
    for rule in [Rule::Parity, Rule::Reach, Rule::ReachWithLine] {
        let uses = chains.iter().filter(|chain| chain.steps().iter().any(|step| step.rule == rule));
        assert!(uses.count() >= 6, "{rule}");
    }
}

#[test]
fn no_logic_level_opens_with_the_same_reasoning_as_another_level() {
    let opening = |level: &Level| {
        let chain = Deduction::of(level.puzzle(), &solve(level.puzzle())).ok()?;
        Some(chain.steps().iter().take(4).map(|step| step.text.clone()).collect::<Vec<_>>())
    };
    let openings: Vec<_> = campaign().iter().map(opening).collect();
    for level in levels(Pack::ALL[1]) {
        let own = opening(&level);
        assert_eq!(openings.iter().filter(|&other| *other == own).count(), 1, "{}", level.name());
    }
}

/// The lessons on counting and parity, which teach one idea each, in playing order.
const FIRST_LESSONS: [&str; 6] =
    ["Half lit", "The tie", "The see-saw", "Cancelling out", "Odd lines", "Odd groups"];

fn is_first_lesson(level: &Level) -> bool {
    FIRST_LESSONS.contains(&level.name())
}

fn rooms() -> Vec<Level> {
    levels(*Pack::ALL.iter().find(|pack| pack.id() == "rooms").unwrap())
}

fn room_chain(level: &Level) -> RoomChain {
    RoomChain::of(level.puzzle(), &solve(level.puzzle())).unwrap()
}

#[test]
fn the_rooms_pack_is_fair_and_rises_to_long_chains() {
    let pack = rooms();
    let grade = |level: &Level| {
        room_chain(level).difficulty().unwrap_or_else(|| panic!("{}", level.name()))
    };
    let grades: Vec<Difficulty> = pack.iter().map(grade).collect();
    let past_lessons: Vec<Difficulty> =
        pack.iter().filter(|level| !is_first_lesson(level)).map(grade).collect();
    // Weighing is taught early, on small boards, so a few expert levels stand among the others.
    assert!(past_lessons.iter().filter(|&&grade| grade != Difficulty::Expert).is_sorted());
    assert_eq!(grades.last(), Some(&Difficulty::Expert));
    for wanted in [Difficulty::Easy, Difficulty::Medium, Difficulty::Hard, Difficulty::Expert] {
        assert!(past_lessons.iter().filter(|&&it| it == wanted).count() >= 6);
    }
    for (level, grade) in pack.iter().zip(grades) {
        let (shape, steps) = (level.puzzle().shape(), room_chain(level).steps().len());
        assert!(shape.rows() <= 8 && shape.columns() <= 10, "{}", level.name());
        assert!(grade != Difficulty::Hard || steps >= 12, "{}", level.name());
    }
}

#[test]
fn each_rooms_lesson_is_tiny_and_adds_only_its_own_idea() {
    use Trick::{Box, Ladder, Pair, SeeSaw, Zigzag};
    let ideas: [&[Trick]; FIRST_LESSONS.len()] =
        [&[Pair], &[], &[SeeSaw], &[], &[Box, Ladder], &[Zigzag]];
    let mut met = Vec::new();
    for (place, (level, idea)) in
        rooms().iter().filter(|it| is_first_lesson(it)).zip(ideas).enumerate()
    {
        assert_eq!(level.name(), FIRST_LESSONS[place]);
        let (chain, known) = (room_chain(level), met.len());
        for step in chain.steps() {
            if !met.contains(&step.trick) {
                met.push(step.trick);
            }
        }
        assert_eq!(&met[known..], idea, "{}", level.name());
        assert!(level.puzzle().shape().lights() <= 16, "{}", level.name());
        let cancels = chain.steps().iter().any(|step| !step.argument.lights.cancelled.is_empty());
        assert!(place > 3 || cancels == (place == 3), "{}", level.name());
    }
}

/// A level turns on the trick that it uses most, of its parity steps if it has any. Of two that it
/// uses as often, the later lies deeper. Expert levels all turn on weighing, so they are left out.
/// The two levels after a lesson both practise it, so the first of them is left out too.
#[test]
fn no_two_rooms_levels_in_a_row_turn_on_the_same_trick() {
    let turns_on = |level: &Level| {
        let chain = room_chain(level);
        let rule = if chain.parity_steps() > 0 { Rule::Parity } else { Rule::Count };
        let steps = || chain.steps().iter().filter(|step| step.argument.rule == rule);
        let uses = |step: &&RoomStep| steps().filter(|other| other.trick == step.trick).count();
        steps().max_by_key(uses).unwrap().trick
    };
    let is_below_expert =
        |level: &&Level| room_chain(level).difficulty() < Some(Difficulty::Expert);
    let pack = rooms();
    let past_lessons = pack.windows(2).filter(|pair| !pair.iter().any(is_first_lesson));
    let tricks: Vec<Trick> =
        past_lessons.map(|pair| &pair[1]).filter(is_below_expert).map(turns_on).collect();
    assert!(tricks.windows(2).all(|pair| pair[0] != pair[1]), "{tricks:?}");
}

/// The levels before the lesson on links, none of which needs one.
const BEFORE_LINKS: usize = 42;

/// With more than three links a match is a chore to find, and with few ties left it can be guessed.
#[test]
fn link_levels_come_last_and_their_matches_can_be_seen_but_not_guessed() {
    for (place, level) in rooms().iter().enumerate() {
        let (chain, name) = (room_chain(level), level.name());
        if place < BEFORE_LINKS {
            assert_eq!(chain.link_steps(), 0, "{name}");
            continue;
        }
        assert!((1..=2).contains(&chain.link_steps()) && chain.parity_steps() <= 2, "{name}");
        assert!(place < BEFORE_LINKS + 2 || (1..=2).contains(&chain.weighings()), "{name}");
        assert!(level.puzzle().jammed().is_empty(), "{name}");
        let is_count = |step: &&RoomStep| step.argument.rule == Rule::Count;
        assert!(chain.steps().iter().rev().take_while(is_count).count() <= 3, "{name}");

        let (mut position, mut ties) = (level.puzzle().clone(), Ties::default());
        let all_ties = position.shape().switches().count() - 2;
        for step in chain.steps() {
            if step.argument.rule == Rule::Link {
                let tiling = Tiling::of(&position, &ties);
                assert!(tiling.links().iter().filter(|it| !it.is_spent).count() <= 3, "{name}");
                assert!(all_ties - ties.iter().count() >= 6, "{name}");
                let lights = &step.argument.lights;
                let touches = |a: &Cell| {
                    let distance = |b: &Cell| a.row.abs_diff(b.row) + a.column.abs_diff(b.column);
                    lights.other_room.iter().any(|b| distance(b) == 1)
                };
                assert!(lights.room.iter().any(touches), "{name}");
            }
            for tying in &step.tyings {
                position = position.after(tying.throws.iter());
                ties.toggle(tying.seam);
            }
        }
    }
}

#[test]
fn rooms_descriptions_fit_two_lines() {
    const WIDTH: usize = 78;
    for level in rooms() {
        let text: Vec<char> = level.description().chars().chain([' ']).collect();
        let first_line = text.iter().take(WIDTH + 1).rposition(|&it| it == ' ').unwrap();
        assert!(text.len() <= first_line + WIDTH + 2, "{}", level.name());
    }
}

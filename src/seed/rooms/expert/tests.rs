use super::*;
use crate::board::{Puzzle, Ties, Tiling};
use crate::deduction::{RoomChain, Rule};
use crate::level::{Level, Pack};
use crate::solver::solve;

/// The game's own chain, with the worths that the player sees at each weighing. The generator has no
/// link rule, so the chain is cut at its first link, and then has no grade.
fn steps_of(puzzle: &Puzzle) -> (Vec<Step>, Option<Difficulty>) {
    let chain = RoomChain::of(puzzle, &solve(puzzle)).unwrap();
    let (mut position, mut ties, mut steps) = (puzzle.clone(), Ties::default(), Vec::new());
    for step in chain.steps() {
        let (tiling, room) = (Tiling::of(&position, &ties), &step.argument.lights.room);
        let mut worths: [u8; 8] = std::array::from_fn(|it| {
            room.get(it).map_or(0, |&it| tiling.worth(it).unsigned_abs() as u8)
        });
        worths.sort_unstable();
        steps.push(match step.argument.rule {
            Rule::Count => Step::Count,
            Rule::Parity => Step::Parity,
            Rule::Link => return (steps, None),
            _ => Step::Weigh(worths),
        });
        for tying in &step.tyings {
            position = position.after(tying.throws.iter());
            ties.toggle(tying.seam);
        }
    }
    (steps, chain.difficulty())
}

#[test]
fn the_frozen_rules_take_the_steps_that_the_chain_does() {
    let mut experts = 0;
    for seed in 0..400 {
        let rng = &mut SeededRng::new(seed);
        let mut draft = Draft::empty(Shape::known(0, 4 + rng.below(4), 4 + rng.below(6)));
        let is_fair = (0..6).any(|_| {
            draft.knock_down(rng);
            build_up(&mut draft, rng) == 0
        });
        draft.rooms.sort_by_key(|room| room.iter().map(|it| (it.cell.row, it.cell.column)).min());
        let Some(puzzle) = scrambled(&draft, rng) else { continue };
        let (steps, grade) = steps_of(&puzzle);
        assert_eq!(grade.is_some(), is_fair, "{seed}");
        if grade.is_none_or(|grade| grade == Difficulty::Expert) {
            assert_eq!(rules::chain(&draft.rooms), steps, "{seed}");
            experts += usize::from(is_fair);
        }
    }
    assert!(experts >= 30, "{experts}");
}

#[test]
fn each_part_of_the_measure_counts() {
    let step = |letter| match letter {
        b'c' => Step::Count,
        b'p' => Step::Parity,
        worth => Step::Weigh([worth; 8]),
    };
    let off = |steps: &str| off_measure(&steps.bytes().map(step).collect::<Vec<_>>());
    assert_eq!(["pppAcBccc", "pABcAAc"].map(off), [0, 0]);
    for steps in ["pAcAc", "pABcABcA", "pcABAc", "pABccpcc", "ppppAcB", "pccAcBcccc"] {
        assert_eq!(off(steps), 1, "{steps}");
    }
}

#[test]
fn the_preset_and_the_pack_meet_the_whole_measure() {
    let seeds = crate::sweep::one_in(3, 100..106).into_iter();
    let made = seeds.map(|seed| generate(Shape::known(0, 7, 9), seed, &|| Ok::<(), ()>(())));
    let made = made.map(|it| it.unwrap().filter(|it| it.is_on_grade).unwrap().puzzle);
    let pack = Pack::ALL.iter().find(|pack| pack.id() == "rooms").unwrap().levels();
    let experts =
        pack.into_iter().filter(|level| ("rooms/31"..="rooms/42").contains(&level.id().as_str()));
    let experts = experts.map(|level| Level::puzzle(&level.load().unwrap()).clone());
    for puzzle in made.chain(experts) {
        let (steps, grade) = steps_of(&puzzle);
        assert_eq!((grade, off_measure(&steps)), (Some(Difficulty::Expert), 0));
        assert!(puzzle.jammed().is_empty() && puzzle.score() > 0);
        for room in puzzle.rooms().unwrap().rooms() {
            let (first, last) = (room[0], room[room.len() - 1]);
            let is_between = |it: &Cell| (first.column..=last.column).contains(&it.column);
            let spans = room
                .iter()
                .all(is_between)
                .then(|| last.row - first.row + last.column - first.column);
            assert!((4..=8).contains(&room.len()) && (room.len(), spans) != (6, Some(3)));
        }
    }
}

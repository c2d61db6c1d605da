use super::rules::{Room, Rule, Seams, Span};
use super::*;
use crate::deduction::RoomChain;
use crate::solver::solve;

/// Drafts of every grade's rooms, fair or not, with the rooms in reading order as a plan has them.
fn drafts() -> impl Iterator<Item = Draft> {
    (0..300).filter_map(|seed: usize| {
        let rng = &mut SeededRng::new(seed as u64);
        let mut draft = Draft::empty(Shape::known(0, 3 + rng.below(5), 3 + rng.below(6)));
        for _ in 0..6 {
            draft.knock_down(rng);
            if draft.build_up(Brief::of(GRADES[seed % 3]).room_sizes, rng) {
                break;
            }
        }
        draft.rooms.sort_by_key(|room| room.iter().map(|it| (it.cell.row, it.cell.column)).min());
        (!draft.rooms.is_empty()).then_some(draft)
    })
}

/// Where each room's step leads, by the first rule that gives any.
fn choices(rooms: &[Room], tied: Seams) -> (Vec<Seams>, bool) {
    let by = |rule: Rule| rules::steps_from(rule, rooms, tied);
    let needs_parity = by(rules::count).is_empty();
    (by(if needs_parity { rules::parity } else { rules::count }), needs_parity)
}

#[test]
fn the_frozen_rules_tie_what_the_clues_do_step_by_step() {
    let mut fair = 0;
    for draft in drafts() {
        let puzzle = scrambled(&draft, &mut SeededRng::new(1)).unwrap();
        let chain = RoomChain::of(&puzzle, &solve(&puzzle)).unwrap();
        let is_finished = rules::follow(rules::either, &draft.rooms, Seams::default()).len()
            == seams_of(draft.shape);
        assert_eq!(is_finished, chain.difficulty().is_some_and(|it| it < Difficulty::Expert));
        if !is_finished {
            continue;
        }
        let (mut tied, mut parity_steps) = (Seams::default(), 0);
        for step in chain.steps() {
            let (choices, needs_parity) = choices(&draft.rooms, tied);
            for tying in &step.tyings {
                let [line, _] = tying.seam.lines();
                tied = tied.with(Seams(1 << (line.axis() as usize * MOST_A_SIDE + line.index())));
            }
            assert_eq!(choices.last(), Some(&tied));
            parity_steps += usize::from(needs_parity);
        }
        assert_eq!(parity_steps, chain.parity_steps());
        assert_eq!(tied.len(), seams_of(draft.shape));
        fair += 1;
    }
    assert!((30..270).contains(&fair), "{fair}");
}

/// The parity steps and the steps in all, of every order of looking in turn.
fn every_order(rooms: &[Room], tied: Seams) -> Vec<[usize; 2]> {
    let (choices, needs_parity) = choices(rooms, tied);
    if choices.is_empty() {
        return vec![[0, 0]];
    }
    let rest = choices.into_iter().flat_map(|further| every_order(rooms, further));
    rest.map(|[parity, all]| [parity + usize::from(needs_parity), all + 1]).collect()
}

#[test]
fn the_spans_are_those_of_every_order() {
    let mut varied = 0;
    for Draft { rooms, .. } in drafts().filter(|draft| seams_of(draft.shape) <= 10) {
        let orders = every_order(&rooms, Seams::default());
        let [parity, all] = [0, 1].map(|kind| {
            let steps = || orders.iter().map(|order| order[kind]);
            Span { least: steps().min().unwrap(), most: steps().max().unwrap() }
        });
        assert_eq!((rules::parity_steps(&rooms), rules::all_steps(&rooms)), (parity, all));
        varied += usize::from(parity.least < parity.most);
    }
    assert!(varied > 0);
}

#[test]
fn presets_keep_to_their_grade_in_every_order() {
    let span = |least, most| Span { least, most };
    for (grade, rows, columns, parity, all) in [
        (Difficulty::Easy, 5, 6, span(0, 0), span(6, 7)),
        (Difficulty::Medium, 6, 8, span(1, 3), span(8, 10)),
        (Difficulty::Hard, 8, 10, span(4, 14), span(12, 14)),
    ] {
        for seed in 100..104 {
            let (shape, rng) = (Shape::known(0, rows, columns), &mut SeededRng::new(seed));
            let found = search(shape, &Brief::of(grade), rng, &|| Ok::<(), ()>(()));
            let Judged { draft, flaws } = found.unwrap().unwrap();
            assert_eq!(flaws, Flaws::default());
            assert_eq!(rules::parity_steps(&draft.rooms).beyond(parity), 0);
            assert_eq!(rules::all_steps(&draft.rooms).beyond(all), 0);
        }
    }
}

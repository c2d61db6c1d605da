//! The levels of the paper's pack show what they say that they show.

#![cfg(test)]

use evenlight::board::{Axis, Board, Switch};
use evenlight::level::{BuiltIn, Level, Pack};
use evenlight::solver::{Event, Proof, Solver, Stage, Trace, solve};

fn level(number: usize) -> Level {
    BuiltIn::find(&format!("paper/{number}")).unwrap().load().unwrap()
}

/// What the walkthrough runs.
fn trace(level: &Level) -> Trace {
    Solver::default().paper(level.puzzle()).unwrap().trace().unwrap().clone()
}

fn events(level: &Level) -> Vec<Event> {
    trace(level).steps().iter().map(|step| step.event).collect()
}

#[track_caller]
fn assert_tells(level: &Level, phrases: &[&str]) {
    let story: Vec<String> = trace(level).story().into_iter().map(|passage| passage.text).collect();
    for phrase in phrases {
        assert!(story.iter().any(|text| text.contains(phrase)), "no {phrase:?} in {story:#?}");
    }
}

#[test]
fn the_first_level_needs_lemma_two() {
    let pack = Pack::ALL.iter().find(|pack| pack.id() == "paper").unwrap();
    assert_eq!(pack.levels()[0].id(), "paper/12");
    let (level, trace) = (level(12), trace(&level(12)));
    let rounded = level.puzzle().board().after(trace.switches_of(Stage::Round).iter());
    assert_eq!((best_by_rows(&rounded), trace.imbalance_after(Stage::Greedy)), (4, 2));
    assert_tells(
        &level,
        &["Here 6 is not", "one row sums to 2", "s is 8, and i is 5", "2, 4, 2, 2 total 10"],
    );
}

#[test]
fn the_first_level_is_proved_in_few_words_and_nothing_is_taken_on_trust() {
    let story = trace(&level(12)).story();
    let texts: Vec<String> = story.iter().map(|it| format!("{} {}", it.heading, it.text)).collect();
    let words: Vec<usize> = texts.iter().map(|text| text.split_whitespace().count()).collect();
    assert!(words.len() <= 28 && words.iter().sum::<usize>() <= 1200, "{words:?}");
    assert!(words.iter().all(|&count| count <= 60), "{words:?}");
    assert!(!texts.concat().contains("trust"));
    let first = |term| texts.iter().find(|text| text.contains(term)).unwrap();
    assert!(first("Property I").contains("The paper calls this Property I."));
    assert!(first("Property II").contains("Property II: every size is covered"));
}

#[test]
fn a_throw_that_is_not_needed_is_said_to_be_made_regardless() {
    for level in [1, 2].map(level) {
        assert_tells(&level, &["already, but the paper's routine throws a column regardless."]);
    }
}

#[test]
fn lemma_two_is_walked_along_the_rows_and_takes_the_corrected_column() {
    let trace = trace(&level(2));
    assert_eq!((trace.summed_axis(), trace.guarantee()), (Axis::Row, Some(2)));
    assert_eq!(trace.switches_of(Stage::Adjust).to_string(), "c5");
    let misprint = "allow column 1, and the sizes would become 0, 2, 6";
    assert_tells(&level(2), &[misprint, "The corrected rule takes column 5"]);
}

#[test]
fn the_averages_are_those_of_every_setting() {
    for level in (3..=9).map(level) {
        let board = level.puzzle().board();
        let (planes, others): (Vec<_>, Vec<_>) =
            board.shape().switches().partition(|switch| switch.axis() == Axis::Plane);
        let settings = 1 << others.len();
        let thrown = |set: usize| {
            board.after((0..others.len()).filter(|k| set >> k & 1 == 1).map(|k| others[k]))
        };
        let average = |&plane| {
            (0..settings).map(|set| thrown(set).sum(plane).abs()).sum::<i32>() as f32
                / settings as f32
        };
        let shown = trace(&level).story().into_iter().find_map(|passage| passage.averages);
        assert_eq!(shown, Some(planes.iter().map(average).collect()));
    }
}

#[test]
fn the_worst_cubes_stop_at_two_and_four() {
    assert_eq!([3, 9].map(|number| solve(level(number).puzzle()).score()), [2, 4]);
    assert_tells(&level(3), &["steps of 4", "no nearer to 0 than 2"]);
    assert_tells(&level(9), &["steps of 8", "no nearer to 0 than 4"]);
}

#[test]
fn each_case_of_table_one_has_a_level_that_names_it() {
    for (number, level) in (1..).zip([4, 13, 8, 14, 15, 5, 16, 6, 17, 7].map(level)) {
        let case = events(&level).into_iter().find_map(|event| match event {
            Event::LayersStuck { case, .. } => case,
            _ => None,
        });
        assert_eq!((case, level.name()), (Some(number), &*format!("Table 1, case {number}")));
        assert_tells(&level, &[&format!("case {number} of the paper's Table 1")]);
        let largest =
            (0..4).map(|layer| level.puzzle().board().sum(Switch::new(Axis::Plane, layer))).max();
        assert!(level.description().contains(&largest.unwrap().to_string()));
    }
}

/// The least imbalance that the row switches alone can reach.
fn best_by_rows(board: &Board) -> i32 {
    let rows = board.shape().rows();
    let total = |set: usize| {
        let thrown = (0..rows).filter(|row| set >> row & 1 == 1);
        board.after(thrown.map(|row| Switch::new(Axis::Row, row))).total().abs()
    };
    (0..1 << rows).map(total).min().unwrap()
}

#[test]
fn the_misprinted_lemma_takes_a_column_that_fails() {
    let after = |column: &str| level(2).puzzle().board().after([column.parse().unwrap()]);
    assert_eq!([after("c1"), after("c5")].each_ref().map(best_by_rows), [4, 0]);
}

#[test]
fn the_odd_board_cannot_be_signed_to_zero_without_its_repair() {
    let level = level(10);
    let trace = trace(&level);
    let rounded = level.puzzle().board().after(trace.switches_of(Stage::Round).iter());
    assert_eq!((best_by_rows(&rounded), trace.imbalance_after(Stage::Greedy)), (2, 0));
    let repairs =
        events(&level).into_iter().filter(|event| matches!(event, Event::Repaired { .. }));
    assert_eq!(repairs.count(), 1);
    assert_tells(&level, &["Here 5 is not, being over 3 + 1", "to repair row 4"]);
}

#[test]
fn only_a_search_shows_that_the_box_stops_at_two() {
    let solution = solve(level(11).puzzle());
    assert_eq!((solution.lower_bound(), solution.proof()), (2, Proof::Search));
    assert_tells(&level(11), &["an exact search", "none that is under 2"]);
}

#[test]
#[expect(deprecated, reason = "released calls keep their behaviour")]
fn the_released_limit_is_looser_only_on_odd_rows() {
    let (even, odd) = (trace(&level(1)), trace(&level(10)));
    let limits = |trace: &Trace| [0, 1, 2].map(|row| (trace.limit(row), trace.tight_limit(row)));
    assert_eq!(limits(&even), [(0, 0), (2, 2), (4, 4)]);
    assert_eq!(limits(&odd), [(1, 1), (3, 1), (5, 3)]);
}

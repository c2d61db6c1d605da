//! The findings in English, each under a name to remember it by.

use super::rules::{Fact, Finding, Link};
use super::{RoomMarks, Trick, Tying};
use crate::board::{Axis, Board, Cell, Switch, SwitchSet};

pub(super) struct Argument {
    pub(super) trick: Trick,
    pub(super) text: String,
    pub(super) marks: RoomMarks,
}

pub(super) fn argument(finding: &Finding, room: &[Cell], board: &Board) -> Argument {
    let mut marks = RoomMarks::of(room);
    let (trick, words) = match &finding.fact {
        Fact::Count { heavy, others, cancelled } => {
            marks.marked.clone_from(heavy);
            marks.cancelled.clone_from(cancelled);
            if heavy.len() == 1 {
                marks.marked.extend(others);
            }
            count(heavy.len(), cancelled.len())
        }
        Fact::Parity { odd } => {
            if let Some(beside) = beside_a_box(room) {
                marks.marked = beside;
                let in_box = room.iter().filter(|light| !marks.marked.contains(light));
                boxed(in_box.filter(|&&light| board.is_on(light)).count())
            } else {
                marks.marked = odd.concat();
                odd_lines(odd, finding.links[0], room, board)
            }
        }
    };
    Argument { trick, text: format!("A {trick}. {words}"), marks }
}

fn count(heavy: usize, cancelled: usize) -> (Trick, String) {
    let dimmed = format!(
        "The {cancelled} dimmed lights cancel for good, as each on-off pair only flips together"
    );
    match (heavy, cancelled) {
        (1, 0) => (
            Trick::Pair,
            "The room has two lights, so one must be on and the other off.".to_owned(),
        ),
        (1, _) => {
            (Trick::Pair, format!("{dimmed}. So one marked light must be on, and the other off."))
        }
        (_, 0) => (
            Trick::SeeSaw,
            format!(
                "The {heavy} marked lights are alike, and only flip together. They are half the room, so all the others must be their opposite."
            ),
        ),
        _ => (
            Trick::SeeSaw,
            format!(
                "{dimmed}. The {heavy} marked ones are alike for good, so the other {heavy} must be their opposite."
            ),
        ),
    }
}

/// The two other lights, if the room is a 2x2 box and two more. Two boxes that overlap are a ladder.
fn beside_a_box(room: &[Cell]) -> Option<Vec<Cell>> {
    let outside = |corner: &Cell| -> Vec<Cell> {
        let is_in = |it: &Cell| {
            it.row.wrapping_sub(corner.row) < 2 && it.column.wrapping_sub(corner.column) < 2
        };
        room.iter().copied().filter(|it| !is_in(it)).collect()
    };
    let mut boxes = room.iter().filter(|_| room.len() == 6).map(outside).filter(|it| it.len() == 2);
    boxes.next().filter(|_| boxes.next().is_none())
}

fn boxed(lit: usize) -> (Trick, String) {
    let (stays, so) = if lit % 2 == 1 { ("odd", "alike") } else { ("even", "one on and one off") };
    let words = format!(
        "Every throw flips an even number of the 2x2 box, so its lit count, now {lit}, stays {stays}. The room needs 3, so the marked two must be {so}."
    );
    (Trick::Box, words)
}

fn odd_lines(odd: &[Vec<Cell>; 2], link: Link, room: &[Cell], board: &Board) -> (Trick, String) {
    let axis = link.seam.lines()[0].axis();
    let [a, b] = [0, 1].map(|side| odd[side].iter().map(|light| light.switch(axis)).collect());
    let is_odd =
        |line: &Switch| room.iter().filter(|it| it.switch(line.axis()) == *line).count() % 2 == 1;
    let lines: SwitchSet =
        room.iter().flat_map(|it| [it.switch(Axis::Row), it.switch(Axis::Column)]).collect();
    let trick = if lines.iter().filter(is_odd).eq(link.seam.lines()) {
        Trick::Ladder
    } else {
        Trick::Zigzag
    };
    let (lit, wanted) = (room.iter().filter(|&&light| board.is_on(light)).count(), room.len() / 2);
    let so = if link.is_right { "both or neither" } else { "just one" };
    let words = format!(
        "Only {} and {} flip an odd number of this room's lights. To get from {lit} lit to {wanted} is an {} change, so throw {so}.",
        group(&a),
        group(&b),
        if link.is_right { "even" } else { "odd" },
    );
    (trick, words)
}

/// "row 2", or for tied lines "rows 3+4".
fn group(lines: &SwitchSet) -> String {
    let numbers: Vec<String> = lines.iter().map(|line| (line.index() + 1).to_string()).collect();
    let axis = lines.iter().next().map_or(Axis::Row, Switch::axis);
    format!("{axis}{} {}", if numbers.len() > 1 { "s" } else { "" }, numbers.join("+"))
}

pub(super) fn pointer(room: &[Cell]) -> String {
    let [row, column] = [Axis::Row, Axis::Column].map(|axis| room[0].switch(axis).name());
    format!("Look at the room of {} lights that starts at {row}, {column}.", room.len())
}

pub(super) fn places(lights: &[Cell]) -> String {
    let place = |it: &Cell| format!("{}{}", it.switch(Axis::Row), it.switch(Axis::Column));
    lights.iter().map(place).collect::<Vec<_>>().join(" ")
}

pub(super) fn instructions(tyings: &[Tying]) -> String {
    let sentence =
        |(place, Tying { throws, seam }): (usize, &Tying)| match (place, throws.is_empty()) {
            (0, true) => format!("Tie {seam} as they stand."),
            (_, true) => format!("Then tie {seam}."),
            (0, false) => format!("Throw {}, and tie {seam}.", group(throws)),
            (_, false) => format!("Then throw {}, and tie {seam}.", group(throws)),
        };
    tyings.iter().enumerate().map(sentence).collect::<Vec<_>>().join(" ")
}

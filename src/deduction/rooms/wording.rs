//! The findings in English. They speak of tiles, because that is what the player sees. An argument
//! is a free clue, so it stops short of the move, which only the instructions give.

use super::rules::{Fact, Finding, Trial, View};
use super::{RoomMarks, Trick, Tying};
use crate::board::{Axis, Cell, Seam, Switch, SwitchSet};
use crate::deduction::wording::phrases::{list, number};

pub(super) fn trick(finding: &Finding, room: &[Cell]) -> Trick {
    match finding.fact {
        Fact::Count { worth: 1, .. } => Trick::Pair,
        Fact::Count { .. } => Trick::SeeSaw,
        Fact::Parity { .. } if has_one_box(room) => Trick::Box,
        Fact::Parity { .. } if is_ladder(room, finding.stances[0].seam) => Trick::Ladder,
        Fact::Parity { .. } => Trick::Zigzag,
        Fact::Weigh { .. } => Trick::Scales,
        Fact::Link { .. } => Trick::Spares,
    }
}

/// Whether the room is a 2x2 box and two more lights. Two boxes that overlap are a ladder.
fn has_one_box(room: &[Cell]) -> bool {
    let starts_a_box = |corner: &&Cell| {
        let is_in = |it: &&Cell| {
            it.row.wrapping_sub(corner.row) < 2 && it.column.wrapping_sub(corner.column) < 2
        };
        room.iter().filter(is_in).count() == 4
    };
    room.len() == 6 && room.iter().filter(starts_a_box).count() == 1
}

/// Whether the seam's two lines are the only odd ones, even without any tie.
fn is_ladder(room: &[Cell], seam: Seam) -> bool {
    let crossings = room.iter().flat_map(|it| [it.switch(Axis::Row), it.switch(Axis::Column)]);
    SwitchSet::default().then(crossings).iter().eq(seam.lines())
}

pub(super) fn argument(finding: &Finding, view: &View) -> String {
    let is_right = finding.stances[0].is_right;
    match &finding.fact {
        Fact::Count { worth, tiles: 2 } => format!(
            "This room has just two tiles, both worth {worth}. So one must be on, and the other off."
        ),
        Fact::Count { worth, .. } => format!(
            "The marked tile is worth {worth}, as much as the room's other tiles together. So they must all be its opposite."
        ),
        Fact::Parity { odd } => parity(&both(odd), view),
        Fact::Weigh { sides, wrong } => weighing(&both(sides), wrong, is_right),
        Fact::Link { spares, wrong } => link(&both(spares), *wrong),
    }
}

fn parity(named: &str, view: &View) -> String {
    let half = view.room.len() / 2;
    let (gap, too) = (view.lit.abs_diff(half), if view.lit > half { "many" } else { "few" });
    let state = match gap {
        0 => "It is half lit: an even gap, of 0".to_owned(),
        _ if gap % 2 == 0 => {
            format!("It has {gap} too {too} lit: an even gap")
        }
        _ => format!("It has {gap} too {too} lit: an odd gap"),
    };
    format!(
        "Only {named} flip an odd number of the room's lights. {state}. The gap must end even, which shows how they must stand."
    )
}

fn link(named: &str, wrong: usize) -> String {
    let state = match wrong {
        0 => "both are right",
        1 => "just one is wrong",
        _ => "both are wrong",
    };
    format!(
        "These links share three groups, and each of those turns both. Only the spares, {named}, turn one without the other. Both must end right, and now {state}."
    )
}

fn weighing(named: &str, Trial { merged, heaviest, others }: &Trial, is_right: bool) -> String {
    let tied = if is_right { "Tied after one is thrown" } else { "Tied as they stand" };
    let kept: Vec<_> = merged.iter().filter(|&&worth| worth != 0).collect();
    let would = match 2 * (merged.len() - kept.len()) {
        0 => "merge the marked tiles".to_owned(),
        _ if kept.is_empty() => "cancel the marked tiles".to_owned(),
        gone => format!(
            "cancel {} of the marked tiles, and merge the others into {} worth {}",
            number(gone),
            if kept.len() == 1 { "one" } else { "tiles" },
            list(kept.iter(), "and")
        ),
    };
    format!(
        "{tied}, {named} would {would}. One tile would outweigh the rest of the room, {heaviest} against {others}."
    )
}

/// "rows 2 and 5", or where one is a larger group, "rows 1+2 and row 5".
fn both([a, b]: &[SwitchSet; 2]) -> String {
    let lines: Vec<Switch> = a.iter().chain(b.iter()).collect();
    let seam = if let [a, b] = lines[..] { Seam::between(a, b) } else { None };
    seam.map_or_else(
        || format!("{} and {}", a.group_name(), b.group_name()),
        |seam| seam.to_string(),
    )
}

pub(super) fn pointer(RoomMarks { room, other_room, .. }: &RoomMarks) -> String {
    let start = |cell: Cell| [Axis::Row, Axis::Column].map(|it| cell.switch(it).name()).join(", ");
    match other_room.first() {
        Some(&other) => {
            format!(
                "Compare the links in the rooms that start at {} and at {}.",
                start(room[0]),
                start(other)
            )
        }
        None => format!("Look at the room that starts at {}.", start(room[0])),
    }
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
            (0, false) => format!("Throw {}, and tie {seam}.", throws.group_name()),
            (_, false) => format!("Then throw {}, and tie {seam}.", throws.group_name()),
        };
    tyings.iter().enumerate().map(sentence).collect::<Vec<_>>().join(" ")
}

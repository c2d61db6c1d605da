//! The two rules. Each looks at one room of even size, and says how neighbouring groups must stand
//! to each other for it to be half lit.

use std::collections::BTreeMap;

use super::groups::{Group, Groups};
use crate::board::{Board, Cell, Seam};

/// What a rule has found in a room.
pub(super) struct Finding {
    pub(super) fact: Fact,
    pub(super) links: Vec<Link>,
}

pub(super) enum Fact {
    Count {
        heavy: Vec<Cell>,
        others: Vec<Cell>,
        cancelled: Vec<Cell>,
    },
    /// The room's lights in each of the two odd groups.
    Parity {
        odd: [Vec<Cell>; 2],
    },
}

#[derive(Clone, Copy)]
pub(super) struct Link {
    pub(super) seam: Seam,
    /// Whether its two sides are right as they stand. If not, just one must be thrown.
    pub(super) is_right: bool,
}

/// Lights of one row group and one column group, which only ever flip together. Its on and off
/// lights cancel in pairs, and `live` are those left over, which are all alike.
struct Block {
    groups: [Group; 2],
    live: Vec<Cell>,
}

/// If one block weighs as much as all the rest, it must oppose them all.
///
/// ```text
///     c1 = c2   c3      Columns 1 and 2 are tied, so the two lit lights flip together. They are
/// r1   #    #    #      half the room, so the other two must be their opposite: throw column 3,
/// r2             .      and tie it on. Those two must be alike: throw row 2, and tie it to row 1.
/// ```
pub(super) fn count(room: &[Cell], board: &Board, groups: &Groups) -> Option<Finding> {
    let mut live_by_groups: BTreeMap<[Group; 2], Vec<Cell>> = BTreeMap::new();
    let mut cancelled = Vec::new();
    for &light in room {
        let live = live_by_groups.entry(groups.of_light(light)).or_default();
        match live.pop_if(|&mut other| board.is_on(other) != board.is_on(light)) {
            Some(other) => cancelled.extend([other, light]),
            None => live.push(light),
        }
    }
    let blocks = live_by_groups.into_iter().map(|(groups, live)| Block { groups, live });
    let mut blocks: Vec<Block> = blocks.filter(|block| !block.live.is_empty()).collect();
    blocks.sort_by_key(|block| std::cmp::Reverse(block.live.len()));
    let (heavy, rest) = blocks.split_first()?;
    let others: Vec<Cell> = rest.iter().flat_map(|block| block.live.clone()).collect();
    if heavy.live.len() != others.len() {
        return None;
    }

    let mut links = Vec::new();
    for (place, a) in blocks.iter().enumerate() {
        for b in &blocks[place + 1..] {
            let seam = match (a.groups, b.groups) {
                ([rows, a], [same, b]) | ([a, rows], [b, same]) if rows == same => {
                    groups.seam_between(a, b)
                }
                _ => None,
            };
            let (are_alike, must_be_alike) =
                (board.is_on(a.live[0]) == board.is_on(b.live[0]), place > 0);
            links.extend(seam.map(|seam| Link { seam, is_right: are_alike == must_be_alike }));
        }
    }
    let fact = Fact::Count { heavy: heavy.live.clone(), others, cancelled };
    (!links.is_empty()).then_some(Finding { fact, links })
}

/// Only a group with an odd number of the room's lights changes whether its lit count is odd. If
/// there are just two, and they are neighbours, the count says how they stand.
///
/// ```text
///     c1  c2      Only rows 1 and 2 hold an odd number. Four lights are lit and three must be,
/// r1       #      so the count has to turn odd: throw one of the two, and tie them.
/// r2       #
/// r3   #   .
/// r4   #   .
/// ```
pub(super) fn parity(room: &[Cell], board: &Board, groups: &Groups) -> Option<Finding> {
    let mut lights_by_group: BTreeMap<Group, Vec<Cell>> = BTreeMap::new();
    for &light in room {
        for group in groups.of_light(light) {
            lights_by_group.entry(group).or_default().push(light);
        }
    }
    let odd: Vec<_> =
        lights_by_group.into_iter().filter(|(_, lights)| lights.len() % 2 == 1).collect();
    let [(a, in_a), (b, in_b)] = odd.try_into().ok()?;
    let lit = room.iter().filter(|&&light| board.is_on(light)).count();
    let link = Link { seam: groups.seam_between(a, b)?, is_right: lit % 2 == room.len() / 2 % 2 };
    Some(Finding { fact: Fact::Parity { odd: [in_a, in_b] }, links: vec![link] })
}

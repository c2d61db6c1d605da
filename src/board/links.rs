//! Rooms that are down to two tiles which no single tie can bring together.

use std::collections::{BTreeMap, HashSet};

use super::{Cell, Seam, Switch, Tiling};

/// A room with just two tiles, of equal worth, in different row groups and different column groups.
/// Throwing any one of those four groups turns it from right to wrong, or back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Link {
    /// Its room's number in the plan.
    pub room: usize,
    /// The lights that its tiles stand on.
    pub tiles: [Cell; 2],
    /// Its two row groups and then its two column groups, each known by its first line.
    pub groups: [Switch; 4],
    /// Whether one tile is on and the other off, so that the room is half lit.
    pub is_right: bool,
    /// Whether an earlier link has the same four groups and agrees with it, so that it adds nothing.
    /// One that disagrees is not spent, because it shows that a tie is wrong.
    pub is_spent: bool,
}

impl Link {
    /// If the two links share three groups, this one's fourth and then the other's. They are parallel.
    pub(crate) fn spares(&self, other: &Self) -> Option<[Switch; 2]> {
        let spare = |ours: &Self, theirs: &Self| {
            let mut unshared = ours.groups.into_iter().filter(|it| !theirs.groups.contains(it));
            unshared.next().filter(|_| unshared.next().is_none())
        };
        Some([spare(self, other)?, spare(other, self)?])
    }

    /// The link that a room's only two tiles make, unless they share a group.
    fn between(room: usize, tiles: [Cell; 2], tiling: &Tiling) -> Option<Self> {
        let [ours, theirs] = tiles.map(|tile| tiling.groups().of_light(tile));
        let [top, bottom] = Seam::between(ours[0], theirs[0])?.lines();
        let [left, right] = Seam::between(ours[1], theirs[1])?.lines();
        let is_right = tiling.worth(tiles[0]) != tiling.worth(tiles[1]);
        Some(Self { room, tiles, groups: [top, bottom, left, right], is_right, is_spent: false })
    }
}

/// The links of a tiling, in the order of their rooms, once the changed rooms have been read again.
/// `lights` holds every light of those rooms in reading order, each with its room.
pub(super) fn update(
    tiling: &Tiling,
    is_changed: &[bool],
    lights: impl Iterator<Item = (Cell, usize)>,
) -> Vec<Link> {
    // A room that has two tiles which each weigh as much as all the others has no third.
    let mut halves: BTreeMap<usize, Vec<Cell>> = BTreeMap::new();
    for (cell, room) in lights {
        let (tally, worth) = (tiling.rooms()[room], tiling.worth(cell).unsigned_abs());
        // A room of two lights lies along one line, and a large plan may have half a million.
        if tally.size > 2 && worth > 0 && [tally.heaviest, tally.others] == [worth; 2] {
            halves.entry(room).or_default().push(cell);
        }
    }
    let link =
        |(room, tiles): (usize, Vec<Cell>)| Link::between(room, tiles.try_into().ok()?, tiling);
    let kept = tiling.links().iter().copied().filter(|link| !is_changed[link.room]);
    let mut links: Vec<Link> = kept.chain(halves.into_iter().filter_map(link)).collect();
    links.sort_by_key(|link| link.room);
    let mut met = HashSet::new();
    for link in &mut links {
        link.is_spent = !met.insert((link.groups, link.is_right));
    }
    links
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::board::{SwitchSet, Ties};
    use crate::level::Level;
    use crate::testing::{any_rooms_with_an_answer, seeded};

    #[test]
    fn of_links_with_the_same_groups_only_those_that_agree_with_an_earlier_one_are_spent() {
        let text = "goal = 'rooms'\nboard = ['##.##.##.', '..#....#.']\n\
            rooms = ['AAABBBCCC', '..A..B..C']";
        let puzzle = Level::parse(text, "x").unwrap().puzzle().clone();
        let seams = ["c2", "c5", "c8", "c1-c4", "c4-c7", "c3-c6", "c6-c9"];
        let ties: Ties = seams.iter().map(|&it| it.to_owned().try_into().unwrap()).collect();
        let tiling = Tiling::of(&puzzle, &ties);
        let states: Vec<_> = tiling.links().iter().map(|it| (it.is_right, it.is_spent)).collect();
        assert_eq!(states, [(false, false), (true, false), (true, true)]);
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn a_link_is_a_room_of_two_tiles_that_four_groups_turn(
            puzzle in any_rooms_with_an_answer(),
            turns in prop::collection::vec(any::<[prop::sample::Index; 2]>(), 0..12),
        ) {
            let mut puzzle = puzzle.with_jams(SwitchSet::default()).unwrap();
            let (lines, plan): (Vec<_>, _) = (puzzle.shape().switches().collect(), puzzle.rooms().unwrap().clone());
            let (mut ties, mut tiling) = (Ties::default(), Tiling::of(&puzzle, &Ties::default()));
            for [a, b] in turns.iter().map(|picks| picks.map(|it| *it.get(&lines))) {
                if let Some(seam) = Seam::between(a, b) {
                    ties.toggle(seam);
                    tiling = tiling.then(&SwitchSet::default(), &puzzle, &ties);
                } else {
                    puzzle = puzzle.after(ties.group(a).iter());
                    tiling.throw(&plan, a);
                }
                let mut expected = Vec::new();
                for (room, mut tiles) in plan.rooms().into_iter().enumerate() {
                    tiles.retain(|&it| tiling.worth(it) != 0);
                    let groups: SwitchSet = tiles.iter().flat_map(|&it| tiling.groups().of_light(it)).collect();
                    if let [a, b] = tiles[..] && groups.len() == 4 && tiling.worth(a).abs() == tiling.worth(b).abs() {
                        expected.push((room, [a, b], groups, plan.totals(puzzle.board())[room] == 0));
                    }
                }
                let found = tiling.links().iter().map(|it| (it.room, it.tiles, it.groups.into_iter().collect(), it.is_right));
                prop_assert_eq!(found.collect::<Vec<_>>(), expected);
            }
        }
    }
}

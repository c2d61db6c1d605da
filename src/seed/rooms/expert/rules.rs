//! The one-room rules of `deduction::rooms`, with ties between any parallel groups, in a small frozen
//! copy that a test holds to them. They work on the answer itself, where every tie is right.

use crate::seed::rooms::rules::{MOST_A_SIDE, Room};

const MOST_TILES: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Step {
    Count,
    Parity,
    /// The worths of the room's tiles, in rising order, with 0 for the places that are left over.
    Weigh([u8; MOST_TILES]),
}

/// The first line of each line's group. Rows are numbered from 0, and columns from `MOST_A_SIDE`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Groups([u8; 2 * MOST_A_SIDE]);

/// A block's row group and column group, and its lights on less its lights off.
#[derive(Clone, Copy, Default)]
struct Tile {
    groups: [u8; 2],
    worth: i8,
}

/// Two parallel groups, in order.
type Pair = [u8; 2];

impl Groups {
    pub(super) fn untied() -> Self {
        Self(std::array::from_fn(|line| line as u8))
    }

    pub(super) fn ties(&self) -> usize {
        self.0.iter().enumerate().filter(|&(line, &first)| line != usize::from(first)).count()
    }

    fn tie(&mut self, pair: Pair) {
        let [a, b] = pair.map(|line| self.0[usize::from(line)]);
        self.0 = self.0.map(|first| if first == a.max(b) { a.min(b) } else { first });
    }

    /// Takes a step in this room by the plainest rule that gives one. False if none does.
    pub(super) fn read(&mut self, room: &Room) -> bool {
        let tiles = Tiles::of(room, self);
        tiles.count(self).or_else(|| tiles.parity(self)).or_else(|| tiles.weigh(self)).is_some()
    }

    /// As far as the rules get. The order of looking cannot change that.
    pub(super) fn followed(mut self, rooms: &[Room]) -> Self {
        while rooms.iter().filter(|room| self.read(room)).count() > 0 {}
        self
    }
}

/// The steps in the order of the game's chain: count, parity and weighing, each in the last room
/// that yields anything. The rooms must be in reading order.
pub(super) fn chain(rooms: &[Room]) -> Vec<Step> {
    let mut groups = Groups::untied();
    let next = || {
        let rooms: Vec<Tiles> = rooms.iter().rev().map(|room| Tiles::of(room, &groups)).collect();
        let mut rules = [Tiles::count, Tiles::parity, Tiles::weigh].into_iter();
        rules.find_map(|rule| rooms.iter().find_map(|tiles| rule(tiles, &mut groups)))
    };
    std::iter::from_fn(next).collect()
}

/// A room's tiles, in a fixed space, because the search reads millions of rooms.
struct Tiles {
    space: [Tile; MOST_TILES],
    len: usize,
}

impl Tiles {
    fn of(room: &Room, tied: &Groups) -> Self {
        let (mut space, mut len) = ([Tile::default(); MOST_TILES], 0);
        for light in room {
            let groups = [tied.0[light.cell.row], tied.0[MOST_A_SIDE + light.cell.column]];
            let place = space[..len].iter().position(|it| it.groups == groups).unwrap_or(len);
            let worth = space[place].worth + if light.is_on { 1 } else { -1 };
            space[place] = Tile { groups, worth };
            len = len.max(place + 1);
            if worth == 0 {
                len -= 1;
                space[place] = space[len];
                space[len] = Tile::default();
            }
        }
        Self { space, len }
    }

    /// Each two tiles that one tie would merge: the groups to tie, and the tiles' places.
    fn merges(&self) -> impl Iterator<Item = (Pair, [usize; 2])> {
        let places = (0..self.len).flat_map(|a| (0..a).map(move |b| [a, b]));
        places.filter_map(|places| match places.map(|place| self.space[place].groups) {
            [[same, a], [shared, b]] | [[a, same], [b, shared]] if same == shared => {
                Some(([a.min(b), a.max(b)], places))
            }
            _ => None,
        })
    }

    fn count(&self, groups: &mut Groups) -> Option<Step> {
        let before = *groups;
        if lean(self.space) == 0 {
            self.merges().for_each(|(pair, _)| groups.tie(pair));
        }
        (*groups != before).then_some(Step::Count)
    }

    /// A block's worth is odd exactly when its size is, so the odd tiles tell which groups are odd.
    fn parity(&self, groups: &mut Groups) -> Option<Step> {
        let odd_tiles = self.space.iter().filter(|tile| tile.worth % 2 != 0);
        let odd = odd_tiles.flat_map(|tile| tile.groups).fold(0_u32, |odd, it| odd ^ (1 << it));
        (odd.count_ones() == 2).then(|| {
            groups.tie([odd.trailing_zeros() as u8, odd.ilog2() as u8]);
            Step::Parity
        })
    }

    /// It ties the pair that merges the fewest tiles, and of those the first.
    fn weigh(&self, groups: &mut Groups) -> Option<Step> {
        let weighing = |(pair, _)| {
            // In the answer the right tie adds two worths, so the wrong one subtracts them.
            let (mut wrong, mut merged) = (self.space, 0);
            for (_, [a, b]) in self.merges().filter(|&(other, _)| other == pair) {
                wrong[a].worth -= std::mem::take(&mut wrong[b].worth);
                merged += 1;
            }
            (lean(wrong) > 0).then_some((merged, pair))
        };
        groups.tie(self.merges().filter_map(weighing).min()?.1);
        let mut worths = self.space.map(|tile| tile.worth.unsigned_abs());
        worths.sort_unstable();
        Some(Step::Weigh(worths))
    }
}

/// By how much the heaviest tile outweighs all the others together.
fn lean(tiles: [Tile; MOST_TILES]) -> i8 {
    let worths = tiles.map(|tile| tile.worth.abs());
    2 * worths.into_iter().fold(0, i8::max) - worths.into_iter().sum::<i8>()
}

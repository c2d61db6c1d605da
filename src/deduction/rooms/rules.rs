//! The three rules. Each looks at one room of even size, and says how parallel groups must stand to
//! each other for it to be half lit.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use crate::board::{Axis, Board, Cell, Groups, Seam, Switch, SwitchSet};

/// Which groups the rules may tie. Among neighbours there is no weighing either.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reach {
    Neighbours,
    Anywhere,
}

/// What a rule has found in a room.
pub(super) struct Finding {
    pub(super) fact: Fact,
    pub(super) links: Vec<Link>,
    /// The lights that the argument turns on.
    pub(super) marked: Vec<Cell>,
}

pub(super) enum Fact {
    /// The worth of the heaviest tile, and the number of tiles in the room.
    Count { worth: usize, tiles: usize },
    /// The lines on which each of the two odd groups crosses the room.
    Parity { odd: [SwitchSet; 2] },
    /// The lines on which each of the two groups crosses the room, and what the wrong tie would do.
    Weigh { sides: [SwitchSet; 2], wrong: Trial },
}

#[derive(Clone, Copy)]
pub(super) struct Link {
    pub(super) seam: Seam,
    /// Whether its two sides are right as they stand. If not, just one must be thrown.
    pub(super) is_right: bool,
}

/// What is left of a block once its on and off lights have cancelled in pairs.
struct Tile {
    /// Its row group and its column group, each known by its first line.
    groups: [Switch; 2],
    /// The lights that are left, which are all alike. Their number is the tile's worth.
    lights: Vec<Cell>,
    is_on: bool,
}

impl Tile {
    fn worth(&self) -> usize {
        self.lights.len()
    }

    /// The two groups whose tie would merge this tile with the other. There are none unless the
    /// tiles share their third group.
    fn parted_by(&self, other: &Self) -> Option<[Switch; 2]> {
        match (self.groups, other.groups) {
            ([same, a], [shared, b]) | ([a, same], [b, shared]) if same == shared => Some([a, b]),
            _ => None,
        }
    }
}

/// The room's tiles as a tie would leave them.
pub(super) struct Trial {
    /// The worth that each pair of merging tiles would have.
    pub(super) merged: Vec<usize>,
    pub(super) heaviest: usize,
    pub(super) others: usize,
}

/// One room, as the player sees it.
pub(super) struct View<'a> {
    pub(super) room: &'a [Cell],
    pub(super) lit: usize,
    pub(super) cancelled: Vec<Cell>,
    /// The heaviest comes first.
    tiles: Vec<Tile>,
    groups: &'a Groups,
    reach: Reach,
}

/// How many lines a seam spans, which is 1 for neighbours.
fn span(seam: Seam) -> usize {
    seam.lines()[1].index() - seam.lines()[0].index()
}

impl<'a> View<'a> {
    pub(super) fn of(room: &'a [Cell], board: &Board, groups: &'a Groups, reach: Reach) -> Self {
        let mut blocks: BTreeMap<[Switch; 2], Vec<Cell>> = BTreeMap::new();
        let mut cancelled = Vec::new();
        for &light in room {
            let left = blocks.entry(groups.of_light(light)).or_default();
            match left.pop_if(|&mut other| board.is_on(other) != board.is_on(light)) {
                Some(other) => cancelled.extend([other, light]),
                None => left.push(light),
            }
        }
        let tile = |(groups, lights): (_, Vec<Cell>)| {
            Some(Tile { groups, is_on: board.is_on(*lights.first()?), lights })
        };
        let mut tiles: Vec<Tile> = blocks.into_iter().filter_map(tile).collect();
        tiles.sort_by_key(|tile| Reverse(tile.worth()));
        let lit = room.iter().filter(|&&light| board.is_on(light)).count();
        Self { room, lit, cancelled, tiles, groups, reach }
    }

    /// The link between the nearest lines of two groups, if they are within reach.
    fn link(&self, groups: [Switch; 2], is_right: bool) -> Option<Link> {
        let [ours, theirs] = groups.map(|group| self.groups.lines(group));
        let seams =
            ours.iter().flat_map(|a| theirs.iter().filter_map(move |b| Seam::between(a, b)));
        let seam = seams.min_by_key(|&seam| (span(seam), seam))?;
        (self.reach == Reach::Anywhere || !seam.is_far()).then_some(Link { seam, is_right })
    }

    fn lights_of(&self, group: Switch) -> impl Iterator<Item = Cell> {
        self.room.iter().copied().filter(move |&it| self.groups.of_light(it).contains(&group))
    }

    fn lines_of(&self, group: Switch) -> SwitchSet {
        self.lights_of(group).map(|light| light.switch(group.axis())).collect()
    }

    /// If one tile weighs as much as all the rest, it must oppose them all.
    ///
    /// ```text
    ///     c1 = c2   c3      Columns 1 and 2 are tied, so their lit lights are one tile worth 2. That
    /// r1   #    #    #      is half the room, so the other two must be its opposite: throw column 3,
    /// r2             .      and tie it on. Those two must be alike: throw row 2, and tie it to row 1.
    /// ```
    pub(super) fn count(&self) -> Option<Finding> {
        let (heavy, rest) = self.tiles.split_first()?;
        if heavy.worth() != rest.iter().map(Tile::worth).sum::<usize>() {
            return None;
        }
        let mut links = Vec::new();
        for (place, a) in self.tiles.iter().enumerate() {
            for b in &self.tiles[place + 1..] {
                let (are_alike, must_be_alike) = (a.is_on == b.is_on, place > 0);
                links.extend(
                    a.parted_by(b).and_then(|it| self.link(it, are_alike == must_be_alike)),
                );
            }
        }
        // The near ties go first, because they often leave no need for the far ones.
        links.sort_by_key(|link| span(link.seam));
        let mut marked = heavy.lights.clone();
        if let [only_other] = rest {
            marked.extend(&only_other.lights);
        }
        let fact = Fact::Count { worth: heavy.worth(), tiles: self.tiles.len() };
        (!links.is_empty()).then_some(Finding { fact, links, marked })
    }

    /// Only a group with an odd number of the room's lights changes whether its lit count is odd. If
    /// there are just two, the count says how they stand. They are always parallel, because each
    /// axis has an even number of odd groups.
    ///
    /// ```text
    ///     c1  c2      Only rows 1 and 2 hold an odd number. Four lights are lit and three must be,
    /// r1       #      so the count has to turn odd: throw one of the two, and tie them.
    /// r2       #
    /// r3   #   .
    /// r4   #   .
    /// ```
    pub(super) fn parity(&self) -> Option<Finding> {
        let crossings = self.room.iter().flat_map(|&light| self.groups.of_light(light));
        let odd: Vec<Switch> = SwitchSet::default().then(crossings).iter().collect();
        let odd: [Switch; 2] = odd.try_into().ok()?;
        let link = self.link(odd, self.lit % 2 == self.room.len() / 2 % 2)?;
        let marked = odd.into_iter().flat_map(|group| self.lights_of(group)).collect();
        let fact = Fact::Parity { odd: odd.map(|group| self.lines_of(group)) };
        Some(Finding { fact, links: vec![link], marked })
    }

    /// If tying two groups one way would let one tile outweigh the rest, the other way is right. Of
    /// several such ties, the one that merges the fewest tiles is the easiest to see.
    ///
    /// ```text
    ///     c1  c2  c3  c4      Tied as they stand, columns 1 and 2 would make 4 against 2. So throw
    /// r1  #2  #2  .1  #1      one of them, and tie them.
    /// ```
    pub(super) fn weigh(&self) -> Option<Finding> {
        if self.reach == Reach::Neighbours {
            return None;
        }
        let groups: BTreeSet<Switch> = self.tiles.iter().flat_map(|tile| tile.groups).collect();
        let pairs = groups.iter().flat_map(|&a| groups.range(a..).map(move |&b| [a, b]));
        let parallel = pairs.filter(|&[a, b]| Seam::between(a, b).is_some());
        parallel.filter_map(|pair| self.weighing(pair)).min_by_key(|it| it.0).map(|it| it.1)
    }

    /// What weighing these two groups finds, after the number of pairs of tiles that would merge.
    fn weighing(&self, pair: [Switch; 2]) -> Option<(usize, Finding)> {
        let axis = usize::from(pair[0].axis() == Axis::Column);
        let [ours, theirs]: [Vec<&Tile>; 2] =
            pair.map(|group| self.tiles.iter().filter(|it| it.groups[axis] == group).collect());
        // No merged tile is worth more than twice the heaviest, so a large room is ruled out quickly.
        if self.tiles.len() - ours.len() - theirs.len() > 2 * self.tiles[0].worth() {
            return None;
        }
        let partner = |a: &Tile| theirs.iter().copied().find(|b| a.parted_by(b).is_some());
        let merging: Vec<[&Tile; 2]> =
            ours.iter().filter_map(|&a| Some([a, partner(a)?])).collect();

        let trials = [false, true].map(|is_thrown| (is_thrown, self.trial(&merging, is_thrown)));
        let (is_thrown, wrong) = trials.into_iter().find(|(_, it)| it.heaviest > it.others)?;
        let links = vec![self.link(pair, is_thrown)?];
        let marked = merging.iter().flatten().flat_map(|tile| tile.lights.clone()).collect();
        let fact = Fact::Weigh { sides: pair.map(|group| self.lines_of(group)), wrong };
        Some((merging.len(), Finding { fact, links, marked }))
    }

    /// Merges these pairs of tiles, as they stand or with one side thrown.
    fn trial(&self, merging: &[[&Tile; 2]], is_thrown: bool) -> Trial {
        let merge = |[a, b]: &[&Tile; 2]| {
            let are_alike = (a.is_on == b.is_on) != is_thrown;
            if are_alike { a.worth() + b.worth() } else { a.worth().abs_diff(b.worth()) }
        };
        let merged: Vec<usize> = merging.iter().map(merge).collect();
        let stays = |tile: &&Tile| merging.iter().flatten().all(|it| it.groups != tile.groups);
        let staying = self.tiles.iter().filter(stays).map(Tile::worth);
        let heaviest = staying.clone().chain(merged.iter().copied()).max().unwrap_or(0);
        let others = staying.sum::<usize>() + merged.iter().sum::<usize>() - heaviest;
        Trial { merged, heaviest, others }
    }
}

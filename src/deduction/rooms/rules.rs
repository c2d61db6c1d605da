//! The four rules. Each says how parallel groups must stand to each other for a room of even size to
//! be half lit. Three of them look at one room, and the last looks at two.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use crate::board::{Axis, Board, Cell, Groups, Link, Seam, Switch, SwitchSet};

/// Which groups the rules may tie. Among neighbours they neither weigh nor match links.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reach {
    Neighbours,
    Anywhere,
}

/// What a rule has found in a room.
pub(super) struct Finding {
    pub(super) fact: Fact,
    pub(super) stances: Vec<Stance>,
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
    /// The lines of each spare group, and how many of the two links are wrong.
    Link { spares: [SwitchSet; 2], wrong: usize },
}

/// How two parallel groups must stand to each other.
#[derive(Clone, Copy)]
pub(super) struct Stance {
    pub(super) seam: Seam,
    /// Whether its two sides are right as they stand. If not, just one must be thrown.
    pub(super) is_right: bool,
    /// The group whose throw would mend a room. If there is none, either side does as well.
    pub(super) at_fault: Option<Switch>,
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

/// A weighing that settles two groups.
struct Weighing {
    /// How many pairs of tiles the tie would merge, all of which the player has to picture.
    merging_pairs: usize,
    finding: Finding,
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

    /// The stance of two groups, at the seam between their nearest lines, if that is within reach.
    fn stance(&self, groups: [Switch; 2], is_right: bool) -> Option<Stance> {
        let [ours, theirs] = groups.map(|group| self.groups.lines(group));
        let seams =
            ours.iter().flat_map(|a| theirs.iter().filter_map(move |b| Seam::between(a, b)));
        let seam = seams.min_by_key(|&seam| (span(seam), seam))?;
        let is_in_reach = self.reach == Reach::Anywhere || !seam.is_far();
        is_in_reach.then_some(Stance { seam, is_right, at_fault: None })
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
        let mut stances = Vec::new();
        for (place, a) in self.tiles.iter().enumerate() {
            for b in &self.tiles[place + 1..] {
                let (are_alike, must_be_alike) = (a.is_on == b.is_on, place > 0);
                stances.extend(
                    a.parted_by(b).and_then(|it| self.stance(it, are_alike == must_be_alike)),
                );
            }
        }
        // The near ties go first, because they often leave no need for the far ones.
        stances.sort_by_key(|stance| span(stance.seam));
        let mut marked = heavy.lights.clone();
        if let [only_other] = rest {
            marked.extend(&only_other.lights);
        }
        let fact = Fact::Count { worth: heavy.worth(), tiles: self.tiles.len() };
        (!stances.is_empty()).then_some(Finding { fact, stances, marked })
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
        let stance = self.stance(odd, self.lit % 2 == self.room.len() / 2 % 2)?;
        let marked = odd.into_iter().flat_map(|group| self.lights_of(group)).collect();
        let fact = Fact::Parity { odd: odd.map(|group| self.lines_of(group)) };
        Some(Finding { fact, stances: vec![stance], marked })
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
        let weighings = parallel.filter_map(|pair| self.weighing(pair));
        weighings.min_by_key(|it| it.merging_pairs).map(|it| it.finding)
    }

    /// Tries tying these two groups both ways: as they stand, and with one of them thrown. If either
    /// way would leave the room lopsided, the other way is right. Otherwise nothing is learnt.
    fn weighing(&self, pair: [Switch; 2]) -> Option<Weighing> {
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
        let stances = vec![self.stance(pair, is_thrown)?];
        let marked = merging.iter().flatten().flat_map(|tile| tile.lights.clone()).collect();
        let fact = Fact::Weigh { sides: pair.map(|group| self.lines_of(group)), wrong };
        Some(Weighing { merging_pairs: merging.len(), finding: Finding { fact, stances, marked } })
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

    /// This room and the other are these two links. If they share three groups, each of those turns
    /// both, so only the two spare groups can set one link against the other.
    ///
    /// ```text
    ///     c1  c2  c3      Links A and B share both rows and column 2. A is right and B is wrong, and
    /// r1  A#  B#          both must end right: throw column 3, which is B's spare, and tie it to
    /// r2      A.  B#      column 1, which is A's.
    /// ```
    pub(super) fn link(&self, other: &Self, [ours, theirs]: [&Link; 2]) -> Option<Finding> {
        let spares = ours.spares(theirs)?;
        let mut stance = self.stance(spares, ours.is_right == theirs.is_right)?;
        stance.at_fault = Some(if ours.is_right { spares[1] } else { spares[0] });
        let fact = Fact::Link {
            spares: spares.map(|group| self.groups.lines(group)),
            wrong: usize::from(!ours.is_right) + usize::from(!theirs.is_right),
        };
        let tiles = self.tiles.iter().chain(&other.tiles);
        let marked = tiles.flat_map(|tile| tile.lights.clone()).collect();
        Some(Finding { fact, stances: vec![stance], marked })
    }
}

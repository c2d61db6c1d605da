//! Reasoning in rooms, where each deduction opens the next.
//!
//! What a step learns is that two parallel groups of lines are right relative to each other.
//! It sets them so and ties them, and the larger group makes another room readable.

mod rules;
#[cfg(test)]
mod tests;
mod wording;

use std::fmt;

use super::{Fairness, MOST_LINES, NoDeduction, Rule, Step};
use crate::board::{Cell, Groups, Link, Puzzle, RoomPlan, Seam, Switch, SwitchSet, Ties, Tiling};
use crate::seed::Difficulty;
use crate::solver::Solution;
use crate::solver::rooms::has_several_answers;
use rules::{Finding, Reach, Stance, View};

/// With this many parity steps a puzzle is hard, and with none it is easy.
const HARD_PARITY_STEPS: usize = 4;

/// The pattern of an argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Trick {
    /// Count: two tiles are left, each worth 1.
    Pair,
    /// Count: a tile worth 2 or more weighs as much as all the rest.
    SeeSaw,
    /// Parity: every line crosses the room an even number of times, but for two.
    Ladder,
    /// Parity: the same, once tied lines are counted together.
    Zigzag,
    /// Parity: a 2×2 box, whose oddness no switch changes, and two more lights.
    Box,
    /// Weighing: tied one way, two groups would let one tile outweigh the rest.
    Scales,
    /// Link: two rooms of two tiles share three groups, which leaves each a spare.
    Spares,
}

impl fmt::Display for Trick {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Pair => "pair",
            Self::SeeSaw => "see-saw",
            Self::Ladder => "ladder",
            Self::Zigzag => "zigzag",
            Self::Box => "box",
            Self::Scales => "scales",
            Self::Spares => "spares",
        })
    }
}

/// The lights that a step speaks of.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RoomMarks {
    /// The whole room.
    pub room: Vec<Cell>,
    /// The whole of the second room, if the step matches two links.
    pub other_room: Vec<Cell>,
    /// Those that the argument turns on. Each stands for the tile of its block.
    pub marked: Vec<Cell>,
    /// Those that cancel in pairs, whatever is thrown.
    pub cancelled: Vec<Cell>,
}

/// Setting two groups right, and tying them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tying {
    /// The group to throw first, which is empty if the two are right already.
    pub throws: SwitchSet,
    /// The seam to tie.
    pub seam: Seam,
}

/// One look at a room, or at two links, and what follows from it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RoomStep {
    /// The argument's name.
    pub trick: Trick,
    /// The argument, about the board as it stands before the step.
    pub argument: Step,
    /// What to do, in order.
    pub tyings: Vec<Tying>,
}

impl RoomStep {
    /// What to throw and tie, in words.
    pub fn instructions(&self) -> String {
        wording::instructions(&self.tyings)
    }

    /// The whole step for a reader who has no marks to look at: the room, the argument, the lights
    /// that it marks, and what to do.
    pub fn told_alone(&self) -> String {
        let Step { text, lights, .. } = &self.argument;
        let (room, marked) = (wording::pointer(lights), wording::places(&lights.marked));
        format!("{room} {text} (Marked: {marked}.) {}", self.instructions())
    }

    /// The free clues: first the room, and then the argument.
    pub(crate) fn clues(&self) -> Vec<Step> {
        let RoomMarks { room, other_room, .. } = self.argument.lights.clone();
        let lights = RoomMarks { room, other_room, ..RoomMarks::default() };
        let pointer = Step::about(Rule::Lead, wording::pointer(&lights), SwitchSet::default());
        vec![Step { lights, ..pointer }, self.argument.clone()]
    }
}

/// What a rule has found, and in which rooms.
struct Sighting<'a> {
    rule: Rule,
    finding: Finding,
    view: &'a View<'a>,
    other_room: &'a [Cell],
}

/// A position, and the ties that are known to be right in it.
#[derive(Clone)]
pub(crate) struct Reasoner {
    position: Puzzle,
    ties: Ties,
    /// The rules are about being half lit, so they have nothing to say of an odd room.
    even_rooms: Vec<Vec<Cell>>,
    reach: Reach,
}

impl Reasoner {
    /// The rules are sound only if there is an answer that keeps these ties. If count and parity can
    /// finish from here by tying neighbours, it keeps to that, so that no easier puzzle is ever
    /// explained by an expert's means.
    pub(crate) fn new(position: &Puzzle, ties: &Ties) -> Self {
        let mut even_rooms = position.rooms().map(RoomPlan::rooms).unwrap_or_default();
        even_rooms.retain(|room| room.len() % 2 == 0);
        let (position, ties) = (position.clone(), ties.clone());
        let near = Self { position, ties, even_rooms, reach: Reach::Neighbours };
        let mut rehearsal = near.clone();
        rehearsal.by_ref().for_each(drop);
        if rehearsal.loose_seams().is_empty() {
            near
        } else {
            Self { reach: Reach::Anywhere, ..near }
        }
    }

    /// The seams between neighbours that are not yet in one group.
    fn loose_seams(&self) -> Vec<Seam> {
        let (shape, groups) = (self.position.shape(), Groups::of(&self.position, &self.ties));
        let is_loose = |seam: &Seam| {
            let [a, b] = seam.lines();
            shape.has(b) && !groups.are_joined(a, b)
        };
        shape.switches().map(Seam::after).filter(is_loose).collect()
    }

    /// The last two links that share three groups. Spent links are passed over, as on the board.
    fn match_links<'a>(&self, views: &'a [View<'a>]) -> Option<Sighting<'a>> {
        if self.reach == Reach::Neighbours {
            return None;
        }
        let tiling = Tiling::of(&self.position, &self.ties);
        let links: Vec<(&Link, &View)> = (tiling.links().iter().filter(|link| !link.is_spent))
            .filter_map(|link| {
                Some((link, views.iter().find(|it| it.room.contains(&link.tiles[0]))?))
            })
            .collect();
        for (place, &(later, other)) in links.iter().enumerate().rev() {
            for &(earlier, view) in links[..place].iter().rev() {
                if let Some(finding) = view.link(other, [earlier, later]) {
                    return Some(Sighting {
                        rule: Rule::Link,
                        finding,
                        view,
                        other_room: other.room,
                    });
                }
            }
        }
        None
    }

    /// Ties the seam of each stance. If it is not right, a side is thrown first: the one at fault, or
    /// else the smaller.
    fn follow(&mut self, stances: &[Stance]) -> Vec<Tying> {
        let (mut tyings, mut thrown) = (Vec::new(), SwitchSet::default());
        for &Stance { seam, is_right, at_fault } in stances {
            let [first, second] = seam.lines();
            if Groups::of(&self.position, &self.ties).are_joined(first, second) {
                continue;
            }
            // An earlier stance's throw may have turned one side already.
            let is_right = is_right == (thrown.contains(first) == thrown.contains(second));
            let is_free = |&line: &Switch| !is_right && !self.ties.is_settled(line, &self.position);
            let sides =
                [second, first].into_iter().filter(is_free).map(|line| self.ties.group(line));
            let is_blameless = |side: &SwitchSet| at_fault.is_none_or(|it| !side.contains(it));
            let throws =
                sides.min_by_key(|side| (is_blameless(side), side.len())).unwrap_or_default();
            self.position = self.position.after(throws.iter());
            self.ties.toggle(seam);
            thrown = thrown.then(throws.iter());
            tyings.push(Tying { throws, seam });
        }
        tyings
    }
}

/// It counts wherever it can, then uses parity, then weighs, and matches links last. The choice of room
/// can change the number of harder steps by one or so, so it is fixed: the last that yields anything.
impl Iterator for Reasoner {
    type Item = RoomStep;

    fn next(&mut self) -> Option<RoomStep> {
        let (board, groups) = (self.position.board(), Groups::of(&self.position, &self.ties));
        let view = |room| View::of(room, board, &groups, self.reach);
        let views: Vec<View> = self.even_rooms.iter().rev().map(Vec::as_slice).map(view).collect();
        let by = |rule, look: &dyn Fn(&View) -> Option<Finding>| {
            views.iter().find_map(|view| {
                Some(Sighting { rule, finding: look(view)?, view, other_room: &[] })
            })
        };
        let Sighting { rule, finding, view, other_room } = by(Rule::Count, &|view| view.count())
            .or_else(|| by(Rule::Parity, &|view| view.parity()))
            .or_else(|| by(Rule::Weigh, &|view| view.weigh()))
            .or_else(|| self.match_links(&views))?;

        let (trick, text) =
            (wording::trick(&finding, view.room), wording::argument(&finding, view));
        let Finding { stances, marked, .. } = finding;
        let lights = RoomMarks {
            room: view.room.to_vec(),
            other_room: other_room.to_vec(),
            marked,
            cancelled: view.cancelled.clone(),
        };
        let tyings = self.follow(&stances);
        let lines = tyings.iter().flat_map(|it| it.seam.lines()).collect();
        Some(RoomStep {
            trick,
            argument: Step { lights, ..Step::about(rule, text, lines) },
            tyings,
        })
    }
}

/// The clue that a tie has to go. It names none, since a player could then tie everything and be
/// told the answer. Unless the tie is proven wrong, it only differs from the solver's answer.
pub(crate) fn wrong_tie(is_proven: bool) -> Step {
    let text = if is_proven {
        "One of your ties is wrong: no answer keeps it."
    } else {
        "One of your ties differs from the solver's answer, and clues only lead to that one."
    };
    Step::about(Rule::Astray, text.to_owned(), SwitchSet::default())
}

/// As far as the four rules get with a rooms puzzle, from its start.
///
/// ```
/// use evenlight::deduction::{Fairness, RoomChain};
/// use evenlight::level::Level;
/// use evenlight::solver::solve;
///
/// let level = Level::parse("goal = 'rooms'\nboard = ['###']\nrooms = ['AA.']", "example")?;
/// let chain = RoomChain::of(level.puzzle(), &solve(level.puzzle()))?;
/// assert_eq!(chain.steps()[0].instructions(), "Throw column 2, and tie columns 1 and 2.");
/// assert_eq!(chain.fairness(), Fairness::UnusedLine);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct RoomChain {
    steps: Vec<RoomStep>,
    loose: Vec<Seam>,
    reach: Reach,
    fairness: Fairness,
}

impl RoomChain {
    /// `best` must be a solution of this puzzle. It only tells whether there is an answer.
    ///
    /// # Errors
    /// Unless the puzzle has rooms, at most 80 switches and a proven optimum.
    pub fn of(puzzle: &Puzzle, best: &Solution) -> Result<Self, NoDeduction> {
        let plan = puzzle.rooms().ok_or(NoDeduction::Goal(puzzle.goal()))?;
        match puzzle.shape().switches().count() {
            0..=MOST_LINES if best.is_optimal() => {}
            0..=MOST_LINES => return Err(NoDeduction::UnprovenPar),
            switches => return Err(NoDeduction::TooLarge(switches)),
        }
        let end = puzzle.board().after(best.switches().iter());
        let has_answer = plan.totals(&end).iter().all(|total| total.abs() <= 1);
        let mut reasoner = Reasoner::new(puzzle, &Ties::default());
        let steps = if has_answer { reasoner.by_ref().collect() } else { Vec::new() };
        let loose = reasoner.loose_seams();

        let inside = || puzzle.shape().cells().filter(|&cell| plan.room_of(cell).is_some());
        let is_unused = |line: Switch| inside().all(|cell| cell.switch(line.axis()) != line);
        let fairness = if !has_answer {
            Fairness::NoAnswer
        } else if loose.is_empty() {
            Fairness::Fair
        } else if puzzle.free_switches().any(is_unused) {
            Fairness::UnusedLine
        } else if has_several_answers(puzzle, plan) {
            Fairness::SeveralAnswers
        } else {
            Fairness::Guesswork
        };
        Ok(Self { steps, loose, reach: reasoner.reach, fairness })
    }

    /// The steps, each of which starts where the last one ended.
    pub fn steps(&self) -> &[RoomStep] {
        &self.steps
    }

    /// The seams between neighbours that the rules cannot bring into one group.
    pub fn loose_seams(&self) -> &[Seam] {
        &self.loose
    }

    /// Fair if the rules tie everything, which makes the answer unique, and otherwise the flaw.
    pub fn fairness(&self) -> Fairness {
        self.fairness
    }

    /// How many of the steps need parity, as no room can be counted.
    pub fn parity_steps(&self) -> usize {
        self.steps.iter().filter(|step| step.argument.rule == Rule::Parity).count()
    }

    /// How many of the steps need weighing, as neither count nor parity applies.
    pub fn weighings(&self) -> usize {
        self.steps.iter().filter(|step| step.argument.rule == Rule::Weigh).count()
    }

    /// How many of the steps match two links, as no rule gets further with one room.
    pub fn link_steps(&self) -> usize {
        self.steps.iter().filter(|step| step.argument.rule == Rule::Link).count()
    }

    /// The grade, if the puzzle is fair. It is expert if it needs weighing, a link or a far tie.
    pub fn difficulty(&self) -> Option<Difficulty> {
        (self.fairness == Fairness::Fair).then(|| match self.parity_steps() {
            _ if self.reach == Reach::Anywhere => Difficulty::Expert,
            0 => Difficulty::Easy,
            1..HARD_PARITY_STEPS => Difficulty::Medium,
            _ => Difficulty::Hard,
        })
    }
}

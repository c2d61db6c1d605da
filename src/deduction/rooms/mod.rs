//! Reasoning in rooms, where each deduction opens the next.
//!
//! What a step learns is that two neighbouring groups of lines are right relative to each other.
//! It sets them so and ties them, and the larger group makes another room readable.

mod groups;
mod rules;
#[cfg(test)]
mod tests;
mod wording;

use std::fmt;

use super::{Fairness, MOST_LINES, NoDeduction, Rule, Step};
use crate::board::{Board, Cell, Puzzle, RoomPlan, Seam, Switch, SwitchSet, Ties};
use crate::seed::Difficulty;
use crate::solver::Solution;
use crate::solver::rooms::has_several_answers;
use groups::Groups;
use rules::{Finding, Link};

/// With this many parity steps a puzzle is hard, and with none it is easy.
const HARD_PARITY_STEPS: usize = 4;

/// The name under which a player meets an argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Trick {
    /// Count: two lights are left, once those that cancel are set aside.
    Pair,
    /// Count: half of the lights that are left are alike for good.
    SeeSaw,
    /// Parity: every line crosses the room an even number of times, but for two side by side.
    Ladder,
    /// Parity: the same, once tied lines are counted together.
    Zigzag,
    /// Parity: a 2×2 box, whose oddness no switch changes, and two more lights.
    Box,
}

impl fmt::Display for Trick {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Pair => "pair",
            Self::SeeSaw => "see-saw",
            Self::Ladder => "ladder",
            Self::Zigzag => "zigzag",
            Self::Box => "box",
        })
    }
}

/// The lights that a step speaks of.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RoomMarks {
    /// The whole room.
    pub room: Vec<Cell>,
    /// Those that the argument turns on.
    pub marked: Vec<Cell>,
    /// Those that cancel in pairs, whatever is thrown.
    pub cancelled: Vec<Cell>,
}

impl RoomMarks {
    fn of(room: &[Cell]) -> Self {
        Self { room: room.to_vec(), ..Self::default() }
    }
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

/// One look at one room, and what follows from it.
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
        let (room, marked) = (wording::pointer(&lights.room), wording::places(&lights.marked));
        format!("{room} {text} (Marked: {marked}.) {}", self.instructions())
    }

    /// The free clues: first the room, and then the argument.
    pub(crate) fn clues(&self) -> Vec<Step> {
        let room = &self.argument.lights.room;
        let pointer = Step::about(Rule::Lead, wording::pointer(room), SwitchSet::default());
        vec![Step { lights: RoomMarks::of(room), ..pointer }, self.argument.clone()]
    }
}

/// A position, and the ties that are known to be right in it.
pub(crate) struct Reasoner {
    position: Puzzle,
    ties: Ties,
    /// The rules are about being half lit, so they have nothing to say of an odd room.
    even_rooms: Vec<Vec<Cell>>,
}

impl Reasoner {
    /// The rules are sound only if there is an answer that keeps these ties.
    pub(crate) fn new(position: &Puzzle, ties: &Ties) -> Self {
        let mut even_rooms = position.rooms().map(RoomPlan::rooms).unwrap_or_default();
        even_rooms.retain(|room| room.len() % 2 == 0);
        Self { position: position.clone(), ties: ties.clone(), even_rooms }
    }

    /// Throws a side of each link that is not right, and ties it.
    fn follow(&mut self, links: &[Link]) -> Vec<Tying> {
        let (mut tyings, mut thrown) = (Vec::new(), SwitchSet::default());
        for &Link { seam, is_right } in links {
            let [a, b] = Groups::of(&self.position, &self.ties).beside(seam);
            if a == b {
                continue;
            }
            let [first, second] = seam.lines();
            // An earlier link's throw may have turned one side already.
            let is_right = is_right == (thrown.contains(first) == thrown.contains(second));
            let is_free = |&line: &Switch| !is_right && !self.ties.is_settled(line, &self.position);
            let sides =
                [second, first].into_iter().filter(is_free).map(|line| self.ties.group(line));
            let throws = sides.min_by_key(SwitchSet::len).unwrap_or_default();
            self.position = self.position.after(throws.iter());
            self.ties.toggle(seam);
            thrown = thrown.then(throws.iter());
            tyings.push(Tying { throws, seam });
        }
        tyings
    }
}

/// It counts wherever it can, and uses parity only when it cannot. The choice of room can
/// change the number of parity steps by one or so, so it is fixed: the last that yields anything.
impl Iterator for Reasoner {
    type Item = RoomStep;

    fn next(&mut self) -> Option<RoomStep> {
        type Look = fn(&[Cell], &Board, &Groups) -> Option<Finding>;
        const RULES: [(Rule, Look); 2] =
            [(Rule::Count, rules::count), (Rule::Parity, rules::parity)];
        let (board, groups) = (self.position.board(), Groups::of(&self.position, &self.ties));
        for (rule, look) in RULES {
            for room in self.even_rooms.iter().rev() {
                let Some(finding) = look(room, board, &groups) else { continue };
                let wording::Argument { trick, text, marks } =
                    wording::argument(&finding, room, board);
                let tyings = self.follow(&finding.links);
                let lines = tyings.iter().flat_map(|it| it.seam.lines()).collect();
                let argument = Step { lights: marks, ..Step::about(rule, text, lines) };
                return Some(RoomStep { trick, argument, tyings });
            }
        }
        None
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

/// As far as the two rules get with a rooms puzzle, from its start.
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
        let loose: Vec<Seam> = Groups::of(puzzle, &reasoner.ties).loose_seams().collect();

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
        Ok(Self { steps, loose, fairness })
    }

    /// The steps, each of which starts where the last one ended.
    pub fn steps(&self) -> &[RoomStep] {
        &self.steps
    }

    /// The seams that the rules cannot tie.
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

    /// The grade, if the puzzle is fair.
    pub fn difficulty(&self) -> Option<Difficulty> {
        (self.fairness == Fairness::Fair).then(|| match self.parity_steps() {
            0 => Difficulty::Easy,
            1..HARD_PARITY_STEPS => Difficulty::Medium,
            _ => Difficulty::Hard,
        })
    }
}

//! Reasoning that a person can follow: a [`RoomChain`] for rooms, and for balance a [`Deduction`]
//! of par, as follows.
//!
//! A set of switches lowers the total by twice its *worth*: its lines' sums, with 2 added for each
//! dark light where two of them cross, and 2 taken off for each lit one. The [`Need`] is the worth
//! that reaches the optimum. A *mix* says how many rows, columns and planes make up par, and each
//! [`Rule`] rules out a mix, or a line within one. What is left are *cases*: a choice of lines on
//! every axis but one, after which the sums simply add.
//!
//! Every rule only discards sets whose worth cannot be the need, so no shortest route is ever lost.
//! `rules` finds the facts, `telling` chooses which to tell, and `wording` puts them into words.
//!
//! ```
//! use evenlight::deduction::Deduction;
//! use evenlight::level::BuiltIn;
//! use evenlight::solver::solve;
//!
//! let kite = BuiltIn::find("rectangles/09").unwrap().load()?;
//! let deduction = Deduction::of(kite.puzzle(), &solve(kite.puzzle()))?;
//! assert_eq!(deduction.need().values(), [16, 17]);
//! assert_eq!((deduction.cases_before(), deduction.cases_left()), (16, 2));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod cases;
mod fact;
mod known;
mod leads;
mod mix;
mod need;
mod reach;
pub(crate) mod rooms;
mod rules;
mod step;
mod telling;
#[cfg(test)]
mod tests;
mod wording;

pub(crate) use leads::blackout_leads;
pub use need::Need;
pub use rooms::{RoomChain, RoomMarks, RoomStep, Trick, Tying};
pub use step::{Rule, Step};

use std::fmt;

use crate::board::{Equation, Goal, Puzzle, SwitchSet};
use crate::solver::Solution;
use known::Known;

/// With more free switches than this, nobody reads all the sums.
pub(crate) const MOST_LINES: usize = 80;
/// A fair puzzle starts with at least this many cases, so that trying them all is a chore.
const FEWEST_FAIR_CASES: u64 = 6;
/// And the rules leave it with at most this many.
const MOST_FAIR_CASES_LEFT: u64 = 3;

/// Why there is nothing to deduce.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NoDeduction {
    /// The goal is not balance.
    #[error("the rules of deduction are for balance, and this level's goal is {0}")]
    Goal(Goal),
    /// There are too many free switches.
    #[error("deduction is for up to {MOST_LINES} free switches, and this level has {0}")]
    TooLarge(usize),
    /// The solution is not proven shortest.
    #[error("deduction starts from par, which is unproven here")]
    UnprovenPar,
    /// Par is 0.
    #[error("the board is already at its optimum, so there is nothing to deduce")]
    AlreadySolved,
    /// In rooms, neither rule gives a first step.
    #[error("neither rule applies to any room")]
    NoRuleApplies,
}

impl NoDeduction {
    /// Whether deduction can apply to this puzzle, as far as is known without solving it.
    ///
    /// # Errors
    /// The reason, if it cannot.
    pub fn check(puzzle: &Puzzle) -> Result<(), Self> {
        match (puzzle.played_as(), puzzle.free_switches().count()) {
            (Goal::Balance, 0..=MOST_LINES) => Ok(()),
            (Goal::Balance, free) => Err(Self::TooLarge(free)),
            (Goal::Blackout | Goal::Rooms, _) => Err(Self::Goal(puzzle.goal())),
        }
    }
}

/// Whether reasoning, and not luck or patience, finds par.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fairness {
    /// In balance there is one shortest route, and the rules cut at least 6 cases to at most 3. In
    /// rooms the rules tie everything.
    Fair,
    /// There are under 6 cases to begin with.
    FewCases,
    /// The rules leave more than 3 cases, or in rooms stop short of the answer.
    Guesswork,
    /// There is more than one shortest route.
    SeveralRoutes,
    /// The rooms cannot all be at their best at once.
    NoAnswer,
    /// There is more than one way to put every room at its best.
    SeveralAnswers,
    /// A free switch flips no light of any room.
    UnusedLine,
}

impl fmt::Display for Fairness {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Fair => "fair",
            Self::FewCases => "too few cases",
            Self::Guesswork => "guesswork",
            Self::SeveralRoutes => "several routes",
            Self::NoAnswer => "no answer",
            Self::SeveralAnswers => "several answers",
            Self::UnusedLine => "unused line",
        })
    }
}

/// A chain of reasoning from a position to a shortest route.
#[derive(Clone, Debug)]
pub struct Deduction {
    need: Need,
    cases_before: u64,
    cases_left: u64,
    candidates: SwitchSet,
    fairness: Fairness,
    steps: Vec<Step>,
    clues: Vec<Step>,
}

impl Deduction {
    /// Reasons towards the route of `best`, which must be a solution of this puzzle.
    ///
    /// # Errors
    /// If the method does not apply.
    pub fn of(puzzle: &Puzzle, best: &Solution) -> Result<Self, NoDeduction> {
        NoDeduction::check(puzzle)?;
        if !best.is_shortest() {
            return Err(NoDeduction::UnprovenPar);
        }
        Self::towards(puzzle, best.switches())
    }

    /// `route` must be a shortest route. The rules use only its length and the score that it
    /// reaches; it is named where they leave too many cases to list.
    pub(crate) fn towards(puzzle: &Puzzle, route: &SwitchSet) -> Result<Self, NoDeduction> {
        NoDeduction::check(puzzle)?;
        if route.is_empty() {
            return Err(NoDeduction::AlreadySolved);
        }
        let equation = Equation::of(puzzle);
        let start = Known::at_first(puzzle, &equation, route);
        let mut end = start.clone();
        let facts = rules::deduce(&mut end);
        let (cases_before, cases_left) = (start.cases(), end.cases());
        let fairness = if cases_before < FEWEST_FAIR_CASES {
            Fairness::FewCases
        } else if cases_left > MOST_FAIR_CASES_LEFT {
            Fairness::Guesswork
        } else if end.list_cases().iter().flat_map(|case| case.finishes(puzzle)).count() > 1 {
            Fairness::SeveralRoutes
        } else {
            Fairness::Fair
        };
        Ok(Self {
            need: start.need,
            cases_before,
            cases_left,
            candidates: end.candidates(),
            fairness,
            steps: telling::tell(&start, &telling::chain(&start, &facts, route), Step::of),
            clues: telling::tell(&start, &telling::clues(&start, &facts, route), Step::of),
        })
    }

    /// The worth that reaches the optimum.
    pub fn need(&self) -> Need {
        self.need
    }

    /// The cases before any rule is used.
    pub fn cases_before(&self) -> u64 {
        self.cases_before
    }

    /// The cases that the rules leave.
    pub fn cases_left(&self) -> u64 {
        self.cases_left
    }

    /// The switches that the rules leave, which hold every switch of every shortest route.
    pub fn candidates(&self) -> &SwitchSet {
        &self.candidates
    }

    /// Whether the puzzle is fair, or the first reason that it is not.
    pub fn fairness(&self) -> Fairness {
        self.fairness
    }

    /// The whole chain, which ends with the route.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The chain in at most four steps, stopping short of the route.
    pub(crate) fn into_clues(self) -> Vec<Step> {
        self.clues
    }
}

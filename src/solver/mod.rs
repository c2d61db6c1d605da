//! Finding the optimum, proving it, and the paper's routine step by step.
//!
//! Count +1 for a light that is on and −1 for one that is off. Balance wants the *total* of these
//! near 0, blackout wants it low, and rooms wants each room's total near 0. Switches commute and undo
//! themselves, so an answer is a set of them.
//!
//! Every solve closes a gap from both sides. A route shows what can be reached, and a lower bound
//! shows what cannot. The score is called optimal only when the two meet, so a search that is
//! stopped early still tells the truth.
//!
//! Every exact search saves work in the same way. The lines of one axis share no light, so once the
//! other switches are set, those lines can be signed without trying every set of them. A 3×1000
//! board then costs 2³ small problems, and not 2¹⁰⁰³ trials.
//!
//! To read the source, start with `folded.rs` and `bound.rs`, and go on to `balance/`, `blackout/`,
//! `rooms/` or `paper/`. They return facts, which `wording.rs` and `paper/story/` put into English.
//! The plain twin of every search is `brute_force` in `src/testing.rs`.

mod balance;
mod blackout;
mod bound;
mod claims;
mod folded;
mod greedy;
mod lead_setting;
mod limits;
mod linear;
mod paper;
pub(crate) mod rooms;
mod route;
mod solution;
#[cfg(test)]
mod tests;
mod wording;
mod worst;

use std::time::Duration;

pub use bound::Proof;
pub use claims::{Claim, Coverage, verify, verify_with_progress};
pub use limits::Monitor;
pub use paper::{Event, NotApplicable, Passage, Stage, Step, Trace};
pub use solution::Solution;
pub use worst::{WorstBoard, WorstCase};

use crate::board::{Board, Goal, Puzzle};
use crate::seed::greedy_play::GreedyEnd;
use bound::Bound;
use folded::FoldedBoard;
use greedy::Greedy;
use limits::Limits;
use route::Route;

/// Solves a puzzle with [`Solver::auto`] and the default time limit.
pub fn solve(puzzle: &Puzzle) -> Solution {
    Solver::default().auto(puzzle)
}

/// Where greedy play ends, however long it takes.
pub(crate) fn greedy_play(puzzle: &Puzzle) -> GreedyEnd {
    let mut greedy = Greedy::new(puzzle);
    // Without limits, nothing can stop it.
    let _ = greedy.play(&mut Limits::none().open_meter());
    greedy.so_far
}

/// The solver's limits and its methods.
///
/// Unless it is cancelled or runs out of time, a method gives the same answer on every run. If it
/// is stopped, it returns the best it has found, with a valid lower bound.
///
/// ```
/// use std::time::Duration;
/// use evenlight::board::{Board, Goal, Puzzle, Shape};
/// use evenlight::solver::Solver;
///
/// let all_on = Board::from_fn(Shape::rectangle(3, 5)?, |_| true);
/// let solver = Solver::default().with_time_limit(Duration::from_secs(5));
/// let solution = solver.shortest(&Puzzle::new(all_on, Goal::Blackout));
/// assert_eq!(solution.score(), 0);
/// assert_eq!(solution.switches().to_string(), "r1 r2 r3");
/// # Ok::<(), evenlight::board::ShapeError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Solver {
    time_limit: Duration,
    monitor: Monitor,
}

impl Default for Solver {
    fn default() -> Self {
        Self { time_limit: Duration::from_secs(30), monitor: Monitor::default() }
    }
}

impl Solver {
    /// Sets how long one solve may search. The default is 30 seconds.
    #[must_use]
    pub fn with_time_limit(self, time_limit: Duration) -> Self {
        Self { time_limit, ..self }
    }

    /// Lets another thread watch and cancel the solve.
    #[must_use]
    pub fn with_monitor(self, monitor: Monitor) -> Self {
        Self { monitor, ..self }
    }

    /// Proves the optimum, and spends a small, fixed effort on a short route. That always proves
    /// par on rectangles up to 16×16 and cubes up to 8×8×8, and with a plan of rooms up to 12×14.
    pub fn auto(&self, puzzle: &Puzzle) -> Solution {
        Solution::new(puzzle.score(), search(puzzle, Effort::ShortRoute, &self.limits()), None)
    }

    /// Proves the optimum and par.
    pub fn shortest(&self, puzzle: &Puzzle) -> Solution {
        Solution::new(puzzle.score(), search(puzzle, Effort::ProvePar, &self.limits()), None)
    }

    /// Plays greedily and then proves par, both within one time limit. Greedy play goes first,
    /// because a search may use all the time there is. Its end is `None` if it was stopped.
    pub(crate) fn shortest_and_greedy(&self, puzzle: &Puzzle) -> (Solution, Option<GreedyEnd>) {
        let limits = self.limits();
        let mut greedy = Greedy::new(puzzle);
        let end = greedy.play(&mut limits.open_meter()).ok().map(|()| greedy.so_far);
        (Solution::new(puzzle.score(), search(puzzle, Effort::ProvePar, &limits), None), end)
    }

    /// Runs the paper's routine and then finishes at the optimum. The solution has a [`Trace`].
    /// The paper's own stages always run to their end; the limits apply to the finish.
    ///
    /// The paper covers a rectangle whose longer side is even, and there this runs its Lemmas 1, 2
    /// and 3. On any other board it is the same as [`Solver::beck_spencer`].
    ///
    /// # Errors
    /// Unless the goal is balance and no switch is jammed.
    pub fn paper(&self, puzzle: &Puzzle) -> Result<Solution, NotApplicable> {
        self.run_and_finish(puzzle, paper::run_as_published)
    }

    /// Like [`Solver::paper`], but every rectangle with an odd side takes the routine for rows of
    /// odd length, which is not in the paper and reaches the optimum before the finish.
    ///
    /// # Errors
    /// Unless the goal is balance and no switch is jammed.
    pub fn beck_spencer(&self, puzzle: &Puzzle) -> Result<Solution, NotApplicable> {
        self.run_and_finish(puzzle, paper::run)
    }

    fn run_and_finish(
        &self,
        puzzle: &Puzzle,
        routine: fn(&Board) -> Trace,
    ) -> Result<Solution, NotApplicable> {
        NotApplicable::check(puzzle)?;
        let limits = self.limits();
        let mut trace = routine(puzzle.board());
        let so_far = trace.net_switches();
        let finish = search(&puzzle.after(so_far.iter()), Effort::ShortRoute, &limits);
        trace.finish(&finish);
        let route = Route { score: finish.route.score, switches: trace.net_switches() };
        let outcome = Outcome { route, bound: finish.bound, shortest: false };
        Ok(Solution::new(puzzle.score(), outcome, Some(trace)))
    }

    fn limits(&self) -> Limits {
        Limits::new(self.time_limit, self.monitor.clone())
    }
}

/// How hard to look for a short route, once the optimum is known.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Effort {
    ShortRoute,
    ProvePar,
}

/// What a search found and what it proved.
struct Outcome {
    route: Route,
    bound: Bound,
    shortest: bool,
}

/// With no more leads than this, and no more inner switches, par is always worth proving: there
/// are at most 2¹⁶ settings. It covers 16×16 and 8×8×8, as `auto` promises.
const ALWAYS_PAR_LEADS: usize = 16;

fn search(puzzle: &Puzzle, effort: Effort, limits: &Limits) -> Outcome {
    let folded = FoldedBoard::new(puzzle);
    let small = folded.leads() <= ALWAYS_PAR_LEADS && folded.inner.len() <= ALWAYS_PAR_LEADS;
    let effort = if small { Effort::ProvePar } else { effort };
    match (puzzle.goal(), puzzle.walls()) {
        (_, Some(plan)) => rooms::solve(puzzle, plan, effort, limits),
        (Goal::Balance | Goal::Rooms, None) => balance::solve(puzzle, &folded, effort, limits),
        (Goal::Blackout, None) => blackout::solve(puzzle, &folded, effort, limits),
    }
}

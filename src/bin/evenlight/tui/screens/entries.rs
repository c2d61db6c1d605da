//! What is known of one list's levels, filled in by a job.

use std::sync::Arc;
use std::time::Duration;

use evenlight::deduction::Fairness;
use evenlight::level::{Difficulty, Rating};
use evenlight::solver::Monitor;

use crate::catalogue::{Lesson, LevelList, OpenError, Opened, Reasoning};
use crate::store::{Standings, Tally};
use crate::tui::job::{Job, Tools};
use crate::tui::terminal::Waker;

/// A level that takes longer to solve is listed without its par.
const SOLVING_TIME: Duration = Duration::from_millis(300);

pub(super) enum Entry {
    /// It is being read, or generated from its seed.
    Opening,
    Bad(OpenError),
    Open(Arc<Opened>, Option<Assessment>),
}

/// Only a proven par is listed.
#[derive(Clone, Copy)]
pub(super) struct Assessment {
    pub(super) par: usize,
    pub(super) grade: Difficulty,
    /// The rules do not reach its answer, or it has none to go by. A lesson says what to do.
    pub(super) needs_trial: bool,
}

struct Finding {
    index: usize,
    entry: Entry,
}

pub(super) struct Entries {
    entries: Vec<Entry>,
    job: Job<Finding>,
}

impl Entries {
    pub(super) fn of(list: &Arc<LevelList>, waker: &Waker) -> Self {
        let entries = list.sources().iter().map(|_| Entry::Opening).collect();
        let list = Arc::clone(list);
        Self { entries, job: Job::stream(waker, move |tools, give| survey(&list, &tools, give)) }
    }

    pub(super) fn poll(&mut self) {
        while let Some(Finding { index, entry }) = self.job.take() {
            self.entries[index] = entry;
        }
    }

    pub(super) fn is_complete(&self) -> bool {
        self.job.is_over()
    }

    pub(super) fn tally(&self, standings: &Standings) -> Tally {
        let tally = |entry: &Entry| match entry {
            Entry::Open(opened, _) => {
                Tally::of_level(standings.of(opened), standings.stars(opened))
            }
            Entry::Opening => Tally { levels: 1, ..Tally::default() },
            Entry::Bad(_) => Tally::default(),
        };
        self.entries.iter().map(tally).sum()
    }

    pub(super) fn all(&self) -> &[Entry] {
        &self.entries
    }
}

/// Levels that only need reading come first, so that a large seed holds none of them up.
fn survey(list: &LevelList, tools: &Tools, give: &dyn Fn(Finding)) {
    let without_generating = Monitor::default();
    without_generating.cancel();
    let solver = tools.solver.clone().with_time_limit(SOLVING_TIME);
    let is_wanted = || !tools.monitor.is_cancelled();
    let mut waiting: Vec<usize> = (0..list.sources().len()).collect();
    for monitor in [&without_generating, &tools.monitor] {
        let mut opened = Vec::new();
        for index in std::mem::take(&mut waiting).into_iter().take_while(|_| is_wanted()) {
            match list.sources()[index].open_unless_cancelled(monitor).map(Arc::new) {
                Ok(level) => {
                    give(Finding { index, entry: Entry::Open(Arc::clone(&level), None) });
                    opened.push((index, level));
                }
                Err(OpenError::Cancelled) => waiting.push(index),
                Err(error) => give(Finding { index, entry: Entry::Bad(error) }),
            }
        }
        for (index, level) in opened.into_iter().take_while(|_| is_wanted()) {
            let puzzle = level.level().puzzle();
            let best = solver.auto(puzzle);
            let assessment = best.is_shortest().then(|| Assessment {
                par: best.switches().len(),
                grade: Rating::of(puzzle, &best).difficulty,
                needs_trial: match Reasoning::of(puzzle, &best) {
                    _ if Lesson::of(level.source()).is_some() => false,
                    Ok(Reasoning::Balance(it)) => it.fairness() == Fairness::Guesswork,
                    Ok(Reasoning::Rooms(it)) => it.fairness() != Fairness::Fair,
                    Err(_) => best.switches().len() > 1,
                },
            });
            give(Finding { index, entry: Entry::Open(level, assessment) });
        }
    }
}

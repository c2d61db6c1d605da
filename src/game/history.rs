use serde::{Deserialize, Serialize};

use crate::board::{Puzzle, Seam, Switch, SwitchSet, Ties};

/// How much the solver has helped.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Help {
    /// None.
    #[default]
    None,
    /// At least one hint.
    Hints,
    /// The solver played it.
    AutoSolve,
}

/// One undo step.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Turn {
    Throw(Switch),
    AutoSolve(Vec<Switch>),
    Restart,
    /// Tied switches, thrown together.
    ThrowGroup(Vec<Switch>),
    Tie(Seam),
    /// The seams that were tied or untied to free one line and keep the rest of its group together.
    Free(Vec<Seam>),
    Mark(Switch),
}

impl Turn {
    fn throws(&self) -> impl Iterator<Item = Switch> {
        let switches = match self {
            Self::Throw(switch) => std::slice::from_ref(switch),
            Self::AutoSolve(switches) | Self::ThrowGroup(switches) => switches,
            Self::Restart | Self::Tie(_) | Self::Free(_) | Self::Mark(_) => &[],
        };
        switches.iter().copied()
    }

    fn mark(&self) -> Option<Switch> {
        if let Self::Mark(switch) = self { Some(*switch) } else { None }
    }

    /// The seams that it ties or unties.
    fn seams(&self) -> impl Iterator<Item = Seam> {
        let seams = match self {
            Self::Tie(seam) => std::slice::from_ref(seam),
            Self::Free(seams) => seams,
            _ => &[],
        };
        seams.iter().copied()
    }
}

/// A game's undo and redo steps and its help. Its serde form is part of the save format.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct History {
    done: Vec<Turn>,
    undone: Vec<Turn>,
    help: Help,
    /// The help in each try, first to last, where a restart begins a new one. Format 1 has none,
    /// and a try that is not listed has had the whole game's.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    tries: Vec<Help>,
    /// The clues that were given, in every try.
    #[serde(default, skip_serializing_if = "is_zero")]
    clues: usize,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    old_marks: Option<OldMarks>,
}

/// The marks of a game from format 2, where they stood outside the history. No undo takes them back.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct OldMarks {
    switches: Vec<Switch>,
    /// They last until a restart ends this try, counted from 0.
    last_try: usize,
}

#[expect(clippy::trivially_copy_pass_by_ref, reason = "serde passes a reference")]
fn is_zero(count: &usize) -> bool {
    *count == 0
}

impl History {
    /// The most help that the game has had. Undo and restart do not lower it.
    pub fn help(&self) -> Help {
        self.help
    }

    /// The most help since the last restart. Undoing the restart brings the earlier try's back.
    pub fn help_in_this_try(&self) -> Help {
        self.tries.get(restarts(&self.done)).copied().unwrap_or(self.help)
    }

    /// How many turns undo can take back.
    pub fn turns(&self) -> usize {
        self.done.len()
    }

    /// How many free clues the game has had. Undo and restart do not lower it.
    pub fn clues(&self) -> usize {
        self.clues
    }

    /// The same history with marks that were kept apart from it, as [`super::Game::marks`] once were.
    /// They belong to the present try and those before it.
    #[must_use]
    pub fn with_marks(self, switches: Vec<Switch>) -> Self {
        let last_try = restarts(&self.done);
        let marks = (!switches.is_empty()).then_some(OldMarks { switches, last_try });
        Self { old_marks: marks.or(self.old_marks), ..self }
    }

    pub(super) fn note_clue(&mut self) {
        self.clues = self.clues.saturating_add(1);
    }

    pub(super) fn note(&mut self, help: Help) {
        let this_try = restarts(&self.done);
        self.tries.resize(1 + this_try + restarts(&self.undone), self.help);
        self.tries[this_try] = self.tries[this_try].max(help);
        self.help = self.help.max(help);
    }

    pub(super) fn push(&mut self, turn: Turn) {
        let tries_so_far = 1 + restarts(&self.done);
        self.forget_undone();
        if turn == Turn::Restart {
            self.tries.resize(tries_so_far, self.help);
            self.tries.push(Help::None);
            if let Some(old) = &mut self.old_marks {
                old.last_try = old.last_try.min(tries_so_far - 1);
            }
        }
        self.done.push(turn);
    }

    fn forget_undone(&mut self) {
        self.tries.truncate(1 + restarts(&self.done));
        self.undone.clear();
    }

    pub(super) fn undo(&mut self) -> bool {
        self.done.pop().map(|turn| self.undone.push(turn)).is_some()
    }

    /// Undoes turns of this try until the switches that are thrown and the ties are sound. It follows
    /// both as it goes, since working them out again after every undo would take quadratic time.
    pub(super) fn undo_until(&mut self, is_sound: impl Fn(&SwitchSet, &Ties) -> bool) {
        let (mut thrown, mut ties) = (self.net(), self.ties());
        while !is_sound(&thrown, &ties)
            && let Some(turn) = self.done.pop_if(|turn| *turn != Turn::Restart)
        {
            turn.throws().for_each(|switch| thrown.toggle(switch));
            turn.seams().for_each(|seam| ties.toggle(seam));
            self.undone.push(turn);
        }
    }

    pub(super) fn redo(&mut self) -> bool {
        self.undone.pop().map(|turn| self.done.push(turn)).is_some()
    }

    /// The turns since the last restart, latest first. Throws, ties and marks all toggle, so these
    /// are the whole state of the game, in any order.
    pub(super) fn this_try(&self) -> impl Iterator<Item = &Turn> {
        self.done.iter().rev().take_while(|turn| **turn != Turn::Restart)
    }

    pub(super) fn throws(&self) -> usize {
        self.this_try().flat_map(Turn::throws).count()
    }

    pub(super) fn net(&self) -> SwitchSet {
        SwitchSet::default().then(self.this_try().flat_map(Turn::throws))
    }

    pub(super) fn marks(&self) -> SwitchSet {
        let old = self.old_marks.iter().filter(|old| restarts(&self.done) <= old.last_try);
        let old: SwitchSet = old.flat_map(|old| old.switches.iter().copied()).collect();
        old.then(self.this_try().filter_map(Turn::mark))
    }

    pub(super) fn ties(&self) -> Ties {
        let mut ties = Ties::default();
        self.this_try().flat_map(Turn::seams).for_each(|seam| ties.toggle(seam));
        ties
    }

    /// A switch that is thrown or marked but is not free, or else one that is tied but missing.
    pub(super) fn impossible_switch(&self, puzzle: &Puzzle) -> Option<Switch> {
        let turns = || self.done.iter().chain(&self.undone);
        let old_marks = self.old_marks.iter().flat_map(|old| old.switches.iter().copied());
        let mut used = turns().flat_map(|turn| turn.throws().chain(turn.mark())).chain(old_marks);
        let mut tied = turns().flat_map(Turn::seams).flat_map(Seam::lines);
        used.find(|&it| !puzzle.can_throw(it)).or_else(|| tied.find(|&it| !puzzle.shape().has(it)))
    }
}

fn restarts(turns: &[Turn]) -> usize {
    turns.iter().filter(|turn| **turn == Turn::Restart).count()
}

//! A game in progress: moves, history, clues, hints and stars.

mod clues;
mod coach;
mod guide;
mod hint;
mod history;
mod outcome;
mod plan;
mod routine;
mod stars;
#[cfg(test)]
mod tests;

pub use clues::Clue;
pub use coach::{Advice, Coach, Request};
pub use guide::Guide;
pub use hint::Hint;
pub use history::{Help, History};
pub use outcome::{Outcome, Verdict};
pub use stars::Stars;

use crate::board::{Groups, Puzzle, Seam, Switch, SwitchSet, Ties};
use history::Turn;

/// A puzzle being played. The position always equals the start plus the history.
///
/// ```
/// use evenlight::game::Game;
/// use evenlight::level::Level;
///
/// let level = Level::parse("##\n##", "example")?;
/// let mut game = Game::new(level.puzzle().clone());
/// game.throw("r1".parse()?)?;
/// assert_eq!((game.position().score(), game.thrown().len()), (0, 1));
/// game.undo();
/// assert_eq!(game.position(), level.puzzle());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Game {
    start: Puzzle,
    position: Puzzle,
    /// The position's score. Every frame asks for it, and on a large plan of rooms it is slow to count.
    score: u32,
    history: History,
    marks: SwitchSet,
}

/// A switch that is jammed, or that the board does not have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{} cannot be thrown", .0.name())]
pub struct CannotThrow(Switch);

impl CannotThrow {
    /// The switch.
    pub fn switch(self) -> Switch {
        self.0
    }
}

impl Game {
    /// A game with no moves made.
    pub fn new(start: Puzzle) -> Self {
        Self {
            position: start.clone(),
            score: start.score(),
            start,
            history: History::default(),
            marks: SwitchSet::default(),
        }
    }

    /// Takes up a game from its history.
    ///
    /// # Errors
    /// If the history holds a switch that this puzzle does not allow.
    pub fn resume(start: Puzzle, history: History) -> Result<Self, CannotThrow> {
        if let Some(switch) = history.impossible_switch(&start) {
            return Err(CannotThrow(switch));
        }
        let position = start.after(history.net().iter());
        Ok(Self { score: position.score(), position, start, marks: history.marks(), history })
    }

    /// The puzzle as it was set.
    pub fn start(&self) -> &Puzzle {
        &self.start
    }

    /// The puzzle as it stands.
    pub fn position(&self) -> &Puzzle {
        &self.position
    }

    /// The score of the position.
    pub fn score(&self) -> u32 {
        self.score
    }

    /// What has been done and undone, for saving.
    pub fn history(&self) -> &History {
        &self.history
    }

    /// The switches that lead from the start to the position.
    pub fn thrown(&self) -> SwitchSet {
        self.history.net()
    }

    /// Whether no switch is thrown and no line is tied.
    pub fn is_at_start(&self) -> bool {
        self.thrown().is_empty() && self.ties() == Ties::default()
    }

    /// Every throw since the last restart, not counting those undone. Throwing a switch back is one.
    #[deprecated(since = "1.1.0", note = "use `Game::thrown`, whose length is what par counts")]
    pub fn moves(&self) -> usize {
        self.history.throws()
    }

    /// Throws one switch, and any that are tied to it, as one undo step.
    ///
    /// # Errors
    /// If one of them is jammed or missing.
    pub fn throw(&mut self, switch: Switch) -> Result<(), CannotThrow> {
        let group: Vec<Switch> = self.ties().group(switch).iter().collect();
        check(&self.start, std::iter::once(switch).chain(group.iter().copied()))?;
        let turn = if group.len() == 1 { Turn::Throw(switch) } else { Turn::ThrowGroup(group) };
        self.change(|history| history.push(turn));
        Ok(())
    }

    /// The seams that the player has tied.
    pub fn ties(&self) -> Ties {
        self.history.ties()
    }

    /// Joins the groups of the seam's two lines, as one undo step. It never unties: it is false if they
    /// are one group already, and unless the puzzle has rooms, and that seam.
    pub fn tie(&mut self, seam: Seam) -> bool {
        let [a, b] = seam.lines();
        !Groups::of(&self.start, &self.ties()).are_joined(a, b) && self.toggle_tie(seam)
    }

    /// Takes a line out of its group, and leaves the others tied, as one undo step. False if the line
    /// has no tie.
    pub fn free(&mut self, line: Switch) -> bool {
        let mut ties = self.ties();
        let mut changed: Vec<Seam> = ties.iter().filter(|it| it.lines().contains(&line)).collect();
        for &seam in &changed {
            ties.toggle(seam);
        }
        let partners: Vec<Switch> =
            changed.iter().flat_map(|it| it.lines()).filter(|&it| it != line).collect();
        for pair in partners.windows(2) {
            if !ties.group(pair[0]).contains(pair[1])
                && let Some(seam) = Seam::between(pair[0], pair[1])
            {
                ties.toggle(seam);
                changed.push(seam);
            }
        }
        let is_tied = !changed.is_empty();
        if is_tied {
            self.history.push(Turn::Free(changed));
        }
        is_tied
    }

    /// Ties two parallel switches, or unties that very seam, as one undo step. False unless the puzzle
    /// has rooms, and that seam.
    pub fn toggle_tie(&mut self, seam: Seam) -> bool {
        let can_tie = self.start.rooms().is_some() && self.start.shape().has(seam.lines()[1]);
        if can_tie {
            self.history.push(Turn::Tie(seam));
        }
        can_tie
    }

    /// Throws a solver's switches as one undo step, and marks the game as auto-solved for good.
    ///
    /// # Errors
    /// If one is jammed or missing; nothing is thrown then.
    pub fn auto_solve(&mut self, switches: &SwitchSet) -> Result<(), CannotThrow> {
        check(&self.start, switches.iter())?;
        self.history.note(Help::AutoSolve);
        self.change(|history| history.push(Turn::AutoSolve(switches.iter().collect())));
        Ok(())
    }

    /// Returns to the start, as one undo step. False if no move has been made.
    #[deprecated(since = "1.1.0", note = "use `Game::try_again`")]
    pub fn restart(&mut self) -> bool {
        self.history.throws() > 0 && self.try_again()
    }

    /// Begins a fresh try, as one undo step. False if this try is untouched.
    pub fn try_again(&mut self) -> bool {
        let is_touched = self.history.this_try().next().is_some()
            || !self.history.marks().is_empty()
            || self.history.help_in_this_try() != Help::None;
        if is_touched {
            self.change(|history| history.push(Turn::Restart));
        }
        is_touched
    }

    /// The switches that the player has pencilled as ruled out.
    pub fn marks(&self) -> &SwitchSet {
        &self.marks
    }

    /// Pencils a switch as ruled out, or rubs the mark out, as one undo step. Marks cost nothing
    /// and block nothing, and a restart clears them.
    ///
    /// # Errors
    /// If the switch is jammed or missing.
    pub fn pencil(&mut self, switch: Switch) -> Result<(), CannotThrow> {
        check(&self.start, [switch])?;
        self.change(|history| history.push(Turn::Mark(switch)));
        Ok(())
    }

    /// Pencils a switch as ruled out, or rubs the mark out. Marks cost nothing and block nothing,
    /// and undo and restart leave them alone.
    ///
    /// # Errors
    /// If the switch is jammed or missing.
    #[deprecated(since = "1.1.0", note = "use `Game::pencil`, whose marks are turns")]
    pub fn toggle_mark(&mut self, switch: Switch) -> Result<(), CannotThrow> {
        check(&self.start, [switch])?;
        self.marks.toggle(switch);
        Ok(())
    }

    /// Takes back one step. False if there is none.
    pub fn undo(&mut self) -> bool {
        self.change(History::undo)
    }

    /// Makes an undone step again. False if there is none.
    pub fn redo(&mut self) -> bool {
        self.change(History::redo)
    }

    fn change<T>(&mut self, edit: impl FnOnce(&mut History) -> T) -> T {
        let (before, marks_before) = (self.thrown(), self.history.marks());
        let outcome = edit(&mut self.history);
        let changed = before.then(self.thrown().iter());
        if !changed.is_empty() {
            self.position = self.position.after(changed.iter());
            self.score = self.position.score();
        }
        self.marks = marks_before.then(self.history.marks().iter()).then(self.marks.iter());
        outcome
    }
}

fn check(puzzle: &Puzzle, switches: impl IntoIterator<Item = Switch>) -> Result<(), CannotThrow> {
    switches
        .into_iter()
        .find(|&switch| !puzzle.can_throw(switch))
        .map_or(Ok(()), |switch| Err(CannotThrow(switch)))
}

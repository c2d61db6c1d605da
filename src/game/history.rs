use serde::{Deserialize, Serialize};

use crate::board::{Switch, SwitchSet};

/// The most help that a game has had. Undo and restart do not lower it.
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
}

impl Turn {
    fn switches(&self) -> impl Iterator<Item = Switch> {
        let switches = match self {
            Self::Throw(switch) => std::slice::from_ref(switch),
            Self::AutoSolve(switches) => switches,
            Self::Restart => &[],
        };
        switches.iter().copied()
    }
}

/// A game's undo and redo steps and its help. Its serde form is part of the save format.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct History {
    done: Vec<Turn>,
    undone: Vec<Turn>,
    help: Help,
}

impl History {
    /// The most help that the game has had.
    pub fn help(&self) -> Help {
        self.help
    }

    pub(super) fn note(&mut self, help: Help) {
        self.help = self.help.max(help);
    }

    pub(super) fn push(&mut self, turn: Turn) {
        self.done.push(turn);
        self.undone.clear();
    }

    pub(super) fn undo(&mut self) -> bool {
        self.done.pop().map(|turn| self.undone.push(turn)).is_some()
    }

    pub(super) fn redo(&mut self) -> bool {
        self.undone.pop().map(|turn| self.done.push(turn)).is_some()
    }

    /// The switches since the last restart, latest turn first.
    pub(super) fn switches_in_play(&self) -> impl Iterator<Item = Switch> {
        self.done.iter().rev().take_while(|turn| **turn != Turn::Restart).flat_map(Turn::switches)
    }

    pub(super) fn net(&self) -> SwitchSet {
        SwitchSet::default().then(self.switches_in_play())
    }

    pub(super) fn every_switch(&self) -> impl Iterator<Item = Switch> {
        self.done.iter().chain(&self.undone).flat_map(Turn::switches)
    }
}

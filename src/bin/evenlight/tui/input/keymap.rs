//! Which key does what.

use std::collections::BTreeMap;

use super::Action::{
    Back, Column, Down, Help, Hint, Left, Right, Row, Select, Solve, Undo, Up, Walkthrough,
};
use super::key::NotAKey;
use super::{Action, Key, Scope};
use crate::store::KeyNames;
use crate::tui::appearance::Abilities;

/// The actions whose loss is worth a warning at every start. The list is closed: an action added
/// later may default to a key that an old config uses, and that config must stay quiet.
const ESSENTIAL: &[Action] =
    &[Left, Down, Up, Right, Select, Row, Column, Undo, Hint, Solve, Walkthrough, Help, Back];

#[derive(Clone, Copy)]
struct Binding {
    key: Key,
    action: Action,
}

impl Binding {
    fn clashes_with(self, other: Self) -> bool {
        self.key == other.key && self.action.about().scope.overlaps(other.action.about().scope)
    }
}

pub(in crate::tui) struct Keymap {
    bindings: Vec<Binding>,
    refusals: Vec<DeadKey>,
}

/// A remapping to a key that would never arrive.
#[derive(Debug, thiserror::Error)]
#[error("[keys] {action} cannot use {name:.24}: {obstacle}")]
pub(in crate::tui) struct DeadKey {
    action: &'static str,
    name: String,
    obstacle: &'static str,
}

#[derive(Debug, thiserror::Error)]
pub(in crate::tui) enum KeymapError {
    #[error("unknown action \"{name:.24}\" in [keys]; did you mean \"{nearest}\"?")]
    UnknownAction { name: String, nearest: &'static str },
    #[error("[keys] {action}: {cause}")]
    BadKey { action: &'static str, cause: NotAKey },
    #[error("[keys] gives {key} to both {first} and {second}")]
    Clash { key: Key, first: &'static str, second: &'static str },
    #[error("[keys] cannot remap {0}")]
    Reserved(Key),
}

impl Default for Keymap {
    fn default() -> Self {
        let bindings = |&action: &Action| {
            let keys = action.about().default_keys.split(' ').filter_map(|name| name.parse().ok());
            keys.map(move |key| Binding { key, action })
        };
        Self { bindings: Action::ALL.iter().flat_map(bindings).collect(), refusals: Vec::new() }
    }
}

impl Keymap {
    /// A remapped action loses its default keys, and takes its new ones from any other action.
    /// A dead key is left out, and an action that is given only dead ones keeps its defaults.
    pub(in crate::tui) fn remapped(keys: &BTreeMap<String, KeyNames>) -> Result<Self, KeymapError> {
        let mut defaults = Self::default().bindings;
        let mut refusals = Vec::new();
        let mut chosen: Vec<Binding> = Vec::new();
        for (name, key_names) in keys {
            let action = action_named(name)?;
            let name = action.about().name;
            let mut live = Vec::new();
            for text in key_names.as_slice() {
                let key: Key =
                    text.parse().map_err(|cause| KeymapError::BadKey { action: name, cause })?;
                match key.obstacle() {
                    Some(obstacle) => {
                        refusals.push(DeadKey { action: name, name: text.clone(), obstacle });
                    }
                    None => live.push(key),
                }
            }
            if !live.is_empty() || key_names.as_slice().is_empty() {
                defaults.retain(|binding| binding.action != action);
            }
            for key in live {
                let new = Binding { key, action };
                if key == Key::SUSPEND || (key == Key::INTERRUPT && action != Action::Quit) {
                    return Err(KeymapError::Reserved(key));
                }
                if let Some(old) =
                    chosen.iter().find(|old| old.action != action && old.clashes_with(new))
                {
                    return Err(KeymapError::Clash {
                        key,
                        first: old.action.about().name,
                        second: name,
                    });
                }
                defaults.retain(|old| !old.clashes_with(new));
                chosen.push(new);
            }
        }
        Ok(Self { bindings: [chosen, defaults].concat(), refusals })
    }

    pub(in crate::tui) fn refusals(&self) -> &[DeadKey] {
        &self.refusals
    }

    pub(in crate::tui) fn action(&self, key: Key, scope: Scope) -> Option<Action> {
        if key == Key::INTERRUPT {
            return Some(Action::Quit);
        }
        let applies =
            |binding: &&Binding| binding.key == key && binding.action.about().scope.overlaps(scope);
        let action = self.bindings.iter().filter(|_| scope != Scope::Raw).find(applies)?.action;
        Some(if scope == Scope::Tying { action } else { action.without_tying() })
    }

    pub(in crate::tui) fn keys(&self, action: Action) -> impl Iterator<Item = Key> {
        self.bindings
            .iter()
            .filter(move |binding| binding.action == action)
            .map(|binding| binding.key)
    }

    /// The action's first key, as shown on screen. An action with none is left off the screen.
    pub(in crate::tui) fn label(&self, action: Action) -> Option<String> {
        let fallback = (action == Action::Quit).then_some(Key::INTERRUPT);
        self.keys(action).next().or(fallback).map(|key| key.to_string())
    }

    /// The four keys that tie and move, as one label. `None` if the terminal can send none of them.
    pub(in crate::tui) fn label_of_ties(&self, abilities: Abilities) -> Option<String> {
        let can_arrive = |key: &Key| abilities.shift_arrows || !matches!(key, Key::ShiftArrow(_));
        let first_key = |&action: &Action| self.keys(action).find(can_arrive);
        let keys: Vec<Key> = Action::TIES.iter().filter_map(first_key).collect();
        match keys[..] {
            [] => None,
            [Key::ShiftArrow(_), Key::ShiftArrow(_), Key::ShiftArrow(_), Key::ShiftArrow(_)] => {
                Some("Shift-arrow".to_owned())
            }
            _ => Some(keys.iter().map(Key::to_string).collect()),
        }
    }

    /// The essential actions that lost every key to the remapping of others.
    pub(in crate::tui) fn lost(&self, keys: &BTreeMap<String, KeyNames>) -> Vec<&'static str> {
        let is_named =
            |action| keys.keys().any(|name| action_named(name).is_ok_and(|it| it == action));
        let is_lost = |&action: &Action| self.label(action).is_none() && !is_named(action);
        ESSENTIAL.iter().copied().filter(is_lost).map(|action| action.about().name).collect()
    }
}

fn action_named(name: &str) -> Result<Action, KeymapError> {
    let plain = format!("{name:.40}").to_lowercase().replace('-', "_");
    let nearest = Action::ALL
        .iter()
        .copied()
        .min_by_key(|action| strsim::damerau_levenshtein(&plain, action.about().name));
    nearest.filter(|action| action.about().name == plain).ok_or_else(|| {
        KeymapError::UnknownAction {
            name: name.to_owned(),
            nearest: nearest.map_or("", |action| action.about().name),
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn remapped(table: &str) -> Result<Keymap, String> {
        Keymap::remapped(&toml::from_str(table).unwrap()).map_err(|error| error.to_string())
    }

    #[test]
    fn every_default_key_parses_and_reaches_its_own_action() {
        let keymap = Keymap::default();
        for &action in Action::ALL {
            for name in action.about().default_keys.split(' ') {
                assert_eq!(
                    keymap.action(name.parse().unwrap(), action.about().scope),
                    Some(action)
                );
            }
        }
    }

    #[test]
    fn a_remapped_key_leaves_its_old_action() {
        let keymap = remapped("hint = ['u', 'F2']").unwrap();
        assert_eq!(keymap.action(Key::Char('u'), Scope::Play), Some(Action::Hint));
        assert_eq!(keymap.action(Key::Char('t'), Scope::Play), None);
        assert_eq!(keymap.label(Action::Undo), None);
    }

    #[test]
    fn mistakes_are_named() {
        for (table, cause) in [
            ("hnit = 'i'", "did you mean \"hint\""),
            ("hint = 'banana'", "\"banana\" is not a key"),
            ("hint = 'x'\nundo = 'x'", "x to both hint and undo"),
            ("undo = 'ctrl-z'", "cannot remap Ctrl-Z"),
        ] {
            assert!(remapped(table).err().unwrap().contains(cause), "{table}");
        }
    }

    #[test]
    #[cfg(unix)]
    fn a_key_that_would_never_arrive_is_refused_and_costs_no_other() {
        for dead in ["ctrl-i", "Ctrl+M", "ctrl-j", "ctrl-[", "ctrl-1", "ctrl-é", "ctrl-?"] {
            let keymap = remapped(&format!("hint = '{dead}'\nundo = ['z', '{dead}']")).unwrap();
            assert!(keymap.refusals()[0].to_string().contains(&format!("hint cannot use {dead}")));
            assert_eq!(keymap.label(Action::Hint).unwrap(), "t");
            assert_eq!(keymap.keys(Action::Undo).collect::<Vec<_>>(), [Key::Char('z')]);
        }
    }

    #[test]
    fn the_manual_lists_every_action() {
        let manual = [
            include_str!("../../../../../docs/playing.md"),
            include_str!("../../../../../docs/editor.md"),
        ]
        .concat();
        for action in Action::ALL {
            assert!(manual.contains(&format!("`{}`", action.about().name)), "{action:?}");
        }
    }
}

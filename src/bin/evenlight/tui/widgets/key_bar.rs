//! The bottom line: keys from the keymap, each of which can be clicked.

use ratatui::layout::Rect;
use unicode_width::UnicodeWidthStr;

use crate::tui::canvas::Canvas;
use crate::tui::input::{Action, Target};

const GAP: usize = 2;

#[derive(Clone)]
pub(in crate::tui) struct KeyHint {
    actions: Vec<Action>,
    label: &'static str,
    is_kept: bool,
}

impl KeyHint {
    pub(in crate::tui) fn new(action: Action, label: &'static str) -> Self {
        Self::group(&[action], label)
    }

    pub(in crate::tui) fn group(actions: &[Action], label: &'static str) -> Self {
        Self { actions: actions.to_vec(), label, is_kept: false }
    }

    /// It stays on the bar however narrow that is.
    pub(in crate::tui) fn kept(self) -> Self {
        Self { is_kept: true, ..self }
    }

    pub(in crate::tui) fn arrows() -> Self {
        Self::group(&[Action::Left, Action::Down, Action::Up, Action::Right], "move")
    }
}

/// Hints that are not kept are dropped from the end when there is no room.
pub(in crate::tui) fn draw(canvas: &mut Canvas, area: Rect, hints: &[KeyHint]) {
    let keymap = &canvas.context.keymap;
    let keys = |hint: &KeyHint| -> Vec<(Action, String)> {
        hint.actions.iter().filter_map(|&action| Some((action, keymap.label(action)?))).collect()
    };
    let width = |hint: &&KeyHint| {
        keys(hint).iter().map(|(_, key)| key.width()).sum::<usize>() + 1 + hint.label.len() + GAP
    };
    let always =
        [KeyHint::new(Action::Help, "help").kept(), KeyHint::new(Action::Quit, "quit").kept()];
    let hints = hints.iter().chain(&always).filter(|hint| !keys(hint).is_empty());
    let mut used: usize = hints.clone().filter(|hint| hint.is_kept).map(|it| width(&it)).sum();
    // In a window too narrow even for the kept hints, the keys that throw lose their labels.
    let is_terse = used > usize::from(area.width) + GAP;
    let fitting = hints.filter(|hint| {
        used += if hint.is_kept { 0 } else { width(hint) };
        hint.is_kept || used <= usize::from(area.width) + GAP
    });
    let mut x = area.x;
    for hint in fitting {
        for (action, key) in keys(hint) {
            let key = canvas.text(x, area.y, &key, canvas.theme.key);
            canvas.hot(key, Target::Action(action));
            x += key.width;
        }
        if is_terse && matches!(hint.actions[..], [Action::Row | Action::Column | Action::Plane]) {
            x += 1;
            continue;
        }
        let label = canvas.text(x, area.y, &format!(" {}", hint.label), canvas.theme.quiet);
        if let [action] = hint.actions[..] {
            canvas.hot(label, Target::Action(action));
        }
        x += label.width + GAP as u16;
    }
}

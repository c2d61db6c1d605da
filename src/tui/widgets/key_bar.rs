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
}

impl KeyHint {
    pub(in crate::tui) fn new(action: Action, label: &'static str) -> Self {
        Self::group(&[action], label)
    }

    pub(in crate::tui) fn group(actions: &[Action], label: &'static str) -> Self {
        Self { actions: actions.to_vec(), label }
    }

    pub(in crate::tui) fn arrows() -> Self {
        Self::group(&[Action::Left, Action::Down, Action::Up, Action::Right], "move")
    }
}

/// Help and quit always stay. The others are dropped from the end when there is no room.
pub(in crate::tui) fn draw(canvas: &mut Canvas, area: Rect, hints: &[KeyHint]) {
    let keymap = &canvas.context.keymap;
    let width = |hint: &KeyHint| {
        hint.actions.iter().map(|&action| keymap.label(action).width()).sum::<usize>()
            + 1
            + hint.label.len()
            + GAP
    };
    let fixed = [KeyHint::new(Action::Help, "help"), KeyHint::new(Action::Quit, "quit")];
    let mut used = fixed.iter().map(width).sum::<usize>();
    let fitting = hints.iter().take_while(|hint| {
        used += width(hint);
        used <= usize::from(area.width) + GAP
    });
    let mut x = area.x;
    for hint in fitting.chain(&fixed) {
        for &action in &hint.actions {
            let key = canvas.text(x, area.y, &keymap.label(action), canvas.theme.key);
            canvas.hot(key, Target::Action(action));
            x += key.width;
        }
        let label = canvas.text(x, area.y, &format!(" {}", hint.label), canvas.theme.quiet);
        if let [action] = hint.actions[..] {
            canvas.hot(label, Target::Action(action));
        }
        x += label.width + GAP as u16;
    }
}

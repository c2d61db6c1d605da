//! The lines that Rooms adds to the panel, between the scoreboard and the message.

use evenlight::board::RoomState;
use ratatui::text::{Line, Span};

use super::keys::Deed;
use super::{Rooms, has_a_tie, words};
use crate::catalogue::Idea;
use crate::tui::context::Context;
use crate::tui::input::Action;
use crate::tui::screens::play::host::Host;
use crate::tui::screens::play::panel::Button;

impl Rooms {
    /// A half-made tie always shows its keys. The others are listed only in the lessons that teach
    /// them, and even there they give way to advice.
    pub(super) fn key_list(&self, host: &Host, context: &Context) -> Vec<Button> {
        let buttons = |actions: &[Action]| -> Vec<Button> {
            actions.iter().filter_map(|&action| self.button(action, host, context)).collect()
        };
        if let Some(from) = self.dragged_from() {
            let words = match self.tie_between(from, host.pointing().focus()) {
                Deed::Tie(seam, _) => format!("Let go to tie {seam}"),
                _ => "Drag along a row or a column".to_owned(),
            };
            return vec![Button::caption(Line::styled(words, context.theme.accent))];
        }
        if self.held.is_some() {
            let on_a_hinted_switch =
                host.pointing().cursor().switch().is_some_and(|it| self.hint_throws(it));
            let first = Vec::from_iter(on_a_hinted_switch.then_some(Action::Select));
            return buttons(&[first, vec![Action::Tie, Action::Back]].concat());
        }
        let teaches_keys = self.lesson.is_some_and(|idea| idea != Idea::Links);
        if !teaches_keys || host.shows_advice() || self.hint.is_some() {
            return Vec::new();
        }
        let mut list = buttons(&[Action::Row, Action::Column]);
        if self.offers_ties(host) {
            let arrows = context.keymap.label_of_ties(context.abilities);
            list.extend(arrows.map(|keys| {
                let words = Span::styled(" tie to the next", context.theme.text);
                Button::caption(vec![Span::styled(keys, context.theme.key), words])
            }));
            list.extend(buttons(&[Action::Tie, Action::AllSums, Action::OddLines, Action::Mark]));
        }
        list
    }

    /// A key's line in the panel. Its words describe the very deed that the key would do.
    fn button(&self, action: Action, host: &Host, context: &Context) -> Option<Button> {
        let theme = &context.theme;
        let (words, style) = match self.offer(action, host).deed {
            Deed::Throw(switch) => {
                let group = self.groups().lines(switch).group_name();
                if self.can_throw(switch, host) {
                    (format!("throw {group}"), theme.text)
                } else {
                    (format!("{group}: jammed"), theme.quiet)
                }
            }
            Deed::Hold => ("tie from here to any line".to_owned(), theme.text),
            Deed::Tie(seam, _) => (format!("tie {seam}"), theme.accent),
            Deed::Refuse(_) if action == Action::Tie => {
                ("again, on the other line".to_owned(), theme.accent)
            }
            Deed::DropHeld => ("cancel".to_owned(), theme.text),
            Deed::Untie(line) => (format!("untie {}", line.name()), theme.text),
            Deed::ToggleLights if self.shows_every_light => {
                ("show the tiles".to_owned(), theme.text)
            }
            Deed::ToggleLights => ("show every light".to_owned(), theme.text),
            Deed::ToggleOddLines if self.marks_odd_lines => {
                ("hide odd lines".to_owned(), theme.text)
            }
            Deed::ToggleOddLines if self.offers_odd_lines() => {
                ("mark odd lines".to_owned(), theme.text)
            }
            _ => return None,
        };
        Button::of(action, words, style, context)
    }

    /// The lessons on ties leave odd lines out, so that a player meets one idea at a time.
    pub(super) fn offers_odd_lines(&self) -> bool {
        !matches!(self.lesson, Some(Idea::HalfLit | Idea::Ties))
    }

    /// The count that goes with the marks on the odd lines. A cleared room has nothing to count.
    pub(super) fn odd_count(&self, host: &Host, context: &Context) -> Option<Button> {
        let (tiling, room) = (self.tiled.tiling(), self.odd_room(host)?);
        let tally = Some(tiling.rooms()[room]).filter(|it| it.state() != RoomState::Cleared)?;
        let odd = tiling.odd_lines(host.game().start().rooms()?, room).len();
        let kind = if has_a_tie(host) { "group" } else { "line" };
        let plural = if odd == 1 { "" } else { "s" };
        let words = format!("▶ {odd} odd {kind}{plural}; {}", words::excess(tally));
        Some(Button::caption(Line::styled(words, context.theme.gold)))
    }
}

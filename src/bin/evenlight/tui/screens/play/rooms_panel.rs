//! What the panel offers and says in Rooms.

use evenlight::board::{Axis, RoomState, RoomTally, Switch};
use evenlight::deduction::Rule;
use ratatui::text::{Line, Span};

use super::message::{Message, with_key};
use super::panel::Button;
use super::tying::Tying;
use super::{Play, Remark};
use crate::tui::context::Context;
use crate::tui::input::Action;
use crate::tui::widgets::board::{Subtotals, is_drawn_red};

impl Play {
    pub(super) fn has_a_tie(&self) -> bool {
        self.game.ties().iter().next().is_some()
    }

    /// The first lesson offers no tie, though a game that has one shows it.
    pub(super) fn offers_ties(&self) -> bool {
        self.tying.is_some() && (self.figures.has_reached_ties() || self.has_a_tie())
    }

    fn room_at_cursor(&self) -> Option<usize> {
        let cursor = self.pointing.cursor();
        self.game.start().rooms()?.room_of(cursor.cell).filter(|_| cursor.switch().is_none())
    }

    /// The room whose odd lines are marked, on request or for a parity clue. It is the clue's room, or
    /// else the cursor's.
    pub(super) fn odd_room(&self) -> Option<usize> {
        let step = match &self.remark {
            Some(Remark::Clue(clue)) => Some(&clue.step),
            Some(Remark::RoomHint(hint)) => Some(&hint.argument),
            _ => None,
        };
        let plan = self.game.start().rooms()?;
        let in_clue = step.and_then(|step| plan.room_of(*step.lights.room.first()?));
        let is_wanted =
            self.figures.marks_odd_lines || step.is_some_and(|it| it.rule == Rule::Parity);
        let room = in_clue.or_else(|| self.room_at_cursor()).filter(|_| is_wanted);
        room.filter(|_| !self.is_won() && self.motion.replay().is_none())
    }

    /// What the keys would act on, without what would come of it.
    pub(super) fn room_buttons(&self, tying: &Tying, context: &Context) -> Vec<Button> {
        let (theme, keymap, cursor) = (&context.theme, &context.keymap, self.pointing.cursor());
        let line = |key: String, words: String, style| {
            Line::from(vec![Span::styled(key, theme.key), " ".into(), Span::styled(words, style)])
        };
        let button = |action, words, style| {
            Some(Button { line: line(keymap.label(action)?, words, style), action: Some(action) })
        };
        let throw = |axis: Axis, action| {
            let group = tying.groups().lines(cursor.cell.switch(axis));
            if group.iter().all(|line| self.game.start().can_throw(line)) {
                button(action, format!("throw {}", group.group_name()), theme.text)
            } else {
                button(action, format!("{}: jammed", group.group_name()), theme.quiet)
            }
        };
        let mut buttons = vec![throw(Axis::Row, Action::Row), throw(Axis::Column, Action::Column)];
        if tying.held().is_some() {
            let words = tying.seam_to(self.pointing.focus()).map(|seam| format!("tie {seam}"));
            buttons.push(button(
                Action::Tie,
                words.unwrap_or("again, on the other line".to_owned()),
                theme.accent,
            ));
            buttons.push(button(Action::Back, "cancel".to_owned(), theme.text));
        } else if self.offers_ties() {
            let keys = Action::TIES.map(|action| keymap.label(action).unwrap_or_default()).concat();
            let keys = keys.replace("Shift-←Shift-↓Shift-↑Shift-→", "Shift-arrow");
            let by_arrow = line(keys.clone(), "tie to the next".to_owned(), theme.text);
            buttons.push((!keys.is_empty()).then_some(Button { line: by_arrow, action: None }));
            buttons.push(button(Action::Tie, "tie from here to any line".to_owned(), theme.text));
            let free =
                |line: Switch| button(Action::Mark, format!("untie {}", line.name()), theme.text);
            let shows_lights = self.figures.subtotals == Subtotals::All;
            let view = if shows_lights { "show the tiles" } else { "show every light" };
            buttons.push(button(Action::AllSums, view.to_owned(), theme.text));
            let odd =
                if self.figures.marks_odd_lines { "hide odd lines" } else { "mark odd lines" };
            let odd = button(Action::OddLines, odd.to_owned(), theme.text);
            buttons.push(odd.filter(|_| self.figures.offers_odd_lines()));
            buttons.push(self.line_to_free(self.pointing.focus()).and_then(free));
        }
        buttons.into_iter().flatten().collect()
    }

    /// The count that goes with the marks on the odd lines.
    pub(super) fn odd_count(&self) -> Option<String> {
        let (tiling, room) = (self.tying.as_ref()?.tiled.tiling(), self.odd_room()?);
        let (odd, tally) =
            (tiling.odd_lines(self.game.start().rooms()?, room).len(), tiling.rooms()[room]);
        let kind = if self.has_a_tie() { "groups" } else { "lines" };
        Some(format!("▶ {odd} odd {kind}; {} lit, needs {}", tally.lit, needs(tally)))
    }

    /// Why a room is red. With several, it speaks of the cursor's, or else of the first.
    pub(super) fn red_room(&self, context: &Context) -> Option<Message> {
        let rooms = self.tying.as_ref()?.tiled.tiling().rooms();
        let is_red = |room: &&RoomTally| is_drawn_red(room.state());
        let here = self.room_at_cursor().map(|room| &rooms[room]).filter(is_red);
        let room = *here.or_else(|| rooms.iter().find(is_red))?;
        let which = match rooms.iter().filter(is_red).nth(1) {
            None => "the",
            Some(_) if here.is_some() => "this",
            Some(_) => "the first",
        };
        let look = if context.theme.bad.fg.is_some() { "red" } else { "double-walled" };
        let place = format!("{which} {look} room");
        let (title, why) = if room.state() == RoomState::Lopsided {
            (
                "Lopsided",
                format!(
                    "In {place}, one tile outweighs the rest: {} against {}.",
                    room.heaviest, room.others
                ),
            )
        } else {
            let (is, must_be) = if room.lit % 2 == 1 { ("odd", "even") } else { ("even", "odd") };
            (
                "Stuck",
                format!(
                    "In {place}, no group flips an odd number of lights. So its {} lit stay {is}, and it needs {}, which is {must_be}.",
                    room.lit,
                    needs(room)
                ),
            )
        };
        let mut message = Message::new(Span::styled(title, context.theme.bad), why);
        // On a plan with no answer, even the best ties leave some room red.
        let least_score: u32 = rooms.iter().map(|room| room.size % 2).sum();
        if self.has_a_tie() && self.coach.best().is_some_and(|best| best.score() == least_score) {
            message.footer = with_key(context, Action::Hint, |key| {
                format!("A tie is wrong, maybe an early one. Undo, or press {key}.")
            });
        }
        Some(message)
    }
}

fn needs(room: RoomTally) -> String {
    let half = room.size / 2;
    if room.size.is_multiple_of(2) { half.to_string() } else { format!("{half} or {}", half + 1) }
}

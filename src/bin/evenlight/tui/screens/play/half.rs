//! What a game must supply to be played on the play screen.

use evenlight::board::Puzzle;
use evenlight::game::{Advice, Outcome};
use evenlight::solver::Solution;
use ratatui::layout::Rect;

use super::host::{Host, Replay};
use super::message::Message;
use super::offer::Order;
use super::panel::Button;
use crate::tui::canvas::Canvas;
use crate::tui::context::Context;
use crate::tui::cursor::Cursor;
use crate::tui::input::{Action, Scope, Target};
use crate::tui::screen::Pace;
use crate::tui::widgets::board::{BoardView, Coverage};
use crate::tui::widgets::scoreboard::Scoreboard;

/// One game's input, keys, messages and board. A half can only read the host, and asks for any
/// change by returning orders.
pub(super) trait Half {
    fn first_cursor(&self, start: &Puzzle) -> Cursor;

    /// The keys that belong on the key bar until the game is won, most useful first.
    fn bar(&self) -> &'static [Action];

    /// The word that a key is offered with, if it is offered now. It must come from the same `Offer`
    /// as the deed that `act` does, so that the two cannot disagree.
    fn label(&self, action: Action, host: &Host) -> Option<&'static str>;

    fn act(&mut self, action: Action, host: &Host, context: &Context) -> Vec<Order>;

    fn scope(&self) -> Scope {
        Scope::Play
    }

    /// The mouse's button has gone down.
    fn press(&mut self, target: Target, host: &Host, context: &Context) -> Vec<Order>;

    fn drag_to(&mut self, _target: Target) {}

    fn let_go(&mut self, _target: Target, _host: &Host, _context: &Context) -> Vec<Order> {
        Vec::new()
    }

    /// The mouse has moved with no button down, so any drag was let go outside the window. True if
    /// there was one.
    fn abandon_drag(&mut self) -> bool {
        false
    }

    fn right_click(&self, target: Target, host: &Host) -> Vec<Order>;

    /// The coach has answered, and the host has shown whatever every game shows in the same way.
    fn hear(&mut self, advice: Advice, host: &Host, context: &Context) -> Vec<Order>;

    /// Catches up with the host's game. It is called before every input and every frame.
    fn follow(&mut self, _host: &Host, _context: &Context) -> Vec<Order> {
        Vec::new()
    }

    fn pace(&self) -> Pace {
        Pace::Resting
    }

    fn board<'a>(&'a self, host: &'a Host, context: &Context) -> BoardView<'a>;

    fn scoreboard<'a>(&'a self, host: &'a Host) -> Scoreboard<'a>;

    /// A half may share the board's area with something of its own.
    fn draw_board(&self, _host: &Host, canvas: &mut Canvas, area: Rect, view: &BoardView) {
        view.draw(canvas, area);
    }

    /// The lines between the scoreboard and the message, while the player is at play.
    fn buttons(&self, host: &Host, coverage: Coverage, context: &Context) -> Vec<Button>;

    /// What the panel says when there is no reply to an input, and no verdict. `is_cut` says that the
    /// board does not fit the window.
    fn standing_message(&self, host: &Host, is_cut: bool, context: &Context) -> Message;

    /// What auto-solve is doing at this moment.
    fn replay_message(&self, replay: &Replay, context: &Context) -> Message {
        replay.plain_message(context)
    }

    /// The game's own words for what the clue key does after the last clue.
    fn after_clues(&self) -> AfterClues;

    /// What to say of a position at the optimum that the player reached without help.
    fn praise(&self, host: &Host, outcome: Outcome, best: &Solution) -> String;
}

/// Each of these ends the sentence "t again ...".
pub(super) struct AfterClues {
    pub(super) hint: &'static str,
    /// After a clue that says that the player has gone wrong. It costs no stars.
    pub(super) way_back: &'static str,
}

//! The half for the paper's game, and for blackout, which is played on the same board.

mod board;
mod figures;
mod keys;
mod panel;
mod words;

use evenlight::board::{Axis, Cell, Puzzle};
use evenlight::game::{Advice, Outcome};
use evenlight::solver::{Solution, solve};
use ratatui::layout::Rect;

use super::half::{AfterClues, Half};
use super::host::{Host, Replay};
use super::message::{Message, Remark};
use super::offer::Order;
use super::panel::Button;
use crate::catalogue::Lesson;
use crate::tui::canvas::Canvas;
use crate::tui::context::Context;
use crate::tui::cursor::{Cursor, first_layer};
use crate::tui::input::{Action, Target};
use crate::tui::widgets::board::{BoardView, Coverage, Subtotals};
use crate::tui::widgets::scoreboard::Scoreboard;
use figures::Figures;
use keys::Deed;

pub(super) struct Balance {
    figures: Figures,
    subtotals: Subtotals,
    /// Whether a board that is too large for its sums keeps them, and scrolls.
    is_zoomed: bool,
}

impl Balance {
    pub(super) fn new(lesson: Option<Lesson>, context: &Context) -> Self {
        let figures = Figures::new(lesson, context.settings.preview);
        Self { figures, subtotals: Subtotals::SpokenOf, is_zoomed: false }
    }

    fn zoom(&mut self, host: &Host, context: &Context) -> Order {
        if self.shows_all(host, context) {
            let why =
                Message::plain("There is nothing to zoom in on: the board and its sums all fit.");
            return Order::Say(if host.is_won() { Remark::Aside(why) } else { Remark::Reply(why) });
        }
        self.is_zoomed ^= true;
        // A click leaves the view where it was, and the new view must have the cursor in it.
        Order::GoTo(host.pointing().cursor())
    }

    /// Subtotals stand among the sums, so asking for them zooms in on a cube that has given those up,
    /// and hiding them zooms out.
    fn toggle_subtotals(&mut self, host: &Host, context: &Context) {
        self.subtotals.toggle_all();
        self.is_zoomed = self.subtotals == Subtotals::All && !self.shows_all(host, context);
    }
}

impl Half for Balance {
    fn first_cursor(&self, start: &Puzzle) -> Cursor {
        // The first lesson is meant to be won where the cursor stands, and the later ones are not.
        let is_later_lesson = self.figures.is_lesson() && !self.figures.is_first_lesson();
        let cell = if is_later_lesson { light_that_does_not_win(start) } else { Cell::default() };
        let mut cursor = Cursor::on_light(cell);
        if self.figures.has_only_planes() {
            cursor.move_to(cell.switch(Axis::Plane));
        }
        cursor
    }

    fn bar(&self) -> &'static [Action] {
        keys::BAR
    }

    fn label(&self, action: Action, host: &Host) -> Option<&'static str> {
        self.offer(action, host).label
    }

    fn act(&mut self, action: Action, host: &Host, context: &Context) -> Vec<Order> {
        match self.offer(action, host).deed {
            Deed::Order(order) => return vec![order],
            Deed::SayHowToThrow => {
                return vec![Order::Say(Remark::Reply(self.on_a_light(host, context)))];
            }
            Deed::ToggleSubtotals => self.toggle_subtotals(host, context),
            Deed::Zoom => return vec![self.zoom(host, context)],
        }
        Vec::new()
    }

    fn press(&mut self, target: Target, host: &Host, context: &Context) -> Vec<Order> {
        let pointing = host.pointing();
        match target {
            Target::Switch(switch) => {
                vec![Order::ClickOn(pointing.cursor().on_switch(switch)), Order::Throw(switch)]
            }
            Target::Light(cell) => vec![
                Order::ClickOn(Cursor::on_light(self.light_meant(cell, host, context))),
                Order::Say(Remark::Aside(self.on_a_light(host, context))),
            ],
            _ => Vec::new(),
        }
    }

    fn right_click(&self, target: Target, _: &Host) -> Vec<Order> {
        if let Target::Switch(switch) = target { vec![Order::Pencil(switch)] } else { Vec::new() }
    }

    fn hear(&mut self, advice: Advice, _: &Host, _: &Context) -> Vec<Order> {
        match advice {
            Advice::NoPaperHint(why) => vec![words::no_routine("hint from the paper", why)],
            Advice::PlayedRoutine(trace) => vec![Order::Say(Remark::Method(words::method(&trace)))],
            _ => Vec::new(),
        }
    }

    fn board<'a>(&'a self, host: &'a Host, context: &Context) -> BoardView<'a> {
        self.board_view(host, context)
    }

    fn scoreboard<'a>(&'a self, host: &'a Host) -> Scoreboard<'a> {
        host.scoreboard(self.figures.showing(host))
    }

    fn draw_board(&self, host: &Host, canvas: &mut Canvas, mut area: Rect, view: &BoardView) {
        if self.figures.has_solid() {
            area = board::draw_solid(host, canvas, area, view);
        }
        view.draw(canvas, area);
    }

    fn buttons(&self, host: &Host, coverage: Coverage, context: &Context) -> Vec<Button> {
        self.panel_buttons(host, coverage, context)
    }

    fn standing_message(&self, host: &Host, is_cut: bool, context: &Context) -> Message {
        host.nothing_to_win(context).unwrap_or_else(|| {
            let words = host.idle_words(is_cut, context);
            Message::plain(words.unwrap_or_else(|| self.how_to_begin(host, context)))
        })
    }

    fn replay_message(&self, replay: &Replay, context: &Context) -> Message {
        words::stage_message(replay, context).unwrap_or_else(|| replay.plain_message(context))
    }

    fn after_clues(&self) -> AfterClues {
        AfterClues { hint: "names the switch", way_back: "goes there, for free" }
    }

    fn praise(&self, host: &Host, outcome: Outcome, best: &Solution) -> String {
        self.words_on_par(host, outcome, best)
    }
}

/// The first light whose own row, column and plane cannot win the level between them.
fn light_that_does_not_win(puzzle: &Puzzle) -> Cell {
    let optimum = solve(puzzle).score();
    let wins_from = |cell: &Cell| {
        let lines = [Axis::Row, Axis::Column, Axis::Plane].map(|axis| cell.switch(axis));
        (1..8).any(|keys| {
            let pressed = (0..3).filter(|key| keys >> key & 1 == 1).map(|key| lines[key]);
            puzzle.after(pressed.filter(|&line| puzzle.can_throw(line))).score() == optimum
        })
    };
    first_layer(puzzle.shape()).find(|cell| !wins_from(cell)).unwrap_or_default()
}

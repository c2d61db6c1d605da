//! The half for Rooms.

mod board;
mod hint;
mod keys;
mod mouse;
mod panel;
mod tying;
mod words;

use std::collections::BTreeMap;

use evenlight::board::{Cell, Groups, Puzzle};
use evenlight::deduction::RoomStep;
use evenlight::game::{Advice, Game, Outcome};
use evenlight::solver::Solution;

use super::half::{AfterClues, Half};
use super::host::{Host, Replay};
use super::message::{Message, Remark};
use super::offer::Order;
use super::panel::Button;
use crate::catalogue::{Idea, Lesson};
use crate::tui::context::Context;
use crate::tui::cursor::{Cursor, first_layer};
use crate::tui::input::{Action, Scope, Target};
use crate::tui::screen::Pace;
use crate::tui::widgets::Showing;
use crate::tui::widgets::board::{BoardView, Coverage, Tiled};
use crate::tui::widgets::scoreboard::Scoreboard;
use mouse::Drag;

pub(super) struct Rooms {
    /// The idea that this level teaches, if it is a lesson.
    lesson: Option<Idea>,
    tiled: Tiled,
    /// The score when every room is as near to half lit as its size allows.
    least_score: u32,
    shows_every_light: bool,
    marks_odd_lines: bool,
    /// Where a half-made tie was begun, by the tie key or by a hint.
    held: Option<Cursor>,
    drag: Option<Drag>,
    /// What is left to do of the hint that the player is following.
    hint: Option<RoomStep>,
    /// How many turns the game has, counting any that this half has just ordered. When the host has
    /// another number, the game has changed in a way that no hint or half-made tie survives.
    turns: usize,
    /// Where the cursor stood before each turn, by the number of turns before that one.
    trail: BTreeMap<usize, Cursor>,
}

impl Rooms {
    pub(super) fn new(game: &Game, lesson: Option<Lesson>) -> Self {
        let lesson = lesson.map(|lesson| lesson.reaches);
        let tiled = Tiled::new(game.position(), game.thrown(), game.ties());
        Self {
            lesson,
            least_score: tiled.tiling().rooms().iter().map(|room| room.size % 2).sum(),
            tiled,
            shows_every_light: false,
            marks_odd_lines: lesson == Some(Idea::OddLines),
            held: None,
            drag: None,
            hint: None,
            turns: game.history().turns(),
            trail: BTreeMap::new(),
        }
    }

    fn groups(&self) -> &Groups {
        self.tiled.tiling().groups()
    }

    /// The first lesson offers no tie, though a game that has one shows it.
    fn offers_ties(&self, host: &Host) -> bool {
        self.lesson != Some(Idea::HalfLit) || has_a_tie(host)
    }

    /// Notes a throw or a tie that is about to be ordered.
    fn note_own_turn(&mut self, host: &Host) {
        self.trail.insert(self.turns, host.pointing().cursor());
        self.turns += 1;
    }
}

fn has_a_tie(host: &Host) -> bool {
    host.game().ties().iter().next().is_some()
}

fn room_at_cursor(host: &Host) -> Option<usize> {
    let cursor = host.pointing().cursor();
    host.game().start().rooms()?.room_of(cursor.cell).filter(|_| cursor.switch().is_none())
}

impl Half for Rooms {
    fn first_cursor(&self, start: &Puzzle) -> Cursor {
        let is_in_a_room = |cell: &Cell| start.rooms().and_then(|it| it.room_of(*cell)).is_some();
        Cursor::on_light(first_layer(start.shape()).find(is_in_a_room).unwrap_or_default())
    }

    fn bar(&self) -> &'static [Action] {
        keys::BAR
    }

    fn label(&self, action: Action, host: &Host) -> Option<&'static str> {
        self.offer(action, host).label
    }

    fn act(&mut self, action: Action, host: &Host, context: &Context) -> Vec<Order> {
        self.drag = None;
        self.carry_out(self.offer(action, host).deed, host, context)
    }

    fn scope(&self) -> Scope {
        Scope::Tying
    }

    fn press(&mut self, target: Target, host: &Host, _: &Context) -> Vec<Order> {
        self.begin_drag(target, host)
    }

    fn drag_to(&mut self, target: Target) {
        if let Some(drag) = &mut self.drag {
            drag.pass_over(target);
        }
    }

    fn let_go(&mut self, target: Target, host: &Host, context: &Context) -> Vec<Order> {
        self.end_drag(target, host, context)
    }

    fn abandon_drag(&mut self) -> bool {
        self.drag.take().is_some()
    }

    fn right_click(&self, target: Target, host: &Host) -> Vec<Order> {
        let line = host.pointing().at(target).and_then(|place| tying::line_to_untie(place, host));
        line.map(tying::untie).unwrap_or_default()
    }

    fn hear(&mut self, advice: Advice, host: &Host, context: &Context) -> Vec<Order> {
        if self.hint.take().is_some() {
            self.held = None;
        }
        match advice {
            Advice::RoomHint(step) => return self.point_out(*step, host),
            Advice::Rewound => return vec![Order::Say(Remark::Reply(words::rewound(context)))],
            Advice::PlayedRoute { steps, .. } if !steps.is_empty() => {
                return vec![Order::Say(Remark::Method("Room by room.".to_owned()))];
            }
            _ => {}
        }
        Vec::new()
    }

    fn follow(&mut self, host: &Host, context: &Context) -> Vec<Order> {
        let replayed = host.replay().into_iter().flat_map(Replay::ties);
        let ties = host.game().ties().iter().chain(replayed).collect();
        self.tiled.follow(host.shown(), host.shown_thrown(), ties, context);

        let turns = host.game().history().turns();
        let expected = std::mem::replace(&mut self.turns, turns);
        if turns != expected || host.is_won() {
            (self.held, self.drag, self.hint) = (None, None, None);
        }
        if turns > expected {
            self.trail.insert(expected, host.pointing().cursor());
        }
        // When turns are taken back, the cursor returns to where it stood before them.
        let before = self.trail.get(&turns).filter(|_| turns < expected);
        before.map(|&cursor| Order::GoTo(cursor)).into_iter().collect()
    }

    fn pace(&self) -> Pace {
        if self.tiled.is_moving() { Pace::Animating } else { Pace::Resting }
    }

    fn board<'a>(&'a self, host: &'a Host, context: &Context) -> BoardView<'a> {
        BoardView { rooms: self.rooms_view(host), ..host.board(context) }
    }

    fn scoreboard<'a>(&'a self, host: &'a Host) -> Scoreboard<'a> {
        let tiled = self.offers_ties(host).then_some(&self.tiled);
        Scoreboard { tiled, ..host.scoreboard(Showing::ALL) }
    }

    fn buttons(&self, host: &Host, _: Coverage, context: &Context) -> Vec<Button> {
        self.odd_count(host, context).into_iter().chain(self.key_list(host, context)).collect()
    }

    fn standing_message(&self, host: &Host, is_cut: bool, context: &Context) -> Message {
        self.hint_message(context)
            .or_else(|| self.trouble(host, context))
            .or_else(|| host.nothing_to_win(context))
            .or_else(|| self.about_a_link(host, context))
            .unwrap_or_else(|| {
                let words = host.idle_words(is_cut, context);
                Message::plain(words.unwrap_or_else(|| self.how_to_begin(host, context)))
            })
    }

    fn replay_message(&self, replay: &Replay, context: &Context) -> Message {
        let Some(step) = replay.room_step() else { return replay.plain_message(context) };
        let body = format!("{} Any key skips.", step.instructions());
        Message::new(format!("Solving: {}", step.argument.rule), context.theme.gold, body)
    }

    fn after_clues(&self) -> AfterClues {
        AfterClues {
            hint: "says what to do",
            way_back: "rewinds to just before the earliest such tie. That is free, and can be redone",
        }
    }

    fn praise(&self, host: &Host, _: Outcome, best: &Solution) -> String {
        match host.game().score() {
            0 => "Every room is half lit.".to_owned(),
            _ if best.lower_bound() > self.least_score => words::NO_ANSWER.to_owned(),
            _ => String::new(),
        }
    }
}

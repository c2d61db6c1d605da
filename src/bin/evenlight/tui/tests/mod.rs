//! The screens, driven through the same `App` as the event loop, with a clock that tests move.

mod chapters;
mod daily;
mod editor;
mod fuzz;
mod keyboard;
mod layout;
mod menus;
mod mouse;
mod new_puzzle;
mod play;
mod progress;
mod reasoning;
mod rooms;
mod rooms_board;
mod scales;
mod showing;
mod snapshots;
mod walkthrough;
mod warnings;
mod wheel;

use std::any::Any;
use std::sync::mpsc::Receiver;
use std::time::{Duration, Instant};

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use evenlight::board::Goal;
use evenlight::game::Game;
use evenlight::level::{Difficulty, Level, Recipe};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use tempfile::TempDir;
use unicode_width::UnicodeWidthStr;

use super::Start;
use super::app::{App, Request};
use super::appearance::{Abilities, ColourDepth};
use super::context::Context;
use super::input::Key;
use super::screen::Pace;
use super::screens::Play;
use super::terminal::{self, Focus, Waker};
use crate::catalogue::{Opened, Source};
use crate::store::Folders;

const FULL: Abilities =
    Abilities { colours: ColourDepth::True, unicode: true, utf8: true, shift_arrows: true };
/// Slow enough that no press is taken for a held key's repeat.
const BETWEEN_KEYS: Duration = Duration::from_millis(150);

thread_local! {
    /// The date, which a test may move on.
    #[allow(clippy::missing_const_for_thread_local, reason = "it is const, which clippy misses for Windows")]
    static TODAY: std::cell::Cell<jiff::civil::Date> = const { std::cell::Cell::new(jiff::civil::date(2027, 1, 5)) };
}

struct Player {
    app: App,
    home: TempDir,
    wakes: Receiver<terminal::Event>,
    now: Instant,
    frame: Buffer,
    focus: Option<Focus>,
    request: Option<Request>,
}

fn level(id: &str) -> Start {
    Start::Level(Box::new(Source::BuiltIn(id.to_owned()).open().unwrap()))
}

fn random(size: &str, goal: Goal) -> Start {
    Start::Recipe(Recipe::new(size.parse().unwrap(), goal, Difficulty::Random, 3))
}

fn typed_level(text: &str) -> Start {
    Start::Level(Box::new(Opened::loose(Level::parse(text, "typed").unwrap())))
}

fn home_with_config(config: &str) -> TempDir {
    let home = TempDir::new().unwrap();
    std::fs::write(home.path().join("config.toml"), config).unwrap();
    home
}

fn with_previews(start: Start) -> Player {
    Player::at_home(start, home_with_config("preview = true"), FULL)
}

fn key_event(name: &str) -> Event {
    Event::Key(match name.parse().unwrap() {
        Key::Char(c) => KeyCode::Char(c).into(),
        Key::Ctrl(c) => KeyEvent::new(KeyCode::Char(c), KeyModifiers::CONTROL),
        Key::Named(code) => code.into(),
        Key::ShiftArrow(code) => KeyEvent::new(code, KeyModifiers::SHIFT),
        Key::AfterEsc(_) => unreachable!("it has no name"),
    })
}

fn click_event(position: Position) -> Event {
    Event::Mouse(mouse_event(MouseEventKind::Down(MouseButton::Left), position))
}

fn mouse_event(kind: MouseEventKind, Position { x, y }: Position) -> MouseEvent {
    MouseEvent { kind, column: x, row: y, modifiers: KeyModifiers::NONE }
}

impl Player {
    fn new(start: Start) -> Self {
        Self::at_home(start, TempDir::new().unwrap(), FULL)
    }

    fn at_home(start: Start, home: TempDir, abilities: Abilities) -> Self {
        let (waker, wakes) = Waker::channel();
        let context =
            Context::new(Some(Folders::under(home.path())), abilities, waker, || TODAY.get());
        let (app, frame) = (App::new(start, context), Buffer::empty(Rect::new(0, 0, 80, 24)));
        let mut player =
            Self { app, home, wakes, now: Instant::now(), frame, focus: None, request: None };
        player.settle();
        player
    }

    /// Quits, and starts again with the same saves.
    fn reopen(self, start: Start) -> Self {
        Self::at_home(start, self.home, FULL)
    }

    /// Moves the clock on, waits for any job, and draws.
    fn pass(&mut self, time: Duration) {
        self.now += time;
        self.app.tick(self.now);
        while self.app.pace() == Pace::Waiting {
            self.wakes.recv_timeout(Duration::from_secs(60)).unwrap();
            self.app.tick(self.now);
        }
        self.paint();
    }

    /// Draws without waiting for jobs.
    fn glance(&mut self) -> &mut Self {
        self.app.tick(self.now);
        self.paint();
        self
    }

    fn paint(&mut self) {
        self.frame.reset();
        self.app.resize(self.frame.area.as_size());
        self.focus = self.app.draw(&mut self.frame);
        self.app.persist();
    }

    fn settle(&mut self) {
        self.pass(Duration::ZERO);
        while self.app.pace() > Pace::Watching {
            self.pass(Duration::from_secs(1));
        }
    }

    /// Leaves any animation running.
    fn send(&mut self, event: &Event) -> &mut Self {
        self.request = self.app.handle(event, self.now);
        self.pass(Duration::ZERO);
        self
    }

    fn press(&mut self, keys: &str) -> &mut Self {
        for name in keys.split(' ') {
            self.now += BETWEEN_KEYS;
            self.send(&key_event(name)).settle();
        }
        self
    }

    /// Presses through the clues, none of which may be cut short.
    #[track_caller]
    fn ask_for_a_hint(&mut self) -> &mut Self {
        for _ in 0..4 {
            if self.press("t").misses("…").shows("Hint: ") {
                return self;
            }
        }
        self.press("t").sees("Hint: ").misses("…")
    }

    /// The screen as one line, to find words wherever they were wrapped, right of `column`.
    fn prose(&self, column: usize) -> String {
        let screen = self.screen();
        let lines = screen.lines().map(|line| line.chars().skip(column).collect::<String>());
        lines.collect::<Vec<_>>().join(" ").split_whitespace().collect::<Vec<_>>().join(" ")
    }

    fn paste(&mut self, text: &str) -> &mut Self {
        self.send(&Event::Paste(text.to_owned()))
    }

    /// The first place where the text is shown.
    #[track_caller]
    fn find(&self, text: &str) -> Position {
        let screen = self.screen();
        let place = |(y, line): (u16, &str)| {
            Some(Position::new(line[..line.find(text)?].width() as u16, y))
        };
        (0..)
            .zip(screen.lines())
            .find_map(place)
            .unwrap_or_else(|| panic!("no {text:?} in\n{screen}"))
    }

    #[track_caller]
    fn click(&mut self, text: &str) -> &mut Self {
        let at = self.find(text);
        self.drag(at, at)
    }

    fn drag(&mut self, from: Position, to: Position) -> &mut Self {
        self.send(&click_event(from)).drag_to(to);
        self.app.handle(
            &Event::Mouse(mouse_event(MouseEventKind::Up(MouseButton::Left), to)),
            self.now,
        );
        self.settle();
        self
    }

    fn drag_to(&mut self, position: Position) -> &mut Self {
        self.app.point(mouse_event(MouseEventKind::Drag(MouseButton::Left), position));
        self.glance()
    }

    #[track_caller]
    fn point(&mut self, text: &str) -> &mut Self {
        self.point_at(self.find(text))
    }

    fn point_at(&mut self, position: Position) -> &mut Self {
        self.app.point(mouse_event(MouseEventKind::Moved, position));
        self.glance()
    }

    fn resize(&mut self, width: u16, height: u16) -> &mut Self {
        self.frame = Buffer::empty(Rect::new(0, 0, width, height));
        self.send(&Event::Resize(width, height))
    }

    fn screen(&self) -> String {
        let mut screen = String::new();
        for row in self.frame.content.chunks(self.frame.area.width.into()) {
            let (mut line, mut width) = (String::new(), 0);
            for (x, symbol) in row.iter().map(ratatui::buffer::Cell::symbol).enumerate() {
                // The blank after a wide character is not shown.
                if symbol != " " || width <= x {
                    line += symbol;
                    width += if symbol.is_ascii() { 1 } else { symbol.width() };
                }
            }
            screen += line.trim_end();
            screen.push('\n');
        }
        screen
    }

    fn shows(&self, text: &str) -> bool {
        self.screen().contains(text)
    }

    #[track_caller]
    fn sees(&mut self, text: &str) -> &mut Self {
        assert!(self.shows(text), "no {text:?} in\n{}", self.screen());
        self
    }

    #[track_caller]
    fn misses(&mut self, text: &str) -> &mut Self {
        assert!(!self.shows(text), "{text:?} is in\n{}", self.screen());
        self
    }

    fn game(&self) -> Option<&Game> {
        (self.app.top()? as &dyn Any).downcast_ref::<Play>().map(Play::game)
    }

    fn thrown(&self) -> String {
        self.game().unwrap().thrown().to_string()
    }
}

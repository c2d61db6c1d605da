//! The stack of screens, and the input that goes to whichever is on top.

use std::any::Any;
use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyCode, MouseButton, MouseEvent, MouseEventKind};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Size};

use super::Start;
use super::appearance::ascii;
use super::canvas::{Canvas, Hotspots};
use super::context::{Context, Notice};
use super::frame;
use super::input::{Action, Input, Key, Reading, Scope, Target, Typist, Wheel, is_noise};
use super::screen::{Pace, Screen, Transition};
use super::screens::{self, Copied, Help};
use super::terminal::Focus;

/// A notice stays for long enough to catch the eye, and then to be read.
const TIME_TO_NOTICE: Duration = Duration::from_secs(3);
const TIME_A_LETTER: Duration = Duration::from_millis(60);

/// What only the event loop can do.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Request {
    Quit,
    Suspend,
    Copy(String),
}

struct ShownNotice {
    notice: Notice,
    ends: Instant,
}

pub(super) struct App {
    /// The menu is at the bottom, and never leaves.
    screens: Vec<Box<dyn Screen>>,
    context: Context,
    typist: Typist,
    hotspots: Hotspots,
    notices: Vec<ShownNotice>,
    has_unseen_notice: bool,
}

impl App {
    pub(super) fn new(start: Start, mut context: Context) -> Self {
        let screens = start.screens(&mut context);
        let mut app = Self {
            screens,
            context,
            typist: Typist::default(),
            hotspots: Hotspots::default(),
            notices: Vec::new(),
            has_unseen_notice: false,
        };
        app.with_top(Screen::on_show);
        app
    }

    pub(super) fn top(&self) -> Option<&dyn Screen> {
        self.screens.last().map(AsRef::as_ref)
    }

    pub(super) fn pace(&self) -> Pace {
        if self.has_unseen_notice {
            Pace::Animating
        } else {
            self.top().map_or(Pace::Resting, Screen::pace)
        }
    }

    /// When the next notice goes, which needs a frame whatever the pace is.
    pub(super) fn notice_ends(&self) -> Option<Instant> {
        self.notices.iter().map(|notice| notice.ends).min()
    }

    pub(super) fn tick(&mut self, now: Instant) {
        self.context.now = now;
        self.notices.retain(|notice| self.has_unseen_notice || now < notice.ends);
        while let Some(transition) = self.with_top(Screen::tick).flatten() {
            self.apply(transition);
        }
        self.collect_notices();
    }

    pub(super) fn persist(&mut self) {
        self.with_top(Screen::persist);
        self.collect_notices();
    }

    /// Saves for the last time, and says what could not be saved.
    pub(super) fn finish(&mut self) -> Vec<String> {
        self.persist();
        self.context.store.finish_writing()
    }

    pub(super) fn handle(&mut self, event: &Event, now: Instant) -> Option<Request> {
        self.context.store.write_what_is_owed();
        self.tick(now);
        let top = self.top()?;
        let (scope, idle) = (top.scope(), top.idle_action());
        let input = match event {
            _ if is_noise(event) => return None,
            Event::Key(key) => match Key::of(*key)? {
                Key::SUSPEND => return Some(Request::Suspend),
                Key::AfterEsc(second) if !top.edits_text() => {
                    let [esc, second] = [KeyCode::Esc, second].map(|code| Event::Key(code.into()));
                    return self.handle(&esc, now).or_else(|| self.handle(&second, now));
                }
                key => {
                    let is_bound = self.context.keymap.action(key, scope).is_some();
                    let key = if is_bound { key } else { key.unshifted() };
                    let Reading { action, remark } =
                        self.typist.read(key, &self.context.keymap, scope, idle);
                    if let Some(remark) = remark {
                        self.notify(&remark);
                    }
                    action.map_or(Input::Key(key), Input::Action)
                }
            },
            Event::Mouse(mouse) => match mouse.kind {
                kind if Wheel::step(kind).is_some() => Input::Action(top.wheel().action(kind)?),
                kind => match self.hotspots.at(Position::new(mouse.column, mouse.row)) {
                    target if kind == MouseEventKind::Up(MouseButton::Left) => {
                        self.with_top(|screen, context| screen.let_go(target, context));
                        return None;
                    }
                    target if kind == MouseEventKind::Down(MouseButton::Right) => {
                        Input::RightClick(target)
                    }
                    Target::Action(action) => Input::Action(action),
                    target => Input::Click(target),
                },
            },
            Event::Paste(text) => Input::Paste(text.clone()),
            _ => return None,
        };
        self.deliver(input)
    }

    pub(super) fn wants_mouse(&self) -> bool {
        self.context.settings.mouse && !self.top().is_some_and(Screen::leaves_the_mouse)
    }

    pub(super) fn resize(&mut self, window: Size) {
        self.context.window = window;
    }

    pub(super) fn notify(&mut self, notice: &str) {
        self.context.notify(notice);
    }

    /// Follows the mouse as it moves. True if that needs a new frame.
    pub(super) fn point(&mut self, mouse: MouseEvent) -> bool {
        let target = self.hotspots.at(Position::new(mouse.column, mouse.row));
        let follow = |screen: &mut dyn Screen, _: &mut Context| match mouse.kind {
            MouseEventKind::Drag(MouseButton::Left) => screen.drag_to(target),
            _ => screen.point_at(target),
        };
        self.with_top(follow) == Some(true)
    }

    fn deliver(&mut self, input: Input) -> Option<Request> {
        let top = self.top()?;
        let (scope, is_help) = (top.scope(), (top as &dyn Any).is::<Help>());
        let transition = match input {
            Input::Action(Action::Quit) => self.ask_to_quit(),
            Input::Action(Action::Help) if !is_help && scope != Scope::Raw => {
                let mode = self.screens.iter().rev().find_map(|screen| screen.mode());
                Transition::push(Help::new(scope, mode))
            }
            input => self.with_top(|screen, context| screen.update(input, context))??,
        };
        // Old notices belong to the screen that the player is leaving.
        self.notices.clear();
        self.apply(transition)
    }

    /// A screen with unsaved work comes to the top to ask about it.
    fn ask_to_quit(&mut self) -> Transition {
        for (place, screen) in self.screens.iter().enumerate() {
            if let Some(question) = screen.before_quitting() {
                self.screens.truncate(place + 1);
                return question;
            }
        }
        Transition::Quit
    }

    fn apply(&mut self, transition: Transition) -> Option<Request> {
        self.persist();
        match transition {
            Transition::Quit => return Some(Request::Quit),
            Transition::Copy(text) => {
                self.apply(Transition::push(Copied::new(&text)));
                return Some(Request::Copy(text));
            }
            Transition::Push(screen) => self.screens.push(screen),
            Transition::Open(destination) => {
                self.screens.push(screens::open(destination, &mut self.context));
            }
            Transition::Replace(destination) => {
                self.pop();
                let screen = screens::open(destination, &mut self.context);
                let kind = |screen: &dyn Screen| (screen as &dyn Any).type_id();
                if self.top().map(kind) != Some(kind(screen.as_ref())) {
                    self.screens.push(screen);
                }
            }
            Transition::Pop => self.pop(),
            Transition::PopThen(callback) => {
                self.apply(Transition::Pop);
                let next = self.with_top(callback)??;
                return self.apply(next);
            }
            Transition::PopWith(input) => {
                self.apply(Transition::Pop);
                return self.deliver(input);
            }
        }
        self.hotspots = Hotspots::default();
        self.with_top(Screen::on_show);
        None
    }

    fn pop(&mut self) {
        self.screens.truncate(self.screens.len().max(2) - 1);
    }

    fn with_top<T>(&mut self, call: impl FnOnce(&mut dyn Screen, &mut Context) -> T) -> Option<T> {
        Some(call(self.screens.last_mut()?.as_mut(), &mut self.context))
    }

    fn collect_notices(&mut self) {
        let notices = self.context.take_notices();
        let withdrawn = self.context.take_withdrawn();
        self.notices.retain(|shown| !withdrawn.contains(&shown.notice.text));
        for notice in notices {
            self.notices.retain(|shown| shown.notice != notice);
            // Notices are read in turn, so each one's time runs from the end of the one before.
            let begins = self.notices.last().map_or(self.context.now, |before| before.ends);
            let ends = begins + TIME_TO_NOTICE + TIME_A_LETTER * notice.text.chars().count() as u32;
            self.notices.push(ShownNotice { notice, ends });
            self.has_unseen_notice = true;
        }
    }

    /// Returns where the terminal's own cursor belongs.
    pub(super) fn draw(&mut self, buffer: &mut Buffer) -> Option<Focus> {
        let window = buffer.area;
        let mut canvas = Canvas::new(buffer, &self.context);
        let notices: Vec<&Notice> = self.notices.iter().map(|shown| &shown.notice).collect();
        frame::draw(&mut canvas, window, &self.screens, &notices);
        let focus = canvas.focus;
        self.hotspots = canvas.into_hotspots();
        self.has_unseen_notice = false;
        if self.context.is_ascii() {
            ascii::flatten(buffer, self.context.abilities.utf8);
        }
        focus
    }
}

//! The stack of screens, and the frame around whichever is on top.

use std::time::{Duration, Instant};

use crossterm::event::{Event, MouseEventKind};
use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Position, Rect};

use super::Start;
use super::appearance::ascii;
use super::canvas::{Canvas, Hotspots, below};
use super::context::Context;
use super::input::{Action, Input, Key, Scope, Target, is_noise};
use super::screen::{Pace, Screen, Transition};
use super::screens::Help;
use super::widgets::{header, key_bar, notice, too_small};

/// A notice goes at the first input after this.
const NOTICE_STAYS: Duration = Duration::from_secs(4);

/// What only the event loop can do.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Request {
    Quit,
    Suspend,
    Copy(String),
}

struct Notice {
    text: String,
    since: Instant,
}

pub(super) struct App {
    /// The menu is at the bottom, and never leaves.
    screens: Vec<Box<dyn Screen>>,
    context: Context,
    hotspots: Hotspots,
    notices: Vec<Notice>,
    has_unseen_notice: bool,
}

impl App {
    pub(super) fn new(start: Start, mut context: Context) -> Self {
        let screens = start.screens(&mut context);
        let mut app = Self {
            screens,
            context,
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

    pub(super) fn tick(&mut self, now: Instant) {
        self.context.now = now;
        while let Some(transition) = self.with_top(Screen::tick).flatten() {
            self.apply(transition);
        }
        self.collect_notices();
    }

    pub(super) fn persist(&mut self) {
        self.with_top(Screen::persist);
        self.collect_notices();
    }

    pub(super) fn handle(&mut self, event: &Event, now: Instant) -> Option<Request> {
        self.tick(now);
        let scope = self.top()?.scope();
        let input = match event {
            _ if is_noise(event) => return None,
            Event::Key(key) => match Key::of(*key)? {
                Key::SUSPEND => return Some(Request::Suspend),
                key => {
                    self.context.keymap.action(key, scope).map_or(Input::Key(key), Input::Action)
                }
            },
            Event::Mouse(mouse) => match mouse.kind {
                MouseEventKind::ScrollUp => Input::Action(Action::Up),
                MouseEventKind::ScrollDown => Input::Action(Action::Down),
                MouseEventKind::ScrollLeft => Input::Action(Action::Left),
                MouseEventKind::ScrollRight => Input::Action(Action::Right),
                _ => match self.hotspots.at(Position::new(mouse.column, mouse.row)) {
                    Target::Action(action) => Input::Action(action),
                    target => Input::Click(target),
                },
            },
            Event::Paste(text) if scope == Scope::Raw => Input::Paste(text.clone()),
            _ => return None,
        };
        self.notices.retain(|notice| now.saturating_duration_since(notice.since) < NOTICE_STAYS);
        self.deliver(input)
    }

    fn deliver(&mut self, input: Input) -> Option<Request> {
        let top = self.top()?;
        let (scope, is_help) = (top.scope(), (top as &dyn std::any::Any).is::<Help>());
        let transition = match input {
            Input::Action(Action::Quit) => self.ask_to_quit()?,
            Input::Action(Action::Help) if !is_help && scope != Scope::Raw => {
                Transition::push(Help::new(scope))
            }
            input => self.with_top(|screen, context| screen.update(input, context))??,
        };
        // Old notices belong to the screen that the player is leaving.
        self.notices.clear();
        self.apply(transition)
    }

    /// A screen with unsaved work comes to the top to ask about it.
    fn ask_to_quit(&mut self) -> Option<Transition> {
        let Some(objector) = self.screens.iter_mut().position(|screen| screen.objects_to_quit())
        else {
            return Some(Transition::Quit);
        };
        self.screens.truncate(objector + 1);
        None
    }

    fn apply(&mut self, transition: Transition) -> Option<Request> {
        self.persist();
        let mut follow_up = None;
        match transition {
            Transition::Quit => return Some(Request::Quit),
            Transition::Copy(text) => return Some(Request::Copy(text)),
            Transition::Push(screen) => self.screens.push(screen),
            Transition::Replace(screen) => {
                self.pop();
                self.screens.push(screen);
            }
            Transition::Pop => self.pop(),
            Transition::PopWith(input) => {
                self.pop();
                follow_up = Some(input);
            }
        }
        self.hotspots = Hotspots::default();
        self.with_top(Screen::on_show);
        self.deliver(follow_up?)
    }

    fn pop(&mut self) {
        self.screens.truncate(self.screens.len().max(2) - 1);
    }

    fn with_top<T>(&mut self, call: impl FnOnce(&mut dyn Screen, &mut Context) -> T) -> Option<T> {
        Some(call(self.screens.last_mut()?.as_mut(), &mut self.context))
    }

    fn collect_notices(&mut self) {
        for text in self.context.take_notices() {
            self.notices.retain(|notice| notice.text != text);
            self.notices.push(Notice { text, since: self.context.now });
            self.has_unseen_notice = true;
        }
    }

    pub(super) fn draw(&mut self, buffer: &mut Buffer) {
        let window = buffer.area;
        let mut canvas = Canvas::new(buffer, &self.context);
        if let Some(screen) = self.top() {
            self.draw_screen(screen, &mut canvas, window);
        }
        self.hotspots = canvas.into_hotspots();
        self.has_unseen_notice = false;
        if self.context.is_ascii() {
            ascii::flatten(buffer);
        }
    }

    fn draw_screen(&self, screen: &dyn Screen, canvas: &mut Canvas, window: Rect) {
        let least = screen.least_size();
        if window.width < least.width || window.height < least.height {
            return too_small::draw(canvas, window, least);
        }
        let page = window.inner(Margin::new(1, 0));
        let body = page.inner(Margin::new(0, 1));
        header::draw(canvas, page, &screen.heading(), self.screens.len() > 1);
        key_bar::draw(
            canvas,
            below(page, usize::from(page.height) - 1),
            &screen.key_hints(),
            screen.scope(),
        );

        let notices: Vec<&str> = self.notices.iter().map(|notice| notice.text.as_str()).collect();
        let notice_height = notice::height(&notices, body);
        // A notice takes spare rows if there are any, and covers the screen's last rows if not.
        let height = body.height - notice_height.min(window.height - least.height);
        screen.draw(canvas, Rect { height, ..body });
        notice::draw(canvas, below(body, (body.height - notice_height).into()), &notices);
    }
}

//! The daily puzzles: a month of days, those solved, and a result to share.

use jiff::civil::Date;
use ratatui::layout::{Rect, Size};
use ratatui::text::{Line, Span};

use crate::catalogue::{Daily, Source};
use crate::store::Timing;
use crate::tui::canvas::{Canvas, below, beside, centred};
use crate::tui::context::Context;
use crate::tui::destination::{Destination, Wanted};
use crate::tui::input::{Action, Direction, Input, Target};
use crate::tui::job::Job;
use crate::tui::screen::{Heading, Pace, Screen, Transition};
use crate::tui::widgets::{KeyHint, stars};

const WEEKDAYS: [&str; 7] = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const DAY_WIDTH: u16 = 8;
const WIDTH: u16 = 7 * DAY_WIDTH + 4;
const MOST_WEEKS: u16 = 6;
/// Marks a day that was solved on another date.
const UNTIMELY: char = '~';

pub(super) struct Calendar {
    day: Date,
    daily: Daily,
    /// Makes sure of the day's series.
    check: Option<Job<Daily>>,
}

fn moved(day: Date, direction: Direction, days: usize) -> Option<Date> {
    (0..days).try_fold(day, |day, _| match direction {
        Direction::Back => day.yesterday().ok(),
        Direction::Forward => day.tomorrow().ok(),
    })
}

impl Calendar {
    pub(super) fn new(context: &Context) -> Self {
        let today = (context.today)();
        let day = match context.store.progress().last() {
            Some(Source::Daily(daily)) => daily.date().min(today),
            _ => today,
        };
        Self::on(day, context)
    }

    fn on(day: Date, context: &Context) -> Self {
        let progress = context.store.progress().clone();
        let daily = progress.likely_daily(day);
        let check = Job::spawn(&context.waker, move |tools| progress.daily(day, &tools.monitor));
        Self { day, daily, check: Some(check) }
    }

    fn play(&self) -> Transition {
        Transition::Open(Destination::Load(Wanted::Day(self.day)))
    }

    fn days(&self) -> impl Iterator<Item = Date> {
        let days =
            std::iter::successors(Some(self.day.first_of_month()), |day| day.tomorrow().ok());
        days.take(self.day.days_in_month() as usize)
    }

    fn draw_month(&self, canvas: &mut Canvas, area: Rect) {
        let (theme, progress, today) =
            (canvas.theme, canvas.context.store.progress(), (canvas.context.today)());
        for (place, name) in (0..).zip(WEEKDAYS) {
            canvas.line(beside(area, place * DAY_WIDTH + 1), Line::styled(name, theme.quiet));
        }
        let spacing = if area.height >= 2 * MOST_WEEKS { 2 } else { 1 };
        let offset = self.day.first_of_month().weekday().to_monday_zero_offset() as u16;
        for (index, day) in (0..).zip(self.days()) {
            let place = offset + index;
            let cell = Rect::new(
                area.x + place % 7 * DAY_WIDTH,
                area.y + 1 + place / 7 * spacing,
                DAY_WIDTH - 1,
                1,
            );
            let style = match day {
                _ if day == self.day => theme.selected,
                _ if day == today => theme.key,
                _ if day > today => theme.quiet,
                _ => theme.text,
            };
            let marker = if day == self.day { '▸' } else { ' ' };
            let timing = progress.timing(day);
            let mut line = Line::from(Span::styled(format!("{marker}{:2} ", day.day()), style));
            match progress.stars_on(day) {
                Some(earned) => line.extend(stars::line(earned, theme)),
                None if timing.is_some() => line.push_span(Span::styled("✓", theme.good)),
                None => {}
            }
            if timing.is_some_and(|it| it != Timing::OnTheDay) {
                line.push_span(Span::styled(UNTIMELY.to_string(), theme.quiet));
                let legend = format!(" {UNTIMELY} not solved on its day ");
                let border = Rect { y: area.bottom(), height: 1, ..area };
                canvas.line(border, Line::styled(legend, theme.quiet).right_aligned());
            }
            canvas.line(Rect { width: DAY_WIDTH, ..cell }, line);
            canvas.hot(cell, Target::Item(index.into()));
            if day == self.day {
                canvas.select(cell);
            }
        }
    }
}

impl Screen for Calendar {
    fn heading(&self) -> Heading {
        Heading::titled("Daily puzzles")
    }

    fn key_hints(&self) -> Vec<KeyHint> {
        vec![
            KeyHint::new(Action::Select, "play"),
            KeyHint::arrows(),
            KeyHint::group(&[Action::PreviousLayer, Action::NextLayer], "month"),
            KeyHint::new(Action::Share, "copy result"),
        ]
    }

    fn least_size(&self) -> Size {
        Size::new(WIDTH + 2, 16)
    }

    fn update(&mut self, input: Input, context: &mut Context) -> Option<Transition> {
        let day = self.day;
        let next = match input {
            Input::Action(Action::Back) => return Some(Transition::Pop),
            Input::Action(Action::Select) => return Some(self.play()),
            Input::Action(Action::Share) => {
                let line = context.store.progress().result_line(self.daily)?;
                return Some(Transition::Copy(line));
            }
            Input::Click(Target::Item(index)) => match self.days().nth(index)? {
                clicked if clicked == day => return Some(self.play()),
                clicked => clicked,
            },
            Input::Action(Action::Left) => moved(day, Direction::Back, 1)?,
            Input::Action(Action::Right) => moved(day, Direction::Forward, 1)?,
            Input::Action(Action::Up) => moved(day, Direction::Back, 7)?,
            Input::Action(Action::Down) => moved(day, Direction::Forward, 7)?,
            Input::Action(Action::PreviousLayer | Action::PageUp) => {
                day.first_of_month().yesterday().ok()?
            }
            Input::Action(Action::NextLayer | Action::PageDown) => {
                day.last_of_month().tomorrow().ok()?
            }
            Input::Action(Action::First) => day.first_of_month(),
            Input::Action(Action::Last) => Date::MAX,
            _ => return None,
        };
        *self = Self::on(next.min((context.today)()), context);
        None
    }

    fn tick(&mut self, _: &mut Context) -> Option<Transition> {
        (self.daily, self.check) = (self.check.as_mut()?.take()?, None);
        None
    }

    fn pace(&self) -> Pace {
        if self.check.is_some() { Pace::Waiting } else { Pace::Watching }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let (context, theme) = (canvas.context, canvas.theme);
        let (progress, today) = (context.store.progress(), (context.today)());
        let month = if area.height >= 21 { 2 * MOST_WEEKS + 2 } else { MOST_WEEKS + 3 };
        let page = centred(area, Size::new(WIDTH, month + 6));
        let title = self.day.strftime("%B %Y").to_string();
        let inside = canvas.panel(Rect { height: month, ..page }, title, theme.quiet);
        let streak = Line::styled(format!(" Streak {} ", progress.streak(today)), theme.gold);
        canvas.line(Rect { y: page.y, ..inside }, streak.right_aligned());
        self.draw_month(canvas, inside);

        let about = beside(below(page, usize::from(month) + usize::from(area.height >= 21)), 2);
        let Ok(recipe) = self.daily.recipe() else { return };
        let when = if self.day == today {
            "Today".to_owned()
        } else {
            self.day.strftime("%A %-d %B").to_string()
        };
        let what = format!(": {} {} {}", recipe.difficulty, recipe.shape, recipe.goal);
        let drawn =
            canvas.line(about, Line::from(vec![Span::styled(when, theme.strong), Span::raw(what)]));
        canvas.hot(drawn, Target::Action(Action::Select));
        let Some(result) = progress.result_line(self.daily) else {
            let late = match progress.timing_if_won(self.day, today) {
                Timing::Late => " It would be late, and mend no streak.",
                Timing::OnTheDay if self.day < today => " Begun on its date, it still counts.",
                _ => "",
            };
            canvas
                .line(below(about, 1), Line::styled(format!("Not solved yet.{late}"), theme.quiet));
            return;
        };
        let line = below(about, 1);
        let rest = canvas.paragraph(line, &result, theme.gold);
        canvas
            .hot(Rect { height: line.height - rest.height, ..line }, Target::Action(Action::Share));
        let advice = "This line gives nothing away, so it is safe to share.";
        canvas.paragraph(rest, advice, theme.quiet);
    }
}

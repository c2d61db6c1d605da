//! The end of a chapter, a pack or the whole campaign: its stars, and what comes next.

use std::sync::Arc;

use evenlight::level::Pack;
use ratatui::layout::{Rect, Size};
use ratatui::text::{Line, Span};

use super::entries::{Entries, Entry};
use super::proof;
use crate::catalogue::{Chapter, LevelList, Place};
use crate::store::{Standings, Tally};
use crate::tui::canvas::{Canvas, below, beside, centred};
use crate::tui::context::Context;
use crate::tui::destination::{Destination, Wanted};
use crate::tui::input::{Action, Direction, Input, Target};
use crate::tui::screen::{Heading, Pace, Screen, Transition};
use crate::tui::widgets::{KeyHint, buttons, stars};

const PAGE: Size = Size::new(74, 21);
const COLUMNS: u16 = 3;
const BAR_WIDTH: usize = 24;

enum Subject {
    Pack(Arc<LevelList>, Entries),
    Campaign,
}

enum Choice {
    Proof,
    NextList(Place),
    Unsolved,
    NewPuzzle,
    Calendar,
    Levels,
}

pub(super) struct Summary {
    subject: Subject,
    standings: Standings,
    focus: usize,
}

impl Summary {
    pub(super) fn of_pack(list: Arc<LevelList>, context: &Context) -> Self {
        let entries = Entries::of(&list, &context.waker);
        Self {
            subject: Subject::Pack(list, entries),
            standings: context.store.standings(),
            focus: 0,
        }
    }

    pub(super) fn of_campaign(context: &Context) -> Self {
        let standings = context.store.standings();
        Self { subject: Subject::Campaign, standings, focus: 0 }
    }

    fn tally(&self) -> Tally {
        match &self.subject {
            Subject::Pack(_, entries) => entries.tally(&self.standings),
            Subject::Campaign => self.standings.of_campaign(),
        }
    }

    fn choices(&self) -> Vec<Choice> {
        let unsolved = (!self.tally().is_complete()).then_some(Choice::Unsolved);
        let choices = match &self.subject {
            Subject::Pack(list, _) => {
                let next = Place { list: Arc::clone(list), index: 0 }.next_list();
                let (next, levels) = (next.map(Choice::NextList), Some(Choice::Levels));
                match list.chapter() {
                    Some(Chapter::Balance) => [Some(Choice::Proof), next, unsolved.or(levels)],
                    Some(Chapter::Rooms) => [unsolved, levels, Some(Choice::NewPuzzle)],
                    None => [next, unsolved, levels],
                }
            }
            Subject::Campaign => [unsolved, Some(Choice::NewPuzzle), Some(Choice::Calendar)],
        };
        choices.into_iter().flatten().collect()
    }

    fn choose(&self, index: usize, context: &mut Context) -> Option<Transition> {
        Some(Transition::Replace(match (self.choices().into_iter().nth(index)?, &self.subject) {
            (Choice::Proof, _) => return proof::watch(context),
            (Choice::NextList(start), _) => Destination::Load(Wanted::UnsolvedFrom(start)),
            (Choice::Unsolved, Subject::Pack(list, _)) => {
                Destination::Load(Wanted::UnsolvedFrom(Place { list: Arc::clone(list), index: 0 }))
            }
            (Choice::Unsolved, _) => {
                Destination::Load(Wanted::Bookmark(context.store.first_unsolved()?))
            }
            (Choice::NewPuzzle, _) => Destination::NewPuzzle,
            (Choice::Calendar, _) => Destination::Calendar,
            (Choice::Levels, _) => Destination::Browser(None),
        }))
    }

    fn draw_levels(&self, canvas: &mut Canvas, area: Rect, entries: &[Entry]) {
        let (columns, width) = (usize::from(COLUMNS), area.width / COLUMNS);
        let height = entries.len().div_ceil(columns).clamp(1, area.height.max(1).into());
        let area = centred(area, Size::new(COLUMNS * width, height as u16));
        for (place, column) in entries.chunks(height).take(columns).enumerate() {
            let area =
                Rect { width: width.saturating_sub(1), ..beside(area, place as u16 * width) };
            for (row, entry) in area.rows().zip(column) {
                let Entry::Open(opened, _) = entry else { continue };
                let mut line = stars::line(self.standings.stars(opened), canvas.theme);
                line.push_span(format!(" {}", opened.title()));
                canvas.line(row, line);
            }
        }
        if entries.len() > height * columns {
            let last_place = beside(below(area, height - 1), (COLUMNS - 1) * width);
            let unlisted = entries.len() - (height * columns - 1);
            canvas.clear(last_place);
            canvas
                .line(last_place, Line::styled(format!("and {unlisted} more"), canvas.theme.quiet));
        }
    }
}

fn draw_packs(canvas: &mut Canvas, area: Rect, standings: &Standings) {
    let theme = canvas.theme;
    let area = centred(area, Size::new(68, Pack::ALL.len() as u16));
    for (row, pack) in area.rows().zip(LevelList::campaign()) {
        let (title, tally) = (pack.title(), standings.of_pack(&pack));
        let filled = BAR_WIDTH * tally.stars / tally.most_stars().max(1);
        let mut line = Line::from(vec![
            Span::raw(format!("{title:12}")),
            Span::styled("━".repeat(filled), theme.lamp),
            Span::styled("─".repeat(BAR_WIDTH - filled) + "  ", theme.socket),
        ]);
        line.extend(stars::tally(tally, theme));
        canvas.line(row, line);
    }
}

impl Screen for Summary {
    fn heading(&self) -> Heading {
        match &self.subject {
            Subject::Pack(list, _) => Heading::titled(list.title()),
            Subject::Campaign => Heading::titled("The campaign"),
        }
    }

    fn key_hints(&self) -> Vec<KeyHint> {
        vec![
            KeyHint::new(Action::Select, "go on"),
            KeyHint::group(&[Action::Left, Action::Right], "choose"),
        ]
    }

    fn least_size(&self) -> Size {
        Size::new(60, 16)
    }

    fn update(&mut self, input: Input, context: &mut Context) -> Option<Transition> {
        let direction = match input {
            Input::Action(Action::Back) => return Some(Transition::Pop),
            Input::Action(Action::Select | Action::Next) => {
                return self.choose(self.focus, context);
            }
            Input::Click(Target::Item(index)) => return self.choose(index, context),
            Input::Action(Action::Left | Action::Up | Action::PreviousLayer) => Direction::Back,
            Input::Action(Action::Right | Action::Down | Action::NextLayer) => Direction::Forward,
            _ => return None,
        };
        self.focus = direction.cycle(self.focus, self.choices().len());
        None
    }

    fn tick(&mut self, _: &mut Context) -> Option<Transition> {
        if let Subject::Pack(_, entries) = &mut self.subject {
            entries.poll();
        }
        self.focus = self.focus.min(self.choices().len() - 1);
        None
    }

    fn pace(&self) -> Pace {
        match &self.subject {
            Subject::Pack(_, entries) if !entries.is_complete() => Pace::Waiting,
            _ => Pace::Resting,
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let (theme, tally) = (canvas.theme, self.tally());
        let (name, rows) = match &self.subject {
            Subject::Pack(list, entries) => {
                (list.title(), entries.all().len().div_ceil(COLUMNS.into()))
            }
            Subject::Campaign => ("the campaign", Pack::ALL.len()),
        };
        let page =
            centred(area, Size { height: PAGE.height.min(11 + rows.min(99) as u16), ..PAGE });
        let (title, style) = if tally.is_complete() {
            (format!("✦ You have finished {name} ✦"), theme.good)
        } else {
            (format!("The end of {name}"), theme.strong)
        };
        let inside =
            canvas.panel(page, "", if tally.is_complete() { theme.good } else { theme.quiet });
        canvas.line(below(inside, 1), Line::styled(title, style).centered());
        canvas.line(below(inside, 3), stars::tally(tally, theme).centered());
        let body = Rect { height: inside.height.saturating_sub(8), ..below(inside, 5) };
        match &self.subject {
            Subject::Pack(_, entries) => self.draw_levels(canvas, body, entries.all()),
            Subject::Campaign => draw_packs(canvas, body, &self.standings),
        }
        let label = |choice: Choice| match choice {
            Choice::Proof => proof::LABEL.to_owned(),
            Choice::NextList(next) => format!("Next: {}", next.list.title()),
            Choice::Unsolved => format!("{} unsolved", tally.levels - tally.solved),
            Choice::NewPuzzle => "New puzzle".to_owned(),
            Choice::Calendar => "Daily puzzles".to_owned(),
            Choice::Levels => "Level list".to_owned(),
        };
        let labels: Vec<String> = self.choices().into_iter().map(label).collect();
        let width = labels.iter().map(|label| label.len() as u16 + 4).sum::<u16>() - 2;
        let row =
            centred(Rect { height: inside.height - 1, ..inside }, Size::new(width, inside.height));
        buttons::draw(canvas, row, &labels, self.focus);
    }
}

//! Why a route works: the whole chain of reasoning, a step at a time on the board.

use evenlight::board::{Cell, Puzzle, SwitchSet, Ties};
use evenlight::deduction::{NoDeduction, RoomChain, Rule, Step};
use evenlight::game::{Coach, Game};
use ratatui::layout::{Rect, Size};
use ratatui::text::Line;

use crate::mode::Mode;
use crate::tui::canvas::{Canvas, STAGE, below, beside, centred};
use crate::tui::context::Context;
use crate::tui::input::{Action, Input, Target};
use crate::tui::screen::{Heading, Screen, Transition};
use crate::tui::widgets::KeyHint;
use crate::tui::widgets::board::{BoardView, Effect, Margins, Subtotals, Tiled};

const TEXT_SIZE: Size = Size::new(90, 4);
/// Rooms need the whole height, so their words stand beside them.
const SIDE_TEXT_SIZE: Size = Size::new(31, 15);
const MOST_HEIGHT: u16 = 42;

pub(super) struct Explanation {
    name: String,
    start: Puzzle,
    pages: Vec<Page>,
    index: usize,
    subtotals: Subtotals,
}

struct Page {
    /// It supposes every switch that is thrown by now.
    step: Step,
    tiled: Option<Tiled>,
}

impl Explanation {
    pub(super) fn of(name: &str, game: &Game, coach: &Coach) -> Result<Self, NoDeduction> {
        let (name, start) = (name.to_owned(), game.start().clone());
        let pages = match Mode::of(&start) {
            Mode::Rooms => room_pages(&start, &RoomChain::of(&start, coach.best())?),
            Mode::Balance | Mode::Blackout => {
                let page = |step: &Step| Page { step: step.clone(), tiled: None };
                coach.explain(game)?.steps().iter().map(page).collect()
            }
        };
        if pages.is_empty() {
            return Err(NoDeduction::NoRuleApplies);
        }
        Ok(Self { name, start, pages, index: 0, subtotals: Subtotals::SpokenOf })
    }

    /// Draws the board, and returns the room for the words.
    fn draw_board(&self, canvas: &mut Canvas, area: Rect, view: &BoardView) -> Rect {
        if Mode::of(&self.start) == Mode::Rooms {
            let page = centred(area, STAGE);
            let width = page.width - SIDE_TEXT_SIZE.width;
            view.draw(canvas, Rect { width: width - 1, ..page });
            return centred(beside(page, width), SIDE_TEXT_SIZE);
        }
        let page = centred(below(area, 1), Size::new(area.width, MOST_HEIGHT));
        let room = Rect { height: page.height.saturating_sub(TEXT_SIZE.height + 1), ..page };
        let height = room.height.min(view.layout(room).bounds.height + 6);
        let page = centred(page, Size::new(page.width, height + TEXT_SIZE.height + 1));
        view.draw(canvas, Rect { height, ..page });
        centred(below(page, usize::from(height) + 1), TEXT_SIZE)
    }
}

/// Each page shows the board as its step finds it.
fn room_pages(start: &Puzzle, chain: &RoomChain) -> Vec<Page> {
    let (mut pages, mut thrown, mut ties) = (Vec::new(), SwitchSet::default(), Ties::default());
    let tiled = |thrown: &SwitchSet, ties: &Ties| {
        Some(Tiled::new(&start.after(thrown.iter()), thrown.clone(), ties.clone()))
    };
    for room_step in chain.steps() {
        let mut step = room_step.argument.clone();
        step.text = format!("{}\n\n{}", step.text, room_step.instructions());
        step.supposed = thrown.clone();
        pages.push(Page { step, tiled: tiled(&thrown, &ties) });
        for tying in &room_step.tyings {
            thrown = thrown.then(tying.throws.iter());
            ties.toggle(tying.seam);
        }
    }
    if let Some(mut step) = pages.last().map(|page| page.step.clone()) {
        let is_done = chain.loose_seams().is_empty();
        let end = if is_done {
            "Every line is tied, so there is no other answer."
        } else {
            "The rules stop here."
        };
        (step.rule, step.text, step.supposed) = (Rule::Lead, end.to_owned(), thrown.clone());
        (step.lines, step.lights) = Default::default();
        pages.push(Page { step, tiled: tiled(&thrown, &ties) });
    }
    pages
}

fn title(rule: Rule) -> &'static str {
    match rule {
        Rule::Parity => "Parity",
        Rule::Count => "Count",
        Rule::Weigh => "Weigh",
        Rule::Link => "Links",
        Rule::Lead => "The end",
        Rule::Reach => "Reach",
        Rule::ReachWithLine => "Reach, with one line taken",
        Rule::Remainder => "Remainders",
        Rule::Cases => "What is left",
        Rule::Parallel => "Parallel lines add",
        _ => "The need",
    }
}

impl Screen for Explanation {
    fn heading(&self) -> Heading {
        Heading { section: "Why this works".to_owned(), ..Heading::titled(&self.name) }
    }

    fn key_hints(&self) -> Vec<KeyHint> {
        let mut hints = vec![
            KeyHint::new(Action::Right, "next step"),
            KeyHint::new(Action::Left, "previous step"),
        ];
        hints.extend(
            self.start.shape().is_cube().then(|| KeyHint::new(Action::AllSums, "all sums")),
        );
        hints
    }

    fn least_size(&self) -> Size {
        Size::new(60, 18)
    }

    fn update(&mut self, input: Input, _: &mut Context) -> Option<Transition> {
        let last = self.pages.len() - 1;
        if matches!(input, Input::Action(Action::AllSums)) {
            self.subtotals.toggle_all();
        }
        self.index = match input {
            Input::Action(Action::Back | Action::Explain) => return Some(Transition::Pop),
            Input::Action(Action::Select) if self.index == last => return Some(Transition::Pop),
            Input::Action(Action::Right | Action::Down | Action::Select)
            | Input::Click(Target::Background) => last.min(self.index + 1),
            Input::Action(Action::Left | Action::Up) => self.index.saturating_sub(1),
            Input::Action(Action::First) => 0,
            Input::Action(Action::Last) => last,
            _ => self.index,
        };
        None
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let (theme, Page { step, tiled }) = (canvas.theme, &self.pages[self.index]);
        let position = self.start.after(step.supposed.iter());
        let mut view = BoardView::plain(&position, Margins::Sums);
        view.anchor =
            step.lines.iter().next().map_or_else(Cell::default, |it| Cell::default().onto(it));
        (view.thrown, view.spoken_of) = (step.supposed.clone(), step.lines.clone());
        view.subtotals = self.subtotals;
        (view.ruled_out, view.rooms.tiled) = (step.ruled_out.clone(), tiled.as_ref());
        view.rooms.show_step(step, &position);
        if tiled.is_some() && step.rule == Rule::Lead && position.score() == 0 {
            view.effect = Effect::Win { progress: 1.0 };
        }
        view.anchor = step.lights.room.first().copied().unwrap_or(view.anchor);

        let words = self.draw_board(canvas, area, &view);
        let heading = canvas.line(words, Line::styled(title(step.rule), theme.gold));
        canvas.select(heading);
        let count = format!("Step {} of {}", self.index + 1, self.pages.len());
        canvas.line(words, Line::styled(count, theme.quiet).right_aligned());
        canvas.paragraph(below(words, 1), &step.text, theme.text);
        canvas.hot(area, Target::Background);
    }
}

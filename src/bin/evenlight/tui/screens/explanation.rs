//! Why a route works: the whole chain of reasoning, a step at a time on the board.

use evenlight::board::{Cell, Puzzle};
use evenlight::deduction::{Deduction, Rule};
use ratatui::layout::{Rect, Size};
use ratatui::text::Line;

use crate::tui::canvas::{Canvas, below, centred};
use crate::tui::context::Context;
use crate::tui::input::{Action, Input, Target};
use crate::tui::screen::{Heading, Screen, Transition};
use crate::tui::widgets::KeyHint;
use crate::tui::widgets::board::{BoardView, Margins, Subtotals};

const TEXT_SIZE: Size = Size::new(90, 4);
const MOST_HEIGHT: u16 = 42;

pub(super) struct Explanation {
    name: String,
    start: Puzzle,
    deduction: Deduction,
    index: usize,
    subtotals: Subtotals,
}

impl Explanation {
    pub(super) fn new(name: &str, start: &Puzzle, deduction: Deduction) -> Self {
        Self {
            name: name.to_owned(),
            start: start.clone(),
            deduction,
            index: 0,
            subtotals: Subtotals::SpokenOf,
        }
    }
}

fn title(rule: Rule) -> &'static str {
    match rule {
        Rule::Parity => "Parity",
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
        let last = self.deduction.steps().len() - 1;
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
        let (theme, steps) = (canvas.theme, self.deduction.steps());
        let step = &steps[self.index];
        let position = self.start.after(step.supposed.iter());
        let mut view = BoardView::plain(&position, Margins::Sums);
        view.anchor =
            step.lines.iter().next().map_or_else(Cell::default, |it| Cell::default().onto(it));
        (view.thrown, view.spoken_of) = (step.supposed.clone(), step.lines.clone());
        view.subtotals = self.subtotals;
        view.ruled_out = step.ruled_out.clone();

        let page = centred(below(area, 1), Size::new(area.width, MOST_HEIGHT));
        let room = Rect { height: page.height.saturating_sub(TEXT_SIZE.height + 1), ..page };
        let height = room.height.min(view.layout(room).bounds.height + 6);
        let page = centred(page, Size::new(page.width, height + TEXT_SIZE.height + 1));
        view.draw(canvas, Rect { height, ..page });
        let words = centred(below(page, usize::from(height) + 1), TEXT_SIZE);
        let heading = canvas.line(words, Line::styled(title(step.rule), theme.gold));
        canvas.select(heading);
        let count = format!("Step {} of {}", self.index + 1, steps.len());
        canvas.line(words, Line::styled(count, theme.quiet).right_aligned());
        canvas.paragraph(below(words, 1), &step.text, theme.text);
        canvas.hot(area, Target::Background);
    }
}

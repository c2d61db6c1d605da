//! Choosing what to generate.

use evenlight::board::{Axis, Goal, Shape, ShapeError};
use evenlight::level::{Difficulty, Recipe};
use ratatui::layout::{Rect, Size};

use crate::tui::canvas::{Canvas, below, centred};
use crate::tui::context::Context;
use crate::tui::destination::{Destination, Wanted};
use crate::tui::input::{Action, Input, Part};
use crate::tui::resize::{ask_for_size, resized, side};
use crate::tui::screen::{Heading, Screen, Transition};
use crate::tui::widgets::KeyHint;
use crate::tui::widgets::fields::{Control, Field, FieldFocus, picked};

const PRESETS: [&str; 6] = ["5x5", "6x6", "8x8", "10x10", "3x3x3", "4x4x4"];

#[derive(Clone, Copy)]
enum Row {
    Preset,
    Goal,
    Difficulty,
    Side(Axis),
    TypeSize,
    Play,
}

const ROWS: [Row; 8] = [
    Row::Preset,
    Row::Goal,
    Row::Difficulty,
    Row::Side(Axis::Row),
    Row::Side(Axis::Column),
    Row::Side(Axis::Plane),
    Row::TypeSize,
    Row::Play,
];

pub(super) struct NewPuzzle {
    recipe: Recipe,
    form: FieldFocus,
}

impl NewPuzzle {
    pub(super) fn new() -> Result<Self, ShapeError> {
        let recipe = Recipe::new(PRESETS[1].parse()?, Goal::Balance, Difficulty::Medium, 0);
        Ok(Self { recipe, form: FieldFocus::default() })
    }

    fn preset(&self) -> Option<usize> {
        PRESETS.iter().position(|size| size.parse() == Ok(self.recipe.shape))
    }

    fn field(&self, row: Row) -> Field {
        let Recipe { shape, goal, difficulty, .. } = self.recipe;
        match row {
            Row::Preset => {
                Field { label: "Size", control: Control::choice(&PRESETS, self.preset()) }
            }
            Row::Goal => Field { label: "Goal", control: Control::one_of(Goal::ALL, &goal) },
            Row::Difficulty => Field {
                label: "Difficulty",
                control: Control::one_of(Difficulty::ALL, &difficulty),
            },
            Row::Side(axis) => side(shape, axis),
            Row::TypeSize => Field { label: "Custom", control: Control::Button("Type a size") },
            Row::Play => Field { label: "", control: Control::Button("Play") },
        }
    }

    fn take_size(&mut self, shape: Shape) {
        (self.recipe.shape, self.form.focus) = (shape, ROWS.len() - 1);
    }
}

fn turned<T: Copy + PartialEq>(all: &[T], now: T, part: Part) -> T {
    all[picked(part, all.iter().position(|&option| option == now).unwrap_or(0), all.len())]
}

impl Screen for NewPuzzle {
    fn heading(&self) -> Heading {
        Heading::titled("New puzzle")
    }

    fn key_hints(&self) -> Vec<KeyHint> {
        vec![
            KeyHint::new(
                Action::Select,
                if matches!(ROWS[self.form.focus], Row::TypeSize) { "type" } else { "play" },
            ),
            KeyHint::group(&[Action::Down, Action::Up], "move"),
            KeyHint::group(&[Action::Left, Action::Right], "change"),
        ]
    }

    fn least_size(&self) -> Size {
        Size::new(54, 16)
    }

    fn update(&mut self, input: Input, _: &mut Context) -> Option<Transition> {
        if input == Input::Action(Action::Back) {
            return Some(Transition::Pop);
        }
        let (part, preset) = (self.form.update(&input, ROWS.len())?, self.preset());
        let Recipe { shape, goal, difficulty, .. } = &mut self.recipe;
        match (ROWS[self.form.focus], part) {
            (Row::TypeSize, Part::Press) => {
                return Some(ask_for_size(*shape, Self::take_size));
            }
            (_, Part::Press) => {
                return Some(Transition::Open(Destination::Load(Wanted::another(self.recipe))));
            }
            (Row::Preset, _) => {
                *shape = PRESETS[picked(part, preset.unwrap_or(0), PRESETS.len())].parse().ok()?;
            }
            (Row::Goal, _) => *goal = turned(Goal::ALL, *goal, part),
            (Row::Difficulty, _) => *difficulty = turned(Difficulty::ALL, *difficulty, part),
            (Row::Side(axis), Part::Step(direction)) => {
                *shape = resized(*shape, axis, direction).ok()?;
            }
            _ => {}
        }
        None
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let page = centred(area, Size::new(56, 18));
        let form = Rect { height: page.height.saturating_sub(3), ..page };
        self.form.draw(canvas, form, &ROWS.map(|row| self.field(row)));
        let promise = match self.recipe.difficulty {
            Difficulty::Random => {
                "Random: a fair coin for every light. It may start at its best already."
            }
            Difficulty::Easy => "Easy: a move or two, with many ways to win.",
            Difficulty::Medium => "Medium: fewer ways to win, and the obvious move can mislead.",
            _ => "Hard: four moves or more, and the greedy ones get stuck.",
        };
        let has_jams =
            self.recipe.goal == Goal::Balance && self.recipe.difficulty >= Difficulty::Medium;
        let promise =
            format!("{promise}{}", if has_jams { " Some switches are jammed." } else { "" });
        canvas.paragraph(below(page, usize::from(form.height) + 1), &promise, canvas.theme.quiet);
    }
}

//! Choosing what to generate.

mod kind;

use evenlight::board::{Axis, Shape};
use evenlight::level::Difficulty;
use ratatui::layout::{Rect, Size};

use crate::store::PuzzleChoice;
use crate::tui::canvas::{Canvas, below, centred};
use crate::tui::context::Context;
use crate::tui::destination::{Destination, Wanted};
use crate::tui::input::{Action, Input, Part};
use crate::tui::resize::{ask_for_size, resized, side};
use crate::tui::screen::{Heading, Screen, Transition};
use crate::tui::widgets::KeyHint;
use crate::tui::widgets::fields::{Control, Field, FieldFocus, picked};
use kind::{Kind, Preset};

#[derive(Clone, Copy)]
enum Row {
    Kind,
    Preset,
    Difficulty,
    Side(Axis),
    TypeSize,
    Play,
}

const ROWS: [Row; 8] = [
    Row::Kind,
    Row::Preset,
    Row::Difficulty,
    Row::Side(Axis::Row),
    Row::Side(Axis::Column),
    Row::Side(Axis::Plane),
    Row::TypeSize,
    Row::Play,
];

pub(super) struct NewPuzzle {
    kind: Kind,
    shape: Shape,
    difficulty: Difficulty,
    form: FieldFocus,
}

impl NewPuzzle {
    pub(super) fn new(context: &Context) -> Self {
        context.store.puzzle_choice().and_then(Self::as_chosen).unwrap_or_else(Self::first)
    }

    fn as_chosen(choice: &PuzzleChoice) -> Option<Self> {
        let kind = Kind::all().into_iter().find(|kind| kind.to_string() == choice.kind)?;
        let difficulty =
            kind.grades().into_iter().find(|grade| grade.to_string() == choice.grade)?;
        Some(Self {
            kind,
            shape: choice.size.parse().ok()?,
            difficulty,
            form: FieldFocus::default(),
        })
    }

    fn first() -> Self {
        const FIRST_PRESET: Shape = match Shape::rectangle(6, 7) {
            Ok(shape) => shape,
            Err(_) => unreachable!(),
        };
        Self {
            kind: Kind::Logic,
            shape: FIRST_PRESET,
            difficulty: Difficulty::Easy,
            form: FieldFocus::default(),
        }
    }

    fn preset(&self) -> Option<usize> {
        self.kind.presets().iter().position(|preset| preset.is(self.shape, self.difficulty))
    }

    fn take_preset(&mut self, preset: Preset) {
        self.shape = preset.shape().unwrap_or(self.shape);
        self.difficulty = preset.difficulty.unwrap_or(self.difficulty);
    }

    /// A player who was on a preset stays on one: the first that suits the new kind and grade.
    fn change(&mut self, kind: Kind, difficulty: Difficulty) {
        let was_preset = self.preset().is_some();
        self.kind = kind;
        self.difficulty =
            if kind.grades().contains(&difficulty) { difficulty } else { Difficulty::Easy };
        let suits = |preset: &Preset| preset.difficulty.is_none_or(|own| own == self.difficulty);
        let preset = kind.presets().into_iter().find(suits);
        if let Some(preset) = preset.filter(|_| was_preset && self.preset().is_none()) {
            self.take_preset(preset);
        }
    }

    fn field(&self, row: Row) -> Field {
        let (label, control) = match row {
            Row::Kind => ("Kind", Control::one_of(&Kind::all(), &self.kind)),
            Row::Preset => ("Preset", Control::choice(&self.kind.presets(), self.preset())),
            Row::Difficulty => {
                ("Difficulty", Control::one_of(&self.kind.grades(), &self.difficulty))
            }
            Row::Side(axis) => return side(self.shape, axis),
            Row::TypeSize => ("Custom", Control::Button("Type a size")),
            Row::Play => ("", Control::Button("Play")),
        };
        Field { label, control }
    }

    fn take_size(&mut self, shape: Shape) {
        (self.shape, self.form.focus) = (shape, ROWS.len() - 1);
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
        Size::new(62, 16)
    }

    fn update(&mut self, input: Input, context: &mut Context) -> Option<Transition> {
        if input == Input::Action(Action::Back) {
            return Some(Transition::Pop);
        }
        let part = self.form.update(&input, ROWS.len())?;
        let Self { kind, shape, difficulty, .. } = *self;
        match (ROWS[self.form.focus], part) {
            (Row::TypeSize, Part::Press) => return Some(ask_for_size(shape, Self::take_size)),
            (_, Part::Press) => {
                let [kind_word, size, grade] =
                    [kind.to_string(), shape.to_string(), difficulty.to_string()];
                context.store.remember_choice(PuzzleChoice { kind: kind_word, size, grade });
                let wanted = Wanted::another(kind.recipe(shape, difficulty));
                return Some(Transition::Open(Destination::Load(wanted)));
            }
            (Row::Kind, _) => self.change(turned(&Kind::all(), kind, part), difficulty),
            (Row::Preset, _) => {
                let presets = kind.presets();
                self.take_preset(presets[picked(part, self.preset().unwrap_or(0), presets.len())]);
            }
            (Row::Difficulty, _) => self.change(kind, turned(&kind.grades(), difficulty, part)),
            (Row::Side(axis), Part::Step(direction)) => {
                self.shape = resized(shape, axis, direction).ok()?;
            }
            _ => {}
        }
        None
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let page = centred(area, Size::new(60, 18));
        let form = Rect { height: page.height.saturating_sub(3), ..page };
        self.form.draw(canvas, form, &ROWS.map(|row| self.field(row)));
        let promise = self.kind.promise(self.shape, self.difficulty);
        canvas.paragraph(below(page, usize::from(form.height) + 1), &promise, canvas.theme.quiet);
    }
}

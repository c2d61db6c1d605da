//! Choosing what to generate.

mod presets;

use evenlight::board::{Goal, Shape};
use evenlight::level::{Difficulty, Recipe};
use ratatui::layout::{Rect, Size};

use crate::mode::Mode;
use crate::store::PuzzleChoice;
use crate::tui::canvas::{Canvas, below, beside, centred};
use crate::tui::context::Context;
use crate::tui::destination::{Destination, Wanted};
use crate::tui::input::{Action, Input, Part};
use crate::tui::resize::ask_for_size;
use crate::tui::screen::{Heading, Screen, Transition};
use crate::tui::widgets::KeyHint;
use crate::tui::widgets::fields::{Control, Field, FieldFocus, picked};
use presets::{Preset, custom_promise, grades};

#[derive(Clone, Copy, PartialEq)]
enum Row {
    Goal,
    Preset,
    Grade,
    Size,
    Play,
}

pub(super) struct NewPuzzle {
    goal: Goal,
    shape: Shape,
    difficulty: Difficulty,
    /// Whether the grade and the size are on the form.
    is_custom: bool,
    form: FieldFocus,
}

impl NewPuzzle {
    pub(super) fn new(context: &Context) -> Self {
        context.store.puzzle_choice().and_then(Self::as_chosen).unwrap_or_else(Self::first)
    }

    /// Older saves may name the kind "logic", which plays as balance.
    fn as_chosen(choice: &PuzzleChoice) -> Option<Self> {
        let mut page = Self::first();
        if choice.kind != "logic" {
            page.goal = *Goal::ALL.iter().find(|goal| goal.id() == choice.kind)?;
        }
        page.difficulty =
            grades(page.mode()).into_iter().find(|it| it.to_string() == choice.grade)?;
        page.shape = choice.size.parse().ok()?;
        page.is_custom = page.preset().is_none();
        Some(page)
    }

    fn first() -> Self {
        let Preset { shape, difficulty, .. } = Preset::all(Mode::Balance)[0];
        Self {
            goal: Goal::Balance,
            shape,
            difficulty,
            is_custom: false,
            form: FieldFocus::default(),
        }
    }

    fn mode(&self) -> Mode {
        Mode::of_goal(self.goal)
    }

    fn rows(&self) -> &'static [Row] {
        if self.is_custom {
            &[Row::Goal, Row::Preset, Row::Grade, Row::Size, Row::Play]
        } else {
            &[Row::Goal, Row::Preset, Row::Play]
        }
    }

    /// The place of the preset that has this size and grade.
    fn preset(&self) -> Option<usize> {
        let is_it = |it: &Preset| it.shape == self.shape && it.difficulty == self.difficulty;
        Preset::all(self.mode()).iter().position(is_it)
    }

    /// The presets by name, and then "custom".
    fn options(&self) -> Vec<String> {
        Preset::all(self.mode()).iter().map(Preset::name).chain(["custom".to_owned()]).collect()
    }

    fn option(&self) -> usize {
        self.preset().filter(|_| !self.is_custom).unwrap_or(self.options().len() - 1)
    }

    fn take_option(&mut self, option: usize) {
        match Preset::all(self.mode()).get(option) {
            Some(it) => {
                (self.shape, self.difficulty, self.is_custom) = (it.shape, it.difficulty, false);
            }
            None => self.is_custom = true,
        }
    }

    fn take_goal(&mut self, goal: Goal) {
        let option = self.option();
        self.goal = goal;
        self.take_option(option);
        if !grades(self.mode()).contains(&self.difficulty) {
            self.difficulty = Difficulty::Easy;
        }
    }

    fn take_size(&mut self, shape: Shape) {
        (self.shape, self.form.focus) = (shape, self.rows().len() - 1);
    }

    /// The generator of fair balance puzzles fails at many sizes, so only the presets use it.
    fn recipe(&self) -> Recipe {
        if self.goal == Goal::Balance && self.preset().is_some() {
            Recipe::logic(self.shape, self.difficulty, 0)
        } else {
            Recipe::new(self.shape, self.goal, self.difficulty, 0)
        }
    }

    fn promise(&self) -> String {
        if !self.mode().fits(self.shape) {
            return format!(
                "{} is a cube, and {} need a rectangle. Choose another size.",
                self.shape, self.goal
            );
        }
        let promise = match self.preset() {
            Some(place) => Preset::all(self.mode())[place].promise,
            None => custom_promise(self.mode(), self.difficulty),
        };
        format!("{}\n{}. {promise}", self.mode().aim(), self.shape)
    }

    fn field(&self, row: Row) -> Field {
        let (label, control) = match row {
            Row::Goal => ("Goal", Control::one_of(Goal::ALL, &self.goal)),
            Row::Preset => ("Preset", Control::choice(&self.options(), Some(self.option()))),
            Row::Grade => ("Grade", Control::one_of(&grades(self.mode()), &self.difficulty)),
            Row::Size => ("Size", Control::Button(self.shape.to_string())),
            Row::Play => ("", Control::Button("Play".to_owned())),
        };
        Field { label, control }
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
                if self.rows()[self.form.focus] == Row::Size { "type a size" } else { "play" },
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
        let part = self.form.update(&input, self.rows().len())?;
        let Self { goal, shape, difficulty, .. } = *self;
        match (self.rows()[self.form.focus], part) {
            (Row::Size, _) => return Some(ask_for_size(shape, Self::take_size)),
            (_, Part::Press) if !self.mode().fits(self.shape) => {
                return Some(ask_for_size(shape, Self::take_size));
            }
            (_, Part::Press) => {
                let (size, grade) = (shape.to_string(), difficulty.to_string());
                context.store.remember_choice(PuzzleChoice {
                    kind: goal.id().to_owned(),
                    size,
                    grade,
                });
                return Some(Transition::Open(Destination::Load(Wanted::another(self.recipe()))));
            }
            (Row::Goal, _) => self.take_goal(turned(Goal::ALL, goal, part)),
            (Row::Preset, _) => self.take_option(picked(part, self.option(), self.options().len())),
            (Row::Grade, _) => self.difficulty = turned(&grades(self.mode()), difficulty, part),
            (Row::Play, _) => {}
        }
        None
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let page = centred(area, Size::new(66, 14));
        let fields: Vec<Field> = self.rows().iter().map(|&row| self.field(row)).collect();
        self.form.draw(canvas, page, &fields);
        canvas.paragraph(
            beside(below(page, 2 * fields.len()), 2),
            &self.promise(),
            canvas.theme.quiet,
        );
    }
}

//! Choosing what to generate.

mod free_size;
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
use free_size::FreeSize;
use presets::{Offer, Preset, custom_promise, grades};

#[derive(Clone, Copy, PartialEq)]
enum Row {
    Goal,
    Offer,
    FreeSize,
    Grade,
    Size,
    Play,
}

pub(super) struct NewPuzzle {
    goal: Goal,
    offer: Offer,
    shape: Shape,
    difficulty: Difficulty,
    /// It is kept apart from `shape`, so that a look at the presets does not lose it.
    free_size: FreeSize,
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
        if page.difficulty == Difficulty::Bright {
            page.free_size = FreeSize::of(page.shape);
        } else {
            page.offer = page.preset().map_or(Offer::Custom, Offer::Preset);
        }
        Some(page)
    }

    fn first() -> Self {
        let Preset { shape, difficulty, .. } = Preset::all(Mode::Balance)[0];
        let mut page = Self {
            goal: Goal::Balance,
            offer: Offer::Preset(0),
            shape,
            difficulty,
            free_size: FreeSize::default(),
            form: FieldFocus::default(),
        };
        page.take_offer(Offer::FreePlay);
        page
    }

    fn mode(&self) -> Mode {
        Mode::of_goal(self.goal)
    }

    fn rows(&self) -> &'static [Row] {
        match self.offer {
            Offer::FreePlay => &[Row::Goal, Row::Offer, Row::FreeSize, Row::Play],
            Offer::Preset(_) => &[Row::Goal, Row::Offer, Row::Play],
            Offer::Custom => &[Row::Goal, Row::Offer, Row::Grade, Row::Size, Row::Play],
        }
    }

    fn focused(&self) -> Row {
        self.rows()[self.form.focus]
    }

    /// The place of the preset that has this size and grade.
    fn preset(&self) -> Option<usize> {
        let is_it = |it: &Preset| it.shape == self.shape && it.difficulty == self.difficulty;
        Preset::all(self.mode()).iter().position(is_it)
    }

    fn take_offer(&mut self, offer: Offer) {
        self.offer = offer;
        match offer {
            Offer::FreePlay => {
                self.shape = self.free_size.shape().unwrap_or(self.shape);
                self.difficulty = Difficulty::Bright;
            }
            Offer::Preset(place) => {
                let Preset { shape, difficulty, .. } = Preset::all(self.mode())[place];
                (self.shape, self.difficulty) = (shape, difficulty);
            }
            Offer::Custom => {}
        }
    }

    fn take_goal(&mut self, goal: Goal) {
        if goal == self.goal {
            return;
        }
        self.goal = goal;
        self.take_offer(match self.offer {
            Offer::Custom => Offer::Custom,
            _ if goal == Goal::Balance => Offer::FreePlay,
            Offer::FreePlay => Offer::Preset(0),
            preset @ Offer::Preset(_) => preset,
        });
        if !grades(self.mode()).contains(&self.difficulty) {
            self.difficulty = Difficulty::Easy;
        }
    }

    fn take_size(&mut self, shape: Shape) {
        (self.shape, self.form.focus) = (shape, self.rows().len() - 1);
        if self.offer == Offer::FreePlay {
            self.free_size = FreeSize::of(shape);
        }
    }

    fn lacks_a_size(&self) -> bool {
        self.offer == Offer::FreePlay && self.free_size.shape().is_none()
    }

    /// Whether Enter asks for a size, where it would otherwise play.
    fn is_ready_to_type(&self) -> bool {
        match self.focused() {
            Row::Size => true,
            Row::FreeSize => self.free_size.is_other(),
            _ => self.lacks_a_size() || !self.mode().fits(self.shape),
        }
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
        if self.lacks_a_size() {
            return format!("{}\nAny rectangle or cube will do.", self.mode().aim());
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
            Row::Offer => {
                let offers = Offer::all(self.mode());
                let names: Vec<String> = offers.iter().map(|it| it.name(self.mode())).collect();
                ("Preset", Control::choice(&names, offers.iter().position(|&it| it == self.offer)))
            }
            Row::FreeSize => ("Size", self.free_size.control()),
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
                if self.is_ready_to_type() { "type a size" } else { "play" },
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
        let Self { goal, offer, shape, difficulty, .. } = *self;
        match (self.focused(), part) {
            (Row::Size, _) => return Some(ask_for_size(shape, Self::take_size)),
            (_, Part::Press) if self.is_ready_to_type() => {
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
            (Row::Offer, _) => self.take_offer(turned(&Offer::all(self.mode()), offer, part)),
            (Row::FreeSize, _) => {
                self.free_size.pick(part);
                self.take_offer(Offer::FreePlay);
                // An arrow may only be passing through, but a click on "other" means to type.
                if self.free_size.is_other() && matches!(part, Part::Option(_)) {
                    return Some(ask_for_size(shape, Self::take_size));
                }
            }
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

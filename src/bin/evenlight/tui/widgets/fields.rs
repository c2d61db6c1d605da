//! A column of labelled controls.

use ratatui::layout::Rect;
use ratatui::text::Line;

use crate::tui::canvas::{Canvas, beside};
use crate::tui::input::{Action, Direction, Input, Part, Target};

pub(in crate::tui) enum Control {
    Choice { options: Vec<String>, chosen: Option<usize> },
    Button(String),
}

impl Control {
    pub(in crate::tui) fn choice(options: &[impl ToString], chosen: Option<usize>) -> Self {
        Self::Choice { options: options.iter().map(ToString::to_string).collect(), chosen }
    }

    pub(in crate::tui) fn one_of<T: ToString + PartialEq>(options: &[T], chosen: &T) -> Self {
        Self::choice(options, options.iter().position(|option| option == chosen))
    }
}

pub(in crate::tui) struct Field {
    pub(in crate::tui) label: &'static str,
    pub(in crate::tui) control: Control,
}

/// Which field has the focus.
#[derive(Default)]
pub(in crate::tui) struct FieldFocus {
    pub(in crate::tui) focus: usize,
}

impl FieldFocus {
    /// Moves the focus, and returns what was done to the field that then has it.
    pub(in crate::tui) fn update(&mut self, input: &Input, fields: usize) -> Option<Part> {
        match input {
            Input::Action(Action::Up | Action::PreviousLayer) => {
                self.focus = Direction::Back.cycle(self.focus, fields);
            }
            Input::Action(Action::Down | Action::NextLayer) => {
                self.focus = Direction::Forward.cycle(self.focus, fields);
            }
            Input::Action(Action::Left) => return Some(Part::Step(Direction::Back)),
            Input::Action(Action::Right) => return Some(Part::Step(Direction::Forward)),
            Input::Action(Action::Select) => return Some(Part::Press),
            &Input::Click(Target::Field { row, part }) if row < fields => {
                self.focus = row;
                return Some(part);
            }
            _ => {}
        }
        None
    }

    /// Leaves a blank line between fields if there is room.
    pub(in crate::tui) fn draw(&self, canvas: &mut Canvas, area: Rect, fields: &[Field]) {
        let theme = canvas.theme;
        let spacing = if usize::from(area.height) + 1 >= 2 * fields.len() { 2 } else { 1 };
        let indent = fields.iter().map(|field| field.label.len()).max().unwrap_or(0) as u16 + 4;
        for (row, (line, field)) in area.rows().step_by(spacing).zip(fields).enumerate() {
            let focused = row == self.focus;
            let (marker, style) = if focused { ('▸', theme.key) } else { (' ', theme.text) };
            canvas.line(line, Line::styled(format!("{marker} {}", field.label), style));
            if focused {
                canvas.select(line);
            }
            let chosen_style = if focused { theme.selected } else { theme.strong };
            let mut room = beside(line, indent);
            let mut put = |text: String, style, part| {
                let drawn = canvas.line(room, Line::styled(text, style));
                canvas.hot(drawn, Target::Field { row, part });
                room = beside(room, drawn.width);
            };
            match &field.control {
                Control::Choice { options, chosen } => {
                    for (index, option) in options.iter().enumerate() {
                        let part = Part::Option(index);
                        if *chosen == Some(index) {
                            put(format!("[{option}]"), chosen_style, part);
                        } else {
                            put(format!(" {option} "), theme.quiet, part);
                        }
                    }
                }
                Control::Button(text) => {
                    put(format!("[ {text} ]"), chosen_style, Part::Press);
                }
            }
        }
    }
}

/// The option that a key or a click picks, out of so many.
pub(in crate::tui) fn picked(part: Part, chosen: usize, count: usize) -> usize {
    match part {
        Part::Option(index) => index.min(count - 1),
        Part::Step(direction) => direction.cycle(chosen, count),
        Part::Press => Direction::Forward.cycle(chosen, count),
    }
}

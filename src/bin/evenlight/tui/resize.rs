//! Changing a size in the editor and for a new puzzle.

use evenlight::board::{Axis, Shape, ShapeError};

use super::dialogs::Prompt;
use super::input::Direction;
use super::screen::{Screen, Transition};

const SIZE_ADVICE: &str = "ROWSxCOLS, such as 6x8, or LAYERSxROWSxCOLS, such as 3x4x4.";

/// Asks for a size, and gives it to the screen that asked.
pub(super) fn ask_for_size<S: Screen>(now: Shape, take: fn(&mut S, Shape)) -> Transition {
    Transition::push(Prompt::new("Size", SIZE_ADVICE, &now.to_string(), move |text| {
        let shape = text.parse().map_err(|error: ShapeError| error.to_string())?;
        Ok(Transition::back_to(move |screen, _| {
            take(screen, shape);
            None
        }))
    }))
}

/// A second layer makes a cube, and going back to one makes a rectangle.
pub(super) fn resized(shape: Shape, axis: Axis, direction: Direction) -> Result<Shape, ShapeError> {
    let step = |along: Axis, count: usize| match direction {
        _ if along != axis => count,
        Direction::Back => count - 1,
        Direction::Forward => count + 1,
    };
    let (rows, columns) = (step(Axis::Row, shape.rows()), step(Axis::Column, shape.columns()));
    match step(Axis::Plane, shape.layers()) {
        1 => Shape::rectangle(rows, columns),
        layers => Shape::cube(layers, rows, columns),
    }
}

//! Changing a size one step at a time, in the editor and for a new puzzle.

use evenlight::board::{Axis, Shape, ShapeError};

use super::input::Direction;
use super::widgets::fields::{Control, Field};

pub(super) const SIZE_ADVICE: &str = "ROWSxCOLS, such as 6x8, or LAYERSxROWSxCOLS, such as 3x4x4.";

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

pub(super) fn side(shape: Shape, axis: Axis) -> Field {
    match axis {
        Axis::Row => Field { label: "Rows", control: Control::Stepper(shape.rows()) },
        Axis::Column => Field { label: "Columns", control: Control::Stepper(shape.columns()) },
        Axis::Plane => Field { label: "Layers", control: Control::Stepper(shape.layers()) },
    }
}

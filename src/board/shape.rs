use std::fmt;
use std::num::IntErrorKind;
use std::str::FromStr;

use super::{Axis, Switch};

/// The place of one light, counted from 0. A rectangle has only layer 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Cell {
    /// Its layer.
    pub layer: usize,
    /// Its row.
    pub row: usize,
    /// Its column.
    pub column: usize,
}

impl Cell {
    /// The switch on `axis` that flips this light.
    pub fn switch(self, axis: Axis) -> Switch {
        let index = match axis {
            Axis::Row => self.row,
            Axis::Column => self.column,
            Axis::Plane => self.layer,
        };
        Switch::new(axis, index)
    }

    /// This cell moved along one axis, onto the line of `switch`.
    #[must_use]
    pub fn onto(self, switch: Switch) -> Self {
        match switch.axis() {
            Axis::Row => Self { row: switch.index(), ..self },
            Axis::Column => Self { column: switch.index(), ..self },
            Axis::Plane => Self { layer: switch.index(), ..self },
        }
    }
}

/// The size of a rectangle or a cube, always within the limits.
///
/// ```
/// use evenlight::board::Shape;
///
/// let shape: Shape = "2x3x4".parse()?;
/// assert_eq!((shape.layers(), shape.rows(), shape.columns()), (2, 3, 4));
/// assert!("2000x2".parse::<Shape>().is_err());
/// # Ok::<(), evenlight::board::ShapeError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Shape {
    planes: usize,
    rows: usize,
    columns: usize,
}

/// Why a size is not a [`Shape`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ShapeError {
    /// A side is zero.
    #[error("every side needs at least 1 light")]
    Empty,
    /// A side exceeds [`Shape::RECTANGLE_LIMIT`].
    #[error("too large: the limit for a rectangle is {} a side", Shape::RECTANGLE_LIMIT)]
    RectangleTooLarge,
    /// A side exceeds [`Shape::CUBE_LIMIT`].
    #[error("too large: the limit for a cube is {} a side", Shape::CUBE_LIMIT)]
    CubeTooLarge,
    /// The text is not a size.
    #[error("a size is ROWSxCOLS or LAYERSxROWSxCOLS, such as 6x8 or 4x4x4")]
    Malformed,
}

impl Shape {
    /// The longest side of a rectangle.
    pub const RECTANGLE_LIMIT: usize = 1024;
    /// The longest side of a cube.
    pub const CUBE_LIMIT: usize = 64;

    /// A rectangle.
    ///
    /// # Errors
    /// If a side is zero or over the limit.
    pub const fn rectangle(rows: usize, columns: usize) -> Result<Self, ShapeError> {
        if rows > Self::RECTANGLE_LIMIT || columns > Self::RECTANGLE_LIMIT {
            Err(ShapeError::RectangleTooLarge)
        } else if rows == 0 || columns == 0 {
            Err(ShapeError::Empty)
        } else {
            Ok(Self { planes: 0, rows, columns })
        }
    }

    /// A cube, whose sides may differ.
    ///
    /// # Errors
    /// If a side is zero or over the limit.
    pub const fn cube(layers: usize, rows: usize, columns: usize) -> Result<Self, ShapeError> {
        if layers > Self::CUBE_LIMIT || rows > Self::CUBE_LIMIT || columns > Self::CUBE_LIMIT {
            Err(ShapeError::CubeTooLarge)
        } else if layers == 0 || rows == 0 || columns == 0 {
            Err(ShapeError::Empty)
        } else {
            Ok(Self { planes: layers, rows, columns })
        }
    }

    /// For constants, where a bad size fails the build. No planes make a rectangle.
    pub(crate) const fn known(planes: usize, rows: usize, columns: usize) -> Self {
        assert!(planes <= Self::CUBE_LIMIT && Self::cube(1, rows, columns).is_ok());
        Self { planes, rows, columns }
    }

    /// Whether it has plane switches.
    pub fn is_cube(self) -> bool {
        self.planes > 0
    }

    /// The number of layers: 1 for a rectangle.
    pub fn layers(self) -> usize {
        self.planes.max(1)
    }

    /// The number of rows in a layer.
    pub fn rows(self) -> usize {
        self.rows
    }

    /// The number of columns in a layer.
    pub fn columns(self) -> usize {
        self.columns
    }

    /// The number of lights.
    pub fn lights(self) -> usize {
        self.layers() * self.rows * self.columns
    }

    /// The sides as they are written: layers (for a cube), rows, columns.
    pub fn sides(self) -> Vec<usize> {
        [self.planes, self.rows, self.columns].into_iter().filter(|&side| side > 0).collect()
    }

    /// The number of switches on `axis`. A rectangle has no plane switch.
    pub fn count(self, axis: Axis) -> usize {
        match axis {
            Axis::Row => self.rows,
            Axis::Column => self.columns,
            Axis::Plane => self.planes,
        }
    }

    /// Whether a board of this shape has that switch.
    pub fn has(self, switch: Switch) -> bool {
        switch.index() < self.count(switch.axis())
    }

    /// Whether a board of this shape has that light.
    pub fn contains(self, cell: Cell) -> bool {
        cell.layer < self.layers() && cell.row < self.rows && cell.column < self.columns
    }

    /// Every switch: rows, then columns, then planes.
    pub fn switches(self) -> impl Iterator<Item = Switch> {
        Axis::ALL.into_iter().flat_map(move |axis| self.switches_on(axis))
    }

    pub(crate) fn switches_on(self, axis: Axis) -> impl Iterator<Item = Switch> {
        (0..self.count(axis)).map(move |index| Switch::new(axis, index))
    }

    /// Every cell, in reading order, layer by layer.
    pub(crate) fn cells(self) -> impl Iterator<Item = Cell> {
        (0..self.layers()).flat_map(move |layer| {
            (0..self.rows).flat_map(move |row| {
                (0..self.columns).map(move |column| Cell { layer, row, column })
            })
        })
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.sides().iter().map(usize::to_string).collect::<Vec<_>>().join("x"))
    }
}

impl FromStr for Shape {
    type Err = ShapeError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let side = |digits: &str| match digits.trim().parse::<usize>() {
            Ok(side) => Ok(side),
            Err(error) if *error.kind() == IntErrorKind::PosOverflow => Ok(usize::MAX),
            Err(_) => Err(ShapeError::Malformed),
        };
        match text.splitn(4, ['x', 'X', '×']).map(side).collect::<Result<Vec<_>, _>>()?[..] {
            [rows, columns] => Self::rectangle(rows, columns),
            [layers, rows, columns] => Self::cube(layers, rows, columns),
            _ => Err(ShapeError::Malformed),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_are_held_to_the_limits() {
        assert_eq!("1024X1".parse::<Shape>().unwrap().to_string(), "1024x1");
        assert_eq!("1025x1".parse::<Shape>(), Err(ShapeError::RectangleTooLarge));
        assert_eq!(
            "1x99999999999999999999999".parse::<Shape>(),
            Err(ShapeError::RectangleTooLarge)
        );
        assert_eq!("65x1x1".parse::<Shape>(), Err(ShapeError::CubeTooLarge));
        assert_eq!("0x4x4".parse::<Shape>(), Err(ShapeError::Empty));
        for bad in ["4", "4x", "axb", "2x2x2x2", "-1x2"] {
            assert_eq!(bad.parse::<Shape>(), Err(ShapeError::Malformed), "{bad}");
        }
    }
}

//! The rules: shapes, switches, lights and goals.

mod equation;
mod goal;
mod grid;
mod puzzle;
mod shape;
mod switch;

pub(crate) use equation::Equation;
pub use goal::Goal;
pub(crate) use goal::Par;
pub use grid::Board;
pub use puzzle::{NoSuchSwitch, Puzzle};
pub use shape::{Cell, Shape, ShapeError};
pub use switch::{Axis, ParseSwitchError, Switch, SwitchSet};

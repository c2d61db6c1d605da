//! The rules: shapes, switches, lights and goals.

mod lights;
mod puzzle;
mod shape;
mod switch;

pub use lights::Board;
pub use puzzle::{Goal, NoSuchSwitch, Puzzle};
pub use shape::{Cell, Shape, ShapeError};
pub use switch::{Axis, ParseSwitchError, Switch, SwitchSet};

//! The rules: shapes, switches, lights, goals and rooms.

mod equation;
mod goal;
mod grid;
mod links;
mod puzzle;
mod rooms;
mod shape;
mod switch;
mod ties;
mod tiles;

pub(crate) use equation::Equation;
pub use goal::Goal;
pub(crate) use goal::Par;
pub use grid::Board;
pub use links::Link;
pub use puzzle::{NoSuchSwitch, Puzzle};
pub use rooms::{PlanError, RoomPlan};
pub use shape::{Cell, Shape, ShapeError};
pub use switch::{Axis, ParseSwitchError, Switch, SwitchSet};
pub use ties::{Groups, Seam, Ties};
pub use tiles::{RoomState, RoomTally, Tiling};

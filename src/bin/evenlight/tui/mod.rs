//! The game in a terminal. Input becomes an `Action`, `update` changes state, `draw` only reads it.

mod animation;
mod app;
mod appearance;
mod canvas;
mod context;
mod cursor;
mod destination;
mod dialogs;
mod event_loop;
mod frame;
mod input;
mod job;
mod resize;
mod screen;
mod screens;
mod terminal;
#[cfg(test)]
mod tests;
mod widgets;

pub(crate) use event_loop::run;
pub(crate) use screens::{Draft, Start};
pub(crate) use terminal::TerminalError;

//! The real binary, through its command line and on a pseudo-terminal.

#![cfg(test)]

mod commands;
mod cubes;
mod grids;
mod home;
#[cfg(unix)]
mod job_control;
#[cfg(unix)]
mod keyboard;
#[cfg(unix)]
mod pictures;
#[cfg(unix)]
mod pty;
mod rooms;
#[cfg(unix)]
mod saves;
#[cfg(unix)]
mod shells;
mod solve;
#[cfg(unix)]
mod svg;
#[cfg(unix)]
mod terminal;
mod verify;
mod worst;

//! The rules and the solver of Evenlight, the Gale-Berlekamp switching game.
//!
//! A [`board`] is a rectangle or a cube of lights, and each switch flips a whole row, column or
//! plane. The [`solver`] finds the best score and says what it has proven. A [`deduction`] finds
//! par as a person would. A [`level`] is a puzzle with a name, from a file, a share code or a seed.
//! A [`game`] is a puzzle being played.
//!
//! ```
//! use evenlight::level::Level;
//! use evenlight::solver::solve;
//!
//! let level = Level::parse("board = ['####', '####', '###.', '####']", "example")?;
//! let solution = solve(level.puzzle());
//!
//! assert_eq!((solution.start(), solution.score()), (14, 2));
//! assert!(solution.is_optimal() && solution.is_shortest());
//! assert_eq!(solution.switches().len(), 2);
//! assert_eq!(
//!     solution.reason(),
//!     "Every switch changes the total by a multiple of 4, so 2 is the best."
//! );
//! # Ok::<(), evenlight::level::LevelError>(())
//! ```
//!
//! The solver's staged routine is that of Le Viet Hung and Xu Yu, *Variants of the Gale-Berlekamp
//! Switching Game and their Solutions: Balancing the Rectangle and the Cube* (arXiv 2108.09290).

pub mod board;
pub mod deduction;
pub mod game;
pub mod level;
mod seed;
pub mod solver;
#[cfg(test)]
mod sweep;
#[cfg(test)]
mod testing;

//! The shell around the library: the command line, the terminal game and its saves.

mod catalogue;
mod cli;
#[cfg(unix)]
mod ignored_signals;
mod mode;
mod store;
#[cfg(test)]
#[path = "../../sweep.rs"]
mod sweep;
mod tui;

fn main() -> std::process::ExitCode {
    cli::run()
}

#[cfg(test)]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    use proptest::test_runner::{Config, RngSeed};
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

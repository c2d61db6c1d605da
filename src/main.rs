//! The shell around the library: the command line, the terminal game and its saves.

mod cli;
mod store;
mod tui;

fn main() -> std::process::ExitCode {
    cli::run()
}

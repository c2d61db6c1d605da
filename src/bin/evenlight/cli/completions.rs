use std::io::Write;

use clap::CommandFactory;
use clap_complete::Shell;

use super::{Cli, Failure};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  source <(evenlight completions bash)")]
pub(super) struct Args {
    /// The shell to complete for
    #[arg(ignore_case = true)]
    shell: Shell,
}

pub(super) fn run(args: &Args, out: &mut impl Write) -> Result<(), Failure> {
    // The generator panics if a write fails, so it never sees the real output.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "evenlight", &mut script);
    Ok(out.write_all(&script)?)
}

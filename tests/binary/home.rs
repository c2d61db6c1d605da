//! A folder that is both the working folder and `EVENLIGHT_HOME`, far from the repository.

use std::fs;
use std::io::{Seek, Write};
use std::path::PathBuf;
use std::process::Command;

use tempfile::TempDir;

#[cfg(unix)]
use crate::pty::Session;

const BINARY: &str = env!("CARGO_BIN_EXE_evenlight");

pub(crate) struct Home(TempDir);

pub(crate) struct Outcome {
    pub(crate) status: Option<i32>,
    pub(crate) out: String,
    pub(crate) err: String,
}

impl Home {
    pub(crate) fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, text: &str) -> &Self {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
        self
    }

    #[cfg_attr(not(unix), allow(dead_code))]
    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap_or_default()
    }

    pub(crate) fn run(&self, args: &str) -> Outcome {
        self.pipe("", args)
    }

    pub(crate) fn command(&self, args: &str) -> Command {
        let mut command = Command::new(BINARY);
        command
            .args(args.split_whitespace())
            .current_dir(self.0.path())
            .env("EVENLIGHT_HOME", self.0.path());
        command
    }

    pub(crate) fn pipe(&self, input: &str, args: &str) -> Outcome {
        let mut stdin = tempfile::tempfile().unwrap();
        stdin.write_all(input.as_bytes()).unwrap();
        stdin.rewind().unwrap();
        let output = self.command(args).stdin(stdin).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Outcome { status: output.status.code(), out: text(output.stdout), err: text(output.stderr) }
    }

    /// The output of a command that must succeed.
    #[track_caller]
    pub(crate) fn out(&self, args: &str) -> String {
        let Outcome { status, out, err } = self.run(args);
        assert_eq!(status, Some(0), "{args}: {err}");
        out
    }

    #[cfg(unix)]
    pub(crate) fn play(&self, args: &str) -> Session {
        self.shell(&format!("exec \"$0\" {args}"))
    }

    /// Runs a script on a pseudo-terminal, with the binary as `$0`.
    #[cfg(unix)]
    pub(crate) fn shell(&self, script: &str) -> Session {
        let mut command = portable_pty::CommandBuilder::new("/bin/sh");
        command.args(["-c", script, BINARY]);
        command.cwd(self.0.path());
        command.env_clear();
        command.env("PATH", std::env::var_os("PATH").unwrap());
        command.env("EVENLIGHT_HOME", self.0.path());
        command.env("TERM", "xterm-256color");
        command.env("LANG", "C.UTF-8");
        Session::spawn(command)
    }
}

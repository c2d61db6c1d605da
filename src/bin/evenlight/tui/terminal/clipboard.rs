//! Asking for text to be put on the clipboard.

use std::io::{self, Write};
use std::process::{Command, Stdio};
use std::{env, thread};

use crossterm::clipboard::CopyToClipboard;
use crossterm::execute;

pub(super) fn copy(text: &str) -> io::Result<()> {
    if env::var_os("TMUX").is_some() {
        let text = text.to_owned();
        // Keys must not wait for a busy server.
        thread::spawn(move || copy_through_tmux(&text));
    }
    execute!(io::stdout(), CopyToClipboard::to_clipboard_from(text))
}

/// By default tmux drops a program's request, but passes its own on to the terminal.
fn copy_through_tmux(text: &str) -> io::Result<()> {
    let mut tmux = Command::new("tmux")
        .args(["load-buffer", "-w", "-"])
        .stdin(Stdio::piped())
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()?;
    let sent = tmux.stdin.take().map_or(Ok(()), |mut input| input.write_all(text.as_bytes()));
    tmux.wait().and(sent)
}

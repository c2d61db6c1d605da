//! Asking for the clipboard to be filled. Nothing tells whether it was.

use std::io::{self, Write};
use std::process::{self, Stdio};
use std::{env, thread};

use crossterm::Command;
use crossterm::clipboard::CopyToClipboard;

use crate::tui::appearance::Abilities;

const END_OF_STRING: &str = "\x1b\\";
/// GNU screen drops a string that is longer than its buffer, which may be as small as 256 bytes.
const PIECE: usize = 76;

pub(in crate::tui) fn copy(text: &str) -> io::Result<()> {
    if env::var_os("TMUX").is_some() {
        let text = text.to_owned();
        // Keys must not wait for a busy server.
        thread::spawn(move || copy_through_tmux(&text));
    }
    let mut request = String::new();
    CopyToClipboard::to_clipboard_from(text).write_ansi(&mut request).map_err(io::Error::other)?;
    if Abilities::is_under_gnu_screen() {
        request = wrapped_for_gnu_screen(&request);
    }
    let mut output = io::stdout().lock();
    output.write_all(request.as_bytes())?;
    output.flush()
}

/// GNU screen swallows the request, but passes on whatever is inside a device control string. The
/// request's own ending would end that string, so it ends with a bell instead.
fn wrapped_for_gnu_screen(request: &str) -> String {
    let request = request.replace(END_OF_STRING, "\x07");
    let wrapped = |piece| ["\x1bP", &String::from_utf8_lossy(piece), END_OF_STRING].concat();
    request.as_bytes().chunks(PIECE).map(wrapped).collect()
}

/// By default tmux drops a program's request, but passes its own on to the terminal.
fn copy_through_tmux(text: &str) -> io::Result<()> {
    let mut tmux = process::Command::new("tmux")
        .args(["load-buffer", "-w", "-"])
        .stdin(Stdio::piped())
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()?;
    let sent = tmux.stdin.take().map_or(Ok(()), |mut input| input.write_all(text.as_bytes()));
    tmux.wait().and(sent)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gnu_screen_gets_short_pieces_that_join_into_the_request() {
        let body = format!("\x1b]52;c;{}", "QUJD".repeat(200));
        let wrapped = wrapped_for_gnu_screen(&format!("{body}{END_OF_STRING}"));
        let inside = |piece: &str| piece.strip_prefix("\x1bP").unwrap().to_owned();
        let pieces: Vec<String> = wrapped.split_terminator(END_OF_STRING).map(inside).collect();
        assert!(pieces.iter().all(|piece| piece.len() < 256));
        assert_eq!(pieces.concat(), body + "\x07");
    }
}

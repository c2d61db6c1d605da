//! A program on a real pseudo-terminal, and the screen that it draws.

use std::io::{Read, Write};
use std::num::NonZero;
use std::sync::mpsc::{self, Receiver};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, ExitStatus, MasterPty, PtySize};
use rustix::process::{Pid, Signal, kill_process};

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(60);
/// The game ends every frame by hiding the cursor, or by showing it and putting it in its place.
const HIDE_CURSOR: &[u8] = b"\x1b[?25l";
const SHOW_CURSOR: &[u8] = b"\x1b[?25h";
/// The game asks what the terminal is, to learn that the last mouse report has arrived.
const QUESTION: &[u8] = b"\x1b[c";
const ANSWER: &str = "\x1b[?62;22c";

pub(crate) struct Session {
    child: Box<dyn Child + Send + Sync>,
    line: Option<Line>,
    parser: vt100::Parser,
    modes_before: String,
    /// Everything that the program has written.
    pub(crate) output: Vec<u8>,
    /// What the terminal sends when it is asked [`QUESTION`].
    pub(crate) answer: String,
}

struct Line {
    master: Box<dyn MasterPty + Send>,
    keyboard: Box<dyn Write + Send>,
    chunks: Receiver<Vec<u8>>,
    reader: JoinHandle<()>,
}

fn side(cells: u16) -> NonZero<u16> {
    NonZero::new(cells).unwrap()
}

fn size(cols: u16, rows: u16) -> PtySize {
    PtySize { rows, cols, ..PtySize::default() }
}

impl Session {
    pub(crate) fn spawn(command: CommandBuilder) -> Self {
        let pair = portable_pty::native_pty_system().openpty(size(80, 24)).unwrap();
        let modes_before = format!("{:?}", pair.master.get_termios());
        let child = pair.slave.spawn_command(command).unwrap();
        let (mut source, keyboard) =
            (pair.master.try_clone_reader().unwrap(), pair.master.take_writer().unwrap());
        let (sender, chunks) = mpsc::channel();
        let reader = thread::spawn(move || {
            let mut buffer = vec![0; 1 << 16];
            while let Ok(length @ 1..) = source.read(&mut buffer) {
                if sender.send(buffer[..length].to_vec()).is_err() {
                    break;
                }
            }
        });
        let line = Some(Line { master: pair.master, keyboard, chunks, reader });
        Self {
            child,
            line,
            parser: vt100::Parser::new(side(24), side(80), 0),
            modes_before,
            output: Vec::new(),
            answer: ANSWER.to_owned(),
        }
    }

    fn line(&mut self) -> &mut Line {
        self.line.as_mut().unwrap()
    }

    pub(crate) fn send(&mut self, keys: &str) -> &mut Self {
        self.line().keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    pub(crate) fn screen(&self) -> &vt100::Screen {
        self.parser.screen()
    }

    pub(crate) fn text(&self) -> String {
        self.screen().rows(0, self.screen().size().1.get()).collect::<Vec<_>>().join("\n")
    }

    /// Takes in what the program has written so far, without waiting for more.
    #[allow(dead_code, reason = "only the terminal benchmark needs it")]
    pub(crate) fn catch_up(&mut self) {
        while let Ok(chunk) = self.line().chunks.try_recv() {
            self.take_in(&chunk);
        }
    }

    fn take_in(&mut self, chunk: &[u8]) {
        self.parser.process(chunk);
        self.output.extend(chunk);
        if let (true, Some(line)) = (self.output.ends_with(QUESTION), &mut self.line) {
            // The program may have stopped waiting, and gone.
            let _ = line.keyboard.write_all(self.answer.as_bytes());
        }
    }

    pub(crate) fn was_asked(&self) -> bool {
        self.was_sent(QUESTION)
    }

    pub(crate) fn was_sent(&self, wanted: &[u8]) -> bool {
        self.output.windows(wanted.len()).any(|bytes| bytes == wanted)
    }

    /// False once the program has closed the terminal.
    pub(crate) fn read(&mut self) -> bool {
        match self.line().chunks.recv_timeout(PATIENCE) {
            Ok(chunk) => {
                self.take_in(&chunk);
                true
            }
            Err(mpsc::RecvTimeoutError::Disconnected) => false,
            Err(mpsc::RecvTimeoutError::Timeout) => {
                panic!("nothing more came after\n{}", self.text())
            }
        }
    }

    #[track_caller]
    pub(crate) fn until(&mut self, done: impl Fn(&Self) -> bool) -> &mut Self {
        while !done(self) {
            assert!(self.read(), "the program ended at\n{}", self.text());
        }
        self
    }

    pub(crate) fn is_between_frames(&self) -> bool {
        let before_last_escape = self.output.iter().rposition(|&byte| byte == 0x1b).unwrap_or(0);
        self.output.ends_with(HIDE_CURSOR)
            || self.output[..before_last_escape].ends_with(SHOW_CURSOR)
            || !self.screen().alternate_screen()
    }

    #[track_caller]
    pub(crate) fn sees(&mut self, text: &str) -> &mut Self {
        self.until(|session| session.is_between_frames() && session.text().contains(text))
    }

    pub(crate) fn resize(&mut self, columns: u16, rows: u16) -> &mut Self {
        self.parser.screen_mut().set_size(side(rows), side(columns));
        self.line().master.resize(size(columns, rows)).unwrap();
        self
    }

    pub(crate) fn pid(&self) -> u32 {
        self.child.process_id().unwrap()
    }

    pub(crate) fn signal(&mut self, signal: Signal) -> &mut Self {
        kill_process(Pid::from_raw(self.pid() as i32).unwrap(), signal).unwrap();
        self
    }

    /// Closes the terminal's own end, as closing its window does.
    pub(crate) fn hang_up(&mut self) -> &mut Self {
        let Line { master, mut keyboard, chunks, reader } = self.line.take().unwrap();
        // The reader holds the terminal open until one more frame wakes it.
        drop(chunks);
        keyboard.write_all(b"j").unwrap();
        reader.join().unwrap();
        drop((keyboard, master));
        self
    }

    pub(crate) fn exit(&mut self) -> ExitStatus {
        while self.line.is_some() && self.read() {}
        eventually(|| self.child.try_wait().unwrap())
    }

    pub(crate) fn is_restored(&self) -> bool {
        let screen = self.screen();
        let mouse_is_off = screen.mouse_protocol_mode() == vt100::MouseProtocolMode::None;
        !screen.alternate_screen()
            && !screen.hide_cursor()
            && !screen.bracketed_paste()
            && mouse_is_off
    }

    #[track_caller]
    pub(crate) fn assert_restored(&mut self) {
        assert!(self.was_sent(b"\x1b[?1049h"), "it never took the terminal");
        assert!(self.is_restored());
        assert_eq!(format!("{:?}", self.line().master.get_termios()), self.modes_before);
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        if self.child.try_wait().is_ok_and(|status| status.is_none()) {
            self.signal(Signal::KILL);
            let _ = self.child.wait();
        }
    }
}

/// Polls for something that gives no signal of its own.
#[track_caller]
pub(crate) fn eventually<T>(mut check: impl FnMut() -> Option<T>) -> T {
    let began = Instant::now();
    loop {
        if let Some(value) = check() {
            return value;
        }
        assert!(began.elapsed() < PATIENCE, "it never happened");
        thread::sleep(Duration::from_millis(1));
    }
}
